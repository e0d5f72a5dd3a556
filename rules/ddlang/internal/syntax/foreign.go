package syntax

// This file notes the forms that only the course has.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// foreign notes a form that only the course's language has.
func (p *parser) foreign(at source.Span, message derive.Message, names ...string) {
	p.Slips = append(p.Slips, parse.Slip{Names: names, Failure: &derive.Failure{
		Kind: derive.ForeignNotation, Message: message, Found: derive.Mark{Span: at}, Hint: TryAyed,
	}})
}

// respelt notes a token that the published language spells otherwise.
func (p *parser) respelt(token scan.Token, published scan.Kind) {
	p.foreign(token.Span, derive.Say("the dd rules write {0} here, not {1}", "las reglas dd escriben {0} aquí, no {1}",
		parse.Quoted(published), token.Describe()))
}

// TryAyed is the hint for what the course allows and the published rules do not.
var TryAyed = derive.Say("the language as the course teaches it allows this: try `--lang ayed`",
	"el lenguaje tal como se enseña en la materia lo permite: prueba con `--lang ayed`")
