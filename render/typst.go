package render

// This file writes Typst: its page, its prose and its listing. The formulas are in typst_tree.go.
//
// Whatever comes from a user is a string, which Typst shows as it is, and never markup.

import (
	"cmp"
	_ "embed"
	"fmt"
	"io"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

// Typst renders source for Typst that needs no package, and no font but those built into it.
type Typst struct {
	Locale   derive.Locale
	Notation derive.Notation
	// PageWidth is the width of the text in points, for type of 10 pt. Zero means that of A4 paper, or
	// for a fragment that of Typst's own page.
	PageWidth float64
	// Fragment asks for the trees alone, as something to #include.
	Fragment bool
	// Whole makes [Typst.Derivation] write one tree with no cuts. A document is then that tree alone,
	// on a page of its size.
	Whole bool
	// Compact makes [Typst.RuleSheet] set the rules as one figure, with no prose.
	Compact bool
}

//go:embed publish/trees.typ
var typstFunctions string

// The widths of text, in points.
const (
	typstA4Width = 481 // with margins of 2 cm
	// typstOwnWidth is as many ems as Typst's own page has of its 11 pt type.
	typstOwnWidth = 410
)

// Derivation writes a view. A document has the verdict, the listing and the errors before the trees.
func (t Typst) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	a, w := t.writer(to, view.Node)
	if t.Whole {
		return a.whole(view, mostWholeSteps, nil)
	}
	return a.derivation(d, view, w.listing)
}

// RuleSheet writes some rules of a set, family by family.
func (t Typst) RuleSheet(to io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	t.Whole = false
	a, _ := t.writer(to, nil)
	return a.ruleSheet(set, rules)
}

type typstWriter struct {
	sink
	edition
}

func (t Typst) writer(to io.Writer, root *derive.Node) (article, typstWriter) {
	width := float64(typstA4Width)
	if t.Fragment {
		width = typstOwnWidth
	}
	a := edition(t).article(to, root, width, typstWidth)
	w := typstWriter{sink{a.out}, edition(t)}
	a.medium, a.page.Width = w, a.page.Width*100/typstFormulaPercent
	return a, w
}

func (w typstWriter) begin() {
	if w.Fragment {
		// The brackets keep the names to themselves, even if the fragment is pasted and not included.
		w.put("// Made by derivo, to #include.\n#[\n", typstFunctions)
		return
	}
	page := `paper: "a4", margin: 2cm, numbering: "1"`
	switch {
	case w.Whole:
		page = "width: auto, height: auto, margin: 1em"
	case w.PageWidth != 0:
		page = fmt.Sprintf(`width: %.2fpt + 4cm, height: 297mm, margin: 2cm, numbering: "1"`, w.textWidth())
	}
	w.put("// Made by derivo.\n#set page(", page, ")\n",
		`#set text(font: ("New Computer Modern", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: "`, derive.Say("en", "es").In(w.Locale), "\")\n",
		"#show heading: set block(above: 1.6em, below: 0.9em)\n\n", typstFunctions)
}

func (w typstWriter) end() {
	if w.Fragment {
		w.put("]\n")
	}
}

// heading keeps a fragment out of the numbering and the contents of the document that includes it.
func (w typstWriter) heading(level int, text string) {
	if w.Fragment {
		w.put("\n#block(sticky: true, above: 1.6em, strong(", typstRow(typstProse(text)), "))\n")
	} else {
		w.put("\n#heading(level: ", strconv.Itoa(level), ", ", typstRow(typstProse(text)), ")\n")
	}
}

func (w typstWriter) paragraph(lead, text string) {
	parts := typstProse(text)
	switch lead {
	case "":
	case layout.Mark(derive.Fails):
		parts = append([]string{"alert(" + typstString(lead+" ") + ")"}, parts...)
	default:
		parts = append([]string{"strong(" + typstRow(typstProse(lead+" ")) + ")"}, parts...)
	}
	options := ""
	if w.Whole && !w.Fragment {
		options = "width: 40em, " // a page of the tree's size has no width for a line to end at
	} else if strings.HasSuffix(text, ":") {
		options = "sticky: true, "
	}
	w.put("\n#block(", options, typstRow(parts), ")\n")
}

func (w typstWriter) item(formula layout.Line, text string) {
	parts := typstProse(text)
	if len(formula.Tokens) > 0 {
		parts = append([]string{typstLine(formula), "h(1em)"}, parts...)
	}
	w.put("- #", typstCall("row", parts), "\n")
}

func (w typstWriter) listing(lines []listedLine) {
	w.put("#grid(columns: (3em, 1fr), column-gutter: 1em, row-gutter: 0.5em, align: (right, left),\n")
	for _, line := range lines {
		if line.isAfterGap {
			w.put("  none, small(\"⋮\"),\n")
		}
		number := `code("` + strconv.Itoa(line.number) + `")`
		if line.isFaulty {
			number = "alert(row(" + typstString(layout.Mark(derive.Fails)+" ") + ", " + number + "))"
		}
		// An indent keeps its spaces from breaking, but a deep one must leave room for the text.
		text := strings.TrimLeft(line.text, " ")
		const deepestIndent = 60
		indent := strings.Repeat(" ", min(len(line.text)-len(text), deepestIndent))
		w.put("  ", number, ", par(hanging-indent: 2em, code(", typstString(breakableWords(indent+cmp.Or(text, " "))), ")),\n")
	}
	w.put(")\n")
}

// typstProse returns the stretches of a text as arguments of row.
func typstProse(text string) (parts []string) {
	for _, stretch := range withCode(text) {
		switch spelt := typstString(breakableWords(stretch.Text)); {
		case stretch.Text == "":
		case stretch.Class != "":
			parts = append(parts, "code("+spelt+")")
		default:
			parts = append(parts, spelt)
		}
	}
	return parts
}

// breakableWords lets a line end anywhere in the rest of a long word.
func breakableWords(text string) string {
	const longWord, zeroWidthSpace = 20, '\u200b'
	var breakable strings.Builder
	length := 0
	for _, r := range text {
		if length++; r == ' ' {
			length = 0
		}
		if length > longWord {
			breakable.WriteRune(zeroWidthSpace)
		}
		breakable.WriteRune(r)
	}
	return breakable.String()
}

var typstEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\u200b", `\u{200b}`)

// typstString takes text with no control characters.
func typstString(text string) string { return `"` + typstEscapes.Replace(text) + `"` }

func typstCall(function string, arguments []string) string {
	return function + "(" + strings.Join(arguments, ", ") + ")"
}

// typstRow joins some pieces of text.
func typstRow(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	return typstCall("row", parts)
}
