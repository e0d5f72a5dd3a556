package render

// This file gathers what the HTML template shows. All text reaches the page through the
// template or html_runs.go, which escape it.

import (
	"bufio"
	"embed"
	"html/template"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

// HTML renders a page that needs no other file, and can be read without scripts.
type HTML struct {
	Locale   derive.Locale
	Notation derive.Notation
	// PageWidth is the width of a fragment in points. Zero means 700 pixels.
	PageWidth float64
	// Fragment asks for the trees alone, cut to fit and with no script, to go into another page.
	Fragment bool
	// Whole makes a fragment one tree with no cuts.
	Whole bool
	// Compact makes a fragment of [HTML.RuleSheet] one figure, with no prose.
	Compact bool
}

//go:embed page
var pageFiles embed.FS

// pageTemplate is parsed on first use, so that other commands do not pay for it at start-up.
var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"tokens": tokensMarkup, "pieces": piecesMarkup}).ParseFS(pageFiles, "page/*"))
})

// An htmlPage makes its long parts as the template asks for them, so that they are never all in memory.
type htmlPage struct {
	Lang, Title, Verdict string
	Accepted             bool
	IsPane               bool // it is shown beside an editor, so it lists no program
	Words                htmlWords
	Typings              [][]htmlToken
	Diagnostics          []htmlDiagnostic
	Source               []htmlSourceLine
	Sections             iter.Seq[htmlSection]
	Chapters             []htmlChapter
	Feedback             *htmlFeedback
	Class                *htmlClass
}

type htmlWords struct {
	Program, Derivation, Rules, Findings, Help, Where, InTree, Close, Legend, Keys string
	Fold, FoldAll, UnfoldAll, ZoomIn, ZoomOut, ZoomToFit                           string
}

// An htmlToken is text of one kind. Its class is a style, and its link a place on the page.
type htmlToken struct {
	Text, Subscript, Class, Link string
}

type htmlDiagnostic struct {
	ID, Class, Severity, Rule, Place, Link string
	Message, Needs, Hint                   []htmlToken
	LinkedPlace                            []htmlToken // if set, it is shown for the rule and the place
	Marks                                  []htmlMark
	Step                                   template.HTML
}

type htmlSection struct {
	Title, Mark, Class string
	Open               bool
	Tree               iter.Seq[template.HTML]
	Definitions        [][]htmlToken
	Notes              []htmlNote
}

type htmlNote struct {
	Class string
	Text  []htmlToken
}

type htmlChapter struct {
	Title string
	Rules []htmlRule
}

type htmlRule struct {
	ID, Label   string
	Title       string
	Step        template.HTML
	Demands     [][2][]htmlToken
	Explanation []htmlToken
}

type htmlWriter struct {
	page layout.Page
	file *source.File
	// written is the file as its author has it, if parts of it were blanked out before it was checked.
	written      *source.File
	mostFindings int // 0 for all of them
	// ids numbers the nodes of the whole derivation, so that a link means the same in any selection.
	ids      map[*derive.Node]int
	rules    map[*derive.Rule]bool // that the page mentions
	notation derive.Notation
}

// writer returns one for a page about a tree, or with a nil root about anything else.
func (h HTML) writer(root *derive.Node) *htmlWriter {
	const longestLine = 120 // characters
	page := layout.Terminal{}.Page(longestLine, h.Locale)
	page.Textbook = h.Notation.For(root)
	return &htmlWriter{page: page, ids: map[*derive.Node]int{}, rules: map[*derive.Rule]bool{}, notation: h.Notation}
}

func (w *htmlWriter) say(message derive.Message) string {
	return w.page.Textbook.Tell(message, w.page.Locale)
}

func (w *htmlWriter) newPage(title string) *htmlPage {
	return &htmlPage{
		Lang: w.say(derive.Say("en", "es")), Title: layout.Terminal{}.Clean(title),
		Words: htmlWords{
			Program: w.say(programTitle), Derivation: w.say(derivationTitle), Rules: w.say(rulesTitle), Findings: w.say(findingsTitle),
			Help: w.say(helpWord), Where: w.say(whereWord), Close: w.say(derive.Say("Close", "Cerrar")),
			InTree: w.say(derive.Say("Show in the derivation", "Ver en la derivación")),
			Legend: w.say(derive.Say("Choose a judgment to see its source, or a rule's name to read the rule. ✗ marks what is unmet, and ! a rule that rests on it.",
				"Elige un juicio para ver su código, o el nombre de una regla para leerla. ✗ marca lo que no se cumple, y ! una regla que depende de ello.")),
			Keys: w.say(derive.Say("From a judgment, the arrow keys move in the tree, and S goes to its source and back.",
				"Desde un juicio, las flechas recorren el árbol, y S lleva a su código y de vuelta.")),
			Fold:    w.say(derive.Say("Fold or unfold the premises", "Plegar o desplegar las premisas")),
			FoldAll: w.say(derive.Say("Fold all", "Plegar todo")), UnfoldAll: w.say(derive.Say("Unfold all", "Desplegar todo")),
			ZoomIn: w.say(derive.Say("Zoom in", "Acercar")), ZoomOut: w.say(derive.Say("Zoom out", "Alejar")), ZoomToFit: w.say(derive.Say("Fit", "Ajustar")),
		},
	}
}

// Derivation writes a view, after the errors within it.
func (h HTML) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	if h.Fragment {
		return h.derivationFragment(to, view)
	}
	w := h.writer(view.Node)
	page := w.newPage(d.File.BaseName())
	w.fill(page, d, view)
	return page.write(to)
}

// Pane writes the first findings of a view, and the tree of the part of it that is drawn. That is the body of its
// page, for a host that has the page's styles and scripts and shows the program itself, as the playground does.
func (h HTML) Pane(to io.Writer, d *derive.Derivation, view, drawn *derive.View) error {
	const mostInPane = 3 // findings; the editor underlines the others
	w := h.writer(view.Node)
	page := w.newPage("")
	page.IsPane, w.mostFindings = true, mostInPane
	w.fillWithin(page, d, view.Node, drawn)
	return page.execute(to, "body.html")
}

// IsLong reports whether the program has too many lines to stay above the trees.
func (p *htmlPage) IsLong() bool {
	const fewLines = 9
	return len(p.Source) > fewLines
}

func (p *htmlPage) write(to io.Writer) error { return p.execute(to, "page.html") }

func (p *htmlPage) execute(to io.Writer, templateName string) error {
	out := bufio.NewWriterSize(to, bufferSize)
	if err := pageTemplate().ExecuteTemplate(out, templateName, p); err != nil {
		return err
	}
	return out.Flush()
}

func (w *htmlWriter) fill(page *htmlPage, d *derive.Derivation, view *derive.View) {
	w.fillWithin(page, d, view.Node, view)
}

// fillWithin takes the node whose findings are listed.
func (w *htmlWriter) fillWithin(page *htmlPage, d *derive.Derivation, within *derive.Node, view *derive.View) {
	w.file = d.File
	for node := range d.Root.All() {
		w.ids[node] = len(w.ids)
	}
	if !page.IsPane {
		page.Verdict, page.Accepted, page.Source = w.say(Verdict(d)), d.Root.Status == derive.Holds, w.source(d, view)
	}
	for _, typing := range typings(d, w.page.Locale, w.notation, true) {
		page.Typings = append(page.Typings, htmlTokens(typing.Tokens))
	}
	shown := map[*derive.Node]bool{}
	for each := range view.All() {
		shown[each.Node] = true
	}
	diagnostics := errorsFirst(within.Diagnostics())
	if w.mostFindings > 0 && len(diagnostics) > w.mostFindings {
		page.Words.Findings = w.say(derive.Say("{0}: the first {1} of {2}", "{0}: los primeros {1} de {2}", findingsTitle, derive.Number(w.mostFindings), derive.Number(len(diagnostics))))
		diagnostics = diagnostics[:w.mostFindings]
	}
	for i, diagnostic := range diagnostics {
		page.Diagnostics = append(page.Diagnostics, w.diagnostic(diagnostic, shown))
		page.Diagnostics[i].ID = "e" + strconv.Itoa(i+1)
	}
	page.Sections = func(yield func(htmlSection) bool) {
		for section := range w.page.Uncut(view) {
			if !yield(w.section(section, view.Node.OwnStatus() == derive.Holds)) {
				return
			}
		}
		if page.IsPane {
			return
		}
		// Only now is it known which rules the page mentions. They come after the sections.
		page.Chapters = append(w.linkedChapters(&linkedRules{set: d.RuleSet, used: w.rules}), page.Chapters...)
	}
}

// RuleSheet writes some rules of a set, family by family.
func (h HTML) RuleSheet(to io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	if h.Fragment {
		h.Whole = false
		return h.fragment(to, nil).ruleSheet(set, rules)
	}
	w := h.writer(nil)
	page := w.newPage(w.say(set.Title))
	page.Chapters = w.chapters(set, rules)
	return page.write(to)
}

func (w *htmlWriter) nodeID(node *derive.Node) string { return "n" + strconv.Itoa(w.ids[node]) }

func (w *htmlWriter) prose(message derive.Message) []htmlToken {
	if message.IsZero() {
		return nil
	}
	return withCode(w.say(message))
}

// withCode turns backticks into code.
func withCode(text string) []htmlToken {
	var tokens []htmlToken
	for i, stretch := range strings.Split(layout.Terminal{}.Clean(text), "`") {
		tokens = append(tokens, htmlToken{Text: stretch, Class: []string{"", "code"}[i%2]})
	}
	return tokens
}

func (w *htmlWriter) diagnostic(d derive.Diagnostic, shown map[*derive.Node]bool) htmlDiagnostic {
	needs := d.Needs()
	diagnostic := htmlDiagnostic{
		Class: severityClass(d), Severity: w.say(severity(d)), Rule: d.Blamed().Name, Place: w.say(lineTitle(d.Found.Span.Line())),
		Message: w.prose(d.Message), Needs: w.prose(needs), Hint: w.prose(d.Hint), Marks: w.marks(d.Marks()),
	}
	if node := ownNode(d); shown[node] {
		diagnostic.Link = w.nodeID(node)
	} else if shown[d.Node] {
		diagnostic.Link = w.nodeID(d.Node)
	}
	if !needs.IsZero() {
		diagnostic.Step = w.inference(w.page.FitStep(d))
	}
	return diagnostic
}

func severityClass(d derive.Diagnostic) string {
	if d.Kind == derive.Warning {
		return "warning"
	}
	return "error"
}

// ownNode returns the node that a diagnostic is about. Where one step has several, as a call with two
// wrong arguments does, each is about its premise.
func ownNode(d derive.Diagnostic) *derive.Node {
	isAtFault := func(premise *derive.Node) bool { return premise.Span.Contains(d.Found.Span) }
	if len(d.Node.Failures) > 1 {
		if i := slices.IndexFunc(d.Node.Premises, isAtFault); i >= 0 {
			return d.Node.Premises[i]
		}
	}
	return d.Node
}

// section is closed at first if it holds and something else does not.
func (w *htmlWriter) section(s layout.Section, allHolds bool) htmlSection {
	status := s.Status
	section := htmlSection{Title: w.say(sectionTitle(s.Node)), Mark: layout.Mark(derive.Holds), Class: "held", Open: allHolds || status != derive.Holds}
	if status != derive.Holds {
		section.Mark, section.Class = layout.Mark(derive.Fails), "failed"
	}
	figure := s.Figures[0]
	section.Tree = w.tree(figure.Root)
	for _, definition := range figure.Definitions {
		section.Definitions = append(section.Definitions, htmlTokens(definition.Tokens))
	}
	for _, failure := range errorsFirst(figure.Failures) {
		section.Notes = append(section.Notes, htmlNote{severityClass(failure), w.prose(footnote(failure))})
	}
	return section
}

func (w *htmlWriter) chapters(set *derive.RuleSet, rules []*derive.Rule) []htmlChapter {
	var list []htmlChapter
	for _, c := range chapters(set, rules) {
		var chapter htmlChapter
		if len(set.Families) > 0 { // or else it would only repeat the heading over it
			chapter.Title = w.say(titled(string(c.Family), c.Title))
		}
		for _, r := range c.rules {
			rule := htmlRule{ID: ruleID(r), Label: r.Label(), Title: strings.ReplaceAll(w.say(r.Title), "`", ""), Step: w.inference(w.page.FitRule(r)), Explanation: w.prose(r.Explanation)}
			for _, demand := range demandsOf(r) {
				statement := htmlTokens(demand.statement(w.page.Textbook))
				rule.Demands = append(rule.Demands, [2][]htmlToken{statement, w.prose(demand.needs)})
			}
			chapter.Rules = append(chapter.Rules, rule)
		}
		list = append(list, chapter)
	}
	return list
}
