package tui

// This file shares the window among the explorer's panes.

import (
	"derivo/derive"
)

const (
	leastStackedHeight = 12  // below it, only the pane in focus shows
	leastTwoColumns    = 140 // from it, the source stands beside the derivation
	leastRoomyWidth    = 160 // from it, and from leastRoomyHeight, the context is always up
	leastRoomyHeight   = 36
)

func (e *explorer) focused() pane { return e.focus }

func (e *explorer) arrange(window rectangle) []placed {
	if !e.isPractising {
		return e.arrangePanes(window)
	}
	panes, strip := window.cutTop(window.height - e.strip.height(window))
	return append(e.arrangePanes(panes), placed{e.strip, strip})
}

func (e *explorer) arrangePanes(window rectangle) []placed {
	needsFullWidth := e.middle == pane(e.bars)
	e.isRoomy = !needsFullWidth && window.width >= leastRoomyWidth && window.height >= leastRoomyHeight
	if e.isRoomy {
		e.detail = e.rule
	} else if e.focus == pane(e.rule) || e.focus == pane(e.context) {
		e.detail = e.focus
	}
	switch {
	case e.zoomed || window.height < leastStackedHeight:
		return []placed{{e.focus, window}}
	case needsFullWidth || window.width < leastTwoColumns:
		return e.stacked(window)
	}
	top, bottom := window.cutTop(window.height - max(window.height*3/10, min(window.height/2, 9)))
	const widestSource = 96
	source, middle := top.cutLeft(min(window.width*9/20, widestSource))
	if !e.isRoomy {
		return []placed{{e.source, source}, {e.middle, middle}, {e.detail, bottom}}
	}
	rule, context := bottom.cutLeft(window.width * 13 / 20)
	return []placed{{e.source, source}, {e.middle, middle}, {e.rule, rule}, {e.context, context}}
}

// stacked gives each pane the whole width: at 80 columns, half would cut off most source
// lines and their marks.
func (e *explorer) stacked(window rectangle) []placed {
	sourceHeight, detailHeight := window.height*8/23, window.height*8/23
	if e.middle == pane(e.bars) {
		sourceHeight, detailHeight = window.height*5/23, window.height*4/23
	}
	const titleAndMarks = 3
	source, rest := window.cutTop(min(sourceHeight, e.derivation.File.LineCount()+titleAndMarks+1))
	middle, detail := rest.cutTop(rest.height - detailHeight)
	return []placed{{e.source, source}, {e.middle, middle}, {e.detail, detail}}
}

var (
	moveTip = tip{up, derive.Say("move", "mover")}
	backTip = tip{back, derive.Say("back", "volver")}
	quitTip = tip{quit, derive.Say("quit", "salir")}
	helpTip = tip{showHelp, derive.Say("help", "ayuda")}
)

func (e *explorer) tips() []tip {
	tips := []tip{moveTip}
	switch {
	case e.found != nil:
		tips = []tip{{next, derive.Say("next match", "siguiente")}, {previous, derive.Say("previous", "anterior")}, {back, derive.Say("end search", "terminar búsqueda")}}
	case e.step != noNode:
		tips = []tip{{stepForward, derive.Say("forward", "avanzar")}, {stepBack, derive.Say("backward", "retroceder")}, {back, derive.Say("stop stepping", "terminar")}}
	case e.hasBlanks():
		tips = []tip{{fillIn, derive.Say("answer", "responder")}, {showHint, derive.Say("hint", "pista")}, {next, derive.Say("next blank", "otro hueco")}, {showRules, derive.Say("rules", "reglas")}}
		return append(tips, tip{showContext, derive.Say("context", "contexto")}, quitTip, tip{practise, derive.Say("stop", "terminar")}, moveTip, tip{showBars, derive.Say("tree", "árbol")}, helpTip)
	case e.focus == pane(e.outline) && e.cause == noNode:
		tips = append(tips, tip{left, derive.Say("fold", "plegar")})
	case e.focus == pane(e.context):
		tips = append(tips, tip{activate, derive.Say("go to declaration", "ir a la declaración")})
	case e.focus == pane(e.bars):
		tips = append(tips, tip{left, derive.Say("sideways", "a los lados")}, tip{activate, derive.Say("from here", "desde aquí")})
	}
	if e.found == nil && e.step == noNode && len(e.diagnostics) > 0 {
		tips = append(tips, tip{next, derive.Say("next error", "otro error")}, tip{flip, derive.Say("why", "por qué")})
	}
	return append(tips,
		tip{showBars, derive.Say("tree", "árbol")}, tip{showContext, derive.Say("context", "contexto")}, quitTip,
		tip{nextPane, derive.Say("pane", "panel")}, tip{search, derive.Say("search", "buscar")},
		tip{stepForward, derive.Say("step", "paso")}, tip{showRules, derive.Say("rules", "reglas")},
		tip{exportTree, derive.Say("export", "exportar")}, tip{edit, derive.Say("edit", "editar")}, tip{zoom, derive.Say("zoom", "ampliar")},
		tip{practise, derive.Say("practice", "práctica")}, helpTip)
}
