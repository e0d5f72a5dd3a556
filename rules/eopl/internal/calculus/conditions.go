package calculus

// This file has the side conditions.

import (
	"derivo/derive"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/side"
)

// The side conditions that a program can fail.
var (
	Declared = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, name, typ),
		Needs:     derive.Say("a variable that is bound here", "una variable que esté ligada aquí"),
		Holds: func(b *derive.Bindings) bool {
			entry := Lookup(b.Get(gamma).Context(), b.Get(name))
			return b.Get(name).Is(syntax.Name) && entry != nil && derive.Fits(entry.Arg(1), b.Get(typ))
		},
		Routine: true,
	}
	PrimitiveHasType = &derive.Condition{
		Statement: derive.Formula("{0} : {1}", operator, procType(typ)),
		Needs:     derive.Say("just the operands that the primitive takes", "justo los operandos que lleva la primitiva"),
		Holds: func(b *derive.Bindings) bool {
			return derive.Fits(PrimitiveType(b.Get(operator)), b.Get(procType(typ)))
		},
		Routine: true,
	}
)

// annotated returns the condition that each annotation is its type or the hole. The evidence
// names the variable that each hole became.
func annotated(statement *derive.Term, cases func(*derive.Bindings) (names, annotations, types []*derive.Term)) *derive.Condition {
	return &derive.Condition{
		Statement: statement,
		Needs:     derive.Say("the type that is written, or any type for `?`", "el tipo que está escrito, o cualquiera si es `?`"),
		Holds: func(b *derive.Bindings) bool {
			_, annotations, types := cases(b)
			for i, annotation := range annotations {
				if !annotation.Is(syntax.Hole) && !derive.Fits(annotation, types[i]) {
					return false
				}
			}
			return true
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			var holes []*derive.Term
			names, annotations, types := cases(b)
			for i, annotation := range annotations {
				if annotation.Is(syntax.Hole) {
					holes = append(holes, Variable.New(names[i], equation.Found(types[i])))
				}
			}
			if holes == nil {
				return nil
			}
			return side.Commas.New(holes...)
		},
	}
}

var (
	parametersAnnotated = annotated(derive.Formula("{0} ∈ {{1}, ?}", overN.At(annotation), overN.At(typ)),
		func(b *derive.Bindings) (names, annotations, types []*derive.Term) {
			return b.All(overN, overN.At(name)), b.All(overN, overN.At(annotation)), b.All(overN, overN.At(typ))
		})
	resultAnnotated = annotated(derive.Formula("{0} ∈ {{1}, ?}", annotation, typ),
		func(b *derive.Bindings) (names, annotations, types []*derive.Term) {
			return []*derive.Term{derive.Formula("{0}(…)", b.Get(operator))}, []*derive.Term{b.Get(annotation)}, []*derive.Term{b.Get(typ)}
		})
)
