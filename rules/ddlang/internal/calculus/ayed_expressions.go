package calculus

// This file has the course's rules for expressions and statements.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

func ayedConst(literals map[*derive.Form]*derive.Term) *derive.Rule {
	return revised(TCConst, derive.Say("The spelling of a literal gives its type: `2` is nat, `2.0` is real, `true` is bool, `'a'` is char and `\"ab\"` is string.",
		"La forma de un literal da su tipo: `2` es nat, `2.0` es real, `true` es bool, `'a'` es char y `\"ab\"` es string."),
		literalHasType(literals, derive.Say("a literal of that type", "un literal de ese tipo")))
}

func isOrderedInAyed(context *derive.Context, typ *derive.Term) bool {
	return IsOrdered(context, typ) || typ.Is(syntax.String) || typ.Is(syntax.TypeVar)
}

var ayedOrdered = &derive.Condition{
	Statement: Ordered.Statement,
	Needs:     derive.Say("an ordered type: a number, char, string, an enumeration or a type variable", "un tipo ordenado: un número, char, string, un enumerado o una variable de tipo"),
	Holds:     func(b *derive.Bindings) bool { return isOrderedInAyed(contextOf(b), b.Get(chi)) },
}

var (
	ayedInf = &derive.Rule{
		Name: TCInf.Name, Title: TCInf.Title, Conclusion: hasType(syntax.Infinity.New(), Nat),
		Explanation: derive.Say("Infinity is a nat, and so by TC-Sub it also serves as an int or a real.", "El infinito es nat, y por TC-Sub sirve también como int o como real."),
	}
	ayedArith = &derive.Rule{
		Name: TCArith.Name, Title: TCArith.Title, Conclusion: TCArith.Conclusion,
		Premises: operands(chi, derive.Say("numbers", "números")),
		Conditions: side.Conditions(operatorIn("+, -, *, /, %, ^", syntax.Plus, syntax.Minus, syntax.Times, syntax.Divide, syntax.Modulo, syntax.Power),
			side.OneOf(chi, "{nat, int, real}", numeric.Needs, syntax.Nat, syntax.Int, syntax.Real)),
		Explanation: derive.Say(
			"Two numbers of one type give that type, so a nat minus a nat is a nat. To mix types, TC-Sub first widens the narrower. `^` is a power.",
			"Dos números de un mismo tipo dan ese tipo, así que un nat menos un nat es nat. Para mezclar tipos, TC-Sub ensancha antes el más angosto. `^` es la potencia."),
	}
	ayedNeg = revised(TCNeg, derive.Say("The opposite of an int is an int, and that of a real is a real. A nat is first widened to int.",
		"El opuesto de un int es un int, y el de un real, un real. Un nat se ensancha antes a int."), numeric)
	ayedLogic = revised(TCLogic, derive.Say("`∧` and `∨` take two bools and give a bool. Between bools, `^` is taken for `∧`, with a warning.",
		"`∧` y `∨` toman dos bool y dan un bool. Entre dos bool, `^` se toma como `∧`, con una advertencia."),
		operatorIn("∧, ∨, ^", syntax.And, syntax.Or, syntax.Power))
	ayedOrd = revised(TCOrd, derive.Say("Both operands must have the same ordered type. A type variable counts as ordered, since the course sorts arrays of T.",
		"Los dos operandos tienen que ser del mismo tipo ordenado. Una variable de tipo cuenta como ordenada, porque en la materia se ordenan arreglos de T."),
		TCOrd.Conditions[0], ayedOrdered)
	ayedSub = &derive.Rule{
		Name: TCSub.Name, Title: TCSub.Title, Conversion: derive.Widening,
		Premises: side.Premises(hasType(expr, chi)),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} ⊂ {1}", chi, chiPrime),
			Needs:     derive.Say("a wider type, in the order nat, int, real", "un tipo más ancho, en el orden nat, int, real"),
			Holds: func(b *derive.Bindings) bool {
				from, to := b.Get(chi), b.Get(chiPrime)
				return from.Is(syntax.Nat) && to.Is(syntax.Int) || (from.Is(syntax.Nat) || from.Is(syntax.Int)) && to.Is(syntax.Real)
			},
			Routine: true,
		}),
		Conclusion: hasType(expr, chiPrime),
		Explanation: derive.Say(
			"A nat can be used as an int, and either as a real. That does not work inside pointers, arrays and data types, nor for a place that gets written to.",
			"Un nat se puede usar como int, y cualquiera de los dos como real. Eso no vale dentro de punteros, arreglos y tipos de datos, ni para un lugar en el que se escribe."),
	}
	tcIndexEach = &derive.Rule{
		Name: "TC-IndexEach", Title: derive.Say("An index in each pair of brackets", "Un índice en cada par de corchetes"),
		Premises: []derive.Premise{{Judgment: hasType(expr1, chi), Exact: &derive.Exactness{Needs: derive.Say("the element at its own type", "el elemento con su propio tipo")}}},
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} = join({1})", expr1, expr),
			Needs:     derive.Say("the same indices, with the last pairs of brackets made one", "los mismos índices, con los últimos pares de corchetes unidos en uno"),
			Holds: func(b *derive.Bindings) bool {
				e := b.Get(expr)
				for e.Is(syntax.Index) && e.Arg(0).Is(syntax.Index) {
					if e = syntax.Index.New(e.Arg(0).Arg(0), syntax.Commas.New(slices.Concat(e.Arg(0).Arg(1).Args(), e.Arg(1).Args())...)); derive.Fits(e, b.Get(expr1)) {
						return true
					}
				}
				return false
			},
			Routine: true,
		}),
		Conclusion:  hasType(expr, chi),
		Explanation: derive.Say("On an array with two ranges, `a[i][j]` is the same as `a[i, j]`.", "En un arreglo con dos rangos, `a[i][j]` es lo mismo que `a[i, j]`."),
	}
	tcNarrow = &derive.Rule{
		Name: "TC-Narrow", Title: derive.Say("An int as a nat", "Un int como nat"), Conversion: derive.Widening,
		Premises:   side.Premises(hasType(expr, Int)),
		Conclusion: hasType(expr, Nat),
		Explanation: derive.Say("An int may be used where a nat is needed, with a warning: only the programmer knows that it is not negative. A real never may.",
			"Un int se puede usar donde hace falta un nat, con una advertencia: solo quien programa sabe que no es negativo. Un real, nunca."),
	}
)

// The rules that only the course has.
var (
	TCGiven = &derive.Rule{
		Name:  "TC-Given",
		Title: derive.Say("Constants of the exercise", "Constantes del ejercicio"),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} ∈ π.given", constant),
			Needs:     derive.Say("the name of a constant, or one that a type declaration has as a bound", "el nombre de una constante, o uno que alguna declaración de tipo use como límite"),
			Holds:     func(b *derive.Bindings) bool { return Lookup(contextOf(b), Givens, b.Get(constant)) != nil },
			Routine:   true,
		}, TCEnum.Conditions[1]),
		Conclusion: hasType(constant, Nat),
		Explanation: derive.Say("An undeclared name in a bound of a type declaration, such as N, is taken as a nat that the exercise gives. Its first use gets a warning.",
			"Un nombre no declarado en un límite de una declaración de tipo, como N, se toma como un nat que da el ejercicio. Su primer uso recibe una advertencia."),
	}
	TCGetenv = &derive.Rule{
		Name:  "TC-Getenv",
		Title: derive.Say("Values from the environment", "Valores del entorno"),
		Conditions: side.Conditions(side.OneOf(chi, "{nat, int, real, bool, char, string}", derive.Say("a basic type", "un tipo básico"),
			syntax.Nat, syntax.Int, syntax.Real, syntax.Bool, syntax.Char, syntax.String)),
		Conclusion: hasType(syntax.Getenv.New(constant, chi), chi),
		Explanation: derive.Say("In the course's interpreter, tomos, a script reads a variable of the environment by its name, and says of which basic type it is.",
			"En tomos, el intérprete de la materia, un programa lee una variable de entorno por su nombre, e indica de qué tipo básico es."),
	}
	TCEqArray    = upToBounds(TCEq, derive.Say("Equality of arrays", "Igualdad de arreglos"))
	BAssignArray = upToBounds(BAssign, derive.Say("Assignment of arrays", "Asignación de arreglos"))
	BGuards      = &derive.Rule{
		Name:  "B-Guards",
		Title: derive.Say("Guarded conditionals", "If con guardas"),
		Premises: []derive.Premise{
			{Judgment: hasType(overN.At(expr), Bool), For: overN, Needs: derive.Say("guards of type bool", "guardas de tipo bool")},
			{Judgment: SequenceOK.New(pi, overN.At(stmt)), For: overN},
		},
		Conclusion: StmtOK.New(pi, syntax.Guarded.New(overN.Each(syntax.Guards, syntax.Guard.New(overN.At(expr), overN.At(stmt))))),
		Explanation: derive.Say("Each guard must be a bool, and each branch valid. `otherwise` is `true`. Whether the guards cover every case is not a matter of types.",
			"Cada guarda tiene que ser bool y cada rama, válida. `otherwise` es `true`. Que las guardas cubran todos los casos no es cuestión de tipos."),
	}
)

// upToBounds returns a variant of a rule, whose two premises' types need only agree. That is
// no equivalence, since it is not transitive, and so it cannot be among the U rules.
func upToBounds(rule *derive.Rule, title derive.Message) *derive.Rule {
	variant := revised(rule, derive.Say("Two bounds conflict only if both are constants. So where two types differ in other bounds alone, one can stand beside the other.",
		"Dos límites solo se contradicen si ambos son constantes. Por eso, si dos tipos solo difieren en otros límites, uno sirve junto al otro."),
		append(slices.Clone(rule.Conditions), &derive.Condition{
			Statement: derive.Formula("agree({0}, {1})", chi, chiPrime),
			Needs:     derive.Say("types that differ only in bounds which are not both constants", "tipos que solo difieran en límites que no sean ambos constantes"),
			Holds: func(b *derive.Bindings) bool {
				return !derive.Fits(b.Get(chi), b.Get(chiPrime)) && agree(contextOf(b), b.Get(chi), b.Get(chiPrime))
			},
		})...)
	variant.Name, variant.Title, variant.Premises = rule.Name+"Array", title, slices.Clone(rule.Premises)
	variant.Premises[1].Judgment = rule.Premises[1].Judgment.WithResult(chiPrime)
	return variant
}

// IsCollection reports whether a type is an abstract Set or List.
func IsCollection(context *derive.Context, typ *derive.Term) bool {
	name := typ.Arg(0)
	return typ.Is(syntax.Named) && len(typ.Arg(1).Args()) == 1 && (name.Text() == "Set" || name.Text() == "List") && lookupAs(context, Types, name, Abstract) != nil
}

var collection = syntax.Named.New(typeName, syntax.TypeArgs.New(chi))

var bForEach = &derive.Rule{
	Name: "B-ForEach", Title: derive.Say("Going through a set or a list", "Recorrer un conjunto o una lista"),
	Premises: []derive.Premise{{Judgment: hasType(expr, collection)}, loopBody},
	Conditions: side.Conditions(CounterKept, &derive.Condition{
		Statement: derive.Formula("{0} ∈ {Set, List}", typeName),
		Needs:     derive.Say("a set or a list", "un conjunto o una lista"),
		Holds:     func(b *derive.Bindings) bool { return IsCollection(contextOf(b), b.Get(collection)) },
		Routine:   true,
	}),
	Conclusion: BForIn.Conclusion,
	Explanation: derive.Say("The loop's variable takes each element in turn, as in the lectures on graphs. It exists only in the body, and cannot be assigned there.",
		"La variable del ciclo toma por turno cada elemento, como en las clases sobre grafos. Existe solo en el cuerpo, y ahí no se puede asignar."),
}

func hidingLoop(rule *derive.Rule) *derive.Rule {
	return revised(rule, derive.Say("{0} It may hide another variable of its name.", "{0} Puede ocultar a otra variable del mismo nombre.", rule.Explanation),
		slices.DeleteFunc(slices.Clone(rule.Conditions), func(c *derive.Condition) bool { return c == NewCounter })...)
}

func ayedCall(published *CallRule) *CallRule {
	call := newCallRule(published.Header, loosely, published.bare)
	call.Declared.Needs = derive.Say("a method of this kind that the program or the course declares", "un método de esta clase que declare el programa o la materia")
	call.Explanation = derive.Say("{0} Of several methods with one name, the first that fits is meant. Two bounds conflict only if both are constants.",
		"{0} Si hay varios métodos con el mismo nombre, vale el primero que sirve. Dos límites solo se contradicen si ambos son constantes.", published.Explanation)
	return call
}
