package tui

import (
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/render/layout"
)

// help is the screen that lists the key map.
type help struct {
	*look
	reader
	families []derive.FamilyTitle
}

func (h *help) focused() pane                     { return h }
func (h *help) arrange(window rectangle) []placed { return []placed{{h, window}} }
func (h *help) tips() []tip                       { return []tip{moveTip, backTip} }
func (h *help) title() line                       { return line{{h.say(derive.Say("Keys", "Teclas")), strong}} }

func (h *help) groups(width int) [][]line {
	item := func(keys span, meaning derive.Message) []line {
		const keyColumn = 9
		return h.paragraph(span{text: h.say(meaning)}, width, slices.Clip(h.fit(line{blank(1), keys}, keyColumn))...)
	}
	heading := func(title derive.Message) []line { return []line{{blank(1), {h.say(title), strong}}} }
	var groups [][]line
	for _, group := range keyMap {
		lines := heading(group.title)
		for _, b := range group.bindings {
			lines = append(lines, item(span{h.keyNames(b.Help().Key), marked}, b.help)...)
		}
		groups = append(groups, lines)
	}
	sign := func(status derive.Status, meaning derive.Message) []line {
		return item(span{layout.Mark(status), statusStyle(status)}, meaning)
	}
	groups = append(groups, slices.Concat(heading(derive.Say("Signs", "Signos")),
		sign(derive.Holds, derive.Say("holds", "se cumple")),
		sign(derive.Fails, derive.Say("a demand is unmet", "falla un requisito")),
		sign(derive.Blocked, derive.Say("rests on what fails", "depende de lo que falla")),
		item(span{"?", faint}, derive.Say("unknown after an error", "desconocido tras un error")),
		item(span{"⋮", faint}, derive.Say("left out here", "omitido aquí")),
		item(span{"○", faint}, derive.Say("not built or filled in yet", "sin construir o completar"))))
	if len(h.families) == 0 {
		return groups
	}
	lines := heading(derive.Say("Families", "Familias"))
	for i, family := range h.families {
		lines = append(lines, item(span{strconv.Itoa(i+1) + " " + string(family.Family), marked}, family.Title)...)
	}
	return append(groups, lines)
}

// lines deals the groups into as many columns as there is room for, each to the shortest.
func (h *help) lines(width, height int) []line {
	const leastColumn, widestColumn = 40, 60
	columns := make([][]line, max(1, min(width/leastColumn, len(keyMap))))
	each := min(width/len(columns), widestColumn)
	for _, group := range h.groups(each) {
		shortest := 0
		for i, column := range columns {
			if len(column) < len(columns[shortest]) {
				shortest = i
			}
		}
		columns[shortest] = append(append(columns[shortest], group...), nil)
	}
	text := columns[0]
	for i, column := range columns[1:] {
		text = h.beside(text, (i+1)*each, h.block(column, each, len(column)))
	}
	return h.window(text[:len(text)-1], height)
}
