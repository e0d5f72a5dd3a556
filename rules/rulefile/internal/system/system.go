// Package system makes rules of the text of a rules file, and checks them.
//
// Each rule is made twice over. As a [derive.Rule] it is what the views show and the verifier matches. As
// a [Rule] it is a plan for search: its premises and side conditions in an order in which the inputs of
// each are known when its turn comes.
package system

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/outline"
)

// A System is a rules file, ready for search. It is safe for concurrent use.
type System struct {
	*grammar.Grammar
	Rules     []*Rule     // in the order of the file
	Relations []*Relation // beside the grammar's judgments
	Goals     []Goal
	// IsPreempted says whether a rule before one that is marked `otherwise` applies to some inputs, and
	// whether that could be settled. Whoever can search must set it.
	IsPreempted func(rule *Rule, inputs []*derive.Term) (isPreempted, isSettled bool)

	inferred map[*grammar.Sort]bool
}

// A Relation is a form of judgment, with the rules that search may use for it.
type Relation struct {
	*grammar.Judgment
	Rules []*Rule
	// IsDirected says that no search for it has to guess a phrase, or comes straight back to its own inputs.
	IsDirected bool
	// ByHand, if set, is a rule that search leaves out and cannot do without, so that it refutes nothing.
	ByHand *Rule
	// Step and Steps are set in a judgment such as -->*. The rule has a premise for each step.
	Step  *Relation
	Steps *derive.Rule

	subject int // an index into the inputs, or -1
	byForm  map[*derive.Form][]*Rule
}

// RelationOf returns that of a judgment.
func (s *System) RelationOf(judgment *derive.Term) *Relation {
	for _, relation := range s.Relations {
		if judgment.Is(relation.Form) {
			return relation
		}
	}
	return nil
}

// SubjectIndex returns which of the inputs the judgment is about, or -1.
func (r *Relation) SubjectIndex() int { return r.subject }

// RulesFor returns those of the rules whose subject could have a form.
func (r *Relation) RulesFor(subject *derive.Form) []*Rule {
	if rules, isIndexed := r.byForm[subject]; isIndexed {
		return rules
	}
	return r.Rules
}

// IsInferred reports whether a rule may leave a phrase of a sort open, for unification to find.
func (s *System) IsInferred(sort *grammar.Sort) bool { return s.inferred[sort.Root()] }

// A Goal is a question that a program can be asked.
type Goal struct {
	Name    string
	Pattern *derive.Term
	// Phrase is the metavariable that a bare program stands for. If it is nil, a program is a whole judgment.
	Phrase *derive.Term
}

// A Rule is an inference rule, as search uses it.
type Rule struct {
	Shown           *derive.Rule
	Index           int // among those of the system
	Written         *outline.Rule
	Relation        *Relation
	Inputs, Outputs []*Pattern // of the conclusion
	Steps           []*Step    // in the order in which search takes them
	Slots, Ranges   int        // how many values a use of the rule has, and how many of them are lengths

	variables []*Variable
}

// LooksUp reports whether an output of the conclusion has a look-up in it, as `Γ ⊢ x : Γ(x)` does.
func (r *Rule) LooksUp() (looksUp bool) {
	for _, output := range r.Outputs {
		output.walk(func(p *Pattern) bool {
			looksUp = looksUp || p.Operation == grammar.Lookup
			return true
		})
	}
	return looksUp
}

// A Step is a premise or a side condition.
type Step struct {
	Over *Range // if it is one for each index
	At   source.Span

	Relation        *Relation // of a premise
	Index           int       // among the premises, as they are written
	Inputs, Outputs []*Pattern
	Guesses         []*Pattern // the parts of its inputs that nothing has determined by its turn

	// A side condition is one of Equal, In, NotIn, Generalise and Instance, or else a test whose one
	// operand must come to true. With no operation, it is the rule's `otherwise`.
	Operation grammar.Operation
	Operands  []*Pattern
	Shown     *derive.Condition // nil if it stands for an operation in the inputs of the conclusion
	// Renames is the binder in the conclusion that can take another name, to meet a NotIn.
	Renames *Pattern
}

// A Range is the length of some sequences of a rule.
type Range struct {
	Slot  int // below the rule's count of ranges
	shown *derive.Range
}

// A Variable is a metavariable of a rule or, if it has a range, a series of them.
type Variable struct {
	Slot  int
	Sort  *grammar.Sort
	Over  *Range
	Shown *derive.Term
	// Source is the step that gives it its value, or nil if the conclusion's inputs do.
	Source *Step

	uses      []source.Span
	isIgnored bool
}

// isOperation reports whether it stands for one that was lifted out of a conclusion, and so for a phrase of any sort.
func (v *Variable) isOperation() bool { return v.uses == nil }

// A Shape is a kind of pattern.
type Shape uint8

// The shapes.
const (
	Constant     Shape = iota
	Metavariable       // in a series, the member at the current index
	Compound
	Sequence  // its parts are segments
	Extension // a context, and a segment to add to it
	Junction  // two contexts
	Call      // an operation on its parts
)

// A Pattern is a phrase of a rule.
type Pattern struct {
	Shape     Shape
	Parts     []*Pattern
	Form      *derive.Form
	Variable  *Variable
	Operation grammar.Operation
	// Over is set in a segment that stands for an element at each index. Any other segment is one element.
	Over *Range
	// NeedsCheck says that a metavariable is of a narrower sort than its place.
	NeedsCheck, IsUnordered bool
	// Term is the pattern for the verifier, which for a constant is the constant. In Shown, nothing computes.
	Term, Shown *derive.Term
}

// walk visits a pattern and its parts, but not those of one for which visit returns false.
func (p *Pattern) walk(visit func(*Pattern) bool) {
	if visit(p) {
		for _, part := range p.Parts {
			part.walk(visit)
		}
	}
}
