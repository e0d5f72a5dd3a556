package syntax

// This file reads sequences of statements, and decides where each block ends.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"strings"
)

// An openBlock is an `if` or a loop whose closer is still to come.
type openBlock struct {
	opener    *scan.Token
	closer    scan.Kind
	takesElse bool
	guarded   bool
	lacksIf   bool // whether an arm has been reported for having no `else if`
	// fisOwed counts the `fi`s that must come before the nearest loop ends.
	fisOwed int
	outer   *openBlock
}

// within reads the statements of a block.
func (p *parser) within(block openBlock) *derive.Term {
	block.outer = p.open
	p.open = &block
	defer func() { p.open = block.outer }()
	braces, comment := p.bracesBefore(), p.Peek(-1).Span.To(p.Token().Span).Text()
	statements := p.statements()
	if p.notation == Ayed && !braces.IsZero() && len(statements.Args()) == 0 && strings.Contains(comment, string(becomes)) {
		failure := parse.Error(braces, bracesAreNoBody)
		failure.Hint = derive.Say("remove them, so that what they hold is read.", "hay que quitarlas, para que se lea lo que encierran.")
		p.Report(failure)
	}
	return statements
}

// block = { vardecl | stmt | ";" }
func (p *parser) statements() *derive.Term {
	defer p.AscendTo(p.Descend())
	var statements []*derive.Term
	for {
		before := p.state
		switch {
		case p.Accept(semicolon):
			continue
		case p.atBlockEnd():
			return p.sequence(statements...)
		case p.atTextInScript():
			p.passOver()
			continue
		case p.atStrayComma():
			p.extra(comma)
			continue
		case p.At(kwFi, kwOd, kwElse, kwElif):
			stray := p.Next()
			p.Report(parse.Error(stray.Span, derive.Say("this {0} belongs to no open block",
				"este {0} no pertenece a ningún bloque abierto", stray.Describe())))
			continue
		}
		if failure := p.foreignBlock(); failure != nil {
			statements = append(statements, p.Gap(before.Position, failure))
			continue
		}
		if failure := p.stray(); failure != nil {
			statements = append(statements, p.Gap(before.Position, failure))
			p.Slips[len(p.Slips)-1].Names = nil // the words of prose declare nothing
			continue
		}
		read, failure := p.blockElement()
		if statements = append(statements, read...); failure != nil {
			p.skipStatement(before.Position)
			p.Slips, p.inBody = before.Slips, before.inBody // it may have been meant as a declaration
			statements = append(statements, p.Gap(before.Position, failure))
		}
	}
}

// blockElement reads a statement, or a declaration with the statements that give its first value.
func (p *parser) blockElement() (statements []*derive.Term, failure *derive.Failure) {
	read := func() {
		if p.At(kwVar) || p.atTypeBeforeName() {
			statements = p.variables()
		} else {
			p.inBody = true
			statements = []*derive.Term{p.statement()}
		}
	}
	if p.At(kwIf, kwWhile, kwFor, kwDo) || p.misspeltOpener() != "" {
		failure = p.attempt(read)
	} else {
		failure = p.mending(read)
	}
	if failure != nil {
		return nil, failure
	}
	return statements, nil
}

func (p *parser) atStrayComma() bool {
	return p.At(comma) && (p.Peek(1).First || p.Peek(2).Kind == becomes)
}

func (p *parser) sequence(statements ...*derive.Term) *derive.Term {
	if len(statements) == 0 {
		return Sequence.New().At(p.Peek(-1).Span.After())
	}
	return Sequence.New(statements...).At(statements[0].Span().To(statements[len(statements)-1].Span()))
}

// atBlockEnd is false for a closer that no block could take.
func (p *parser) atBlockEnd() bool {
	switch {
	case p.At(kwEnd, endFun, endProc), p.atNextDeclaration(), p.atTextAfterBody():
		return true
	case p.open == nil:
		return false
	case p.At(kwFi, kwOd), p.atReversedOd(p.open.opener, p.open.closer), p.isOutdented(p.open), p.open.guarded && p.atGuard(), p.open.takesElse && p.Token().First && p.atArmWithoutIf():
		return true
	case p.At(kwElse, kwElif):
		for block := p.open; block != nil; block = block.outer {
			if block.takesElse {
				return true
			}
		}
	}
	return false
}

// atReversedOd reports whether a `do` stands alone under the start of a loop, with no body after it.
func (p *parser) atReversedOd(opener *scan.Token, closer scan.Kind) bool {
	token, next := p.Token(), p.Peek(1)
	return closer == kwOd && p.At(kwDo) && token.First && token.Indent == opener.Indent && (next.Kind == scan.End || next.First && next.Indent <= token.Indent)
}

// isOutdented reports whether the indentation, where it is trusted, says that a block is over.
func (p *parser) isOutdented(block *openBlock) bool {
	token := p.Token()
	if !p.byIndentation[block.closer] || !token.First {
		return false
	}
	return token.Indent < block.opener.Indent || token.Indent == block.opener.Indent && !p.At(kwFi, kwOd, kwElse, kwElif)
}

// closeBlock reads a block's closer, or reports that it is wrong or missing.
func (p *parser) closeBlock(opener *scan.Token, closer scan.Kind) {
	switch token := p.Token(); {
	case p.isOutdented(&openBlock{opener: opener, closer: closer}) && !p.atReversedOd(opener, closer):
	case p.Accept(closer):
		if token.Text != string(closer) {
			p.respelt(token, closer)
		}
		return
	case p.At(kwFi, kwOd, kwEnd) && !p.closesOuterBlock(opener), p.atReversedOd(opener, closer):
		p.wrongCloser(parse.WithOpener(p.Unexpected(parse.Quoted(closer)), opener), closer)
		return
	}
	p.missing = append(p.missing, closer)
	p.Report(p.Unclosed(opener, closer))
}

// wrongCloser reads what stands for a closer, which after `end` may be any word.
func (p *parser) wrongCloser(failure *derive.Failure, closer scan.Kind) {
	first := p.Next()
	if p.notation == Ayed && first.Kind == kwEnd && !p.Token().First && p.At(scan.Name, kwDo) && len(p.line()) == 1 {
		p.Next()
	}
	p.reportMended(failure, p.Since(first), string(closer))
}

// closesOuterBlock reports whether the wrong closer at hand is meant for a block further out.
func (p *parser) closesOuterBlock(opener *scan.Token) bool {
	token := p.Token()
	for block := p.open; block != nil; block = block.outer {
		if block.closer == token.Kind {
			alignedWithInner := token.First && token.Indent == opener.Indent && block.opener.Indent != opener.Indent
			return !alignedWithInner
		}
	}
	return false
}

// skipStatement passes over the rest of a broken statement. If that opens a block, as a
// misspelt `while` does, the block goes with it.
func (p *parser) skipStatement(start int) {
	if p.Position == start {
		p.Next()
	}
	for !p.atRecoveryPoint() {
		if token := p.Next(); token.Kind == kwDo || token.Kind == kwThen {
			p.skipBlock(token)
			return
		}
	}
}

func (p *parser) atRecoveryPoint() bool {
	return p.At(kwFi, kwOd, kwElse, kwElif, kwEnd, endFun, endProc, semicolon) || p.atNextDeclaration() ||
		p.Token().First && (p.atStatementStart() || p.At(scan.Invalid))
}

func (p *parser) skipBlock(opener *scan.Token) {
	slips := p.Slips
	defer func(was bool) { p.DropsSlips = was }(p.DropsSlips)
	p.DropsSlips = true
	if opener.Kind == kwThen {
		p.branches(openBlock{opener: opener, closer: kwFi, fisOwed: p.fisOwed() + 1})
		p.Accept(kwFi)
	} else {
		p.within(openBlock{opener: opener, closer: kwOd})
		p.Accept(kwOd)
	}
	p.Slips = slips
}
