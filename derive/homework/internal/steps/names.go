package steps

// This file lets a rule have any name, such as ∨I1, ->I or "modus ponens".
//
// The patterns that find a name know only words and hyphens, since with signs too they could not tell where
// a judgment ends. So each odd name that a rule set has is first made to look like a word.

import (
	"slices"
	"strings"

	"derivo/derive/internal/lazy"
)

var plainName = lazy.Regexp(`^` + tightName + `$`)

// disguiseOddNames changes the bare text of each row, and not what it says.
func disguiseOddNames(rows []passage, names []string) {
	names = slices.DeleteFunc(slices.Clone(names), plainName().MatchString)
	slices.SortStableFunc(names, func(a, b string) int { return len(b) - len(a) })
	for i := range rows {
		for _, name := range names {
			rows[i].bare = disguised(rows[i].bare, name)
		}
	}
}

func disguised(text, name string) string {
	for from := 0; name != ""; {
		at := strings.Index(text[from:], name)
		if at < 0 {
			break
		}
		before, after := text[:from+at], text[from+at+len(name):]
		startsWord := before == "" || strings.ContainsAny(before[len(before)-1:], " ([*") || strings.HasSuffix(before, "---") || strings.HasSuffix(before, "─")
		if from += at + len(name); startsWord && (after == "" || strings.ContainsAny(after[:1], " )]{};:,.*")) {
			text = before + strings.Repeat("X", len(name)) + after
		}
	}
	return text
}
