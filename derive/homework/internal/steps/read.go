// Package steps reads the text of an answer as a tree of lines. It knows nothing of rules or judgments.
package steps

import (
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
	"derivo/derive/internal/lazy"
	"derivo/derive/source"
)

// An Answer is a student's text, as indentation and keywords divide it.
type Answer struct {
	Roots       []*Line
	Definitions map[string]words.List // of contexts, by name
	Remarks     []derive.Message
}

// A Line is one written step.
type Line struct {
	Span     source.Span
	indent   int
	Judgment words.List
	Rule     string // as written; a hole if none is
	Fails    bool
	Premises []*Line
}

// GivenWord stands in place of a rule on a premise that needs no derivation.
const GivenWord = "given"

// IsGiven reports whether the line says that it needs no derivation.
func (l *Line) IsGiven() bool {
	return strings.EqualFold(l.Rule, GivenWord) || strings.EqualFold(l.Rule, "dado")
}

var (
	quotation    = lazy.Regexp(`"(?:[^"\\]|\\.)*"|'\\?.'`)
	lineComment  = lazy.Regexp(`^(?:#|//|%|--)`)
	rulePattern  = lazy.Regexp(`(?i)(?:^|[^\pL\pN_])((?:by|por)(?:\s*(\?)|\s+(\pL[\pL\pN]*(?:\s*\p{Pd}\s*[\pL\pN]+)*)|)(?:\s*\(\d+\w*\))?(\s+(?:fails|falla))?)\s*(?:$|#|//|%|--)`)
	thenPattern  = lazy.Regexp(`^(?i:then|luego)\s+`)
	wherePattern = lazy.Regexp(`^(?i:where|donde)\s+`)
)

// Read refuses no text: what is no comment and no definition is a step.
func Read(file *source.File) *Answer {
	s := &Answer{Definitions: map[string]words.List{}}
	var open []*Line // the steps that a further line can be a premise of
	for number := 1; number <= file.LineCount(); number++ {
		text, indent := cutIndent(file.Line(number).Text())
		if text == "" || lineComment().MatchString(text) {
			continue
		}
		if last := s.define(file, number); last >= number {
			number = last
			continue
		}
		step := ReadLine(thenPattern().ReplaceAllString(text, ""))
		step.Span, step.indent = trimmed(file.Line(number)), indent
		// After `then` comes the rest of a list: a premise of the step before, at that step's own depth.
		isRest := thenPattern().MatchString(text)
		for len(open) > 0 && (open[len(open)-1].indent > indent || open[len(open)-1].indent == indent && !isRest) {
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			s.Roots = append(s.Roots, step)
		} else {
			open[len(open)-1].Premises = append(open[len(open)-1].Premises, step)
		}
		open = append(open, step)
	}
	return s
}

// cutIndent returns a line with plain spaces and none at its ends, and its indentation in columns.
func cutIndent(line string) (text string, indent int) {
	const tabWidth = 4
	line = strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.IsSpace(r) && r != '\t':
			return ' '
		}
		return r
	}, line)
	text = strings.TrimLeft(line, " \t")
	for _, r := range line[:len(line)-len(text)] {
		if indent++; r == '\t' {
			indent += (tabWidth - indent%tabWidth) % tabWidth
		}
	}
	return strings.TrimSpace(text), indent
}

func trimmed(line source.Span) source.Span {
	text := strings.TrimRightFunc(line.Text(), unicode.IsSpace)
	end := line.Start() + len(text)
	return line.File().Span(end-len(strings.TrimLeftFunc(text, unicode.IsSpace)), end)
}

// unquoted blanks out literals, so that no keyword or comment is found inside one.
func unquoted(text string) string {
	return quotation().ReplaceAllStringFunc(text, func(quoted string) string { return strings.Repeat("'", len(quoted)) })
}

func withoutComment(text string) string {
	before, _, _ := strings.Cut(unquoted(text), "//")
	return text[:len(before)]
}

// ReadLine divides the text of one step into its judgment and its rule.
func ReadLine(text string) *Line {
	found := rulePattern().FindStringSubmatchIndex(unquoted(text))
	if found == nil {
		return &Line{Judgment: words.Of(withoutComment(text)), Rule: words.Hole}
	}
	start, name, fails := found[2], found[6:8], found[8]
	step := &Line{Judgment: words.Of(text[:start]), Rule: words.Hole, Fails: fails >= 0}
	if name[0] >= 0 {
		step.Rule = strings.Join(words.Of(text[name[0]:name[1]]), "")
	}
	return step
}

// define takes in the definition of a context, which goes on while its lines end in a comma. It
// returns the last line of it, or 0 if none starts at the first.
func (s *Answer) define(file *source.File, first int) (last int) {
	text, _ := cutIndent(file.Line(first).Text())
	left, right, isEquation := strings.Cut(withoutComment(wherePattern().ReplaceAllString(text, "")), "=")
	name := words.Of(left).Name()
	if !isEquation || name == "" || strings.HasPrefix(right, words.Hole) && rulePattern().MatchString(right) {
		return 0
	}
	entries := words.Of(right)
	for last = first; last < file.LineCount() && len(entries) > 0 && entries[len(entries)-1] == ","; last++ {
		entries = append(entries, words.Of(withoutComment(file.Line(last+1).Text()))...)
	}
	if _, isTaken := s.Definitions[name]; isTaken {
		s.Remarks = append(s.Remarks, derive.Say("line {0} defines `{1}` again; the first definition stands",
			"la línea {0} vuelve a definir `{1}`; vale la primera definición", derive.Number(first), derive.Verbatim(name)))
	} else {
		s.Definitions[name] = entries
	}
	return last
}
