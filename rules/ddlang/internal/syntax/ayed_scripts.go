package syntax

// This file tells the statements outside every method from the text there, and passes over that text.

import (
	"unicode/utf8"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// atScript tells statements outside a method from text. Beside declarations, a call or an equation is
// more likely an example or a cost, such as `f(3)`, `O(n)` or `n = 4`. In notes any statement may be an excerpt.
func (p *parser) atScript() bool {
	switch {
	case p.isOuterVariable != nil && p.isOuterVariable(p.Token().Text) && p.atCode():
		return true
	case p.surround != inProgram:
		return p.At(kwVar) && p.atCode()
	case p.hasScript || !p.hasDeclarations:
		return p.atCode() || p.At(kwVar, kwIf, kwWhile, kwFor, kwDo) && !p.lineHasSentence()
	case p.atCall():
		name := p.Token().Text
		isCost := utf8.RuneCountInString(name) == 1 || name == "ops" || name == "log"
		return (p.declaredBy(name) == kwProc || p.declaredBy(name) != kwFun && !isCost) && p.atCode()
	case p.At(scan.Name, openParen):
		// One that goes on from a line of prose, or has words after it, is a step of a trace.
		followsProse := p.isPassingOver && p.Peek(-1).Span.Line() == p.Token().Span.Line()-1
		return p.atAssignment() && !followsProse && p.lookAhead(func() bool { p.statement(); return !p.At(comma) })
	}
	return p.atCode()
}

// declaredBy returns the keyword with which the text declares a method of a name, or "".
func (p *parser) declaredBy(name string) scan.Kind {
	if p.methods == nil {
		p.methods = map[string]scan.Kind{}
		for i, token := range p.Tokens[1:] {
			if keyword := p.Tokens[i].Kind; keyword == kwFun || keyword == kwProc {
				p.methods[token.Text] = keyword
			}
		}
	}
	return p.methods[name]
}

// atTextInScript reports whether a line among the statements of a script is text. A statement with a slip is not.
func (p *parser) atTextInScript() bool {
	if !p.inScript || p.open != nil || !p.Token().First || p.lineHas(becomes) || p.atDots() || p.At(kwFi, kwOd, kwElse, kwElif) || p.atCode() {
		return false
	}
	isLabel := p.At(openParen) && !p.lineHas(equals)
	return p.surround != inProgram && !p.At(kwVar) || p.atProse() || p.lineHasSentence() || isLabel || !p.atStatementStart()
}

// passOver goes to the next line with code on it. In notes it warns only of what looks like the rest of a method.
func (p *parser) passOver() {
	first := p.Token()
	var orphan *scan.Token
	hasWord := false // on the line so far
	p.isPassingOver = true
	defer func() { p.isPassingOver = false }()
	for isOver := false; !isOver; {
		token := p.Next()
		if hasWord = hasWord && !token.First || isWord(token); token.First && (token.Kind == endFun || token.Kind == endProc) {
			orphan = token
		}
		switch {
		case p.At(scan.End, endModule), p.atModule():
			isOver = true
		case !p.Token().First: // as in "b) fun f(…)"
			isListed := p.takesSignatures && !hasWord && p.At(kwFun, kwProc) && p.lookAhead(func() bool { p.header(); return true })
			isOver = isListed || p.atNextDeclaration() && p.isClosedBy(endFun, endProc, endTuple, endEnumerate)
		case p.inScript:
			isOver = p.atMethod() || p.atType() || !p.atTextInScript()
		default:
			isOver = p.atMethod() || p.atType() || p.atConstant() || p.atScript() || p.hasModule && p.atSection()
		}
	}
	p.hasProse = true
	switch warning := warningAt(p.Since(first), derive.Say("this text is outside every declaration, and is not checked", "este texto está fuera de toda declaración, y no se verifica")); {
	case orphan != nil:
		warning.Found.Span = orphan.Span
		warning.Message = derive.Say("no header opens this {0}, so the text before it is not checked", "ningún prototipo abre este {0}, así que el texto anterior no se verifica", orphan.Describe())
		p.loose = append(p.loose, parse.Slip{Failure: warning})
	case p.surround == inProgram:
		warning.Hint = derive.Say("a comment is written `{- … -}`, or after `//`.", "un comentario se escribe `{- … -}`, o después de `//`.")
		p.loose = append(p.loose, parse.Slip{Failure: warning})
	}
}
