package gradebook

// This file fills in Moodle's grading worksheet.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// commentLead tells our comments, which a second run replaces, from the instructor's.
const commentLead = "derivo: "

// Fill returns the worksheet with its grades, and says what matched nothing.
func (w *Worksheet) Fill(results []mark.Result, locale derive.Locale) (data []byte, notices []derive.Message, err error) {
	match := w.matcher(results)
	isUsed := make([]bool, len(results))
	var idleRows, idleSubmissions, kept, replaced []string
	for index, row := range w.rows {
		identifier := identifierCell().FindStringSubmatch(w.text(row, w.identifier))
		if index == 0 || identifier == nil {
			continue
		}
		matches := match(row, identifier[1])
		if len(matches) != 1 {
			idleRows = append(idleRows, identifier[0])
			continue
		}
		isUsed[matches[0]] = true
		// If a submission could not be marked and its row has a grade, the instructor gave that by hand.
		grade, old := w.scaled(results[matches[0]]), w.text(row, w.grade)
		switch hasGrade := strings.ContainsAny(old, "0123456789") && !strings.HasPrefix(old, "-"); {
		case hasGrade && old != grade && results[matches[0]].Status != mark.Marked:
			kept = append(kept, identifier[0])
			continue
		case hasGrade && old != grade:
			replaced = append(replaced, identifier[0]+" ("+old+")")
		}
		w.set(index, w.grade, grade)
		oldComment := w.text(row, w.comment)
		isInstructors := oldComment != "" && !strings.HasPrefix(oldComment, commentLead)
		if w.comment >= 0 && !isInstructors {
			w.set(index, w.comment, layout.Terminal{ASCII: !w.isUTF8 || w.isASCII}.Clean(comment(results[matches[0]], locale)))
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
	if kept != nil {
		notices = append(notices, derive.Say("these rows keep the grade that they have, since a file could not be marked: {0}",
			"estas filas conservan la calificación que tienen, porque no se pudo corregir un archivo: {0}", derive.Names(kept)))
	}
	if replaced != nil {
		notices = append(notices, derive.Say("these rows had another grade, which is replaced: {0}", "estas filas tenían otra calificación, que se reemplaza: {0}", derive.Names(replaced)))
	}
	if idleRows != nil {
		notices = append(notices, derive.Say("these rows of the worksheet have no submission, and are unchanged: {0}",
			"estas filas de la hoja de calificaciones no tienen entrega, y quedan igual: {0}", derive.Names(idleRows)))
	}
	if idleSubmissions != nil {
		notices = append(notices, derive.Say("these submissions have no row in the worksheet (for teams, see --group-column): {0}", "estas entregas no tienen fila en la hoja de calificaciones (para equipos, consulta --group-column): {0}", derive.Names(idleSubmissions)))
	}
	data, err = w.bytes()
	return data, notices, err
}

// matcher returns a function that finds the results for a row of the worksheet.
//
// A row usually matches by Moodle's number for the participant. But a team's folder has the number
// of its group, which may well be that of some participant too. So if the column of groups names any
// submission, rows match by group. Otherwise, a submission whose name appears in the worksheet
// matches only a row that has both its number and that name.
func (w *Worksheet) matcher(results []mark.Result) func(row []cell, id string) []int {
	byID, byName, isWritten := map[string][]int{}, map[string][]int{}, map[string]bool{}
	for i, result := range results {
		if byID[result.ID] = append(byID[result.ID], i); result.Student != "" {
			byName[result.Student] = append(byName[result.Student], i)
		}
	}
	if slices.ContainsFunc(w.rows[1:], func(row []cell) bool { return byName[w.text(row, w.group)] != nil }) {
		return func(row []cell, _ string) []int { return byName[w.text(row, w.group)] }
	}
	for _, row := range w.rows[1:] {
		for _, text := range w.texts(row) {
			isWritten[text] = true
		}
	}
	return func(row []cell, id string) []int {
		return slices.DeleteFunc(slices.Clone(byID[id]), func(i int) bool {
			return isWritten[results[i].Student] && !slices.Contains(w.texts(row), results[i].Student)
		})
	}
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

// comment sums up a result in one line. It quotes none of the student's own text, since Moodle shows
// it as HTML.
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
