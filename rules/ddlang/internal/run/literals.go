package run

// This file reads a call and the values in it. They have a notation of their own, since the language has
// no literal for an array, a tuple or a set.

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

type literalForm uint8

const (
	atom       literalForm = iota
	blank                  // _
	sequence               // [a, b] or {a, b}
	record                 // (a, b) or (x: a, y: b)
	reference              // &a
	applied                // f(a, b)
	calculated             // a call that has been made
)

type literal struct {
	form       literalForm
	span       source.Span
	term       *derive.Term // of an atom, or the name of what is applied
	isNegative bool
	items      []*literal
	fields     []string // of a record, "" where none is written
	value      value    // of what is calculated
}

func (l *literal) quoted() derive.Verbatim {
	if text := l.span.Text(); len(text) > longestShown {
		return derive.Verbatim(strings.ToValidUTF8(text[:longestShown], "") + "…")
	}
	return derive.Verbatim(l.span.Text())
}

var literalLexicon = scan.Lexicon{
	Keyword:  scan.Keywords(nil),
	Symbols:  scan.Spellings(nil, "(", ")", "[", "]", "{", "}", ",", ":", "-", "&", "∞"),
	Primes:   true,
	Exponent: scan.Exponent{Letters: "eE", Signs: "-+"},
}

type literalParser struct{ parse.Parser }

func parseLiteral(text string) (written *literal, err error) {
	p := &literalParser{parse.New(&literalLexicon, literalLexicon.Scan(source.New("<call>", text)))}
	failure := p.Attempt(func() {
		if written = p.literal(); !p.At(scan.End) {
			p.Abandon(p.Unexpected(derive.Say("nothing more", "nada más")))
		}
	})
	if failure != nil {
		return nil, derive.Say("column {0}: {1}", "columna {0}: {1}", derive.Number(failure.Found.Span.Position().Column), failure.Message)
	}
	return written, nil
}

func (p *literalParser) literal() *literal {
	defer p.AscendTo(p.Descend())
	first, l := p.Token(), &literal{}
	switch {
	case p.Accept("["):
		p.items(l, sequence, "]")
	case p.Accept("{"):
		p.items(l, sequence, "}")
	case p.Accept("("):
		p.items(l, record, ")")
	case p.Accept("&"):
		l.form, l.items = reference, []*literal{p.literal()}
	case p.AtWord("_"):
		l.form = blank
		p.Next()
	case p.At(scan.Name) && p.Peek(1).Kind == "(":
		l.term = p.Atom(syntax.Name)
		p.Next()
		p.items(l, applied, ")")
	default:
		l.isNegative = p.Accept("-")
		l.term = p.atom()
	}
	l.span = p.Since(first)
	return l
}

// items reads up to a closer.
func (p *literalParser) items(l *literal, form literalForm, closer scan.Kind) {
	l.form = form
	for more := !p.At(closer); more; more = p.Accept(",") {
		field := ""
		if form == record && p.At(scan.Name) && p.Peek(1).Kind == ":" {
			field = p.Next().Text
			p.Next()
		}
		l.items, l.fields = append(l.items, p.literal()), append(l.fields, field)
	}
	if !p.Accept(closer) {
		p.Abandon(p.Expected(derive.Say("`,` or {0}", "`,` o {0}", parse.Quoted(closer))))
	}
}

func (p *literalParser) atom() *derive.Term {
	forms := map[scan.Kind]*derive.Form{scan.Integer: syntax.IntLiteral, scan.Real: syntax.RealLiteral, scan.Character: syntax.CharLiteral, scan.String: syntax.StringLiteral, scan.Name: syntax.Name}
	switch word := strings.ToLower(p.Token().Text); {
	case word == "∞" || word == "inf":
		return p.Node(p.Next(), syntax.Infinity)
	case word == "null":
		return p.Node(p.Next(), syntax.Null)
	case word == "true" || word == "false":
		return syntax.BoolLiteral.AtomAt(p.Next().Span, word)
	case forms[p.Token().Kind] == nil:
		p.Abandon(p.Expected(derive.Say("a value", "un valor")))
	}
	return p.Atom(forms[p.Token().Kind])
}
