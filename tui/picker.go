package tui

// This file is the screen that offers the built-in examples.

import (
	"derivo/derive"
	"derivo/derive/source"
)

type picker struct {
	*look
	viewport
	offers  []offer
	offer   int // under the cursor
	preview *preview
	chosen  *offer
}

type offer struct {
	derive.Example
	set *derive.RuleSet
}

type preview struct {
	reader
	picker *picker
}

func newPicker(l *look, sets []*derive.RuleSet) *picker {
	p := &picker{look: l}
	for _, set := range sets {
		for _, example := range set.Examples {
			p.offers = append(p.offers, offer{example, set})
		}
	}
	p.preview = &preview{picker: p}
	return p
}

// take checks the example that was chosen.
func (p *picker) take() (*derive.Derivation, error) {
	chosen := p.chosen
	p.chosen = nil
	return chosen.set.Check(source.New(chosen.Name, chosen.Text))
}

func (p *picker) focused() pane { return p }

func (p *picker) arrange(window rectangle) []placed {
	list, rest := window.cutTop(min(len(p.offers)+1, max(window.height/2, 2)))
	return []placed{{p, list}, {p.preview, rest}}
}

func (p *picker) tips() []tip {
	return []tip{moveTip, {activate, derive.Say("explore", "explorar")}, {switchLocale, derive.Say("en español", "in English")}, quitTip, helpTip}
}

func (p *picker) title() line {
	return line{{p.say(derive.Say("Pick an example, or run: derivo FILE", "Elige un ejemplo, o ejecuta: derivo ARCHIVO")), strong}}
}

func (p *picker) lines(_, height int) []line {
	column := 0
	for _, o := range p.offers {
		column = max(column, p.Width(o.Name)+2)
	}
	from, to := p.show(p.offer, len(p.offers), height)
	var lines []line
	for i, o := range p.offers[from:to] {
		spans := append(p.fit(line{{o.Name, strong}}, column), span{text: p.say(o.Summary)})
		lines = append(lines, highlighted(spans, from+i == p.offer))
	}
	return lines
}

func (p *picker) move(motion action) {
	if motion == activate || motion == right {
		p.chosen = &p.offers[p.offer]
	} else {
		p.offer, p.preview.offset = p.after(motion, p.offer), 0
	}
}

// click opens an example if it is under the cursor already.
func (p *picker) click(_, y int) {
	if i := p.offset + y; i == p.offer {
		p.move(activate)
	} else if i < len(p.offers) {
		p.offer, p.preview.offset = i, 0
	}
}

func (p *preview) title() line {
	o := p.picker.offers[p.picker.offer]
	return line{{o.Name, strong}, {text: " · " + p.picker.say(o.set.Title)}}
}

func (p *preview) lines(_, height int) []line {
	return p.window(verbatim(p.picker.offers[p.picker.offer].Text), height)
}
