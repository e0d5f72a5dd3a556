package render

// This file gathers the page that sums up a class for its instructor.

import (
	"cmp"
	"io"
	"net/url"
	"slices"
	"strings"

	"derivo/derive"
)

type htmlClass struct {
	Summary, Scope string
	Words          htmlClassWords
	Parts          []htmlBar
	Troubles       []*htmlTrouble
	Unmarked       []htmlRow
	Rows           []htmlRow
}

type htmlClassWords struct{ Unmarked, Parts, Troubles, NoTrouble, Students, Student, Points string }

type htmlBar struct {
	Name, Count string
	Value, Most int
}

// An htmlTrouble is a rule that fails for some students.
type htmlTrouble struct {
	htmlBar
	Title    string
	Rule     *htmlRule
	Examples []htmlExample
}

type htmlExample struct {
	Student, Link, Text string
	Line                int
	Message             []htmlToken
}

type htmlRow struct {
	Student, ID, Link, Score string
	Overridden               string // says that the mark is the grader's, if it is
	Cells                    []htmlPart
	Problems                 [][]htmlToken
}

// Class writes the marks of a class, and the rules that fail for most of it. The grades have
// the same parts, and sets has the rule sets that they name.
func (h HTML) Class(to io.Writer, title string, grades []Grade, sets []*derive.RuleSet) error {
	w := h.writer(nil)
	page := w.newPage(cmp.Or(title, w.say(derive.Say("The class", "El curso"))))
	scope := TypesOnly()
	if len(grades) > 0 {
		scope = grades[0].Scope()
	}
	class := &htmlClass{Scope: w.say(scope), Summary: w.summary(grades), Parts: w.partBars(grades), Troubles: w.troubles(grades, sets), Words: htmlClassWords{
		Unmarked: w.say(derive.Say("To look at by hand", "Para revisar a mano")), Parts: w.say(derive.Say("Full points, by part", "Puntaje completo, por parte")),
		Troubles: w.say(derive.Say("The rules that fail most", "Las reglas que más fallan")), NoTrouble: w.say(derive.Say("No rule fails.", "No falla ninguna regla.")),
		Students: w.say(derive.Say("Marks", "Notas")), Student: w.say(derive.Say("Student", "Estudiante")), Points: w.say(pointsWord),
	}}
	for _, g := range grades {
		row := htmlRow{Student: clean(g.Student), ID: g.ID, Link: reportLink(g), Score: w.outOf(g.Score()), Problems: sentences(g.ToLookAt())}
		if g.IsOverridden() {
			row.Overridden = w.say(derive.Say("set by the grader; derivo gave {0}", "fijada por quien corrige; derivo dio {0}", w.points(g.Earned())))
		}
		for _, part := range g.Parts {
			cell := htmlPart{Points: string(w.points(part.Score()))}
			if cell.Class, cell.Mark = partStatus(part); len(part.Losses) > 0 {
				cell.Asked = clean(part.Losses[0].Rule)
			}
			row.Cells = append(row.Cells, cell)
		}
		if class.Rows = append(class.Rows, row); row.Problems != nil {
			class.Unmarked = append(class.Unmarked, row)
		}
	}
	page.Class = class
	return page.write(to)
}

func reportLink(g Grade) string { return (&url.URL{Path: g.Report}).String() }

func (w *htmlWriter) summary(grades []Grade) string {
	if len(grades) == 0 {
		return ""
	}
	scores := make([]float64, len(grades))
	var sum, possible float64
	for i, g := range grades {
		scores[i], possible = g.Score()
		sum += scores[i]
	}
	slices.Sort(scores)
	median := (scores[(len(scores)-1)/2] + scores[len(scores)/2]) / 2
	return w.say(derive.Say("{0} · mean {1} · median {2}", "{0} · promedio {1} · mediana {2}",
		derive.Count(len(grades), derive.Say("submission", "entrega"), derive.Say("submissions", "entregas")),
		derive.Verbatim(w.outOf(sum/float64(len(grades)), possible)), w.points(median)))
}

func (w *htmlWriter) bar(name string, value, most int) htmlBar {
	return htmlBar{Name: clean(name), Count: w.outOf(float64(value), float64(most)), Value: value, Most: most}
}

func (w *htmlWriter) partBars(grades []Grade) []htmlBar {
	if len(grades) == 0 {
		return nil
	}
	var bars []htmlBar
	for i, part := range grades[0].Parts {
		full := 0
		for _, g := range grades {
			if g.Parts[i].Score() == part.Possible {
				full++
			}
		}
		bars = append(bars, w.bar(part.Name, full, len(grades)))
	}
	return bars
}

// troubles counts students and not errors, so that one long file does not speak for the class.
func (w *htmlWriter) troubles(grades []Grade, sets []*derive.RuleSet) []*htmlTrouble {
	const mostExamples = 3
	type key struct{ language, rule string }
	var list []*htmlTrouble
	byRule := map[key]*htmlTrouble{}
	for _, g := range grades {
		counted, losses := map[*htmlTrouble]bool{}, slices.Clone(g.Errors)
		for _, part := range g.Parts {
			losses = append(losses, part.Losses...)
		}
		for _, loss := range losses {
			if loss.Rule == "" {
				continue
			}
			at := key{g.Language, loss.Rule}
			if byRule[at] == nil {
				byRule[at] = w.trouble(loss.Rule, g.Language, sets)
				list = append(list, byRule[at])
			}
			trouble := byRule[at]
			if counted[trouble] {
				continue
			}
			counted[trouble], trouble.htmlBar = true, w.bar(loss.Rule, trouble.Value+1, len(grades))
			text := strings.TrimSpace(sourceText(loss.Text))
			if len(trouble.Examples) < mostExamples && !slices.ContainsFunc(trouble.Examples, func(e htmlExample) bool { return e.Text == text }) {
				trouble.Examples = append(trouble.Examples, htmlExample{clean(g.Student), reportLink(g), text, loss.Line, withCode(loss.Message)})
			}
		}
	}
	slices.SortStableFunc(list, func(a, b *htmlTrouble) int { return cmp.Or(b.Value-a.Value, strings.Compare(a.Name, b.Name)) })
	return list
}

func (w *htmlWriter) trouble(name, language string, sets []*derive.RuleSet) *htmlTrouble {
	set := ofLanguage(sets, language)
	if set == nil || set.Rule(name) == nil {
		return &htmlTrouble{}
	}
	shown := w.chapters(set, []*derive.Rule{set.Rule(name)})[0].Rules[0]
	return &htmlTrouble{Title: shown.Title, Rule: &shown}
}
