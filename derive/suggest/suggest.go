// Package suggest finds the name that a misspelt one was meant to be.
package suggest

import (
	"slices"
	"strings"
	"unicode"

	"derivo/derive"
)

// Nearest returns the one candidate that is closest to name, or "" if none is close or
// several are equally so: a wrong guess misleads more than silence does.
func Nearest(name string, candidates []string) string {
	typed := []rune(strings.ToLower(name))
	// Any two names of one or two letters are close, so those may differ in case only.
	const lettersPerSlip, mostSlips = 3, 2
	least := min(len(typed)/lettersPerSlip, mostSlips)
	nearest, tied := "", false
	var known []rune
	var rows [3][]int
	for _, candidate := range candidates {
		known = known[:0]
		for _, r := range candidate {
			known = append(known, unicode.ToLower(r))
		}
		if candidate == name || candidate == nearest || max(len(known)-len(typed), len(typed)-len(known)) > least {
			continue
		}
		switch slips := distance(typed, known, least, &rows); {
		case slips < least, slips == least && nearest == "":
			nearest, least, tied = candidate, slips, false
		case slips == least:
			tied = true
		}
	}
	if tied {
		return ""
	}
	return nearest
}

// DidYouMean returns the hint for a name from [Nearest], which for "" is no hint.
func DidYouMean(name string) derive.Message {
	if name == "" {
		return derive.Message{}
	}
	return derive.Say("did you mean `{0}`?", "¿quisiste decir `{0}`?", derive.Verbatim(name))
}

// distance counts the letters to add, drop, change or swap to turn a into b, or stops at some
// count above the most that matters. It keeps its last three rows for the next call.
func distance(a, b []rune, most int, rows *[3][]int) int {
	for i := range len(a) + 1 {
		rows[0], rows[1], rows[2] = rows[1], rows[2], slices.Grow(rows[0][:0], len(b)+1)[:len(b)+1]
		older, old, row := rows[0], rows[1], rows[2]
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = old[j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				row[j] = 1 + min(old[j], row[j-1], old[j-1], older[j-2])
			default:
				row[j] = 1 + min(old[j], row[j-1], old[j-1])
			}
		}
		if i > 0 && min(slices.Min(row), slices.Min(old)) > most {
			return most + 1
		}
	}
	return rows[2][len(b)]
}
