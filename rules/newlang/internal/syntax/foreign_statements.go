package syntax

// This file refuses, with one error, a statement of another language that has others inside.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var (
	useIf             = derive.Say("write `if … then { … } else { … }`", "escribe `if … then { … } else { … }`")
	useWhile          = derive.Say("write `while … loop { … }`", "escribe `while … loop { … }`")
	foreignStatements = map[string]derive.Message{"switch": useIf, "case": useIf, "match": useIf, "do": useWhile, "repeat": useWhile, "foreach": useWhile}
)

// atForeignStatement is false where the word is used as a variable, or as a function that a statement calls.
func (p *parser) atForeignStatement() bool {
	if _, isForeign := foreignStatements[p.Token().Text]; !isForeign || !p.At(scan.Name) {
		return false
	}
	if p.Peek(1).Kind == openParen {
		return !p.LookAhead(func() bool { p.call(); return p.At(parse.Semicolon, parse.CloseBrace) })
	}
	return !slices.Contains([]scan.Kind{becomes, equals, colonEquals, comma, readArrow}, p.Peek(1).Kind)
}

// refuseForeignStatement passes over what is in its braces or indented under it, and the words that close it.
func (p *parser) refuseForeignStatement() {
	opener := p.Next()
	for depth := 0; !p.At(scan.End) && !p.atFunction(); depth += parse.Opens(p.Next(), parse.OpenBrace, parse.CloseBrace) {
		token := p.Token()
		isOwnWord := p.At(parse.OpenBrace, scan.Integer, scan.Character, scan.String) || p.AtWord("case", "default", "until", "end") ||
			p.At(kwWhile) && opener.Text == "do" && !p.LaterOnLine(kwLoop) && p.Peek(1).Kind == openParen
		if depth == 0 && (p.At(parse.CloseBrace) || token.First && token.Indent <= opener.Indent && !isOwnWord) {
			break
		}
	}
	p.Abandon(withHint(parse.Error(opener.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", opener.Describe())), foreignStatements[opener.Text]))
}
