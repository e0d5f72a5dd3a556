// Package steps reads the text of an answer as steps, in any of the layouts that students type: indented,
// flat, with inference bars or with braces. It knows nothing of rules or judgments but what a [Vocabulary]
// tells it, so it serves every way of judging them.
//
// Each layout is reduced to a list of lines with a depth. The depths may say what rests on what, and
// [Trees] then makes the tree. Where they do not, as in a flat list, that is left to whoever judges the lines.
package steps

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// A Vocabulary tells steps from other text, where their punctuation does not.
type Vocabulary interface {
	IsRule(name string) bool
	// RuleSpellings has the names of the rules, as an answer may write them.
	RuleSpellings() []string
	IsJudgment(text string) bool
	IsContextName(name string) bool
	// HasNumbersInContexts reports whether a context might start with a number, as the stack of a machine does.
	HasNumbersInContexts() bool
}

// An Answer is a student's text, divided into steps and definitions.
type Answer struct {
	Lines       []Line                // as they are written or, for bars, each before its premises
	Definitions map[string]words.List // of contexts, by name
	// DefinitionTexts has those as they are written.
	DefinitionTexts map[string]string
	Prose           []source.Span // text that is passed over, such as a heading
	Remarks         []derive.Message
}

// A Line is one written step.
type Line struct {
	Span     source.Span
	Text     string // of the judgment, as it is written
	Judgment words.List
	Rule     string // as written; a hole if none is
	Fails    bool
	IsRest   bool    // it starts with `then`, so it is a premise of the step before it at its own depth
	Premises []*Line // only once it is in a tree

	depth  int
	isBare bool // it has nothing in place of a rule, not even a hole
}

// GivenWord stands in place of a rule on a premise that needs no derivation.
const GivenWord = "given"

// IsGiven reports whether the line says that it needs no derivation.
func (l *Line) IsGiven() bool { return isGivenWord(l.Rule) }

func isGivenWord(name string) bool {
	return strings.EqualFold(name, GivenWord) || strings.EqualFold(name, "dado")
}

// Says reports whether two lines make the same claim in the same words.
func (l *Line) Says(other *Line) bool {
	return l.Judgment.Are(other.Judgment...) && l.Rule == other.Rule && l.Fails == other.Fails
}

type reader struct {
	Vocabulary
	*Answer
}

// Read refuses no text: what is no step, definition or comment is prose.
func Read(file *source.File, vocabulary Vocabulary) *Answer {
	r := reader{vocabulary, &Answer{Definitions: map[string]words.List{}, DefinitionTexts: map[string]string{}}}
	rows := rowsOf(file)
	disguiseOddNames(rows, vocabulary.RuleSpellings())
	rows = r.withoutDefinitions(rows)
	switch {
	case slices.ContainsFunc(rows, r.opensBraces):
		r.readBraces(rows)
	case r.hasBars(rows):
		r.readBars(rows)
	default:
		r.readIndented(rows)
	}
	return r.Answer
}

// Trees returns the ways in which the depths of some lines can be read as trees: with each conclusion before
// its premises and, if the last line is no deeper than any other, with each after them.
func Trees(lines []Line) [][]*Line {
	readings, last := [][]*Line{nest(lines)}, lines[len(lines)-1]
	if len(lines) > 1 && !slices.ContainsFunc(lines, func(l Line) bool { return l.depth < last.depth }) {
		backwards := slices.Clone(lines)
		slices.Reverse(backwards)
		readings = append(readings, mirrored(nest(backwards)), nest(backwards))
	}
	return readings
}

// mirrored reverses the order of the premises of each step.
func mirrored(trees []*Line) []*Line {
	slices.Reverse(trees)
	for _, tree := range trees {
		mirrored(tree.Premises)
	}
	return trees
}

// nest makes trees of lines in which each conclusion comes before its premises, and is less deep.
func nest(lines []Line) []*Line {
	var roots, open []*Line // the open ones can still take a premise
	for _, line := range lines {
		for len(open) > 0 && !line.isUnder(open[len(open)-1]) {
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			roots = append(roots, &line)
		} else {
			open[len(open)-1].Premises = append(open[len(open)-1].Premises, &line)
		}
		open = append(open, &line)
	}
	return roots
}

func (l *Line) isUnder(other *Line) bool {
	return other.depth < l.depth || other.depth == l.depth && l.IsRest
}

// WithoutRestatements leaves out the lines that only cite a judgment which another line derives, as one
// does who writes a derivation in several pieces.
func WithoutRestatements(lines []Line) []Line {
	derived := map[string]bool{}
	for _, line := range lines {
		if line.Rule != words.Hole {
			derived[strings.Join(line.Judgment, " ")] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(lines), func(line Line) bool {
		return line.isBare && derived[strings.Join(line.Judgment, " ")]
	})
}
