package calculus

// This file has the rules for the ranges of arrays, and for their bounds.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

var integerBound, boundName, fresh = derive.Var("n"), derive.Var("v"), derive.Var("Z")

// The side conditions that a bound or a range can fail.
var (
	IsIntegerBound = side.OneOf(integerBound, "⟨int⟩",
		derive.Say("an integer; any other bound is a character or a name", "un entero; cualquier otro límite es un carácter o un nombre"),
		syntax.IntLiteral)
	IsConstant = &derive.Condition{
		Statement: derive.Formula("{0} ∈ constants({1})", constant, chi),
		Needs:     derive.Say("a constant of a declared enumeration", "una constante de un enumerado declarado"),
		Holds: func(b *derive.Bindings) bool {
			enumeration := Lookup(contextOf(b), Constants, b.Get(constant))
			return enumeration != nil && derive.Fits(b.Get(chi), EnumType(contextOf(b), enumeration))
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			if enumeration := Lookup(contextOf(b), Constants, b.Get(constant)); enumeration != nil {
				return derive.Formula("{0} ∈ {{1}}", b.Get(constant), enumeration.Arg(1))
			}
			return derive.Formula("{0} ∈ π.enum", b.Get(constant))
		},
		Routine: true,
	}
	IsKnownBound = inContext(boundName, "π.bound",
		derive.Say("a bound variable that a parameter introduces", "un límite variable introducido por un parámetro"), BoundVar)
	NotEmpty = &derive.Condition{
		Statement: derive.Formula("{0} ≤ {1}", lower, upper),
		Needs:     derive.Say("a first bound that is not past the last", "un primer límite que no supere al último"),
		Holds: func(b *derive.Bindings) bool {
			order, ordered := CompareBounds(contextOf(b), b.Get(lower), b.Get(upper))
			if !ordered {
				return b.CannotTell()
			}
			return order <= 0
		},
	}
)

func (r *TypeRules) boundInt() *derive.Rule {
	return &derive.Rule{
		Name:       r.name("BoundInt"),
		Title:      derive.Say("Integer bounds", "Límites de Enteros"),
		Conditions: side.Conditions(IsIntegerBound),
		Conclusion: r.Judge(r.Bound, pi, integerBound, Int, pi),
		Explanation: derive.Say("An integer, which may be negative, is a bound of type int. Arithmetic is not allowed in a bound.",
			"Un entero, que puede ser negativo, es un límite de tipo int. En un límite no se admiten operaciones."),
	}
}

func (r *TypeRules) boundChar() *derive.Rule {
	return &derive.Rule{
		Name:       r.name("BoundChar"),
		Title:      derive.Say("Character bounds", "Límites de Caracteres"),
		Conditions: side.Conditions(side.OneOf(constant, "⟨char⟩", derive.Say("a character", "un carácter"), syntax.CharLiteral)),
		Conclusion: r.Judge(r.Bound, pi, constant, Char, pi),
		Explanation: derive.Say("A character is a bound of type char, so an array can be indexed by letters.",
			"Un carácter es un límite de tipo char, así que un arreglo se puede indexar con letras."),
	}
}

func (r *TypeRules) boundConst() *derive.Rule {
	return &derive.Rule{
		Name:       r.name("BoundConst"),
		Title:      derive.Say("Constant bounds", "Límites de Constantes"),
		Conditions: side.Conditions(IsConstant),
		Conclusion: r.Judge(r.Bound, pi, constant, chi, pi),
		Explanation: derive.Say(
			"A constant of an enumeration is a bound of that enumeration's type. In a type declaration, no other name can be a bound.",
			"Una constante de un enumerado es un límite del tipo de ese enumerado. En una declaración de tipo, ningún otro nombre puede ser un límite."),
	}
}

// rangeRule returns a rule whose two bounds have the same type.
func (r *TypeRules) rangeRule(name string, title, explanation derive.Message, demands ...*derive.Condition) *derive.Rule {
	return &derive.Rule{
		Name:  name,
		Title: title,
		Premises: []derive.Premise{
			{Judgment: r.Judge(r.Bound, pi, lower, chi, pi1)},
			{
				Judgment: r.Judge(r.Bound, r.threaded(pi1), upper, chi, pi2),
				Needs:    derive.Say("the same type χ for both bounds", "el mismo tipo χ en los dos límites"),
			},
		},
		Conditions:  demands,
		Conclusion:  r.Judge(r.Range, pi, syntax.Range.New(lower, upper), TypedRange.New(chi, lower, upper), pi2),
		Explanation: explanation,
	}
}

func hasVariableBound(b *derive.Bindings) bool {
	return IsBoundVariable(contextOf(b), b.Get(lower)) || IsBoundVariable(contextOf(b), b.Get(upper))
}

var (
	bothConstant = &derive.Condition{
		Statement: derive.Formula("{0}, {1} ∉ ⟨bname⟩", lower, upper),
		Needs:     derive.Say("two constant bounds", "dos límites constantes"),
		Holds:     func(b *derive.Bindings) bool { return !hasVariableBound(b) },
		Routine:   true,
	}
	oneVariable = &derive.Condition{
		Statement: derive.Formula("{0} ∈ ⟨bname⟩ ∨ {1} ∈ ⟨bname⟩", lower, upper),
		Needs:     derive.Say("a bound that is a variable", "algún límite variable"),
		Holds:     hasVariableBound,
		Routine:   true,
	}
)

func (r *TypeRules) rangeFixed() *derive.Rule {
	explanation := derive.Say(
		"Two constant bounds must have the same type, which becomes the type of the indices. The range may not be empty.",
		"Dos límites constantes tienen que ser del mismo tipo, que pasa a ser el de los índices. El rango no puede ser vacío.")
	if r.Family == "DT" {
		return r.rangeRule("DT-Range", derive.Say("Ranges", "Rangos"), explanation, NotEmpty)
	}
	return r.rangeRule(r.name("RangeFixed"), derive.Say("Fixed ranges", "Rangos Fijos"), explanation, bothConstant, NotEmpty)
}

// The rules for bound variables.
var (
	MBoundKnown = &derive.Rule{
		Name:       "M-BoundKnown",
		Title:      derive.Say("Known bound variables", "Límites de Variables Conocidas"),
		Conditions: side.Conditions(IsKnownBound),
		Conclusion: InHeaders.Bound.New(pi, boundName, chi, pi),
		Explanation: derive.Say(
			"A bound variable that the header has already used keeps the type inferred for it so far. Arrays that share it must agree on it in every call.",
			"Un límite variable que el prototipo ya usó conserva el tipo inferido hasta ahora. Los arreglos que lo comparten tienen que coincidir en él en cada llamada."),
	}
	MBoundFresh = &derive.Rule{
		Name:  "M-BoundFresh",
		Title: derive.Say("New bound variables", "Límites de Variables Desconocidas"),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} ∉ π", boundName),
			Needs:     derive.Say("a name that is not yet a bound or a constant", "un nombre que todavía no sea un límite ni una constante"),
			Holds: func(b *derive.Bindings) bool {
				return IsBoundVariable(contextOf(b), b.Get(boundName)) && Lookup(contextOf(b), Variables, b.Get(boundName)) == nil
			},
			Routine: true,
		}, isFresh(pi)),
		Conclusion: InHeaders.Bound.New(pi, boundName, fresh, derive.Extended(pi, BoundVar.New(boundName, fresh))),
		Explanation: derive.Say(
			"A new name in a parameter's range declares a bound variable, whose value each call supplies. Its type is a fresh variable Z until the range says more.",
			"Un nombre nuevo en el rango de un parámetro declara un límite variable, cuyo valor aporta cada llamada. Su tipo es una variable fresca Z hasta que el rango diga algo más."),
	}
	BBoundVar = &derive.Rule{
		Name:       "B-BoundVar",
		Title:      derive.Say("Bound variables", "Límites de Variables"),
		Conditions: side.Conditions(IsKnownBound),
		Conclusion: InBodies.Bound.New(pi, boundName, chi),
		Explanation: derive.Say(
			"A local array or a function's result may use the bound variables of the parameters, and no other variable.",
			"Un arreglo local o el retorno de una función pueden usar los límites variables de los parámetros, y ninguna otra variable."),
	}
)

// The rules for ranges with a bound variable.
var (
	MRangeInferred = InHeaders.rangeRule("M-RangeInferred", derive.Say("Ranges with inferred bounds", "Rangos con Límites Inferidos"),
		derive.Say("When the types of both bounds are already settled, they must be the same. So one bound variable cannot serve for numbers and for letters.",
			"Cuando los tipos de los dos límites ya están determinados, tienen que coincidir. Por eso un mismo límite variable no sirve para números y para letras."),
		oneVariable)
	BRangeVar = InBodies.rangeRule("B-RangeVar", derive.Say("Variable ranges", "Rangos Variables"),
		derive.Say("After the parameters nothing more is inferred: both bounds must already have the same type.",
			"Después de los parámetros ya no se infiere nada: los dos límites ya tienen que ser del mismo tipo."),
		oneVariable)
	MRangeOne = inferringRange("M-RangeOne", derive.Say("Ranges with one inferred bound", "Rangos con un Límite Inferido"), chi,
		derive.Say("If only one bound has a known type, the other takes that type, and so does every bound that is tied to it. In `1..n`, n is an int.",
			"Si solo un límite tiene tipo conocido, el otro toma ese tipo, igual que todos los límites ligados a él. En `1..n`, n es int."),
		&derive.Condition{
			Statement: derive.Formula("{{0}, {1}} = {{2}, {3}}", chi1, chi2, fresh, chi),
			Needs:     derive.Say("one bound of a known type χ, and one of a variable type", "un límite de tipo conocido χ y otro de tipo variable"),
			Holds: func(b *derive.Bindings) bool {
				open, known := b.Get(chi1), b.Get(chi2)
				if known.Is(IndexVar) {
					open, known = known, open
				}
				return open.Is(IndexVar) && !known.Is(IndexVar) && derive.Fits(known, b.Get(chi))
			},
			Evidence: func(b *derive.Bindings) *derive.Term {
				return derive.Formula("{0} ∈ {{1}, {2}}", b.Get(chi), b.Get(chi1), b.Get(chi2))
			},
			Routine: true,
		})
	MRangeFresh = inferringRange("M-RangeFresh", derive.Say("Ranges with no inferred bound", "Rangos sin Límites Inferidos"), fresh,
		derive.Say("If neither bound has a known type, both get one fresh type Z. The body can count from one to the other, but cannot assume that they are numbers.",
			"Si ningún límite tiene tipo conocido, los dos reciben un mismo tipo fresco Z. El cuerpo puede contar de uno al otro, pero no puede suponer que son números."),
		&derive.Condition{
			Statement: derive.Formula("{0} ≠ {1} ∧ {0}, {1} ∈ ⟨typevar⟩", chi1, chi2),
			Needs:     derive.Say("two different type variables", "dos variables de tipo distintas"),
			Holds: func(b *derive.Bindings) bool {
				return b.Get(chi1).Is(IndexVar) && b.Get(chi2).Is(IndexVar) && !derive.Fits(b.Get(chi1), b.Get(chi2))
			},
			Routine: true,
		}, isFresh(pi2))
)

func isFresh(context *derive.Term) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("fresh({0})", fresh),
		Needs:     derive.Say("a type variable that no bound has yet", "una variable de tipo que ningún límite tenga todavía"),
		Holds: func(b *derive.Bindings) bool {
			taken := func(bound *derive.Term) bool { return hasIndexVar(bound, b.Get(fresh)) }
			return b.Get(fresh).Is(IndexVar) && !slices.ContainsFunc(NameSpace(b.Get(context).Context()), taken)
		},
		Routine: true,
	}
}

// inferringRange returns a rule that gives the type index to the bounds whose types are variables.
func inferringRange(name string, title derive.Message, index *derive.Term, explanation derive.Message, demands ...*derive.Condition) *derive.Rule {
	retyped := func(b *derive.Bindings) []*derive.Term {
		return RetypedBounds(b.Get(pi2).Context(), b.Get(index), b.Get(chi1), b.Get(chi2))
	}
	update := side.Yields(derive.Formula("{0} = {1}[{2}, {3} := {4}]", piAfter, pi2, chi1, chi2, index), pi2, piAfter,
		derive.Say("the index type for every bound that had χ₁ or χ₂ as a variable type", "el tipo del índice en cada límite que tenía χ₁ o χ₂ como tipo variable"),
		func(context *derive.Context, b *derive.Bindings) *derive.Context {
			return context.Extend(retyped(b)...)
		})
	update.Routine = false
	update.Evidence = func(b *derive.Bindings) *derive.Term { return syntax.Commas.New(retyped(b)...) }
	return &derive.Rule{
		Name:        name,
		Title:       title,
		Premises:    side.Premises(InHeaders.Bound.New(pi, lower, chi1, pi1), InHeaders.Bound.New(pi1, upper, chi2, pi2)),
		Conditions:  append(demands, update),
		Conclusion:  InHeaders.Range.New(pi, syntax.Range.New(lower, upper), TypedRange.New(index, lower, upper), piAfter),
		Explanation: explanation,
	}
}

// RetypedBounds returns new entries, of the type index, for the bounds whose type is a
// variable among old.
func RetypedBounds(context *derive.Context, index *derive.Term, old ...*derive.Term) []*derive.Term {
	var entries []*derive.Term
	for _, bound := range NameSpace(context) {
		if slices.ContainsFunc(old, func(typ *derive.Term) bool { return hasIndexVar(bound, typ) }) {
			entries = append(entries, BoundVar.New(bound.Arg(0), index).At(bound.Span()))
		}
	}
	return entries
}

func hasIndexVar(bound, typ *derive.Term) bool {
	return typ.Is(IndexVar) && bound.Arg(1).Is(IndexVar) && derive.Fits(bound.Arg(1), typ)
}
