package render

// This file gathers the page that a student gets back.

import (
	"io"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

type htmlFeedback struct {
	Subtitle, Score, Scope, PartWord, PointsWord, WhyWord string
	IsFull                                                bool
	Problems, Doubts, Remarks, Notes                      [][]htmlToken
	Parts                                                 []htmlPart
}

type htmlPart struct {
	Name, Asked, Points, Class, Mark string
	Losses                           []htmlLoss
	Notes                            [][]htmlToken
	Remarks                          [][]htmlToken // the grader's
	Answer                           []htmlAnswerLine
}

type htmlLoss struct {
	Place, Link string
	Message     []htmlToken
}

type htmlAnswerLine struct {
	Number      int
	Text, Class string
	Remark      []htmlToken
}

// TypesOnly is what every report says of its own reach.
func TypesOnly() derive.Message {
	return derive.Say("These marks are for types, not behaviour: no program was run, and a well-typed one may still compute the wrong thing.",
		"Esta nota es por los tipos, no por el comportamiento: no se ejecutó ningún programa, y uno bien tipado igual puede calcular algo incorrecto.")
}

// Feedback writes a student's marks, and then what fails in the program, of which there may be none.
// The derivation may be of the written file with some parts blanked out, byte for byte.
func (h HTML) Feedback(to io.Writer, title string, g Grade, d *derive.Derivation, written *source.File) error {
	w := h.writer(nil)
	page := w.newPage(g.Student)
	if d != nil {
		w.written, w.mostFindings = written, mostFindings
		w.fill(page, d, worthShowing(d).Of(d.Root))
		page.Verdict = ""
	}
	earned, possible := g.Score()
	page.Feedback = &htmlFeedback{
		Subtitle: clean(strings.Trim(title+" · "+strings.Join(g.Files, ", "), " ·")), Score: w.outOf(earned, possible), IsFull: earned == possible,
		Scope: w.say(TypesOnly()), PartWord: w.say(partWord), PointsWord: w.say(pointsWord), WhyWord: w.say(derive.Say("Why", "Motivo")),
		Problems: sentences(g.Problems), Notes: sentences(g.Notes), Remarks: sentences(g.Override.Remarks(g.Earned(), h.Locale)),
	}
	for _, doubt := range g.Doubts {
		page.Feedback.Doubts = append(page.Feedback.Doubts, withCode(w.say(derive.Say("For the grader to look at: {0}", "Para que lo revise quien corrige: {0}", derive.Verbatim(doubt)))))
	}
	for _, part := range g.Parts {
		page.Feedback.Parts = append(page.Feedback.Parts, w.part(part, page.Diagnostics))
	}
	return page.write(to)
}

const mostFindings = 50

// worthShowing keeps a page short: the whole derivation of a long program would fill megabytes.
func worthShowing(d *derive.Derivation) derive.Selection {
	const mostNodes = 300
	if d.Root.Status != derive.Holds && len(d.Root.Errors()) <= mostFindings {
		return derive.Selection{Failures: true}
	}
	count := 0
	for range d.Root.All() {
		if count++; count > mostNodes {
			return derive.Selection{Depth: 2}
		}
	}
	return derive.Selection{}
}

var (
	partWord   = derive.Say("Part", "Parte")
	pointsWord = derive.Say("Points", "Puntos")
)

func clean(text string) string { return layout.Terminal{}.Clean(text) }

func sentences(texts []string) [][]htmlToken {
	var list [][]htmlToken
	for _, text := range texts {
		list = append(list, withCode(text))
	}
	return list
}

func (w *htmlWriter) points(points float64) derive.Verbatim {
	return localPoints(points, w.page.Locale)
}

func (w *htmlWriter) outOf(earned, possible float64) string {
	return w.say(derive.Say("{0} of {1}", "{0} de {1}", w.points(earned), w.points(possible)))
}

func partStatus(part Part) (class, mark string) {
	if part.Score() == part.Possible {
		return "held", layout.Mark(derive.Holds)
	}
	return "failed", layout.Mark(derive.Fails)
}

func (w *htmlWriter) part(p Part, findings []htmlDiagnostic) htmlPart {
	part := htmlPart{Name: clean(p.Name), Asked: sourceText(p.Asked), Points: w.outOf(p.Score(), p.Possible), Notes: sentences(p.Notes)}
	part.Remarks = sentences(p.Override.Remarks(p.Earned, w.page.Locale))
	part.Class, part.Mark = partStatus(p)
	if p.Earned < p.Possible && p.Losses == nil {
		part.Losses = []htmlLoss{{Message: w.prose(derive.Say("not marked: see above", "sin corregir: ver arriba"))}}
	}
	unlinked := slices.Clone(findings) // so that two errors of one rule on one line get a finding each
	for _, l := range p.Losses {
		loss := htmlLoss{Place: w.say(l.Place()), Message: withCode(l.Message)}
		isItsFinding := func(f htmlDiagnostic) bool { return f.Rule == l.Rule && f.Place == w.say(lineTitle(l.Line)) }
		if i := slices.IndexFunc(unlinked, isItsFinding); i >= 0 && p.Answer == nil {
			loss.Link = unlinked[i].ID
			unlinked = slices.Delete(unlinked, i, i+1)
		}
		part.Losses = append(part.Losses, loss)
	}
	for i, line := range p.Answer {
		shown := htmlAnswerLine{Number: i + 1, Text: sourceText(line.Text)}
		if line.IsRight {
			shown.Class = "right"
		} else if line.Remark != "" {
			shown.Class, shown.Remark = "found", withCode(line.Remark)
		}
		part.Answer = append(part.Answer, shown)
	}
	return part
}

// Place names the rule and the line, as far as the loss has them.
func (l Loss) Place() derive.Message {
	switch {
	case l.Line == 0:
		return derive.Message{}
	case l.Rule == "":
		return lineTitle(l.Line)
	}
	return derive.Say("{0}, {1}", "{0}, {1}", derive.Verbatim(l.Rule), lineTitle(l.Line))
}
