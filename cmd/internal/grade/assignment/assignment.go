// Package assignment reads the file in which an instructor says what earns points. The
// format is in docs/grading.md.
package assignment

import (
	"cmp"
	"errors"
	"math"
	"path/filepath"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/load"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
)

const version = 1

// An Assignment is plain data, with the text of the files that it names, so that every
// worker marks by the same.
type Assignment struct {
	Version     int          `toml:"version"`
	Title       string       `toml:"title"`
	Language    string       `toml:"language"`
	Rules       string       `toml:"rules"`
	Goal        string       `toml:"goal"`
	File        string       `toml:"file"`
	Given       []string     `toml:"given"`
	Open        []string     `toml:"open"`
	Methods     []Method     `toml:"method"`
	Program     *Program     `toml:"program"`
	Derivations []Derivation `toml:"derivation"`
	// Texts has the files by the names under which the assignment mentions them.
	Texts map[string]string `toml:"-"`
	// warnings are those on its rules file. A worker has no use for them.
	warnings []derive.Diagnostic
}

// A Method is one that students must define.
type Method struct {
	Signature string  `toml:"signature"`
	Points    float64 `toml:"points"`
	Tests     []Test  `toml:"test"`
	// Share divides the points evenly among the tests, which otherwise must all pass.
	Share bool `toml:"share"`
}

// Program gives points for the whole of a submission.
type Program struct {
	Type   string  `toml:"type"`
	Points float64 `toml:"points"`
}

// A Derivation is one that students must write.
type Derivation struct {
	Program  string   `toml:"program"`
	Goal     string   `toml:"goal"`
	Context  Context  `toml:"context"`
	Answer   string   `toml:"answer"`
	In       string   `toml:"in"`
	At       Place    `toml:"at"`
	Phrase   string   `toml:"phrase"`
	Depth    int      `toml:"depth"`
	Failures bool     `toml:"failures"`
	Hide     []string `toml:"hide"`
	Blank    Blank    `toml:"blank"`
	Points   float64  `toml:"points"`
}

// Default is the assignment when there is no file: one point for a program that is accepted.
// The language may be "", and each submission then tells its own.
func Default(language string, given []*source.File) *Assignment {
	a := &Assignment{Version: version, Language: language, Program: &Program{Points: 1}, Texts: map[string]string{}}
	for _, file := range given {
		a.Given, a.Texts[file.Name()] = append(a.Given, file.Name()), file.Text()
	}
	return a
}

// Read reads an assignment, and the files that it names from its own folder.
func Read(path string) (*Assignment, error) {
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	a, err := Parse(text, func(name string) (string, error) {
		if name = filepath.FromSlash(name); !filepath.IsAbs(name) {
			name = filepath.Join(filepath.Dir(path), name)
		}
		return readText(name)
	})
	if _, isInRules := errors.AsType[derive.Mistakes](err); err != nil && !isInRules {
		return nil, engine.About(path, err)
	}
	return a, err
}

func readText(path string) (string, error) {
	data, err := load.File(path)
	if err != nil {
		return "", engine.About(path, err)
	}
	file, err := source.Decode(path, data)
	if err != nil {
		return "", engine.About(path, err)
	}
	return file.Text(), nil
}

// Parse is [Read] for a text, with a function that reads the files it names.
func Parse(text string, read func(name string) (string, error)) (*Assignment, error) {
	// The version comes first, since a later one may have keys that this one does not know.
	var head struct{ Version int }
	if err := toml.Unmarshal([]byte(text), &head); err != nil {
		return nil, worded(err)
	}
	switch head.Version {
	case version:
	case 0:
		return nil, derive.Say("an assignment starts with `version = {0}`", "una consigna empieza con `version = {0}`", derive.Number(version))
	default:
		return nil, derive.Say("this derivo reads assignments of version {0}, not {1}", "este derivo lee consignas de la versión {0}, no de la {1}",
			derive.Number(version), derive.Number(head.Version))
	}
	a := &Assignment{Texts: map[string]string{}}
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(a); err != nil {
		return nil, worded(err)
	}
	if a.Rules != "" && a.Language != "" {
		return nil, derive.Say("`rules` takes the place of `language`, so give only one of them", "`rules` reemplaza a `language`, así que indica solo uno de los dos")
	}
	if err := a.UseRules(a.Rules, read); err != nil {
		return nil, err
	}
	if err := a.check(); err != nil {
		return nil, err
	}
	for _, name := range a.Names() {
		var err error
		if a.Texts[name], err = read(name); err != nil {
			return nil, err
		}
	}
	return a, nil
}

// Names lists the files that the assignment mentions.
func (a *Assignment) Names() []string {
	names := append([]string(nil), a.Given...)
	if a.Rules != "" {
		names = append(names, a.Rules)
	}
	for _, derivation := range a.Derivations {
		names = append(names, derivation.Program)
	}
	return names
}

// Source returns one of the files of [Assignment.Names]. Students see its name without the instructor's folders.
func (a *Assignment) Source(name string) *source.File {
	return source.New(filepath.Base(name), a.Texts[name])
}

func (a *Assignment) check() error {
	var points []float64
	for _, method := range a.Methods {
		if points = append(points, method.Points); strings.TrimSpace(method.Signature) == "" {
			return lacks("[[method]]", "signature")
		}
		if err := method.checkTests(); err != nil {
			return err
		}
	}
	if a.Program != nil {
		points = append(points, a.Program.Points)
	}
	if points != nil && a.Language == "" {
		return derive.Say("an assignment with a program to write needs `language` or `rules`", "una consigna con un programa por escribir necesita `language` o `rules`")
	}
	answers := map[string]bool{}
	for i := range a.Derivations {
		d := &a.Derivations[i]
		d.Answer = cmp.Or(d.Answer, strings.TrimSuffix(filepath.Base(d.Program), filepath.Ext(d.Program))+".steps")
		switch points = append(points, d.Points); {
		case d.Program == "":
			return lacks("[[derivation]]", "program")
		case d.Blank.Kind() == homework.NoBlank:
			return derive.Say("`blank` cannot be `{0}`: it takes one of: rules, types, steps", "`blank` no puede ser `{0}`: lleva uno de: rules, types, steps", derive.Verbatim(d.Blank))
		case d.Depth < 0:
			return derive.Say("`depth` cannot be negative", "`depth` no puede ser negativo")
		case answers[strings.ToLower(d.Answer)]:
			return derive.Say("two derivations are answered in `{0}`; give each its own `answer`",
				"dos derivaciones se responden en `{0}`; dale a cada una su propio `answer`", derive.Verbatim(d.Answer))
		}
		answers[strings.ToLower(d.Answer)] = true
	}
	if points == nil {
		return derive.Say("nothing earns points: add a [[method]], a [program] or a [[derivation]]", "nada otorga puntos: agrega un [[method]], un [program] o un [[derivation]]")
	}
	for _, worth := range points {
		if isShown := math.Round(worth*100)/100 == worth; !isShown || worth <= 0 || math.IsInf(worth, 1) {
			return derive.Say("each part needs `points`, a number above 0 with two decimals at most", "cada parte necesita `points`, un número mayor que 0 con dos decimales como máximo")
		}
	}
	return nil
}

func lacks(table, key derive.Verbatim) error {
	return derive.Say("each {0} needs `{1}`", "cada {0} necesita `{1}`", table, key)
}

var keysOf = map[string]derive.Verbatim{
	"":            "version, title, language, rules, goal, file, given, open, method, program, derivation",
	"method":      "signature, points, test, share",
	"method.test": "call, values, hidden, max_steps",
	"program":     "type, points",
	"derivation":  "program, goal, context, answer, in, at, phrase, depth, failures, hide, blank, points",
}

func worded(err error) error {
	if unknown, is := errors.AsType[*toml.StrictMissingError](err); is {
		line, _ := unknown.Errors[0].Position()
		key := unknown.Errors[0].Key()
		return derive.Say("line {0}: there is no key `{1}`; the keys here are {2}", "línea {0}: no existe la clave `{1}`; aquí las claves son {2}",
			derive.Number(line), derive.Verbatim(strings.Join(key, ".")), cmp.Or(keysOf[strings.Join(key[:len(key)-1], ".")], keysOf[key[0]], keysOf[""]))
	}
	broken, is := errors.AsType[*toml.DecodeError](err)
	if !is {
		return err
	}
	line, _ := broken.Position()
	cause := strings.TrimPrefix(broken.Error(), "toml: ")
	if strings.Contains(cause, "assignment.") || strings.Contains(cause, "struct") { // it would speak of Go's types
		return derive.Say("line {0}: this key takes another kind of value", "línea {0}: esta clave lleva otra clase de valor", derive.Number(line))
	}
	return derive.Say("line {0}: {1}", "línea {0}: {1}", derive.Number(line), derive.Verbatim(cause))
}

// A Place is what --at takes.
type Place struct{ Line, Column int }

// UnmarshalText reads 7 or "7:8".
func (p *Place) UnmarshalText(text []byte) error {
	position, err := engine.ParsePosition(string(text))
	*p = Place(position)
	return err
}

// A Context is what --context takes. It is no pointer, since one to an empty text would reach a worker as nil.
type Context struct {
	IsGiven bool
	Text    string
}

// UnmarshalText takes any text, even an empty one.
func (c *Context) UnmarshalText(text []byte) error {
	*c = Context{IsGiven: true, Text: string(text)}
	return nil
}

// A Blank is what --blank takes. Without one, the student writes all the steps.
type Blank string

// Kind returns [homework.NoBlank] for a word that is not known.
func (b Blank) Kind() homework.Blank {
	return map[Blank]homework.Blank{"rules": homework.BlankRules, "types": homework.BlankTypes, "steps": homework.BlankSteps, "": homework.BlankSteps}[b]
}

// Selection returns the part of its program's derivation that is asked for.
func (d Derivation) Selection() derive.Selection {
	selection := derive.Selection{In: d.In, At: source.Position(d.At), Phrase: d.Phrase, Depth: d.Depth, Failures: d.Failures}
	for _, family := range d.Hide {
		selection.Hide = append(selection.Hide, derive.Family(family))
	}
	return selection
}
