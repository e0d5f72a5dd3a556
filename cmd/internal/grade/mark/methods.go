package mark

// This file gives each required method all of its points or none, by its types.
//
// A method must not lose points for a mistake in another required method that it calls. So if it
// fails as written, it is checked a second time with the faulty methods blanked out, which makes
// its calls refer to the signatures in the assignment. Passing either check is enough. If a faulty
// method has no sound header, calls of it were never really checked, and only the second check counts.
//
// Checking the whole program again for each method would take quadratic time. So the methods are
// divided into rounds in which none calls another, and one check serves a whole round.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// signatureRule is shown in place of a rule's name when a method fails a demand of the assignment,
// and not a rule of the language.
var signatureRule = derive.Say("signature", "signatura")

// A verdict is what one check makes of a required method.
type verdict struct {
	definition derive.Definition // the one that counts; it has no node if there is none
	losses     []render.Loss
	badUses    []badUse
}

// A retrial is a required method that needs the second check.
type retrial struct {
	position   int
	callees    []int // the faulty methods that it rests on
	isDecisive bool  // whether only the second check counts
}

func (m *Marker) markMethods(result *Result, r *reading) {
	verdicts := make([]verdict, len(m.methods))
	for i, required := range m.methods {
		verdicts[i] = m.judge(r, required, result.Parts[i].Asked)
	}
	final := slices.Clone(verdicts)
	for _, round := range inRounds(m.retrials(r, verdicts)) {
		second, err := r.without(m.faultyOutside(round, r, verdicts))
		if err != nil {
			continue
		}
		for _, retrial := range round {
			i, part := retrial.position, &result.Parts[retrial.position]
			again := m.judge(second, m.methods[i], part.Asked)
			if (again.losses == nil) != (verdicts[i].losses == nil) {
				part.Notes = append(part.Notes, m.say(derive.Say("Marked with `{0}` as the assignment asks for it.", "Se corrigió con `{0}` tal como lo pide la consigna.", m.namesOf(retrial.callees))))
			}
			if again.losses == nil || retrial.isDecisive {
				final[i] = again
			}
		}
	}
	m.award(result, r, final)
	m.runTests(result, r, verdicts)
}

// award gives the points, and lists for a look by hand the methods whose points may be unfair either way.
func (m *Marker) award(result *Result, r *reading, verdicts []verdict) {
	var stubs, unproved []int
	for i, verdict := range verdicts {
		part := &result.Parts[i]
		if slices.ContainsFunc(verdict.badUses, func(use badUse) bool { return use.isTypeless }) {
			unproved = append(unproved, i)
		}
		if m.lose(part, verdict.losses); verdict.losses != nil {
			continue
		}
		if part.Earned = part.Possible; m.assignment.Methods[i].Tests == nil && r.outline(verdict.definition).IgnoresParameters {
			stubs = append(stubs, i)
		}
	}
	if unproved != nil {
		m.LookAt(result, derive.Say("`{0}` earns nothing, and may be right: it calls a helper that a mistake leaves with no type",
			"`{0}` no obtiene puntos, y puede estar bien: llama a una función auxiliar que un error deja sin tipo", m.namesOf(unproved)))
	}
	if stubs != nil {
		m.LookAt(result, derive.Say("the body of `{0}` uses none of its parameters; it is well typed, and keeps its points",
			"el cuerpo de `{0}` no usa ninguno de sus parámetros; está bien tipado, y conserva sus puntos", m.namesOf(stubs)))
	}
}

func (m *Marker) namesOf(positions []int) derive.Verbatim {
	names := make([]string, len(positions))
	for i, position := range positions {
		names[i] = m.methods[position].Name
	}
	return derive.Names(names)
}

func (m *Marker) retrials(r *reading, verdicts []verdict) (list []retrial) {
	lacksSignature := make([]bool, len(m.methods))
	for i, required := range m.methods {
		lacksSignature[i] = slices.ContainsFunc(r.methods[required.Name], func(d int) bool { return r.definitions[d].Signature == nil })
	}
	for i, verdict := range verdicts {
		next := retrial{position: i, callees: m.requiredIn(verdict.definition.Span.Text())}
		for _, use := range verdict.badUses {
			if position, isRequired := m.positions[use.flaw.name]; isRequired && use.kind != derive.Data {
				next.callees, next.isDecisive = append(next.callees, position), true
			}
		}
		slices.Sort(next.callees)
		next.callees = slices.DeleteFunc(slices.Compact(next.callees), func(callee int) bool {
			isWritten := r.methods[m.methods[callee].Name] != nil
			return callee == i || verdicts[callee].losses == nil || !isWritten
		})
		next.isDecisive = next.isDecisive || slices.ContainsFunc(next.callees, func(callee int) bool { return lacksSignature[callee] })
		if len(next.callees) > 0 && (next.isDecisive || verdict.losses != nil) {
			list = append(list, next)
		}
	}
	return list
}

// inRounds puts each retrial in the first round in which it neither calls nor is called. It takes
// about k²/2 calls among faulty methods to need k rounds.
func inRounds(retrials []retrial) (rounds [][]retrial) {
	neighbours := map[int][]int{}
	for _, retrial := range retrials {
		for _, callee := range retrial.callees {
			neighbours[callee] = append(neighbours[callee], retrial.position)
			neighbours[retrial.position] = append(neighbours[retrial.position], callee)
		}
	}
	roundOf := map[int]int{}
	for _, retrial := range retrials {
		isTaken := map[int]bool{}
		for _, neighbour := range neighbours[retrial.position] {
			if round, isPlaced := roundOf[neighbour]; isPlaced {
				isTaken[round] = true
			}
		}
		round := 0
		for isTaken[round] {
			round++
		}
		if round == len(rounds) {
			rounds = append(rounds, nil)
		}
		rounds[round], roundOf[retrial.position] = append(rounds[round], retrial), round
	}
	return rounds
}

// faultyOutside returns the definitions of the faulty methods that are not in a round.
func (m *Marker) faultyOutside(round []retrial, r *reading, verdicts []verdict) (faulty []derive.Definition) {
	isInRound := make([]bool, len(m.methods))
	for _, retrial := range round {
		isInRound[retrial.position] = true
	}
	for i, required := range m.methods {
		if isInRound[i] || verdicts[i].losses == nil {
			continue
		}
		for _, d := range r.methods[required.Name] {
			faulty = append(faulty, r.definitions[d])
		}
	}
	return faulty
}

// judge finds the definition that counts for a requirement, and why it earns nothing if it does not.
func (m *Marker) judge(r *reading, required *derive.Requirement, asked string) (v verdict) {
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
	var namesakes []derive.Definition
	for _, i := range slices.Backward(r.methods[required.Name]) { // notes may have several versions, and the last one counts
		namesakes = append(namesakes, r.definitions[i])
	}
	if namesakes == nil {
		// A syntax error at the name may be why there is none.
		if failure, isMisread := r.misread[required.Name]; isMisread {
			return verdict{losses: []render.Loss{m.lossOf(failure)}}
		}
		return verdict{losses: []render.Loss{m.loss("", source.Span{}, derive.Say("`{0}` is not defined", "`{0}` no está definido", name))}}
	}
	d := slices.MaxFunc(namesakes, func(a, b derive.Definition) int { return rank(a) - rank(b) })
	v = verdict{definition: d, badUses: r.badUsesOf(d)}
	isExplained := map[int]bool{} // by where a use starts
	for _, use := range v.badUses {
		v.losses, isExplained[use.name.Span().Start()] = append(v.losses, m.loss("", use.name.Span(), use.message())), true
	}
	for _, mistake := range r.mistakesOf(d) {
		if mistake.Cause == nil || !isExplained[mistake.Found.Span.Start()] {
			v.losses = append(v.losses, m.lossOf(mistake))
		}
	}
	refuse := func(reason derive.Message) { v.losses = append(v.losses, m.loss(m.say(signatureRule), d.Span, reason)) }
	switch {
	case d.Signature == nil && v.losses == nil:
		refuse(derive.Say("the errors around `{0}` leave its signature unknown", "los errores en torno a `{0}` impiden conocer su signatura", name))
	case d.Signature != nil && !isMet(d):
		refuse(derive.Say("this is `{0}`, but the assignment asks for `{1}`", "esto es `{0}`, pero la consigna pide `{1}`", derive.Verbatim(d.Signature.String()), derive.Verbatim(asked)))
	case d.Kind == derive.Prototype && v.losses == nil:
		refuse(derive.Say("`{0}` has a header, but no statements", "`{0}` tiene encabezado, pero ninguna sentencia", name))
	}
	return v
}
