// Package gradebook writes marks in the formats of spreadsheets, Gradescope, Moodle and Canvas,
// and reads the marks that a grader gives by hand.
package gradebook

// This file writes grades.csv, and Gradescope's results.json.

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"sync"

	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// byteOrderMark makes Excel read a file as UTF-8.
const byteOrderMark = "\uFEFF"

// Grades returns grades.csv. Its own headings are the same in every locale, since scripts read them.
func Grades(parts []render.Part, results []mark.Result, locale derive.Locale) ([]byte, error) {
	header := []string{"student", "id", "file", "status", "score", "out_of"}
	for _, part := range parts {
		header = append(header, "points: "+part.Name)
	}
	rows := [][]string{append(header, "reason", "report", "by_hand", "derivo_score", "comment")}
	for _, result := range results {
		earned, possible := result.Score()
		row := []string{result.Student, result.ID, strings.Join(result.Files, ", "), string(result.Status), render.Points(earned), render.Points(possible)}
		reasons := slices.Concat(result.Problems, result.Doubts)
		for _, part := range result.Parts {
			if row = append(row, render.Points(part.Score())); len(part.Losses) > 0 {
				reasons = append(reasons, part.Name+": "+explained(part.Losses[0], locale))
			}
		}
		byHand := ""
		if result.ToLookAt() != nil {
			byHand = "look"
		} else if result.IsOverridden() {
			byHand = "overridden"
		}
		rows = append(rows, append(row, strings.Join(append(reasons, result.Notes...), " | "), result.Report, byHand, render.Points(result.Earned()), strings.Join(gradersComments(result), " | ")))
	}
	for _, row := range rows {
		for i, cell := range row {
			row[i] = asText(cell)
		}
	}
	out := bytes.NewBufferString(byteOrderMark)
	err := csv.NewWriter(out).WriteAll(rows)
	return out.Bytes(), err
}

// gradersComments returns the comment on the whole mark, and then those on its parts.
func gradersComments(result mark.Result) (comments []string) {
	if result.Override.Comment != "" {
		comments = append(comments, result.Override.Comment)
	}
	for _, part := range result.Parts {
		if part.Override.Comment != "" {
			comments = append(comments, part.Name+": "+part.Override.Comment)
		}
	}
	return comments
}

func explained(loss render.Loss, locale derive.Locale) string {
	if loss.Place().IsZero() {
		return loss.Message
	}
	return loss.Place().In(locale) + ": " + loss.Message
}

var formulaStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|;)([\s\pZ"]*[=+\-@＝＋－＠])`) })

// asText keeps a spreadsheet from taking a cell for a formula, even one that cuts lines at semicolons.
func asText(cell string) string {
	return formulaStart().ReplaceAllString(layout.Terminal{}.Clean(cell), "$1'$2")
}

type gradescopeResults struct {
	Score            json.Number      `json:"score"`
	Output           string           `json:"output"`
	OutputFormat     string           `json:"output_format"`
	TestOutputFormat string           `json:"test_output_format"`
	TestNameFormat   string           `json:"test_name_format"`
	Tests            []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name     string      `json:"name"`
	Score    json.Number `json:"score"`
	MaxScore json.Number `json:"max_score"`
	Status   string      `json:"status"`
	Output   string      `json:"output"`
}

// Gradescope returns results.json, with a test for each part. It is all plain text, since
// Gradescope would otherwise take a `<` for markup.
func Gradescope(result mark.Result, locale derive.Locale) ([]byte, error) {
	const plain = "text"
	earned, _ := result.Score()
	results := gradescopeResults{
		Score:        json.Number(render.Points(earned)),
		Output:       lines(slices.Concat(result.Override.Remarks(result.Earned(), locale), result.Problems, result.Doubts, result.Notes, []string{result.Scope().In(locale)})),
		OutputFormat: plain, TestOutputFormat: plain, TestNameFormat: plain,
	}
	for _, part := range result.Parts {
		test := gradescopeTest{Name: part.Name, Score: json.Number(render.Points(part.Score())), MaxScore: json.Number(render.Points(part.Possible)), Status: "passed"}
		output := part.Override.Remarks(part.Earned, locale)
		if part.Score() < part.Possible {
			if test.Status = "failed"; part.Losses == nil {
				output = append(output, result.Problems...)
			}
		}
		for _, loss := range part.Losses {
			if output = append(output, explained(loss, locale)); loss.Text != "" {
				output = append(output, "    "+strings.TrimSpace(loss.Text))
			}
			if loss.Hint != "" {
				output = append(output, "    "+loss.Hint)
			}
		}
		test.Output = lines(append(output, part.Notes...))
		results.Tests = append(results.Tests, test)
	}
	data, err := json.MarshalIndent(results, "", "  ")
	return append(data, '\n'), err
}

func lines(texts []string) string {
	var out []string
	for _, text := range texts {
		out = append(out, layout.Terminal{}.Clean(text))
	}
	return strings.Join(out, "\n")
}
