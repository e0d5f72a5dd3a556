package layout

import (
	"testing"
	"unicode"

	"github.com/rivo/uniseg"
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

func TestWidthIsThatOfTheCleanedText(t *testing.T) {
	for _, c := range []struct {
		text           string
		unicode, ascii int
	}{
		{"Γ₁ ⊢ x", 6, 11}, {"───", 3, 3}, {"↔\ufe0f", 2, 8}, {"─\u202e─", 2, 2}, {"語", 2, 8}, {"\xff", 1, 1},
	} {
		if wide, narrow := (Terminal{}).Width(c.text), (Terminal{ASCII: true}).Width(c.text); wide != c.unicode || narrow != c.ascii {
			t.Errorf("%q takes %d cells, and %d in ASCII", c.text, wide, narrow)
		}
	}
}
