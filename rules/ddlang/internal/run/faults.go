package run

// This file words the faults and the limits, each of which ends the run.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// The kinds of fault, and those of limit.
const (
	badIndex       derive.FaultKind = "index"
	nullPointer    derive.FaultKind = "null"
	freedMemory    derive.FaultKind = "freed"
	unsetValue     derive.FaultKind = "unset"
	precondition   derive.FaultKind = "precondition"
	divisionByZero derive.FaultKind = "division"
	overflow       derive.FaultKind = "overflow"
	negativeNat    derive.FaultKind = "negative"
	otherBounds    derive.FaultKind = "bounds"
	noGuard        derive.FaultKind = "guard"
	unimplemented  derive.FaultKind = "unimplemented"
	stuck          derive.FaultKind = "stuck"

	tooLong  derive.FaultKind = "steps"
	tooDeep  derive.FaultKind = "depth"
	tooLarge derive.FaultKind = "memory"
)

var limits = []derive.FaultKind{tooLong, tooDeep, tooLarge}

// leftToRunTime completes "The rule …" for each kind.
var leftToRunTime = map[derive.FaultKind]derive.Message{
	badIndex:       derive.Say("checks the type of an index, and leaves its value to run time", "verifica el tipo de un índice, y deja su valor para la ejecución"),
	nullPointer:    derive.Say("needs a pointer, and null has the type of every pointer", "necesita un puntero, y null tiene el tipo de cualquier puntero"),
	freedMemory:    derive.Say("goes by the type, which stays the same when the memory is freed", "se guía por el tipo, que no cambia cuando se libera la memoria"),
	unsetValue:     derive.Say("goes by what is declared, and not by what has been assigned", "se guía por lo que se declara, y no por lo que se asignó"),
	precondition:   derive.Say("checks the types of the operands, and leaves the precondition to run time", "verifica los tipos de los operandos, y deja la precondición para la ejecución"),
	divisionByZero: derive.Say("needs numbers, and zero is one", "necesita números, y el cero es uno"),
	overflow:       derive.Say("gives a type to the result, and says nothing of its size", "le da un tipo al resultado, y no dice nada de su tamaño"),
	negativeNat:    derive.Say("takes a difference of nats, or an int, for a nat, and leaves its sign to run time", "toma como nat a una resta de nats, o a un int, y deja su signo para la ejecución"),
	otherBounds:    derive.Say("compares bounds only if both are constants, and leaves the others to run time", "solo compara límites si ambos son constantes, y deja los demás para la ejecución"),
	noGuard:        derive.Say("needs each guard to be a bool, and not that one of them holds", "necesita que cada guarda sea bool, y no que alguna valga"),
	unimplemented:  derive.Say("needs only the header of a method", "solo necesita el prototipo de un método"),
}

// fail ends the run at the phrase of a node, whose rule let the fault pass.
func (m *machine) fail(kind derive.FaultKind, node *derive.Node, failure *derive.Failure) {
	if failure.Found.Span.IsZero() && node != nil {
		failure.Found.Span = node.Span
	}
	fault := &derive.Fault{Kind: kind, Diagnostic: derive.Diagnostic{Failure: failure, Node: node}}
	if reason, isKnown := leftToRunTime[kind]; isKnown && node != nil && node.Conclusion.Level() < derive.Declaration {
		fault.Reason = derive.Say("{0} {1}", "{0} {1}", derive.Verbatim(node.Rule.Name), reason)
	}
	if kind == stuck {
		fault.Unmet = m.unmetAt(node)
	}
	const mostCalls = 6
	for f := m.top; f != nil; f = f.caller {
		switch {
		case f.routine.header == nil:
		case len(fault.Calls) >= mostCalls-1 && f.caller != nil:
			fault.Omitted++
		case f.site == nil:
			fault.Calls = append(fault.Calls, derive.Activation{Text: f.String()})
		default:
			fault.Calls = append(fault.Calls, derive.Activation{Text: f.String(), At: f.site.Span})
		}
	}
	panic(fault)
}

// String returns the routine of a frame, with the values that its parameters now have.
func (f *frame) String() string {
	if f.routine.header == nil {
		return ""
	}
	var parameters []string
	for _, parameter := range f.routine.header.Arg(1).Args() {
		name := parameter.Arg(0).Text()
		parameters = append(parameters, name+" = "+string(shown(*f.variables[f.routine.slots[name]])))
	}
	return f.routine.header.Arg(0).Text() + "(" + strings.Join(parameters, ", ") + ")"
}

// unmetAt returns the error that is nearest to a node: in it, or else in the methods that are running, or else anywhere.
func (m *machine) unmetAt(node *derive.Node) *derive.Diagnostic {
	around := []*derive.Node{node}
	for f := m.top; f != nil; f = f.caller {
		around = append(around, f.routine.node)
	}
	for _, each := range append(around, m.root) {
		if each == nil || each.Status == derive.Holds {
			continue
		}
		for above := range each.All() {
			if i := slices.IndexFunc(above.Failures, func(f *derive.Failure) bool { return f.Kind != derive.Warning }); i >= 0 {
				return m.reported(derive.Diagnostic{Failure: above.Failures[i], Node: above})
			}
		}
	}
	return nil
}

// reported returns the error that a failure follows from, which may be itself.
func (m *machine) reported(failure derive.Diagnostic) *derive.Diagnostic {
	errors := m.root.Errors()
	if i := slices.IndexFunc(errors, func(e derive.Diagnostic) bool { return e.Failure == cmp.Or(failure.Cause, failure.Failure) }); i >= 0 {
		return &errors[i]
	}
	return &failure
}

// valued marks a phrase with its value.
func valued(node *derive.Node, v value) derive.Mark {
	return derive.Mark{Span: node.Span, Note: derive.Say("this is {0}", "esto es {0}", shown(v))}
}

// getStuck is for an operand whose value an operation has no meaning for.
func (m *machine) getStuck(node, operand *derive.Node, v value, needed derive.Message) {
	m.fail(stuck, node, &derive.Failure{Found: valued(operand, v), Message: derive.Say("the run is stuck: it needs {0} here, and has {1}",
		"la ejecución se traba: aquí necesita {0}, y tiene {1}", needed, shown(v))})
}

// meaningless is for a phrase that nothing could be done with, whatever the values.
func (m *machine) meaningless(node *derive.Node) {
	m.fail(stuck, node, &derive.Failure{Message: derive.Say("the run is stuck: this has no meaning", "la ejecución se traba: esto no tiene significado")})
}

func (m *machine) readUnset(node *derive.Node, v value) {
	if v.kind == destroyed {
		m.fail(freedMemory, node, &derive.Failure{Message: derive.Say("`{0}` is used after it is destroyed", "se usa `{0}` después de destruirlo", node.Subject())})
	}
	failure := &derive.Failure{Message: derive.Say("`{0}` is read, and has no value yet", "se lee `{0}`, que todavía no tiene valor", node.Subject())}
	failure.Related = m.variablesIn(node.Subject().Args())
	m.fail(unsetValue, node, failure)
}

// variablesIn marks the simple variables of some phrases with their values.
func (m *machine) variablesIn(phrases []*derive.Term) (marks []derive.Mark) {
	const most = 4
	isMarked := map[string]bool{}
	calculus.VisitNames(syntax.Commas.New(phrases...), func(name *derive.Term) {
		// A loop's variable has a later slot than one that it hides, and has no value outside its loop.
		for slot, known := range slices.Backward(m.top.routine.names) {
			if v := *m.top.variables[slot]; known == name.Text() && v.kind != unset && v.kind < pointer && !isMarked[known] && len(marks) < most {
				marks, isMarked[known] = append(marks, derive.Mark{Span: name.Span(), Note: derive.Say("`{0}` is {1}", "`{0}` es {1}", name, shown(v))}), true
			}
		}
	})
	return marks
}

func (m *machine) noResult(r *routine) {
	name := r.header.Arg(2).Arg(0)
	failure := &derive.Failure{Found: derive.Mark{Span: name.Span()}, Message: derive.Say("`{0}` ends, and its result `{1}` has no value",
		"`{0}` termina, y su retorno `{1}` no tiene valor", r.header.Arg(0), name)}
	for _, premise := range r.block.Premises {
		if premise.Rule == calculus.PhiResult.Rule && premise.Status == derive.Holds {
			m.fail(unsetValue, premise, failure)
		}
	}
	m.fail(stuck, r.block, failure)
}

func (m *machine) outOfRange(node, index *derive.Node, v value, r indexRange) {
	subject := node.Subject()
	failure := &derive.Failure{Message: derive.Say("the index {0} is outside the range {1}..{2} of `{3}`", "el índice {0} está fuera del rango {1}..{2} de `{3}`",
		shown(v), shown(r.lower), shown(r.upper), subject.Arg(0))}
	if !subject.Is(syntax.Index) {
		failure.Message = derive.Say("the index {0} is outside the range {1}..{2}", "el índice {0} está fuera del rango {1}..{2}", shown(v), shown(r.lower), shown(r.upper))
	}
	failure.Found, failure.Related = valued(index, v), m.variablesIn(index.Subject().Args())
	m.fail(badIndex, node, failure)
}

// follow returns what a pointer points to, for the rule of a node.
func (m *machine) follow(node *derive.Node, v value) *object {
	operand := node.Premises[0]
	switch {
	case v.kind != pointer:
		m.getStuck(node, operand, v, derive.Say("a pointer", "un puntero"))
	case v.ref == nil:
		m.fail(nullPointer, node, &derive.Failure{Found: valued(operand, v), Message: derive.Say("`{0}` is null, so it points to nothing", "`{0}` es null, así que no apunta a nada", operand.Subject())})
	case v.ref.allocation.freedAt != nil:
		m.fail(freedMemory, node, &derive.Failure{
			Message: derive.Say("`{0}` points to memory that has been freed", "`{0}` apunta a memoria que ya se liberó", operand.Subject()),
			Found:   derive.Mark{Span: operand.Span},
			Needed:  derive.Mark{Span: v.ref.allocation.freedAt.Span, Note: derive.Say("it was freed here", "se liberó aquí")},
		})
	}
	return v.ref
}

func (m *machine) passLimit(kind derive.FaultKind, at *derive.Node) {
	failure := &derive.Failure{}
	switch kind {
	case tooLong:
		failure.Message = derive.Say("the run passes the limit of {0} steps", "la ejecución supera el límite de {0} pasos", derive.Number(m.maxSteps))
		failure.Hint = derive.Say("a loop may never end. If it only takes long, raise the limit with --max-steps.",
			"puede que un ciclo nunca termine. Si solo tarda mucho, sube el límite con --max-steps.")
	case tooDeep:
		failure.Message = derive.Say("the run passes the limit of {0} calls within each other", "la ejecución supera el límite de {0} llamadas anidadas", derive.Number(maxDepth))
		failure.Hint = derive.Say("a recursion may never reach its base case.", "puede que una recursión nunca llegue a su caso base.")
	default:
		failure.Message = derive.Say("the run passes the limit of {0} cells of memory", "la ejecución supera el límite de {0} celdas de memoria", derive.Number(maxMemory))
	}
	m.fail(kind, at, failure)
}
