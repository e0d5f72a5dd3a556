package gradebook

// This file fills in one column of the CSV file that Canvas's gradebook exports.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"derivo/cmd/internal/grade/mark"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
)

// Canvas does not translate these.
var canvasHeadings = []string{"Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID", "Section"}

// assignmentHeading matches `Lab 1 (5021)`: an assignment's title and its number.
var assignmentHeading = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?s)^(.*)\(\d+\)$`) })

// A canvasSheet is Canvas's gradebook.
type canvasSheet struct {
	*sheet
	id, group int
	names     []int // the columns of a student's name
	maximum   number
}

func (t *table) isCanvas() bool { return t.heading("Student", "LastName") >= 0 && t.heading("ID") >= 0 }

func readCanvas(s *sheet, named Columns, title string) (_ Worksheet, err error) {
	w := &canvasSheet{sheet: s, id: s.heading("ID"), names: []int{s.heading("Student", "LastName"), s.heading("FirstName")}}
	if named.Comment != "" {
		return nil, derive.Say("Canvas's gradebook takes no comments, so --comment-column does not apply", "el libro de calificaciones de Canvas no admite comentarios, así que --comment-column no corresponde")
	}
	if w.group, err = w.column(named.Group); err != nil {
		return nil, err
	}
	if w.grade, err = w.assignment(named.Grade, title); err != nil {
		return nil, err
	}
	for _, row := range w.rows[1:] {
		if w.text(row, w.id) == "" && strings.Contains(folded(w.nameIn(row)), "points possible") {
			w.maximum, _ = readNumber(w.text(row, w.grade))
		}
	}
	return w, nil
}

// assignment returns the column that is named or, if none is, that of the assignment with the title.
func (w *canvasSheet) assignment(named, title string) (int, error) {
	wanted := cmp.Or(named, title)
	var headings []string
	var fitting []int
	for column, heading := range w.texts(w.rows[0]) {
		match := assignmentHeading().FindStringSubmatch(heading)
		if match == nil {
			continue
		}
		if headings = append(headings, heading); wanted == "" || isSameText(wanted, match[1]) || isSameText(wanted, heading) {
			fitting = append(fitting, column)
		}
	}
	if len(fitting) == 1 {
		return fitting[0], nil
	}
	if named != "" && fitting == nil {
		column, err := w.column(named)
		if heading := w.text(w.rows[0], column); err == nil && !assignmentHeading().MatchString(heading) && w.isReserved(column) {
			err = derive.Say("the column `{0}` is Canvas's own, and takes no grades", "la columna `{0}` es propia de Canvas, y no admite calificaciones", derive.Verbatim(heading))
		}
		return column, err
	}
	return 0, derive.Say("cannot tell which column of Canvas's gradebook is this assignment's; give the assignment its `title`, or name it with --grade-column: {0}",
		"no se sabe cuál columna del libro de calificaciones de Canvas es la de esta consigna; ponle su `title` a la consigna, o indícala con --grade-column: {0}", derive.Names(headings))
}

// isReserved reports whether a column says who the student is, or is a total.
func (w *canvasSheet) isReserved(column int) bool {
	return column <= max(w.id, w.heading("Section")) || slices.ContainsFunc(w.rows[1:], func(row []cell) bool { return w.text(row, column) == "(read only)" })
}

// letters returns what Canvas keeps of a name in that of a file, without accents.
func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(name))
}

// isSamePerson compares the letters in any order, since a gradebook may have the first name first.
func isSamePerson(name, inFileName string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]rune(letters(name)))), slices.Sorted(slices.Values([]rune(letters(inFileName)))))
}

func (w *canvasSheet) nameIn(row []cell) string {
	return strings.TrimSpace(w.text(row, w.names[0]) + " " + w.text(row, w.names[1]))
}

// idIn drops the decimals that a spreadsheet may have added.
func (w *canvasSheet) idIn(row []cell) string { return strings.TrimSuffix(w.text(row, w.id), ".0") }

// matches returns the results that may belong in each row. A user's number is the same throughout
// Canvas, so it is enough. A team's file has the number of only one member, and the others are known
// only from a column of groups.
func (w *canvasSheet) matches(results []mark.Result) [][]int {
	byID, byGroup, matches := map[string][]int{}, map[string][]int{}, make([][]int, len(w.rows))
	for i, result := range results {
		if result.System == submission.Canvas && result.ID != "" {
			byID[result.ID] = append(byID[result.ID], i)
		}
	}
	for _, row := range w.rows[1:] {
		group := w.text(row, w.group)
		for _, i := range byID[w.idIn(row)] {
			if group != "" && letters(group) == letters(results[i].Student) {
				byGroup[group] = append(byGroup[group], i)
			}
		}
	}
	for i, row := range w.rows[1:] {
		if matches[i+1] = byID[w.idIn(row)]; matches[i+1] == nil {
			matches[i+1] = byGroup[w.text(row, w.group)]
		}
	}
	return matches
}

func (w *canvasSheet) Fill(results []mark.Result, _ derive.Locale) ([]byte, []derive.Message, error) {
	var excused, renamed, anonymous []string
	isPlaced := make([]bool, len(results))
	for i, matching := range w.matches(results) {
		row := w.rows[i]
		label := w.nameIn(row) + " (" + w.text(row, w.id) + ")"
		switch _, isStudent := readNumber(w.text(row, w.id)); {
		case !isStudent:
			continue
		case len(matching) != 1:
			w.idle = append(w.idle, label)
			continue
		case w.isOverlong(row):
			w.overlong = append(w.overlong, label)
		case strings.EqualFold(w.text(row, w.grade), "EX"):
			excused = append(excused, label)
		default:
			result := results[matching[0]]
			w.put(row, label, result, w.maximum, w.maximum.hasComma)
			if !isSamePerson(w.nameIn(row), result.Student) && letters(w.text(row, w.group)) != letters(result.Student) {
				renamed = append(renamed, result.Student+": "+label)
			}
		}
		isPlaced[matching[0]] = true
	}
	for i, result := range results {
		if result.System == submission.Canvas && result.ID == "" {
			anonymous, isPlaced[i] = append(anonymous, result.Student), true
		}
	}
	var notices noticeList
	notices.when(w.maximum.value == 0, derive.Say("the gradebook has no `Points Possible` for `{0}`, so the points are written as they are",
		"el libro de calificaciones no tiene `Points Possible` para `{0}`, así que los puntos se escriben tal cual", derive.Verbatim(w.text(w.rows[0], w.grade))))
	notices.when(!assignmentHeading().MatchString(w.text(w.rows[0], w.grade)), derive.Say("`{0}` has no assignment's number, so Canvas may propose a new assignment",
		"`{0}` no lleva el número de una tarea, así que Canvas puede proponer una nueva", derive.Verbatim(w.text(w.rows[0], w.grade))))
	notices.when(w.separator != ',' && w.separator != ';', derive.Say("Canvas reads only commas or semicolons between cells", "Canvas solo admite comas o puntos y comas entre las celdas"))
	notices.about(excused, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows are excused, and are unchanged: {0}", "estas filas están eximidas, y quedan igual: {0}", rows)
	})
	notices.about(renamed, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these submissions have a user's number but another name, as a group's has; only that user's row has the grade (see --group-column): {0}",
			"estas entregas llevan el número de un usuario pero otro nombre, como las de un grupo; solo la fila de ese usuario tiene la calificación (consulta --group-column): {0}", rows)
	})
	notices.when(anonymous != nil, derive.Say("these submissions are anonymous, so no row can be theirs: {0}", "estas entregas son anónimas, así que no se les puede asignar una fila: {0}", derive.Names(anonymous)))
	return w.finish(notices, results, isPlaced)
}

func (*canvasSheet) BesideFeedbackZip() []derive.Message { return nil }
