package sheet

// This file fills in Moodle's grading worksheet.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"derivo/cmd/internal/mark"
	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// Columns names some of a worksheet's, each by its heading or its number from 1. One that is "" is looked for.
type Columns struct{ Grade, Comment, Group string }

// A Worksheet is the instructor's own. A column that it lacks is -1.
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
	identifierCell = regexp.MustCompile(`^\D+(\d+)$`)
	maximumCell    = regexp.MustCompile(`^\d+(?:([.,])\d+)?$`)
	gradeCell      = regexp.MustCompile(`^(-|-?\d+([.,]\d+)?)?$`)
)

// ReadWorksheet finds the columns, so that a worksheet that cannot be filled is refused before any marking.
func ReadWorksheet(data []byte, named Columns) (*Worksheet, error) {
	t, err := readTable(data)
	if err != nil {
		return nil, err
	}
	w := &Worksheet{table: t}
	if len(t.rows) > 1 {
		w.identifier = w.first(0, func(column int) bool { return w.all(column, identifierCell.MatchString) })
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
		fits := func(column int) bool { return w.all(column, gradeCell.MatchString) && w.isMaximum(column+1, true) }
		if w.grade = w.first(0, fits); w.grade < 0 || w.first(w.grade+1, fits) >= 0 {
			return nil, derive.Say("cannot tell which column has the grade; name it with --grade-column: {0}",
				"no se reconoce la columna de la calificación; indícala con --grade-column: {0}", derive.Names(w.headings()))
		}
	}
	if w.maximum = w.grade + 1; !w.isMaximum(w.maximum, false) {
		w.maximum = -1
	}
	return w, nil
}

func (w *Worksheet) headings() []string {
	names := make([]string, len(w.rows[0]))
	for i := range names {
		names[i] = w.text(w.rows[0], i)
	}
	return names
}

func (w *Worksheet) first(from int, test func(column int) bool) int {
	for column := from; column < len(w.rows[0]); column++ {
		if test(column) {
			return column
		}
	}
	return -1
}

// all tests a column's cell in each row that is not blank, of which there must be one.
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

// isMaximum reports whether a column has one number all the way down, as Moodle's after the grade does.
func (w *Worksheet) isMaximum(column int, needsDecimals bool) bool {
	first := w.text(w.rows[1], column)
	number := maximumCell.FindStringSubmatch(first)
	return number != nil && (number[1] != "" || !needsDecimals) && w.all(column, func(text string) bool { return text == first })
}

func (w *Worksheet) column(name string, usual []string) (int, error) {
	headings := w.headings()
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

// commentLead tells our comments, which a second run replaces, from the instructor's.
const commentLead = "derivo: "

// Fill returns the worksheet with its grades, and says what matched nothing.
func (w *Worksheet) Fill(results []mark.Result, locale derive.Locale) (data []byte, notices []derive.Message, err error) {
	byID, byName := map[string][]int{}, map[string][]int{}
	for i, result := range results {
		byID[result.ID], byName[result.Student] = append(byID[result.ID], i), append(byName[result.Student], i)
	}
	// The folder of a team has the group's number, which may well be that of some participant.
	isByGroup := slices.ContainsFunc(w.rows[1:], func(row []cell) bool { return byName[w.text(row, w.group)] != nil })
	isUsed := make([]bool, len(results))
	var idleRows, idleSubmissions []string
	for index, row := range w.rows {
		identifier := identifierCell.FindStringSubmatch(w.text(row, w.identifier))
		if index == 0 || identifier == nil {
			continue
		}
		matches := byID[identifier[1]]
		if isByGroup {
			matches = byName[w.text(row, w.group)]
		}
		if len(matches) != 1 {
			idleRows = append(idleRows, identifier[0])
			continue
		}
		isUsed[matches[0]] = true
		w.set(index, w.grade, w.scaled(results[matches[0]]))
		if old := w.text(row, w.comment); w.comment >= 0 && (old == "" || strings.HasPrefix(old, commentLead)) {
			w.set(index, w.comment, layout.Terminal{ASCII: !w.isUTF8}.Clean(comment(results[matches[0]], locale)))
		}
	}
	for i, result := range results {
		if !isUsed[i] {
			idleSubmissions = append(idleSubmissions, result.Student)
		}
	}
	if w.maximum < 0 {
		notices = append(notices, derive.Say("the worksheet has no maximum grade, so the points are written as they are; Moodle will not take them for a scale",
			"la hoja de calificaciones no tiene calificación máxima, así que los puntos se escriben tal cual; Moodle no los acepta para una escala"))
	}
	if idleRows != nil {
		notices = append(notices, derive.Say("these rows of the worksheet have no submission, and are unchanged: {0}",
			"estas filas de la hoja de calificaciones no tienen entrega, y quedan igual: {0}", derive.Names(idleRows)))
	}
	if idleSubmissions != nil {
		notices = append(notices, derive.Say("these submissions have no row in the worksheet: {0}", "estas entregas no tienen fila en la hoja de calificaciones: {0}", derive.Names(idleSubmissions)))
	}
	data, err = w.bytes()
	return data, notices, err
}

// scaled returns a score out of the worksheet's maximum, with the same decimal sign.
func (w *Worksheet) scaled(result mark.Result) string {
	earned, possible := result.Score()
	written := w.text(w.rows[1], w.maximum)
	if maximum, err := strconv.ParseFloat(strings.Replace(written, ",", ".", 1), 64); err == nil {
		earned *= maximum / possible
	}
	// With decimals even a zero is more than "0", which some versions of Moodle pass over.
	text := strconv.FormatFloat(earned, 'f', 2, 64)
	if strings.Contains(written, ",") {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}

// comment has none of the student's own text, since Moodle shows it as HTML.
func comment(result mark.Result, locale derive.Locale) string {
	earned, possible := result.Score()
	items := []string{commentLead + render.Points(earned) + "/" + render.Points(possible)}
	if result.Status != mark.Marked {
		items = append(items, derive.Say("a file could not be marked ({0})", "no se pudo corregir un archivo ({0})", derive.Verbatim(result.Status)).In(locale))
	}
	for _, part := range result.Parts {
		if len(part.Losses) == 0 {
			continue
		}
		place := part.Losses[0].Place()
		if place.IsZero() {
			place = derive.Say("incomplete", "incompleto")
		}
		items = append(items, part.Name+": "+place.In(locale))
	}
	return strings.Join(items, ". ") + "."
}
