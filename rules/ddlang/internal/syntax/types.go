package syntax

// This file reads types and their declarations.

import (
	"math/big"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

func (p *parser) typeDeclaration() (declaration *derive.Term) {
	start := p.Position
	if failure := p.mending(func() { declaration = p.wholeTypeDefinition() }); failure != nil {
		declaration = p.brokenDeclaration(start, failure)
	}
	p.typeParams = nil
	return declaration
}

// wholeTypeDefinition refuses more text on its last line, which would otherwise be passed over as prose.
func (p *parser) wholeTypeDefinition() *derive.Term {
	if !p.At(kwType, kwEnum, kwSyn, kwTuple) {
		p.Abandon(p.Unexpected(parse.Quoted(kwType)))
	}
	declaration := p.typeDefinition()
	isOver := p.Token().First || p.At(semicolon, kwVar) || p.atNextDeclaration() || p.atTypeDeclaration() || p.isAfter(endTuple, endEnumerate) || p.atCode()
	if p.notation == Ayed && !isOver {
		p.Abandon(p.Unexpected(derive.Say("the end of the declaration", "el final de la declaración")))
	}
	return declaration
}

// typedecl = "type" name [ typeparams ] "=" ( enumerate | tuple | type )
//
//	| "enum" name "=" names
//	| "syn" name [ typeparams ] "=" type
//	| "tuple" name [ typeparams ] "=" field { "," field }
func (p *parser) typeDefinition() *derive.Term {
	first := p.Next()
	name := p.typeName()
	if word := name.Text(); p.basicType(word) != nil && word == strings.ToLower(word) && word != "float" {
		p.Abandon(parse.Error(name.Span(), derive.Say("`{0}` is a basic type, and cannot be declared again",
			"`{0}` es un tipo básico y no se puede volver a declarar", name)))
	}
	p.typeNames[name.Text()] = true
	parameters := p.typeParameters()
	p.typeParams = parameters.Args()
	if first.Kind == kwType && p.At(becomes, colon) {
		p.respelt(p.Next(), equals)
	} else {
		p.Expect(equals)
	}
	switch {
	case first.Kind == kwEnum, first.Kind == kwType && p.atAnyCase("enumerate"):
		if len(parameters.Args()) > 0 {
			p.Abandon(parse.Error(parameters.Span(), derive.Say("an enumeration has no type parameters",
				"un tipo enumerado no tiene parámetros de tipo")))
		}
		constants := p.members(first, endEnumerate, func() []*derive.Term { return []*derive.Term{p.name()} })
		return p.Node(first, Enum, name, constants)
	case first.Kind == kwTuple, first.Kind == kwType && (p.At(kwTuple) || p.atAnyCase("tuple", "tupla", "record") && p.Peek(2).Kind == colon):
		fields := p.members(first, endTuple, func() []*derive.Term {
			if p.notation == Ayed {
				p.harmless(kwVar)
			}
			return p.typedNames(FieldDecl)
		})
		return p.Node(first, Tuple, name, parameters, fields)
	}
	p.refuseForeignDefinition()
	definition := p.typeExpression()
	return p.Node(first, Synonym, name, parameters, definition)
}

// members reads constants or fields. After "type" they stand between an opener and a closer,
// and need no separators.
func (p *parser) members(first *scan.Token, closer scan.Kind, group func() []*derive.Term) *derive.Term {
	if first.Kind != kwType {
		members := group()
		for !p.atNextEntry(first.Kind) && p.Accept(comma) {
			members = append(members, group()...)
		}
		return Commas.New(members...)
	}
	opener := p.Next()
	if usual := strings.TrimPrefix(string(closer), "end "); opener.Text != usual {
		p.respelt(opener, scan.Kind(usual))
	}
	members := group()
	for p.Accept(comma, semicolon); p.atMember(closer); p.Accept(comma, semicolon) {
		members = append(members, group()...)
	}
	switch {
	case p.Accept(closer):
	case p.atNextDeclaration(), p.atTextAfterMembers(closer):
		p.Report(p.Unclosed(opener, closer))
	case p.atDots():
		p.Abandon(p.stray())
	default:
		p.Abandon(p.Unexpected(parse.Quoted(closer)))
	}
	return Commas.New(members...)
}

func (p *parser) atMember(closer scan.Kind) bool {
	return p.At(scan.Name) && !p.atModule() && !p.atTextAfterMembers(closer) || p.At(kwVar) && p.notation == Ayed && p.isClosedBy(endTuple)
}

// typedNames reads names ":" type, and gives each name a term of its own.
func (p *parser) typedNames(form *derive.Form, more ...*derive.Term) []*derive.Term {
	var names []*derive.Term
	var typ *derive.Term
	if p.atTypeBeforeName() {
		names, typ = p.typeBeforeNames("")
	} else {
		names = p.List(p.name)
		p.colonBeforeType()
		typ = p.typeExpression()
	}
	for i, name := range names {
		names[i] = form.New(append([]*derive.Term{name, typ}, more...)...).At(name.Span().To(p.Peek(-1).Span))
	}
	return names
}

// colonBeforeType reads one. If it alone is missing, reading goes on.
func (p *parser) colonBeforeType() {
	if !p.Token().First && (p.At(kwArray, kwPointer) || p.At(scan.Name) && p.basicType(p.Token().Text) != nil) {
		p.reportMissing(colon)
	} else {
		p.Expect(colon)
	}
}

// typeparams = "of" ( names | "(" names ")" )
func (p *parser) typeParameters() *derive.Term {
	first := p.Token()
	if !p.Accept(kwOf) {
		return TypeArgs.New()
	}
	opener, parenthesised := p.Token(), p.Accept(openParen)
	parameters := p.List(func() *derive.Term {
		name := p.name()
		return TypeVar.Atom(name.Text()).At(name.Span())
	})
	if parenthesised {
		p.CloseBracket(opener, closeParen)
	}
	return p.Node(first, TypeArgs, parameters...)
}

// type = "array" dims { dims } "of" type | "pointer" [ "to" | "of" ] type
//
//	| name [ "of" typeargs ] | "(" type ")"
func (p *parser) typeExpression() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	if typ := p.foreignType(); typ != nil {
		return typ
	}
	switch {
	case p.At(kwArray) && p.Peek(1).Kind == kwOf:
		failure := parse.Error(first.Span, derive.Say("an array needs its range", "a un arreglo le falta su rango"))
		failure.Hint = derive.Say("write `array[1..n] of …`.", "se escribe `array[1..n] of …`.")
		p.Abandon(failure)
	case p.Accept(kwArray):
		ranges := p.dimensions()
		for p.At(openBracket) {
			ranges = append(ranges, p.dimensions()...)
		}
		p.Expect(kwOf)
		return p.Node(first, Array, Commas.New(ranges...), p.typeExpression())
	case p.Accept(kwPointer):
		p.Accept(kwTo, kwOf)
		return p.Node(first, Pointer, p.typeExpression())
	case p.At(scan.String):
		p.Abandon(parse.Error(first.Span, derive.Say("this is a type told in words, not code", "este es un tipo contado con palabras, no código")))
	case p.notation == Ayed && p.At(kwTuple) && !first.First:
		p.Abandon(lacking(first.Span, derive.Say("tuples with no name", "tuplas sin nombre"),
			derive.Say("declare it first, as `type Name = tuple … end tuple`.", "hay que declararla antes, como `type Nombre = tuple … end tuple`.")))
	case p.Accept(openParen):
		inner := p.typeExpression()
		p.CloseBracket(first, closeParen)
		return inner
	case !p.At(scan.Name), first.First && p.Peek(1).Kind == becomes:
		p.Abandon(p.Expected(derive.Say("a type", "un tipo")))
	}
	return p.namedType()
}

var basicTypes = map[string]*derive.Form{"int": Int, "real": Real, "float": Real, "bool": Bool, "char": Char}

// TakesNoArguments reports whether an undeclared name is that of a basic type or a type variable.
func TakesNoArguments(name string) bool {
	return basicTypes[strings.ToLower(name)] != nil || isTypeVariableName(name)
}

// namedType takes any name that is not plainly a variable for a type, so that a typo is an
// unknown type instead of silently polymorphic.
func (p *parser) namedType() *derive.Term {
	first := p.Token()
	name := p.typeName()
	if p.Accept(kwOf) {
		return p.Node(first, Named, name, TypeArgs.New(p.typeArguments()...))
	}
	isParameter := slices.ContainsFunc(slices.Concat(p.typeParams, p.moduleParams), func(a *derive.Term) bool { return a.Text() == first.Text })
	switch basic := p.basicType(first.Text); {
	case p.typeNames[first.Text], !isParameter && basic == nil && p.isOuterType != nil && p.isOuterType(first.Text):
	case basic != nil:
		return p.Node(first, basic)
	case isParameter || isTypeVariableName(first.Text):
		return TypeVar.Atom(first.Text).At(first.Span)
	}
	return p.Node(first, Named, name, TypeArgs.New())
}

// typeargs = type | "(" type "," type { "," type } ")"
func (p *parser) typeArguments() []*derive.Term {
	opener := p.Token()
	if !p.Accept(openParen) {
		return []*derive.Term{p.typeExpression()}
	}
	arguments := p.List(p.typeExpression)
	p.CloseBracket(opener, closeParen)
	return arguments
}

// dims = "[" range { "," range } "]"
func (p *parser) dimensions() []*derive.Term {
	if p.notation == Ayed && !p.At(openBracket) && !p.At(kwOf) && p.lineHas(dots) {
		return p.unbracketedDimensions()
	}
	opener := p.Expect(openBracket)
	ranges := p.List(p.indexRange)
	p.CloseBracket(opener, closeBracket)
	return ranges
}

// unbracketedDimensions reads ranges that have parentheses around them, or nothing.
func (p *parser) unbracketedDimensions() []*derive.Term {
	first, failure := p.Token(), p.Expected(parse.Quoted(openBracket))
	hasParentheses := p.Accept(openParen)
	start := p.Position
	ranges := p.List(p.indexRange)
	written := spelling(p.Tokens[start:p.Position])
	if hasParentheses {
		p.CloseBracket(first, closeParen)
	}
	p.reportMended(failure, p.Since(first), "["+written+"]")
	return ranges
}

// range = expr ".." expr | expr
func (p *parser) indexRange() *derive.Term {
	p.skipIndexType()
	first := p.Token()
	lower := p.bound()
	if p.At(comma, closeBracket) {
		p.foreign(lower.Span(), derive.Say("the dd rules need both bounds of a range, as in `1..{0}`",
			"las reglas dd piden los dos límites de un rango, como en `1..{0}`", lower))
		return p.Node(first, Range, IntLiteral.Atom("1").At(first.Span.Before()), lower)
	}
	p.Expect(dots)
	return p.Node(first, Range, lower, p.bound())
}

// bound writes an integer in one way only, since ranges are compared as terms.
func (p *parser) bound() *derive.Term {
	bound := p.expression()
	digits := bound
	if bound.Is(Negate) {
		digits = bound.Arg(0)
	}
	if !digits.Is(IntLiteral) || p.notation == Ayed { // the course compares constants by their values
		return bound
	}
	value, _ := new(big.Int).SetString(digits.Text(), 10)
	if bound.Is(Negate) {
		value.Neg(value)
	}
	return IntLiteral.Atom(value.String()).At(bound.Span())
}

// isTypeVariableName reports whether a name is one capital, with any digits and primes after it.
func isTypeVariableName(name string) bool {
	first, length := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first) && strings.Trim(name[length:], "0123456789'") == ""
}
