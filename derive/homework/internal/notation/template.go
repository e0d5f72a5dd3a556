package notation

// This file lays the notation of a form over words.
//
// A template is found by printing the form with a marker for each argument. To divide a text is to search,
// from the left and with backtracking, for the stretch of words that goes into each hole.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// A template is a notation as words and holes.
type template []piece

// A piece is a word or, if that is empty, the hole for an argument.
type piece struct {
	word string
	arg  int
	// A subscript may be left out. It is a word or an argument.
	isSubscript bool
}

var markerForm = derive.NewAtomForm(derive.Name)

const markerStart = "\x00"

// marked returns a term of a form whose arguments are markers that tell their index.
func marked(form *derive.Form, count int) *derive.Term {
	markers := make([]*derive.Term, count)
	for i := range markers {
		markers[i] = markerForm.Atom(markerStart + strconv.Itoa(i))
	}
	return form.New(markers...)
}

func markerIndex(text string) (index int, isMarker bool) {
	digits, isMarker := strings.CutPrefix(text, markerStart)
	index, _ = strconv.Atoi(digits) // a marker has nothing else
	return index, isMarker
}

// IndexOf returns which argument of a judgment has a role, or -1.
func IndexOf(judgment *derive.Term, role derive.Role) int {
	if index, exists := markerIndex(marked(judgment.Form(), len(judgment.Args())).Part(role).Text()); exists {
		return index
	}
	return -1
}

// templates remembers those that have been made.
type templates map[production]template

func (t templates) of(form *derive.Form, count int) template {
	key := production{form: form, count: count}
	if _, known := t[key]; !known {
		t[key] = templateOf(form, count)
	}
	return t[key]
}

func templateOf(form *derive.Form, count int) template {
	var pieces template
	for _, token := range new(derive.Printer).Print(marked(form, count), derive.Unlimited) {
		if index, isHole := markerIndex(token.Text); isHole {
			pieces = append(pieces, piece{arg: index})
			continue
		}
		for _, word := range words.Of(token.Text) {
			pieces = append(pieces, piece{word: word})
		}
		if index, isHole := markerIndex(token.Subscript); isHole {
			pieces = append(pieces, piece{arg: index, isSubscript: true})
		} else if token.Subscript != "" {
			pieces = append(pieces, piece{word: token.Subscript, isSubscript: true})
		}
	}
	return pieces
}

func (t template) hasTurnstile() bool {
	at := slices.IndexFunc(t, func(p piece) bool { return p.word == "|" })
	return at >= 0 && at+1 < len(t) && t[at+1].word == "-"
}

// withoutParentheses returns the template less those around all of it, or nil if it has none.
func (t template) withoutParentheses() template {
	if last := len(t) - 1; last > 1 && t[0].word == "(" && t[last].word == ")" {
		return t[1:last]
	}
	return nil
}

// A budget bounds the search for a reading of one line, however it is written.
type budget int

// The effort for a line grows with its length, so that the largest type that a checker gives can be read.
const effortPerLine, effortPerWord budget = 2_000_000, 200

func (b *budget) spend(effort int) bool {
	*b -= budget(effort)
	return *b > 0
}

// A division gives the words for each argument, and nil for one that is left out.
type division []words.List

// divide finds words for the holes, such that admits holds of each. It returns nil if it cannot.
func (t template) divide(text words.List, count int, effort *budget, admits func(arg int, text words.List) bool) division {
	parts := make(division, count)
	failed := map[[2]int]bool{}
	var from func(next, at int) bool
	fill := func(next, start, end int) bool {
		part := text[start:end:end]
		if !effort.spend(1+len(part)) || !admits(t[next].arg, part) || !from(next+1, end) {
			return false
		}
		parts[t[next].arg] = part
		return true
	}
	from = func(next, at int) bool {
		if next == len(t) || failed[[2]int{next, at}] {
			return next == len(t) && at == len(text)
		}
		switch p := t[next]; {
		case p.isSubscript:
			start := at
			if text.HasAt(at, "_") {
				start++
			}
			hasWord := start < len(text)
			isArgument := hasWord && p.word == "" && fill(next, start, start+1)
			isFixedWord := !isArgument && hasWord && text[start] == p.word && from(next+1, start+1)
			if isArgument || isFixedWord || from(next+1, at) {
				return true
			}
		case p.word != "":
			return text.HasAt(at, p.word) && from(next+1, at+1)
		default:
			for end := at; end <= len(text) && effort.spend(1); end++ {
				if t.canResume(next+1, text, end) && fill(next, at, end) {
					return true
				}
			}
		}
		failed[[2]int{next, at}] = true
		return false
	}
	if text = slices.Clip(append(words.List{}, text...)); !from(0, 0) { // never nil, so neither is an empty part
		return nil
	}
	return parts
}

// canResume is a quick test of whether the template could go on at a word.
func (t template) canResume(next int, text words.List, at int) bool {
	for ; next < len(t); next, at = next+1, at+1 {
		if t[next].word == "" || t[next].isSubscript {
			return true
		}
		if !text.HasAt(at, t[next].word) {
			return false
		}
	}
	return at == len(text)
}
