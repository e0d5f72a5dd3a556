// Package equation is unification as rules, for the languages that infer types.
//
// The sides of an equation are final types, in which what was still a variable when the
// equation came up is shown as that variable. So the two sides of one that holds are the
// same term, and the rules only account for how they came to be.
package equation

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/side"
)

// Family describes the rules of this package.
var Family = derive.FamilyTitle{Family: "U", Title: derive.Say("Unification", "Unificación")}

// The judgment, and the form of a type variable that inference made.
var (
	Judgment = derive.NewEquation("{0} ≐ {1}")
	Variable = derive.NewTypeVariableForm(derive.Name)
)

// Rules are the rules for one language's equations.
type Rules struct {
	Same, Left, Right *derive.Rule
	// Split returns the rule that takes two types apart, with the parts of each, or nil.
	Split func(a, b *derive.Term) (rule *derive.Rule, partsA, partsB []*derive.Term)
}

// NewRules returns the rules that any language has, with its own letter for a type.
func NewRules(letter string) *Rules {
	variable, typ, other := derive.Var("α"), derive.Var(letter), derive.Var(letter+"′")
	return &Rules{
		Same: &derive.Rule{
			Name:       "U-Same",
			Title:      derive.Say("Equal types", "Tipos iguales"),
			Conclusion: Judgment.New(typ, other),
			Conditions: side.Conditions(&derive.Condition{
				Statement: derive.Formula("{0} = {1}", typ, other),
				Needs:     derive.Say("the same type on both sides", "el mismo tipo a ambos lados"),
				Holds:     func(b *derive.Bindings) bool { return derive.Fits(b.Get(typ), b.Get(other)) },
				Routine:   true,
			}),
			Explanation: derive.Say(
				"Two types that are the same need nothing solved. Two that are built differently clash, and no choice of variables can help.",
				"Entre dos tipos iguales no hay nada que resolver. Dos que se construyen de distinta forma chocan, y ninguna elección de variables lo remedia."),
		},
		Left:  solving("U-Left", derive.Say("A variable on the left", "Una variable a la izquierda"), Judgment.New(variable, typ), variable, typ),
		Right: solving("U-Right", derive.Say("A variable on the right", "Una variable a la derecha"), Judgment.New(typ, variable), variable, typ),
	}
}

func solving(name string, title derive.Message, conclusion, variable, typ *derive.Term) *derive.Rule {
	solvable := func(b *derive.Bindings) bool {
		open, isShown := b.Get(variable).Variable()
		return isShown && !showsVariable(b.Get(typ), open) && derive.Fits(b.Get(variable), b.Get(typ))
	}
	return &derive.Rule{
		Name: name, Title: title, Conclusion: conclusion, Solves: variable,
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} ∉ FV({1})", variable, typ),
			Needs:     derive.Say("a type that does not contain the variable (the occurs check)", "un tipo que no contenga la variable (control de ocurrencia)"),
			Holds:     solvable,
			Evidence: func(b *derive.Bindings) *derive.Term {
				if !solvable(b) {
					return nil
				}
				return derive.Formula("{0} ↦ {1}", b.Get(variable), b.Get(typ))
			},
		}),
		Explanation: derive.Say(
			"The variable is solved: from here on it stands for the other side, everywhere. That side may not contain it, since no finite type is a part of itself.",
			"La variable queda resuelta: de aquí en adelante representa al otro lado, en todas partes. Ese lado no puede contenerla, porque ningún tipo finito es parte de sí mismo."),
	}
}

func showsVariable(t, variable *derive.Term) bool {
	if open, isShown := t.Variable(); isShown {
		return open == variable
	}
	return slices.ContainsFunc(t.Args(), func(part *derive.Term) bool { return showsVariable(part, variable) })
}

// Splitting returns the rule that equates two types of one form part by part.
func Splitting(name string, title derive.Message, conclusion *derive.Term, premises []derive.Premise) *derive.Rule {
	return &derive.Rule{
		Name: name, Title: title, Conclusion: conclusion, Premises: premises,
		Explanation: derive.Say(
			"Two types of this form are made equal part by part, from left to right. What one part solves holds for the next.",
			"Dos tipos de esta forma se igualan parte por parte, de izquierda a derecha. Lo que resuelve una parte vale para la siguiente."),
	}
}

// Found shows which variable a type started as, if it was one: "tvar1 = int".
func Found(typ *derive.Term) *derive.Term {
	if variable, _ := typ.Variable(); variable != nil {
		return derive.Formula("{0} = {1}", variable, typ)
	}
	return typ
}

// Variables returns the type variables in a type, each once, in order of appearance.
func Variables(typ *derive.Term) []*derive.Term {
	var variables []*derive.Term
	seen := map[string]bool{}
	typ.Walk(func(t *derive.Term) bool {
		if t.Is(Variable) && !seen[t.Text()] {
			variables, seen[t.Text()] = append(variables, t), true
		}
		return true
	})
	return variables
}

// Substitute replaces those atoms of a form that have a value.
func Substitute(typ *derive.Term, form *derive.Form, values map[string]*derive.Term) *derive.Term {
	if value := values[typ.Text()]; value != nil && typ.Is(form) {
		return value
	}
	return typ.Map(func(part *derive.Term) *derive.Term { return Substitute(part, form, values) })
}
