package homework

// This file reads the lines of an answer. It knows nothing of rules or judgments.

import (
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/internal/lazy"
	"derivo/derive/source"
)

// A sheet is an answer, as indentation and keywords divide it.
type sheet struct {
	roots       []*line
	definitions map[string]words // of contexts, by name
	remarks     []derive.Message
}

// A line is one written step.
type line struct {
	span     source.Span
	indent   int
	judgment words
	rule     string // as written; a hole if none is
	fails    bool
	premises []*line
}

const givenWord = "given"

func (l *line) isGiven() bool {
	return strings.EqualFold(l.rule, givenWord) || strings.EqualFold(l.rule, "dado")
}

var (
	quotation    = lazy.Regexp(`"(?:[^"\\]|\\.)*"|'\\?.'`)
	lineComment  = lazy.Regexp(`^(?:#|//|%|--)`)
	rulePattern  = lazy.Regexp(`(?i)(?:^|[^\pL\pN_])((?:by|por)(?:\s*(\?)|\s+(\pL[\pL\pN]*(?:\s*\p{Pd}\s*[\pL\pN]+)*)|)(?:\s*\(\d+\w*\))?(\s+(?:fails|falla))?)\s*(?:$|#|//|%|--)`)
	thenPattern  = lazy.Regexp(`^(?i:then|luego)\s+`)
	wherePattern = lazy.Regexp(`^(?i:where|donde)\s+`)
)

func readSheet(file *source.File) *sheet {
	s := &sheet{definitions: map[string]words{}}
	var open []*line // the steps that a further line can be a premise of
	for number := 1; number <= file.LineCount(); number++ {
		text, indent := cutIndent(file.Line(number).Text())
		if text == "" || lineComment().MatchString(text) {
			continue
		}
		if last := s.define(file, number); last >= number {
			number = last
			continue
		}
		step := readLine(thenPattern().ReplaceAllString(text, ""))
		step.span, step.indent = trimmed(file.Line(number)), indent
		// After `then` comes the rest of a list: a premise of the step before, at that step's own depth.
		isRest := thenPattern().MatchString(text)
		for len(open) > 0 && (open[len(open)-1].indent > indent || open[len(open)-1].indent == indent && !isRest) {
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			s.roots = append(s.roots, step)
		} else {
			open[len(open)-1].premises = append(open[len(open)-1].premises, step)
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

func readLine(text string) *line {
	found := rulePattern().FindStringSubmatchIndex(unquoted(text))
	if found == nil {
		return &line{judgment: wordsOf(withoutComment(text)), rule: hole}
	}
	start, name, fails := found[2], found[6:8], found[8]
	step := &line{judgment: wordsOf(text[:start]), rule: hole, fails: fails >= 0}
	if name[0] >= 0 {
		step.rule = strings.Join(wordsOf(text[name[0]:name[1]]), "")
	}
	return step
}

// define takes in the definition of a context, which goes on while its lines end in a comma. It
// returns the last line of it, or 0 if none starts at the first.
func (s *sheet) define(file *source.File, first int) (last int) {
	text, _ := cutIndent(file.Line(first).Text())
	left, right, isEquation := strings.Cut(withoutComment(wherePattern().ReplaceAllString(text, "")), "=")
	name := wordsOf(left).name()
	if !isEquation || name == "" || strings.HasPrefix(right, hole) && rulePattern().MatchString(right) {
		return 0
	}
	entries := wordsOf(right)
	for last = first; last < file.LineCount() && len(entries) > 0 && entries[len(entries)-1] == ","; last++ {
		entries = append(entries, wordsOf(withoutComment(file.Line(last+1).Text()))...)
	}
	if _, isTaken := s.definitions[name]; isTaken {
		s.remarks = append(s.remarks, derive.Say("line {0} defines `{1}` again; the first definition stands",
			"la línea {0} vuelve a definir `{1}`; vale la primera definición", derive.Number(first), derive.Verbatim(name)))
	} else {
		s.definitions[name] = entries
	}
	return last
}
