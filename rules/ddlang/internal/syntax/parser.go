// Package syntax reads ΔΔLang into terms. The grammar is in docs/ddlang.md.
//
// The parser reads the whole notation of the course, which is wider than the published
// language. What only the course has is read as the nearest published form and noted as a
// [Slip], so that it can be refused with a reason instead of a syntax error.
package syntax

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// A File is a parsed program.
type File struct {
	Declarations []Declaration // in source order
	Slips        []Slip        // those outside every declaration
}

// A Declaration declares a type or a method, or is a [Gap].
type Declaration struct {
	Term     *derive.Term
	IsMethod bool
	Slips    []Slip
}

// A Slip is a syntax error, or a form that the published language lacks.
type Slip struct {
	Failure *derive.Failure
	Gap     *derive.Term // what stands in for the text that was skipped, if any was
	Names   []string     // names of which the slip may hide a declaration or a use
}

// MaxNesting is how deep phrases may nest. It keeps every recursion over a tree within the stack.
const MaxNesting = 20000

type parser struct {
	tokens []scan.Token
	state
	typeNames  map[string]bool // declared so far
	typeParams []*derive.Term  // of the declaration being read
	fiAhead    []fiCount
	// byIndentation holds the closers whose blocks end where the indentation says.
	byIndentation map[scan.Kind]bool
}

// state is all that the parser must restore to read a passage again.
type state struct {
	position int
	depth    int
	slips    []Slip
	open     *openBlock
	locals   []*derive.Term // the variable declarations of the current method
	inBody   bool           // whether the current method has had a statement
	inGuard  bool           // whether a spaced arrow ends the expression
	missing  []scan.Kind    // the closers that the current method lacks
}

func newParser(file *source.File) *parser {
	return &parser{tokens: tokenize(file), typeNames: map[string]bool{}}
}

// Parse reads a file, recovering from syntax errors. It fails only past [MaxNesting].
func Parse(file *source.File) (parsed *File, err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case tooDeep:
			err = derive.Say("line {0} passes the limit on nesting, which is {1} levels",
				"la línea {0} supera el límite de anidamiento, que es de {1} niveles",
				derive.Number(reason.at.Line()), derive.Number(MaxNesting))
		default:
			panic(reason)
		}
	}()
	p := newParser(file)
	p.fiAhead = countFis(p.tokens)
	return p.program(), nil
}

type tooDeep struct{ at source.Span }

// descend counts a level of nesting, and returns the depth to restore afterwards.
func (p *parser) descend() int {
	if p.depth++; p.depth > MaxNesting {
		panic(tooDeep{p.token().Span})
	}
	return p.depth - 1
}

func (p *parser) ascendTo(depth int) { p.depth = depth }

func (p *parser) token() scan.Token { return p.tokens[p.position] }

// peek returns the token at a distance from the current one, stopping at the file's ends.
func (p *parser) peek(distance int) scan.Token {
	return p.tokens[max(0, min(p.position+distance, len(p.tokens)-1))]
}

func (p *parser) at(kinds ...scan.Kind) bool { return slices.Contains(kinds, p.token().Kind) }

// atWord tests for a word that is special only in some places.
func (p *parser) atWord(words ...string) bool {
	return p.at(scan.Name) && slices.Contains(words, p.token().Text)
}

// continuesWith tests for a token that would start something new at the start of a line.
func (p *parser) continuesWith(kind scan.Kind) bool { return p.at(kind) && !p.token().First }

func (p *parser) next() scan.Token {
	token := p.token()
	if token.Kind != scan.End {
		p.position++
	}
	return token
}

func (p *parser) accept(kinds ...scan.Kind) bool {
	found := p.at(kinds...)
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(kind scan.Kind) scan.Token {
	if !p.at(kind) {
		p.abandon(p.expected(quoted(kind)))
	}
	return p.next()
}

// since returns the span from a token to the last one read.
func (p *parser) since(first scan.Token) source.Span { return first.Span.To(p.peek(-1).Span) }

// node returns a term that runs from a token to the last one read.
func (p *parser) node(first scan.Token, form *derive.Form, args ...*derive.Term) *derive.Term {
	return form.New(args...).At(p.since(first))
}

func (p *parser) atom(form *derive.Form) *derive.Term {
	token := p.next()
	return form.Atom(token.Text).At(token.Span)
}

func (p *parser) name() *derive.Term {
	if !p.at(scan.Name) {
		failure := p.expected(derive.Say("a name", "un nombre"))
		if _, reserved := keyword(p.token().Text); reserved && !p.token().First {
			failure.Hint = derive.Say("{0} is a reserved word", "{0} es una palabra reservada", p.token().Describe())
		}
		p.abandon(failure)
	}
	return p.atom(Name)
}

// list reads item { "," item }.
func (p *parser) list(item func() *derive.Term) []*derive.Term {
	items := []*derive.Term{item()}
	for p.accept(comma) && !p.afterStraySeparator() {
		items = append(items, item())
	}
	return items
}
