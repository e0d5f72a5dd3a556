package gradebook

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"derivo/cmd/internal/grade/submission"
	"derivo/render"
)

func overridesIn(text string, hasOthers bool) ([]Overrides, error) {
	class := []submission.Submission{{Student: "Ana Sample", ID: "1"}, {Student: "Ana Sample", ID: "2"}, {Student: "Chloé Sample, Eva Sample", ID: "3", Aliases: []string{"Chloé Sample"}}}
	blank := render.Grade{Parts: []render.Part{{Name: "mean", Possible: 3}, {Name: "programa completo", Possible: 1}}}
	return ReadOverrides([]byte(text), class, blank, hasOthers)
}

func TestOverridesAreReadAsSpreadsheetsSaveThem(t *testing.T) {
	want := []Overrides{nil, {wholeMark: {HasPoints: true, Points: 2.5, Comment: "Close, but no"}, 1: {HasPoints: true}}, {0: {Comment: "Neat"}}}
	for _, text := range []string{
		"student,id,part,score,comment\nAna Sample,2,,2.5,\"Close, but no\"\n2,,program,0\nChloé Sample,,mean,,Neat\n",
		"\uFEFFsep=;\r\nComment;Score;Part;ID;;\r\nClose, but no;2,50;;2\r\n;;;\r\n;0;whole program;2\r\nNeat;;points: mean;3;;\r\n",
		"My marks\n\nstudent, part, score, comment\n2, , 2.5, \"Close,\nbut no\"\n2, Program, 0.0,\n chlo\xe9  sample , MEAN, , Neat",
	} {
		if got, err := overridesIn(text, false); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %+v (%v)", text, got, err)
		}
	}
	if got, err := overridesIn("student,score\nZoe,1\n3,2\n", true); err != nil || got[2][wholeMark].Points != 2 {
		t.Errorf("with the rest of the class elsewhere: %+v (%v)", got, err)
	}
}

func TestAMistakeInTheOverridesIsNamed(t *testing.T) {
	const head = "student,score,comment\n"
	for text, want := range map[string]string{
		"":                                  "must have the headings",
		"1,2,Good\n":                        "must have the headings",
		"student,score,parte\n":             "there is no column `parte`",
		"student,score,score\n":             "two columns `score`",
		head + "1,1,\"a\nb\"\nZoe,1,\n":     "line 4: there is no submission of `Zoe`",
		head + "Ana Sample,1,\n":            "column `id`: 1, 2",
		head + ",1,\n":                      "names no student",
		head + "1,-1,\n":                    "`-1` is not a number from 0 to 4",
		head + "1,4.01,\n":                  "from 0 to 4",
		head + "1,NaN,\n":                   "`NaN` is not a number",
		head + "1,1.234,\n":                 "two decimals",
		head + "1,2,5\n":                    "`2,5` may be one score",
		head + "1,2,5,Good\n":               "has a `,`",
		head + "1,2,\"Good\n2,1,\n":         "never closed",
		head + "3,1,\nChloé Sample,2,\n":    "line 3: this mark of Chloé Sample, Eva Sample is set twice: it is on line 2",
		"student,id,score\nAna Sample,3,1":  "no submission of `Ana Sample 3`",
		"student,part,score\n1,median,1\n":  "the parts are mean, programa completo",
		"student,part,score\n1,mean,3.50\n": "from 0 to 3",
	} {
		if _, err := overridesIn(text, false); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q gives %v, and should say %q", text, err, want)
		}
	}
}
