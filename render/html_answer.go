package render

// This file gathers the part of a student's page that is about a written derivation.

import (
	"strconv"

	"derivo/derive"
)

type htmlAnswer struct {
	ID, Name string
	Words    htmlAnswerWords
	Task     []htmlToken
	Program  []SourceLine
	Lines    []htmlAnswerLine
	Sum      []htmlSummand
}

type htmlAnswerWords struct{ Answer, Sum string }

type htmlAnswerLine struct {
	Number          int
	ID, Class, Mark string
	Text            []htmlToken
	Remark, Missing []htmlToken
}

// An htmlSummand is a row of the sum that gives the mark.
type htmlSummand struct {
	Amount, Class string
	Reason        []htmlToken
}

// answerPlace returns the ID of an answer or, if the line is not 0, of that line of it.
func answerPlace(part, line int) string {
	id := "answer" + strconv.Itoa(part+1)
	if line > 0 {
		id += "-" + strconv.Itoa(line)
	}
	return id
}

func (w *htmlWriter) answer(index int, p Part, links linker) htmlAnswer {
	answer := htmlAnswer{ID: answerPlace(index, 0), Name: clean(p.Name), Words: htmlAnswerWords{
		Answer: w.say(derive.Say("Your answer", "Tu respuesta")), Sum: w.say(derive.Say("The sum", "La cuenta")),
	}}
	for i, line := range p.Answer {
		shown := htmlAnswerLine{Number: i + 1, ID: answerPlace(index, i+1), Text: links.toRules(htmlToken{Text: sourceText(line.Text)})}
		switch {
		case line.IsRight:
			shown.Class, shown.Mark = "held", "✓"
		case line.IsOpen:
			shown.Class, shown.Mark = "failed", "?"
		case line.Remark != "":
			shown.Class, shown.Mark = "failed", "✗"
		}
		shown.Remark, shown.Missing = links.sentence(line.Remark), links.sentence(line.Missing)
		answer.Lines = append(answer.Lines, shown)
	}
	if p.Exercise == nil {
		return answer
	}
	answer.Task = w.prose(derive.Say("The goal was `{0}`, in {1}:", "El objetivo era `{0}`, en {1}:", derive.Verbatim(p.Exercise.Goal), derive.Verbatim(p.Asked)))
	for _, line := range p.Exercise.Program {
		answer.Program = append(answer.Program, SourceLine{line.Number, sourceText(line.Text)})
	}
	answer.Sum = w.sum(p, links)
	return answer
}

func (w *htmlWriter) sum(p Part, links linker) []htmlSummand {
	e := p.Exercise
	possible := derive.Say("marks possible: one for each step of derivo's own derivation", "puntos posibles: uno por cada paso de la derivación de derivo")
	if e.CountsBlanks {
		possible = derive.Say("marks possible: one for each step with a blank", "puntos posibles: uno por cada paso con un blanco")
	}
	sum := []htmlSummand{{Amount: strconv.Itoa(e.Possible), Reason: w.prose(possible)}}
	for _, cost := range e.Costs {
		sum = append(sum, htmlSummand{Amount: "−" + strconv.Itoa(cost.Marks), Class: "failed", Reason: w.loss(cost.Loss, links, "")})
	}
	earned := derive.Say("marks earned, which give {0}/{1} × {2} = {3} points", "puntos obtenidos, que dan una nota de {0}/{1} × {2} = {3}",
		derive.Number(e.Earned), derive.Number(e.Possible), w.points(p.Possible), w.points(p.Earned))
	if isRounded := hundredths(p.Earned*float64(e.Possible)) != hundredths(p.Possible*float64(e.Earned)); isRounded {
		earned = derive.Say("{0}, rounded down", "{0}, redondeado hacia abajo", earned)
	}
	return append(sum, htmlSummand{Amount: "= " + strconv.Itoa(e.Earned), Class: "total", Reason: w.prose(earned)})
}
