package grammar

// This file has the words and signs of a grammar, each with its spellings.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// A class is what the parser needs to know of a token. Each spelling has one of its own.
type class int32

const (
	endOfText class = iota
	lowerName
	upperName
	quotedName
	number
	wild // a hole, or a metavariable
	stray
	firstSpelling
)

// A terminal is a word or a sign of the grammar.
type terminal struct {
	typed, shown string
	spellings    []string
	classes      []class // a terminal that is a number has none
	isForRules   bool
}

type spelling struct {
	text       string
	class      class
	isForRules bool // no program has it, so it reserves no word there
}

type vocabulary struct {
	terminals []*terminal
	byText    map[string]*terminal // by each spelling that names it in a declaration
	spellings map[string]*spelling
	// signs has the spellings that are not plain words, by their first byte and the longest first.
	signs [256][]*spelling
}

// usualSpellings need no declaration. Each row starts with what is typed, and ends with what is shown.
var usualSpellings = [][]string{
	{"|-", "⊢"}, {"|=", "⊨"}, {"->", "→"}, {"-->", "⟶"}, {"=>", "⇒"}, {"==>", "⟹"}, {"|->", "↦"}, {"<->", "↔"}, {"<=", "≤"}, {">=", "≥"}, {"!=", "≠"},
	{"lambda", `\`, "λ"}, {"forall", "∀"}, {"exists", "∃"}, {`/\`, "∧"}, {`\/`, "∨"}, {"_|_", "⊥"}, {"...", "…"},
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func isWord(text string) bool { return wordLength(text) == len(text) }

// terminal returns the one with a spelling, and makes it if there is none.
func (v *vocabulary) terminal(text string) *terminal {
	if v.byText[text] == nil {
		t := &terminal{typed: text, shown: text}
		v.terminals = append(v.terminals, t)
		v.spell(t, text)
	}
	return v.byText[text]
}

// ruleTerminal is like [vocabulary.terminal] for the signs of side conditions, which come after all others.
func (v *vocabulary) ruleTerminal(text string) *terminal {
	if v.byText[text] == nil {
		t := &terminal{typed: text, shown: text, isForRules: true}
		v.terminals = append(v.terminals, t)
		v.spell(t, text)
		v.spellAsUsual(t)
	}
	return v.byText[text]
}

func (v *vocabulary) spell(t *terminal, text string) {
	if slices.Contains(t.spellings, text) {
		return
	}
	if t.spellings = append(t.spellings, text); v.byText[text] == nil {
		v.byText[text] = t
	}
	if !isASCII(t.typed) && isASCII(text) {
		t.typed = text
	}
	if isASCII(t.shown) && !isASCII(text) {
		t.shown = text
	}
	if isNumber(text) {
		return
	}
	if v.spellings[text] == nil {
		s := &spelling{text, firstSpelling + class(len(v.spellings)), t.isForRules}
		if v.spellings[text] = s; !isWord(text) {
			v.signs[text[0]] = append(v.signs[text[0]], s)
			slices.SortStableFunc(v.signs[text[0]], func(a, b *spelling) int { return len(b.text) - len(a.text) })
		}
	}
	t.classes = append(t.classes, v.spellings[text].class)
}

// spellAsUsual adds those of the usual spellings that no other terminal has.
func (v *vocabulary) spellAsUsual(t *terminal) {
	for _, row := range usualSpellings {
		if !slices.ContainsFunc(row, func(text string) bool { return slices.Contains(t.spellings, text) }) {
			continue
		}
		for _, text := range row {
			if v.byText[text] == nil {
				v.spell(t, text)
			}
		}
	}
}

// spellInASCII lets a symbol be typed as --ascii shows it, unless that could be taken for something else.
func (g *Grammar) spellInASCII(t *terminal) {
	var plain strings.Builder
	for _, r := range t.shown {
		plain.WriteString(strings.TrimSpace(derive.InASCII(r)))
	}
	text := plain.String()
	_, isMetavariable := g.metavariable(text)
	isSign := text != "" && !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune("(){}", r) })
	isSign = isSign || t.shown == "⊸" && g.byText["-"] == nil
	const shortestWord = 3 // a shorter one would take a name from programs
	switch {
	case t.shown == "⟨" || t.shown == "⟩": // their place tells them from a comparison
		g.spell(t, text)
	case g.byText[text] == nil && !isMetavariable && (isSign || isWord(text) && len(text) >= shortestWord):
		g.spell(t, text)
	}
}

func (b *builder) declareSymbols(symbols []outline.Symbol) {
	for _, symbol := range symbols {
		texts := make([]string, len(symbol.Spellings))
		for i, at := range symbol.Spellings {
			if texts[i] = outline.Unquoted(at.Text()); !b.isSpelling(texts[i], at) {
				return
			}
		}
		t := b.terminal(texts[0])
		for _, text := range texts[1:] {
			b.spell(t, text)
		}
		if symbol.TeX.IsZero() {
			continue
		}
		if sign, isKnown := derive.SymbolFor(symbol.TeX.Text()); isKnown {
			b.spell(t, string(sign))
			t.shown = string(sign)
		} else {
			b.Error(symbol.TeX, derive.Say("derivo has no symbol for `{0}`", "derivo no tiene un símbolo para `{0}`", mistake.Text(symbol.TeX))).Hint =
				derive.Say("a TeX form is one command for one symbol, such as `\\Downarrow`, so that a rules file runs no TeX",
					"una forma de TeX es un solo comando para un símbolo, como `\\Downarrow`, para que un archivo de reglas no ejecute TeX")
		}
	}
}

// token returns the terminal as it is shown.
func (t *terminal) token() derive.Token {
	switch first, _ := utf8.DecodeRuneInString(t.shown); {
	case isNumber(t.shown):
		return derive.Token{Kind: derive.Literal, Text: t.shown}
	case unicode.IsLetter(first) && greekStart(t.shown) != t.shown:
		return derive.Token{Kind: derive.Keyword, Text: t.shown}
	}
	return derive.Token{Kind: derive.Symbol, Text: t.shown}
}
