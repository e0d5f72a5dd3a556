package derive

// This file finds the node that the text of a phrase means. The text is looked for among the tokens of
// the program, and each place where it stands is then looked up among the spans of the tree.

import (
	"regexp"
	"slices"
	"strings"

	"derivo/derive/source"
)

// phraseWritten returns the node within root that has a text. If several have, a position chooses among them.
func (d *Derivation) phraseWritten(root *Node, text string, at source.Position) (*Node, error) {
	wanted, quoted := d.wordsOf(text), Verbatim(strings.Join(strings.Fields(text), " "))
	if len(wanted) == 0 {
		return nil, Say("the text to select has no word or sign in it", "el texto que se quiere seleccionar no tiene ninguna palabra ni signo")
	}
	tokens, bySpan := d.tokensOf(d.File), phrasesBySpan(root)
	var found []*Node
	var places []source.Span
	for first := range len(tokens) - len(wanted) + 1 {
		last := first + len(wanted) - 1
		if !slices.EqualFunc(tokens[first:last+1], wanted, func(token Lexeme, word string) bool { return wordOf(token) == word }) {
			continue
		}
		places = append(places, tokens[first].Span.To(tokens[last].Span))
		if node := phraseOver(bySpan, tokens, first, last); node != nil {
			found = append(found, node)
		}
	}
	if found == nil {
		found = d.phrasesPrinted(bySpan, text)
	}
	if found == nil {
		return nil, noPhrase(root, quoted, places)
	}
	if at.Line != 0 {
		near, err := d.phrasesNear(root, found, at)
		if err != nil {
			return nil, err
		}
		if near == nil {
			return nil, elsewhere(quoted, placesOf(found))
		}
		found = near
	}
	differs := func(other *Node) bool {
		return other.OwnStatus() != found[0].OwnStatus() || !Fits(other.Conclusion, found[0].Conclusion)
	}
	if slices.ContainsFunc(found, differs) {
		return nil, Say("`{0}` is there {1} times, with different judgments: at {2}; choose one with --at or --in, or give more of the text",
			"`{0}` aparece {1} veces, con juicios distintos: en {2}; elige una con --at o --in, o indica más texto", quoted, Number(len(found)), placesOf(found))
	}
	return found[0], nil
}

// tokensOf divides a text into words and single signs if the rule set does not say how.
func (d *Derivation) tokensOf(file *source.File) (tokens []Lexeme) {
	if d.RuleSet.Lexemes != nil {
		return slices.DeleteFunc(d.RuleSet.Lexemes(file), func(token Lexeme) bool { return token.Span.Len() == 0 })
	}
	for _, place := range regexp.MustCompile(`[\pL\pN_]+|\S`).FindAllStringIndex(file.Text(), -1) {
		tokens = append(tokens, Lexeme{Span: file.Span(place[0], place[1])})
	}
	return tokens
}

func (d *Derivation) wordsOf(text string) (words []string) {
	for _, token := range d.tokensOf(source.New("phrase", text)) {
		words = append(words, wordOf(token))
	}
	return words
}

// wordOf drops the spaces within a token such as `end fun`, but not those of a string.
func wordOf(token Lexeme) string {
	if token.Kind == Literal {
		return token.Span.Text()
	}
	return withoutSpaces(token.Span.Text())
}

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

// phrasesBySpan has the outermost node about each phrase, since its conversions belong to it. An auxiliary
// judgment serves only where there is no other, and then the innermost, which is about that text alone.
func phrasesBySpan(root *Node) map[source.Span]*Node {
	bySpan := map[source.Span]*Node{}
	for node := range root.inShownOrder() {
		if node.Subject().IsUnknown() || node.Span.File() != root.Span.File() {
			continue
		}
		// The first step of a list may stand for all of it, and is still the one about its element.
		for _, span := range []source.Span{node.Span, node.Subject().element().span} {
			known := bySpan[span]
			if node.Span.Contains(span) && (known == nil || known.Conclusion.Level() == Auxiliary || known.Conclusion.Level() == Program) {
				bySpan[span] = node
			}
		}
	}
	return bySpan
}

// phraseOver returns the node of some tokens, or nil. Languages differ in whether parentheses and a final
// semicolon are part of a phrase, so it may have more or fewer of those.
func phraseOver(bySpan map[source.Span]*Node, tokens []Lexeme, first, last int) *Node {
	is := func(i int, sign string) bool { return 0 <= i && i < len(tokens) && tokens[i].Span.Text() == sign }
	over := func(first, last int) *Node { return bySpan[tokens[first].Span.To(tokens[last].Span)] }
	node := over(first, last)
	if node == nil && first < last && is(last, ";") {
		node = over(first, last-1)
	}
	if node == nil && is(last+1, ";") {
		node = over(first, last+1)
	}
	for i, j := first, last; node == nil && i+1 < j && is(i, "(") && is(j, ")"); i, j = i+1, j-1 {
		node = over(i+1, j-1)
	}
	for i, j := first-1, last+1; node == nil && is(i, "(") && is(j, ")"); i, j = i-1, j+1 {
		node = over(i, j)
	}
	return node
}

// phrasesPrinted returns the phrases that a tree shows as the text, though the program spells them otherwise.
func (d *Derivation) phrasesPrinted(bySpan map[source.Span]*Node, text string) (found []*Node) {
	// Printing each phrase of a long program would take quadratic time.
	const spellingFactor = 8
	wanted, joined := d.wordsOf(text), withoutSpaces(text)
	for span, node := range bySpan {
		if span != node.Span || span.Len() > spellingFactor*len(text) {
			continue
		}
		if printed := node.Subject().element().String(); withoutSpaces(printed) == joined && slices.Equal(d.wordsOf(printed), wanted) {
			found = append(found, node)
		}
	}
	slices.SortFunc(found, func(a, b *Node) int { return a.Span.Start() - b.Span.Start() })
	return found
}

// phrasesNear prefers those that start at a position. Failing that, it takes those within or around what the position selects.
func (d *Derivation) phrasesNear(root *Node, phrases []*Node, at source.Position) (near []*Node, err error) {
	for _, node := range phrases {
		if start := node.Span.Position(); start.Line == at.Line && (at.Column == 0 || start.Column == at.Column) {
			near = append(near, node)
		}
	}
	if near != nil {
		return near, nil
	}
	selected, err := phraseAt(root, d.File, at)
	if err != nil {
		return nil, err
	}
	for _, node := range phrases {
		if selected.Span.Contains(node.Span) || node.Span.Contains(selected.Span) {
			near = append(near, node)
		}
	}
	return near, nil
}

func elsewhere(text, places Verbatim) Message {
	return Say("`{0}` is not in what was selected, but at {1}", "`{0}` no está en lo seleccionado, sino en {1}", text, places)
}

func placesOf(nodes []*Node) Verbatim {
	const most = 10
	var places []string
	for _, node := range nodes[:min(len(nodes), most)] {
		places = append(places, node.Span.Position().String())
	}
	if len(nodes) > most {
		places = append(places, "…")
	}
	return Names(places)
}

// noPhrase says why none of the places where a text stands is a phrase within root.
func noPhrase(root *Node, text Verbatim, places []source.Span) Message {
	if places == nil {
		return Say("the program does not have the text `{0}`", "el programa no tiene el texto `{0}`", text)
	}
	i := slices.IndexFunc(places, root.Span.Contains)
	if i < 0 {
		return elsewhere(text, Verbatim(places[0].Position().String()))
	}
	place := Verbatim(places[i].Position().String())
	if path := root.pathTo(places[i]); path != nil && path[0].Conclusion.Level() != Program {
		return Say("`{0}`, at {1}, is not a whole phrase; the smallest one around it is `{2}`",
			"`{0}`, en {1}, no es una frase completa; la menor que lo contiene es `{2}`", text, place, path[0].Subject().element())
	}
	return Say("`{0}`, at {1}, is not a whole phrase", "`{0}`, en {1}, no es una frase completa", text, place)
}
