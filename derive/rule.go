package derive

import (
	"slices"
	"strings"
)

// A Rule is an inference rule as data. The rule sheet, the views and the verifier all read
// this one definition.
type Rule struct {
	Name        string   // stable, and starting with the family if it has one: "TC-Index"
	Aliases     []string // other names that an answer may use
	Number      string   // the paper's, if it numbers its rules
	Title       Message  // what the language's paper calls it
	Premises    []Premise
	Conditions  []*Condition
	Conclusion  *Term
	Conversion  Conversion
	Explanation Message
	// Equates has the types, or lists of them, that inference may have to make another type
	// equal to. Such equations may follow the premises.
	Equates []*Term
	// Solves is the metavariable that stands for a type variable which the rule gives a value to.
	Solves *Term
	// IsUnchecked says that a person must judge each use of the rule, as for the implications of Hoare logic.
	IsUnchecked bool
}

// Label returns the rule's name, with the paper's number after it if there is one.
func (r *Rule) Label() string {
	if r.Number == "" {
		return r.Name
	}
	return r.Name + " (" + r.Number + ")"
}

// Described returns the rule's name, with its title after it if it has one.
func (r *Rule) Described() Message {
	if r.Title.IsZero() {
		return Say("{0}", "{0}", Verbatim(r.Name))
	}
	return Say("{0} ({1})", "{0} ({1})", Verbatim(r.Name), r.Title)
}

// Family returns the part of the rule's name before the first hyphen.
func (r *Rule) Family() Family {
	family, _, _ := strings.Cut(r.Name, "-")
	return Family(family)
}

// A Family is a group of rules, such as "TC".
type Family string

// A Conversion says whether a rule only retypes the phrase of its first premise.
type Conversion uint8

// The conversions.
const (
	NoConversion Conversion = iota
	Equivalence             // to another spelling of the same type
	Widening                // to a larger type
)

// A Premise is a judgment that a rule asks for.
type Premise struct {
	Judgment *Term
	// For repeats the premise for each index of a range. If no list in the conclusion fixes
	// the count, it takes up the premises that are left over.
	For   *Range
	Exact *Exactness
	Needs Message // completes "the rule needs …", for a premise that can go unmet
}

// An Exactness forbids a premise to be derived by [Widening], also behind an [Equivalence].
type Exactness struct {
	// When says whether the demand applies to a repetition, counted from 0. If nil, it always does.
	When  func(b *Bindings, repetition int) bool
	Needs Message
}

// A Condition is a side condition: a demand that is decided with no further derivation.
type Condition struct {
	Statement *Term   // a pattern, as the rule sheet shows it
	Needs     Message // completes "the rule needs …"
	// Holds decides from the bindings alone. It must bear any term, [Unknown] included.
	Holds func(*Bindings) bool
	// Evidence returns what to show at a node, or nil if the condition is routine there.
	// Without it, the evidence is the statement filled in.
	Evidence func(*Bindings) *Term
	// Table has the rows of the table that the condition looks something up in, if it does.
	Table []*Term
	// Routine marks a condition that says nothing which the judgments do not show.
	// Trees leave it out unless it is unmet.
	Routine bool
	// IsPlain, if set, says whether the condition is routine at one node.
	IsPlain func(*Bindings) bool
	// IsCostly marks a condition that searches. It must not turn on which way a pattern is matched.
	IsCostly bool
	// For makes the condition one for each index of a range.
	For *Range
	// Binds, if set, is a pattern that the condition gives values to where no judgment of the rule
	// does. It is matched against each term that Among returns, until the rule fits.
	Binds *Term
	Among func(*Bindings) []*Term
}

// An Outcome is the result of a side condition at a node.
type Outcome uint8

// The outcomes.
const (
	Met       Outcome = iota
	Unmet             // the condition is false
	Undecided         // it turns on something that a failure left unknown
)

func (c *Condition) decide(b *Bindings) Outcome {
	b.consulted, b.usesUnbound, b.usesUndefined = b.consulted[:0], false, false
	switch holds := b.forEach(c.For, func() bool { return c.Holds(b) }); {
	case b.usesUndefined, b.usesUnbound && !b.excusesUnbound:
		return Unmet
	case holds:
		return Met
	case slices.ContainsFunc(b.consulted, vagueTerms{}.has):
		return Undecided
	}
	return Unmet
}

var unreadRange = NewRange("i", "n")

// Unread stands in place of a rule where a syntax error left no phrase to apply one to.
// Its premises are about whatever could still be read.
var Unread = &Rule{
	Name:       "syntax",
	Title:      Say("Syntax error", "Error de sintaxis"),
	Premises:   []Premise{{Judgment: unreadRange.At(Var("J")), For: unreadRange}},
	Conclusion: Var("J"),
	Explanation: Say("This part of the program could not be read, so no rule was tried on it.",
		"No se pudo leer esta parte del programa, así que no se le aplicó ninguna regla."),
}
