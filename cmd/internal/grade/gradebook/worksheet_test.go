package gradebook

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
	"derivo/render"
)

func scored(student, id string, earned float64) mark.Result {
	return mark.Result{Status: mark.Marked, Grade: render.Grade{Student: student, ID: id, Parts: []render.Part{{Earned: earned, Possible: 8}}}}
}

// In a worksheet here, «old→new» is a cell that must change. Every other byte must not.
func versions(text string) (before, after string) {
	for i, stretch := range strings.Split(strings.ReplaceAll(text, "»", "«"), "«") {
		old, updated, _ := strings.Cut(stretch, "→")
		if i%2 == 0 {
			old, updated = stretch, stretch
		}
		before, after = before+old, after+updated
	}
	return before, after
}

func TestOnlyGradesAndCommentsChange(t *testing.T) {
	namesakes := []mark.Result{scored("Ana", "1", 6), scored("Ana", "11", 0)}
	const english = "\uFEFFIdentifier,\"Full name\",Grade,\"Maximum Grade\",\"Feedback comments\"\r\n" +
		"\"Participant 11\",Ana,«5.00→0.00»,100.00,\"one,\r\n\"\"añu\"\",\"\r\n" +
		"\"Participant 2\", Beto ,7.00,100.00,\r\n\r\n" +
		"\"Participant 1\",Ana,«\"\"→\"75.00\"»,100.00,«derivo: 1/8.→derivo: 6/8.»"
	for _, c := range []struct {
		name, text string
		encoding   encoding.Encoding
		named      Columns
		results    []mark.Result
		notices    string
	}{
		{name: "UTF-8", text: english, notices: "unchanged: Participant 2"},
		{name: "UTF-16", text: english, encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), notices: "unchanged: Participant 2"},
		{name: "UTF-16 with tabs and no mark", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), notices: "--group-column): Ana",
			text: "Identifier\tGrade\tMaximum Grade\nParticipant 1\t«→6.00»\t8\n"},
		{name: "Spanish, from Excel", encoding: charmap.Windows1252,
			text: "sep=;\nIdentificador;Nombre, apellido;Calificación;Calificación máxima;Comentarios de retroalimentación\n" +
				"Participante1;Ñu;«→7,50»;10,00«→;derivo: 6/8.»\nParticipante11;Ñu;«→0,00»;10,00;«→derivo: 0/8.»\n"},
		{name: "Swedish, with a decimal comma between commas", text: "Identifierare,Betyg,Maxbetyg,Kommentar\nDeltagare 1,«→\"3,00\"»,\"4,00\",\nDeltagare 11,«→\"0,00\"»,\"4,00\",\n"},
		{name: "Japanese, with colons", encoding: japanese.ShiftJIS, named: Columns{Comment: "5"},
			text: "識別子:氏名:評点:最大評点:コメント\n参加者1:表:«→75.00»:100.00:«→\"derivo: 6/8.\"»\n参加者11:能:«→0.00»:100.00:良い\n"},
		{name: "another grade", notices: "replaced: Participant 1 (2.00)", text: "Identifier,Grade,Max\nParticipant 1,«2.00→6.00»,8\nParticipant 11,0.00,8\n"},
		{name: "a grade given by hand", results: []mark.Result{{Grade: scored("Ana", "1", 0).Grade, Status: mark.Ambiguous}}, notices: "could not be marked: Participant 1",
			text: "Identifier,Grade,Max\nParticipant 1,5.00,8\n"},
		{name: "a named column", named: Columns{Grade: "voto"}, notices: "for a scale", text: "Nome,Id,Voto\nAna,Partecipante 1,«→6.00»\nAna,Partecipante 11,«→0.00»\n"},
		{name: "teams, with no column of groups named", results: []mark.Result{scored("Red", "2", 8), scored("Blue", "1", 4)}, notices: "unchanged: Deltagare 1, Deltagare 2",
			text: "Id,Grupp,Betyg,Max\nDeltagare 1,Red,,8.00\nDeltagare 2,Blue,,8.00\n"},
		{name: "teams, whose numbers are not those of participants", results: []mark.Result{scored("Red", "2", 8), scored("Blue", "1", 4)},
			text: "Identifier,Group,Grade,Max\nParticipant 1,Red,«→8.00»,8\nParticipant 2,Blue,«→4.00»,8\nParticipant 3,Red,«→8.00»,8\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			before, want := versions(c.text)
			if c.encoding != nil {
				before, _ = c.encoding.NewEncoder().String(before)
				want, _ = c.encoding.NewEncoder().String(want)
			}
			if c.results == nil {
				c.results = namesakes
			}
			worksheet, err := ReadWorksheet([]byte(before), c.named)
			if err != nil {
				t.Fatal(err)
			}
			got, notices, err := worksheet.Fill(c.results, derive.English)
			if err != nil || string(got) != want {
				t.Errorf("got %q (%v)\nwant %q", got, err, want)
			}
			if (notices == nil) != (c.notices == "") || !strings.Contains(fmt.Sprint(notices), c.notices) {
				t.Errorf("the notices are %v, and should be %q", notices, c.notices)
			}
		})
	}
}

func TestAWorksheetThatCannotBeFilledIsRefused(t *testing.T) {
	for _, c := range []struct{ text, grade, want string }{
		{"", "", "no grading worksheet"},
		{"Identifier,Grade\n", "", "no grading worksheet"},
		{"Name,Grade\nAna,\n", "", "no grading worksheet"},
		{"Id,Voto\nPartecipante 1,\n", "", "--grade-column: Id, Voto"},
		{"Id,Voto\nPartecipante 1,\n", "3", "there is no column `3`"},
	} {
		if _, err := ReadWorksheet([]byte(c.text), Columns{Grade: c.grade}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v, and should say %q", c.text, err, c.want)
		}
	}
}
