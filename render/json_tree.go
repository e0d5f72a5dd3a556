package render

// This file writes a whole derivation as JSON. docs/export.md has the schema, which is a promise to users.

import (
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

const jsonVersion = 1

type jsonDerivation struct {
	Format   string         `json:"format"`
	Version  int            `json:"version"`
	File     string         `json:"file"`
	Lang     string         `json:"lang"`
	Verdict  derive.Verdict `json:"verdict"`
	Source   string         `json:"source"`
	Nodes    []jsonNode     `json:"nodes"`
	Terms    [][]jsonPart   `json:"terms"`
	Contexts []jsonContext  `json:"contexts"`
}

type jsonNode struct {
	Rule       string          `json:"rule"`
	Status     string          `json:"status"`
	Span       *jsonSpan       `json:"span,omitempty"`
	Text       string          `json:"text"`
	Judgment   int             `json:"judgment"`
	Needed     *int            `json:"needed,omitempty"`
	Premises   []int           `json:"premises"`
	Rest       *int            `json:"rest,omitempty"`
	Omitted    int             `json:"omitted,omitempty"`
	Conditions []jsonCondition `json:"conditions,omitempty"`
	Failures   []jsonFailure   `json:"failures,omitempty"`
}

// A jsonSpan is a line and a column, and then those of the end.
type jsonSpan [4]int

type jsonCondition struct {
	Evidence int    `json:"evidence"`
	Outcome  string `json:"outcome"`
}

type jsonFailure struct {
	Kind        string     `json:"kind"`
	Message     string     `json:"message"`
	Hint        string     `json:"hint,omitempty"`
	Consequence bool       `json:"consequence,omitempty"`
	Marks       []jsonMark `json:"marks"`
}

type jsonMark struct {
	Span      *jsonSpan  `json:"span,omitempty"`
	Elsewhere *jsonPlace `json:"elsewhere,omitempty"`
	Note      string     `json:"note,omitempty"`
}

// A jsonPlace is in another file than the program.
type jsonPlace struct {
	File string    `json:"file"`
	Span *jsonSpan `json:"span"`
}

type jsonContext struct {
	Parent *int `json:"parent"`
	Entry  *int `json:"entry"`
}

// A jsonPart is encoded already: it is a text, the index of a term, or a context.
type jsonPart = json.RawMessage

type jsonWriter struct {
	jsonDerivation
	file     *source.File
	locale   derive.Locale
	printer  *derive.Printer
	terms    map[*derive.Term]int
	contexts map[*derive.Context]int
}

// JSON writes a view in full. Each term and each context appears once, so the size is linear in the tree.
func JSON(to io.Writer, d *derive.Derivation, view *derive.View, locale derive.Locale) error {
	const subjectWidth = 60
	w := &jsonWriter{
		jsonDerivation: jsonDerivation{
			Format: "derivo-derivation", Version: jsonVersion,
			File: d.File.Name(), Lang: d.RuleSet.Name, Verdict: d.Verdict(), Source: d.File.Text(), Contexts: []jsonContext{},
		},
		file: d.File, locale: locale, terms: map[*derive.Term]int{}, contexts: map[*derive.Context]int{},
		printer: &derive.Printer{
			SubjectWidth: subjectWidth,
			NameContext:  layout.Letter,
		},
	}
	w.node(view)
	return jsonEncoder(to).Encode(w.jsonDerivation)
}

var (
	statusNames  = map[derive.Status]string{derive.Holds: "holds", derive.Blocked: "blocked", derive.Fails: "fails"}
	outcomeNames = map[derive.Outcome]string{derive.Met: "met", derive.Unmet: "unmet", derive.Undecided: "undecided"}
	kindNames    = map[derive.FailureKind]string{
		derive.UnmetDemand: "unmet", derive.ForeignNotation: "notation", derive.SyntaxError: "syntax", derive.Warning: "warning",
	}
)

func (w *jsonWriter) node(view *derive.View) int {
	const textWidth = 120
	n, index := view.Node, len(w.Nodes)
	w.Nodes = append(w.Nodes, jsonNode{})
	node := jsonNode{
		Rule: n.Rule.Name, Status: statusNames[n.Status], Span: spanIn(w.file, n.Span), Judgment: w.term(n.Conclusion),
		Text: derive.JoinTokens(w.printer.Print(n.Abridged(), textWidth)), Premises: []int{}, Omitted: view.Omitted,
	}
	if view.Needed != nil {
		node.Needed = new(w.term(view.Needed))
	}
	if view.Folded {
		for range n.Shown() {
			node.Omitted++
		}
	}
	for _, evidence := range n.Evidence() {
		node.Conditions = append(node.Conditions, jsonCondition{w.term(evidence.Term), outcomeNames[evidence.Outcome]})
	}
	for _, f := range n.Failures {
		failure := jsonFailure{Kind: kindNames[f.Kind], Message: f.Message.In(w.locale), Hint: f.Hint.In(w.locale), Consequence: f.Cause != nil}
		for _, mark := range f.Marks() {
			failure.Marks = append(failure.Marks, w.mark(mark))
		}
		node.Failures = append(node.Failures, failure)
	}
	for _, premise := range view.Premises {
		node.Premises = append(node.Premises, w.node(premise))
	}
	w.linkRests(view.Premises, node.Premises)
	w.Nodes[index] = node
	return index
}

// linkRests gives each step of a list the index of its continuation, which is its neighbour.
func (w *jsonWriter) linkRests(views []*derive.View, indices []int) {
	for i, view := range views {
		for _, neighbour := range [...]int{i - 1, i + 1} {
			if neighbour >= 0 && neighbour < len(views) && views[neighbour].Node == view.Node.Continuation() {
				w.Nodes[indices[i]].Rest = &indices[neighbour]
			}
		}
	}
}

func (w *jsonWriter) mark(mark derive.Mark) jsonMark {
	converted := jsonMark{Span: spanIn(w.file, mark.Span), Note: mark.Note.In(w.locale)}
	if file := mark.Span.File(); file != w.file {
		converted.Elsewhere = &jsonPlace{file.Name(), spanIn(file, mark.Span)}
	}
	return converted
}

func spanIn(file *source.File, span source.Span) *jsonSpan {
	if span.File() != file {
		return nil
	}
	start, end := span.Position(), span.EndPosition()
	return &jsonSpan{start.Line, start.Column, end.Line, end.Column}
}

// term spells an atom in place, and refers to every other part by index.
func (w *jsonWriter) term(t *derive.Term) int {
	if index, known := w.terms[t]; known {
		return index
	}
	parts := []jsonPart{}
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			quoted, _ := json.Marshal(text.String()) // a string always encodes
			parts = append(parts, quoted)
			text.Reset()
		}
	}
	for token, part := range t.Parts() {
		switch {
		case part == nil:
			text.WriteString(token.String())
		case part.Context() != nil:
			flush()
			parts = append(parts, jsonPart(`{"context":`+strconv.Itoa(w.context(part.Context()))+"}"))
		case len(part.Args()) == 0:
			text.WriteString(part.String())
		default:
			flush()
			parts = append(parts, jsonPart(strconv.Itoa(w.term(part))))
		}
	}
	flush()
	w.terms[t], w.Terms = len(w.Terms), append(w.Terms, parts)
	return w.terms[t]
}

func (w *jsonWriter) context(c *derive.Context) int {
	if index, known := w.contexts[c]; known {
		return index
	}
	var context jsonContext
	if c.Parent() != nil {
		context = jsonContext{new(w.context(c.Parent())), new(w.term(c.Newest()))}
	}
	w.contexts[c], w.Contexts = len(w.Contexts), append(w.Contexts, context)
	return w.contexts[c]
}
