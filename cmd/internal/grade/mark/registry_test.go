package mark

import (
	"os"
	"path/filepath"
	"testing"

	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
	"derivo/rules/ddlang"
)

func TestARuleSetThatJoinsTheRegistryIsGraded(t *testing.T) {
	const program = "fun one() ret r: int\n  r := 1\nend fun\n"
	toy := *ddlang.DD()
	toy.Name, toy.Endings = "toy", []string{".toy"}
	toy.Recognizes = func(file *source.File) bool { return file.Text() == program }
	// It comes first, since dd recognizes the same text.
	registry := append(rules.Registry{&toy}, rules.All()...)
	for _, c := range []struct {
		by, language, text string
		files              []string
	}{
		{"name", "toy", program, []string{"ana.dd"}},
		// The ending must also join Ana's two files in one submission, and pick the program among them.
		{"ending", "", "\n" + program, []string{"ana.toy", "ana.txt"}},
		{"content", "", program, []string{"ana.txt"}},
	} {
		t.Run(c.by, func(t *testing.T) {
			folder := t.TempDir()
			for _, name := range c.files {
				if err := os.WriteFile(filepath.Join(folder, name), []byte(c.text), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			marker, err := New(registry, assignment.Default(c.language, nil), derive.English)
			if err != nil {
				t.Fatal(err)
			}
			batch, err := submission.Open(folder)
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = batch.Close() }() // it was only read
			submissions := batch.Class(marker.IsProgramEnding).Submissions
			if len(submissions) != 1 {
				t.Fatalf("the submissions are %+v", submissions)
			}
			result, _ := marker.Mark(marker.Gather(submissions[0]))
			if earned, _ := result.Score(); earned != 1 || result.Language != "toy" || result.Student != "ana" {
				t.Errorf("got %+v", result)
			}
		})
	}
}
