package syntax

// This file has the other spellings of keywords: with capitals, written out, or run together.

import (
	"slices"
	"strings"

	"derivo/rules/internal/scan"
)

var (
	longKeywords = map[string]scan.Kind{
		"function": kwFun, "func": kwFun, "funcion": kwFun, "función": kwFun, "procedure": kwProc, "procedimiento": kwProc,
	}
	joinedKeywords = map[string]scan.Kind{
		"endif": kwFi, "end_if": kwFi, "endfor": kwOd, "end_for": kwOd, "endwhile": kwOd, "end_while": kwOd,
		"end_fun": endFun, "end_proc": endProc, "end_tuple": endTuple, "elseif": kwElif, "elsif": kwElif,
	}
	closerOf = map[scan.Kind]scan.Kind{kwFun: endFun, kwProc: endProc}
	// likelyNames are keywords that with a capital are more often a program's own names.
	likelyNames = []scan.Kind{kwTuple, kwEnum, kwSyn, kwInf, kwAlloc, kwFree}
)

func (r *respeller) word() bool {
	token, next := r.Token(), r.Peek(1)
	if !r.At(scan.Name, kwEnd) || r.names[token.Text] {
		return false
	}
	lower := strings.ToLower(token.Text)
	switch kind, long := keywords[lower], longKeywords[strings.ToLower(next.Text)]; {
	case lower == "end" && long != "" && !next.First:
		return r.respellAs(2, closerOf[long])
	case lower == "down" && next.Kind == kwTo && endsOperand(r.Peek(-1)):
		return r.respellAs(2, kwDownto)
	case longKeywords[lower] != "" && token.First && next.Kind == scan.Name && r.Peek(2).Kind == openParen:
		return r.respellAs(1, longKeywords[lower])
	case r.isOuterType != nil && r.isOuterType(token.Text):
	case joinedKeywords[lower] != "":
		return r.respellAs(1, joinedKeywords[lower])
	case kind != "" && r.At(scan.Name) && !slices.Contains(likelyNames, kind) && !r.atSentence(1) && !r.atLineOfWords():
		written := token.Text
		r.remark(r.replace(1, scan.Token{Kind: kind, Text: lower}), AyedWrites(lower, written))
		return true
	}
	return false
}

// atLineOfWords reports whether a line starts here that has several words, and no sign that code would have.
func (p *parser) atLineOfWords() bool {
	const fewest = 4
	isCode := func(token scan.Token) bool {
		word := strings.ToLower(token.Text)
		return !isWord(&token) && token.Kind != comma && token.Kind != dot || word == string(kwThen) || word == string(kwDo)
	}
	return p.Token().First && len(p.line()) >= fewest && !slices.ContainsFunc(p.line(), isCode)
}

// wordsUsedAsNames returns the words that stand, at least once, where only a name can. A number
// with a word stuck to it counts as one word, where it is declared.
func (p *parser) wordsUsedAsNames() map[string]bool {
	names, inEnumeration := map[string]bool{}, false
	for p.Position = 0; !p.At(scan.End); p.Next() {
		token, before, after := p.Token(), p.Peek(-1), p.Peek(1)
		isDeclared := !token.First && slices.Contains([]scan.Kind{kwType, kwEnum, kwSyn, kwFun, kwProc, kwVar, kwRet, kwFor}, before.Kind)
		if p.At(scan.Integer) && after.Kind == scan.Name && !after.Spaced && (isDeclared || p.Peek(2).Kind == colon) {
			names[token.Text+after.Text] = true
		}
		inEnumeration = p.At(scan.Name, comma, semicolon) && (inEnumeration || p.atAnyCase("enumerate")) && !p.atAnyCase("end")
		if !p.At(scan.Name) || names[token.Text] {
			continue
		}
		opensBlock := p.atAnyCase("then", "else", "do")
		isSelected := !token.Spaced && (before.Kind == dot || before.Kind == arrow)
		isOperand := !after.First && slices.Contains([]scan.Kind{comma, becomes, closeParen, closeBracket, dot, dots, equals, doubleEquals}, after.Kind) ||
			slices.Contains([]scan.Kind{becomes, doubleEquals, differs}, before.Kind) && !p.atAnyCase("not")
		if isDeclared || inEnumeration || isSelected || isOperand || after.Kind == colon && !opensBlock {
			names[token.Text] = true
		}
	}
	return names
}

// wordOperator returns the sign that a word between two operands stands for, or "".
func (p *parser) wordOperator() scan.Kind {
	token, next := p.Token(), p.Peek(1)
	kind := map[string]scan.Kind{"V": either, "v": either, "o": either, "y": both}[token.Text]
	startsStatement := next.Kind == openParen && !next.Spaced
	if kind == "" || !p.At(scan.Name) || token.First || !startsOperand(next) || next.First || startsStatement || p.variableType(token.Text) != nil {
		return ""
	}
	return kind
}
