package tui

// This file checks the student's answers, and gives hints.

import (
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

// mostHints is how many a question has. The last is the answer.
const mostHints = 3

// A feedback says how the last answer went.
type feedback struct {
	message derive.Message
	style   style
	about   *question // if set, it is shown only while that is being answered
}

// answer checks what was written for a question, and reports whether it is right.
func (p *practice) answer(q *question, written string) bool {
	isRight, reason := p.check(q, written)
	if q.isAnswered = isRight; isRight {
		p.feedback = feedback{derive.Say("✓ Right: {0}", "✓ Correcto: {0}", q.solution()), good, nil}
	} else {
		p.feedback = feedback{derive.Say("✗ {0}", "✗ {0}", reason), bad, q}
	}
	return isRight
}

// check asks for a type that a failure left unknown like any other, since a step with no blank
// would show where the proof breaks.
func (p *practice) check(q *question, written string) (bool, derive.Message) {
	if q.kind == ruleQuestion {
		return p.quiz.CheckRule(q.node, written)
	}
	hasType := homework.HasType(q.node)
	if written == derive.Unknown.String() || !hasType && asTyped(written) == asTyped(q.node.Type().String()) {
		return !hasType, derive.Say("this step does give {0}", "este paso sí da {0}", q.node.Conclusion.ResultNoun())
	}
	isRight, reason := p.quiz.CheckType(q.node, written)
	if isRight && !hasType {
		return false, derive.Say("this step does not give `{0}`", "este paso no da `{0}`", derive.Verbatim(written))
	}
	return isRight, reason
}

func asTyped(text string) string {
	return strings.Join(strings.Fields(layout.Terminal{ASCII: true}.Clean(text)), "")
}

// askHint moves on to the next hint, and reports whether that has filled the blank.
func (p *practice) askHint(q *question) bool {
	q.hints++
	if q.isAnswered, p.feedback = q.hints == mostHints, (feedback{}); q.isAnswered {
		p.feedback = feedback{derive.Say("The answer was: {0}", "La respuesta era: {0}", q.solution()), impeded, nil}
	}
	return q.isAnswered
}

func (q *question) solution() derive.Message {
	if q.kind == typeQuestion && q.node.Conclusion.IsRelation() {
		return derive.Say("{0}", "{0}", q.node.Conclusion)
	}
	if q.kind == typeQuestion {
		return derive.Say("{0} : {1}", "{0} : {1}", q.node.Subject(), q.node.Type())
	}
	return q.node.Rule.Described()
}

// hint returns the latest that has been asked for: first where to look, and then a part of the answer.
func (q *question) hint(set *derive.RuleSet) derive.Message {
	switch {
	case q.hints == 0:
		return derive.Message{}
	case q.kind == typeQuestion && q.hints == 1:
		return whereTheTypeComesFrom(q.node)
	case q.kind == typeQuestion:
		return partOfType(q.node)
	}
	rule := q.node.Rule
	family, err := set.Family(string(rule.Family()))
	switch {
	case q.hints > 1 && (err != nil || rule.Title.IsZero()):
		return derive.Say("It is the rule that concludes `{0}`.", "Es la regla que concluye `{0}`.", rule.Conclusion)
	case err != nil:
		return derive.Say("The rule has {0}.", "La regla tiene {0}.", derive.Count(len(rule.Premises), derive.Say("premise", "premisa"), derive.Say("premises", "premisas")))
	case q.hints > 1:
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
