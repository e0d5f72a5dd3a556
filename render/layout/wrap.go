package layout

import (
	"math"
	"slices"
	"strings"

	"derivo/derive"
)

func (p Page) widthOf(tokens []derive.Token) int {
	width := 0
	for _, token := range tokens {
		width += p.Measure(token)
	}
	return width
}

// em is the unit of the spacing: one space.
func (p Page) em() int { return p.Measure(space) }

// Wrap breaks a line into lines no wider than width, with hang spaces before all but the
// first. It breaks at spaces where it can, and within a token only where it must. A line that
// fits keeps its tokens.
func (p Page) Wrap(line Line, width, hang int) []Line {
	if p.widthOf(line.Tokens) <= width {
		return []Line{{slices.Clip(line.Tokens), line.Tone}}
	}
	indent := slices.Repeat([]derive.Token{space}, hang)
	var lines []Line
	rest, lead := line.Tokens, 0
	for {
		taken, remaining := p.fill(rest, width-p.widthOf(indent[:lead]))
		lines = append(lines, Line{slices.Concat(indent[:lead], taken), line.Tone})
		if rest, lead = remaining, len(indent); len(rest) == 0 {
			return lines
		}
	}
}

// Flow sets definitions one after another, as many to a line as fit in width. One that is too long
// for a line is wrapped as by [Page.Wrap].
func (p Page) Flow(definitions []Line, width, hang int) []Line {
	separator := []derive.Token{symbol(";"), space, space}
	var lines []Line
	room := 0 // that is left on the last line
	for _, definition := range definitions {
		if needed := p.widthOf(separator) + p.widthOf(definition.Tokens); needed <= room {
			last := &lines[len(lines)-1]
			last.Tokens, room = slices.Concat(last.Tokens, separator, definition.Tokens), room-needed
			continue
		}
		lines, room = append(lines, p.Wrap(definition, width, hang)...), width-p.widthOf(definition.Tokens)
	}
	return lines
}

// fill splits off as many tokens as fit in room, and at least a part of one.
func (p Page) fill(tokens []derive.Token, room int) (taken, rest []derive.Token) {
	bestBreak, leastCost, depth, used := 0, 0, 0, 0
	for i, token := range tokens {
		if token.Kind == derive.Space && i > 0 {
			// A better place to break is worth a shorter line, but not a nearly empty one. A name stays with its colon.
			cost := breakCost(tokens[i-1], depth)
			if isBeforeColon := i+1 < len(tokens) && tokens[i+1] == symbol(":"); isBeforeColon || 3*used < room {
				cost = math.MaxInt
			}
			if bestBreak == 0 || cost <= leastCost {
				bestBreak, leastCost = i, cost
			}
		}
		depth += nesting(token)
		switch used += p.Measure(token); {
		case used <= room:
		case bestBreak > 0:
			return tokens[:bestBreak], tokens[bestBreak+1:]
		case i > 0:
			return tokens[:i], tokens[i:]
		default:
			head, tail := p.split(token, room)
			return []derive.Token{head}, append(tail, tokens[1:]...)
		}
	}
	return tokens, nil
}

// breakCost favours a break outside brackets, and there one after a separator or a relation.
func breakCost(before derive.Token, depth int) int {
	cost := slices.Index([]string{";", ",", "=", "∼", ":"}, before.Text)
	const costOfBracket = 6
	if cost < 0 || before.Kind != derive.Symbol {
		cost = costOfBracket - 1
	}
	if isArrowOfJudgment := strings.ContainsAny(before.Text, "⟶⟹⇓"); isArrowOfJudgment && before.Kind == derive.Symbol {
		cost = -1
	}
	return costOfBracket*depth + cost
}

func nesting(token derive.Token) int {
	switch {
	case token.Kind != derive.Symbol:
	case strings.ContainsAny(token.Text, "([{"):
		return 1
	case strings.ContainsAny(token.Text, ")]}"):
		return -1
	}
	return 0
}

func (p Page) split(token derive.Token, room int) (head derive.Token, tail []derive.Token) {
	head = token
	for end := range token.Text {
		shorter := derive.Token{Kind: token.Kind, Text: token.Text[:end]}
		if end == 0 {
			continue
		}
		if tail != nil && p.Measure(shorter) > room {
			break
		}
		head, tail = shorter, []derive.Token{{Kind: token.Kind, Text: token.Text[end:], Subscript: token.Subscript}}
	}
	return head, tail
}
