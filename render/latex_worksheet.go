package render

// This file writes a derivation as a hand-out, with blanks for the student to fill in.

import (
	"io"
	"slices"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const (
	// worksheetMacros gives every blank of a kind one size, with room for handwriting.
	worksheetMacros = `\providecommand{\derivoRuleBlank}{\rule[-0.5em]{0pt}{1.7em}\raisebox{-0.3em}{\makebox[6em]{\dotfill}}}
\providecommand{\derivoTypeBlank}{{\setlength{\fboxsep}{0pt}\raisebox{-0.35em}[1.25em][0.55em]{\framebox[6em]{\rule{0pt}{1.35em}}}}}
\providecommand{\derivoStudent}[1]{\noindent\rule{0pt}{2em}#1:\enspace\hrulefill\null\par\bigskip}
\providecommand{\derivoRoom}{20em}
`
	blankWidth = 60 * tex.Point
	// worksheetHeight is less than figureHeight, since a line with a blank is taller.
	worksheetHeight = 40
)

// spellToken is [tex.Token], and knows the blanks too.
func spellToken(token derive.Token) (string, tex.Length) {
	switch token {
	case layout.RuleBlank:
		return `\derivoRuleBlank{}`, blankWidth
	case layout.TypeBlank:
		return `\derivoTypeBlank{}`, blankWidth
	}
	return tex.Token(token)
}

// A handOut is a view, and what is left out of it.
type handOut struct {
	view                   *derive.View
	hidesRules, hidesTypes bool
	hidesSteps             bool
}

func newHandOut(view *derive.View, blank homework.Blank) handOut {
	// Where the types stop being known is where the proof breaks, which the student is to find.
	lacksTypes := slices.ContainsFunc(slices.Collect(view.All())[1:], func(v *derive.View) bool { return layout.LacksType(v.Node) })
	return handOut{
		view: view, hidesRules: blank == homework.BlankRules, hidesSteps: blank == homework.BlankSteps,
		hidesTypes: blank == homework.BlankTypes || blank == homework.BlankRules && lacksTypes,
	}
}

func (l LaTeX) worksheet(to io.Writer, d *derive.Derivation, view *derive.View) error {
	l.Whole = false
	w, h := l.writer(to, view.Node, paper{a4Width, worksheetHeight, NormalSize}), newHandOut(view, l.Blank)
	w.begin(articleClass)
	w.write(worksheetMacros)
	if !l.Fragment {
		w.fill("\\section*{%s}\n", tex.Prose(d.File.BaseName()))
	}
	w.fill("\\derivoStudent{%s}\n\\noindent %s\\par\n", w.prose(derive.Say("Name", "Nombre")), w.prose(h.task(d.RuleSet)))
	if !l.Fragment || h.hidesSteps {
		w.listing(listedLines(d, listedWith(d, view.Node)), withoutComments(d), nil)
	}
	if !l.Fragment {
		w.fill("\n\\subsection*{%s}\n", w.prose(derivationTitle))
	}
	if h.hidesSteps {
		w.leaveRoom()
	}
	w.page.Entries = h.entries(d)
	w.sections(w.page.Fit(h.masked()), worksheetSectionTitle)
	w.end()
	return w.out.Flush()
}

func (h handOut) task(set *derive.RuleSet) derive.Message {
	rules, output := derive.Verbatim(set.Name), h.view.Node.Conclusion.ResultNoun()
	var task derive.Message
	switch isRejected := h.view.Node.OwnStatus() != derive.Holds; {
	case h.hidesSteps && isRejected:
		return derive.Say("The {0} rules cannot derive the judgment below. Build its derivation as far as it goes, naming the rule of each step, and show where the proof breaks.",
			"Las reglas {0} no permiten derivar el juicio de abajo. Construye su derivación hasta donde se pueda, con la regla de cada paso, y muestra dónde se rompe la prueba.", rules)
	case h.hidesSteps:
		return derive.Say("Derive the judgment below by the {0} rules, and name the rule of each step.",
			"Deriva el juicio de abajo con las reglas {0}, e indica la regla de cada paso.", rules)
	case h.hidesRules && h.hidesTypes:
		task = derive.Say("Complete the derivation by the {0} rules: write the name of a rule on each dotted line, and {1} in each box.",
			"Completa la derivación con las reglas {0}: escribe el nombre de una regla en cada línea de puntos y {1} en cada casilla.", rules, output)
	case h.hidesRules:
		task = derive.Say("Complete the derivation by the {0} rules: write the name of a rule on each dotted line.",
			"Completa la derivación con las reglas {0}: escribe el nombre de una regla en cada línea de puntos.", rules)
	default:
		task = derive.Say("Complete the derivation by the {0} rules: write {1} in each box.",
			"Completa la derivación con las reglas {0}: escribe {1} en cada casilla.", rules, output)
	}
	if h.view.Node.OwnStatus() == derive.Holds {
		return task
	}
	return derive.Say("{0} The judgment cannot be derived, so show where the proof breaks: mark each step whose rule does not apply, and say why.",
		"{0} El juicio no se puede derivar, así que muestra dónde se rompe la prueba: marca cada paso cuya regla no se puede aplicar y explica por qué.", task)
}

// listedWith returns what to list for a task about a node: the program, or else the declaration
// that the node is in, as far as that is short.
func listedWith(d *derive.Derivation, node *derive.Node) *derive.Node {
	const mostLines = 18 // so that the room to write fits on the first page
	for outer := range d.Root.All() {
		isAround := outer == d.Root || outer.Conclusion.Level() >= derive.Declaration && outer.Span.Contains(node.Span)
		if isAround && len(listedLines(d, outer)) <= mostLines {
			return outer
		}
	}
	return node
}

// withoutComments returns the text of each line with only its tokens, since a comment may tell the answer.
func withoutComments(d *derive.Derivation) func(number int) string {
	if d.RuleSet.Lexemes == nil || d.Verdict() == derive.Malformed {
		return lineText(d.File)
	}
	text := []byte(d.File.Text())
	erase := func(from, to int) {
		for i := from; i < to; i++ {
			if text[i] != '\t' {
				text[i] = ' '
			}
		}
	}
	end := 0
	for _, lexeme := range d.RuleSet.Lexemes(d.File) {
		erase(end, lexeme.Span.Start())
		end = max(end, lexeme.Span.End())
	}
	erase(end, len(text))
	return func(number int) string { line := d.File.Line(number); return string(text[line.Start():line.End()]) }
}

// leaveRoom leaves space above the goal, on the same page. In a document it takes the rest of the page.
func (w *latexWriter) leaveRoom() {
	stretch := " plus 1fill"
	if w.Fragment {
		stretch = ""
	}
	w.fill("\\par\\hrule height 0pt\\nobreak\\vskip\\derivoRoom%s\\relax\n", stretch)
}

// entries returns the mask for the contexts. Those that the task starts from are given.
func (h handOut) entries(d *derive.Derivation) *layout.EntryMask {
	if !h.hidesTypes {
		return &layout.EntryMask{}
	}
	mask := layout.NewEntryMask(d)
	for _, context := range h.view.Node.Conclusion.Contexts() {
		for _, entry := range context.EntriesSince(nil) {
			mask.Disclose(entry)
		}
	}
	return mask
}

// masked returns the view with its blanks, and with no sign of what fails.
func (h handOut) masked() *derive.View {
	root := h.view.Node
	copies := layout.Mask(root, func(n *derive.Node) layout.Veil {
		hidesTypes := h.hidesTypes && n != root
		return layout.Veil{Rule: h.hidesRules || h.hidesSteps, Type: hidesTypes, Inputs: hidesTypes, Outcome: true}
	})
	if h.hidesSteps {
		goal := copies[root]
		goal.Conclusion, goal.Premises = root.Abridged(), nil
		return &derive.View{Node: goal}
	}
	var mask func(*derive.View) *derive.View
	mask = func(view *derive.View) *derive.View {
		node := copies[view.Node]
		masked := &derive.View{Node: node, Folded: view.Folded && len(node.Premises) > 0, Omitted: min(view.Omitted-view.Hidden, len(node.Premises))}
		for _, premise := range view.Premises {
			if copies[premise.Node] != nil {
				masked.Premises = append(masked.Premises, mask(premise))
			}
		}
		return masked
	}
	return mask(h.view)
}

// worksheetSectionTitle goes by the line where the usual title is that of a hidden rule.
func worksheetSectionTitle(node *derive.Node) derive.Message {
	if title := sectionTitle(node); !title.IsZero() {
		return title
	}
	return lineTitle(node.Span.Line())
}
