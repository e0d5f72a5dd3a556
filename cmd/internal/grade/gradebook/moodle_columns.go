package gradebook

// This file finds the columns of Moodle's grading worksheet.

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"derivo/derive"
)

// A moodleSheet is Moodle's offline grading worksheet. Its numbers are the indexes of columns, and
// are -1 for a column that it lacks.
type moodleSheet struct {
	*sheet
	identifier, name, status, maximum, changeable, comment, group int
	participants                                                  []participant
	hasTeams                                                      bool // whether a row was matched by its group
}

// A participant is a row with an identifier such as `Participant 4711`.
type participant struct {
	row                 []cell
	label, word, number string
}

// Headings in English and Spanish. In other languages the identifier, the name, the grade and its
// maximum are found by the shape of the table, and the comments and the groups must be named.
var (
	identifierHeadings = []string{"Identifier", "Identificador"}
	nameHeadings       = []string{"Full name", "Nombre completo"}
	statusHeadings     = []string{"Status", "Estado", "Estatus"}
	gradeHeadings      = []string{"Grade", "Calificación"}
	maximumHeadings    = []string{"Maximum Grade", "Calificación máxima"}
	changeableHeadings = []string{"Grade can be changed", "La calificación puede ser cambiada", "La calificación puede cambiarse"}
	modifiedHeadings   = []string{"Last modified (grade)", "Última modificación (calificación)"}
	commentHeadings    = []string{"Feedback comments", "Comentarios de retroalimentación"}
	groupHeadings      = []string{"Group", "Grupo"}
)

func moodleHeadings() []string {
	return slices.Concat(identifierHeadings, nameHeadings, statusHeadings, gradeHeadings, maximumHeadings, changeableHeadings, modifiedHeadings, commentHeadings, groupHeadings)
}

var identifierCell = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\D+)(\d+)$`) })

func readMoodle(s *sheet, named Columns) (_ Worksheet, err error) {
	w := &moodleSheet{sheet: s, status: s.heading(statusHeadings...)}
	if w.findParticipants(); w.participants == nil || len(s.rows[0]) < 2 {
		return nil, noWorksheet()
	}
	if w.comment, err = w.column(named.Comment, commentHeadings...); err != nil {
		return nil, err
	}
	if w.group, err = w.column(named.Group, groupHeadings...); err != nil {
		return nil, err
	}
	if w.grade, err = w.column(named.Grade, gradeHeadings...); err != nil {
		return nil, err
	}
	if w.grade < 0 {
		if w.grade = w.first(0, w.hasShapeOfGrades); w.grade < 0 || w.first(w.grade+1, w.hasShapeOfGrades) >= 0 {
			return nil, derive.Say("cannot tell which column has the grade; name it with --grade-column: {0}",
				"no se reconoce la columna de la calificación; indícala con --grade-column: {0}", derive.Names(w.texts(w.rows[0])))
		}
	}
	if w.maximum = w.heading(maximumHeadings...); w.maximum < 0 && w.onlyNumberIn(w.grade+1).value > 0 {
		w.maximum = w.grade + 1
	}
	if w.changeable = w.heading(changeableHeadings...); w.changeable < 0 && w.maximum >= 0 && !w.isKnown(w.maximum+1) {
		w.changeable = w.maximum + 1
	}
	if w.name = w.heading(nameHeadings...); w.name < 0 && w.hasShapeOfNames(w.identifier+1) {
		w.name = w.identifier + 1
	}
	return w, nil
}

// findParticipants takes, for want of a known heading, the first column in which most rows have an identifier.
func (w *moodleSheet) findParticipants() {
	in := func(column int) (participants []participant) {
		for _, row := range w.rows[1:] {
			if match := identifierCell().FindStringSubmatch(w.text(row, column)); match != nil {
				participants = append(participants, participant{row, match[0], strings.TrimSpace(match[1]), match[2]})
			}
		}
		return participants
	}
	if w.identifier = w.heading(identifierHeadings...); w.identifier < 0 {
		filled := len(slices.DeleteFunc(slices.Clone(w.rows[1:]), w.isBlank))
		w.identifier = w.first(0, func(column int) bool { return 2*len(in(column)) >= filled })
	}
	w.participants = in(w.identifier)
}

func (w *moodleSheet) first(from int, test func(column int) bool) int {
	for column := from; column < len(w.rows[0]); column++ {
		if test(column) {
			return column
		}
	}
	return -1
}

func (w *moodleSheet) isKnown(column int) bool {
	return isAmong(w.text(w.rows[0], column), moodleHeadings()) || slices.Contains([]int{w.grade, w.maximum, w.comment, w.group}, column)
}

// onlyNumberIn returns the number that a column has in every row in which it has anything, or else zero.
func (w *moodleSheet) onlyNumberIn(column int) (only number) {
	for _, p := range w.participants {
		text := w.text(p.row, column)
		if text == "" || w.isOverlong(p.row) {
			continue
		}
		n, isNumber := readNumber(text)
		if !isNumber || only.value > 0 && n.value != only.value {
			return number{}
		}
		only = n
	}
	return only
}

// hasShapeOfGrades reports whether a column has only grades or nothing, and is followed by their maximum.
func (w *moodleSheet) hasShapeOfGrades(column int) bool {
	return w.onlyNumberIn(column+1).value > 0 && !slices.ContainsFunc(w.participants, func(p participant) bool {
		text := strings.TrimPrefix(w.text(p.row, column), "-")
		_, isNumber := readNumber(text)
		return text != "" && !isNumber
	})
}

// hasShapeOfNames reports whether a column that is nothing else has text in every row.
func (w *moodleSheet) hasShapeOfNames(column int) bool {
	return !w.isKnown(column) && !slices.ContainsFunc(w.participants, func(p participant) bool { return !strings.ContainsFunc(w.text(p.row, column), unicode.IsLetter) })
}
