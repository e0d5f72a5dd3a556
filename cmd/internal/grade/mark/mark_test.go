package mark

import (
	"bytes"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"derivo/cmd/internal/grade/assignment"
	"derivo/derive"
	"derivo/render"
	"derivo/rules"
)

var (
	pointsInName = regexp.MustCompile(`^([\d.]+) `)
	expectedLoss = regexp.MustCompile(`^(?://|[;%#]) ([\w. ]+): ([\w-]+, line \d+)\n`)
)

func markerOf(text string, files map[string]string, locale derive.Locale) (*Marker, error) {
	a, err := assignment.Parse(text, func(name string) (string, error) {
		if content, exists := files[name]; exists {
			return content, nil
		}
		return "", fs.ErrNotExist
	})
	if err != nil {
		return nil, err
	}
	return New(rules.All(), a, locale)
}

// An archive in testdata/marks has an assignment, its files, and submissions whose names start
// with their points. A comment on the first line of one names a part, and its first loss.
func TestMarks(t *testing.T) {
	paths, err := filepath.Glob("../../../../testdata/marks/*.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, set := range rules.All() {
		if !slices.ContainsFunc(paths, func(path string) bool { return filepath.Base(path) == set.Name+".txtar" }) {
			t.Errorf("%s has no cases", set.Name)
		}
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files := map[string]string{}
		for _, file := range archive.Files {
			files[file.Name] = string(file.Data)
		}
		for _, locale := range []derive.Locale{derive.English, derive.Spanish} {
			marker, err := New(rules.All(), assignment.Default("", nil), locale)
			if text, exists := files["assignment.toml"]; exists {
				marker, err = markerOf(text, files, locale)
			}
			if err != nil {
				t.Fatal(path, err)
			}
			for name, content := range files {
				if pointsInName.MatchString(name) {
					t.Run(filepath.Base(path)+"/"+name, func(t *testing.T) { checkMark(t, marker, Text{name, content}) })
				}
			}
		}
	}
}

func checkMark(t *testing.T, marker *Marker, text Text) {
	work := Work{Result: marker.Blank(), Program: text}
	if !marker.wantsProgram() {
		work = Work{Result: marker.Blank(), Answers: []Text{text}}
	}
	result, writePage := marker.Mark(work)
	if earned, _ := result.Score(); render.Points(earned) != pointsInName.FindStringSubmatch(text.Name)[1] {
		t.Errorf("it earns %v: %+v", earned, result)
	}
	for _, part := range result.Parts {
		if isFull := part.Earned == part.Possible; isFull != (part.Losses == nil) && result.Problems == nil {
			t.Errorf("the reasons do not go with the points: %+v", part)
		}
	}
	if want := expectedLoss.FindStringSubmatch(text.Content); want != nil && marker.locale == derive.English {
		i := slices.IndexFunc(result.Parts, func(part render.Part) bool { return part.Name == want[1] })
		if losses := result.Parts[i].Losses; len(losses) == 0 || losses[0].Place().Error() != want[2] {
			t.Errorf("%s should lose its points to %s: %+v", want[1], want[2], losses)
		}
	}
	if earned, possible := result.Score(); earned == possible && marker.methods != nil && marker.locale == derive.English {
		checkIndependence(t, marker, text)
	}
	var page bytes.Buffer
	if err := writePage(&page); err != nil || !strings.Contains(page.String(), result.Scope().In(marker.locale)) {
		t.Errorf("the page does not say what it marks (%v)", err)
	}
}

// checkIndependence drops, doubles and misspells each token of each required method in turn, and the others must keep their points.
func checkIndependence(t *testing.T, marker *Marker, right Text) {
	r, err := read(marker.set, right.file())
	if err != nil {
		t.Fatal(err)
	}
	for _, method := range r.where(func(d derive.Definition) bool { return marker.isRequired(d.Name) }) {
		for _, lexeme := range marker.set.Lexemes(r.File) {
			if !method.Span.Contains(lexeme.Span) {
				continue
			}
			token := lexeme.Span.Text()
			for _, slip := range []string{" ", token + " " + token, " oops "} {
				mangled := right.Content[:lexeme.Span.Start()] + slip + right.Content[lexeme.Span.End():]
				result, _ := marker.Mark(Work{Result: marker.Blank(), Program: Text{right.Name, mangled}})
				for _, part := range result.Parts[:len(marker.methods)] {
					if part.Name != method.Name && part.Earned == 0 {
						t.Errorf("with `%s` for `%s` at %s, %s loses: %+v", slip, token, lexeme.Span.Position(), part.Name, part.Losses)
					}
				}
			}
		}
	}
}

func TestAMistakeInTheAssignmentIsNamed(t *testing.T) {
	method := func(language, signature string) string {
		return "version = 1\nlanguage = '" + language + "'\n[[method]]\npoints = 1\nsignature = '" + signature + "'\n"
	}
	good := method("dd", "fun f() ret r: int")
	for _, c := range []struct{ text, want string }{
		{"language = 'dd'", "starts with `version = 1`"},
		{"version = 2\nnovelty = true", "version 1, not 2"},
		{"version = 'one'", "line 1: this key takes another kind of value"},
		{"version = 1\ntitle = 'open", "line 2: "},
		{"version = 1\nlang = 'dd'", "line 2: there is no key `lang`; the keys here are version, title, language"},
		{good + "point = 2", "line 6: there is no key `method.point`; the keys here are signature, points"},
		{"version = 1\nTexts = {a = 'b'}", "there is no key `Texts`"},
		{"version = 1\ngiven = 'a.dd'", "line 2: this key takes another kind of value"},
		{"version = 1\nlanguage = 'dd'", "nothing earns points"},
		{"version = 1\n[program]\npoints = 1", "needs `language`"},
		{"version = 1\nlanguage = 'dd'\n[program]", "a number above 0"},
		{"version = 1\nlanguage = 'dd'\n[program]\npoints = nan", "a number above 0"},
		{"version = 1\nlanguage = 'dd'\n[program]\npoints = 0.001", "two decimals"},
		{"version = 1\nlanguage = 'dd'\n[program]\npoints = 1\ntype = 'int'", "a program in dd has no type"},
		{"version = 1\nlanguage = 'eopl'\n[program]\npoints = 1\ntype = '(int -> nat)'", "in the signature `(int -> nat)`: expected a type"},
		{"version = 1\nlanguage = 'eopl'\n[program]\npoints = 1\ntype = '(int -> int'", "in the signature"},
		{"version = 1\nlanguage = 'dd'\ngiven = ['bad.dd']\n[program]\npoints = 1", "in the given file bad.dd:1:9"},
		{method("pascal", "x"), "there is no language `pascal`"},
		{method("dd", " "), "each [[method]] needs `signature`"},
		{method("dd", "fun f(p: pont) ret r: int"), "`pont`"},
		{method("dd", "syn t = int"), "the header of one method"},
		{method("ayed", "fun f() ret r: int  fun g() ret r: int"), "the header of one method"},
		{method("cpp", "int f(float x)"), "in the signature `int f(float x)`"},
		{method("newlang", "def f(integer) : void"), "expected a name"},
		{method("newlang", "integer x"), "in the signature"},
		{method("eslai", "f : (@t > number)"), "no given file declares `@t`"},
		{method("eslai", "f : number"), "the header of one method"},
		{method("eopl", "int"), "eopl has no methods"},
		{good + "[[method]]\npoints = 1\nsignature = 'proc f(out x: int)'", "`f` is required twice"},
		{"version = 1\n[[derivation]]\npoints = 1", "needs `program`"},
		{"version = 1\n[[derivation]]\nprogram = 'ok.dd'\npoints = 1\nat = 'top'", "a line such as 7"},
		{"version = 1\n[[derivation]]\nprogram = 'ok.dd'\npoints = 1\nat = 9", "ok.dd: there is no line 9"},
		{"version = 1\nderivation = [{program = 'ok.dd', points = 1}, {program = 'ok.dd', points = 1}]", "answered in `ok.steps`"},
	} {
		_, err := markerOf(c.text, map[string]string{"bad.dd": "syn t = u", "ok.dd": "fun f() ret r: int r := 1 end fun"}, derive.English)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\ngives %v, and should say %q", c.text, err, c.want)
		}
	}
}
