package layout

// This file is the measure of a terminal, and makes any text safe to send to one.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"derivo/derive"
)

// A Terminal measures text in character cells.
type Terminal struct {
	ASCII bool // whether it shows nothing else
}

// Page returns a page of that many cells. It is for one goroutine.
func (t Terminal) Page(width int, locale derive.Locale) Page {
	widths := map[derive.Token]int{}
	return Page{Width: width, Locale: locale, Bullets: true, Measure: func(token derive.Token) int {
		if token.Kind == derive.Space { // nearly half of all tokens are
			return len(token.Text)
		}
		if cells, ok := t.simpleWidth(token.Text); ok && (token.Subscript == "" || !t.ASCII && isNumber(token.Subscript)) {
			return cells + len(token.Subscript)
		}
		cells, known := widths[token]
		if !known {
			cells = t.Width(token.String())
			widths[token] = cells
		}
		return cells
	}}
}

func isNumber(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// Width returns how many cells a text takes once it is cleaned.
func (t Terminal) Width(text string) int {
	if cells, ok := t.simpleWidth(text); ok {
		return cells
	}
	return uniseg.StringWidth(t.Clean(text))
}

// Clean returns text with nothing in it that a terminal would obey instead of showing.
func (t Terminal) Clean(text string) string {
	if _, ok := t.simpleWidth(text); ok {
		return text
	}
	var clean strings.Builder
	for _, r := range text {
		switch {
		case unicode.Is(unicode.Cf, r): // invisible, and some reorder the line
			continue
		case unicode.IsSpace(r):
			r = ' '
		case unicode.IsControl(r):
			r = utf8.RuneError
		case t.ASCII && r == 'λ': // spelt out, it would run into the name that it binds
			r = '\\'
		}
		if t.ASCII && r >= utf8.RuneSelf {
			clean.WriteString(derive.InASCII(r))
		} else {
			clean.WriteRune(r)
		}
	}
	return clean.String()
}

// Cut returns the longest start of a cleaned text that takes at most width cells.
func (t Terminal) Cut(text string, width int) string {
	if cells, ok := t.simpleWidth(text); ok && cells == len(text) {
		return text[:max(0, min(width, len(text)))]
	}
	for rest, state := text, -1; rest != ""; {
		end := len(text) - len(rest)
		var cells int
		_, rest, cells, state = uniseg.FirstGraphemeClusterInString(rest, state)
		if width -= cells; width < 0 {
			return text[:end]
		}
	}
	return text
}

// simpleWidth measures a text that is clean and has a character to each cell, as most are.
func (t Terminal) simpleWidth(text string) (cells int, ok bool) {
	for _, r := range text {
		if (r < ' ' || r > '~') && (t.ASCII || !isNotation(r)) {
			return 0, false
		}
		cells++
	}
	return cells, true
}

// isNotation covers bars, arrows and operators, Greek, subscripts and script capitals.
func isNotation(r rune) bool {
	return '─' <= r && r <= '╿' || '←' <= r && r <= '⋿' || 'Α' <= r && r <= 'ω' || '₀' <= r && r <= 'ₜ' ||
		'𝒜' <= r && r <= '𝒵' || r == '·' || r == '…'
}
