package render

// This file writes Markdown: its prose and its listing. The formulas are in markdown_tree.go.

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/render/internal/mathjax"
	"derivo/render/layout"
)

// Markdown renders for a site with MathJax 3 or 4. The trees are plain bussproofs, with no macros.
type Markdown struct {
	Locale   derive.Locale
	Notation derive.Notation
	// PageWidth is the width of the text in points, for type of 10 pt. Zero means that of a usual column on the web.
	PageWidth float64
	// Fragment asks for the trees alone.
	Fragment bool
	// Whole makes [Markdown.Derivation] write one tree with no cuts, and nothing else.
	Whole bool
	// Compact makes [Markdown.RuleSheet] set the rules as one figure, with no prose.
	Compact bool
}

// columnWidth, in points, is about 780 pixels in the size that MathJax gives formulas beside text of 16.
const columnWidth = 430

// textPercent leaves room for the gaps between premises, which are wider in MathJax than the layout reckons,
// and for the name of a tree, which MathJax 3 adds to the width even where it would fit under a premise.
const textPercent = 79

// Derivation writes a view. A document has the verdict, the listing and the errors before the trees.
func (m Markdown) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	a, w := m.writer(to, view.Node)
	if m.Whole {
		return a.whole(view, mostMathJaxSteps, mathJaxObjection)
	}
	return a.derivation(d, view, w.listing)
}

// RuleSheet writes some rules of a set, family by family.
func (m Markdown) RuleSheet(to io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	m.Whole = false
	a, _ := m.writer(to, nil)
	return a.ruleSheet(set, rules)
}

type markdownWriter struct {
	sink
	hasBegun, isInList bool
}

func (m Markdown) writer(to io.Writer, root *derive.Node) (article, *markdownWriter) {
	a := edition(m).article(to, root, columnWidth, mathjax.Width)
	w := &markdownWriter{sink: sink{a.out}}
	a.medium, a.page = w, Bussproofs.limit(a.page)
	// MathJax lines a second row up badly, so only a tree that may not be cut has one.
	a.page.OneRow, a.page.Width = !m.Whole, a.page.Width*textPercent/100
	return a, w
}

func (w *markdownWriter) begin() {}
func (w *markdownWriter) end()   {}

// block writes some lines after a blank one.
func (w *markdownWriter) block(parts ...string) {
	if w.hasBegun {
		w.put("\n")
	}
	w.put(parts...)
	w.put("\n")
	w.hasBegun, w.isInList = true, false
}

func (w *markdownWriter) heading(level int, text string) {
	w.block(strings.Repeat("#", level), " ", markdownText(text))
}

func (w *markdownWriter) paragraph(lead, text string) {
	if lead == "" {
		w.block(markdownText(text))
	} else {
		w.block("**", markdownText(lead), "** ", markdownText(text))
	}
}

// item gives a formula as code, since sites do not agree on how a formula in a line is delimited.
func (w *markdownWriter) item(formula layout.Line, text string) {
	entry := strings.TrimSpace(codeSpan(layout.Terminal{}.Clean(formula.String())) + " " + markdownText(text))
	if w.isInList {
		w.put("- ", entry, "\n")
	} else {
		w.block("- ", entry)
	}
	w.isInList = true
}

func (w *markdownWriter) listing(lines []listedLine) {
	var text strings.Builder
	digits := len(strconv.Itoa(lines[len(lines)-1].number))
	for _, line := range lines {
		mark := " "
		if line.isFaulty {
			mark = layout.Mark(derive.Fails)
		}
		if line.isAfterGap {
			text.WriteString("\n")
		}
		text.WriteString(strings.TrimRight(fmt.Sprintf("%s %*d  %s", mark, digits, line.number, line.text), " ") + "\n")
	}
	fence := backticksAround(text.String(), "```")
	w.block(fence, "text\n", text.String(), fence)
}

// backticksAround returns a run of backticks that a text does not have, and no shorter than the least.
func backticksAround(text, least string) string {
	for strings.Contains(text, least) {
		least += "`"
	}
	return least
}

func codeSpan(code string) string {
	if strings.TrimSpace(code) == "" {
		return code
	}
	ticks := backticksAround(code, "`")
	if len(ticks) > 1 {
		code = " " + code + " "
	}
	return ticks + code + ticks
}

// markdownText sets as code each word that Markdown or MathJax might act on. An escape would not do, since
// MathJax reads what is left of it once Markdown is done, and looks everywhere but in code.
func markdownText(text string) string {
	var spelt, code strings.Builder // stretches of code that touch make one span, or their backticks would merge
	for _, stretch := range withCode(text) {
		if stretch.Class != "" {
			code.WriteString(stretch.Text)
			continue
		}
		for word := range strings.SplitAfterSeq(stretch.Text, " ") {
			isFirst := spelt.Len()+code.Len() == 0
			active := activePart(word, isFirst)
			code.WriteString(active)
			word = word[len(active):]
			if word != "" && (word != " " || spelt.Len()+code.Len() > 0) {
				spelt.WriteString(codeSpan(code.String()) + word)
				code.Reset()
			}
		}
	}
	return strings.TrimSpace(spelt.String() + codeSpan(code.String()))
}

// activePart returns the start of a word that must be code, if any, which leaves out the punctuation after it.
func activePart(word string, isFirst bool) string {
	switch word = strings.TrimRight(word, " "); {
	case isFirst && blockMarker().MatchString(word), shortcode().MatchString(word):
		return word
	case activeWord().MatchString(word):
		return strings.TrimRight(word, ",:;.")
	}
	return ""
}

var (
	// shortcode matches what some sites turn into an emoji.
	shortcode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`:\w+:`) })
	// activeWord matches markup, and what is made into a link or a dash unasked.
	activeWord = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`[\\$*_<>&\[\]{}|~^#@]|--|==|\+\+|//|[\pL\pN]\.\pL\pL`)
	})
	// blockMarker matches a word that would start a list or a rule at the start of a line.
	blockMarker = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:[-+=:!%]+|\d+[.)])$`) })
)
