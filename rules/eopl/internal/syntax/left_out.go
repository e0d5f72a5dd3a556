package syntax

// This file refuses the forms that other languages of the book have, each with one error.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var (
	leftOutKeywords = strings.Fields("lettype begin set unpair unpack cond cases try raise letmutable emptylist module class")
	// These are common names too, so they count only where they are written as a primitive is.
	leftOutPrimitives = strings.Fields(`newpair pair left right setleft setright fst snd newref deref setref newarray arrayref arrayset
		cons car cdr null? list minus equal? greater? less? or not print`)
)

// noteBoundWords finds those of the words that stand where only a variable can, and so are the program's own.
func (p *parser) noteBoundWords() {
	for i, token := range p.Tokens[1:] {
		isParameter := slices.Contains([]scan.Kind{equals, comma, colon, closeParen}, token.Kind)
		isRecursive := token.Kind == openParen && i > 0 && slices.Contains([]scan.Kind{kwInt, kwBool, hole}, p.Tokens[i-1].Kind)
		if word := p.Tokens[i].Text; (isParameter || isRecursive) && (slices.Contains(leftOutKeywords, word) || slices.Contains(leftOutPrimitives, word)) {
			p.bound[word] = true
		}
	}
}

func (p *parser) atLeftOut() bool {
	if !p.At(scan.Name) || p.bound[p.Token().Text] {
		return false
	}
	isOperator := p.Position > 0 && p.Peek(-1).Kind == openParen && (p.Position == 1 || p.Peek(-2).Kind != primitive)
	isApplied := p.Peek(1).Kind == openParen && (!p.Peek(1).Spaced && !isOperator || p.Peek(3).Kind == comma)
	return p.AtWord(leftOutKeywords...) || isApplied && p.AtWord(leftOutPrimitives...)
}

// leftOut refuses such a form, and passes over it.
func (p *parser) leftOut() {
	word := p.Next()
	failure := parse.Error(word.Span, derive.Say("{0} is left out of this language: the course's rules do not type it",
		"{0} queda fuera de este lenguaje: las reglas del curso no le dan tipo", word.Describe()))
	switch word.Text {
	case "set":
		p.Accept(scan.Name)
		p.Accept(equals)
	case "begin", "cond":
		for open := 1; open > 0 && !p.At(scan.End); p.Next() {
			open += map[string]int{"begin": 1, "cond": 1, "end": -1}[p.Token().Text]
		}
	case "lettype", "unpair", "unpack", "cases", "try", "letmutable", "module", "class": // what follows may use the names that it binds
		p.Position = len(p.Tokens) - 1
	}
	p.Abandon(failure)
}
