package system

// This file finds the mistakes in rules that can be read and scheduled.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

type checker struct {
	*System
	*mistake.List
}

func (s *System) check(file *outline.File, mistakes *mistake.List) {
	c, names := checker{s, mistakes}, map[string]*Rule{}
	if len(s.Rules) == 0 {
		c.Error(file.Name, derive.Say("the system has no rules", "el sistema no tiene reglas")).Hint =
			derive.Say("they go under a line that says `rules`", "van debajo de una línea que dice `rules`")
	}
	for _, rule := range s.Rules {
		mistakes.Rule = rule.Shown.Name
		c.checkNames(rule, names)
		c.checkUses(rule)
		c.checkPreemption(rule)
		c.checkBinders(rule)
		for _, step := range rule.Steps {
			c.checkProgress(rule, step)
			c.checkCanHold(rule, step)
		}
	}
	mistakes.Rule = ""
}

func (c checker) checkNames(rule *Rule, names map[string]*Rule) {
	for _, name := range append([]string{rule.Shown.Name}, rule.Shown.Aliases...) {
		if earlier := names[strings.ToLower(name)]; earlier != nil && earlier != rule {
			c.Error(rule.Written.At, derive.Say("two rules are named `{0}`", "hay dos reglas llamadas `{0}`", derive.Verbatim(name))).Related =
				[]derive.Mark{{Span: earlier.Written.At, Note: derive.Say("this is the first", "esta es la primera")}}
		}
		names[strings.ToLower(name)] = rule
	}
}

// checkUses passes over the inputs of the conclusion, where a rule often has parts that it does not care about.
func (c checker) checkUses(rule *Rule) {
	for _, variable := range rule.variables {
		isLeftOpen := c.IsInferred(variable.Sort) && len(variable.uses) == 1 && rule.Written.Conclusion.Contains(variable.uses[0])
		if len(variable.uses) != 1 || variable.isIgnored || isLeftOpen || slices.ContainsFunc(rule.Inputs, variable.isIn) {
			continue
		}
		name := mistake.Text(variable.uses[0])
		c.Warning(variable.uses[0], derive.Say("`{0}` is used only once, so it can be anything", "`{0}` se usa una sola vez, así que puede ser cualquier cosa", name)).Hint =
			derive.Say("if that is meant, write `_{0}`", "si es a propósito, escribe `_{0}`", name)
	}
}

func (v *Variable) isIn(pattern *Pattern) (isIn bool) {
	pattern.walk(func(p *Pattern) bool {
		isIn = isIn || p.Variable == v
		return true
	})
	return isIn
}

// checkBinders looks for a rule that substitutes for a name in the phrase beside it, as if the one were bound in the other.
func (c checker) checkBinders(rule *Rule) {
	patterns := slices.Clone(rule.Outputs)
	for _, step := range rule.Steps {
		patterns = slices.Concat(patterns, step.Inputs, step.Operands)
	}
	for _, pattern := range patterns {
		pattern.walk(func(p *Pattern) bool {
			if p.Operation != grammar.Substitute {
				return true
			}
			body, name := p.Parts[0].Variable, p.Parts[1].Variable
			if body != nil && name != nil && slices.ContainsFunc(rule.Inputs, func(input *Pattern) bool { return input.hasUnbound(name, body) }) {
				c.Warning(name.uses[0], derive.Say("the rule substitutes for `{0}` in `{1}`, and the grammar does not bind it there", "la regla sustituye `{0}` en `{1}`, y la gramática no la liga ahí",
					mistake.Text(name.uses[0]), mistake.Text(body.uses[0]))).Hint =
					derive.Say("without an option such as `binds x in t` on its alternative, other substitutions replace this name too",
						"sin una opción como `binds x in t` en su alternativa, otras sustituciones también reemplazan este nombre")
			}
			return true
		})
	}
}

// hasUnbound reports whether some phrase has both a name and a body for parts, and does not bind the one in the other.
func (p *Pattern) hasUnbound(name, body *Variable) (has bool) {
	p.walk(func(p *Pattern) bool {
		indexOf := func(v *Variable) int {
			return slices.IndexFunc(p.Parts, func(part *Pattern) bool { return part.Variable == v })
		}
		scope := derive.Scope{Binder: indexOf(name), Body: indexOf(body)}
		has = has || p.Shape == Compound && scope.Binder >= 0 && scope.Body >= 0 && !slices.Contains(p.Form.Scopes(), scope)
		return true
	})
	return has
}

func (c checker) checkProgress(rule *Rule, step *Step) {
	if step.Relation != rule.Relation || !slices.EqualFunc(step.Inputs, rule.Inputs, (*Pattern).isSame) {
		return
	}
	// Search copes with transitivity, since it remembers what a judgment gives.
	isTransitive := slices.ContainsFunc(rule.Steps, func(other *Step) bool { return other != step && other.Relation == rule.Relation })
	switch {
	case slices.EqualFunc(step.Outputs, rule.Outputs, (*Pattern).isSame):
		c.Error(step.At, derive.Say("the rule loops: this premise is its own conclusion", "la regla entra en un ciclo: esta premisa es su propia conclusión"))
	case rule.Written.Use == outline.InSearch && !isTransitive:
		c.Warning(step.At, derive.Say("the rule loops on its own subject, so search is slow and explains little", "la regla vuelve sobre su propio sujeto, así que la búsqueda es lenta y explica poco")).Hint =
			derive.Say("write `for marking` after its name if answers may use it and the other rules are enough for search",
				"escribe `for marking` tras su nombre si las respuestas pueden usarla y a la búsqueda le bastan las demás")
	}
}

func (c checker) neverApplies(at source.Span, why derive.Message) {
	c.Error(at, derive.Say("the rule can never apply: {0}", "la regla nunca puede aplicarse: {0}", why))
}

func (c checker) checkCanHold(rule *Rule, step *Step) {
	concludes := func(other *Rule) bool {
		return other != rule && other.Relation == step.Relation && slices.EqualFunc(slices.Concat(other.Inputs, other.Outputs), slices.Concat(step.Inputs, step.Outputs), c.overlap)
	}
	switch test := step.Operands; {
	case step.Relation != nil && step.Over == nil && !slices.ContainsFunc(c.Rules, concludes):
		c.neverApplies(step.At, derive.Say("no other rule concludes this premise", "ninguna otra regla concluye esta premisa"))
	case step.Operation == grammar.Equal && !c.overlap(test[0], test[1]):
		c.neverApplies(step.At, derive.Say("these two are never the same", "estos dos nunca son iguales"))
	case len(test) == 1 && slices.Contains([]grammar.Operation{grammar.Unequal, grammar.Less, grammar.Greater}, test[0].Operation) && test[0].Parts[0].isSame(test[0].Parts[1]):
		c.neverApplies(step.At, derive.Say("both sides are the same", "los dos lados son iguales"))
	}
}

// overlap is false only if no phrase matches both patterns.
func (c checker) overlap(a, b *Pattern) bool {
	if b.Shape == Metavariable {
		a, b = b, a
	}
	isRigid := func(p *Pattern) bool { return p.Shape == Compound || p.Shape == Constant && p.Term.Context() == nil }
	switch {
	case a.Shape == Metavariable && a.Variable.isOperation():
		return true
	case a.Shape == Metavariable && b.Shape == Metavariable:
		return b.Variable.isOperation() || a.Variable.Sort.Overlaps(b.Variable.Sort)
	case a.Shape == Metavariable && isRigid(b):
		return c.AdmitsForm(a.Variable.Sort, b.Term.Form())
	case a.Shape == Compound && b.Shape == Compound:
		return a.Form == b.Form && slices.EqualFunc(a.Parts, b.Parts, c.overlap)
	case a.Shape == Constant && b.Shape == Constant:
		return derive.Fits(a.Term, b.Term)
	case isRigid(a) && isRigid(b):
		return a.Term.Is(b.Term.Form())
	}
	return true
}

func (c checker) checkPreemption(rule *Rule) {
	if rule.Written.Otherwise.IsZero() {
		return
	}
	for _, earlier := range c.Before(rule) {
		seen := map[*Variable]bool{}
		if len(earlier.Steps) == 0 && slices.EqualFunc(earlier.Inputs, rule.Inputs, func(general, special *Pattern) bool { return covers(general, special, seen) }) {
			c.neverApplies(rule.Written.Otherwise, derive.Say("{0} comes first, and takes all its inputs", "{0} va antes, y se aplica a todas sus entradas", derive.Verbatim(earlier.Shown.Name)))
			return
		}
	}
}

// Before returns the rules for search that come before one in the file, and are for its judgment.
func (s *System) Before(rule *Rule) []*Rule {
	return slices.DeleteFunc(slices.Clone(s.Rules[:slices.Index(s.Rules, rule)]), func(other *Rule) bool {
		return other.Relation != rule.Relation || other.Written.Use != outline.InSearch
	})
}

// covers is true only if each phrase that matches one pattern matches the other.
func covers(general, special *Pattern, seen map[*Variable]bool) bool {
	switch general.Shape {
	case Metavariable:
		isFirst := !seen[general.Variable]
		seen[general.Variable] = true
		return isFirst && (!general.NeedsCheck || special.Variable != nil && special.Variable.Sort == general.Variable.Sort)
	case Compound:
		return special.Shape == Compound && general.Form == special.Form && slices.EqualFunc(general.Parts, special.Parts, func(a, b *Pattern) bool { return covers(a, b, seen) })
	default:
		return general.Shape == Constant && general.isSame(special)
	}
}
