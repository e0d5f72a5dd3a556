package render

// The names of these fields are a promise to users. docs/running.md describes them.

import (
	"io"

	"derivo/derive"
)

type jsonRun struct {
	File     string            `json:"file"`
	Lang     string            `json:"lang"`
	Verdict  derive.Verdict    `json:"verdict"`
	Outcome  derive.Ending     `json:"outcome"`
	Values   map[string]string `json:"values"`
	Fault    *jsonFault        `json:"fault,omitempty"`
	Errors   []jsonDiagnostic  `json:"errors"`
	Warnings []jsonDiagnostic  `json:"warnings"`
	Steps    int               `json:"steps"`
	Trace    []jsonRow         `json:"trace,omitempty"`
	TraceCut bool              `json:"trace_cut,omitempty"`
}

type jsonFault struct {
	Kind    derive.FaultKind `json:"kind"`
	File    string           `json:"file,omitempty"`
	Line    int              `json:"line"`
	Column  int              `json:"column"`
	Message string           `json:"message"`
	Rule    string           `json:"rule,omitempty"`
	Calls   []jsonCall       `json:"calls"`
	Unmet   *jsonDiagnostic  `json:"unmet,omitempty"`
}

type jsonCall struct {
	Call string `json:"call"`
	Line int    `json:"line,omitempty"`
}

type jsonRow struct {
	Call     string            `json:"call,omitempty"`
	Depth    int               `json:"depth"`
	Line     int               `json:"line"`
	Assigned []string          `json:"assigned"`
	Values   map[string]string `json:"values"`
}

// JSONRun writes what came of a run as one line of JSON.
func JSONRun(w io.Writer, d *derive.Derivation, run *derive.Run, locale derive.Locale) error {
	report := jsonRun{
		File: d.File.Name(), Lang: d.RuleSet.Name, Verdict: d.Verdict(), Outcome: run.Ending, Values: map[string]string{}, Steps: run.Steps,
		Errors: jsonDiagnostics(run.Errors, locale), Warnings: jsonDiagnostics(run.Warnings, locale), TraceCut: run.IsTraceCut,
	}
	for _, value := range run.Values {
		report.Values[value.Name] = value.Text
	}
	if run.Fault != nil {
		report.Fault = jsonFaultOf(run, d, locale)
	}
	for _, table := range run.Trace {
		for _, row := range table.Rows {
			values := map[string]string{}
			for i, text := range row.Values {
				if text != "" {
					values[table.Columns[i]] = text
				}
			}
			report.Trace = append(report.Trace, jsonRow{table.Call, table.Depth, row.At.Line(), row.Changed, values})
		}
	}
	return jsonEncoder(w).Encode(report)
}

func jsonFaultOf(run *derive.Run, d *derive.Derivation, locale derive.Locale) *jsonFault {
	fault, at := run.Fault, run.Fault.Found.Span
	report := &jsonFault{Kind: fault.Kind, File: otherName(at, d.File), Line: at.Line(), Column: at.Position().Column, Message: fault.Message.In(locale), Calls: []jsonCall{}}
	if fault.Node != nil && run.Ending == derive.Faulted {
		report.Rule = fault.Node.Rule.Name
	}
	for _, call := range fault.Calls {
		report.Calls = append(report.Calls, jsonCall{call.Text, call.At.Line()})
	}
	if fault.Unmet != nil {
		report.Unmet = &jsonDiagnostics([]derive.Diagnostic{*fault.Unmet}, locale)[0]
	}
	return report
}
