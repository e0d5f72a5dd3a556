package syntax

// This file recovers from a slip that no rule of the parser foresees. It reads the phrase again with
// one token added, dropped or changed near where reading stopped. The first such edit that makes the
// phrase whole is taken for what was meant: it gives the one error, and the phrase is checked as mended.
//
// An edit never adds or drops a name, a number or an operator, since that would be a guess at the meaning.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// An edit replaces a token, or none, by one of a kind, or by none.
type edit struct {
	position int
	drops    bool
	adds     scan.Kind
}

const (
	mostMends     = 100 // in a file, since each may read its phrase some hundred times
	longestMended = 150 // tokens
)

var (
	// addable leaves out `=`, which as a comparison would be a guess.
	addable   = []scan.Kind{closeParen, closeBracket, comma, becomes, colon, dots, openBracket, openParen, kwOf, kwRet, kwTo, kwArray}
	droppable = []scan.Kind{closeParen, closeBracket, openParen, openBracket, comma, colon, dot, semicolon, arrow, guardArrow, equals, kwVar, kwOf, kwTo, kwDo, kwThen}
	// mistaken has the signs that each is written in the place of.
	mistaken = map[scan.Kind][]scan.Kind{
		colon: {becomes, comma, dots, kwDo, kwThen}, becomes: {colon, equals}, equals: {colon}, doubleEquals: {becomes, equals},
		dot: {comma, dots}, comma: {colon, dots}, semicolon: {comma, colon}, kwTo: {dots}, dots: {kwTo}, kwIn: {"int"},
		closeParen: {closeBracket}, closeBracket: {closeParen}, openParen: {openBracket}, openBracket: {openParen},
	}
	// inWords has what a word of English or Spanish stands for.
	inWords = map[string]scan.Kind{
		"from": becomes, "desde": becomes, "hasta": kwTo, "hacer": kwDo, "entonces": kwThen, "return": kwRet, "returns": kwRet,
		"mientras": kwWhile, "para": kwFor, "si": kwIf,
	}
	misspelt = []scan.Kind{kwVar, kwIn, kwOut, kwRet, kwOf, kwTo, kwDownto, kwDo, kwThen, kwArray, kwPointer, kwTuple}
)

// mending is [parser.attempt] for a phrase with no block in it. The function may be run several times.
func (p *parser) mending(read func()) *derive.Failure {
	before := p.state
	failure := p.attempt(read)
	// A hint that is no guess names a cause, which no edit would find.
	if failure == nil || p.notation != Ayed || p.mends == mostMends || !failure.Hint.IsZero() && failure != p.guessed {
		return failure
	}
	stuck, edits := p.state, p.edits(before.Position, p.Position)
	tokens, arrowAnswers, boundaries := p.Tokens, p.arrowAnswers, p.boundaries
	defer func() { p.Tokens, p.arrowAnswers, p.boundaries = tokens, arrowAnswers, boundaries }()
	p.mends++
	before.Slips, before.locals = slices.Clip(before.Slips), slices.Clip(before.locals)
	for _, e := range edits {
		if p.state = before; p.readsWith(e, stuck.Position, read) {
			p.Tokens = tokens
			p.reportEdit(e, failure)
			return nil
		}
	}
	p.state = stuck
	return failure
}

// edits returns those to try on a phrase whose reading stopped at a position, the likeliest first.
func (p *parser) edits(start, stop int) (edits []edit) {
	if stop-start >= longestMended {
		return nil
	}
	places := []int{stop, stop - 1}[:min(2, 1+stop-start)]
	for _, at := range append([]int{start}, places...) {
		if token := p.Tokens[at]; token.Kind == scan.Name {
			if keyword := cmp.Or(inWords[token.Text], scan.Kind(intendedKeyword(token.Text, misspelt...))); keyword != "" {
				edits = append(edits, edit{at, true, keyword})
			}
		}
	}
	switch first, changes := p.Tokens[start], slices.ContainsFunc(p.Tokens[start:stop], isOut); {
	case first.Kind == scan.Name && stop == start:
		for _, keyword := range p.likelyOpeners() {
			edits = append(edits, edit{start, true, keyword}, edit{start, false, keyword})
		}
	case first.Kind == scan.Name && p.variableType(first.Text) == nil:
		edits = append(edits, edit{start, false, kwVar})
	case first.Kind == kwFun && (changes || p.isClosedBy(endProc)):
		edits = append(edits, edit{start, true, kwProc})
	case first.Kind == kwProc && !changes && !p.isClosedBy(endProc):
		edits = append(edits, edit{start, true, kwFun})
	case first.Kind == kwType:
		edits = append(edits, edit{stop, false, equals})
	}
	for _, at := range places {
		token := p.Tokens[at]
		if isOwn := at < stop || !token.First; isOwn { // what starts the next line is no part of the phrase
			if slices.Contains(droppable, token.Kind) {
				edits = append(edits, edit{at, true, ""})
			}
			for _, kind := range mistaken[token.Kind] {
				edits = append(edits, edit{at, true, kind})
			}
		}
		for _, kind := range addable {
			edits = append(edits, edit{at, false, kind})
		}
	}
	return slices.DeleteFunc(edits, func(e edit) bool { return !p.isPlausible(e, start) })
}

// isPlausible rules out the edits that would make a phrase whole, and leave it meaningless.
func (p *parser) isPlausible(e edit, start int) bool {
	first, before := p.Tokens[start], p.Tokens[max(start-1, 0)].Kind
	switch e.adds {
	case becomes:
		return first.Kind != scan.Name || p.Tokens[max(start-2, 0)].Kind == kwFor || p.variableType(first.Text) != nil && (e.drops || !p.lineHas(becomes))
	case equals:
		return first.Kind == kwType || slices.Contains([]scan.Kind{kwIf, kwElif, kwWhile}, before)
	case "int":
		return slices.Contains([]scan.Kind{colon, kwOf, kwTo}, p.Tokens[e.position-1].Kind)
	}
	return true
}

func isOut(token scan.Token) bool { return token.Kind == kwOut }

// readsWith reports whether the phrase at hand is whole with an edit, and goes on at least to a position.
// If so, the parser is left after it.
func (p *parser) readsWith(e edit, reach int, read func()) bool {
	start, end := p.Position, min(p.Position+longestMended, len(p.Tokens)-1)
	from := max(start-1, 0) // so that a phrase can look at the token before it
	window := slices.Concat(p.Tokens[from:e.position], e.tokens(p.Tokens), p.Tokens[min(e.position+len(e.dropped(p.Tokens)), end):end], p.Tokens[len(p.Tokens)-1:])
	if e.adds != "" && !e.drops && e.position == start {
		window[start-from+1].First = false
	}
	growth, errors, isWhole := len(window)-1-(end-from), parse.SyntaxErrors(p.Slips), end == len(p.Tokens)-1
	p.Tokens, p.Position, p.arrowAnswers, p.boundaries = window, start-from, map[int]bool{}, nil
	if p.attempt(read) != nil || parse.SyntaxErrors(p.Slips) > errors || p.At(scan.End) && !isWhole {
		return false
	}
	endsWell := p.Token().First || p.At(scan.End, semicolon, kwFi, kwOd, kwElse, kwElif, endFun, endProc) || p.isAfter(kwDo, kwThen, kwTo, kwDownto)
	hasReadEdit := p.Position+from >= e.position+len(e.tokens(nil))
	p.Position += from - growth
	return endsWell && hasReadEdit && p.Position >= reach && p.Position > start
}

func (e edit) dropped(tokens []scan.Token) []scan.Token {
	if !e.drops {
		return nil
	}
	return tokens[e.position : e.position+1]
}

// tokens returns what the edit adds, placed among some others if there are any.
func (e edit) tokens(others []scan.Token) []scan.Token {
	if e.adds == "" {
		return nil
	}
	token := symbol(e.adds)
	if _, isKeyword := keyword(token.Text); isWord(&token) && !isKeyword {
		token.Kind = scan.Name
	}
	if others != nil {
		at := others[e.position]
		token.Span, token.Indent, token.Spaced = e.span(others), at.Indent, true
		token.First = at.First && (e.drops || e.opensPhrase())
	}
	return []scan.Token{token}
}

func (e edit) opensPhrase() bool {
	return slices.Contains([]scan.Kind{kwVar, kwFun, kwProc, kwType}, e.adds)
}

// span returns the text that the edit replaces. What is added goes at the end of a line sooner than at the start of the next.
func (e edit) span(tokens []scan.Token) source.Span {
	switch token := tokens[e.position]; {
	case e.drops:
		return token.Span
	case (token.First || token.Kind == scan.End) && e.position > 0 && !e.opensPhrase():
		return tokens[e.position-1].Span.After()
	default:
		return token.Span.Before()
	}
}

// reportEdit is given the error of the phrase as it is written.
func (p *parser) reportEdit(e edit, written *derive.Failure) {
	token, at := &p.Tokens[e.position], e.span(p.Tokens)
	var failure *derive.Failure
	switch {
	case token.Kind == kwProc && e.drops:
		failure = written
	case token.Kind == kwFun && e.drops:
		failure = parse.Error(at, derive.Say("a function has a result, and a method with none is a `proc`", "una función tiene retorno, y un método que no lo tiene es un `proc`"))
	case e.adds == "":
		failure = surplus(token)
	case e.drops:
		failure = parse.Error(at, derive.Say("expected {0}, but found {1}", "se esperaba {0}, pero aparece {1}", parse.Quoted(e.adds), token.Describe()))
	case at == token.Span.Before() && token.Kind != scan.End:
		failure = parse.Error(token.Span, derive.Say("expected {0} before {1}", "se esperaba {0} antes de {1}", parse.Quoted(e.adds), token.Describe()))
	default:
		failure = parse.Error(at, derive.Say("expected {0} after {1}", "se esperaba {0} después de {1}", parse.Quoted(e.adds), p.Tokens[e.position-1].Describe()))
	}
	p.reportMended(failure, at, string(e.adds))
}

// intendedKeyword returns the keyword that word misspells or spells out, as "function" does.
func intendedKeyword(word string, kinds ...scan.Kind) string {
	if short := longKeywords[word]; slices.Contains(kinds, short) {
		return string(short)
	}
	spellings := make([]string, len(kinds))
	for i, kind := range kinds {
		spellings[i] = string(kind)
	}
	return suggest.Nearest(word, spellings)
}

// misspeltOpener returns the keyword of an `if` or a loop that the word at hand was meant to be, or "".
func (p *parser) misspeltOpener() scan.Kind {
	word := p.Token()
	if p.notation != Ayed || !p.inMethod || !p.At(scan.Name) || !p.Peek(1).Spaced || !startsOperand(p.Peek(1)) || p.variableType(word.Text) != nil {
		return ""
	}
	keyword := cmp.Or(inWords[word.Text], scan.Kind(intendedKeyword(word.Text, kwWhile, kwFor, kwIf)))
	has := func(kind scan.Kind) bool {
		return slices.ContainsFunc(p.line(), func(token scan.Token) bool { return token.Kind == kind || inWords[token.Text] == kind })
	}
	if keyword == kwIf && has(kwThen) || (keyword == kwWhile || keyword == kwFor) && has(kwDo) {
		return keyword
	}
	return ""
}
