// Package syntax reads ΔΔLang into terms. The grammar is in docs/ddlang.md.
//
// The parser always reads the whole notation of the course, so that the published language
// can refuse a form with a reason instead of a syntax error. The files named ayed* have the difference.
package syntax

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A File is a parsed program.
type File struct {
	Declarations []Declaration // in source order
	Slips        []parse.Slip  // those outside every declaration
	HasProse     bool          // whether any text was passed over
}

// A Declaration declares a type or a method, or is a [parse.Gap].
type Declaration struct {
	Term     *derive.Term
	IsMethod bool
	Members  []Declaration // of a `spec` or an `implement`
	Slips    []parse.Slip
}

// Terms returns the term of each declaration.
func Terms(declarations []Declaration) []*derive.Term {
	terms := make([]*derive.Term, len(declarations))
	for i, declaration := range declarations {
		terms[i] = declaration.Term
	}
	return terms
}

type parser struct {
	headersOnly                    bool
	isInContext                    bool
	takesSignatures                bool
	surround                       surround
	hasDeclarations                bool // anywhere in the text
	hasModule, hasScript, hasProse bool // so far
	isPassingOver                  bool
	inMethod, inScript             bool
	// unclosed is the opener of the method being read, if that has no closer.
	unclosed     *scan.Token
	notation     Notation
	loose        []parse.Slip   // those outside every declaration
	moduleParams []*derive.Term // of the `spec` or `implement` being read
	formals      []*derive.Term // of the method being read
	state
	typeNames       map[string]bool        // declared so far
	isOuterVariable func(name string) bool // of a given script; it may be nil
	isOuterType     func(name string) bool
	typeParams      []*derive.Term // of the declaration being read
	arrowAnswers    map[int]bool   // by position
	lastLooseError  int            // the offset of the furthest error in text outside every declaration
	fiAhead         []fiCount
	operators       parse.Operators
	boundaries      []int32              // see [parser.boundary]
	methods         map[string]scan.Kind // see [parser.declaredBy]
	remarks         []remark             // on the spellings, in order
	mends           int                  // how many phrases have been tried with edits
	mendOf          map[*derive.Failure]mend
	guessed         *derive.Failure // the last error whose hint is only a guess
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

func newParser(tokens []scan.Token) *parser {
	p := &parser{state: state{Parser: parse.New(&lexicon, tokens)}, typeNames: map[string]bool{}, arrowAnswers: map[int]bool{}, mendOf: map[*derive.Failure]mend{}}
	p.operators = parse.Operators{Infix: p.infix, Operand: p.prefixed, Combine: p.combine}
	return p
}

// Parse reads a program, recovering from syntax errors. The types are those that are
// declared around it, if isType is not nil.
func Parse(tokens []scan.Token, notation Notation, isType func(name string) bool) *File {
	return newParser(tokens).parse(notation, isType)
}

// ParseAfterScript is [Parse] for the course's notation, with the variables that a given script has left.
func ParseAfterScript(tokens []scan.Token, isType, isVariable func(name string) bool) *File {
	p := newParser(tokens)
	p.isOuterVariable = isVariable
	return p.parse(Ayed, isType)
}

// ParseGiven is like [Parse], but takes a header with no body for a signature.
func ParseGiven(tokens []scan.Token, notation Notation, isType func(name string) bool) *File {
	p := newParser(tokens)
	p.takesSignatures = true
	return p.parse(notation, isType)
}

// ParseHeaders is like [Parse], but gives each method as its header, and wants no body for it.
func ParseHeaders(tokens []scan.Token, notation Notation, isType func(name string) bool) *File {
	p := newParser(tokens)
	p.headersOnly = true
	return p.parse(notation, isType)
}

func (p *parser) parse(notation Notation, isType func(name string) bool) *File {
	p.prepare(notation, isType)
	return p.program()
}

func (p *parser) prepare(notation Notation, isType func(name string) bool) {
	p.notation, p.isOuterType = notation, isType
	if notation == Ayed {
		p.dropLineMarks()
		p.respell()
		p.freeNamesEnd()
		for _, name := range DeclaredTypes(p.Tokens) {
			p.typeNames[name] = true
		}
		p.hasDeclarations = p.finds(func(p *parser) bool { return p.atLikelyDeclaration() || p.atSureSign() })
		p.Position = 0
	}
	p.fiAhead = countFis(p.Tokens)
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
