// Package syntax reads NewLang into terms. The grammar is in docs/newlang.md.
package syntax

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A File is a parsed program.
type File struct {
	Program *derive.Term
	Slips   []parse.Slip
	// Flaws has, for a function, a syntax error that may have cost it a statement.
	Flaws map[*derive.Term]*derive.Failure
}

type parser struct {
	parse.Parser
	operators    parse.Operators
	braces       parse.Braces
	flaws        map[*derive.Term]*derive.Failure
	lastFunction *derive.Term
	nested       map[int]bool // the positions of each `def` that stands between braces
	spareClosers int          // how many more "}" than "{" the current function has
	brokenHead   int          // where the last head with an error ended
}

func parserOf(tokens []scan.Token) *parser {
	p := &parser{Parser: parse.New(&lexicon, tokens), flaws: map[*derive.Term]*derive.Failure{}}
	p.operators = parse.Operators{Infix: infix, Operand: p.operand, Combine: p.combine}
	p.braces = parse.Braces{Statement: p.statement, AtStatement: p.atStatement, AtOutside: p.atFunction}
	return p
}

// newParser returns one that has dealt with the comments and characters of other languages.
func newParser(file *source.File) *parser {
	p := parserOf(tokenize(file))
	p.dropForeignComments()
	p.refuseForeignCharacters()
	p.nested = nestedFunctions(p.Tokens)
	return p
}

// Parse reads a file, recovering from syntax errors.
func Parse(file *source.File) *File {
	p := newParser(file)
	program := Program.NewAt(file.Span(0, len(file.Text())), p.program()...)
	return &File{Program: program, Slips: p.explainedSlips(), Flaws: p.flaws}
}

func (p *parser) explainedSlips() []parse.Slip {
	for _, slip := range p.Slips {
		explainBars(slip.Failure)
	}
	return p.Slips
}

// program = { variables | [ "start:" ] function }
//
// That just one function starts it is left to the checker.
func (p *parser) program() []*derive.Term {
	var declarations []*derive.Term
	for !p.At(scan.End) {
		switch first := p.Token(); {
		case p.acceptStart():
			declarations = append(declarations, p.Node(first, Start, p.function()))
		case p.At(kwDef), p.atForeignHeader():
			declarations = append(declarations, p.function())
		case p.atVariables():
			declarations = append(declarations, ungrouped(p.Recovering(p.variables, p.skipStatement))...)
		default:
			declarations = append(declarations, p.strayText())
		}
	}
	return declarations
}

func (p *parser) acceptStart() bool {
	first, next := p.Token(), p.Peek(1).Kind
	if !strings.EqualFold(first.Text, "start") || next != kwDef && next != colon {
		return p.Accept(kwStart)
	}
	p.Next()
	p.Accept(colon)
	p.Report(parse.Error(p.Since(first), derive.Say("`start:` is one word, in lower case and with its colon",
		"`start:` es una sola palabra, en minúsculas y con sus dos puntos")))
	return true
}

// strayText passes over what stands outside every declaration.
func (p *parser) strayText() *derive.Term {
	start, failure := p.Position, p.Unexpected(derive.Say("a declaration", "una declaración"))
	if p.At(kwIf, kwWhile, kwFor, kwReturn, openParen) || p.At(scan.Name) && p.Peek(1).Kind == becomes {
		failure.Hint = derive.Say("a statement must be inside a function", "una sentencia tiene que estar dentro de una función")
	}
	// A "}" too many leaves the end of a function out here.
	if p.lastFunction != nil && p.flaws[p.lastFunction] == nil && !p.At(parse.Semicolon) {
		p.flaws[p.lastFunction] = failure
	}
	p.Next()
	p.skipToDeclaration()
	return p.Gap(start, failure)
}

func (p *parser) skipToDeclaration() {
	for !p.At(scan.End) && !p.atFunction() && (!p.atVariables() || !p.Token().First || p.Token().Indent > 0) {
		p.Next()
	}
}

// atFunction says where recovery stops. A `def` in mid-line with no name is more likely a misused name.
func (p *parser) atFunction() bool {
	return p.At(kwStart) || p.At(kwDef) && !p.nested[p.Position] && (p.Token().First || p.Peek(1).Kind == scan.Name)
}

// nestedFunctions tells a function inside another from one that follows a missing "}".
func nestedFunctions(tokens []scan.Token) map[int]bool {
	nested := map[int]bool{}
	var open [][]int // for each opener, the functions directly after it
	for i, token := range tokens {
		switch last := len(open) - 1; {
		case token.Kind == parse.OpenBrace:
			open = append(open, nil)
		case last < 0:
		case token.Kind == kwStart:
			open = nil
		case token.Kind == kwDef:
			open[last] = append(open[last], i)
		case token.Kind == parse.CloseBrace:
			for _, position := range open[last] {
				nested[position] = true
			}
			open = open[:last]
		}
	}
	return nested
}

func (p *parser) name() *derive.Term { return p.Name(Name) }

func (p *parser) commas(item func() *derive.Term) *derive.Term {
	first := p.Token()
	return p.Node(first, Commas, p.List(item)...)
}

func withHint(failure *derive.Failure, hint derive.Message) *derive.Failure {
	failure.Hint = hint
	return failure
}
