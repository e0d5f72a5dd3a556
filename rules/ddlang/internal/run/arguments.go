package run

// This file finds the method that a written call means, and makes its arguments.

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// candidates returns what a name may call, the likeliest first: of several versions, that is the last.
func (m *machine) candidates(name *derive.Term) (callees []callee) {
	for _, r := range slices.Backward(m.byName[name.Text()]) {
		if m.preferred.Contains(r.header.Span()) {
			return []callee{r.callee()}
		}
		callees = append(callees, r.callee())
	}
	for _, header := range calculus.Headers(m.last, name) {
		if m.byPlace[header.Arg(0).Span()] == nil && (callees == nil || calculus.IsStandard(header)) {
			callees = append(callees, m.resolve(m.last, header))
		}
	}
	return callees
}

// namedIn returns the routines that a written call is likely to start.
func (m *machine) namedIn(l *literal) (routines []*routine) {
	if l.form == applied {
		if callees := m.candidates(l.term); callees != nil && callees[0].routine != nil {
			routines = append(routines, callees[0].routine)
		}
	}
	for _, item := range l.items {
		routines = append(routines, m.namedIn(item)...)
	}
	return routines
}

// prepareCall makes the calls inside a call, and returns the first method that takes its arguments.
func (m *machine) prepareCall(call *literal, mayRunProgram bool) (target callee, arguments []value, err error) {
	for _, item := range call.items {
		if err := m.makeCallsIn(item, mayRunProgram); err != nil {
			return target, nil, err
		}
	}
	callees := m.candidates(call.term)
	if callees == nil {
		return target, nil, m.noSuchMethod(call.term)
	}
	for _, candidate := range callees {
		arguments, refusal := m.argumentsFor(candidate, call, mayRunProgram)
		if refusal == nil {
			return candidate, arguments, nil
		}
		err = cmp.Or(err, refusal)
	}
	return target, nil, err
}

func (m *machine) makeCallsIn(l *literal, mayRunProgram bool) error {
	if l.form != applied {
		for _, item := range l.items {
			if err := m.makeCallsIn(item, mayRunProgram); err != nil {
				return err
			}
		}
		return nil
	}
	target, arguments, err := m.prepareCall(l, mayRunProgram)
	switch {
	case err != nil:
		return err
	case !mayRunProgram && target.operation == nil:
		return derive.Say("an expected value cannot call `{0}`, which is the program's", "un valor esperado no puede llamar a `{0}`, que es del programa", l.term)
	}
	// A procedure inside a call stands for what it leaves in the argument that it changes.
	l.form, l.value = calculated, m.invoke(target, arguments, nil)
	if i := slices.IndexFunc(target.formals(), calculus.IsOutput); i < 0 {
		return derive.Say("`{0}` gives no value", "`{0}` no da ningún valor", l.term)
	} else if i < len(arguments) {
		l.value = arguments[i]
	}
	return nil
}

func (p *program) isMalformed() bool {
	return slices.ContainsFunc(p.root.Errors(), func(e derive.Diagnostic) bool { return e.Kind == derive.SyntaxError })
}

func (m *machine) noSuchMethod(name *derive.Term) error {
	problem := derive.Say("the program has no method `{0}`", "el programa no tiene ningún método `{0}`", name)
	if m.isMalformed() {
		problem = derive.Say("{0}, unless a syntax error hides it", "{0}, salvo que un error de sintaxis lo oculte", problem)
	}
	if meant := suggest.Nearest(name.Text(), slices.Sorted(maps.Keys(m.byName))); meant != "" {
		return derive.Say("{0}; {1}", "{0}; {1}", problem, suggest.DidYouMean(meant))
	}
	return problem
}

func (m *machine) argumentsFor(target callee, call *literal, mayRunProgram bool) ([]value, error) {
	parameters := target.header.Arg(1).Args()
	if len(parameters) != len(call.items) {
		return nil, blame.WrongCount(call.term, blame.Arguments(len(parameters)), len(call.items))
	}
	b := &builder{machine: m, scope: target.scope, mayRunProgram: mayRunProgram, instances: map[string][]*value{}}
	arguments := make([]value, len(parameters))
	for i, parameter := range parameters {
		var err error
		if call.items[i].form == blank && !parameter.Arg(2).Is(syntax.Out) {
			err = derive.Say("`_` stands only for an `out` parameter", "`_` solo reemplaza a un parámetro `out`")
		} else {
			err = cmp.Or(b.build(&arguments[i], parameter.Arg(1), call.items[i]), b.agree())
		}
		if err != nil {
			return nil, derive.Say("for `{0}` of `{1}`: {2}", "para `{0}` de `{1}`: {2}", parameter.Arg(0), call.term, derive.MessageOf(err))
		}
	}
	return arguments, nil
}

// expectations returns the value that each output should have, or nil where none is written. A value that
// does not suit a method's own type can never come of it. If the method is only specified, that is an error.
func (m *machine) expectations(target callee, texts []string) ([]*value, error) {
	outputs := slices.DeleteFunc(target.formals(), func(formal *derive.Term) bool { return !calculus.IsOutput(formal) })
	expected := make([]*value, len(outputs))
	for i, text := range texts[:min(len(texts), len(outputs))] {
		if text == "" {
			continue
		}
		b, v := &builder{machine: m, scope: target.scope, instances: map[string][]*value{}}, new(value)
		written, err := parseLiteral(text)
		if err == nil {
			err = m.makeCallsIn(written, false)
		}
		if err == nil {
			err = b.build(v, outputs[i].Arg(1), written)
		}
		switch {
		case err == nil:
			expected[i] = v
		case target.routine == nil:
			return nil, derive.Say("in the value of `{0}`: {1}", "en el valor de `{0}`: {1}", outputs[i].Arg(0), derive.MessageOf(err))
		}
	}
	return expected, nil
}

// sizeBlanks gives each array that was left as `_` the bounds of the one expected, which no other argument may settle.
func sizeBlanks(target callee, arguments []value, expected []*value) {
	for i, formal := range target.formals()[:len(arguments)] {
		if !calculus.IsOutput(formal) {
			continue
		}
		if wanted := expected[0]; arguments[i].kind == unset && wanted != nil && wanted.kind == array {
			arguments[i] = value{kind: array, ref: &object{ranges: wanted.ref.ranges, cells: make([]value, len(wanted.ref.cells))}}
		}
		expected = expected[1:]
	}
}

// resembles reports whether a value is the one expected. It follows pointers, lets reals differ in their
// last digits, and takes `_` for any value.
func resembles(expected, actual value) bool {
	const tolerance = 1e-9
	switch x, y := expected.float(), actual.float(); {
	case expected.kind == unset:
		return true
	case expected.isNumber() && actual.isNumber() && (expected.kind == fractional || actual.kind == fractional):
		return x == y || !math.IsInf(x, 0) && math.Abs(x-y) <= tolerance*max(1, math.Abs(x))
	case expected.kind != actual.kind || expected.n != actual.n || (expected.ref == nil) != (actual.ref == nil):
		return false
	case expected.ref == nil:
		return true
	case expected.kind == pointer && actual.ref.allocation.freedAt != nil:
		return false
	}
	haveSameLength := func(a, b indexRange) bool { return a.length() == b.length() }
	return slices.Equal(expected.ref.names, actual.ref.names) && slices.EqualFunc(expected.ref.ranges, actual.ref.ranges, haveSameLength) &&
		slices.EqualFunc(expected.ref.cells, actual.ref.cells, resembles)
}
