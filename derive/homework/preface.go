package homework

// This file has the comment at the head of a hand-out.

import (
	"fmt"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/words"
)

func (e *Exercise) preface(blank Blank, locale derive.Locale) []string {
	about := derive.Say("{0}, under the {1} rules", "{0}, con las reglas de {1}",
		derive.Verbatim(e.goal.Derivation.File.BaseName()), derive.Verbatim(e.goal.Derivation.RuleSet.Name))
	lines := append([]string{about.In(locale), ""}, e.excerpt()...)
	for _, sentence := range e.task(blank) {
		lines = append(lines, sentence.In(locale))
	}
	for i, line := range lines {
		lines[i] = strings.TrimRight("# "+strings.Map(words.Printable, line), " ")
	}
	return lines
}

// excerpt returns the numbered lines of the program that the goal is about.
func (e *Exercise) excerpt() []string {
	span := e.goal.Node.Span
	if span.IsZero() {
		return nil
	}
	var lines []string
	for number := span.Line(); number <= min(span.EndPosition().Line, span.File().LineCount()); number++ {
		lines = append(lines, fmt.Sprintf("%4d  %s", number, strings.ReplaceAll(span.File().Line(number).Text(), "\t", "    ")))
	}
	return append(lines, "")
}

func (e *Exercise) task(blank Blank) []derive.Message {
	var task []derive.Message
	switch blank {
	case NoBlank:
		return []derive.Message{derive.Say("A solution. Any other valid derivation is as good.", "Una solución. Cualquier otra derivación válida vale lo mismo.")}
	case BlankRules:
		task = append(task, derive.Say("Put the name of a rule in place of each ? after `by`.", "Escribe el nombre de una regla en lugar de cada ? que sigue a `by`."))
		if e.asksFor(func(n *derive.Node) bool { return slices.ContainsFunc(n.Conclusion.Args(), (*derive.Term).IsUnknown) }) {
			task = append(task, derive.Say("Put a type in place of each other ?.", "Escribe un tipo en lugar de cada uno de los demás ?."))
		}
	case BlankTypes:
		task = append(task, derive.Say("Put a type in place of each ?.", "Escribe un tipo en lugar de cada ?."))
	case BlankSteps:
		task = append(task,
			derive.Say("Derive the judgment. Write one step on each line, as JUDGMENT by RULE,", "Deriva el juicio. Escribe un paso por línea, como JUICIO by REGLA,"),
			derive.Say("with its premises indented under it. Side conditions need no line.", "con sus premisas debajo y con más sangría. Las condiciones no se escriben."),
			derive.Say("A context is a name, then any new entries. ... shortens a long phrase.", "Un contexto es un nombre y las entradas nuevas. ... acorta una frase larga."))
		if e.asksFor(func(n *derive.Node) bool { return n.Subject().Rest() != nil }) {
			task = append(task, derive.Say("Type * for a new scope in a context, and eps for an empty list.", "Escribe * para un ámbito nuevo en un contexto, y eps para una lista vacía."))
		}
		if rest := e.goal.Node.Continuation(); rest != nil && !e.goal.Needed[rest] {
			task = append(task, derive.Say("The premise about the statements that follow needs no line.", "La premisa sobre las sentencias que siguen no se escribe."))
		}
		task = append(task, e.givens()...)
	}
	if e.goal.IsRejected() {
		task = append(task,
			derive.Say("The proof breaks: write `fails` after each rule whose demand is unmet.", "La prueba se rompe: escribe `fails` tras cada regla cuyo requisito no se cumple."),
			derive.Say("Write `error` for a type that a failure leaves unknown.", "Escribe `error` como tipo cuando una falla lo deja sin determinar."))
	}
	return task
}

func (e *Exercise) asksFor(test func(*derive.Node) bool) bool {
	for n, isAsked := range e.goal.Asked {
		if isAsked && test(n) {
			return true
		}
	}
	return false
}

// givens lists the premises that need no derivation, since an empty hand-out does not show them.
func (e *Exercise) givens() []derive.Message {
	var givens []derive.Message
	for n := range e.goal.Node.All() {
		if e.goal.Stated[n] && guided.HasSubject(n.Conclusion) {
			givens = append(givens, derive.Say("This premise may end in `by given`: {0}", "Esta premisa puede terminar en `by given`: {0}", derive.Verbatim(notation.Abbreviated(n))))
		}
	}
	return givens
}
