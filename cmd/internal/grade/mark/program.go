package mark

// This file marks a program, method by method.

import (
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// signatureRule is shown in place of a rule's name when a method fails a demand of the assignment,
// and not a rule of the language.
var signatureRule = derive.Say("signature", "signatura")

// markProgram returns the derivation to show, which is nil if there is none.
func (m *Marker) markProgram(result *Result, file *source.File) *derive.Derivation {
	set, err := m.options.Choose(file)
	if err != nil {
		m.Refuse(result, Misnamed, engine.About(file.Name(), err))
		return nil
	}
	r, err := m.readProgram(result, set, file)
	if err != nil {
		m.Refuse(result, Unreadable, engine.About(file.Name(), err))
		return nil
	}
	result.Language = set.Name
	var mistakes []render.Loss
	for _, e := range r.Root.Errors() {
		loss := m.lossOf(e)
		mistakes = append(mistakes, loss)
		isFirstOfItsRule := !slices.ContainsFunc(result.Errors, func(l render.Loss) bool { return l.Rule == loss.Rule })
		if isFirstOfItsRule {
			result.Errors = append(result.Errors, loss)
		}
	}
	var lost []string
	for i, required := range m.methods {
		if m.markMethod(&result.Parts[i], r, required); result.Parts[i].Earned == 0 {
			lost = append(lost, required.Name)
		}
	}
	if m.assignment.Program != nil {
		m.markWhole(&result.Parts[len(m.methods)], r, mistakes, lost)
	} else if mistakes != nil && lost == nil {
		result.Notes = append(result.Notes, m.say(derive.Say("The errors below are outside the required methods, and cost no points.",
			"Los errores de abajo están fuera de los métodos pedidos, y no restan puntos.")))
	}
	return r.Derivation
}

// readProgram checks a student's program. Where that declares something that the assignment gives,
// the student's declaration is blanked out and the program is checked again, until none is left.
func (m *Marker) readProgram(result *Result, set *derive.RuleSet, file *source.File) (r *reading, err error) {
	if m.set != nil {
		set = m.set
	} else if set, err = m.options.WithGiven(set); err != nil {
		return nil, err
	}
	for r, err = read(set, file); err == nil; {
		again := r.where(func(d derive.Definition) bool {
			isOpen := slices.Contains(m.assignment.Open, d.Name) || slices.Contains(m.assignment.Open, d.Owner)
			isRequiredMethod := d.Kind != derive.Data && m.isRequired(d.Name)
			isBlank := strings.TrimSpace(d.Span.Text()) == ""
			return d.Redefines && !isOpen && !isRequiredMethod && !isBlank
		})
		if len(again) == 0 {
			break
		}
		for _, d := range again {
			if !slices.Contains(result.SetAside, d.Name) {
				result.SetAside = append(result.SetAside, d.Name)
			}
		}
		r, err = r.without(again)
	}
	if result.SetAside != nil {
		result.Notes = append(result.Notes, m.say(derive.Say("The assignment gives `{0}`, so its declarations were used in place of those in this file.",
			"La consigna da `{0}`, así que se usaron sus declaraciones en lugar de las de este archivo.", derive.Names(result.SetAside))))
	}
	return r, err
}

func (m *Marker) lossOf(failure derive.Diagnostic) render.Loss {
	loss := m.loss(failure.Blamed().Name, failure.Found.Span, failure.Message)
	loss.Hint = m.say(failure.Hint)
	return loss
}

// markMethod gives one required method all of its points, or none.
//
// A method must not lose points for a mistake in another required method that it calls. So if it
// fails as written, it is checked a second time with those faulty methods blanked out, which makes
// its calls refer to the signatures in the assignment. Passing either check is enough. If a faulty
// method has no readable signature, calls of it were never really checked, and only the second
// check counts.
func (m *Marker) markMethod(part *render.Part, r *reading, required *derive.Requirement) {
	d, losses := m.judge(r, required, part.Asked)
	var others []derive.Definition
	var names []string
	for _, other := range m.methods {
		if other == required || mentionAt(d.Span.Text(), other.Name) < 0 {
			continue
		}
		if _, lost := m.judge(r, other, ""); lost != nil {
			others = append(others, r.where(func(d derive.Definition) bool { return d.Name == other.Name && d.Kind != derive.Data })...)
			names = append(names, other.Name)
		}
	}
	lacksSignature := slices.ContainsFunc(others, func(d derive.Definition) bool { return d.Signature == nil })
	if lacksSignature || losses != nil && others != nil {
		if second, err := r.without(others); err == nil {
			_, remaining := m.judge(second, required, part.Asked)
			if (remaining == nil) != (losses == nil) {
				part.Notes = append(part.Notes, m.say(derive.Say("Marked with `{0}` as the assignment asks for it.", "Se corrigió con `{0}` tal como lo pide la consigna.", derive.Names(names))))
			}
			if remaining == nil || lacksSignature {
				losses = remaining
			}
		}
	}
	if m.lose(part, losses); losses == nil {
		part.Earned = part.Possible
	}
}

// judge returns the definition that counts for a requirement, and why it earns nothing if it does not.
func (m *Marker) judge(r *reading, required *derive.Requirement, asked string) (derive.Definition, []render.Loss) {
	name := derive.Verbatim(required.Name)
	isMet := func(d derive.Definition) bool { return d.Signature != nil && required.MetBy(d) }
	rank := func(d derive.Definition) int {
		switch {
		case d.Kind == derive.Prototype:
			return 0
		case isMet(d):
			return 2
		}
		return 1
	}
	namesakes := r.where(func(d derive.Definition) bool { return d.Name == required.Name && d.Kind != derive.Data })
	if len(namesakes) == 0 {
		// A syntax error at the name may be why there is none.
		for _, failure := range r.failures {
			if failure.Kind == derive.SyntaxError && failure.Found.Span.Text() == required.Name {
				return derive.Definition{}, []render.Loss{m.lossOf(failure)}
			}
		}
		return derive.Definition{}, []render.Loss{m.loss("", source.Span{}, derive.Say("`{0}` is not defined", "`{0}` no está definido", name))}
	}
	slices.Reverse(namesakes) // notes may have several versions, and the last one counts
	d := slices.MaxFunc(namesakes, func(a, b derive.Definition) int { return rank(a) - rank(b) })
	var losses []render.Loss
	for _, mistake := range r.mistakesOf(d) {
		losses = append(losses, m.lossOf(mistake))
	}
	switch {
	case d.Signature == nil && losses == nil:
		losses = append(losses, m.loss(m.say(signatureRule), d.Span, derive.Say("the errors around `{0}` leave its signature unknown", "los errores en torno a `{0}` impiden conocer su signatura", name)))
	case d.Signature != nil && !isMet(d):
		losses = append(losses, m.loss(m.say(signatureRule), d.Span, derive.Say("this is `{0}`, but the assignment asks for `{1}`", "esto es `{0}`, pero la consigna pide `{1}`",
			derive.Verbatim(d.Signature.String()), derive.Verbatim(asked))))
	case d.Kind == derive.Prototype && losses == nil:
		losses = append(losses, m.loss(m.say(signatureRule), d.Span, derive.Say("`{0}` has a header, but no statements", "`{0}` tiene encabezado, pero ninguna sentencia", name)))
	}
	return d, losses
}

// markWhole gives the points of [program]. The program must have no errors and must earn every
// required method. It must also have the required type or, if none is required, some statements.
func (m *Marker) markWhole(part *render.Part, r *reading, losses []render.Loss, lost []string) {
	switch {
	case losses != nil:
	case lost != nil:
		losses = append(losses, m.loss("", source.Span{}, derive.Say("it also needs `{0}`", "también necesita `{0}`", derive.Names(lost))))
	case m.typ != nil:
		_, losses = m.judge(r, m.typ, part.Asked)
	case !slices.ContainsFunc(r.definitions, func(d derive.Definition) bool { return d.Kind == derive.Method }):
		losses = append(losses, m.loss("", source.Span{}, derive.Say("the program has no statements of its own", "el programa no tiene ninguna sentencia propia")))
	}
	if m.lose(part, losses); losses == nil {
		part.Earned = part.Possible
	}
}
