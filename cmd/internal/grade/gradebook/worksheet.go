package gradebook

// This file finds the columns of Moodle's grading worksheet.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"derivo/derive"
)

// Columns names columns of a worksheet, each by its heading or by its number from 1. A column whose
// name is "" is looked for under the usual headings.
type Columns struct{ Grade, Comment, Group string }

// A Worksheet is the grading worksheet that the instructor downloaded from Moodle. Its numbers are
// the indexes of columns, and are -1 for a column that it lacks.
type Worksheet struct {
	*table
	identifier, grade, maximum, comment, group int
}

// Headings in English and Spanish. In other languages the grade is found by the shape of the
// table, and the other two must be named.
var (
	gradeHeadings   = []string{"Grade", "Calificación"}
	commentHeadings = []string{"Feedback comments", "Comentarios de retroalimentación"}
	groupHeadings   = []string{"Group", "Grupo"}
)

var (
	identifierCell = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\D+(\d+)$`) })
	maximumCell    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d+(?:([.,])\d+)?$`) })
	gradeCell      = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(-|-?\d+([.,]\d+)?)?$`) })
)

// ReadWorksheet finds the columns, so that a worksheet that cannot be filled is refused before any marking.
func ReadWorksheet(data []byte, named Columns) (*Worksheet, error) {
	t, err := readTable(data)
	if err != nil {
		return nil, err
	}
	w := &Worksheet{table: t}
	if len(t.rows) > 1 {
		w.identifier = w.first(0, func(column int) bool { return w.all(column, identifierCell().MatchString) })
	}
	if len(t.rows) < 2 || len(t.rows[0]) < 2 || w.identifier < 0 {
		return nil, derive.Say("this is no grading worksheet: no column has identifiers such as `Participant 4711`",
			"no es una hoja de calificaciones: ninguna columna tiene identificadores como `Participante 4711`")
	}
	if w.comment, err = w.column(named.Comment, commentHeadings); err != nil {
		return nil, err
	}
	if w.group, err = w.column(named.Group, groupHeadings); err != nil {
		return nil, err
	}
	if w.grade, err = w.column(named.Grade, gradeHeadings); err != nil {
		return nil, err
	}
	if w.grade < 0 {
		fits := func(column int) bool { return w.all(column, gradeCell().MatchString) && w.isMaximum(column+1, true) }
		if w.grade = w.first(0, fits); w.grade < 0 || w.first(w.grade+1, fits) >= 0 {
			return nil, derive.Say("cannot tell which column has the grade; name it with --grade-column: {0}",
				"no se reconoce la columna de la calificación; indícala con --grade-column: {0}", derive.Names(w.texts(w.rows[0])))
		}
	}
	if w.maximum = w.grade + 1; !w.isMaximum(w.maximum, false) {
		w.maximum = -1
	}
	return w, nil
}

func (w *Worksheet) first(from int, test func(column int) bool) int {
	for column := from; column < len(w.rows[0]); column++ {
		if test(column) {
			return column
		}
	}
	return -1
}

// all reports whether a column's cell passes a test in each row that is not blank. It is false if
// every row is blank.
func (w *Worksheet) all(column int, test func(string) bool) bool {
	found := false
	for _, row := range w.rows[1:] {
		if slices.ContainsFunc(row, func(c cell) bool { return c.raw != "" }) {
			if found = true; !test(w.text(row, column)) {
				return false
			}
		}
	}
	return found
}

// isMaximum reports whether a column has the same number in every row, as that of the maximum grade does.
func (w *Worksheet) isMaximum(column int, needsDecimals bool) bool {
	first := w.text(w.rows[1], column)
	number := maximumCell().FindStringSubmatch(first)
	return number != nil && (number[1] != "" || !needsDecimals) && w.all(column, func(text string) bool { return text == first })
}

func (w *Worksheet) column(name string, usual []string) (int, error) {
	headings := w.texts(w.rows[0])
	if name != "" {
		usual = []string{name}
	}
	column := slices.IndexFunc(headings, func(heading string) bool {
		return slices.ContainsFunc(usual, func(name string) bool { return strings.EqualFold(name, heading) })
	})
	if number, err := strconv.Atoi(name); column < 0 && err == nil && 1 <= number && number <= len(headings) {
		column = number - 1
	}
	if column < 0 && name != "" {
		return 0, derive.Say("there is no column `{0}`; the columns are {1}", "no existe la columna `{0}`; las columnas son {1}", derive.Verbatim(name), derive.Names(headings))
	}
	return column, nil
}
