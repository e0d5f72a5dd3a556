package render

// This file writes a whole derivation as JSON. docs/export.md has the schema, which is a promise to users.

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

const jsonVersion = 1

// A jsonHead has the fields that come before the nodes, the terms and the contexts.
type jsonHead struct {
	Format  string         `json:"format"`
	Version int            `json:"version"`
	File    string         `json:"file"`
	Lang    string         `json:"lang"`
	Verdict derive.Verdict `json:"verdict"`
	Source  string         `json:"source"`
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

// A jsonWriter writes each node as it comes to it, so that they are never all in memory.
type jsonWriter struct {
	jsonTables
	out     *bufio.Writer
	file    *source.File
	locale  derive.Locale
	printer *derive.Printer
	sizes   []int // of the subtree at each index
	encoded bytes.Buffer
	encoder *json.Encoder // which writes to encoded
}

// JSON writes a view in full. Each term and each context appears once, so the size is linear in the tree.
func JSON(to io.Writer, d *derive.Derivation, view *derive.View, locale derive.Locale) error {
	const subjectWidth = 60
	w := &jsonWriter{
		jsonTables: newJSONTables(), out: bufio.NewWriterSize(to, bufferSize), file: d.File, locale: locale,
		printer: &derive.Printer{SubjectWidth: subjectWidth, NameContext: layout.Letter}, sizes: appendSizes(nil, view),
	}
	w.encoder = jsonEncoder(&w.encoded)
	head := encodeJSON(w, jsonHead{"derivo-derivation", jsonVersion, d.File.Name(), d.RuleSet.Name, d.Verdict(), d.File.Text()})
	w.write(bytes.TrimSuffix(head, []byte("}")))
	w.raw(`,"nodes":[`)
	w.subtree(view, 0, nil)
	w.raw(`],"terms":[`)
	w.write(w.terms.encoded)
	w.raw(`],"contexts":[`)
	w.write(w.contexts.encoded)
	w.raw("]}\n")
	return w.out.Flush()
}

// encodeJSON returns bytes that are good until the next call.
func encodeJSON[T jsonHead | *jsonNode](w *jsonWriter, value T) []byte {
	w.encoded.Reset()
	_ = w.encoder.Encode(value) // these types always encode
	return bytes.TrimSuffix(w.encoded.Bytes(), []byte("\n"))
}

// write and raw leave their errors for Flush to report.
func (w *jsonWriter) write(encoded []byte) { _, _ = w.out.Write(encoded) }

func (w *jsonWriter) raw(syntax string) { _, _ = w.out.WriteString(syntax) }

// appendSizes counts the nodes of each subtree, in pre-order.
func appendSizes(sizes []int, view *derive.View) []int {
	index := len(sizes)
	sizes = append(sizes, 0)
	for _, premise := range view.Premises {
		sizes = appendSizes(sizes, premise)
	}
	sizes[index] = len(sizes) - index
	return sizes
}

var (
	statusNames  = map[derive.Status]string{derive.Holds: "holds", derive.Blocked: "blocked", derive.Fails: "fails"}
	outcomeNames = map[derive.Outcome]string{derive.Met: "met", derive.Unmet: "unmet", derive.Undecided: "undecided"}
	kindNames    = map[derive.FailureKind]string{
		derive.UnmetDemand: "unmet", derive.ForeignNotation: "notation", derive.SyntaxError: "syntax", derive.Warning: "warning",
	}
)

// subtree writes the node that has an index, and then those above it.
func (w *jsonWriter) subtree(view *derive.View, index int, rest *int) {
	premises, next := make([]int, len(view.Premises)), index+1
	for i := range premises {
		premises[i], next = next, next+w.sizes[next]
	}
	if index > 0 {
		w.raw(",")
	}
	w.write(encodeJSON(w, w.node(view, premises, rest)))
	for i, premise := range view.Premises {
		w.subtree(premise, premises[i], restOf(view.Premises, premises, i))
	}
}

// restOf returns the index of the continuation of a step in a list, which is its neighbour, or nil.
func restOf(views []*derive.View, indices []int, step int) *int {
	for _, neighbour := range [...]int{step + 1, step - 1} {
		if neighbour >= 0 && neighbour < len(views) && views[neighbour].Node == views[step].Node.Continuation() {
			return &indices[neighbour]
		}
	}
	return nil
}

func (w *jsonWriter) node(view *derive.View, premises []int, rest *int) *jsonNode {
	const textWidth = 120
	n := view.Node
	node := &jsonNode{
		Rule: n.Rule.Name, Status: statusNames[n.Status], Span: spanIn(w.file, n.Span), Judgment: w.term(n.Conclusion),
		Text: derive.JoinTokens(w.printer.Print(n.Abridged(), textWidth)), Premises: premises, Rest: rest, Omitted: view.Omitted,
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
	return node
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
