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
		derive.Verbatim(e.task.Derivation.File.BaseName()), derive.Verbatim(e.task.Derivation.RuleSet.Name))
	lines := append([]string{about.In(locale), ""}, e.excerpt()...)
	for _, sentence := range e.instructions(blank) {
		lines = append(lines, sentence.In(locale))
	}
	for i, line := range lines {
		lines[i] = strings.TrimRight("# "+strings.Map(words.Printable, line), " ")
	}
	return lines
}

// excerpt returns the numbered lines of the program that the goal is about.
func (e *Exercise) excerpt() []string {
	span := e.task.Node.Span
	if span.IsZero() {
		return nil
	}
	var lines []string
	for number := span.Line(); number <= min(span.EndPosition().Line, span.File().LineCount()); number++ {
		lines = append(lines, fmt.Sprintf("%4d  %s", number, strings.ReplaceAll(span.File().Line(number).Text(), "\t", "    ")))
	}
	return append(lines, "")
}

func (e *Exercise) instructions(blank Blank) []derive.Message {
	var task []derive.Message
	output := e.task.Node.Conclusion.ResultNoun()
	switch blank {
	case NoBlank:
		return []derive.Message{derive.Say("A solution. Any other valid derivation is as good.", "Una solución. Cualquier otra derivación válida vale lo mismo.")}
	case BlankRules:
		task = append(task, derive.Say("Put the name of a rule in place of each ? after `by`.", "Escribe el nombre de una regla en lugar de cada ? que sigue a `by`."))
		if e.asksFor(func(n *derive.Node) bool { return slices.ContainsFunc(n.Conclusion.Args(), (*derive.Term).IsUnknown) }) {
			task = append(task, derive.Say("Put {0} in place of each other ?.", "Escribe {0} en lugar de cada uno de los demás ?.", output))
		}
	case BlankTypes:
		task = append(task, derive.Say("Put {0} in place of each ?.", "Escribe {0} en lugar de cada ?.", output))
	case BlankSteps:
		task = append(task,
			derive.Say("Derive the judgment. Write one step on each line, as JUDGMENT by RULE,", "Deriva el juicio. Escribe un paso por línea, como JUICIO by REGLA,"),
			derive.Say("with its premises indented under it. Side conditions need no line.", "con sus premisas debajo y con más sangría. Las condiciones no se escriben."))
		task = append(task, e.method.howToWrite(e)...)
		task = append(task, e.givens()...)
	}
	if e.task.IsRejected() {
		task = append(task,
			derive.Say("The proof breaks: write `fails` after each rule whose demand is unmet.", "La prueba se rompe: escribe `fails` tras cada regla cuyo requisito no se cumple."),
			e.HowToWriteUnknown())
		if e.task.Derivation.RuleSet.Calculus != nil {
			task = append(task, derive.Say("Write `by no-rule fails` where no rule leads to a judgment.", "Escribe `by no-rule fails` donde ninguna regla lleve a un juicio."))
		}
	}
	return task
}

// HowToWriteUnknown returns the sentence of a hand-out that says what to write where a failure leaves no type.
func (e *Exercise) HowToWriteUnknown() derive.Message {
	return derive.Say("Write `{0}` for {1} that a failure leaves unknown.", "Escribe `{0}` en lugar de {1} que una falla deja sin determinar.",
		derive.Verbatim(e.spelt(derive.Unknown)), e.task.Node.Conclusion.ResultNoun())
}

func (e *Exercise) asksFor(test func(*derive.Node) bool) bool {
	for n, isAsked := range e.task.Asked {
		if isAsked && test(n) {
			return true
		}
	}
	return false
}

// givens lists the premises that need no derivation, since an empty hand-out does not show them.
func (e *Exercise) givens() []derive.Message {
	var givens []derive.Message
	for n := range e.task.Node.All() {
		if e.task.Stated[n] && guided.HasSubject(n.Conclusion) {
			givens = append(givens, derive.Say("This premise may end in `by given`: {0}", "Esta premisa puede terminar en `by given`: {0}", derive.Verbatim(e.subjectOf(n))))
		}
	}
	return givens
}

func (e *Exercise) subjectOf(n *derive.Node) string {
	if e.task.Derivation.RuleSet.Calculus != nil {
		return e.spelt(n.Subject())
	}
	return notation.Abbreviated(n)
}

// spelt returns a term with no context in it as an answer would have it.
func (e *Exercise) spelt(t *derive.Term) string {
	if calculus := e.task.Derivation.RuleSet.Calculus; calculus != nil {
		return calculus.Write(t, func(*derive.Context) string { return "" })
	}
	return words.TypedTerm(t)
}
