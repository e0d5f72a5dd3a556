package syntax

// This file words syntax errors, and gets the parser past them.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// abandoned unwinds the parser to the nearest attempt.
type abandoned struct{ failure *derive.Failure }

func (p *parser) abandon(failure *derive.Failure) { panic(abandoned{failure}) }

// attempt runs read, and returns the error on which it was abandoned, if any.
func (p *parser) attempt(read func()) (failure *derive.Failure) {
	before := p.state
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case abandoned:
			failure = reason.failure
			p.depth, p.open, p.inGuard = before.depth, before.open, before.inGuard
		default:
			panic(reason)
		}
	}()
	read()
	return nil
}

// lookAhead reports whether read would succeed, and reads nothing.
func (p *parser) lookAhead(read func() bool) bool {
	before, succeeds := p.state, false
	p.attempt(func() { succeeds = read() })
	p.state = before
	return succeeds
}

// report notes an error after which the parser can go on as if nothing were wrong.
func (p *parser) report(failure *derive.Failure) { p.slips = append(p.slips, Slip{Failure: failure}) }

// gap notes an error that cost the tokens from start on, and returns their stand-in.
func (p *parser) gap(start int, failure *derive.Failure, args ...*derive.Term) *derive.Term {
	span := p.peek(-1).Span.After()
	if start < p.position {
		span = p.since(p.tokens[start])
	}
	gap := Gap.New(args...).At(span)
	p.slips = append(p.slips, Slip{Failure: failure, Gap: gap, Names: p.namesSince(start)})
	return gap
}

func (p *parser) namesSince(start int) []string {
	var names []string
	for _, token := range p.tokens[start:p.position] {
		if token.Kind == scan.Name {
			names = append(names, token.Text)
		}
	}
	return names
}

func syntaxError(at source.Span, message derive.Message) *derive.Failure {
	return &derive.Failure{Kind: derive.SyntaxError, Message: message, Found: derive.Mark{Span: at}}
}

func quoted(kind scan.Kind) derive.Message { return scan.Token{Text: string(kind)}.Describe() }

// expected points at the current token or, if a line has ended, at where that one stops short.
func (p *parser) expected(what derive.Message) *derive.Failure {
	if (p.token().First || p.at(scan.End)) && p.position > 0 && !p.at(scan.Invalid) {
		return syntaxError(p.peek(-1).Span.After(),
			derive.Say("expected {0} after {1}", "se esperaba {0} después de {1}", what, p.peek(-1).Describe()))
	}
	return p.unexpected(what)
}

// unexpected points at the current token.
func (p *parser) unexpected(instead derive.Message) *derive.Failure {
	token := p.token()
	if token.Kind == scan.Invalid {
		return syntaxError(token.Span, lexicon.Fault(token))
	}
	return syntaxError(token.Span,
		derive.Say("expected {0}, but found {1}", "se esperaba {0}, pero aparece {1}", instead, token.Describe()))
}

// unclosed points at an opener, and at where its closer should be.
func (p *parser) unclosed(opener scan.Token, closer scan.Kind) *derive.Failure {
	failure := syntaxError(opener.Span, derive.Say("{0} on line {1} has no {2}", "a {0} de la línea {1} le falta {2}",
		opener.Describe(), derive.Number(opener.Span.Line()), quoted(closer)))
	failure.Found.Note = derive.Say("opened here", "se abre aquí")
	failure.Needed = derive.Mark{
		Span: p.peek(-1).Span.After(),
		Note: derive.Say("expected {0} here, before {1}", "se esperaba {0} aquí, antes de {1}", quoted(closer), p.token().Describe()),
	}
	return failure
}

// closeBracket reads the bracket that matches opener. If one comes later on the line, the
// fault lies in what stands before it.
func (p *parser) closeBracket(opener scan.Token, closer scan.Kind) {
	if p.accept(closer) {
		return
	}
	if p.laterOnLine(closer) {
		p.abandon(withOpener(p.expected(quoted(closer)), opener))
	}
	p.abandon(p.unclosed(opener, closer))
}

func withOpener(failure *derive.Failure, opener scan.Token) *derive.Failure {
	failure.Needed = derive.Mark{Span: opener.Span, Note: derive.Say("to close this", "para cerrar esto")}
	return failure
}

// afterStraySeparator reports a separator that nothing follows.
func (p *parser) afterStraySeparator() bool {
	stray := p.at(closeParen, closeBracket, colon)
	if stray {
		p.report(syntaxError(p.peek(-1).Span, derive.Say("nothing follows this {0}; remove it",
			"no sigue nada después de {0}; hay que quitar ese signo", p.peek(-1).Describe())))
	}
	return stray
}

// foreign notes a form that only the course's language has.
func (p *parser) foreign(at source.Span, message derive.Message, names ...string) {
	p.slips = append(p.slips, Slip{Names: names, Failure: &derive.Failure{
		Kind: derive.ForeignNotation, Message: message, Found: derive.Mark{Span: at}, Hint: TryAyed,
	}})
}

// respelt notes a token that the published language spells otherwise.
func (p *parser) respelt(token scan.Token, published scan.Kind) {
	p.foreign(token.Span, derive.Say("the dd rules write {0} here, not {1}", "las reglas dd escriben {0} aquí, no {1}",
		quoted(published), token.Describe()))
}

// TryAyed is the hint for what the course allows and the published rules do not.
var TryAyed = derive.Say("the language as the course teaches it allows this: try `--lang ayed`",
	"el lenguaje tal como se enseña en la materia lo permite: prueba con `--lang ayed`")
