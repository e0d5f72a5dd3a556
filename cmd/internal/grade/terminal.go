package grade

// This file is what the instructor sees on the terminal.

import (
	"fmt"
	"io"
	"strings"

	"derivo/derive"
	"derivo/render"
)

// ProgressBar returns a [Run.Progress] for a terminal, and a function that wipes its line.
func ProgressBar(terminal io.Writer, width int, ascii bool) (draw func(done, total int), wipe func()) {
	const longest = 40
	full, empty := "█", "░"
	if ascii {
		full, empty = "#", "."
	}
	drawn := 0
	draw = func(done, total int) {
		count := fmt.Sprintf(" %*d/%d", len(fmt.Sprint(total)), done, total)
		cells := max(0, min(longest, width-len(count)-1))
		drawn = cells + len(count)
		_, _ = fmt.Fprint(terminal, "\r", strings.Repeat(full, cells*done/total), strings.Repeat(empty, cells-cells*done/total), count) // the marks do not depend on it
	}
	return draw, func() { _, _ = fmt.Fprint(terminal, "\r", strings.Repeat(" ", drawn), "\r") }
}

// Summary returns the lines to print after a run into a folder.
func (o *Outcome) Summary(folder string) []derive.Message {
	var lines []derive.Message
	var sum, possible float64
	full, toLookAt := 0, 0
	var overridden []string
	if !o.Layout.IsZero() {
		lines = append(lines, derive.Say("Layout: {0}.", "Formato: {0}.", o.Layout))
	}
	for _, result := range o.Results {
		var earned float64
		earned, possible = result.Score()
		if sum += earned; earned == possible {
			full++
		}
		if result.IsOverridden() {
			overridden = append(overridden, result.Student)
		}
		if result.ToLookAt() != nil {
			toLookAt++
		}
		for _, problem := range result.ToLookAt() {
			lines = append(lines, derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(result.Student), derive.Verbatim(problem)))
		}
	}
	for _, notice := range o.Notices {
		lines = append(lines, derive.Say("warning: {0}", "advertencia: {0}", notice))
	}
	if overridden != nil {
		lines = append(lines, derive.Say("With the grader's own marks: {0}", "Con notas de quien corrige: {0}", derive.Names(overridden)))
	}
	return append(lines,
		derive.Say("{0}: {1} with full marks, {2} to look at by hand. Mean {3} of {4}.", "{0}: {1} con la nota máxima, {2} para revisar a mano. Promedio {3} de {4}.",
			derive.Count(len(o.Results), derive.Say("submission", "entrega"), derive.Say("submissions", "entregas")), derive.Number(full), derive.Number(toLookAt),
			derive.Verbatim(render.Points(sum/float64(len(o.Results)))), derive.Verbatim(render.Points(possible))),
		derive.Say("Written in {0}: {1}", "Se escribió en {0}: {1}", derive.Verbatim(folder), derive.Names(o.Written)))
}
