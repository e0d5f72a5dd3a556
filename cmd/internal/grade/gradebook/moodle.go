package gradebook

// This file fills in Moodle's grading worksheet, and says what Moodle would make of it.

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"

	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// commentLead tells our comments, which a second run replaces, from the instructor's.
const commentLead = "derivo: "

var (
	wordsForNo    = []string{"No", "Não", "Non", "Nein", "Nee", "Nej", "Nei", "Nie", "Ne", "Ei", "Нет"}
	wordsForDraft = []string{"draft", "borrador"}
)

// moodleFindings names the rows that each notice is about.
type moodleFindings struct {
	uncertain, locked, drafts, zeros, unscaled, uncommented []string
	isByNumberAlone                                         bool
}

func (w *moodleSheet) Fill(results []mark.Result, locale derive.Locale) ([]byte, []derive.Message, error) {
	var found moodleFindings
	isPlaced, usualMaximum := make([]bool, len(results)), w.onlyNumberIn(w.maximum)
	for i, match := range w.matches(results) {
		p := w.participants[i]
		var students []string
		for _, result := range match.results {
			students, isPlaced[result] = append(students, results[result].Student), true
		}
		switch {
		case w.isOverlong(p.row):
			w.overlong = append(w.overlong, p.label)
		case students == nil:
			w.idle = append(w.idle, p.label)
		case !match.isCertain:
			whose := strings.TrimSpace(w.text(p.row, w.name) + " " + w.text(p.row, w.group))
			found.uncertain = append(found.uncertain, p.label+" ("+cmp.Or(whose, "?")+" / "+strings.Join(students, " / ")+")")
		case isAmong(w.text(p.row, w.changeable), wordsForNo):
			found.locked = append(found.locked, p.label)
		default:
			w.hasTeams, found.isByNumberAlone = w.hasTeams || match.isTeam, found.isByNumberAlone || match.isByNumberAlone
			w.fillRow(p, results[match.results[0]], usualMaximum, locale, &found)
		}
	}
	return w.finish(append(w.noticesOfFile(), w.noticesOfRows(found, usualMaximum)...), results, isPlaced)
}

func (w *moodleSheet) fillRow(p participant, result mark.Result, usualMaximum number, locale derive.Locale, found *moodleFindings) {
	maximum, _ := readNumber(w.text(p.row, w.maximum))
	if maximum.value == 0 {
		maximum, found.unscaled = usualMaximum, append(found.unscaled, p.label)
	}
	hasOtherMaxima := w.maximum >= 0 && maximum.value == 0
	if hasOtherMaxima {
		return
	}
	grade, isWritten := w.put(p.row, p.label, result, maximum, maximum.hasComma)
	if !isWritten {
		return
	}
	if grade.value == 0 {
		found.zeros = append(found.zeros, p.label)
	}
	if status := strings.ToLower(w.text(p.row, w.status)); slices.ContainsFunc(wordsForDraft, func(word string) bool { return strings.Contains(status, word) }) {
		found.drafts = append(found.drafts, p.label)
	}
	if w.comment >= 0 && !w.hasInstructorsComment(p) {
		w.set(p.row, w.comment, layout.Terminal{ASCII: !w.isUTF8 || w.isASCII}.Clean(w.summary(result, locale)))
	} else if gradersComments(result) != nil {
		found.uncommented = append(found.uncommented, p.label)
	}
}

func (w *moodleSheet) hasInstructorsComment(p participant) bool {
	comment := w.text(p.row, w.comment)
	return comment != "" && !strings.HasPrefix(comment, commentLead)
}

func (w *moodleSheet) noticesOfFile() (notices noticeList) {
	isInKnownLanguage := w.heading(identifierHeadings...) >= 0
	notices.when(isInKnownLanguage && w.heading(modifiedHeadings...) < 0, derive.Say("Moodle refuses a worksheet without the column `Last modified (grade)`; download it again",
		"Moodle rechaza una hoja de calificaciones sin la columna `Última modificación (calificación)`; descárgala de nuevo"))
	notices.when(w.separator != ',' || !w.isUTF8 || w.encoding != encoding.Nop, derive.Say("the worksheet is not UTF-8 with commas; choose its encoding and separator when you upload it, which older versions of Moodle do not allow",
		"la hoja de calificaciones no está en UTF-8 con comas; elige su codificación y su separador al subirla, algo que las versiones antiguas de Moodle no permiten"))
	notices.when(w.comment == 0, derive.Say("Moodle ignores comments in the first column", "Moodle ignora los comentarios de la primera columna"))
	notices.when(w.maximum < 0, derive.Say("the worksheet has no maximum grade, so the points are written as they are; Moodle will not take them for a scale",
		"la hoja de calificaciones no tiene calificación máxima, así que los puntos se escriben tal cual; Moodle no los acepta para una escala"))
	return notices
}

func (w *moodleSheet) noticesOfRows(found moodleFindings, usualMaximum number) (notices noticeList) {
	notices.when(found.isByNumberAlone, derive.Say("the worksheet has no names, so its rows were matched by their numbers alone", "la hoja de calificaciones no tiene nombres, así que sus filas se asociaron solo por el número"))
	notices.about(found.uncertain, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows are unchanged, since the names differ or more than one fits (for teams, see --group-column): {0}",
			"estas filas quedan igual, porque los nombres difieren o coincide más de uno (para equipos, consulta --group-column): {0}", rows)
	})
	notices.about(found.locked, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows are locked, so Moodle would take no grade for them, and they are unchanged: {0}", "estas filas están bloqueadas, así que Moodle no aceptaría su calificación, y quedan igual: {0}", rows)
	})
	notices.about(found.drafts, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows are graded on a draft, which was never submitted: {0}", "estas filas se calificaron sobre un borrador, que nunca se envió: {0}", rows)
	})
	if w.maximum >= 0 {
		notices.about(found.unscaled, func(rows derive.Verbatim) derive.Message {
			if usualMaximum.value == 0 {
				return derive.Say("these rows have no maximum grade, and are unchanged: {0}", "estas filas no tienen calificación máxima, y quedan igual: {0}", rows)
			}
			return derive.Say("these rows have no maximum grade, so that of the others was used: {0}", "estas filas no tienen calificación máxima, así que se usó la de las demás: {0}", rows)
		})
	}
	notices.when(found.zeros != nil, derive.Say("some versions of Moodle drop a grade of zero, so check these after the upload: {0}",
		"algunas versiones de Moodle descartan un cero, así que revisa estas filas después de subirla: {0}", derive.Names(found.zeros)))
	var commented []string
	for _, p := range w.participants {
		if w.hasInstructorsComment(p) {
			commented = append(commented, p.label)
		}
	}
	notices.when(commented != nil, derive.Say("the upload will strip any formatting from the comments that these rows have: {0}",
		"al subirla, los comentarios que ya tienen estas filas perderán su formato: {0}", derive.Names(commented)))
	notices.about(found.uncommented, func(rows derive.Verbatim) derive.Message {
		return derive.Say("these rows have no free cell for the comment of the overrides, which is only in the report: {0}",
			"estas filas no tienen una celda libre para el comentario de --overrides, que queda solo en el informe: {0}", rows)
	})
	return notices
}

func (w *moodleSheet) BesideFeedbackZip() []derive.Message {
	notices := noticeList{derive.Say("upload worksheet.csv before feedback.zip, or Moodle will skip the grades", "sube worksheet.csv antes que feedback.zip, o Moodle omitirá las calificaciones")}
	notices.when(w.hasTeams, derive.Say("some builds of Moodle 4.1 take a group's number in feedback.zip for a participant's; check whom Moodle lists before you confirm the upload",
		"algunas variantes de Moodle 4.1 toman el número de un grupo en feedback.zip por el de un participante; revisa a quiénes lista Moodle antes de confirmar"))
	return notices
}

// summary sums up a result in one line. Moodle shows it as HTML, so it quotes none of the student's
// own text, and escapes the grader's.
func (w *moodleSheet) summary(result mark.Result, locale derive.Locale) string {
	earned, possible := result.Score()
	items := []string{commentLead + render.Points(earned) + "/" + render.Points(possible)}
	if result.IsOverridden() {
		items = append(items, derive.Say("set by the grader; derivo gave {0}", "fijada por quien corrige; derivo dio {0}", derive.Verbatim(render.Points(result.Earned()))).In(locale))
	}
	for _, comment := range gradersComments(result) {
		items = append(items, w.asHTML(strings.TrimSuffix(comment, ".")))
	}
	if result.Status != mark.Marked {
		items = append(items, derive.Say("a file could not be marked ({0})", "no se pudo corregir un archivo ({0})", derive.Verbatim(result.Status)).In(locale))
	}
	for _, part := range result.Parts {
		if len(part.Losses) == 0 || part.Score() == part.Possible {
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

// asHTML escapes a text, and spells by its number any character that the worksheet's encoding may lack.
func (w *moodleSheet) asHTML(text string) string {
	var out strings.Builder
	for _, r := range html.EscapeString(strings.Join(strings.Fields(text), " ")) {
		if r > unicode.MaxASCII && (!w.isUTF8 || w.isASCII) {
			out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
