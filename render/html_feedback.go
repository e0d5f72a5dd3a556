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
	Answers                                               []htmlAnswer
}

type htmlPart struct {
	Name, Link, Asked, Points, Class, Mark string
	Losses, Notes                          [][]htmlToken
	Remarks                                [][]htmlToken // the grader's
}

// Scope is what a report says of its own reach.
func (g Grade) Scope() derive.Message {
	if g.IsWrittenOnly {
		return derive.Say("These marks are for written derivations: each step was checked against its rule.", "Esta nota es por derivaciones escritas: cada paso se verificó con su regla.")
	}
	if g.IsTested {
		return derive.Say("These marks are for types, and for behaviour only as far as the assignment's tests go: a method that passes them may still be wrong on other input.",
			"Esta nota es por los tipos, y por el comportamiento solo hasta donde llegan las pruebas de la consigna: un método que las supera igual puede fallar con otros datos.")
	}
	return TypesOnly()
}

// TypesOnly is the scope of marks for a program with no tests.
func TypesOnly() derive.Message {
	return derive.Say("These marks are for types, not behaviour: no program was run, and a well-typed one may still compute the wrong thing.",
		"Esta nota es por los tipos, no por el comportamiento: no se ejecutó ningún programa, y uno bien tipado igual puede calcular algo incorrecto.")
}

// Feedback is [HTML.Report] with no rule sets but that of the derivation.
func (h HTML) Feedback(to io.Writer, title string, g Grade, d *derive.Derivation, written *source.File) error {
	return h.Report(to, title, g, d, written, nil)
}

// Report writes a student's marks, and then what fails in the program, of which there may be none.
// The derivation may be of the written file with some parts blanked out, byte for byte. sets has the
// rule sets of the exercises, so that the page can show the rules that it names.
func (h HTML) Report(to io.Writer, title string, g Grade, d *derive.Derivation, written *source.File, sets []*derive.RuleSet) error {
	w := h.writer(nil)
	page := w.newPage(g.Student)
	var inProgram linker
	if d != nil {
		w.written, w.mostFindings = written, mostFindings
		w.fill(page, d, worthShowing(d).Of(d.Root))
		page.Verdict, inProgram = "", w.programLinker(page, d)
	}
	earned, possible := g.Score()
	page.Feedback = &htmlFeedback{
		Subtitle: clean(strings.Trim(title+" · "+strings.Join(g.Files, ", "), " ·")), Score: w.outOf(earned, possible), IsFull: earned == possible,
		Scope:    w.say(g.Scope()) + " " + w.say(derive.Say("Warnings cost nothing.", "Las advertencias no restan puntos.")),
		PartWord: w.say(partWord), PointsWord: w.say(pointsWord), WhyWord: w.say(derive.Say("Why", "Motivo")),
		Problems: sentences(g.Problems), Notes: inProgram.sentences(g.Notes), Remarks: sentences(g.Override.Remarks(g.Earned(), h.Locale)),
	}
	for _, doubt := range g.Doubts {
		page.Feedback.Doubts = append(page.Feedback.Doubts, withCode(w.say(derive.Say("For the grader to look at: {0}", "Para que lo revise quien corrige: {0}", derive.Verbatim(doubt)))))
	}
	var others []*linkedRules // of other languages than the program's
	rulesOf := func(language string) *linkedRules {
		set := ofLanguage(sets, language)
		switch i := slices.IndexFunc(others, func(r *linkedRules) bool { return r.set == set }); {
		case d != nil && d.RuleSet.Name == language:
			return inProgram.rules
		case i >= 0:
			return others[i]
		case set == nil:
			return nil
		}
		others = append(others, &linkedRules{set, set.Name + "-", map[*derive.Rule]bool{}})
		return others[len(others)-1]
	}
	for i, p := range g.Parts {
		if p.Answer == nil {
			page.Feedback.Parts = append(page.Feedback.Parts, w.part(p, inProgram, page.Diagnostics))
			continue
		}
		inAnswer := linker{lineID: func(line int) string { return answerPlace(i, min(line, len(p.Answer))) }}
		if p.Exercise != nil {
			inAnswer.rules = rulesOf(p.Exercise.Language)
		}
		part := w.part(p, inAnswer, nil)
		part.Link = answerPlace(i, 0)
		page.Feedback.Parts, page.Feedback.Answers = append(page.Feedback.Parts, part), append(page.Feedback.Answers, w.answer(i, p, inAnswer))
	}
	for _, rules := range others {
		page.Chapters = append(page.Chapters, w.linkedChapters(rules)...)
	}
	return page.write(to)
}

// programLinker also makes links of the rule and the line at the head of each finding.
func (w *htmlWriter) programLinker(page *htmlPage, d *derive.Derivation) linker {
	ids := map[int]string{}
	for i, line := range page.Source {
		ids[line.Number] = sourcePlace(line.Number)
		page.Source[i].ID = ids[line.Number]
	}
	links := linker{&linkedRules{set: d.RuleSet, used: w.rules}, func(line int) string { return ids[line] }}
	for i, finding := range page.Diagnostics {
		page.Diagnostics[i].LinkedPlace = links.sentence(finding.Rule + " · " + finding.Place)
	}
	return links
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

func (w *htmlWriter) part(p Part, links linker, findings []htmlDiagnostic) htmlPart {
	part := htmlPart{Name: clean(p.Name), Asked: sourceText(p.Asked), Points: w.outOf(p.Score(), p.Possible), Notes: links.sentences(p.Notes)}
	part.Remarks = sentences(p.Override.Remarks(p.Earned, w.page.Locale))
	part.Class, part.Mark = partStatus(p)
	if p.Earned < p.Possible && p.Losses == nil {
		part.Losses = [][]htmlToken{w.prose(derive.Say("not marked: see above", "sin corregir: ver arriba"))}
	}
	unlinked := slices.Clone(findings) // so that two errors of one rule on one line get a finding each
	for _, l := range p.Losses {
		finding := ""
		isItsFinding := func(f htmlDiagnostic) bool { return f.Rule == l.Rule && f.Place == w.say(lineTitle(l.Line)) }
		if i := slices.IndexFunc(unlinked, isItsFinding); i >= 0 {
			finding = unlinked[i].ID
			unlinked = slices.Delete(unlinked, i, i+1)
		}
		part.Losses = append(part.Losses, w.loss(l, links, finding))
	}
	return part
}

// loss links its line to the finding of that ID, if it has one, since that shows the line and says more.
func (w *htmlWriter) loss(l Loss, links linker, finding string) []htmlToken {
	if l.Line == 0 {
		return links.sentence(l.Message)
	}
	toPlace := links
	if finding != "" {
		toPlace.lineID = func(int) string { return finding }
	}
	return append(toPlace.sentence(w.say(l.Place())+": "), links.sentence(l.Message)...)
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
