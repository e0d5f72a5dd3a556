package mark

// This file runs the tests of the methods that are well typed.

import (
	"maps"
	"math"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// testRule is shown in place of a rule's name when a method fails a test.
var testRule = derive.Say("test", "prueba")

// checkTests tries each test on the required signatures alone, so that a mistake in it is the
// instructor's error and costs no student a point.
func (m *Marker) checkTests() error {
	if !m.assignment.HasTests() {
		return nil
	}
	if m.set.Run == nil {
		return derive.Say("there can be no [[method.test]]: {0}", "no puede haber ningún [[method.test]]: {0}", derive.MessageOf(engine.CannotRun(m.options.Registry, m.set)))
	}
	empty, err := m.set.Check(source.New("<test>", ""))
	if err != nil {
		return err
	}
	for i, method := range m.assignment.Methods {
		for _, test := range method.Tests {
			if err := m.checkTest(empty, i, test); err != nil {
				return derive.Say("in the test `{0}`: {1}", "en la prueba `{0}`: {1}", derive.Verbatim(test.Call), derive.MessageOf(err))
			}
		}
	}
	return nil
}

// outermost returns the position of the required method whose outputs a test compares. That may be another than
// the one tested, since a type that students design can be seen only through its operations.
func (m *Marker) outermost(test assignment.Test) (position int, isRequired bool) {
	name, _, _ := strings.Cut(test.Call, "(")
	position, isRequired = m.positions[strings.TrimSpace(name)]
	return position, isRequired
}

func (m *Marker) checkTest(empty *derive.Derivation, tested int, test assignment.Test) error {
	position, isRequired := m.outermost(test)
	if !isRequired || !slices.Contains(m.requiredIn(test.Call), tested) {
		return derive.Say("it must call `{0}`, the [[method]] above it, either directly or inside a call of another [[method]]",
			"tiene que llamar a `{0}`, el [[method]] que la precede, directamente o dentro de una llamada a otro [[method]]", derive.Verbatim(m.methods[tested].Name))
	}
	required := m.methods[position]
	for _, name := range slices.Sorted(maps.Keys(test.Values)) {
		switch {
		case required.Outputs == nil:
			return derive.Say("`{0}` gives no value", "`{0}` no da ningún valor", derive.Verbatim(required.Name))
		case !slices.Contains(required.Outputs, name):
			return derive.Say("the signature gives no `{0}`, only `{1}`", "la signatura no da `{0}`, sino solo `{1}`", derive.Verbatim(name), derive.Names(required.Outputs))
		case strings.TrimSpace(test.Values[name].Text) == "":
			return derive.Say("the value of `{0}` is empty", "el valor de `{0}` está vacío", derive.Verbatim(name))
		}
	}
	if len(test.Values) == 0 && required.Outputs != nil {
		return derive.Say("it needs `values`, for some of `{0}`", "necesita `values`, para alguno de `{0}`", derive.Names(required.Outputs))
	}
	_, err := empty.RuleSet.Run(empty, callOf(test, required))
	return err
}

// callOf runs even a rejected program, since an error that is not the method's own must not cost its points.
func callOf(test assignment.Test, required *derive.Requirement) derive.Call {
	call := derive.Call{Text: test.Call, Anyway: true, MaxSteps: test.MaxSteps}
	for _, name := range required.Outputs {
		call.Expected = append(call.Expected, test.Values[name].Text)
	}
	return call
}

// runTests takes back the points that the methods which have earned theirs lose by their tests.
func (m *Marker) runTests(result *Result, r *reading, verdicts []verdict) {
	var failing []int
	for i, method := range m.assignment.Methods {
		if part := &result.Parts[i]; method.Tests != nil && part.Earned > 0 && !m.passesTests(part, r, i, verdicts) {
			failing = append(failing, i)
		}
	}
	for _, i := range failing {
		texts := []string{verdicts[i].definition.Span.Text()}
		for _, test := range m.assignment.Methods[i].Tests {
			texts = append(texts, test.Call)
		}
		suspects := slices.DeleteFunc(m.requiredIn(strings.Join(texts, " ")), func(callee int) bool {
			return callee == i || result.Parts[callee].Losses == nil
		})
		if len(suspects) > 0 {
			m.LookAt(result, derive.Say("`{0}` fails a test, and may be right: the test rests on `{1}`, which also loses points",
				"`{0}` falla una prueba, y puede estar bien: la prueba depende de `{1}`, que también pierde puntos", derive.Verbatim(m.methods[i].Name), m.namesOf(suspects)))
		}
	}
}

func (m *Marker) passesTests(part *render.Part, r *reading, position int, verdicts []verdict) bool {
	method, d := m.assignment.Methods[position], verdicts[position].definition
	var losses []render.Loss
	hidden := 0
	for _, test := range method.Tests {
		outermost, _ := m.outermost(test)
		call := callOf(test, m.methods[outermost])
		call.Version = verdicts[outermost].definition.Span
		switch at, reason := whyFailed(r.Derivation, call, m.methods[outermost].Outputs); {
		case reason.IsZero():
		case test.IsHidden:
			hidden++
		default:
			if at.IsZero() || at.File() != r.File { // as it is not for a fault in a given file
				at = d.Span
			}
			losses = append(losses, m.loss(m.say(testRule), at, reason))
		}
	}
	passed := len(method.Tests) - len(losses) - hidden
	part.Notes = append(part.Notes, m.say(derive.Say("Tests passed: {0} of {1}.", "Pruebas superadas: {0} de {1}.", derive.Number(passed), derive.Number(len(method.Tests)))))
	if passed == len(method.Tests) {
		return true
	}
	if m.lose(part, losses); hidden > 0 {
		part.Losses = append(part.Losses, m.loss(m.say(testRule), d.Span, derive.Say("hidden tests that fail: {0}", "pruebas ocultas que fallan: {0}", derive.Number(hidden))))
	}
	if method.Share {
		hundredths := math.Round(100 * part.Possible)
		part.Earned = math.Floor(hundredths*float64(passed)/float64(len(method.Tests))) / 100
	} else {
		part.Earned = 0
	}
	return false
}

// whyFailed returns no message if a call gives what is expected of it. The span is that of a fault.
func whyFailed(d *derive.Derivation, call derive.Call, outputs []string) (source.Span, derive.Message) {
	run, err := d.RuleSet.Run(d, call)
	if err != nil {
		return source.Span{}, derive.Say("`{0}` cannot be run: {1}", "`{0}` no se puede ejecutar: {1}", excerpt(call.Text), derive.MessageOf(err))
	}
	if run.Fault == nil && len(run.Values) != len(outputs) {
		return source.Span{}, derive.Say("`{0}` does not give what its signature asks for", "`{0}` no da lo que pide su signatura", excerpt(call.Text))
	}
	var expected, came []string
	for i, text := range call.Expected {
		if text == "" || run.Fault == nil && run.Values[i].IsExpected {
			continue
		}
		if expected = append(expected, outputs[i]+" = "+text); run.Fault == nil {
			came = append(came, outputs[i]+" = "+run.Values[i].Text)
		}
	}
	switch {
	case run.Fault != nil && expected == nil:
		return run.Fault.Found.Span, derive.Say("`{0}` does not return: {1}", "`{0}` no termina: {1}", excerpt(call.Text), run.Fault.Message)
	case run.Fault != nil:
		return run.Fault.Found.Span, derive.Say("`{0}` should give `{1}`, but does not return: {2}", "`{0}` debería dar `{1}`, pero no termina: {2}",
			excerpt(call.Text), excerpt(expected...), run.Fault.Message)
	case came != nil:
		return source.Span{}, derive.Say("`{0}` should give `{1}`, but gives `{2}`", "`{0}` debería dar `{1}`, pero da `{2}`", excerpt(call.Text), excerpt(expected...), excerpt(came...))
	}
	return source.Span{}, derive.Message{}
}

// excerpt shortens a long call or list of values, so that a message has room for its other parts.
func excerpt(texts ...string) derive.Verbatim {
	const longest = 280 // bytes
	text := strings.Join(texts, ", ")
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return derive.Verbatim(text)
}
