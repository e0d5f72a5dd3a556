package gradebook

// This file has what Moodle's worksheet and Canvas's gradebook share.

import (
	"slices"
	"strings"

	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
)

// Columns names columns of a worksheet, each by its heading or by its number from 1. A column whose
// name is "" is looked for under the usual headings.
type Columns struct{ Grade, Comment, Group string }

// A Worksheet is the table of grades that the instructor downloaded, and will upload again.
type Worksheet interface {
	// Fill returns the worksheet with its grades. The notices say what got none, and what the system would refuse or drop.
	Fill(results []mark.Result, locale derive.Locale) (data []byte, notices []derive.Message, err error)
	// BesideFeedbackZip returns, after Fill, what to know when uploading a zip of feedback too.
	BesideFeedbackZip() []derive.Message
}

// ReadWorksheet finds the columns, so that a worksheet that cannot be filled is refused before any
// marking. The title is the assignment's.
func ReadWorksheet(data []byte, named Columns, title string) (Worksheet, error) {
	t, err := readTable(data, slices.Concat(moodleHeadings(), canvasHeadings))
	switch {
	case err != nil:
		return nil, err
	case len(t.rows) < 2:
		return nil, noWorksheet()
	case t.hasOpenQuote():
		return nil, openQuote()
	}
	s := &sheet{table: t}
	if s.isMended = t.square() || t.linesAbove > 0; t.isCanvas() {
		return readCanvas(s, named, title)
	}
	return readMoodle(s, named)
}

func noWorksheet() derive.Message {
	return derive.Say("this is no grading worksheet: it has neither Moodle's identifiers, such as `Participant 4711`, nor Canvas's columns `Student` and `ID`",
		"no es una hoja de calificaciones: no tiene ni los identificadores de Moodle, como `Participante 4711`, ni las columnas `Student` e `ID` de Canvas")
}

// A sheet is a table with a column of grades. Its lists name the rows that the notices are about.
type sheet struct {
	*table
	grade    int
	isMended bool // whether its shape was changed, since the system would have refused it

	kept, replaced, overlong, idle []string
}

// put writes a result's grade into a row, unless the row has one that the instructor gave by hand.
// The maximum is zero if it is not known.
func (s *sheet) put(row []cell, label string, result mark.Result, maximum number, hasComma bool) (grade number, isWritten bool) {
	earned, possible := result.Score()
	if maximum.value > 0 {
		earned *= maximum.value / possible
	}
	// Two decimals lose nothing of a score, and make a zero more than "0", which some versions of Moodle pass over.
	grade = number{value: earned, decimals: max(2, maximum.decimals), hasComma: hasComma}
	text := s.text(row, s.grade)
	old, isNumber := readNumber(text)
	isEmpty := text == "" || strings.HasPrefix(text, "-")
	switch isAnother := !isEmpty && (!isNumber || !old.mayShow(earned)); {
	case isAnother && result.Status != mark.Marked && !result.IsOverridden():
		s.kept = append(s.kept, label)
		return old, false
	case isAnother:
		s.replaced = append(s.replaced, label+" ("+text+")")
	}
	s.set(row, s.grade, grade.String())
	return grade, true
}

// A noticeList gathers notices.
type noticeList []derive.Message

// about adds the notice that say words for some names, if there are any.
func (n *noticeList) about(names []string, say func(names derive.Verbatim) derive.Message) {
	if len(names) > 0 {
		*n = append(*n, say(derive.Verbatim(strings.Join(names, ", "))))
	}
}

func (n *noticeList) when(applies bool, notice derive.Message) {
	if applies {
		*n = append(*n, notice)
	}
}

// finish returns the sheet, and adds the notices that any system's may have. isPlaced says of each
// result whether it has a row, or a notice already.
func (s *sheet) finish(notices noticeList, results []mark.Result, isPlaced []bool) ([]byte, []derive.Message, error) {
	notices.when(s.isMended, derive.Say("the worksheet had a `sep=` line or others above its headings, or ragged rows with too few or too many cells; it would be refused, so the copy is without them",
		"la hoja de calificaciones tenía una línea `sep=` u otras antes de los títulos, o filas con celdas de menos o de más; sería rechazada, así que la copia no las tiene"))
	notices.about(s.overlong, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows have more cells than there are headings, and are unchanged; mend them, or the worksheet will be refused: {0}",
			"estas filas tienen más celdas que títulos, y quedan igual; arréglalas, o la hoja será rechazada: {0}", rows)
	})
	notices.about(s.kept, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows keep the grade that they have, since a file could not be marked: {0}", "estas filas conservan la calificación que tienen, porque no se pudo corregir un archivo: {0}", rows)
	})
	notices.about(s.replaced, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows had another grade, which is replaced: {0}", "estas filas tenían otra calificación, que se reemplaza: {0}", rows)
	})
	// Only this list is cut short, since most of a course may have handed in nothing.
	notices.when(s.idle != nil, derive.Say("these rows of the worksheet have no submission, and are unchanged: {0}",
		"estas filas de la hoja de calificaciones no tienen entrega, y quedan igual: {0}", derive.Names(s.idle)))
	var unplaced []string
	for i, result := range results {
		if !isPlaced[i] {
			unplaced = append(unplaced, result.Student)
		}
	}
	notices.about(unplaced, func(students derive.Verbatim) derive.Message {
		return derive.Say("these submissions have no row in the worksheet (for teams, see --group-column): {0}", "estas entregas no tienen fila en la hoja de calificaciones (para equipos, consulta --group-column): {0}", students)
	})
	data, err := s.bytes()
	return data, notices, err
}
