package syntax

// This file reads blocks, and finds them after an error in what comes before.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// block = "{" { variables } { statement } "}"
func (p *parser) block() *derive.Term { return p.body(p.elements) }

// body sorts the elements of a block. A declaration that comes too late is an error, but its names are declared all the same.
func (p *parser) body(elements func() []*derive.Term) *derive.Term {
	start := p.Position
	var locals, statements []*derive.Term
	for _, element := range elements() {
		switch {
		case element.Is(group) && len(statements) > 0:
			p.Report(lateDeclaration(element, statements[0]))
			fallthrough
		case element.Is(group), element.Is(parse.Gap) && len(statements) == 0:
			locals = append(locals, ungrouped(element)...)
		default:
			statements = append(statements, element)
		}
	}
	span := p.Peek(-1).Span.After()
	if start < p.Position {
		span = p.Since(&p.Tokens[start])
	}
	return Body.NewAt(span, Locals.New(locals...), Statements.New(statements...))
}

// elements reads what a block holds. One with no "{" runs to a "}" if the function has one
// to spare, and is otherwise a single statement.
func (p *parser) elements() []*derive.Term {
	if p.At(parse.OpenBrace) {
		return p.Block(&p.braces)
	}
	isElseIf := p.Peek(-1).Kind == kwElse && p.ContinuesWith(kwIf)
	switch failure := p.Expected(parse.Quoted(parse.OpenBrace)); {
	case p.brokenHead == p.Position:
	case isElseIf:
		p.Report(withHint(failure, derive.Say("NewLang has no `else if`; write `else { if … }`", "NewLang no tiene `else if`; escribe `else { if … }`")))
	case p.spareClosers > 0:
		p.Report(failure)
	default:
		p.Report(withHint(failure, derive.Say("even a single statement goes between braces", "hasta una sola sentencia va entre llaves")))
	}
	switch {
	case p.spareClosers > 0 && !isElseIf:
		p.spareClosers--
		return p.RestOfBlock(&p.braces)
	case !p.atStatement():
		return nil
	}
	defer p.AscendTo(p.Descend())
	return []*derive.Term{p.Recovering(p.statement, p.skipStatement)}
}

func lateDeclaration(declaration, firstStatement *derive.Term) *derive.Failure {
	failure := parse.Error(declaration.Arg(0).Span(),
		derive.Say("a declaration cannot follow a statement", "una declaración no puede ir después de una sentencia"))
	failure.Needed = derive.Mark{Span: firstStatement.Span(), Note: derive.Say("the block's statements start here", "aquí empiezan las sentencias del bloque")}
	return withHint(failure, derive.Say("declare it at the top of the block", "declárala al principio del bloque"))
}

func (p *parser) skipStatement(start int) { p.SkipStatement(&p.braces, start) }

// countSpareClosers looks through the function that starts at the current token.
func (p *parser) countSpareClosers() int {
	defer func(position int) { p.Position = position }(p.Position)
	spare := 0
	for p.Next(); !p.At(scan.End) && !p.atFunction() && (spare < 0 || !p.atForeignHeader()); {
		spare -= parse.Opens(p.Next(), parse.OpenBrace, parse.CloseBrace)
	}
	return spare
}

// head reads what stands before a statement's block. It returns a gap if that is broken, so
// that the block is still checked.
func (p *parser) head(read func()) (gap *derive.Term) {
	start := p.Position
	failure := p.Attempt(read)
	if failure == nil {
		return nil
	}
	if !p.skipToBlock(start) {
		p.Abandon(failure)
	}
	return p.Gap(start, failure)
}

// skipToBlock passes over the rest of a broken head that began at start, if a block follows it.
func (p *parser) skipToBlock(start int) bool {
	position, parentheses := p.Position, 0
	for _, token := range p.Tokens[start:position] {
		parentheses += parse.Opens(&token, openParen, closeParen)
	}
	for !p.At(parse.OpenBrace) && (p.spareClosers <= 0 || !p.Token().First || p.Position == start) {
		// The semicolons in the head of a C-style `for` end nothing.
		if p.At(scan.End, parse.CloseBrace) || p.atFunction() || p.At(parse.Semicolon) && parentheses <= 0 {
			p.Position = position
			return false
		}
		parentheses += parse.Opens(p.Next(), openParen, closeParen)
	}
	p.brokenHead = p.Position
	return true
}

// headEnd reads the `then` or `loop` before a block.
func (p *parser) headEnd(keyword scan.Kind) {
	switch {
	case p.Accept(keyword):
		return
	case p.At(scan.Name, kwThen, kwLoop) && p.Peek(1).Kind == parse.OpenBrace:
		p.Report(p.Unexpected(parse.Quoted(keyword)))
		p.Next()
	case p.At(parse.OpenBrace):
		p.Report(p.Expected(parse.Quoted(keyword)))
	default:
		p.Abandon(p.Expected(parse.Quoted(keyword)))
	}
}
