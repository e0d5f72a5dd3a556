package syntax

// This file tells code from the text that students keep around it: headings, prose and traces.
//
// Such text is passed over, so whatever could be a method with a slip in it must count as code.
// Otherwise a program would be accepted because part of it was not read.

import (
	"slices"
	"strings"

	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// atSentence reports whether two names stand side by side at a distance, as they do in no statement.
func (p *parser) atSentence(distance int) bool {
	isPlain := func(token *scan.Token) bool {
		return token.Kind == scan.Name && !token.First && keywords[strings.ToLower(token.Text)] == ""
	}
	return isPlain(p.Peek(distance)) && isPlain(p.Peek(distance+1))
}

// lineHasSentence reports whether the rest of the line has three names side by side.
func (p *parser) lineHasSentence() bool {
	for i, token := range p.line() {
		if token.Kind == scan.Name && p.atSentence(i+1) {
			return true
		}
	}
	return false
}

// boundary returns the position of the first token after the one at hand that ends a declaration or starts one.
func (p *parser) boundary() int {
	if p.boundaries == nil {
		defer func(position int) { p.Position = position }(p.Position)
		start, next := p.Position, len(p.Tokens)-1
		p.boundaries = make([]int32, len(p.Tokens))
		for p.Position = next; p.Position >= 0; p.Position-- {
			isTerminator := p.At(endFun, endProc, endTuple, endEnumerate)
			if p.boundaries[p.Position] = int32(next); isTerminator || p.atNextDeclaration() && (p.Token().First || !p.lineHasSentence()) {
				next = p.Position
			}
		}
		return int(p.boundaries[start])
	}
	return int(p.boundaries[p.Position])
}

func (p *parser) isClosedBy(closers ...scan.Kind) bool {
	return slices.Contains(closers, p.Tokens[p.boundary()].Kind)
}

// likelyOpeners returns the keywords that a declaration which lacks its own may have been meant to start with.
func (p *parser) likelyOpeners() []scan.Kind {
	if p.isClosedBy(endProc) {
		return []scan.Kind{kwProc, kwFun}
	}
	return []scan.Kind{kwFun, kwProc, kwType}
}

// atMethod reports whether a method starts here, though its keyword may be misspelt or missing.
func (p *parser) atMethod() bool {
	if p.notation != Ayed {
		return p.At(kwFun, kwProc)
	}
	isNamed := p.Peek(1).Kind == scan.Name && !p.Peek(1).First && p.Peek(2).Kind == openParen
	switch {
	case p.At(scan.Name):
		hasParameters := (isNamed || p.atCall()) && p.lineHas(colon, kwRet) && !p.lineHasSentence()
		return p.Token().First && hasParameters && p.isClosedBy(endFun, endProc)
	case !p.At(kwFun, kwProc):
		return false
	case p.isClosedBy(endFun, endProc):
		return true
	case p.lookAhead(func() bool {
		p.header()
		return p.takesSignatures || p.Token().First || p.At(scan.End) || !p.lineHasSentence()
	}):
		return true
	case p.surround == inPassage:
		return p.hasCodeUnder(p.Token())
	}
	return (isNamed || p.lineHas(kwRet, colon) || p.Peek(1).Kind == scan.End) && !p.lineHasSentence() || p.hasCodeUnder(p.Token())
}

// atType is like [parser.atMethod], for the declaration of a type.
func (p *parser) atType() bool {
	if p.notation != Ayed {
		return p.atTypeDeclaration()
	}
	isClosed := func() bool { return p.isClosedBy(endTuple, endEnumerate) }
	if p.At(scan.Name) {
		isDefined := p.Peek(1).Kind == equals || p.Peek(1).Kind == scan.Name && (p.Peek(2).Kind == equals || p.Peek(2).Kind == kwOf)
		return p.Token().First && isDefined && (p.lineHas(kwTuple) || slices.ContainsFunc(p.line(), isEnumerate)) && isClosed()
	}
	if !p.atTypeDeclaration() {
		return false
	}
	isDefined := p.Peek(1).Kind == scan.Name && slices.Contains([]scan.Kind{equals, becomes, colon, kwOf}, p.Peek(2).Kind)
	return isClosed() || isDefined && (p.Peek(2).Kind == equals && p.surround == inProgram || !p.lineHasSentence()) || p.surround == inProgram && p.lineHas(equals) && !p.lineHasSentence()
}

func isEnumerate(token scan.Token) bool { return token.Text == "enumerate" }

// atCode reports whether the line at hand starts with a statement or a `var`.
func (p *parser) atCode() bool {
	switch {
	case p.At(kwVar):
		return !p.atSentence(1) && (p.lineHas(colon, becomes, equals) || len(p.line()) <= 2)
	case p.AtWord("return"):
		return !p.lineHasSentence()
	case p.At(kwIf, kwWhile, kwFor, kwDo):
		return p.lineHas(becomes) || !p.lineHasSentence() && (p.lineHas(kwThen, arrow, guardArrow) || slices.ContainsFunc(p.line()[1:], isDo) || p.closesSoon())
	}
	return p.atAssignment() || p.atStatementStart() && p.lookAhead(func() bool {
		p.statement()
		return p.Token().First || p.At(semicolon, scan.End) || p.lineHas(becomes) || p.At(endFun, endProc)
	})
}

// atAssignment reports whether one starts here, however it goes on.
func (p *parser) atAssignment() bool {
	return p.atStatementStart() && p.lookAhead(func() bool { p.place(); return p.At(becomes) })
}

func isDo(token scan.Token) bool { return token.Kind == kwDo }

// closesSoon reports whether a `fi` or an `od` comes before the next declaration.
func (p *parser) closesSoon() bool {
	return slices.ContainsFunc(p.Tokens[p.Position:min(p.boundary(), p.Position+parse.Horizon)], func(token scan.Token) bool { return token.Kind == kwFi || token.Kind == kwOd })
}

// hasCodeUnder reports whether a line before the next declaration is code, and is indented under an opener.
func (p *parser) hasCodeUnder(opener *scan.Token) bool {
	defer func(position int) { p.Position = position }(p.Position)
	for end := min(p.boundary(), p.Position+parse.Horizon); p.Position < end; p.Next() {
		if token := p.Token(); token.First && token.Indent > opener.Indent && p.atCode() {
			return true
		}
	}
	return false
}

// hasBody reports whether anything but prose stands under the header that has just been read.
func (p *parser) hasBody(opener *scan.Token) bool {
	if p.atNextDeclaration() || p.atSection() || p.At(endFun, endProc) {
		return false
	}
	return p.isClosedBy(endFun, endProc) || p.atCode() || p.hasCodeUnder(opener)
}

// atTextAfterBody reports whether a method that has no closer is over, since text that is no code stands at its margin.
func (p *parser) atTextAfterBody() bool {
	token := p.Token()
	if p.inScript {
		return p.open == nil && token.First && p.At(scan.Name) && (p.atMethod() || p.atType())
	}
	return p.unclosed != nil && token.First && token.Indent <= p.unclosed.Indent && !p.At(kwFi, kwOd, kwElse, kwElif, kwThen, kwDo) && !p.lineHas(becomes) && !p.atCode()
}

// atTextAfterMembers is like [parser.atTextAfterBody], for the fields or the constants of a type.
func (p *parser) atTextAfterMembers(closer scan.Kind) bool {
	return p.notation == Ayed && p.Token().First && p.lineHasSentence() && !p.isClosedBy(closer)
}
