package syntax

// This file tells ΔΔLang from other texts.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// Recognizes reports whether a file has a header or a type declaration of ΔΔLang, or
// failing that an assignment.
func Recognizes(file *source.File) bool {
	return newParser(Tokenize(file)).finds(func(p *parser) bool { return p.atLikelyDeclaration() || p.At(endFun, endProc, becomes) || p.atModule() })
}

func (p *parser) finds(test func(*parser) bool) bool {
	for p.Position = 0; !p.At(scan.End) && !test(p); {
		p.Next()
	}
	return !p.At(scan.End)
}

func (p *parser) atLikelyDeclaration() bool {
	declares := p.At(kwType, kwEnum, kwSyn, kwTuple) && (p.Peek(2).Kind == equals || p.Peek(2).Kind == kwOf)
	heads := p.At(kwFun, kwProc) && p.Peek(2).Kind == openParen
	return (declares || heads) && p.Peek(1).Kind == scan.Name
}

// atSureSign reports whether the text at hand is in no other language.
func (p *parser) atSureSign() bool {
	return p.At(endFun, endProc, endTuple, endEnumerate) || p.atModule() && p.lineHas(scan.Name) && p.line()[len(p.line())-1].Text == "where" ||
		p.At(equals) && p.Peek(1).Kind == kwTuple && p.Peek(2).Kind == scan.Name && p.Peek(3).Kind == colon ||
		p.At(closeParen) && p.Peek(1).Kind == kwRet && p.Peek(3).Kind == colon ||
		p.At(kwProc) && p.Peek(2).Kind == openParen && (p.Peek(3).Kind == kwIn || p.Peek(3).Kind == kwOut)
}

// UsesAyedForms reports whether a file has a type or a form that the published language lacks.
func UsesAyedForms(file *source.File) bool {
	tokens := Tokenize(file)
	declared := DeclaredTypes(tokens)
	for i, token := range tokens[1:] {
		isAyedType := ayedBasicTypes[strings.ToLower(token.Text)] != nil || standardType(token.Text) >= 0
		if isAyedType && !slices.Contains(declared, token.Text) && slices.Contains([]scan.Kind{colon, kwOf, kwTo, equals}, tokens[i].Kind) {
			return true
		}
	}
	return Parse(tokens, Published, nil).has(derive.ForeignNotation)
}

func (f *File) has(kind derive.FailureKind) bool {
	isOfKind := func(slip parse.Slip) bool { return slip.Failure.Kind == kind }
	return slices.ContainsFunc(f.Slips, isOfKind) ||
		slices.ContainsFunc(f.Declarations, func(d Declaration) bool { return (&File{Declarations: d.Members, Slips: d.Slips}).has(kind) })
}
