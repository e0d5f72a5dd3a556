package infer

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/blame"
)

// This file has what the rules of functional languages have in common.

// Conditional solves the equations of an `if`, given its three premises, and returns its type.
func (in *Inference) Conditional(boolean *derive.Term, parts []*derive.Node) (*Step, *derive.Term) {
	step := in.Step(parts...)
	boolean = in.From(boolean, parts[0].Span, func(part *derive.Term) derive.Message {
		return derive.Say("this is a condition, which asks for {0}", "esto es una condición, que pide {0}", part)
	})
	step.Demand(0, boolean, func(found, needed *derive.Term) derive.Message {
		return derive.Say("a condition must be {1}, but this is {0}", "una condición tiene que ser {1}, pero esta es {0}", found, needed)
	})
	differ := step.Demand(2, parts[1].Type(), func(found, needed *derive.Term) derive.Message {
		return derive.Say("the branches of this `if` differ: the first is {1}, but the second is {0}",
			"las ramas de este `if` difieren: la primera es {1}, pero la segunda es {0}", found, needed)
	})
	return step, blame.Unless(differ != nil, parts[1].Type())
}

// WrongArgument is the wording for the argument of a call at a position, counted from 1.
func WrongArgument(operator *derive.Term, position int) Wording {
	return func(found, needed *derive.Term) derive.Message {
		return derive.Say("argument {0} of `{1}` must be {3}, but this is {2}", "el argumento {0} de `{1}` tiene que ser {3}, pero este es {2}",
			derive.Number(position), operator, found, needed)
	}
}

// WrongOperator is the wording for what is called.
func WrongOperator(operator *derive.Term) Wording {
	return func(found, needed *derive.Term) derive.Message {
		return derive.Say("`{0}` is {1}, but this call needs it to be {2}", "`{0}` es {1}, pero esta llamada necesita que sea {2}", operator, found, needed)
	}
}

// WrongResult is the wording for the body of a named function.
func WrongResult(name *derive.Term) Wording {
	return func(found, needed *derive.Term) derive.Message {
		return derive.Say("the result of `{0}` must be {2}, but its body is {1}", "el resultado de `{0}` tiene que ser {2}, pero su cuerpo es {1}", name, found, needed)
	}
}

// NeverGroups is the hint for parentheses around something that is no function.
func NeverGroups(operator *derive.Term) derive.Message {
	return derive.Say("parentheses never group: `({0})` calls `{0}` with no arguments.",
		"los paréntesis nunca agrupan: `({0})` llama a `{0}` sin argumentos.", operator)
}

// Pending has the bindings of each `let` whose values are being checked, the innermost last.
type Pending [][]*derive.Term

// Binding returns the nearest of them that starts with a name, or nil.
func (p Pending) Binding(name *derive.Term) *derive.Term {
	for _, bindings := range slices.Backward(p) {
		if i := slices.IndexFunc(bindings, func(binding *derive.Term) bool { return derive.Fits(binding.Arg(0), name) }); i >= 0 {
			return bindings[i]
		}
	}
	return nil
}

// BoundTogether is the hint for a name that is used in a value of its own `let`.
var BoundTogether = derive.Say("a `let` binds all of its names at once, and only for its body. To use one in a later value, nest a second `let`.",
	"un `let` liga todos sus nombres a la vez, y solo para su cuerpo. Para usar uno en un valor posterior hay que anidar otro `let`.")
