package tui

// This file finds where one event ends, and the next begins, in the bytes that a terminal sends.

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

const (
	escape = "\x1b"
	// escapeKey stands for the Esc key. Bubbletea would join a single escape to whatever
	// comes next, but it reads two as Alt+Esc, to which the key map gives the same meaning.
	escapeKey = escape + escape

	// An X10 mouse report has three bytes after its opening: the button, the column and the row.
	x10Opening = escape + "[M"
	x10Length  = len(x10Opening) + 3
	// An SGR mouse report spells the same three numbers in decimal, and ends in M or m.
	sgrOpening = escape + "[<"

	// longestSequence is more than any key or mouse report takes, in bytes.
	longestSequence = 32
)

var (
	// sequenceBody matches an escape sequence up to its final byte. Some terminals give negative
	// coordinates for a pointer that is dragged out of the window, hence the minus sign.
	sequenceBody = regexp.MustCompile(`^\x1b(\[<[-\d;]*|\[\[|\[[0-?]*|O)`)
	sgrReport    = regexp.MustCompile(`^\x1b\[<\d+;\d+;\d+[Mm]$`)
	// untypedSequence matches the start of a mouse report, or of what an arrow, paging or
	// function key sends. Nobody types these by hand after pressing Esc.
	untypedSequence = regexp.MustCompile(`^\x1b(\[[<MA-DFHZ]|\[\d+[;~]|O[A-DP-S])`)
)

// An eventKind says what some bytes from the terminal amount to.
type eventKind uint8

const (
	wholeEvent      eventKind = iota
	loneEscape                // the Esc key
	unfinishedEvent           // the rest has yet to be read
	brokenEvent               // bubbletea would read it as keys that nobody pressed
)

// splitEvents returns the whole events of a text, spelled so that bubbletea cannot misread
// them, and the unfinished one at its end, if any. It leaves out those that are broken.
func splitEvents(text string) (whole, unfinished string) {
	for text != "" {
		length, kind := firstEvent(text)
		switch kind {
		case wholeEvent:
			whole += text[:length]
		case loneEscape:
			whole += escapeKey
		case unfinishedEvent:
			return whole, text
		case brokenEvent:
		}
		text = text[length:]
	}
	return whole, ""
}

func firstEvent(text string) (length int, kind eventKind) {
	switch {
	case text == escape:
		return len(text), unfinishedEvent
	case strings.HasPrefix(text, escape+escape):
		return len(escape), loneEscape
	case strings.HasPrefix(text, x10Opening):
		return firstX10Report(text)
	case sequenceBody.MatchString(text):
		return firstSequence(text)
	}
	// What remains is a character, which has an escape before it if Alt was down.
	character := strings.TrimPrefix(text, escape)
	if !utf8.FullRuneInString(character) {
		return len(text), unfinishedEvent
	}
	_, size := utf8.DecodeRuneInString(character)
	return len(text) - len(character) + size, wholeEvent
}

func firstX10Report(text string) (length int, kind eventKind) {
	report := text[:min(len(text), x10Length)]
	if interruption := strings.LastIndex(report, escape); interruption > 0 {
		return interruption, brokenEvent
	}
	if len(report) < x10Length {
		return len(report), unfinishedEvent
	}
	return x10Length, wholeEvent
}

// firstSequence leaves a byte that cannot end the sequence to be read as the next event.
func firstSequence(text string) (length int, kind eventKind) {
	body := len(sequenceBody.FindString(text))
	switch {
	case body >= longestSequence:
		return body, brokenEvent
	case body == len(text):
		return body, unfinishedEvent
	}
	final, isReport := text[body], strings.HasPrefix(text, sgrOpening)
	canEnd := ' ' <= final && final <= '~'
	if isReport {
		canEnd = final == 'M' || final == 'm'
	}
	switch {
	case !canEnd:
		return body, brokenEvent
	case isReport && !sgrReport.MatchString(text[:body+1]):
		return body + 1, brokenEvent
	}
	return body + 1, wholeEvent
}
