// Package syntax reads ΔΔLang into terms. The grammar is in docs/ddlang.md.
//
// The parser reads the whole notation of the course, which is wider than the published
// language. What only the course has is read as the nearest published form and noted as a
// [parse.Slip], so that it can be refused with a reason instead of a syntax error.
package syntax

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A File is a parsed program.
type File struct {
	Declarations []Declaration // in source order
	Slips        []parse.Slip  // those outside every declaration
}

// A Declaration declares a type or a method, or is a [parse.Gap].
type Declaration struct {
	Term     *derive.Term
	IsMethod bool
	Slips    []parse.Slip
}

type parser struct {
	state
	typeNames  map[string]bool // declared so far
	typeParams []*derive.Term  // of the declaration being read
	fiAhead    []fiCount
	operators  parse.Operators
	// byIndentation holds the closers whose blocks end where the indentation says.
	byIndentation map[scan.Kind]bool
}

// state is all that the parser must restore to read a passage again.
type state struct {
	parse.Parser
	open    *openBlock
	locals  []*derive.Term // the variable declarations of the current method
	inBody  bool           // whether the current method has had a statement
	inGuard bool           // whether a spaced arrow ends the expression
	missing []scan.Kind    // the closers that the current method lacks
}

func newParser(file *source.File) *parser {
	p := &parser{state: state{Parser: parse.New(&lexicon, tokenize(file))}, typeNames: map[string]bool{}}
	p.operators = parse.Operators{Infix: infix, Operand: p.prefixed, Combine: p.combine}
	return p
}

// Parse reads a file, recovering from syntax errors.
func Parse(file *source.File) *File {
	p := newParser(file)
	p.fiAhead = countFis(p.Tokens)
	return p.program()
}

// attempt also leaves the blocks that were entered, if read is abandoned.
func (p *parser) attempt(read func()) *derive.Failure {
	open, inGuard := p.open, p.inGuard
	failure := p.Attempt(read)
	if failure != nil {
		p.open, p.inGuard = open, inGuard
	}
	return failure
}

// lookAhead reports whether read would succeed, and reads nothing.
func (p *parser) lookAhead(read func() bool) bool {
	defer func(before state) { p.state = before }(p.state)
	return p.LookAhead(read)
}

func (p *parser) name() *derive.Term { return p.Name(Name) }
