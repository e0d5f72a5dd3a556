// Package layout fits derivations to a width.
//
// A real derivation is wider than any page, and is never scaled. It is shortened first: long
// contexts and types get names, and a conclusion may leave out what its premises show. If it is
// still too wide, as few subtrees as possible are cut off as figures 𝒟₁, 𝒟₂ …. Premises are
// stacked only where they cannot stand side by side even then. A view supplies only its measure.
//
// A tree goes through three stages: drafts.go words each step, plan.go chooses the cuts, and
// figures.go makes the steps that a view draws.
package layout

import (
	"iter"
	"strings"

	"derivo/derive"
)

// A Page says how much room there is, in a unit of the view's choosing.
type Page struct {
	Width   int
	Measure func(derive.Token) int
	Locale  derive.Locale
	// Entries is set for a tree from [Mask], whose contexts would give its types away.
	Entries *EntryMask
	// Textbook, if set, writes the types.
	Textbook *derive.Textbook
	// Stage, if set, shows the tree as it stood at a moment of its building.
	Stage *Stage
	// Unfinished asks for [Step.Unfinished].
	Unfinished bool
	// AllConditions makes [Page.FitRule] put every side condition above the bar.
	AllConditions bool
	// NameGap, if set, asks that a figure have room for its name at the left of its last bar, this far from it.
	NameGap int
	// Bullets puts a dot before a side condition that could be taken for a part of a premise.
	Bullets bool

	// The rest describes what a medium cannot do. The zero values ask for nothing.
	MostHeight   int  // of a figure, in half lines; only a stack of premises may be taller
	MostInRow    int  // steps side by side
	OneRow       bool // side conditions cannot stand beneath a row of premises
	WideBars     bool // a bar runs under its premises' labels too
	NamesPhrases bool // long phrases that no premise shows are named and defined, instead of cut short
}

// A Section is the derivation of one declaration, or of all that was selected.
type Section struct {
	Node        *derive.Node
	Status      derive.Status
	Figures     []*Figure // the root, and then those that it cites, depth first
	Definitions []Line    // those of its figures, together
	IsAlone     bool      // the view has no other section, so this one needs no heading
}

// A Figure is a tree that fits the page.
type Figure struct {
	Name     derive.Token // has no text if nothing cites the figure
	Root     *Step
	Failures []derive.Diagnostic // of the nodes that it shows
	// Definitions has those of the types, contexts and phrases whose names appear here first.
	Definitions []Line
}

// A Line is a row of tokens.
type Line struct {
	Tokens []derive.Token
	Tone   Tone
}

// String returns the line in Unicode.
func (l Line) String() string { return derive.JoinTokens(l.Tokens) }

// A Tone says what a line is, for a view to style it by.
type Tone uint8

// The tones.
const (
	Judgment Tone = iota
	Evidence      // a side condition
	Citation      // stands for what is shown elsewhere, or not at all
	Held          // the name of a rule whose node holds
	Impeded       // the name of a rule whose node is blocked
	Stroke        // a bar
	Failed        // an unmet demand, or the name of a rule whose node fails
)

// A Bar is the line between premises and conclusion.
type Bar uint8

// The bars.
const (
	NoBar  Bar = iota
	Solid      // a rule
	Broken     // no rule leads from what was found, above it, to what is needed, below it
)

// A Step is some lines of text, with a bar and rows of further steps above them.
//
// Unless it is stacked, a step with a bar has at most two rows. The first has its premises. Its
// notes, which are its side conditions and any axioms that are listed with them, are one step
// with no bar, either at the end of that row or alone in the second. A step with no bar has a row
// only if it is folded or cited: the row then names what derives it.
type Step struct {
	Node  *derive.Node // whose conclusion the lines are, if any
	Lines []Line
	Bar   Bar
	Label Line
	Rows  [][]*Step // from the top; the steps of a row stand side by side on one base line
	Box

	Applied *derive.Node // whose rule this step names, if any
	Cites   *Figure      // whose name is this step's first token, if any
	// Unfinished, if the page asks for it, has the lines without the judgment's results. It is nil if there are none.
	Unfinished []Line
	Stacked    bool // the rows are lines of text, each after what it comes from if it has two steps
}

// All visits the step and every step above it, from the left.
func (s *Step) All() iter.Seq[*Step] { return func(yield func(*Step) bool) { s.visit(yield) } }

func (s *Step) visit(yield func(*Step) bool) bool {
	if !yield(s) {
		return false
	}
	for _, row := range s.Rows {
		for _, above := range row {
			if !above.visit(yield) {
				return false
			}
		}
	}
	return true
}

// A Box is the horizontal geometry of a step. Its x is measured from the left of the step
// below, and the rest from the step's own left.
type Box struct {
	x, Width         int
	textX, textWidth int
	barX, barWidth   int
	Height           int // in half lines: two for a line of text, and one for a bar
	labelX           int
}

// BarWidth returns the length of the step's bar.
func (s *Step) BarWidth() int { return s.barWidth }

// BarIndent returns how far the step's bar starts from its left edge.
func (s *Step) BarIndent() int { return s.barX }

// TextIndent returns how far the step's lines start from its left edge.
func (s *Step) TextIndent() int { return s.textX }

func symbol(text string) derive.Token { return derive.Token{Kind: derive.Symbol, Text: text} }

func prose(text string) derive.Token { return derive.Token{Kind: derive.Prose, Text: text} }

func words(text string) []derive.Token {
	tokens := make([]derive.Token, 0, 2*strings.Count(text, " ")+2)
	for word := range strings.SplitSeq(text, " ") {
		tokens = append(tokens, space, prose(word))
	}
	return tokens[1:]
}

var space = derive.Token{Kind: derive.Space, Text: " "}

// Mark returns the sign of a status, so that colour never has to show it alone.
func Mark(status derive.Status) string {
	return [...]string{derive.Holds: "✓", derive.Blocked: "!", derive.Fails: "✗"}[status]
}

// ToneOf returns the tone of the name of a rule whose node has this status.
func ToneOf(status derive.Status) Tone {
	return [...]Tone{derive.Holds: Held, derive.Blocked: Impeded, derive.Fails: Failed}[status]
}
