package render

import (
	"cmp"
	"encoding/json"
	"io"

	"derivo/derive"
)

// The names of these fields are a promise to users. docs/cli.md describes them.
type jsonReport struct {
	File     string           `json:"file"`
	Lang     string           `json:"lang"`
	Verdict  derive.Verdict   `json:"verdict"`
	Nodes    int              `json:"nodes"`
	Rules    map[string]int   `json:"rules"`
	Errors   []jsonDiagnostic `json:"errors"`
	Warnings []jsonDiagnostic `json:"warnings"`
	Type     string           `json:"type,omitempty"`
	Result   string           `json:"result,omitempty"`
	Bindings []jsonBinding    `json:"bindings,omitempty"`
	Checked  []lineRange      `json:"checked,omitempty"`
	Skipped  []lineRange      `json:"skipped,omitempty"`
}

type jsonBinding struct {
	Name string `json:"name"`
	Type string `json:"type"`
}

type jsonDiagnostic struct {
	Rule    string `json:"rule"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	Found   string `json:"found,omitempty"`
	Needed  string `json:"needed,omitempty"`
	Hint    string `json:"hint,omitempty"`
}

// JSONReport writes the verdict, the diagnostics and the count of each rule as one line of JSON.
func JSONReport(w io.Writer, d *derive.Derivation, locale derive.Locale) error {
	report := jsonReport{
		File:     d.File.Name(),
		Lang:     d.RuleSet.Name,
		Verdict:  d.Verdict(),
		Result:   d.Result(),
		Rules:    map[string]int{},
		Errors:   jsonDiagnostics(d.Root.Errors(), locale),
		Warnings: jsonDiagnostics(d.Root.Warnings(), locale),
	}
	report.Checked, report.Skipped = coverage(d)
	for node := range d.Root.All() {
		if !node.Rule.IsStandIn() {
			report.Nodes++
			report.Rules[node.Rule.Name]++
		}
	}
	for _, typing := range d.Typings() {
		if typing.Name == "" {
			report.Type = cmp.Or(report.Result, typing.Type.String())
		} else {
			report.Bindings = append(report.Bindings, jsonBinding{typing.Name, typing.Type.String()})
		}
	}
	return jsonEncoder(w).Encode(report)
}

// jsonEncoder leaves < and > as they are: types and programs are full of them.
func jsonEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

func jsonDiagnostics(diagnostics []derive.Diagnostic, locale derive.Locale) []jsonDiagnostic {
	list := make([]jsonDiagnostic, len(diagnostics))
	for i, d := range diagnostics {
		at := d.Found.Span.Position()
		list[i] = jsonDiagnostic{Rule: d.Blamed().Name, Line: at.Line, Column: at.Column, Message: d.Message.In(locale), Hint: d.Hint.In(locale)}
		if d.Found.Term != nil && d.Needed.Term != nil {
			list[i].Found, list[i].Needed = d.Found.Term.String(), d.Needed.Term.String()
		}
	}
	return list
}
