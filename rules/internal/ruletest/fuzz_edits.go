package ruletest

// This file edits a text by words and lines. The fuzzer's own changes are to bytes, and
// nearly all of those end in a syntax error.

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	editSize = 3 // in bytes
	maxEdits = 8
)

var token = regexp.MustCompile(`[\pL\pN_]+|\s+|'.'|"[^"\n]*"|[-+*/<>=!&|:.]+|.`)

// An editor has the words and lines of the seeds, to put into other texts.
type editor struct {
	words, lines []string
}

func newEditor(seeds []string) editor {
	all := strings.Join(seeds, "\n")
	return editor{slices.Compact(slices.Sorted(slices.Values(token.FindAllString(all, -1)))), slices.Collect(strings.Lines(all))}
}

func (e editor) apply(text string, edits []byte) string {
	for edit := range slices.Chunk(edits, editSize) {
		choices := choicesFor(edit)
		if choices.IntN(3) == 0 {
			text = change(choices, slices.Collect(strings.Lines(text)), e.lines)
		} else {
			text = change(choices, token.FindAllString(text, -1), e.words)
		}
	}
	return text
}

// change drops, adds or replaces a few of the pieces of a text. New ones are its own, or from a stock.
func change(choices *rand.Rand, pieces, stock []string) string {
	if len(pieces) == 0 {
		return oneOf(choices, stock)
	}
	if choices.IntN(2) == 0 {
		stock = pieces
	}
	at, from := choices.IntN(len(pieces)), choices.IntN(len(stock))
	run := func(of []string, start int) []string { return of[start:min(len(of), start+1+choices.IntN(6))] }
	var added []string
	dropped := 0
	switch choices.IntN(6) {
	case 0:
		dropped = len(run(pieces, at))
	case 1:
		added = run(stock, from)
	case 2:
		added, dropped = run(stock, from), 1
	default: // like for like, which tends to keep the syntax
		for at+1 < len(pieces) && strings.TrimSpace(pieces[at]) == "" {
			at++
		}
		for tries := 0; tries < 20 && !areAlike(pieces[at], stock[from]); tries++ {
			from = choices.IntN(len(stock))
		}
		added, dropped = stock[from:from+1], 1
	}
	return strings.Join(slices.Concat(pieces[:at], added, pieces[at+dropped:]), "")
}

func areAlike(a, b string) bool {
	first, _ := utf8.DecodeRuneInString(a)
	other, _ := utf8.DecodeRuneInString(b)
	return a != b && isOperand(first) == isOperand(other) && unicode.IsSpace(first) == unicode.IsSpace(other)
}

func isOperand(first rune) bool {
	return unicode.IsLetter(first) || unicode.IsDigit(first) || first == '"' || first == '\''
}
