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

// markProgram returns the derivation to show, which is nil if there is none.
func (m *Marker) markProgram(result *Result, file *source.File) *derive.Derivation {
	set, err := m.options.Choose(file)
	if err != nil {
		m.Refuse(result, Misnamed, engine.About(file.Name(), err))
		return nil
	}
	if set.Definitions == nil {
		m.Refuse(result, Unreadable, engine.About(file.Name(), notGradable(set)))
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
	m.markMethods(result, r)
	for i, required := range m.methods {
		if result.Parts[i].Earned < result.Parts[i].Possible {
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

// markWhole gives the points of [program]. The program must have no errors and must earn every
// required method. It must also have the required type or, if none is required, some statements.
func (m *Marker) markWhole(part *render.Part, r *reading, losses []render.Loss, lost []string) {
	switch {
	case losses != nil:
	case lost != nil:
		losses = append(losses, m.loss("", source.Span{}, derive.Say("it also needs `{0}`", "también necesita `{0}`", derive.Names(lost))))
	case m.typ != nil:
		losses = m.judge(r, m.typ, part.Asked).losses
	case !slices.ContainsFunc(r.definitions, func(d derive.Definition) bool { return d.Kind == derive.Method }):
		losses = append(losses, m.loss("", source.Span{}, derive.Say("the program has no statements of its own", "el programa no tiene ninguna sentencia propia")))
	}
	if m.lose(part, losses); losses == nil {
		part.Earned = part.Possible
	}
}
