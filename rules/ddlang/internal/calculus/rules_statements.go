package calculus

// This file has the rules for statements, except calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

var counter = derive.Var("i")

// IsVariable reports whether an expression is a place that can be written to.
func IsVariable(context *derive.Context, expression *derive.Term) bool {
	isConstant := (Lookup(context, Constants, expression) != nil || Lookup(context, Givens, expression) != nil) && Lookup(context, Variables, expression) == nil
	return syntax.PlaceRoot(expression) != nil && !isConstant
}

// The side conditions that a statement can fail.
var (
	IsPlace = &derive.Condition{
		Statement: derive.Formula("{0} ∈ ⟨var⟩", place),
		Needs:     derive.Say("a variable to write to", "una variable en la que escribir"),
		Holds:     func(b *derive.Bindings) bool { return IsVariable(contextOf(b), b.Get(place)) },
		Routine:   true,
	}
	NewCounter = absent(counter, Variables, "NameSpace",
		derive.Say("a loop variable whose name is not in use", "una variable de ciclo cuyo nombre no esté en uso"))
	CounterKept = &derive.Condition{
		Statement: derive.Formula("{0} ∉ AV({1})", counter, stmt),
		Needs:     derive.Say("a body that does not assign the loop variable", "un cuerpo que no asigne la variable del ciclo"),
		Holds:     func(b *derive.Bindings) bool { return assignedInLoop(b)[b.Get(counter).Text()] == nil },
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("{0} ∉ AV [{1}]", b.Get(counter), assignedFacts(&Usage{Assigned: assignedInLoop(b)}))
		},
	}
	Enumerable = &derive.Condition{
		Statement: derive.Formula("enumerable({0})", chi),
		Needs:     derive.Say("a type to count through: int, char or an enumeration", "un tipo que se pueda recorrer: int, char o un enumerado"),
		Holds:     func(b *derive.Bindings) bool { return IsEnumerable(contextOf(b), b.Get(chi)) },
	}
)

func assignedInLoop(b *derive.Bindings) Uses {
	return AssignedBy(b.Get(derive.Extended(pi, LoopVar.New(counter, chi))).Context(), b.Get(stmt))
}

var (
	boolCondition = derive.Premise{Judgment: hasType(expr, Bool), Needs: derive.Say("a condition of type bool", "una condición de tipo bool")}
	pointerPlace  = derive.Premise{Judgment: hasType(place, syntax.Pointer.New(chi)), Needs: derive.Say("a pointer", "un puntero")}
	loopBody      = derive.Premise{Judgment: SequenceOK.New(derive.Extended(pi, LoopVar.New(counter, chi)), stmt)}
)

// The rules for statements.
var (
	BSeq = &derive.Rule{
		Name:       "B-Seq",
		Title:      derive.Say("Sequences of statements", "Bloque de Sentencias"),
		Premises:   []derive.Premise{{Judgment: StmtOK.New(pi, overN.At(stmt)), For: overN}},
		Conclusion: SequenceOK.New(pi, overN.Each(syntax.Sequence, overN.At(stmt))),
		Explanation: derive.Say("A sequence is valid if each of its statements is. All are checked in the same context, since a statement declares nothing.",
			"Una secuencia es válida si lo es cada una de sus sentencias. Todas se verifican en el mismo contexto, porque una sentencia no declara nada."),
	}
	BSkip = &derive.Rule{
		Name:       "B-Skip",
		Title:      derive.Say("The empty statement", "Skip"),
		Conclusion: StmtOK.New(pi, syntax.Skip.New()),
		Explanation: derive.Say("`skip` does nothing and is always valid. It also stands for the missing `else` of an `if`.",
			"`skip` no hace nada y siempre es válido. También ocupa el lugar del `else` que le falte a un `if`."),
	}
	BAssign = &derive.Rule{
		Name:  "B-Assign",
		Title: derive.Say("Assignment", "Asignación"),
		Premises: []derive.Premise{
			{Judgment: hasType(place, chi), Exact: &derive.Exactness{
				Needs: derive.Say("the left side at its own type, not widened", "el lado izquierdo con su propio tipo, sin ensanchar"),
			}},
			{Judgment: hasType(expr, chi), Needs: derive.Say("the same type χ on both sides", "el mismo tipo χ a ambos lados")},
		},
		Conditions: side.Conditions(IsPlace),
		Conclusion: StmtOK.New(pi, syntax.Assign.New(place, expr)),
		Explanation: derive.Say(
			"The value must have the type of the place that stores it. An int value may be widened to real, but the place never is: that would let a real be stored in an int.",
			"El valor tiene que ser del tipo del lugar donde se guarda. Un valor int se puede ensanchar a real, pero el lugar nunca: eso permitiría guardar un real en un int."),
	}
	BAlloc = &derive.Rule{
		Name:       "B-Alloc",
		Title:      derive.Say("Allocation", "Alloc"),
		Premises:   []derive.Premise{pointerPlace},
		Conditions: side.Conditions(IsPlace),
		Conclusion: StmtOK.New(pi, syntax.Alloc.New(place)),
		Explanation: derive.Say("`alloc` makes a pointer of any type point to new memory. It counts as assigning the pointer.",
			"`alloc` hace que un puntero de cualquier tipo apunte a memoria nueva. Cuenta como una asignación al puntero."),
	}
	BFree = &derive.Rule{
		Name:       "B-Free",
		Title:      derive.Say("Release", "Free"),
		Premises:   []derive.Premise{pointerPlace},
		Conditions: side.Conditions(IsPlace),
		Conclusion: StmtOK.New(pi, syntax.Free.New(place)),
		Explanation: derive.Say("`free` releases what a pointer of any type points to. It counts as assigning the pointer, and not as reading it.",
			"`free` libera aquello a lo que apunta un puntero de cualquier tipo. Cuenta como una asignación al puntero, y no como una lectura."),
	}
	BWhile = &derive.Rule{
		Name:       "B-While",
		Title:      derive.Say("While loops", "While"),
		Premises:   []derive.Premise{boolCondition, {Judgment: SequenceOK.New(pi, stmt)}},
		Conclusion: StmtOK.New(pi, syntax.While.New(expr, stmt)),
		Explanation: derive.Say("The condition of a loop must be a bool, and its body valid. No number or pointer counts as a truth value.",
			"La condición de un ciclo tiene que ser bool, y su cuerpo, válido. Ningún número ni puntero cuenta como valor de verdad."),
	}
	BIf = &derive.Rule{
		Name:       "B-If",
		Title:      derive.Say("Conditionals", "If"),
		Premises:   append([]derive.Premise{boolCondition}, side.Premises(SequenceOK.New(pi, stmt1), SequenceOK.New(pi, stmt2))...),
		Conclusion: StmtOK.New(pi, syntax.If.New(expr, stmt1, stmt2)),
		Explanation: derive.Say(
			"The condition must be a bool, and both branches valid, whichever would run. An `elif` is an `if` inside the `else`, and a missing `else` is `skip`.",
			"La condición tiene que ser bool y las dos ramas, válidas, se ejecute la que se ejecute. Un `elif` es un `if` dentro del `else`, y un `else` ausente es `skip`."),
	}
	BForTo     = countingLoop("B-ForTo", derive.Say("Counting up", "For To"), syntax.ForTo)
	BForDownto = countingLoop("B-ForDownto", derive.Say("Counting down", "For Downto"), syntax.ForDownto)
	BForIn     = &derive.Rule{
		Name:  "B-ForIn",
		Title: derive.Say("Going through an array", "For In"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr, syntax.Array.New(rho, chi)), Needs: derive.Say("an array to go through", "un arreglo para recorrer")},
			loopBody,
		},
		Conditions: side.Conditions(NewCounter, CounterKept),
		Conclusion: StmtOK.New(pi, syntax.ForIn.New(counter, expr, stmt)),
		Explanation: derive.Say(
			"The loop declares its variable, which takes each element of an array in turn. It exists only in the body, and cannot be assigned there.",
			"El ciclo declara su variable, que toma por turno cada elemento de un arreglo. Existe solo en el cuerpo, y ahí no se puede asignar."),
	}
)

func countingLoop(name string, title derive.Message, form *derive.Form) *derive.Rule {
	return &derive.Rule{
		Name:  name,
		Title: title,
		Premises: []derive.Premise{
			{Judgment: hasType(expr1, chi)},
			{Judgment: hasType(expr2, chi), Needs: derive.Say("the same type χ at both ends", "el mismo tipo χ en los dos extremos")},
			loopBody,
		},
		Conditions: side.Conditions(NewCounter, CounterKept, Enumerable),
		Conclusion: StmtOK.New(pi, form.New(counter, expr1, expr2, stmt)),
		Explanation: derive.Say(
			"Both ends must have the same enumerable type. The loop declares its variable with that type, so it needs no `var`. It exists only in the body, and cannot be assigned there.",
			"Los dos extremos tienen que ser del mismo tipo enumerable. El ciclo declara su variable con ese tipo, así que no lleva `var`. Existe solo en el cuerpo, y ahí no se puede asignar."),
	}
}
