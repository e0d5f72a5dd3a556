package syntax

// This file has the other spellings of signs.

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// splitSigns are those that come out of a PDF with a space inside. Neither half could stand there alone.
var splitSigns = map[[2]scan.Kind]scan.Kind{
	{colon, equals}: becomes, {minus, greater}: arrow, {equals, equals}: doubleEquals,
	{less, equals}: atMost, {greater, equals}: atLeast, {bang, equals}: differs,
}

// otherSigns are written with no space inside, after an operand. None of them is right there as it stands.
var otherSigns = map[string]scan.Kind{
	"&": both, `/\`: both, "|": either, `\/`: either, "<>": differs, "=/=": differs, "=<": atMost, "⩽": atMost, "⩾": atLeast,
	"=>": atLeast, "**": caret, "×": star, "·": star, "←": becomes, "===": doubleEquals, "!==": differs,
	"--->": guardArrow, "---->": guardArrow, "==>": guardArrow, "⟶": guardArrow, "⇒": guardArrow,
}

func (r *respeller) sign() bool {
	if isWord(r.Token()) || literals[r.Token().Kind] != nil {
		return false
	}
	const longest = 3 // in tokens
	run := 1
	for run < longest && !r.Peek(run).Spaced && r.Peek(run).Kind != scan.End && !isWord(r.Peek(run)) {
		run++
	}
	for count := run; count > 0 && endsOperand(r.Peek(-1)) && !r.Token().First; count-- {
		written := spelling(r.Tokens[r.Position : r.Position+count])
		switch kind := otherSigns[written]; {
		case kind == "", written == "|" && !r.Token().Spaced && (r.Peek(1).Spaced || r.Peek(1).First): // it closes a pair
		case written == "=>" && r.atGuardEnd():
			return r.respellAs(count, guardArrow)
		case kind == guardArrow || startsOperand(r.Peek(count)):
			return r.respellAs(count, kind)
		}
	}
	kind := splitSigns[[2]scan.Kind{r.Token().Kind, r.Peek(1).Kind}]
	if kind == "" || r.Peek(1).First {
		return false
	}
	r.replace(2, symbol(kind))
	return true
}

// atGuardEnd reports whether what follows the two tokens at hand is a statement, and not the rest of a comparison.
func (r *respeller) atGuardEnd() bool {
	return r.Peek(2).First || r.Peek(2).Kind == kwSkip || r.lineHas(becomes) && !r.lineHas(kwThen, kwDo, arrow, guardArrow)
}

func endsOperand(token *scan.Token) bool {
	return literals[token.Kind] != nil || slices.Contains([]scan.Kind{scan.Name, closeParen, closeBracket, kwTrue, kwFalse, kwNull, kwInf}, token.Kind)
}

func startsOperand(token *scan.Token) bool {
	return literals[token.Kind] != nil || slices.Contains([]scan.Kind{scan.Name, openParen, minus, bang, star, hash, kwTrue, kwFalse, kwNull, kwInf}, token.Kind)
}

// ellipsis reads `1...n` and `1, ..., n` as ranges.
func (r *respeller) ellipsis() bool {
	if r.brackets <= 0 || !endsOperand(r.Peek(-1)) {
		return false
	}
	count, points := 0, 0
	for ; count < 5; count++ {
		token := r.Peek(count)
		if token.Kind != dot && token.Kind != dots && token.Text != "…" && (token.Kind != comma || count > 0 && r.Peek(count-1).Kind == comma) {
			break
		}
		if token.Kind != comma {
			points += len(token.Text)
		}
	}
	isUsual := count == 1 && r.At(dots)
	return points >= 2 && !isUsual && startsOperand(r.Peek(count)) && r.respellAs(count, dots)
}

// dottedOperator reads `a.div.b`.
func (r *respeller) dottedOperator() bool {
	word := r.Peek(1)
	if !r.At(dot) || !isWord(word) || operators[word.Kind].Level == 0 || r.Peek(2).Kind != dot {
		return false
	}
	operator := *word
	r.remark(r.replace(3, operator), AyedWrites(operator.Text, "."+operator.Text+"."))
	return true
}

// superscript reads `n²`.
func (r *respeller) superscript() bool {
	const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	count := 0
	for r.Peek(count).Kind == scan.Invalid && strings.Contains(raised, r.Peek(count).Text) && !r.Peek(count).Spaced {
		count++
	}
	if count == 0 || !endsOperand(r.Peek(-1)) {
		return false
	}
	written := spelling(r.Tokens[r.Position : r.Position+count])
	digits := norm.NFKC.String(written)
	at := r.replace(count, symbol(caret), scan.Token{Kind: scan.Integer, Text: digits})
	r.remark(at, derive.Say("the course writes a power with `^`: `^{0}`, not `{1}`", "en la materia la potencia se escribe con `^`: `^{0}`, no `{1}`", derive.Verbatim(digits), derive.Verbatim(written)))
	return true
}

// digitFirst reads a number with a name stuck to it: as a name if it is declared as one, and else as a product.
func (r *respeller) digitFirst() bool {
	number, name := *r.Token(), *r.Peek(1)
	if r.At(scan.Integer) && name.Kind == openParen && !name.Spaced && !number.First {
		r.remark(r.replace(1, number, symbol(star)), AyedWrites(number.Text+" * (", number.Text+"("))
		return true
	}
	if !r.At(scan.Integer) || name.Kind != scan.Name || name.Spaced {
		return false
	}
	written := number.Text + name.Text
	switch isExponent := strings.ContainsAny(name.Text, "0123456789"); {
	case r.names[written]:
		failure := parse.Error(r.replace(2, scan.Token{Kind: scan.Name, Text: written}), derive.Say("a name starts with a letter, and `{0}` starts with a digit",
			"un nombre empieza con una letra, y `{0}` empieza con un dígito", derive.Verbatim(written)))
		failure.Hint = derive.Say("call it `{0}`, for example.", "se puede llamar `{0}`, por ejemplo.", derive.Verbatim(name.Text+"_"+number.Text))
		// One error is enough for all its uses.
		if !r.isRefused[written] {
			r.remarks, r.isRefused[written] = append(r.remarks, remark{failure: failure}), true
		}
	case isExponent || !r.names[name.Text] || r.Peek(2).Kind == becomes:
		return false
	default:
		r.replace(1, number, symbol(star))
		r.remark(number.Span.To(name.Span), AyedWrites(number.Text+" * "+name.Text, written))
	}
	return true
}

// surplusSign drops a colon after a word that opens a block, and what stands between a function's parameters and its `ret`.
func (r *respeller) surplusSign() bool {
	before, after := r.Peek(-1), r.Peek(1)
	opensBlock := slices.Contains([]scan.Kind{kwThen, kwElse, kwDo}, before.Kind) || before.Text == "where"
	isSurplus := r.At(colon) && opensBlock && after.Kind != equals || r.At(comma, colon, arrow, semicolon) && before.Kind == closeParen && after.Kind == kwRet
	if !isSurplus || r.Token().First {
		return false
	}
	r.remark(r.Token().Span, notWritten(r.Token()))
	r.replace(1)
	return true
}

func notWritten(token *scan.Token) derive.Message {
	return derive.Say("the course writes no {0} here", "en la materia aquí no se escribe {0}", token.Describe())
}

// spelling returns some tokens of a line as they are written, without comments or markup.
func spelling(tokens []scan.Token) string {
	var text strings.Builder
	for i, token := range tokens {
		if i > 0 && token.Spaced {
			text.WriteByte(' ')
		}
		text.WriteString(token.Text)
	}
	return text.String()
}
