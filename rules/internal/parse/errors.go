package parse

// This file words syntax errors, and gets the parser past them.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// Gap stands for a phrase that a syntax error made unreadable. Its arguments are whatever
// the checker can still use, such as the name being declared.
var Gap = derive.NewForm("⟨?⟩")

// A Slip is something amiss with the text: a syntax error, a foreign notation or a warning.
type Slip struct {
	Failure *derive.Failure
	Gap     *derive.Term // what stands in for the text that was skipped, if any was
	Names   []string     // names of which the slip may hide a declaration or a use
}

// Abandon unwinds the parser to the nearest [Parser.Attempt].
func (p *Parser) Abandon(failure *derive.Failure) {
	p.abandoning = failure
	panic("parse: abandoned outside an attempt")
}

// Attempt runs read, and returns the error on which it was abandoned, if any.
func (p *Parser) Attempt(read func()) (failure *derive.Failure) {
	depth := p.depth
	defer func() {
		// Recovering only what is ours keeps a limit from being raised anew at each level.
		if p.abandoning != nil {
			_ = recover()
			failure, p.abandoning, p.depth = p.abandoning, nil, depth
		}
	}()
	read()
	return nil
}

// LookAhead reports whether read would succeed, and reads nothing.
func (p *Parser) LookAhead(read func() bool) bool {
	before, succeeds := *p, false
	p.Attempt(func() { succeeds = read() })
	*p = before
	return succeeds
}

// Recovering returns what read does or, if that is abandoned, a gap. Then skip passes over
// the rest of the phrase, given the position where it started.
func (p *Parser) Recovering(read func() *derive.Term, skip func(start int)) (phrase *derive.Term) {
	// Each level may go over all the text within it, so the deepest leave recovery to the others.
	const mostLevels = 200
	if p.recoveries == mostLevels {
		return read()
	}
	start, slips := p.Position, p.Slips
	p.recoveries++
	failure := p.Attempt(func() { phrase = read() })
	if p.recoveries--; failure != nil {
		skip(start)
		p.Slips = slips
		return p.Gap(start, failure)
	}
	return phrase
}

// Report notes an error after which the parser can go on as if nothing were wrong.
func (p *Parser) Report(failure *derive.Failure) { p.Slips = append(p.Slips, Slip{Failure: failure}) }

// Gap notes an error that cost the tokens from start on, and returns their stand-in.
func (p *Parser) Gap(start int, failure *derive.Failure, args ...*derive.Term) *derive.Term {
	span := p.Peek(-1).Span.After()
	if start < p.Position {
		span = p.Since(&p.Tokens[start])
	}
	gap := Gap.NewAt(span, args...)
	slip := Slip{Failure: failure, Gap: gap}
	if !p.DropsSlips {
		slip.Names = p.NamesSince(start)
	}
	p.Slips = append(p.Slips, slip)
	return gap
}

// NamesSince returns the names among the tokens from start on that have been read.
func (p *Parser) NamesSince(start int) []string {
	var names []string
	for _, token := range p.Tokens[start:p.Position] {
		if token.Kind == scan.Name {
			names = append(names, token.Text)
		}
	}
	return names
}

// SyntaxErrors counts the slips that are syntax errors.
func SyntaxErrors(slips []Slip) int {
	isOther := func(slip Slip) bool { return slip.Failure.Kind != derive.SyntaxError }
	return len(slices.DeleteFunc(slices.Clone(slips), isOther))
}

// Error returns a syntax error.
func Error(at source.Span, message derive.Message) *derive.Failure {
	return &derive.Failure{Kind: derive.SyntaxError, Message: message, Found: derive.Mark{Span: at}}
}

// Empty returns the error for a file with no program in it.
func Empty(file *source.File) *derive.Failure {
	return Error(file.Span(0, 0), derive.Say("the file has no program in it", "el archivo no contiene ningún programa"))
}

// Quoted names a keyword or a symbol for a message.
func Quoted(kind scan.Kind) derive.Message { return scan.Token{Text: string(kind)}.Describe() }

// Expected points at the current token or, if a line has ended, at where that one stops short.
func (p *Parser) Expected(what derive.Message) *derive.Failure {
	if (p.Token().First || p.At(scan.End)) && p.Position > 0 && !p.At(scan.Invalid) {
		return Error(p.Peek(-1).Span.After(),
			derive.Say("expected {0} after {1}", "se esperaba {0} después de {1}", what, p.Peek(-1).Describe()))
	}
	return p.Unexpected(what)
}

// Unexpected points at the current token.
func (p *Parser) Unexpected(instead derive.Message) *derive.Failure {
	token := p.Token()
	if token.Kind == scan.Invalid {
		return Error(token.Span, p.lexicon.Fault(token))
	}
	return Error(token.Span,
		derive.Say("expected {0}, but found {1}", "se esperaba {0}, pero aparece {1}", instead, token.Describe()))
}

// Unclosed points at an opener, and at where its closer should be.
func (p *Parser) Unclosed(opener *scan.Token, closer scan.Kind) *derive.Failure {
	failure := Error(opener.Span, derive.Say("{0} on line {1} has no {2}", "a {0} de la línea {1} le falta {2}",
		opener.Describe(), derive.Number(opener.Span.Line()), Quoted(closer)))
	failure.Found.Note = derive.Say("opened here", "se abre aquí")
	failure.Needed = derive.Mark{
		Span: p.Peek(-1).Span.After(),
		Note: derive.Say("expected {0} here, before {1}", "se esperaba {0} aquí, antes de {1}", Quoted(closer), p.Token().Describe()),
	}
	return failure
}

// CloseBracket reads the bracket that matches opener. If one comes later on the line, the
// fault lies in what stands before it.
func (p *Parser) CloseBracket(opener *scan.Token, closer scan.Kind) {
	if p.Accept(closer) {
		return
	}
	if p.LaterOnLine(closer) {
		p.Abandon(WithOpener(p.Expected(Quoted(closer)), opener))
	}
	p.Abandon(p.Unclosed(opener, closer))
}

// WithOpener adds to an error the token that a missing closer belongs to.
func WithOpener(failure *derive.Failure, opener *scan.Token) *derive.Failure {
	failure.Needed = derive.Mark{Span: opener.Span, Note: derive.Say("to close this", "para cerrar esto")}
	return failure
}

// AfterStraySeparator reports the separator just read if nothing follows it.
func (p *Parser) AfterStraySeparator() bool {
	stray := p.At(")", "]", ":")
	if stray {
		p.Report(Error(p.Peek(-1).Span, derive.Say("nothing follows this {0}; remove it",
			"no sigue nada después de {0}; hay que quitar ese signo", p.Peek(-1).Describe())))
	}
	return stray
}
