package syntax

// This file reads types and their declarations.

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/scan"
)

func (p *parser) typeDeclaration() (declaration *derive.Term) {
	start := p.position
	if failure := p.attempt(func() { declaration = p.typeDefinition() }); failure != nil {
		declaration = p.brokenDeclaration(start, failure)
	}
	p.typeParams = nil
	return declaration
}

// typedecl = "type" name [ typeparams ] "=" ( enumerate | tuple | type )
//
//	| "enum" name "=" names
//	| "syn" name [ typeparams ] "=" type
//	| "tuple" name [ typeparams ] "=" field { "," field }
func (p *parser) typeDefinition() *derive.Term {
	first := p.next()
	name := p.name()
	if form := basicTypes[name.Text()]; form != nil && name.Text() != "float" {
		p.abandon(syntaxError(name.Span(), derive.Say("`{0}` is a basic type, and cannot be declared again",
			"`{0}` es un tipo básico y no se puede volver a declarar", name)))
	}
	p.typeNames[name.Text()] = true
	parameters := p.typeParameters()
	p.typeParams = parameters.Args()
	if first.Kind == kwType && p.at(becomes, colon) {
		p.respelt(p.next(), equals)
	} else {
		p.expect(equals)
	}
	switch {
	case first.Kind == kwEnum, first.Kind == kwType && p.atWord("enumerate"):
		if len(parameters.Args()) > 0 {
			p.abandon(syntaxError(parameters.Span(), derive.Say("an enumeration has no type parameters",
				"un tipo enumerado no tiene parámetros de tipo")))
		}
		constants := p.members(first, endEnumerate, func() []*derive.Term { return []*derive.Term{p.name()} })
		return p.node(first, Enum, name, constants)
	case first.Kind == kwTuple, first.Kind == kwType && p.at(kwTuple):
		fields := p.members(first, endTuple, func() []*derive.Term { return p.typedNames(FieldDecl) })
		return p.node(first, Tuple, name, parameters, fields)
	}
	definition := p.typeExpression()
	return p.node(first, Synonym, name, parameters, definition)
}

// members reads constants or fields. After "type" they stand between an opener and a closer,
// and need no separators.
func (p *parser) members(first scan.Token, closer scan.Kind, group func() []*derive.Term) *derive.Term {
	if first.Kind != kwType {
		members := group()
		for p.accept(comma) {
			members = append(members, group()...)
		}
		return Commas.New(members...)
	}
	opener := p.next()
	members := group()
	for p.accept(comma, semicolon); p.at(scan.Name) && !p.atModule(); p.accept(comma, semicolon) {
		members = append(members, group()...)
	}
	switch {
	case p.accept(closer):
	case p.atNextDeclaration():
		p.report(p.unclosed(opener, closer))
	default:
		p.abandon(p.unexpected(quoted(closer)))
	}
	return Commas.New(members...)
}

// typedNames reads names ":" type, and gives each name a term of its own.
func (p *parser) typedNames(form *derive.Form, more ...*derive.Term) []*derive.Term {
	names := p.list(p.name)
	p.expect(colon)
	typ := p.typeExpression()
	for i, name := range names {
		names[i] = form.New(append([]*derive.Term{name, typ}, more...)...).At(name.Span().To(p.peek(-1).Span))
	}
	return names
}

// typeparams = "of" ( names | "(" names ")" )
func (p *parser) typeParameters() *derive.Term {
	first := p.token()
	if !p.accept(kwOf) {
		return TypeArgs.New()
	}
	opener, parenthesised := p.token(), p.accept(openParen)
	parameters := p.list(func() *derive.Term {
		name := p.name()
		return TypeVar.Atom(name.Text()).At(name.Span())
	})
	if parenthesised {
		p.closeBracket(opener, closeParen)
	}
	return p.node(first, TypeArgs, parameters...)
}

// type = "array" dims { dims } "of" type | "pointer" [ "to" | "of" ] type
//
//	| name [ "of" typeargs ] | "(" type ")"
func (p *parser) typeExpression() *derive.Term {
	defer p.ascendTo(p.descend())
	first := p.token()
	switch {
	case p.accept(kwArray):
		ranges := p.dimensions()
		for p.at(openBracket) {
			ranges = append(ranges, p.dimensions()...)
		}
		p.expect(kwOf)
		return p.node(first, Array, Commas.New(ranges...), p.typeExpression())
	case p.accept(kwPointer):
		p.accept(kwTo, kwOf)
		return p.node(first, Pointer, p.typeExpression())
	case p.accept(openParen):
		inner := p.typeExpression()
		p.closeBracket(first, closeParen)
		return inner
	case !p.at(scan.Name), first.First && p.peek(1).Kind == becomes:
		p.abandon(p.expected(derive.Say("a type", "un tipo")))
	}
	return p.namedType()
}

var (
	basicTypes       = map[string]*derive.Form{"int": Int, "real": Real, "float": Real, "bool": Bool, "char": Char}
	typeVariableName = regexp.MustCompile(`^\p{Lu}[0-9']*$`)
)

// TakesNoArguments reports whether an undeclared name is that of a basic type or a type variable.
func TakesNoArguments(name string) bool {
	return basicTypes[strings.ToLower(name)] != nil || typeVariableName.MatchString(name)
}

// namedType takes any name that is not plainly a variable for a type, so that a typo is an
// unknown type instead of silently polymorphic.
func (p *parser) namedType() *derive.Term {
	first := p.token()
	name := p.atom(Name)
	if p.accept(kwOf) {
		return p.node(first, Named, name, TypeArgs.New(p.typeArguments()...))
	}
	isParameter := slices.ContainsFunc(p.typeParams, func(a *derive.Term) bool { return a.Text() == first.Text })
	switch basic := basicTypes[strings.ToLower(first.Text)]; {
	case p.typeNames[first.Text]:
	case basic != nil:
		return p.node(first, basic)
	case isParameter || typeVariableName.MatchString(first.Text):
		return TypeVar.Atom(first.Text).At(first.Span)
	}
	return p.node(first, Named, name, TypeArgs.New())
}

// typeargs = type | "(" type "," type { "," type } ")"
func (p *parser) typeArguments() []*derive.Term {
	opener := p.token()
	if !p.accept(openParen) {
		return []*derive.Term{p.typeExpression()}
	}
	arguments := p.list(p.typeExpression)
	p.closeBracket(opener, closeParen)
	return arguments
}

// dims = "[" range { "," range } "]"
func (p *parser) dimensions() []*derive.Term {
	opener := p.expect(openBracket)
	ranges := p.list(p.indexRange)
	p.closeBracket(opener, closeBracket)
	return ranges
}

// range = expr ".." expr | expr
func (p *parser) indexRange() *derive.Term {
	first := p.token()
	lower := p.bound()
	if p.at(comma, closeBracket) {
		p.foreign(lower.Span(), derive.Say("the dd rules need both bounds of a range, as in `1..{0}`",
			"las reglas dd piden los dos límites de un rango, como en `1..{0}`", lower))
		return p.node(first, Range, IntLiteral.Atom("1").At(first.Span.Before()), lower)
	}
	p.expect(dots)
	return p.node(first, Range, lower, p.bound())
}

// bound writes an integer in one way only, since ranges are compared as terms.
func (p *parser) bound() *derive.Term {
	bound := p.expression()
	digits := bound
	if bound.Is(Negate) {
		digits = bound.Arg(0)
	}
	if !digits.Is(IntLiteral) {
		return bound
	}
	value, _ := new(big.Int).SetString(digits.Text(), 10)
	if bound.Is(Negate) {
		value.Neg(value)
	}
	return IntLiteral.Atom(value.String()).At(bound.Span())
}
