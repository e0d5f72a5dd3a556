package derive

import "derivo/derive/source"

// A Failure says why a node fails or, if its kind is [Warning], what looks amiss.
type Failure struct {
	Kind    FailureKind
	Demands []Demand // what is unmet, for the kind UnmetDemand
	Message Message
	Found   Mark   // what is there; its span is where the failure is reported
	Needed  Mark   // what should be, and the place that asks for it, if there is one
	Related []Mark // further places that bear on it
	Hint    Message
	// Cause is set if this follows from another failure. The node fails all the same, but
	// only the cause is reported, so that one mistake gives one error.
	Cause *Failure
}

// A FailureKind says what sort of thing went wrong.
type FailureKind uint8

// The kinds of failure.
const (
	UnmetDemand     FailureKind = iota // a premise or a side condition
	ForeignNotation                    // the phrase was understood, but the rules have no such form
	SyntaxError                        // the text breaks the grammar
	Warning                            // the node still holds
	Underivable                        // no rule leads to the judgment
)

// A Demand is one unmet part of a rule: a side condition if that is set, or else a premise.
type Demand struct {
	Condition *Condition
	Premise   int   // an index into the node's premises; that one derives what was found
	Judgment  *Term // what the rule needs in its place; nil if that is what it needs, and it does not hold
}

// A Mark is a place in the source, with what it contributes to a failure.
type Mark struct {
	Term *Term // a type, if the failure is about types
	Span source.Span
	Note Message
}

// Explained returns the message, followed by the line of the cause if there is one.
func (f *Failure) Explained() Message {
	if f.Cause == nil {
		return f.Message
	}
	return Say("{0} (follows from the error on line {1})", "{0} (consecuencia del error de la línea {1})", f.Message, Number(f.Cause.Found.Span.Line()))
}

// Marks returns those of the failure's marks that have a place, starting with Found.
func (f *Failure) Marks() []Mark {
	var marks []Mark
	for _, mark := range append([]Mark{f.Found, f.Needed}, f.Related...) {
		if !mark.Span.IsZero() {
			marks = append(marks, mark)
		}
	}
	return marks
}
