package tex

// This file has the widths of characters at 10 pt: for each, the larger of what Computer
// Modern and Latin Modern give it. A test holds them against pdflatex. Those of symbols are in
// [derive.SpellingOf].

import "strconv"

// A Length is a distance in tenths of a point.
type Length = int

// The widths that are the same for a whole class of characters.
const (
	Point           Length = 10
	spaceWidth      Length = 34
	TreeSpace       Length = 28 // a space between tokens, which is tighter than one in prose
	typewriterWidth Length = 53
	// otherWidth bounds a digit or punctuation mark that has no entry of its own.
	otherWidth Length = 84
)

// Ems spells a length so that it shrinks with the type, as text does.
func Ems(length Length) string {
	return strconv.FormatFloat(float64(length)/float64(10*Point), 'f', 1, 64) + "em"
}

// The letters from a to z, and then from A to Z.
var (
	sansLetters = [52]Length{
		49, 52, 45, 52, 45, 38, 52, 52, 24, 27, 50, 24, 80, 52, 50, 52, 52, 36, 39, 37, 52, 48, 70, 49, 48, 44,
		67, 67, 64, 73, 60, 57, 67, 71, 28, 48, 70, 55, 88, 71, 74, 64, 74, 65, 56, 69, 69, 69, 96, 68, 70, 62,
	}
	mathLetters = [52]Length{
		53, 43, 44, 53, 47, 60, 52, 58, 35, 47, 56, 32, 88, 61, 49, 51, 49, 48, 47, 37, 58, 53, 75, 58, 53, 51,
		75, 81, 79, 86, 80, 79, 79, 92, 52, 66, 93, 69, 108, 92, 80, 79, 80, 77, 68, 73, 80, 81, 109, 91, 81, 76,
	}
)

var punctuation = map[rune]Length{
	'!': 32, '$': 50, '\'': 28, '(': 39, ')': 39, ',': 28, '.': 28, '/': 50, '0': 50, '1': 50, '2': 50, '3': 50,
	'4': 50, '5': 50, '6': 50, '7': 50, '8': 50, '9': 50, ':': 28, ';': 28, '?': 48, '[': 30, ']': 29, '_': 75,
	'=': 78, '+': 78,
}
