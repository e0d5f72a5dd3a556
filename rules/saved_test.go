package rules_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

func replacing(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func rewriting(pattern, replacement string) func(string) string {
	compiled := regexp.MustCompile(pattern)
	return func(text string) string { return compiled.ReplaceAllString(text, replacement) }
}

// encoded leaves a text as it is if the encoding cannot spell it.
func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		if data, err := e.NewEncoder().String(text); err == nil {
			return data
		}
		return text
	}
}

func inTurn(steps ...func(string) string) func(string) string {
	return func(text string) string {
		for _, step := range steps {
			text = step(text)
		}
		return text
	}
}

var (
	curlyQuotes = inTurn(rewriting(`"([^"\n]*)"`, "“$1”"), rewriting(`'(.)'`, "‘$1’"), replacing("'", "’"))
	waysToSave  = map[string]func(string) string{
		"UTF-8 with a mark":     encoded(unicode.UTF8BOM),
		"UTF-16LE":              encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":              encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE with no mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-16BE with no mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Latin-1":               encoded(charmap.ISO8859_1),
		"Word's plain text":     inTurn(curlyQuotes, replacing("\n", "\r\n", "--", "—", " - ", " – "), encoded(charmap.Windows1252)),
		"CRLF":                  replacing("\n", "\r\n"),
		"CR":                    replacing("\n", "\r"),
		"tabs":                  replacing("  ", "\t"),
		"no-break spaces":       replacing(" ", "\u00A0"),
		"zero-width spaces":     rewriting(`\b`, "\u200B"),
		"decomposed accents":    norm.NFD.String,
		"curly quotes":          curlyQuotes,
		"minus signs":           replacing("-", "−"),
		"a dash for one hyphen": replacing("-", "–"),
		"a dash for two":        replacing("--", "–"),
		"ligatures":             replacing("ffi", "ﬃ", "ff", "ﬀ", "fi", "ﬁ", "fl", "ﬂ"),
		"asterisks":             replacing("*", "∗"),
	}
	// letters drops what the ways to save may change, so that two texts can be compared.
	letters = inTurn(norm.NFKC.String, rewriting(`[\s\x{200B}'"‘’“”–—−-]`, ""), replacing("∗", "*"))
)

// outcome lists the verdict, each rule and each failure, with the text at and before its place.
func outcome(t *testing.T, set *derive.RuleSet, name, data string) []string {
	t.Helper()
	file, err := source.Decode(name, []byte(data))
	if err != nil {
		t.Fatal(err)
	}
	d := checked(t, set, file)
	place := func(span source.Span) string {
		before := file.Line(span.Line()).To(span.Before())
		return fmt.Sprintf("%d %s[%s]", span.Line(), letters(before.Text()), letters(span.Text()))
	}
	detected, _ := rules.Detect(source.New("", file.Text()))
	lines := []string{fmt.Sprint(d.Verdict(), detected != nil && detected.Name == set.Name)}
	for node := range d.Root.All() {
		lines = append(lines, node.Rule.Name+" "+place(node.Span))
		for _, failure := range node.Failures {
			lines = append(lines, letters(failure.Message.In(derive.English)))
			for _, mark := range failure.Marks() {
				lines = append(lines, place(mark.Span))
			}
		}
	}
	return lines
}

// withAccents gives each name an accent, so that encodings have something to differ on.
func withAccents(set *derive.RuleSet, example derive.Example) string {
	text := example.Text
	for _, lexeme := range slices.Backward(set.Lexemes(source.New(example.Name, text))) {
		if lexeme.Kind == derive.Name && len(lexeme.Span.Text()) == 1 {
			text = text[:lexeme.Span.End()] + "ñ" + text[lexeme.Span.End():]
		}
	}
	return text
}

func TestAFileMeansTheSameHoweverItIsSaved(t *testing.T) {
	changes := map[string]bool{}
	for _, set := range rules.All() {
		for _, example := range set.Examples {
			for _, clean := range []string{example.Text, withAccents(set, example)} {
				want := outcome(t, set, example.Name, clean)
				for way, save := range waysToSave {
					changes[way] = changes[way] || save(clean) != clean
					got := outcome(t, set, example.Name, save(clean))
					for i := range want {
						if len(got) != len(want) || got[i] != want[i] {
							t.Errorf("%s with %s: %d lines for %d, with %s for %s", example.Name, way, len(got), len(want), got[i], want[i])
							break
						}
					}
				}
			}
		}
	}
	for way, doesChange := range changes {
		if !doesChange {
			t.Errorf("no example is changed by %s", way)
		}
	}
}
