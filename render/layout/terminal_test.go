package layout

import (
	"testing"
	"unicode"

	"github.com/rivo/uniseg"

	"derivo/derive"
)

func TestASimpleCharacterIsHarmlessAndTakesOneCell(t *testing.T) {
	for r := range rune(unicode.MaxRune + 1) {
		text := "a" + string(r) + string(r) + "b"
		cells, isSimple := Terminal{}.simpleWidth(text)
		if isSimple && (cells != uniseg.StringWidth(text) || unicode.In(r, unicode.Cc, unicode.Cf) || unicode.IsSpace(r) && r != ' ') {
			t.Errorf("%U passes as simple", r)
		}
	}
}

func TestATokenIsAsWideAsItsText(t *testing.T) {
	for _, terminal := range []Terminal{{}, {ASCII: true}} {
		page := terminal.Page(80, derive.English)
		for _, text := range []string{"x", "Γ", "𝒟", "語"} {
			for _, subscript := range []string{"", "0", "1234567890", "i-1", "ρ", "body", "1b"} {
				token := derive.Token{Text: text, Subscript: subscript}
				if got, want := page.Measure(token), terminal.Width(token.String()); got != want {
					t.Errorf("%+v measures %s as %d cells, and it takes %d", terminal, token, got, want)
				}
			}
		}
	}
}

func TestWidthIsThatOfTheCleanedText(t *testing.T) {
	for _, c := range []struct {
		text           string
		unicode, ascii int
	}{
		{"Γ₁ ⊢ x", 6, 11}, {"───", 3, 3}, {"↔\ufe0f", 2, 3}, {"─\u202e─", 2, 2}, {"語", 2, 8}, {"\xff", 1, 1},
	} {
		if wide, narrow := (Terminal{}).Width(c.text), (Terminal{ASCII: true}).Width(c.text); wide != c.unicode || narrow != c.ascii {
			t.Errorf("%q takes %d cells, and %d in ASCII", c.text, wide, narrow)
		}
	}
}
