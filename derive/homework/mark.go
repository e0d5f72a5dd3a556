package homework

// This file marks an answer, and reports on each of its steps.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// A Marking is the mark for an answer, with the reasons. What is earned is what is possible, less
// what the steps and the deductions lose.
type Marking struct {
	Answer *source.File
	Steps  []Step // in the order of the answer's lines
	// Possible is the number of steps that the checker takes or, if the hand-out had some filled
	// in, the number that it left blank. Any valid derivation earns them all.
	Earned, Possible int
	Deductions       []Deduction
	Remarks          []derive.Message // on the answer as a whole; they cost nothing
	// IsUnreadable says that most of the answer could not be read, so that a person should mark it.
	IsUnreadable bool
	// IsProvisional says that a person should mark the answer. Either it is part-done and search found no
	// derivation to measure it by, or it uses a rule that is unchecked. The remarks say which.
	IsProvisional bool

	trees []*steps.Line // the reading of the answer that is marked
}

// A Deduction is a loss of marks that no single step accounts for.
type Deduction struct {
	Lost   int
	Reason derive.Message
}

// A Step is a line of an answer, or a premise that is missing from one.
type Step struct {
	Span    source.Span
	Rule    string // as the rule set spells it, or else as it is written
	Outcome Outcome
	Reason  derive.Message // unless it is right
	Lost    int            // the marks that it costs, with any steps above it that are not there
	// IsMissing says that the step is not there. Span is then the step that needs it.
	IsMissing bool
	// IsMisapplied says that the step is wrong in its use of the rule, and not in how it is written.
	IsMisapplied bool
}

func missingStep(under source.Span, judgment *derive.Term) Step {
	return Step{Span: under, Rule: words.Hole, Outcome: Open, IsMissing: true, Reason: derive.Say("a premise is missing: `{0}`", "falta una premisa: `{0}`", judgment)}
}

// An Outcome is the verdict on a step.
type Outcome string

// The outcomes, as JSON spells them.
const (
	Right Outcome = "right"
	Wrong Outcome = "wrong"
	Open  Outcome = "open"
)

var outcomes = [...]Outcome{steps.Right: Right, steps.Wrong: Wrong, steps.Open: Open}

// Admit returns an error if an answer has too many lines to be marked. The limit is 10,000, or ten for
// each step of the exercise if that is more.
func (e *Exercise) Admit(file *source.File) error {
	if file.LineCount() > e.mostLines() {
		return tooManyLines(file, e.mostLines())
	}
	return nil
}

func tooManyLines(file *source.File, limit int) error {
	return derive.Say("the answer has {0} lines, and the limit is {1}", "la respuesta tiene {0} líneas, y el límite es {1}", derive.Number(file.LineCount()), derive.Number(limit))
}

const leastLineLimit = 10_000

func (e *Exercise) mostLines() int {
	const linesPerStep = 10
	return max(leastLineLimit, linesPerStep*len(e.task.Asked))
}

// Mark marks an answer in any layout of the steps format. One that [Exercise.Admit] refuses is unreadable.
func (e *Exercise) Mark(file *source.File) *Marking {
	if err := e.Admit(file); err != nil {
		return e.unmarked(file, derive.MessageOf(err), true)
	}
	return e.mark(file, steps.Read(file, e.method.Vocabulary()))
}

func (e *Exercise) mark(file *source.File, answer *steps.Answer) *Marking {
	var m *Marking
	switch count := len(answer.Lines); {
	case count == 0:
		m = e.unmarked(file, derive.Say("no step was found in the answer", "no se encontró ningún paso en la respuesta"), len(answer.Prose) > 0)
	case count > e.mostLines(): // braces and bars put many on a line
		m = e.unmarked(file, derive.Say("the answer has {0} steps, and the limit is {1}", "la respuesta tiene {0} pasos, y el límite es {1}",
			derive.Number(count), derive.Number(e.mostLines())), true)
	default:
		m = e.markBestReading(answer)
	}
	m.Answer, m.Remarks = file, slices.Concat(e.remarks, answer.Remarks, m.Remarks)
	if len(answer.Prose) > 0 {
		m.Remarks = append(m.Remarks, passedOver(answer.Prose))
	}
	if !e.unsolved.IsZero() {
		m.IsProvisional = m.Earned < m.Possible
		m.Remarks = append(m.Remarks, derive.Say("search found no derivation, so the marks possible are the answer's own steps and its missing premises",
			"la búsqueda no halló una derivación, así que los puntos posibles son los pasos de la propia respuesta y las premisas que le faltan"))
	}
	if m.IsProvisional {
		m.Remarks = append(m.Remarks, derive.Say("nothing says how much of the work is left, so a person should mark it", "nada indica cuánto trabajo falta, así que debe corregirla una persona"))
	}
	e.noteUnchecked(m)
	if m.IsUnreadable {
		m.Remarks = append(m.Remarks, derive.Say("most of the answer could not be read as steps of this exercise, so a person should mark it",
			"la mayor parte de la respuesta no se pudo leer como pasos de este ejercicio, así que debe corregirla una persona"))
	}
	return m
}

func (e *Exercise) noteUnchecked(m *Marking) {
	for _, s := range m.Steps {
		if rule := e.task.Rules.Find(s.Rule); s.Outcome == Right && rule != nil && rule.IsUnchecked {
			m.IsProvisional = true
			m.Remarks = append(m.Remarks, derive.Say("line {0} rests on {1}, which is unchecked, so a person should judge it", "la línea {0} se apoya en {1}, que no se verifica, así que debe juzgarla una persona",
				derive.Number(s.Span.Line()), derive.Verbatim(rule.Name)))
		}
	}
}

func (e *Exercise) unmarked(file *source.File, reason derive.Message, isUnreadable bool) *Marking {
	possible := e.possible()
	return &Marking{Answer: file, Possible: possible, Deductions: []Deduction{{possible, reason}}, IsUnreadable: isUnreadable}
}

func passedOver(prose []source.Span) derive.Message {
	first := derive.Number(prose[0].Line())
	if len(prose) == 1 {
		return derive.Say("text on line {0} is not a step, and is passed over", "hay texto en la línea {0} que no es un paso, y no se corrige", first)
	}
	return derive.Say("text in {0} places, the first on line {1}, is not a step, and is passed over",
		"hay texto en {0} lugares, el primero en la línea {1}, que no es un paso, y no se corrige", derive.Number(len(prose)), first)
}
