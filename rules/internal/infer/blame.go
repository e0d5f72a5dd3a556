package infer

// This file words a clash. Each part of a type has the span of the phrase that brought it
// in, and unification only moves parts about, so the two that clash know where they are from.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/unify"
)

// A Note says what a phrase has to do with a part of a type.
type Note func(part *derive.Term) derive.Message

type origin struct {
	span source.Span
	form *derive.Form
}

// From returns a type that a phrase brings in. Its parts that have no origin yet get that one.
func (in *Inference) From(typ *derive.Term, at source.Span, note Note) *derive.Term {
	if unify.IsVariable(typ) || typ.IsUnknown() || !typ.Span().IsZero() {
		return typ
	}
	in.origins[origin{at, typ.Form()}] = note
	return typ.Map(func(part *derive.Term) *derive.Term { return in.From(part, at, note) }).At(at)
}

// Called returns the function type that a call asks of its operator.
func (in *Inference) Called(function, operator *derive.Term) *derive.Term {
	return in.From(function, operator.Span(), func(part *derive.Term) derive.Message {
		return derive.Say("this call asks for {0}", "esta llamada pide {0}", part)
	})
}

// Operand returns a type that a primitive takes.
func (in *Inference) Operand(typ, primitive *derive.Term) *derive.Term {
	return in.From(typ, primitive.Span(), func(part *derive.Term) derive.Message {
		return derive.Say("`{0}` asks for {1}", "`{0}` pide {1}", primitive, part)
	})
}

// Outcome returns a type that the use of a primitive gives.
func (in *Inference) Outcome(typ, primitive, use *derive.Term) *derive.Term {
	return in.From(typ, use.Span(), func(part *derive.Term) derive.Message {
		return derive.Say("`{0}` gives {1}", "`{0}` da {1}", primitive, part)
	})
}

// Origin marks where a part of a type comes from, unless that is the phrase blamed.
func (in *Inference) Origin(part *derive.Term, blamed source.Span) derive.Mark {
	if part.Span() == blamed {
		return derive.Mark{}
	}
	mark := derive.Mark{Span: part.Span(), Note: derive.Say("{0} comes from here", "{0} viene de aquí", part)}
	if note := in.origins[origin{part.Span(), part.Form()}]; note != nil {
		mark.Note = note(part)
	}
	return mark
}

// Describe marks a phrase with its type so far.
func (in *Inference) Describe(node *derive.Node) derive.Mark {
	typ := in.Now(node.Type(), node.Span)
	return derive.Mark{Term: typ, Span: node.Span, Note: derive.Say("this is {0}", "esto es {0}", typ)}
}

type clashKey struct {
	found  origin
	needed *derive.Form
}

func (in *Inference) clash(premise *derive.Node, needed *derive.Term, parts clash, word Wording) *derive.Failure {
	failure := &derive.Failure{
		Found:   in.Describe(premise),
		Needed:  in.Origin(parts.needed, premise.Span),
		Related: []derive.Mark{in.Origin(parts.found, premise.Span)},
	}
	failure.Needed.Term = in.Now(needed, premise.Span)
	failure.Message = word(failure.Found.Term, failure.Needed.Term)
	switch {
	case parts.isCircular():
		variable, container := parts.found, parts.needed
		if !unify.IsVariable(variable) {
			variable, container = container, variable
		}
		failure.Hint = derive.Say("{0} would have to be {1}, which contains it. The occurs check refuses that, since no finite type is a part of itself.",
			"{0} tendría que ser {1}, que la contiene. El control de ocurrencia lo impide, porque ningún tipo finito es parte de sí mismo.", variable, container)
	case !derive.Fits(failure.Found.Term, parts.found):
		failure.Hint = derive.Say("the types differ in a part: the one found has {0} where the one needed has {1}.",
			"los tipos difieren en una parte: el encontrado tiene {0} donde el necesario tiene {1}.", parts.found, parts.needed)
	}
	// One wrong use of a name can fix its type, and then all the right uses clash with that one.
	if key := (clashKey{origin{parts.found.Span(), parts.found.Form()}, parts.needed.Form()}); unify.IsVariable(premise.Type()) && !parts.isCircular() {
		if blame.Because(failure, in.clashes[key]); in.clashes[key] == nil {
			in.clashes[key] = failure
		}
	}
	return failure
}
