package gradebook

// This file reads the marks and comments that a grader gives by hand. The format is in docs/grading.md.

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"derivo/cmd/internal/grade/mark"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/render"
)

const wholeMark = -1 // in place of the index of a part

// Overrides are those of one submission, by the index of their part or by wholeMark.
type Overrides map[int]render.Override

// Apply puts the overrides beside the points of a grade, which stay as they are.
func (o Overrides) Apply(grade *render.Grade) {
	for part, override := range o {
		if part == wholeMark {
			grade.Override = override
		} else {
			grade.Parts[part].Override = override
		}
	}
}

var overrideHeadings = []string{"student", "id", "part", "score", "comment"}

// An overridesFile has the indexes of its columns, which are -1 for those that it lacks.
type overridesFile struct {
	*table
	student, id, part, score, comment int

	submissions []submission.Submission
	byName      map[string][]int // by each name and number of a submission, folded
	blank       render.Grade
}

// ReadOverrides returns the overrides of each submission. blank has the assignment's parts. A row that
// is for none of the submissions is an error, unless the class has others.
func ReadOverrides(data []byte, submissions []submission.Submission, blank render.Grade, hasOthers bool) ([]Overrides, error) {
	f, err := readOverridesFile(data)
	if err != nil {
		return nil, err
	}
	f.blank = blank
	f.index(submissions)
	type target struct{ submission, part int }
	overrides, lineOf, line := make([]Overrides, len(submissions)), map[target]int{}, f.linesAbove+1
	for i, row := range f.rows[1:] {
		if line += linesOf(f.rows[i]); f.isBlank(row) {
			continue
		}
		part, override, err := f.overrideIn(row)
		if err != nil {
			return nil, onLine(line, err)
		}
		fitting := f.submissionsFor(row)
		if len(fitting) == 0 && hasOthers {
			continue
		}
		if len(fitting) != 1 {
			return nil, onLine(line, f.noSingleSubmission(row, fitting))
		}
		who := fitting[0]
		if earlier := lineOf[target{who, part}]; earlier > 0 {
			return nil, onLine(line, derive.Say("this mark of {0} is set twice: it is on line {1} too", "esta nota de {0} se fija dos veces: también está en la línea {1}",
				derive.Verbatim(submissions[who].Student), derive.Number(earlier)))
		}
		if overrides[who] == nil {
			overrides[who] = Overrides{}
		}
		overrides[who][part], lineOf[target{who, part}] = override, line
	}
	return overrides, nil
}

func onLine(line int, err error) error {
	return derive.Say("line {0}: {1}", "línea {0}: {1}", derive.Number(line), derive.MessageOf(err))
}

func readOverridesFile(data []byte) (*overridesFile, error) {
	t, err := readTable(data, overrideHeadings)
	if err != nil {
		return nil, err
	}
	noHeadings := derive.Say("the first row must have the headings `student,score,comment`, and may have `id` and `part`", "la primera fila tiene que llevar los títulos `student,score,comment`, y puede llevar `id` y `part`")
	if t.rows == nil {
		return nil, noHeadings
	}
	f := &overridesFile{table: t, student: t.heading("student"), id: t.heading("id"), part: t.heading("part"), score: t.heading("score"), comment: t.heading("comment")}
	switch {
	case max(f.student, f.id) < 0 || max(f.score, f.comment) < 0:
		return nil, noHeadings
	case t.hasOpenQuote():
		return nil, openQuote()
	}
	for column, heading := range t.texts(t.rows[0]) {
		switch {
		case heading == "" && !slices.ContainsFunc(t.rows, func(row []cell) bool { return t.text(row, column) != "" }):
		case !isAmong(heading, overrideHeadings):
			return nil, derive.Say("there is no column `{0}`; the columns are {1}", "no existe la columna `{0}`; las columnas son {1}", derive.Verbatim(heading), derive.Names(overrideHeadings))
		case t.heading(heading) != column:
			return nil, derive.Say("there are two columns `{0}`", "hay dos columnas `{0}`", derive.Verbatim(heading))
		}
	}
	return f, nil
}

func (f *overridesFile) index(submissions []submission.Submission) {
	f.submissions, f.byName = submissions, map[string][]int{}
	for i, s := range submissions {
		for _, name := range append([]string{s.Student, s.ID}, s.Aliases...) {
			if name = folded(name); name != "" && !slices.Contains(f.byName[name], i) {
				f.byName[name] = append(f.byName[name], i)
			}
		}
	}
}

// submissionsFor returns those that fit both the student and the id of a row, as far as it has them.
func (f *overridesFile) submissionsFor(row []cell) []int {
	student, id := f.text(row, f.student), f.text(row, f.id)
	fitting := f.byName[folded(cmp.Or(id, student))]
	if student != "" && id != "" {
		fitting = slices.DeleteFunc(slices.Clone(fitting), func(i int) bool { return !slices.Contains(f.byName[folded(student)], i) })
	}
	// Folders such as `ana` and `ANA` have nothing else to tell them apart.
	if exact := slices.DeleteFunc(slices.Clone(fitting), func(i int) bool { return f.submissions[i].Student != student }); len(exact) == 1 && f.submissions[exact[0]].ID == "" {
		return exact
	}
	return fitting
}

func (f *overridesFile) noSingleSubmission(row []cell, fitting []int) error {
	who := derive.Verbatim(strings.TrimSpace(f.text(row, f.student) + " " + f.text(row, f.id)))
	if len(fitting) == 0 {
		return derive.Say("there is no submission of `{0}`; write the student or the id as grades.csv has it", "no hay ninguna entrega de `{0}`; escribe el estudiante o el id como figura en grades.csv", who)
	}
	var ids []string
	for _, i := range fitting {
		ids = append(ids, cmp.Or(f.submissions[i].ID, f.submissions[i].Student))
	}
	return derive.Say("several submissions are of `{0}`; tell them apart in a column `id`: {1}", "hay varias entregas de `{0}`; distínguelas con una columna `id`: {1}", who, derive.Names(ids))
}

// overrideIn reads what a row says, and of which part.
func (f *overridesFile) overrideIn(row []cell) (part int, override render.Override, err error) {
	if f.isOverlong(row) {
		return 0, override, derive.Say("there are more cells than headings; put quotation marks around a comment or a score that has a `{0}`",
			"hay más celdas que títulos; pon entre comillas el comentario o la nota que lleve `{0}`", derive.Verbatim(f.separator))
	}
	if f.text(row, f.student)+f.text(row, f.id) == "" {
		return 0, override, derive.Say("the row names no student", "la fila no nombra a ningún estudiante")
	}
	if part, err = f.partNamed(f.text(row, f.part)); err != nil {
		return 0, override, err
	}
	_, possible := f.blank.Score()
	if part != wholeMark {
		possible = f.blank.Parts[part].Possible
	}
	text, comment := f.text(row, f.score), f.text(row, f.comment)
	score, isNumber := readNumber(text)
	isInHundredths := math.Round(score.value*100)/100 == score.value
	_, commentIsNumber := readNumber(comment)
	switch {
	case text != "" && (!isNumber || !isInHundredths || score.value > possible):
		err = derive.Say("the score `{0}` is not a number from 0 to {1}, with two decimals at most", "la nota `{0}` no es un número de 0 a {1}, con dos decimales como máximo", derive.Verbatim(text), derive.Verbatim(render.Points(possible)))
	case isNumber && score.decimals == 0 && commentIsNumber && f.separator == ',' && f.comment == f.score+1:
		err = derive.Say("`{0},{1}` may be one score, or a score and a comment; write the score with a decimal point", "`{0},{1}` puede ser una nota, o una nota y un comentario; escribe la nota con punto decimal", derive.Verbatim(text), derive.Verbatim(comment))
	}
	return part, render.Override{HasPoints: isNumber, Points: score.value, Comment: strings.Join(strings.Fields(comment), " ")}, err
}

// partNamed also takes a heading of grades.csv, and `program`, whose part is named differently in each locale.
func (f *overridesFile) partNamed(name string) (int, error) {
	if name = strings.TrimPrefix(name, "points: "); name == "" {
		return wholeMark, nil
	}
	names := make([]string, len(f.blank.Parts))
	for i, part := range f.blank.Parts {
		names[i] = part.Name
	}
	if part := slices.Index(names, name); part >= 0 {
		return part, nil
	}
	wholeProgram := []string{"program", mark.WholeProgram().In(derive.English), mark.WholeProgram().In(derive.Spanish)}
	part := slices.IndexFunc(names, func(known string) bool {
		return isSameText(known, name) || isAmong(name, wholeProgram) && isAmong(known, wholeProgram[1:])
	})
	if part < 0 {
		return 0, derive.Say("there is no part `{0}`; the parts are {1}", "no existe la parte `{0}`; las partes son {1}", derive.Verbatim(name), derive.Names(names))
	}
	return part, nil
}
