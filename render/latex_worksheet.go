package render

// This file writes derivations as a hand-out, with blanks for the student to fill in, and as its key.

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// worksheetHeight is less than figureHeight, since a line with a blank is taller.
const worksheetHeight = 40

// A Worksheet is some tasks on one sheet.
type Worksheet struct {
	// Title may be "" if there is one task, whose file then names the sheet.
	Title string
	Tasks []Task
	// IsKey fills in the blanks, and changes nothing of their places.
	IsKey bool
}

// A Task is a derivation with blanks.
type Task struct {
	Derivation *derive.Derivation
	View       *derive.View
	Blank      homework.Blank
	Points     float64 // if it is 0, none are stated
	// IsUnsolved says that search gave up, so that the view only states the goal.
	IsUnsolved bool
}

// Worksheet writes a sheet or its key. [LaTeX.Blank] and [LaTeX.Whole] have no bearing on it.
func (l LaTeX) Worksheet(to io.Writer, sheet Worksheet) error {
	l.Whole = false
	w := l.writer(to, nil, paper{a4Width, worksheetHeight, NormalSize})
	w.macros += worksheetMacros
	w.begin(articleClass)
	if title := sheet.Title; !l.Fragment {
		if title == "" {
			title = sheet.Tasks[0].Derivation.File.BaseName()
		}
		w.fill("\\section*{%s}\n", tex.Prose(title))
	}
	lead := derive.Say("Name", "Nombre")
	if sheet.IsKey {
		lead = derive.Say("Key", "Solución")
	}
	w.fill("\\derivoStudent{%s}\n", w.prose(lead))
	for i, task := range sheet.Tasks {
		if len(sheet.Tasks) > 1 || task.Points > 0 {
			w.fill("\n\\subsection*{%s}\n", w.prose(task.title(i+1)))
		}
		w.task(newHandOut(task), sheet.IsKey)
	}
	return w.end(boxOrDisplay)
}

func (t Task) title(number int) derive.Message {
	if t.Points == 0 {
		return derive.Say("Exercise {0}", "Ejercicio {0}", derive.Number(number))
	}
	worth := derive.Say("{0} points", "{0} puntos", derive.Verbatim(strconv.FormatFloat(t.Points, 'f', -1, 64)))
	if t.Points == 1 {
		worth = derive.Say("1 point", "1 punto")
	}
	return derive.Say("Exercise {0} ({1})", "Ejercicio {0} ({1})", derive.Number(number), worth)
}

func (w *latexWriter) task(h handOut, isKey bool) {
	sections := w.layOut(h, isKey)
	w.fill("\\begingroup\\def\\derivoRuleWidth{%s}\\def\\derivoTypeWidth{%s}%\n", tex.Ems(w.blanks.ruleWidth), tex.Ems(w.blanks.typeWidth))
	w.fill("\\noindent %s\\par\\nopagebreak\\medskip\n", w.prose(h.instructions(w.blanks)))
	if d := h.Derivation; !w.Fragment || h.hidesSteps {
		w.listing(listedLines(d, listedWith(d, h.View.Node)), withoutComments(d), nil)
	}
	w.fragment.addLines(figureHeight) // a sheet must be free to break across pages
	switch {
	case h.hidesSteps && isKey && h.IsUnsolved:
		w.sections(slices.Values(sections), worksheetSectionTitle)
		w.fill("\\derivoNote{%s}\n", w.prose(derive.Say("Search found no derivation.", "La búsqueda no halló una derivación.")))
	case h.hidesSteps && isKey: // the answer takes the room that was left for it, and has the goal at its root
		w.blanks, w.page.Entries = nil, nil
		w.sections(w.page.Fit(h.View), sectionTitle)
	case h.hidesSteps:
		w.leaveRoom()
		fallthrough
	default:
		w.sections(slices.Values(sections), worksheetSectionTitle)
	}
	if h.View.Node.OwnStatus() != derive.Holds && !h.hidesSteps {
		w.whyItBreaks(h.View, isKey)
	}
	w.write("\\endgroup\n")
}

// layOut fits a task twice, since only a layout says which answers need room.
func (w *latexWriter) layOut(h handOut, isKey bool) []layout.Section {
	w.blanks = &blanks{Blanks: h.blanks, isKey: isKey, ruleWidth: narrowestBlank, typeWidth: narrowestBlank}
	w.page.Textbook, w.page.Entries = w.Notation.For(h.View.Node), h.entries()
	masked := h.masked()
	w.blanks.count(slices.Collect(w.page.Fit(masked)))
	w.sizeBlanks()
	sections := slices.Collect(w.page.Fit(masked))
	w.blanks.count(sections)
	return sections
}

// whyItBreaks leaves the same room however many steps fail. A key goes past it if it must.
func (w *latexWriter) whyItBreaks(view *derive.View, isKey bool) {
	var reasons []string
	for shown := range view.All() {
		for _, failure := range shown.Node.Failures {
			if isKey && failure.Kind != derive.Warning && failure.Cause == nil {
				reasons = append(reasons, "\\derivoAnswer{"+w.prose(footnote(derive.Diagnostic{Failure: failure, Node: shown.Node}))+".}")
			}
		}
	}
	const inRoom = 2
	kept := min(len(reasons), inRoom)
	w.fill("\\derivoNote{\\rule[-3.5em]{0pt}{4.5em}\\parbox[t]{\\linewidth}{\\raggedright %s %s}}\n", w.prose(derive.Say("Why it breaks:", "Por qué se rompe:")), strings.Join(reasons[:kept], " "))
	for _, reason := range reasons[kept:] {
		w.fill("\\derivoNote{%s}\n", reason)
	}
}

// leaveRoom leaves space above the goal, on the same page. In a document it takes a share of what the page has left.
func (w *latexWriter) leaveRoom() {
	stretch := " plus 1fill"
	if w.Fragment {
		stretch = ""
	}
	w.fill("\\par\\nobreak\\hrule height 0pt\\nobreak\\vskip\\derivoRoom%s\\relax\n", stretch)
}
