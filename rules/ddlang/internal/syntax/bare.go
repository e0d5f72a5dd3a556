package syntax

// This file reads a bare phrase, and its context.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/scan"
)

// A Context is what the entries of one declare.
type Context struct {
	Declarations []Declaration // of types, and the headers of methods
	// Variables has a [VarDecl], [Argument], [Parameter], [Result] or [Bound] for each one name.
	Variables []*derive.Term
	TypeVars  []*derive.Term
}

// Bound is the entry of a context for a variable that the bounds of arrays may name.
var Bound = derive.NewForm("bound {0} : {1}") // name, type

// ParsePhrase reads an expression or a [Block], recovering from syntax errors. A call by itself is
// a statement if it names a procedure.
func ParsePhrase(file *source.File, notation Notation, isType, isProcedure func(name string) bool) Declaration {
	p := newParser(Tokenize(file))
	p.prepare(notation, isType)
	var phrase *derive.Term
	switch {
	case !p.At(scan.End) && p.atNextDeclaration():
		phrase = bare.Refuse(&p.Parser, bare.Declaration(&p.Parser))
	case p.atCall() && isProcedure(p.Token().Text), bare.Has(&p.Parser, becomes, semicolon, kwVar, kwSkip, kwAlloc, kwFree, kwIf, kwWhile, kwFor, kwDo):
		phrase = p.bareBlock()
	default:
		phrase = bare.Expression(&p.Parser, p.expression)
	}
	declarations := []Declaration{{Term: phrase, IsMethod: true, Slips: p.takeSlips()}}
	placeRemarks(declarations, p.remarks)
	return declarations[0]
}

func (p *parser) bareBlock() *derive.Term {
	block := p.block()
	switch variables, statements := block.Arg(0).Args(), block.Arg(1).Args(); {
	case !p.At(scan.End) && p.atNextDeclaration():
		p.Report(bare.Declaration(&p.Parser))
	case !p.At(scan.End):
		p.Report(p.Unexpected(derive.Say("a statement", "una sentencia")))
	case len(variables)+len(statements) == 0:
		return bare.Refuse(&p.Parser, bare.Empty(&p.Parser))
	}
	if len(block.Arg(0).Args()) > 1 {
		return p.withStatement(block)
	}
	return block
}

// ParseContext reads the entries of a context.
//
// entry = [ "var" | "ret" | "bound" | mode ] names ":" type | header | typedecl | "(" typedecl ")" | typevar
func ParseContext(file *source.File, notation Notation, isType func(name string) bool) (context Context, failure *derive.Failure) {
	p := newParser(Tokenize(file))
	p.prepare(notation, isType)
	p.isInContext = true
	failure = bare.Entries(&p.Parser, func() {
		switch opener, next := p.Token(), p.Peek(1).Kind; {
		case p.At(kwFun, kwProc):
			context.Declarations = append(context.Declarations, Declaration{Term: p.header(), IsMethod: true})
		case p.At(kwType, kwEnum, kwSyn, kwTuple, openParen):
			context.Declarations = append(context.Declarations, Declaration{Term: p.typeEntry()})
		case p.At(scan.Name) && isTypeVariableName(opener.Text) && (next == comma || next == scan.End):
			context.TypeVars = append(context.TypeVars, p.Atom(TypeVar))
		default:
			context.Variables = append(context.Variables, p.variableEntries()...)
		}
	})
	return context, failure
}

// typeEntry reads a declaration. Trees put one in parentheses if it has commas of its own.
func (p *parser) typeEntry() *derive.Term {
	opener := p.Token()
	isBracketed := p.Accept(openParen)
	if !p.At(kwType, kwEnum, kwSyn, kwTuple) {
		p.Abandon(p.Expected(derive.Say("the declaration of a type", "la declaración de un tipo")))
	}
	declaration := p.typeDefinition()
	if p.typeParams = nil; isBracketed {
		p.CloseBracket(opener, closeParen)
	}
	return declaration
}

func (p *parser) variableEntries() []*derive.Term {
	switch mode := p.mode(); {
	case mode != nil:
		return p.typedNames(Parameter, mode)
	case p.Accept(kwVar):
		return p.typedNames(VarDecl)
	case p.Accept(kwRet):
		return p.typedNames(Result)
	case p.AtWord("bound") && p.Peek(1).Kind == scan.Name:
		p.Next()
		return p.typedNames(Bound)
	}
	return p.typedNames(Argument)
}

// skipIndexType passes over the `int ↦` that trees print before a range, since the bounds decide that type.
func (p *parser) skipIndexType() {
	start := p.Position
	if !p.isInContext || !p.Accept(scan.Name) || !bare.AcceptSign(&p.Parser, '↦') {
		p.Position = start
	}
}

// atNextEntry reports whether a comma after a member of an enumeration or a tuple starts another entry of a context.
func (p *parser) atNextEntry(declaration scan.Kind) bool {
	return p.isInContext && (p.Peek(1).Kind != scan.Name || declaration == kwEnum && p.Peek(2).Kind == colon)
}
