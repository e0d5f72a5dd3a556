package steps

// This file divides the text of one step into its judgment and the name of its rule.
//
// The name may follow `by`, or stand at either end with or without brackets. A program may have any of
// those words and signs in it, so each place where a name could be is tried, and the name of a rule that
// exists wins over any other.

import (
	"strings"

	"derivo/derive/homework/internal/words"
	"derivo/derive/internal/lazy"
)

// Each pattern that is made of these has three groups: all that is no part of the judgment, the name, and the tail.
const (
	byWord     = `\b(?:by|por)\b:?\s*(?:(?:the |la )?(?:rule|regla) +)?`
	opening    = `(?:[(\[] *|\*\*)?`
	tightName  = `\pL[\pL\pN]*(?:[\p{Pd}_−][\pL\pN]+)*'*`
	spacedName = `\pL[\pL\pN]*(?:(?: *[\p{Pd}−] *|_)[\pL\pN]+)*'*`
	// A tail has closing brackets, punctuation, the numbers of a rule or of premises, and `fails`.
	tail    = `((?:[ ()\[\]*.,;:!✗]|\d+\w*|\b(?:from|on|and|lines?|de|y|fails|falla)\b)*)`
	lineEnd = `(?:$|#|//|%|--)`
)

var (
	nameAfterBy     = lazy.Regexp(`(?i)(` + byWord + opening + `(` + spacedName + `|\?)` + tail + `)` + lineEnd)
	anythingAfterBy = lazy.Regexp(`(?i)(?:^| )(` + byWord + `([^ :]+?(?: [^ :]+?){0,2}?|)((?: +fails| +falla)?\.?))(?:$| +(?:#|//|%|--))`)
	nameAtEnd       = lazy.Regexp(`(?i)((?:^| |[(\[] *)(?:\*\*)?(` + tightName + `|\?[)\]])` + tail + `)` + lineEnd)
	nameAtStart     = lazy.Regexp(`(?i)^(` + opening + `(` + tightName + `)((?: +fails| +falla)? *[)\]:*]+| ))`)
	nameAlone       = lazy.Regexp(`(?i)^((?:` + byWord + `)?` + opening + `(` + spacedName + `|\?)` + tail + `)$`)
	shapeOfName     = lazy.Regexp(`^\p{Lu}\pL*\p{Pd}\p{Lu}\pL`)
	thenWord        = lazy.Regexp(`^(?i:then|luego) +`)
	failsWord       = lazy.Regexp(`(?i)fails|falla|✗`)
)

// A label is the part of a step that names its rule.
type label struct {
	start, end int
	name       string
	fails      bool
}

// labelAt makes a label of what a pattern found.
func labelAt(p passage, groups []int) label {
	name := strings.TrimRight(strings.Join(words.Of(p.text[groups[4]:groups[5]]), ""), ")]")
	if name == "" {
		name = words.Hole
	}
	return label{groups[2], groups[3], name, failsWord().MatchString(p.text[groups[6]:groups[7]])}
}

// RuleName returns the name in a text that has nothing else but brackets and the like.
func RuleName(text string) string {
	p := passage{text: strings.TrimSpace(text)}
	if groups := nameAlone().FindStringSubmatchIndex(p.text); groups != nil {
		return labelAt(p, groups).name
	}
	return p.text
}

func (r reader) isKnown(name string) bool { return isGivenWord(name) || r.IsRule(name) }

// step reads a passage that is trimmed and not empty.
func (r reader) step(p passage) Line {
	then := thenWord().FindString(p.bare)
	line := Line{Span: p.span(), Rule: words.Hole, IsRest: then != ""}
	p = p.from(len(then))
	found, isLabelled := r.labelOf(p)
	judgment := p.withoutComment().text
	line.isBare = !isLabelled
	switch {
	case isLabelled && found.start == 0 && found.end < len(p.text) && !p.from(found.end).isComment():
		judgment = p.from(found.end).withoutComment().text
	case isLabelled:
		judgment = strings.TrimRight(p.text[:found.start], " ,([—–#/%")
	}
	line.Text = withoutFullStop(judgment)
	if line.Judgment = words.Of(line.Text); isLabelled {
		line.Rule, line.Fails = found.name, found.fails
	}
	return line
}

func (r reader) labelOf(p passage) (label, bool) {
	isKnown := func(l label) bool { return l.name == words.Hole || r.isKnown(l.name) }
	isAny := func(label) bool { return true }
	isBracketed := func(l label) bool { return strings.ContainsAny(p.text[l.start:l.end], "([") }
	// With no `by` and no brackets, a name such as Int could as well be the end of the judgment.
	standsOut := func(l label) bool {
		return isKnown(l) && (isBracketed(l) || strings.Contains(l.name, "-") || strings.HasSuffix(p.text[:l.start], " "))
	}
	isMisspelt := func(l label) bool { return isBracketed(l) && shapeOfName().MatchString(l.name) }
	for _, way := range []struct {
		find    func(string, int) [][]int
		accepts func(label) bool
	}{
		{nameAfterBy().FindAllStringSubmatchIndex, isKnown},
		{nameAfterBy().FindAllStringSubmatchIndex, isAny},
		{nameAtEnd().FindAllStringSubmatchIndex, standsOut},
		{nameAtStart().FindAllStringSubmatchIndex, standsOut},
		{anythingAfterBy().FindAllStringSubmatchIndex, isAny},
		{nameAtEnd().FindAllStringSubmatchIndex, isMisspelt},
	} {
		for _, groups := range way.find(p.bare, -1) {
			if found := labelAt(p, groups); way.accepts(found) {
				if strings.HasSuffix(p.text[:found.start], " --") {
					found.start -= len("--")
				}
				return found, true
			}
		}
	}
	return label{}, false
}

// withoutFullStop leaves an ellipsis alone, and a dot that stands for an empty phrase.
func withoutFullStop(text string) string {
	text = strings.TrimSpace(text)
	if strings.HasSuffix(text, "..") && !strings.HasSuffix(text, "....") || strings.HasSuffix(text, " .") {
		return text
	}
	return strings.TrimSuffix(text, ".")
}

// isStep tells a step, however wrong, from prose.
func (r reader) isStep(p passage, line Line) bool {
	leavesRuleOpen := line.Rule == words.Hole && strings.HasSuffix(withoutFullStop(p.text), words.Hole) && nameAfterBy().MatchString(p.bare)
	return p.hasTurnstile() || r.isKnown(line.Rule) || leavesRuleOpen || line.Judgment.Are(words.Hole) || r.IsJudgment(line.Text)
}
