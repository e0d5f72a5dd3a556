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
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/render"
)

// scored returns a result from Moodle, out of 8.
func scored(student, id string, earned float64) mark.Result {
	return mark.Result{System: submission.Moodle, Status: mark.Marked, Grade: render.Grade{Student: student, ID: id, Parts: []render.Part{{Earned: earned, Possible: 8}}}}
}

// In a worksheet here, «old→new» is a stretch that must change. Every other byte must not.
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

type filling struct {
	name, text string
	encoding   encoding.Encoding
	named      Columns
	results    []mark.Result
	notices    []string // a part of each, in order
}

func (c filling) check(t *testing.T) {
	before, want := versions(c.text)
	if c.encoding != nil {
		before, _ = c.encoding.NewEncoder().String(before)
		want, _ = c.encoding.NewEncoder().String(want)
	}
	worksheet, err := ReadWorksheet([]byte(before), c.named, "Lab 1")
	if err != nil {
		t.Fatal(err)
	}
	got, notices, err := worksheet.Fill(c.results, derive.English)
	if err != nil || string(got) != want {
		t.Errorf("got %q (%v)\nwant %q", got, err, want)
	}
	if len(notices) != len(c.notices) {
		t.Fatalf("the notices are %v, and should be %q", notices, c.notices)
	}
	for i, notice := range notices {
		if !strings.Contains(notice.Error(), c.notices[i]) {
			t.Errorf("%q should say %q", notice, c.notices[i])
		}
	}
}

const (
	personal = "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)\n"
	inTeams  = "Identifier,Full name,Group,Grade,Maximum Grade,Last modified (grade)\n"
)

func TestOnlyGradesAndCommentsChange(t *testing.T) {
	const english = "\uFEFFIdentifier,\"Full name\",Grade,\"Maximum Grade\",Last modified (grade),\"Feedback comments\"\r\n" +
		"\"Participant 11\",Ana,«5.00→50.00»,100.00,-,\"one,\r\n\"\"añu\"\",\"\r\n" +
		"\"Participant 2\", Beto ,7.00,100.00,-,\r\n\r\n" +
		"\"Participant 1\",Ana,«\"\"→\"75.00\"»,100.00,-,«derivo: 1/8.→derivo: 6/8.»"
	usual := []string{"not UTF-8 with commas", "strip any formatting", "replaced: Participant 11 (5.00)", "unchanged: Participant 2"}
	overridden := scored("Ana", "1", 0)
	overridden.Status, overridden.Override = mark.NotText, render.Override{HasPoints: true, Points: 4, Comment: "<b> señor"}
	for _, c := range []filling{
		{name: "UTF-8", text: english, notices: usual[1:]},
		{name: "UTF-16", text: english, encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), notices: usual},
		{name: "UTF-16 with tabs, no mark and no names", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
			notices: []string{"without the column `Last modified (grade)`", "not UTF-8", "numbers alone", "--group-column): Ana"},
			text:    "Identifier\tGrade\tMaximum Grade\nParticipant 1\t«→6.00»\t8\n"},
		{name: "Spanish, from Excel", encoding: charmap.Windows1252, notices: []string{"not UTF-8", "`sep=`"},
			text: "«sep=;\n→»Identificador;Nombre, apellido;Calificación;Calificación máxima;Última modificación (calificación);Comentarios de retroalimentación\n" +
				"Participante1;Ana;«→7,50»;10,00;-«→;derivo: 6/8.»\n«  \n→»Participante11;Ana;«→5,00»;10,00;-;«;;→derivo: 4/8.»\n"},
		{name: "Swedish, with a decimal comma between commas", notices: []string{"locked, so Moodle would take no grade for them, and they are unchanged: Deltagare 11"},
			text: "Identifierare,Namn,Betyg,Maxbetyg,Kan ändras\nDeltagare 1,Ana,«→\"3,00\"»,\"4,00\",Ja\nDeltagare 11,Ana,,\"4,00\",Nej\n"},
		{name: "Japanese, with colons", encoding: japanese.ShiftJIS, named: Columns{Comment: "5"}, notices: usual[:2],
			text: "識別子:氏名:評点:最大評点:コメント\n参加者1:Ana:«→75.00»:100.00:«→\"derivo: 6/8.\"»\n参加者11:Ana:«→50.00»:100.00:良い\n"},
		{name: "the same grade with other decimals", text: personal + "Participant 1,Ana,«8→7.50»,10,-\nParticipant 11,Ana,«5→5.000»,10.000,-\n"},
		{name: "a zero", results: []mark.Result{scored("Ana", "1", 0)}, notices: []string{"drop a grade of zero"}, text: personal + "Participant 1,Ana,«→0.00»,8,-\n"},
		{name: "a grade given by hand", results: []mark.Result{{System: submission.Moodle, Grade: scored("Ana", "1", 0).Grade, Status: mark.Ambiguous}},
			notices: []string{"could not be marked: Participant 1"}, text: personal + "Participant 1,Ana,5.00,8,-\n"},
		{name: "an override", results: []mark.Result{overridden}, notices: []string{"replaced"},
			text: "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nParticipant 1,Ana,«5.00→4.00»,8,-," +
				"«→derivo: 4/8. set by the grader; derivo gave 0. &lt;b&gt; se&#241;or. a file could not be marked (not-text).»\n"},
		{name: "a named column", named: Columns{Grade: "voto"}, notices: []string{"for a scale"}, text: "Id,Nome,Voto\nPartecipante 1,Ana,«→6.00»\nPartecipante 11,Ana,«→4.00»\n"},
		{name: "a title, other order and totals", notices: []string{"above its headings"},
			text: "«Lab 1, marks\n→»Maximum Grade,Grade,Last modified (grade),Full name,Identifier\n16,«→12.00»,-,Ana,Participant 1\n16,«→8.00»,-,Ana,Participant 11\n32,,,,Total\n"},
		{name: "a maximum missing", notices: []string{"that of the others was used: Participant 1"}, text: personal + "Participant 1,Ana,«→12.00»,,-\nParticipant 11,Ana,«→8.00»,16,-\n"},
		{name: "every maximum missing", notices: []string{"no maximum grade, and are unchanged"}, text: personal + "Participant 1,Ana,,,-\nParticipant 11,Ana,,,-\n"},
		{name: "cells out of place", notices: []string{"will be refused: Participant 1"}, text: personal + "Participant 1,Ana, Sample,,8,-\nParticipant 11,Ana,«→4.00»,8,-\n"},
		{name: "a draft and a locked row", notices: []string{"locked", "never submitted: Participant 1"},
			text: "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments\n" +
				"Participant 1,Ana,Draft (not submitted),«→6.00»,8,Yes,-,«→derivo: 6/8.»\nParticipant 11,Ana,Submitted,,8,No,-,\n"},
	} {
		if c.results == nil {
			c.results = []mark.Result{scored("Ana", "1", 6), scored("Ana", "11", 4)}
		}
		t.Run(c.name, c.check)
	}
}

func TestAGradeGoesOnlyIntoARowThatIsCertain(t *testing.T) {
	teams := []mark.Result{scored("Red", "2", 8), scored("Blue", "1", 4)}
	for _, c := range []filling{
		{name: "a group's number is not a participant's", results: teams,
			text: inTeams + "Participant 1,Ana,Red,«→8.00»,8,-\nParticipant 2,Beto,Blue,«→4.00»,8,-\nParticipant 3,Eva,Red,«→8.00»,8,-\n"},
		{name: "no column of groups", results: teams, notices: []string{"Deltagare 1 (Ana / Blue), Deltagare 2 (Beto / Red)"},
			text: "Id,Namn,Grupp,Betyg,Max\nDeltagare 1,Ana,Red,,8.00\nDeltagare 2,Beto,Blue,,8.00\n"},
		{name: "a group that the worksheet lacks", results: teams[1:], notices: []string{"Participant 1 (Ana Red / Blue)"}, text: inTeams + "Participant 1,Ana,Red,,8,-\n"},
		{name: "cleaned groups", results: []mark.Result{scored("A amp; B", "2", 8), scored("C  D", "3", 4), scored("Los 12 dEva", "1", 2)},
			text: inTeams + "Participant 1,Ana,A & B,«→8.00»,8,-\nParticipant 2,Beto,C & D,«→4.00»,8,-\nParticipant 3,Eva,Los_1/2 d'Eva,«→2.00»,8,-\n"},
		{name: "groups that are cleaned alike", results: []mark.Result{scored("T 1", "9", 8)}, notices: []string{"more than one fits"},
			text: inTeams + "Participant 1,Ana,T_1,,8,-\nParticipant 2,Beto,T 1,,8,-\n"},
		{name: "two teams of one name", results: []mark.Result{scored("Red", "1", 8), scored("Red", "2", 4)}, notices: []string{"Red / Red"}, text: inTeams + "Participant 1,Ana,Red,,8,-\n"},
		{name: "a folder for each member", results: []mark.Result{scored("Red-Ana Sample", "1", 8), scored("Red-Beto Sample", "2", 4)},
			text: inTeams + "Participant 1,Ana Sample,Red,«→8.00»,8,-\nParticipant 2,Beto Sample,Red,«→4.00»,8,-\n"},
		{name: "a group named after a student", results: []mark.Result{scored("Ana", "1", 8)}, notices: []string{"no submission"},
			text: inTeams + "Participant 1,Ana,Ana,«→8.00»,8,-\nParticipant 2,Beto,Ana,,8,-\n"},
		{name: "blind marking", results: []mark.Result{scored("Participant", "1", 8), scored("Participant", "2", 4)},
			text: "Identifier,Grade,Maximum Grade,Last modified (grade)\nParticipant 2,«→4.00»,8,-\nParticipant 1,«→8.00»,8,-\n"},
		{name: "cleaned names", results: []mark.Result{scored("Chloé OSample", "1", 8), scored("bsample_Beto Sample", "2", 4)},
			text: personal + "Participant 1,Chloe\u0301 O'Sample,«→8.00»,8,-\nParticipant 2,Beto Sample,«→4.00»,8,-\n"},
		{name: "another person", results: []mark.Result{scored("Ana", "1", 8)}, notices: []string{"Participant 1 (Eva / Ana)"}, text: personal + "Participant 1,Eva,,8,-\n"},
		{name: "another system's number", results: []mark.Result{fromCanvas("Ana", "1", 8)}, notices: []string{"no submission", "no row"}, text: personal + "Participant 1,Ana,,8,-\n"},
	} {
		t.Run(c.name, c.check)
	}
}

func fromCanvas(student, id string, earned float64) mark.Result {
	result := scored(student, id, earned)
	result.System = submission.Canvas
	return result
}

func TestCanvasGradebook(t *testing.T) {
	namesakes := []mark.Result{fromCanvas("sampleana", "41", 6), fromCanvas("sampleana", "42", 0)}
	for _, c := range []filling{
		{name: "by title", results: namesakes, notices: []string{"no submission, and are unchanged: Student, Test (99)"},
			text: "Student,ID,SIS User ID,Section,Lab 10 (7),Lab 1 (8),Current Score\n,,,,,Manual Posting,\n    Points Possible,,,,5.00,20.00,(read only)\n" +
				"\"Sample, Ana\",42,41,A,1.00,«→0.00»,3\n\"Sample, Ana\",41,42,A,,«→15.00»,\n\"Student, Test\",99,,A,,,\n"},
		{name: "by a named column, with semicolons", results: namesakes, named: Columns{Grade: "lab 2"}, notices: []string{"excused, and are unchanged: Sample Ana (42)"},
			text: "LastName;FirstName;ID;Section;Lab 1 (8);Lab 2 (9)\nPoints Possible;;;;8,00;4,00\nSample;Ana;41;A;;«→3,00»\nSample;Ana;42;A;;EX\n"},
		{name: "a group, and no maximum", results: []mark.Result{fromCanvas("redteam", "41", 6), fromCanvas("anon_x7", "", 1)},
			notices: []string{"no `Points Possible`", "redteam: Ana (41)", "anonymous", "Beto (42)"}, text: "Student,ID,Section,Lab 1 (8)\nAna,41,A,«→6.00»\nBeto,42,A,\n"},
		{name: "saved again by a spreadsheet", results: namesakes[:1], text: "Lab\u00a01\u00a0(8),ID,Student\n16,,Points\u00a0Possible\n«→12.00»,41.0,Ana Sample\n"},
		{name: "a column of groups", results: []mark.Result{fromCanvas("redteam", "41", 6)}, named: Columns{Group: "Team"},
			text: "Student,ID,Section,Team,Lab 1 (8)\nPoints Possible,,,,8\nBeto,42,A,Red Team,«→6.00»\nAna,41,A,Red Team,«→6.00»\n"},
	} {
		t.Run(c.name, c.check)
	}
}

func TestAWorksheetThatCannotBeFilledIsRefused(t *testing.T) {
	const canvas = "Student,ID,Section,Lab 2 (9),Final Score\nPoints Possible,,,8,(read only)\n"
	for _, c := range []struct{ text, grade, want string }{
		{"", "", "no grading worksheet"},
		{"Identifier,Grade\n", "", "no grading worksheet"},
		{"Name,Grade\nAna,\n", "", "no grading worksheet"},
		{"PK\x03\x04", "", "save it as CSV"},
		{"Identifier,Grade\nParticipant 1,\"\nParticipant 2,\n", "", "never closed"},
		{"Id,Voto\nPartecipante 1,\n", "", "--grade-column: Id, Voto"},
		{"Id,Voto\nPartecipante 1,\n", "3", "there is no column `3`"},
		{canvas, "", "--grade-column: Lab 2 (9)"},
		{canvas, "Final Score", "takes no grades"},
		{canvas, "2", "takes no grades"},
	} {
		if _, err := ReadWorksheet([]byte(c.text), Columns{Grade: c.grade}, "Lab 1"); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%q gives %v, and should say %q", c.text, err, c.want)
		}
	}
}
