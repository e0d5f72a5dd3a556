package syntax

// This file passes over the comments of other languages, which start with `#` or `--`.

import (
	"derivo/rules/internal/scan"
	"slices"
)

func (r *respeller) comment() bool {
	opener := "#"
	switch {
	case r.At(hash) && !r.atDereference():
	case r.atDashesBeforeText():
		opener = "--"
	default:
		return false
	}
	if isHeading := r.surround == inPassage && r.Token().First && r.Token().Indent == 0; !isHeading {
		r.remarks = append(r.remarks, remark{warningAt(r.Token().Span, AyedWrites("//", opener)), true})
	}
	count := 1
	for !r.Peek(count).First && r.Peek(count).Kind != scan.End {
		count++
	}
	r.replace(count)
	return true
}

// atDashesBeforeText tells a comment from the subtraction of a negative number, `a -- b`.
func (r *respeller) atDashesBeforeText() bool {
	text := r.Peek(2)
	if !r.At(minus) || r.Peek(1).Kind != minus || r.Peek(1).Spaced || !text.Spaced || text.First {
		return false
	}
	isLoneWord := text.Kind == scan.Name && !r.names[text.Text] && r.Peek(3).First
	return isLoneWord || r.Token().First || !endsOperand(r.Peek(-1)) || !startsOperand(text) || r.atSentence(2) || r.lineHasSentence()
}

// atDereference reports whether the `#` at hand follows a pointer: in an operand, or in the place that a statement assigns.
func (r *respeller) atDereference() bool {
	before := r.Peek(-1)
	expectsOperand := r.Position > 0 && (operators[before.Kind].Level > 0 || r.isAfter(becomes, openParen, openBracket, comma, bang, hash,
		kwIf, kwElif, kwWhile, kwTo, kwDownto, kwIn, kwAlloc, kwFree, box, dots))
	startsGuard := !r.Peek(1).Spaced && (r.isAfter(kwDo) || r.lineHas(arrow, guardArrow))
	isSentence := r.atSentence(1) || r.Peek(1).Spaced && r.lineHasSentence()
	return !isSentence && (expectsOperand || startsGuard || r.lookAhead(func() bool { r.place(); return r.At(becomes, equals) }))
}

func (p *parser) isAfter(kinds ...scan.Kind) bool {
	return p.Position > 0 && slices.Contains(kinds, p.Peek(-1).Kind)
}
