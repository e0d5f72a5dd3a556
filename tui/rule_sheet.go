package tui

// This file is the screen for browsing the rules.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/render"
)

// A sheet is the list of rules, and the pane beside it shows the one under the cursor.
type ruleSheet struct {
	*look
	viewport
	set      *derive.RuleSet
	uses     map[string]int // by name, since practice shows copies of the rules
	rule     int
	page     *sheetPage
	chosen   *derive.Rule
	enterTip tip
}

type sheetPage struct {
	reader
	sheet *ruleSheet
}

func newRuleSheet(e *explorer) *ruleSheet {
	s := &ruleSheet{look: e.look, set: e.derivation.RuleSet, uses: map[string]int{}, enterTip: tip{activate, derive.Say("find its uses", "buscar sus usos")}}
	if e.asksForRule() {
		s.enterTip.label = derive.Say("answer with it", "responder con ella")
	}
	for _, n := range e.entries {
		s.uses[n.Rule.Name]++
	}
	s.rule, s.page = max(0, slices.Index(s.set.Rules, s.set.Rule(e.at(e.selected).Rule.Name))), &sheetPage{sheet: s}
	return s
}

func (s *ruleSheet) focused() pane { return s }

func (s *ruleSheet) arrange(window rectangle) []placed {
	const listWidth = 23
	list, page := window.cutLeft(listWidth)
	if page.width < render.MinWidth {
		list, page = window.cutTop(window.height / 3)
	}
	return []placed{{s, list}, {s.page, page}}
}

func (s *ruleSheet) tips() []tip {
	return []tip{moveTip, s.enterTip, {left, derive.Say("scroll the rule", "desplazar la regla")}, backTip}
}

func (s *ruleSheet) title() line {
	return line{{s.say(derive.Say("Rules, and uses", "Reglas y usos")), strong}}
}

func (s *ruleSheet) lines(width, height int) []line {
	from, to := s.show(s.rule, len(s.set.Rules), height)
	var lines []line
	for i, rule := range s.set.Rules[from:to] {
		name, count := span{rule.Label(), faint}, ""
		if s.uses[rule.Name] > 0 {
			name.style, count = plain, strconv.Itoa(s.uses[rule.Name])
		}
		spans := line{name, blank(width - 2 - s.Width(name.text+count)), {count, accent}}
		lines = append(lines, highlighted(spans, from+i == s.rule))
	}
	return lines
}

func (s *ruleSheet) move(motion action) {
	switch motion {
	case activate:
		s.chosen = s.set.Rules[s.rule]
	case left:
		s.page.move(pageUp)
	case right:
		s.page.move(pageDown)
	default:
		s.rule, s.page.offset = s.after(motion, s.rule), 0
	}
}

// search goes to the next rule with a text in its name or its title, and reports whether there is one.
func (s *ruleSheet) search(query string) bool {
	for distance := range len(s.set.Rules) {
		i := (s.rule + 1 + distance) % len(s.set.Rules)
		if rule := s.set.Rules[i]; strings.Contains(strings.ToLower(rule.Name+" "+s.say(rule.Title)), strings.ToLower(query)) {
			s.rule, s.page.offset = i, 0
			return true
		}
	}
	return false
}

func (s *ruleSheet) click(_, y int) {
	s.rule, s.page.offset = min(s.offset+y, len(s.set.Rules)-1), 0
}

func (p *sheetPage) title() line {
	family := p.sheet.set.Rules[p.sheet.rule].Family()
	for _, known := range p.sheet.set.Families {
		if known.Family == family {
			return line{{string(family), strong}, {text: " · " + p.sheet.say(known.Title)}}
		}
	}
	return nil
}

func (p *sheetPage) lines(width, height int) []line {
	const widestText = 100
	var text strings.Builder
	page := render.Text{Locale: p.sheet.locale, ASCII: p.sheet.ASCII, Width: max(1, min(width-1, widestText))}
	_ = page.Rule(&text, p.sheet.set.Rules[p.sheet.rule]) // a builder takes any write
	lines := verbatim(text.String())
	lines[0][0].style = strong
	return p.window(lines, height)
}
