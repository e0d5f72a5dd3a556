package practice

// This file gives hints.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

// MostHints is how many a question has. The last is the answer.
const MostHints = 3

// AskHint moves on to the next hint. The last one fills the blank.
func (q *Question) AskHint() {
	q.Hints++
	q.IsAnswered = q.Hints == MostHints
}

// Hint returns the latest that has been asked for: first where to look, then a part of the answer, and then all of it.
func (q *Question) Hint(set *derive.RuleSet) derive.Message {
	if q.Hints == MostHints {
		return derive.Say("The answer was: {0}", "La respuesta era: {0}", q.Solution())
	}
	return numbered(q.Hints, q.clue(set))
}

func numbered(hint int, clue derive.Message) derive.Message {
	return derive.Say("Hint {0} of {1}: {2}", "Pista {0} de {1}: {2}", derive.Number(hint), derive.Number(MostHints), clue)
}

func premiseCount(count int) derive.Message {
	return derive.Count(count, derive.Say("premise", "premisa"), derive.Say("premises", "premisas"))
}

func (q *Question) clue(set *derive.RuleSet) derive.Message {
	switch {
	case q.Kind == Type && !layout.ShowsType(q.Node) && q.Hints == 1:
		return derive.Say("See what the rule that rests on this step asks for as a premise, and what its other premises say.",
			"Mira qué pide como premisa la regla que se apoya en este paso, y qué dicen sus otras premisas.")
	case q.Kind == Type && !layout.ShowsType(q.Node):
		return derive.Say("Lay this step's own rule over it: that concludes `{0}`.", "Superpón a este paso su propia regla, que concluye `{0}`.", q.Node.Rule.Conclusion)
	case q.Kind == Type && q.Hints == 1:
		return whereTheTypeComesFrom(q.Node)
	case q.Kind == Type:
		return partOfType(q.Node)
	}
	rule := q.Node.Rule
	family, err := set.Family(string(rule.Family()))
	switch {
	case q.Hints > 1 && (err != nil || rule.Title.IsZero()):
		return derive.Say("It is the rule that concludes `{0}`.", "Es la regla que concluye `{0}`.", rule.Conclusion)
	case err != nil, q.Hints == 1 && isOnlyFamily(set, rule):
		return derive.Say("The rule has {0}.", "La regla tiene {0}.", premiseCount(len(rule.Premises)))
	case q.Hints > 1:
		return derive.Say("It is the {0} rule for “{1}”.", "Es la regla {0} para “{1}”.", derive.Verbatim(rule.Family()), rule.Title)
	}
	var title derive.Message
	for _, known := range set.Families {
		if known.Family == family {
			title = known.Title
		}
	}
	return derive.Say("The rule is of the family {0} ({1}).", "La regla es de la familia {0} ({1}).", derive.Verbatim(rule.Family()), title)
}

// isOnlyFamily reports whether every rule for such a judgment is of the rule's family, which then tells nothing.
func isOnlyFamily(set *derive.RuleSet, rule *derive.Rule) bool {
	return set.Calculus != nil && !slices.ContainsFunc(set.Rules, func(other *derive.Rule) bool {
		return other.Conclusion.Is(rule.Conclusion.Form()) && other.Family() != rule.Family()
	})
}

func whereTheTypeComesFrom(n *derive.Node) derive.Message {
	switch {
	case n.Rule.Conversion != derive.NoConversion:
		return derive.Say("The phrase is that of the premise, with the type that the step below needs.",
			"La frase es la de la premisa, con el tipo que necesita el paso de abajo.")
	case n.Conclusion.IsRelation():
		return derive.Say("Lay the rule's conclusion over this judgment, and see what its metavariables stand for.",
			"Superpón la conclusión de la regla a este juicio, y mira qué representan sus metavariables.")
	case len(n.Premises) > 0:
		return derive.Say("See what the rule's conclusion makes of the types of the premises.",
			"Mira qué hace la conclusión de la regla con los tipos de las premisas.")
	}
	return derive.Say("A literal's form gives its type. A name has that of its declaration, or the one that its uses need.",
		"La forma de un literal da su tipo. Un nombre tiene el de su declaración, o el que necesitan sus usos.")
}

func partOfType(n *derive.Node) derive.Message {
	if !homework.HasType(n) {
		return derive.Say("A mistake in the program reaches this step.", "Un error del programa llega hasta este paso.")
	}
	typ := n.Type()
	if len(typ.Args()) > 0 {
		shape := typ.Map(func(part *derive.Term) *derive.Term {
			if strings.HasSuffix(part.String(), " ") { // a list that keeps itself apart from what follows
				return derive.Formula(layout.TypeBlank.Text + " ")
			}
			return derive.Formula(layout.TypeBlank.Text)
		})
		if strings.Trim(shape.String(), "_ ") != "" {
			return derive.Say("It has the form `{0}`.", "Tiene la forma `{0}`.", shape)
		}
	}
	text := typ.String()
	if _, size := utf8.DecodeRuneInString(text); size < len(text) {
		return derive.Say("It starts with `{0}`.", "Empieza con `{0}`.", derive.Verbatim(text[:size]))
	}
	return derive.Say("It is a name of one letter.", "Es un nombre de una letra.")
}
