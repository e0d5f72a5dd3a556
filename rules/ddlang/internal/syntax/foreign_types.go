package syntax

// This file reads types and declarations as other languages write them. Each is an error, but is read as what it means.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// atTypeBeforeName reports whether a variable is being declared as C does it.
func (p *parser) atTypeBeforeName() bool {
	word, name, after := p.Token(), p.Peek(1), p.Peek(2)
	isType := p.At(scan.Name) && (p.basicType(word.Text) != nil || p.typeNames[word.Text])
	return p.notation == Ayed && isType && name.Kind == scan.Name && !name.First &&
		(after.First || slices.Contains([]scan.Kind{equals, becomes, comma, semicolon, closeParen, scan.End}, after.Kind))
}

// typeBeforeNames reads such a declaration up to its value, if it has one. The lead is what the course writes before the names.
func (p *parser) typeBeforeNames(lead string) (names []*derive.Term, typ *derive.Term) {
	first := p.Token()
	typ, names = p.namedType(), []*derive.Term{p.name()}
	for lead != "" && p.Accept(comma) {
		names = append(names, p.name())
	}
	written := lead + strings.Join(texts(names), ", ") + ": " + first.Text
	failure := parse.Error(p.Since(first), derive.Say("the type goes after the name: `{0}`", "el tipo va después del nombre: `{0}`", derive.Verbatim(written)))
	p.reportMended(failure, p.Since(first), written)
	return names, typ
}

// foreignType reads `*T`, `T[n]`, `List<T>` or `List[T]`. At any other type it reads nothing, and returns nil.
func (p *parser) foreignType() (typ *derive.Term) {
	first, next, errors := p.Token(), p.Peek(1), len(p.Slips)
	hasBrackets := p.At(scan.Name) && !next.Spaced && (next.Kind == less || next.Kind == openBracket)
	switch {
	case p.notation != Ayed:
		return nil
	case p.Accept(star):
		typ = p.Node(first, Pointer, p.typeExpression())
	case hasBrackets && next.Kind == openBracket && p.basicType(first.Text) != nil:
		element := p.namedType()
		typ = p.Node(first, Array, Commas.New(p.dimensions()...), element)
	case hasBrackets:
		name, opener := p.typeName(), p.Next()
		arguments := p.List(p.typeExpression)
		p.CloseBracket(opener, map[scan.Kind]scan.Kind{less: greater, openBracket: closeBracket}[opener.Kind])
		typ = p.Node(first, Named, name, TypeArgs.New(arguments...))
	default:
		return nil
	}
	written := strings.ReplaceAll(typ.String(), "pointer ", "pointer to ")
	p.Slips = p.Slips[:errors] // one error covers the types inside it too
	p.reportMended(parse.Error(typ.Span(), derive.Say("this type is written `{0}`", "este tipo se escribe `{0}`", derive.Verbatim(written))), typ.Span(), written)
	return typ
}

// refuseForeignDefinition abandons the declaration of a type at `A | B`, `{A, B}` or `(a: T, b: T)`.
func (p *parser) refuseForeignDefinition() {
	at, form := p.Token().Span, derive.Verbatim("")
	switch braces := p.bracesBefore(); {
	case p.notation != Ayed:
	case !braces.IsZero() && p.Token().First && !p.At(kwArray, kwPointer):
		at, form = braces, "enumerate … end enumerate"
	case p.At(scan.Name) && !p.Peek(1).First && (p.Peek(1).Kind == either || p.Peek(1).Kind == comma && !p.isInContext):
		form = "enumerate … end enumerate"
	case p.At(openParen) && p.Peek(2).Kind == colon:
		form = "tuple … end tuple"
	}
	if form != "" {
		p.Abandon(lacking(at, derive.Say("such notation for a type", "esa notación para un tipo"), derive.Say("write `{0}`.", "se escribe `{0}`.", form)))
	}
}
