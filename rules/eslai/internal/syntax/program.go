// Package syntax reads ESLAI's language into terms. The grammar is in docs/eslai.md.
package syntax

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A File is a parsed program. A declaration that could not be read is a gap, with its name if it has one.
type File struct {
	Aliases, Defuns []*derive.Term
	Slips           []parse.Slip
}

type parser struct{ parse.Parser }

func newParser(file *source.File) *parser { return &parser{parse.New(&lexicon, lexicon.Scan(file))} }

// Parse reads a file, recovering from syntax errors.
//
// program = [ "type" alias { "," alias } ] defun { defun }
func Parse(file *source.File) *File { return parseFile(file, true) }

// ParseGiven reads a given file, which may have aliases alone.
func ParseGiven(file *source.File) *File { return parseFile(file, false) }

func parseFile(file *source.File, needsDefun bool) *File {
	p, parsed := newParser(file), &File{}
	if p.At(scan.End) {
		p.Report(parse.Empty(file))
	}
	if p.atWord("type") {
		for p.Next(); len(parsed.Aliases) == 0 || p.Accept(comma) || p.lacksComma(); {
			parsed.Aliases = append(parsed.Aliases, p.declaration(0, p.alias, p.skipAlias))
		}
		if needsDefun && p.At(scan.End) {
			p.Report(p.Expected(derive.Say("a `defun`", "un `defun`")))
		}
	}
	for !p.At(scan.End) {
		parsed.Defuns = append(parsed.Defuns, p.declaration(2, p.defun, p.skipToDefun))
	}
	parsed.Slips = p.Slips
	return parsed
}

// declaration reads one whose name is the token at a distance from its start.
func (p *parser) declaration(distance int, read func() *derive.Term, skip func(start int)) *derive.Term {
	name := p.Peek(distance)
	if p.At(kwDefun) {
		name = p.Peek(1)
	}
	declaration := p.Recovering(read, skip)
	if !declaration.Is(parse.Gap) {
		return declaration
	}
	// Only its own name is lost to the other declarations.
	slip := &p.Slips[len(p.Slips)-1]
	if slip.Names = nil; name.Kind == scan.Name {
		slip.Names = []string{name.Text}
	}
	return declaration
}

func (p *parser) atWord(word string) bool {
	return p.At(scan.Name) && strings.EqualFold(p.Token().Text, word)
}

func (p *parser) atPrefixed(prefix string) bool {
	return p.At(scan.Name) && len(p.Token().Text) > len(prefix) && strings.HasPrefix(p.Token().Text, prefix)
}

func (p *parser) atDefun() bool { return p.At(openParen) && p.Peek(1).Kind == kwDefun }

// atBrokenDefun reports whether a line starts a definition with a slip before `defun`, which is no fault of the one before.
func (p *parser) atBrokenDefun() bool {
	isNear := p.At(kwDefun) || !p.Peek(1).First && (p.Peek(1).Kind == kwDefun || p.Peek(2).Kind == kwDefun && p.At(openParen))
	return isNear && p.Token().First && p.Peek(-1).Kind != openParen
}

func (p *parser) atAlias() bool { return p.atPrefixed("@") && p.Peek(1).Kind == equals }

// lacksComma reports a second alias that follows the first with no comma, or with its own `type`.
func (p *parser) lacksComma() bool {
	if !p.atAlias() && !p.atWord("type") {
		return false
	}
	p.Report(p.Expected(parse.Quoted(comma)))
	if p.atWord("type") {
		p.Next()
	}
	return true
}

// alias = "@" name "=" type
func (p *parser) alias() *derive.Term {
	first := p.Token()
	if !p.atPrefixed("@") {
		p.Abandon(p.Expected(derive.Say("the name of an alias, such as `@text`", "el nombre de una abreviatura, como `@texto`")))
	}
	name := p.Atom(AliasUse)
	p.Expect(equals)
	return p.Node(first, Alias, name, p.typeExpression())
}

func (p *parser) skipAlias(int) {
	for !p.At(comma, scan.End) && !p.atDefun() {
		p.Next()
	}
}

func (p *parser) skipToDefun(start int) {
	for p.Position = start + 1; !p.At(scan.End) && !p.atDefun(); {
		p.Next()
	}
}

// defun = "(" "defun" name params expr ")" [ ":" type ]
func (p *parser) defun() *derive.Term {
	if !p.atDefun() {
		p.Abandon(p.notADefun())
	}
	if failure := p.imbalance(derive.Say("this `defun` has more `)` than `(`.", "este `defun` tiene más `)` que `(`.")); failure != nil {
		p.Abandon(failure)
	}
	first := p.Next()
	p.Next()
	name, parameters, body := p.name(), p.parameters(), p.expression()
	p.close(first, derive.Say("a `defun` has a name, parameters and one expression", "un `defun` tiene un nombre, parámetros y una sola expresión"))
	if !p.Accept(colon) {
		return p.Node(first, Defun, name, parameters, body)
	}
	return p.Node(first, annotatedDefun, name, parameters, Annotated.NewAt(body.Span(), body, p.typeExpression()))
}

func (p *parser) notADefun() *derive.Failure {
	failure := p.Unexpected(derive.Say("a `defun`", "un `defun`"))
	switch {
	case p.atWord("type"):
		failure.Hint = derive.Say("the aliases come first, after one `type`, with commas between them.",
			"las abreviaturas van al principio, después de un solo `type`, separadas por comas.")
	case p.At(kwDefun):
		failure = parse.Error(p.Token().Span, derive.Say("this `defun` lacks its `(`", "a este `defun` le falta su `(`"))
	case p.At(openParen):
		failure = parse.Error(p.Peek(1).Span, derive.Say("expected `defun`, but found {0}", "se esperaba `defun`, pero aparece {0}", p.Peek(1).Describe()))
		failure.Hint = derive.Say("a program is a list of definitions, each `(defun name (parameters) body)`.",
			"un programa es una lista de definiciones, cada una `(defun nombre (parámetros) cuerpo)`.")
	}
	return failure
}

// imbalance returns the error of a phrase whose parentheses do not match, or nil. Reading
// such a one would give errors that are far from the cause, so the indentation is asked
// which parenthesis to blame: a list is over once a line starts at or left of its opener.
func (p *parser) imbalance(tooManyClosers derive.Message) *derive.Failure {
	start := p.Position
	defer func() { p.Position = start }()
	var open []*scan.Token
	var suspect *derive.Failure
	for ; !p.At(scan.End) && (p.Position == start || !p.atDefun() && !p.atBrokenDefun()); p.Next() {
		token := p.Token()
		if suspect == nil && token.First && len(open) > 1 && !p.At(closeParen) && token.Span.Position().Column <= open[len(open)-1].Span.Position().Column {
			suspect = p.Unclosed(open[len(open)-1], closeParen)
		}
		switch {
		case p.At(openParen):
			open = append(open, token)
		case p.At(closeParen) && len(open) == 0:
			failure := parse.Error(token.Span, derive.Say("this `)` closes nothing", "este `)` no cierra nada"))
			failure.Hint = tooManyClosers
			return failure
		case p.At(closeParen):
			open = open[:len(open)-1]
		}
	}
	switch {
	case len(open) == 0:
		return nil
	case suspect != nil:
		return suspect
	}
	return p.Unclosed(open[len(open)-1], closeParen)
}
