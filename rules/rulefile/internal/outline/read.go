package outline

// This file reads the declarations, each of which starts with its keyword at the left margin.

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/mistake"
)

// A declaration is a keyword, the rest of its line, and the lines up to the next keyword.
type declaration struct {
	keyword, head source.Span
	body          []source.Span // as they are written, with their comments
}

type reader struct {
	*File
	mistakes *mistake.List
}

func (r reader) keywords() map[string]func(declaration) {
	return map[string]func(declaration){
		"version": r.version, "system": r.system, "extends": r.extends, "ending": r.ending, "comment": r.comment,
		"terminator": r.terminator, "numerals": r.numerals, "symbol": r.symbol, "syntax": r.syntax, "judgment": r.judgment,
		"judgement": r.judgment, "goal": r.goal, "rules": r.rules, "drop": r.drop, "rename": r.rename, "example": r.example,
	}
}

// Read divides a file into its declarations. It leaves out those with a mistake.
func Read(file *source.File, mistakes *mistake.List) *File {
	r := reader{&File{Source: file}, mistakes}
	keywords := r.keywords()
	var declarations []declaration
	for number := 1; number <= file.LineCount(); number++ {
		line, last := file.Line(number), len(declarations)-1
		word, rest := cutField(Trimmed(withoutComment(line)))
		isAtMargin := word.Len() > 0 && word.Start() == line.Start()
		isInBlock := last >= 0 && slices.Contains([]string{"rules", "syntax"}, declarations[last].keyword.Text())
		meant := ""
		if isAtMargin && keywords[word.Text()] == nil {
			meant = suggest.Nearest(word.Text(), slices.Sorted(maps.Keys(keywords)))
		}
		switch {
		case isAtMargin && keywords[word.Text()] != nil:
			declarations = append(declarations, declaration{keyword: word, head: rest})
		case last >= 0 && (!isAtMargin || isInBlock && meant == ""):
			declarations[last].body = append(declarations[last].body, line)
		case word.Len() > 0:
			r.unknownKeyword(word, meant)
			declarations = append(declarations, declaration{keyword: word})
		}
	}
	if slices.ContainsFunc(declarations, r.isOfAnotherVersion) {
		return r.File
	}
	for _, d := range declarations {
		if read := keywords[d.keyword.Text()]; read != nil {
			read(d)
		}
	}
	if r.Name.IsZero() && mistakes.Errors() == 0 {
		mistakes.Error(file.Span(0, 0), derive.Say("a rules file starts with `system NAME \"Title\"`", "un archivo de reglas empieza con `system NOMBRE \"Título\"`"))
	}
	return r.File
}

func (r reader) unknownKeyword(word source.Span, meant string) {
	failure := r.mistakes.Error(word, derive.Say("`{0}` starts no declaration", "`{0}` no inicia ninguna declaración", mistake.Text(word)))
	if failure.Hint = suggest.DidYouMean(meant); meant == "" {
		failure.Hint = derive.Say("a declaration starts at the left margin, with `system`, `syntax`, `judgment`, `goal`, `rules` or another keyword",
			"una declaración empieza en el margen izquierdo, con `system`, `syntax`, `judgment`, `goal`, `rules` u otra palabra clave")
	}
}

// isOfAnotherVersion reports such a file before anything else, since it may have declarations that this version lacks.
func (r reader) isOfAnotherVersion(d declaration) bool {
	if d.keyword.Text() != "version" || d.head.Text() == strconv.Itoa(Version) {
		return false
	}
	*r.mistakes = mistake.List{}
	r.mistakes.Error(d.keyword.To(d.head), derive.Say("this derivo reads rules files of version {0}, not `{1}`", "este derivo lee archivos de reglas de la versión {0}, no `{1}`",
		derive.Number(Version), mistake.Text(d.head)))
	return true
}

// fields returns those of a whole declaration, after its keyword.
func (d declaration) fields() []source.Span {
	fields := Fields(d.head)
	for _, line := range d.body {
		fields = append(fields, Fields(withoutComment(line))...)
	}
	return fields
}

// counted returns the fields of a declaration, or nil after showing how it is written.
func (r reader) counted(d declaration, least, most int, example derive.Verbatim) []source.Span {
	fields := d.fields()
	if len(fields) > most {
		r.misshapen(fields[most], example)
		return nil
	}
	if len(fields) < least {
		r.misshapen(d.keyword.To(d.head), example)
		return nil
	}
	return fields
}

func (r reader) misshapen(at source.Span, example derive.Verbatim) {
	r.mistakes.Error(at, derive.Say("this is written as in `{0}`", "esto se escribe como en `{0}`", example))
}

const anyNumber = 1 << 20

var (
	plainName = matcher(`^\pL[\pL\pN_-]*$`)
	fileName  = matcher(`^[\pL\pN][\pL\pN_.-]*$`)
	ending    = matcher(`^\.[\pL\pN_-]+$`)
)

func (r reader) version(d declaration) { r.counted(d, 1, 1, "version 1") }

func (r reader) system(d declaration) {
	const example = `system tiny "Booleans and functions"`
	switch fields := r.counted(d, 1, anyNumber, example); {
	case fields == nil:
	case !r.Name.IsZero():
		r.mistakes.Error(d.keyword, derive.Say("a file has one system, and this one is already `{0}`", "un archivo tiene un solo sistema, y este ya es `{0}`", mistake.Text(r.Name)))
	case !plainName(fields[0].Text()):
		r.misshapen(fields[0], example)
	default:
		r.Name, r.Title = fields[0], r.words(fields[1:])
	}
}

func (r reader) extends(d declaration) {
	switch fields := r.counted(d, 1, 1, `extends stlc`); {
	case fields == nil:
	case !r.Extends.IsZero():
		r.mistakes.Error(d.keyword, derive.Say("a file extends one other at most", "un archivo extiende a lo sumo a otro"))
	default:
		r.Extends = fields[0]
	}
}

func (r reader) ending(d declaration) {
	for _, field := range r.counted(d, 1, anyNumber, "ending .tiny") {
		if !ending(field.Text()) {
			r.misshapen(field, "ending .tiny")
		}
		r.Endings = append(r.Endings, strings.ToLower(field.Text()))
	}
}

func (r reader) comment(d declaration) {
	fields := r.counted(d, 1, 2, "comment (* *)")
	if fields == nil {
		return
	}
	comment := Comment{Open: Unquoted(fields[0].Text())}
	if len(fields) == 2 {
		comment.Close = Unquoted(fields[1].Text())
	}
	if comment.Open == "" {
		r.misshapen(fields[0], "comment (* *)")
	}
	r.Comments = append(r.Comments, comment)
}

func (r reader) terminator(d declaration) {
	if fields := r.counted(d, 1, 1, "terminator ;"); fields != nil {
		r.Terminator = Unquoted(fields[0].Text())
	}
}

func (r reader) numerals(d declaration) {
	zero, next, isPair := strings.Cut(d.head.Text(), ",")
	if !isPair || strings.TrimSpace(zero) == "" || strings.TrimSpace(next) == "" {
		r.misshapen(d.keyword.To(d.head), "numerals 0, succ t")
		return
	}
	r.Numerals = []source.Span{Trimmed(slice(d.head, 0, len(zero))), Trimmed(from(d.head, len(zero)+1))}
}

func (r reader) symbol(d declaration) {
	fields := r.counted(d, 2, anyNumber, `symbol ==> evalto tex \Downarrow`)
	if last := len(fields) - 1; last >= 2 && fields[last-1].Text() == "tex" {
		r.Symbols = append(r.Symbols, Symbol{fields[:last-1], fields[last]})
	} else if fields != nil {
		r.Symbols = append(r.Symbols, Symbol{Spellings: fields})
	}
}

func (r reader) goal(d declaration) {
	const example = "goal type  |- t : ?"
	switch fields := r.counted(d, 2, anyNumber, example); {
	case fields == nil:
	case !plainName(fields[0].Text()):
		r.misshapen(fields[0], example)
	default:
		r.Goals = append(r.Goals, Goal{fields[0], fields[1].To(fields[len(fields)-1])})
	}
}

func (r reader) drop(d declaration) {
	for _, field := range r.counted(d, 1, anyNumber, "drop T-Fix, E-Fix") {
		r.drops = append(r.drops, Items(field)...)
	}
}

func (r reader) rename(d declaration) {
	const example = "rename T-Abs to T-Fun"
	switch fields := r.counted(d, 3, 3, example); {
	case fields == nil:
	case fields[1].Text() != "to":
		r.misshapen(fields[1], example)
	default:
		r.renames = append(r.renames, [2]source.Span{fields[0], fields[2]})
	}
}

// example takes the lines of words under its head for its summary, and all after them for its text.
func (r reader) example(d declaration) {
	fields := Fields(d.head)
	if len(fields) == 0 || !fileName(fields[0].Text()) {
		r.misshapen(d.keyword.To(d.head), `example twice "A function that is applied twice"`)
		return
	}
	lines := d.body
	for ; len(lines) > 0 && startsWords(Fields(lines[0])); lines = lines[1:] {
		fields = append(fields, Fields(lines[0])...)
	}
	var text strings.Builder
	indent := ""
	for _, line := range lines {
		if indent == "" {
			indent = line.Text()[:Trimmed(line).Start()-line.Start()]
		}
		if !strings.HasPrefix(line.Text(), "#") {
			text.WriteString(strings.TrimPrefix(line.Text(), indent) + "\n")
		}
	}
	r.Examples = append(r.Examples, derive.Example{Name: fields[0].Text(), Summary: r.words(fields[1:]), Text: strings.TrimSpace(text.String()) + "\n"})
}
