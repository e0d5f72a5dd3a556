package calculus

// This file has the rules for written types. The paper gives them three times, with small
// differences: for type declarations (DT), for method headers (M) and for bodies (B).

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// TypeRules are the judgments and the common rules of one of the three settings. Each has
// judgments of its own, so that a proof cannot borrow a laxer rule from another.
type TypeRules struct {
	Family             derive.Family
	extends            bool // whether reading a type can add to π
	Type, Range, Bound *derive.Form

	Basic, Pointer, Array, TypeVar, Named       *derive.Rule
	BoundInt, BoundChar, BoundConst, RangeFixed *derive.Rule

	Declared, Arity *derive.Condition // of Named
}

// The three settings.
var (
	InDeclarations = newTypeRules("DT", false).withTypeVar(nil, derive.Say(
		"In a type declaration, a type variable is a valid type. DT-Syn, DT-Tuple or DT-Rec then checks that it is one of the declaration's parameters.",
		"En una declaración de tipo, una variable de tipo es un tipo válido. Luego DT-Syn, DT-Tuple o DT-Rec comprueba que sea uno de los parámetros de la declaración."))
	InHeaders = newTypeRules("M", true).withTypeVar(nil, derive.Say(
		"A type variable in a parameter makes the method polymorphic: each call picks a type for it. It is added to π, so that the result and the body may mention it.",
		"Una variable de tipo en un parámetro hace polimórfico al método: cada llamada elige un tipo para ella. Se agrega a π para que el retorno y el cuerpo puedan nombrarla."))
	InBodies = newTypeRules("B", false).withTypeVar(TypeVarIntroduced, derive.Say(
		"A local variable or a function's result may only use type variables that the parameters introduce. Otherwise no call could tell which type is meant.",
		"Una variable local o el retorno de una función solo pueden usar variables de tipo introducidas por los parámetros. Si no, ninguna llamada podría determinar de qué tipo se trata."))
)

// TypeVarIntroduced is the demand of B-TypeVar.
var TypeVarIntroduced = &derive.Condition{
	Statement: derive.Formula("{0} ∈ π.typevar", typeParam),
	Needs:     derive.Say("a type variable that a parameter introduces", "una variable de tipo introducida por un parámetro"),
	Holds:     func(b *derive.Bindings) bool { return Lookup(contextOf(b), TypeVars, b.Get(typeParam)) != nil },
}

func newTypeRules(family derive.Family, extends bool) *TypeRules {
	roles := []derive.Role{derive.Given, derive.Subject, derive.Result}
	if extends {
		roles = append(roles, derive.Output)
	}
	r := &TypeRules{
		Family:  family,
		extends: extends,
		Type:    derive.NewJudgment(derive.Expression, "{0} ⊢_t {1} : {2}", roles...),
		Range:   derive.NewJudgment(derive.Expression, "{0} ⊢_r {1} : {2}", roles...),
		Bound:   derive.NewJudgment(derive.Expression, "{0} ⊢_b {1} : {2}", roles...),
	}
	r.Basic, r.Pointer, r.Array, r.Named = r.basic(), r.pointer(), r.array(), r.named()
	r.BoundInt, r.BoundChar, r.BoundConst, r.RangeFixed = r.boundInt(), r.boundChar(), r.boundConst(), r.rangeFixed()
	return r
}

// Judge returns a judgment of this setting. The context after counts only in headers.
func (r *TypeRules) Judge(form *derive.Form, before, subject, result, after *derive.Term) *derive.Term {
	if r.extends {
		return form.New(before, subject, result, after)
	}
	return form.New(before, subject, result)
}

// threaded returns the metavariable for a step of π's threading, which outside headers is π.
func (r *TypeRules) threaded(context *derive.Term) *derive.Term {
	if r.extends {
		return context
	}
	return pi
}

func (r *TypeRules) name(rule string) string { return string(r.Family) + "-" + rule }

func (r *TypeRules) basic() *derive.Rule {
	return &derive.Rule{
		Name:  r.name("Basic"),
		Title: derive.Say("Basic types", "Básicos"),
		Conditions: side.Conditions(side.OneOf(theta, "{int, real, bool, char}", derive.Say("a basic type", "un tipo básico"),
			syntax.Int, syntax.Real, syntax.Bool, syntax.Char)),
		Conclusion: r.Judge(r.Type, pi, theta, theta, pi),
		Explanation: derive.Say("The four basic types need no declaration, and each stands for itself.",
			"Los cuatro tipos básicos no necesitan declaración, y cada uno se representa a sí mismo."),
	}
}

func (r *TypeRules) pointer() *derive.Rule {
	return &derive.Rule{
		Name:       r.name("Pointer"),
		Title:      derive.Say("Pointers", "Punteros"),
		Premises:   side.Premises(r.Judge(r.Type, pi, theta, chi, piAfter)),
		Conclusion: r.Judge(r.Type, pi, syntax.Pointer.New(theta), syntax.Pointer.New(chi), piAfter),
		Explanation: derive.Say("A pointer type is valid if the type that it points to is.",
			"Un tipo puntero es válido si lo es el tipo al que apunta."),
	}
}

// each returns the premise that reads a list of phrases from left to right.
func (r *TypeRules) each(over *derive.Range, form *derive.Form, subject, result *derive.Term) derive.Premise {
	return derive.Premise{
		Judgment: r.Judge(form, r.threaded(over.Before(pi)), over.At(subject), over.At(result), over.At(pi)),
		For:      over,
	}
}

func (r *TypeRules) array() *derive.Rule {
	written := derive.Var("r")
	return &derive.Rule{
		Name:  r.name("Array"),
		Title: derive.Say("Arrays", "Arreglos"),
		Premises: []derive.Premise{
			r.each(overN, r.Range, written, rho),
			{Judgment: r.Judge(r.Type, r.threaded(overN.End(pi)), theta, chi, piAfter)},
		},
		Conclusion: r.Judge(r.Type, r.threaded(overN.Start(pi)), syntax.Array.New(commas(overN, overN.At(written)), theta),
			syntax.Array.New(commas(overN, overN.At(rho)), chi), piAfter),
		Explanation: derive.Say(
			"An array type is valid if its ranges and its element type are. Each range gains the type of its indices, so `1..9` becomes `int ↦ 1..9`.",
			"Un tipo arreglo es válido si lo son sus rangos y el tipo de sus elementos. A cada rango se le anota el tipo de sus índices: `1..9` pasa a ser `int ↦ 1..9`."),
	}
}

func (r *TypeRules) withTypeVar(demand *derive.Condition, explanation derive.Message) *TypeRules {
	r.TypeVar = &derive.Rule{
		Name:  r.name("TypeVar"),
		Title: derive.Say("Type variables", "Variables de Tipo"),
		Conditions: side.Conditions(side.OneOf(typeParam, "⟨typevar⟩", derive.Say("a type variable", "una variable de tipo"),
			syntax.TypeVar)),
		Conclusion:  r.Judge(r.Type, pi, typeParam, typeParam, derive.Extended(pi, typeParam)),
		Explanation: explanation,
	}
	if demand != nil {
		r.TypeVar.Conditions = append(r.TypeVar.Conditions, demand)
	}
	return r
}

func namedPattern(over *derive.Range, argument *derive.Term) *derive.Term {
	return syntax.Named.New(typeName, over.Each(syntax.TypeArgs, over.At(argument)))
}

func (r *TypeRules) named() *derive.Rule {
	context, arguments := r.threaded(overN.Start(pi)), commas(overN, overN.At(theta))
	declaration := func(b *derive.Bindings) *derive.Term { return Lookup(b.Get(context).Context(), Types, b.Get(typeName)) }
	r.Declared = &derive.Condition{
		Statement: derive.Formula("{0} ∈ π.type", typeName),
		Needs:     derive.Say("a type that is already declared", "un tipo que ya esté declarado"),
		Holds:     func(b *derive.Bindings) bool { return declaration(b) != nil },
		Routine:   true,
	}
	r.Arity = arity(typeName, arguments, declaration, TypeParameters,
		derive.Say("one type argument for each parameter", "un argumento de tipo por cada parámetro"))
	return &derive.Rule{
		Name:       r.name("Named"),
		Title:      derive.Say("Declared types", "Tipos Definidos"),
		Premises:   []derive.Premise{r.each(overN, r.Type, theta, chi)},
		Conditions: side.Conditions(r.Declared, r.Arity),
		Conclusion: r.Judge(r.Type, context, namedPattern(overN, theta), namedPattern(overN, chi), overN.End(pi)),
		Explanation: derive.Say(
			"A type name must have been declared earlier, and takes one valid type for each parameter of its declaration. An enumeration takes none.",
			"Un nombre de tipo tiene que estar declarado antes, y recibe un tipo válido por cada parámetro de su declaración. Un enumerado no recibe ninguno."),
	}
}
