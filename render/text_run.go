package render

// This file writes what came of running a program.

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/derive/source"
)

// Run writes the trace of a run if it has one, and then its values or why it has none.
func (t Text) Run(w io.Writer, d *derive.Derivation, run *derive.Run) error {
	return t.write(w, func(w *textWriter) {
		for _, table := range run.Trace {
			w.table(table)
			w.line()
		}
		if run.IsTraceCut {
			w.paragraph(segment{w.say(derive.Say("The trace stops here, at its limit. The run goes on.", "La traza se corta aquí, en su límite. La ejecución sigue.")), faint})
			w.line()
		}
		for _, diagnostic := range slices.Concat(run.Errors, run.Warnings) {
			w.diagnostic(diagnostic, false)
			w.line()
		}
		if run.Fault != nil {
			w.fault(run, d.File)
		}
		for _, value := range run.Values {
			w.line(segment{value.Name, bold}, segment{text: " = " + value.Text})
		}
		if ending, tone := endingOf(d, run); !ending.IsZero() {
			w.paragraph(segment{d.File.Name() + ": " + w.say(ending) + ".", tone})
		}
	})
}

// endingOf is zero where the values say it all.
func endingOf(d *derive.Derivation, run *derive.Run) (derive.Message, style) {
	steps := derive.Count(run.Steps, derive.Say("step", "paso"), derive.Say("steps", "pasos"))
	switch {
	case run.Ending == derive.Refused:
		return derive.Say("{0}, so it was not run. With --anyway it runs until it is stuck", "{0}, así que no se ejecutó. Con --anyway se ejecuta hasta que se trabe", verdictOf(d, run.Errors)), red
	case run.Ending == derive.Stopped:
		return derive.Say("stopped at a limit, after {0}", "se detuvo en un límite, después de {0}", steps), red
	case run.Ending == derive.Faulted:
		return derive.Say("ended by a fault, after {0}", "terminó por una falla, después de {0}", steps), red
	case d.Root.Status != derive.Holds && d.Root.Blocks() == nil:
		return derive.Say("{0}. This run did not get stuck, but the rules cannot show that no run will", "{0}. Esta ejecución no se trabó, pero las reglas no pueden demostrar que ninguna lo haga", Verdict(d)), yellow
	case run.Values == nil:
		return derive.Say("it ends after {0}, and has no output", "termina después de {0}, y no tiene salidas", steps), green
	}
	return derive.Message{}, plain
}

func (w *textWriter) fault(run *derive.Run, own *source.File) {
	const indent, figureIndent = 2, 6
	fault, word := run.Fault, derive.Say("fault", "falla")
	if run.Ending == derive.Stopped {
		word = derive.Say("limit", "límite")
	}
	w.line(placeOf(fault.Found.Span), segment{fmt.Sprintf("%s[%s]: ", w.say(word), fault.Kind), red}, segment{w.say(fault.Message), bold})
	if marks := fault.Marks(); len(marks) > 0 {
		w.line()
		w.excerpt(marks, red)
	}
	w.calls(fault, own)
	if !fault.Reason.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(fault.Reason) + ":"}, spaces(indent))
		w.line()
		margin := max(0, min(figureIndent, w.Width-2*MinWidth))
		w.bars(w.page(margin).FitStep(fault.Diagnostic), margin)
	}
	if !fault.Hint.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(fault.Hint)}, spaces(indent), segment{w.say(helpWord) + ": ", cyan})
	}
	if w.line(); fault.Unmet != nil {
		w.paragraph(segment{text: w.say(derive.Say("That is what this premise is there to rule out:", "Eso es lo que esta premisa está para impedir:"))})
		w.line()
		w.diagnostic(*fault.Unmet, false)
		w.line()
	}
}

func (w *textWriter) calls(fault *derive.Fault, own *source.File) {
	if len(fault.Calls) > 0 {
		w.line()
	}
	for i, call := range fault.Calls {
		if i == len(fault.Calls)-1 && fault.Omitted > 0 {
			w.paragraph(segment{w.say(derive.Say("… and {0} more calls", "… y {0} llamadas más", derive.Number(fault.Omitted))), faint}, spaces(2))
		}
		text := derive.Verbatim(call.Text)
		line := derive.Say("{0}", "{0}", text)
		if !call.At.IsZero() {
			line = derive.Say("{0}, called at {1}", "{0}, llamado en {1}", text, Place(call.At, own))
		}
		w.paragraph(segment{text: w.say(line)}, spaces(2), segment{w.say(derive.Say("in ", "en ")), faint})
	}
}

// table shows a call that another makes a little further in. What a row assigns is in bold.
func (w *textWriter) table(table derive.Table) {
	const gap, deepest = 2, 6
	indent := gap * min(table.Depth, deepest)
	if table.Call != "" {
		w.paragraph(segment{table.Call, cyan}, spaces(indent))
	}
	rows := [][]segment{{{w.say(derive.Say("line", "línea")), faint}}}
	for _, name := range table.Columns {
		rows[0] = append(rows[0], segment{name, faint})
	}
	for _, row := range table.Rows {
		cells := []segment{{strconv.Itoa(row.At.Line()), faint}}
		for i, text := range row.Values {
			if cells = append(cells, segment{text: text}); slices.Contains(row.Changed, table.Columns[i]) {
				cells[i+1].style = bold
			}
		}
		rows = append(rows, cells)
	}
	widths := w.columnWidths(rows, w.Width-indent-gap*len(table.Columns))
	for _, cells := range rows {
		line := []segment{spaces(indent)}
		for i, cell := range cells {
			cell.text = w.shorten(cell.text, widths[i], false)
			line = append(line, cell, spaces(widths[i]-w.terminal.Width(cell.text)+gap))
		}
		w.line(line...)
	}
}

// columnWidths narrows the widest columns until all fit in some room, as far as that leaves them legible.
func (w *textWriter) columnWidths(rows [][]segment, room int) []int {
	const narrowest = 12
	widths := make([]int, len(rows[0]))
	for i := range widths {
		for _, cells := range rows {
			widths[i] = max(widths[i], w.terminal.Width(cells[i].text))
		}
		room -= widths[i]
	}
	for ; room < 0 && slices.Max(widths) > narrowest; room++ {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	return widths
}
