package calculus

// This file has the rules for expressions, except calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

var (
	operator  = derive.Var("⊕")
	operation = syntax.Binary.New(expr1, operator, expr2)
	tupleType = namedPattern(overL, chi)

	needsNumbers  = derive.Say("numbers: all int, or all real", "números: todos int o todos real")
	needsBools    = derive.Say("operands of type bool", "operandos de tipo bool")
	needsSameType = derive.Say("the same type χ for both operands", "el mismo tipo χ en los dos operandos")
	numeric       = side.OneOf(chi, "{int, real}", derive.Say("a numeric type", "un tipo numérico"), syntax.Int, syntax.Real)
)

// AnyTuple is the type that TC-Field needs.
var AnyTuple = tupleType

// The side conditions that an expression can fail.
var (
	LiteralHasType   = literalHasType(publishedLiterals, derive.Say("a literal of type int, real, bool or char", "un literal de tipo int, real, bool o char"))
	VariableDeclared = inContext(variable, "π.var", derive.Say("a declared variable", "una variable declarada"), Local, BoundVar, LoopVar)
	HasField         = &derive.Condition{
		Statement: derive.Formula("({0} : {1}) ∈ fields({2})", fieldName, chi, tupleType),
		Needs:     derive.Say("a field that the tuple declares", "un campo que la tupla declare"),
		Holds: func(b *derive.Bindings) bool {
			typ := FieldType(contextOf(b), b.Get(tupleType), b.Get(fieldName))
			return typ != nil && derive.Fits(typ, b.Get(chi))
		},
	}
	IsArithmetic = operatorIn("+, -, *, /, %", syntax.Plus, syntax.Minus, syntax.Times, syntax.Divide, syntax.Modulo)
	Ordered      = &derive.Condition{
		Statement: derive.Formula("ordered({0})", chi),
		Needs:     derive.Say("an ordered type: int, real, char or an enumeration", "un tipo ordenado: int, real, char o un enumerado"),
		Holds:     func(b *derive.Bindings) bool { return IsOrdered(contextOf(b), b.Get(chi)) },
	}
)

var publishedLiterals = map[*derive.Form]*derive.Term{syntax.IntLiteral: Int, syntax.RealLiteral: Real, syntax.BoolLiteral: Bool, syntax.CharLiteral: Char}

func literalHasType(types map[*derive.Form]*derive.Term, needs derive.Message) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("{0} ∈ ⟨{1}⟩", constant, chi),
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			typ := types[b.Get(constant).Form()]
			return typ != nil && derive.Fits(typ, b.Get(chi))
		},
		Routine: true,
	}
}

func operatorIn(spellings string, forms ...*derive.Form) *derive.Condition {
	return side.OneOf(operator, "{"+spellings+"}",
		derive.Say("one of the operators {0}", "uno de los operadores {0}", derive.Verbatim(spellings)), forms...)
}

func operands(typ *derive.Term, needs derive.Message) []derive.Premise {
	return []derive.Premise{{Judgment: hasType(expr1, typ), Needs: needs}, {Judgment: hasType(expr2, typ), Needs: needs}}
}

// The rules for constants and variables.
var (
	TCConst = &derive.Rule{
		Name:       "TC-Const",
		Title:      derive.Say("Literals", "Valores Constantes"),
		Conditions: side.Conditions(LiteralHasType),
		Conclusion: hasType(constant, chi),
		Explanation: derive.Say("The spelling of a literal gives its type: `2` is int, `2.0` is real, `true` is bool and `'a'` is char.",
			"La forma de un literal da su tipo: `2` es int, `2.0` es real, `true` es bool y `'a'` es char."),
	}
	TCEnum = &derive.Rule{
		Name:  "TC-Enum",
		Title: derive.Say("Enumeration constants", "Constantes Enumeradas"),
		Conditions: side.Conditions(IsConstant, absent(constant, Variables, "NameSpace",
			derive.Say("a name that no variable hides", "un nombre que ninguna variable oculte"))),
		Conclusion: hasType(constant, chi),
		Explanation: derive.Say("A constant has the type of the enumeration that lists it, unless a variable of the same name hides it.",
			"Una constante tiene el tipo del enumerado que la lista, salvo que la oculte una variable del mismo nombre."),
	}
	TCInf = &derive.Rule{
		Name:       "TC-Inf",
		Title:      derive.Say("Infinity", "Infinito"),
		Conclusion: hasType(syntax.Infinity.New(), Int),
		Explanation: derive.Say("`inf` is an int. Like any other, it can be widened where a real is needed.",
			"`inf` es un int. Como cualquier otro, se puede ensanchar donde haga falta un real."),
	}
	TCNull = &derive.Rule{
		Name:       "TC-Null",
		Title:      derive.Say("The null pointer", "Puntero Nulo"),
		Conclusion: hasType(syntax.Null.New(), syntax.Pointer.New(chi)),
		Explanation: derive.Say("`null` points to nothing, so it takes whichever pointer type its surroundings need.",
			"`null` no apunta a nada, así que toma el tipo de puntero que haga falta donde aparece."),
	}
	TCVar = &derive.Rule{
		Name:       "TC-Var",
		Title:      derive.Say("Declared variables", "Variables Declaradas"),
		Conditions: side.Conditions(VariableDeclared),
		Conclusion: hasType(variable, chi),
		Explanation: derive.Say("A local variable, a bound variable or the variable of an enclosing `for` has the type that π records for it.",
			"Una variable local, un límite variable o la variable de un `for` que la encierra tienen el tipo que π registra para ellos."),
	}
	TCFunVar = &derive.Rule{
		Name:  "TC-FunVar",
		Title: derive.Say("Variables of a function", "Variables de Función"),
		Conditions: side.Conditions(inContext(variable, "Arguments ∪ Result",
			derive.Say("an argument or the result of this function", "un argumento o el retorno de esta función"), syntax.Argument, syntax.Result)),
		Conclusion: hasType(variable, chi),
		Explanation: derive.Say("In the body of a function, its arguments and its result have the types that its header gives them.",
			"En el cuerpo de una función, sus argumentos y su retorno tienen los tipos que les da su prototipo."),
	}
	TCProcVar = &derive.Rule{
		Name:  "TC-ProcVar",
		Title: derive.Say("Variables of a procedure", "Variables de Procedimiento"),
		Conditions: side.Conditions(inContext(variable, "Inputs ∪ Outputs ∪ InOuts",
			derive.Say("a parameter of this procedure", "un parámetro de este procedimiento"), syntax.Parameter)),
		Conclusion: hasType(variable, chi),
		Explanation: derive.Say("In the body of a procedure, its parameters have the types that its header gives them. Their modes are a matter for φ.",
			"En el cuerpo de un procedimiento, sus parámetros tienen los tipos que les da su prototipo. De sus modos se ocupa φ."),
	}
)

// The rules for the parts of a variable.
var (
	TCDeref = &derive.Rule{
		Name:       "TC-Deref",
		Title:      derive.Say("Following a pointer", "Acceso a Puntero"),
		Premises:   []derive.Premise{pointerPlace},
		Conclusion: hasType(syntax.Deref.New(place), chi),
		Explanation: derive.Say("`#p`, also written `*p`, is what the pointer p points to. Whether p is null is not a matter of types.",
			"`#p`, que también se escribe `*p`, es aquello a lo que apunta el puntero p. Que p sea nulo o no, no es cuestión de tipos."),
	}
	TCField = &derive.Rule{
		Name:       "TC-Field",
		Title:      derive.Say("Fields of a tuple", "Acceso a Tuplas"),
		Premises:   []derive.Premise{{Judgment: hasType(place, tupleType), Needs: derive.Say("a tuple", "una tupla")}},
		Conditions: side.Conditions(HasField),
		Conclusion: hasType(syntax.Field.New(place, fieldName), chi),
		Explanation: derive.Say(
			"A field has the type that its tuple declares, with the tuple's type arguments put in for the parameters. `p->f` is short for `(#p).f`.",
			"Un campo tiene el tipo que declara su tupla, con los argumentos de tipo de la tupla en lugar de los parámetros. `p->f` abrevia `(#p).f`."),
	}
	TCIndex = &derive.Rule{
		Name:  "TC-Index",
		Title: derive.Say("Elements of an array", "Acceso a Arreglos"),
		Premises: []derive.Premise{
			{
				Judgment: hasType(place, syntax.Array.New(
					commas(overN, TypedRange.New(overN.At(chi), overN.At(derive.Var("b")), overN.At(derive.Var("b′")))), chi)),
				Needs: derive.Say("an array with one range for each index", "un arreglo con un rango por cada índice"),
			},
			{Judgment: hasType(overN.At(expr), overN.At(chi)), For: overN, Needs: derive.Say("each index at the type of its range", "cada índice con el tipo de su rango")},
		},
		Conclusion: hasType(syntax.Index.New(place, commas(overN, overN.At(expr))), chi),
		Explanation: derive.Say(
			"An array takes one index for each range, of that range's index type. Whether the index lies within the bounds is only known when the program runs.",
			"Un arreglo recibe un índice por cada rango, del tipo de índice de ese rango. Si el índice cae dentro de los límites solo se sabe al ejecutar el programa."),
	}
)

// The rules for operators, and subtyping.
var (
	TCArith = &derive.Rule{
		Name:       "TC-Arith",
		Title:      derive.Say("Arithmetic", "Operadores Binarios Numéricos"),
		Premises:   operands(chi, needsNumbers),
		Conditions: side.Conditions(IsArithmetic, numeric),
		Conclusion: hasType(operation, chi),
		Explanation: derive.Say(
			"Two ints give an int, and two reals a real. That holds for `/` too, and `%` works on reals. To mix the two, TC-Sub first widens the int.",
			"Dos int dan un int, y dos real, un real. Vale también para `/`, y `%` funciona con reales. Para mezclarlos, TC-Sub ensancha antes el int."),
	}
	TCLogic = &derive.Rule{
		Name:        "TC-Logic",
		Title:       derive.Say("And, or", "Operadores Binarios Booleanos"),
		Premises:    operands(Bool, needsBools),
		Conditions:  side.Conditions(operatorIn("&&, ||", syntax.And, syntax.Or)),
		Conclusion:  hasType(operation, Bool),
		Explanation: derive.Say("`&&` and `||` take two bools and give a bool.", "`&&` y `||` toman dos bool y dan un bool."),
	}
	TCNeg = &derive.Rule{
		Name:        "TC-Neg",
		Title:       derive.Say("Minus", "Operadores Unarios Numéricos"),
		Premises:    []derive.Premise{{Judgment: hasType(expr, chi), Needs: derive.Say("a number", "un número")}},
		Conditions:  side.Conditions(numeric),
		Conclusion:  hasType(syntax.Negate.New(expr), chi),
		Explanation: derive.Say("The opposite of an int is an int, and that of a real is a real.", "El opuesto de un int es un int, y el de un real, un real."),
	}
	TCNot = &derive.Rule{
		Name:        "TC-Not",
		Title:       derive.Say("Not", "Operadores Unarios Booleanos"),
		Premises:    []derive.Premise{{Judgment: hasType(expr, Bool), Needs: derive.Say("an operand of type bool", "un operando de tipo bool")}},
		Conclusion:  hasType(syntax.Not.New(expr), Bool),
		Explanation: derive.Say("`!` takes a bool and gives a bool.", "`!` toma un bool y da un bool."),
	}
	TCEq = &derive.Rule{
		Name:       "TC-Eq",
		Title:      derive.Say("Equality", "Operadores de Igualdad"),
		Premises:   operands(chi, needsSameType),
		Conditions: side.Conditions(operatorIn("==, !=", syntax.Equal, syntax.NotEqual)),
		Conclusion: hasType(operation, Bool),
		Explanation: derive.Say("Values of any type can be compared for equality, but only with values of the same type.",
			"Los valores de cualquier tipo se pueden comparar por igualdad, pero solo con valores del mismo tipo."),
	}
	TCOrd = &derive.Rule{
		Name:       "TC-Ord",
		Title:      derive.Say("Order", "Operadores de Orden"),
		Premises:   operands(chi, needsSameType),
		Conditions: side.Conditions(operatorIn("<, >, <=, >=", syntax.Less, syntax.Greater, syntax.LessEqual, syntax.GreaterEqual), Ordered),
		Conclusion: hasType(operation, Bool),
		Explanation: derive.Say(
			"Both operands must have the same ordered type: int, real, char, an enumeration or the index type of a range. Neither bool nor a type variable is ordered.",
			"Los dos operandos tienen que ser del mismo tipo ordenado: int, real, char, un enumerado o el tipo de índice de un rango. Ni bool ni una variable de tipo son ordenados."),
	}
	TCSub = &derive.Rule{
		Name:       "TC-Sub",
		Title:      derive.Say("Subtyping", "Subtipado"),
		Premises:   side.Premises(hasType(expr, Int)),
		Conclusion: hasType(expr, Real),
		Conversion: derive.Widening,
		Explanation: derive.Say(
			"An int can be used wherever a real value is needed. It does not work the other way, nor inside pointers and arrays, nor for a place that gets written to.",
			"Un int se puede usar donde haga falta un valor real. No funciona al revés, ni dentro de punteros y arreglos, ni para un lugar en el que se escribe."),
	}
)
