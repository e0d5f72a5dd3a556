package calculus

// This file has the side conditions of the rules for expressions.

import (
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/side"
)

// ConstantTypes gives the type of each kind of literal.
var ConstantTypes = map[*derive.Form]*derive.Term{syntax.Numeral: Number, syntax.Character: Char, syntax.Truth: Boolean}

// The side conditions that a program can fail.
var (
	Declared = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, name, tau),
		Needs:     derive.Say("a name that is bound here", "un nombre que esté ligado aquí"),
		Holds: func(b *derive.Bindings) bool {
			entry := entryOf(b)
			return entry != nil && !entry.Arg(1).Is(Forall) && derive.Fits(entry.Arg(1), b.Get(tau))
		},
		Routine: true,
	}
	DistinctNames = side.Distinct(overN, name, derive.Say("names that all differ", "nombres todos distintos"))
	AllArguments  = counting("arity({0}) ∈ {{1}, ?}", expr, derive.Say("no more arguments than parameters, and at least one if there are any", "no más argumentos que parámetros, y al menos uno si los hay"),
		func(b *derive.Bindings, given int) bool {
			count, isVisible := Arity(b.Get(gamma).Context(), b.Get(expr))
			return !isVisible || count == given
		})
	AllOperands = counting("arity({0}) = {1}", primitive, derive.Say("just the operands that the primitive takes", "justo los operandos que lleva la primitiva"),
		func(b *derive.Bindings, given int) bool { return len(SignatureOf(b.Get(primitive)).Operands) == given })
	IsAnnotated = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, annotation, tau),
		Needs:     derive.Say("an annotation whose aliases are declared", "una anotación cuyas abreviaturas estén declaradas"),
		Holds:     func(b *derive.Bindings) bool { return means(b, b.Get(annotation), b.Get(tau)) },
		Routine:   true,
	}
	ParametersAnnotated = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, overN.At(annotation), overN.At(tau)),
		Needs:     derive.Say("each annotation that is given to be its parameter's type, with its aliases declared", "que cada anotación presente sea el tipo de su parámetro, con sus abreviaturas declaradas"),
		Holds: func(b *derive.Bindings) bool {
			return slices.EqualFunc(b.All(overN, overN.At(annotation)), b.All(overN, overN.At(tau)), func(written, typ *derive.Term) bool { return means(b, written, typ) })
		},
		Evidence: parameterVariables,
	}
)

var (
	constantHasType = &derive.Condition{
		Statement: derive.Formula("type({0}) = {1}", literal, tau),
		Needs:     derive.Say("a constant of that type", "una constante de ese tipo"),
		Holds: func(b *derive.Bindings) bool {
			typ := ConstantTypes[b.Get(literal).Form()]
			return typ != nil && derive.Fits(typ, b.Get(tau))
		},
		Routine: true,
	}
	someArguments = counting("0 < {1} < arity({0})", expr, derive.Say("some arguments, but fewer than the parameters", "algunos argumentos, pero menos que los parámetros"),
		func(b *derive.Bindings, given int) bool {
			count, isVisible := Arity(b.Get(gamma).Context(), b.Get(expr))
			return isVisible && 0 < given && given < count
		})
	numeral = derive.NewAtomForm(derive.Literal)
)

// counting returns a condition on an operator {0} and its number of arguments {1}.
func counting(notation string, operator *derive.Term, needs derive.Message, holds func(b *derive.Bindings, given int) bool) *derive.Condition {
	given := func(b *derive.Bindings) int { return len(b.All(overN, overN.At(expr))) }
	return &derive.Condition{
		Statement: derive.Formula(notation, operator, derive.Var("n")),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return holds(b, given(b)) },
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula(notation, b.Get(operator), numeral.Atom(strconv.Itoa(given(b))))
		},
		Routine: true,
	}
}

func means(b *derive.Bindings, written, typ *derive.Term) bool {
	expanded, missing := Expand(b.Get(gamma).Context(), written, true)
	return written.Is(syntax.Hole) || missing == nil && derive.Fits(expanded, typ)
}

// parameterVariables names the variable that each parameter without an annotation was given.
func parameterVariables(b *derive.Bindings) *derive.Term {
	var entries []*derive.Term
	names, types := b.All(overN, overN.At(name)), b.All(overN, overN.At(tau))
	for i, written := range b.All(overN, overN.At(annotation)) {
		if variable, _ := types[i].Variable(); written.Is(syntax.Hole) && variable != nil {
			entries = append(entries, Parameter.New(names[i], equation.Found(types[i])))
		}
	}
	if entries == nil {
		return nil
	}
	return side.Commas.New(entries...)
}
