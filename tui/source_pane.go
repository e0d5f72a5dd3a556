package tui

// This file decides which lines of the source are in view, and moves its cursor.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
)

type sourcePane struct {
	*explorer
	viewport
	caret    source.Position // counts while the pane has the focus
	caretFor *derive.Node    // the selection that the caret goes with
	hits     [][]int         // for each cell in view, the offset of its character
}

// An underline is a place to mark beneath its line.
type underline struct {
	source.Span
	stroke span
	note   string
}

func (p *sourcePane) file() *source.File { return p.derivation.File }

func (p *sourcePane) title() line {
	verdict := span{"✓ " + p.say(p.verdict), good}
	if p.whole.Root.Status != derive.Holds {
		verdict = span{"✗ " + p.say(p.verdict), bad}
	}
	return line{{p.file().BaseName(), strong}, blank(2), verdict}
}

// spotlight returns the phrase to light up: the selected one, or a context entry's declaration.
func (p *sourcePane) spotlight() source.Span {
	if p.focus == pane(p.context) {
		if declaration := p.context.declaration(); !declaration.IsZero() {
			return declaration
		}
	}
	if p.selected == rootID {
		return source.Span{} // lighting up everything would say nothing
	}
	return p.at(p.selected).Span
}

// underlines returns the places of the failure at hand, the most important first, or else the spotlight.
func (p *sourcePane) underlines() []underline {
	failure, _ := p.failure()
	switch lit := p.spotlight(); {
	case p.focus == pane(p) && (failure == nil || !p.zoomed):
		return nil
	case failure == nil || p.focus == pane(p.context):
		if strings.Contains(lit.Text(), "\n") || lit.IsZero() {
			return nil
		}
		return []underline{{Span: lit, stroke: span{"━", accent}}}
	}
	var marks []underline
	for _, mark := range failure.Marks() {
		stroke := span{"─", marked}
		if marks == nil {
			stroke = span{"━", bad}
		}
		if mark.Span.File() == p.file() && !slices.ContainsFunc(marks, func(u underline) bool { return u.Span == mark.Span }) {
			marks = append(marks, underline{mark.Span, stroke, p.say(mark.Note)})
		}
	}
	return marks
}

func (p *sourcePane) lines(width, height int) []line {
	if p.caretFor != p.at(p.selected).Node {
		p.caret, p.caretFor = p.at(p.selected).Span.Position(), p.at(p.selected).Node
	}
	marks := p.underlines()
	// Each mark needs a row, and may need another for its line.
	marks = marks[:min(len(marks), height/2)]
	var lines []line
	p.hits = p.hits[:0]
	numbers := p.linesInView(marks, height-len(marks))
	spare := height - len(marks) - len(numbers)
	for i, number := range numbers {
		onLine := slices.DeleteFunc(slices.Clone(marks), func(u underline) bool { return u.Line() != number })
		text := p.layOut(number, p.anchorOn(number, onLine), width)
		if i > 0 && numbers[i-1] != number-1 && spare > 0 {
			lines, p.hits, spare = append(lines, line{blank(p.gutterWidth() - len("| ")), {"⋮", faint}}), append(p.hits, nil), spare-1
		}
		p.moreAbove, p.moreBelow = numbers[0] > 1, number < p.file().LineCount()
		lines, p.hits = append(lines, text.spans), append(p.hits, text.offsets)
		slices.SortStableFunc(onLine, func(a, b underline) int { return cmp.Compare(a.Start(), b.Start()) })
		for _, mark := range onLine {
			lines, p.hits = append(lines, p.underline(text, mark, width)), append(p.hits, nil)
		}
	}
	return lines
}

// linesInView returns a run of lines if one holds all the marks. Otherwise it returns the
// marked lines with their neighbours, so that both sides of a conflict show however far apart.
func (p *sourcePane) linesInView(marks []underline, count int) []int {
	lastLine := p.file().LineCount()
	wanted := []int{max(p.spotlight().Line(), 1)}
	if p.focus == pane(p) {
		wanted[0] = p.caret.Line
	} else if len(marks) > 0 {
		wanted = nil
		for _, mark := range marks {
			wanted = append(wanted, mark.Line())
		}
	}
	lastLine = max(lastLine, slices.Max(wanted))
	from, to := p.show(wanted[0]-1, lastLine, count)
	low, high := slices.Min(wanted), slices.Max(wanted)
	if !p.roaming && high-low < count {
		p.offset = max(min(from, low-1), high-count)
		from, to = p.offset, min(p.offset+count, lastLine)
	}
	var numbers []int
	if p.roaming || high-low < count || count <= 0 {
		for number := from + 1; number <= to; number++ {
			numbers = append(numbers, number)
		}
		return numbers
	}
	// Each gap gets a row to show it, as far as there is room.
	slices.Sort(wanted)
	wanted = slices.Compact(wanted)
	for i := range wanted[1:] {
		if wanted[i+1] > wanted[i]+1 && count > len(wanted) {
			count--
		}
	}
	for distance := 0; len(numbers) < count; distance++ {
		for _, number := range wanted {
			for _, near := range []int{number - distance, number + distance} {
				if near >= 1 && near <= lastLine && len(numbers) < count && !slices.Contains(numbers, near) {
					numbers = append(numbers, near)
				}
			}
		}
	}
	slices.Sort(numbers)
	return numbers
}

// anchorOn returns the part of a line that must stay in view if the line is too long.
func (p *sourcePane) anchorOn(number int, marks []underline) source.Span {
	switch lit := p.spotlight(); {
	case p.focus == pane(p) && number == p.caret.Line:
		return p.caretSpan()
	case len(marks) > 0:
		return marks[0].Span
	case lit.Line() == number:
		return lit.Before()
	}
	return source.Span{}
}

func (p *sourcePane) caretSpan() source.Span {
	if character, exists := p.file().Character(p.caret); exists {
		return character
	}
	return p.file().Line(p.caret.Line).After()
}

func (p *sourcePane) gutterWidth() int { return len(strconv.Itoa(p.file().LineCount()+1)) + len("!| ") }

func (p *sourcePane) move(motion action) {
	at := p.caret
	switch motion {
	case left:
		at.Column--
	case right:
		at.Column++
	case activate:
		p.focus = p.middle
		return
	default:
		at.Line = p.after(motion, at.Line-1) + 1
	}
	p.placeCaret(at)
}

// placeCaret keeps the caret on the text of a line, since indentation selects nothing useful.
func (p *sourcePane) placeCaret(at source.Position) {
	text := p.file().Line(at.Line).Text()
	indentation := len(text) - len(strings.TrimLeft(text, " \t"))
	at.Column = max(1, min(max(at.Column, indentation+1), utf8.RuneCountInString(text)))
	p.selectAt(at)
	p.caret, p.caretFor = at, p.at(p.selected).Node
}

func (p *sourcePane) click(x, y int) {
	if y < len(p.hits) && len(p.hits[y]) > 0 {
		offset := p.hits[y][max(0, min(x-p.gutterWidth(), len(p.hits[y])-1))]
		p.placeCaret(p.file().Span(offset, offset).Position())
		p.cursor = p.caret.Line - 1
	}
}
