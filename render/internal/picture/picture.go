// Package picture sets text and lines in one font, and writes them as SVG or PNG. It needs no
// other program, and no font on the system.
package picture

import (
	"fmt"
	"image/color"
	"sync"

	"github.com/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A Length is a distance in hundredths of a pixel.
type Length = int

// Pixel is one pixel of an SVG, and two of a PNG that is not very large.
const Pixel Length = 100

// A Picture is text and lines on white. Places count from the top left.
type Picture struct {
	Width, Height Length
	Texts         []Text
	Lines         []Line
}

// A Text is some runs one after another, from a place on their base line.
type Text struct {
	X, Y Length
	Runs []Run
}

// A Run is text of one look.
type Run struct {
	Text   string
	Size   Length
	Drop   Length // below the base line
	Colour color.RGBA
}

// A Line is level, and starts at its left end.
type Line struct {
	X, Y, Width Length
	Colour      color.RGBA
	IsDashed    bool
}

var typeface = sync.OnceValue(func() *sfnt.Font {
	parsed, err := sfnt.Parse(dejavusans.TTF)
	if err != nil {
		panic(fmt.Sprint("the embedded font cannot be read: ", err))
	}
	return parsed
})

// Width returns how wide a run is.
func (r Run) Width() Length {
	var buffer sfnt.Buffer
	width := 0
	for _, letter := range r.Text {
		width += advance(&buffer, letter, r.Size)
	}
	return width
}

// advance gives a letter that the font lacks a whole em, as the Chinese or Japanese font that
// stands in for it in an SVG would.
func advance(buffer *sfnt.Buffer, letter rune, size Length) Length {
	glyph, err := typeface().GlyphIndex(buffer, letter)
	if err != nil || glyph == 0 {
		return size
	}
	width, err := typeface().GlyphAdvance(buffer, glyph, fixed.Int26_6(size), font.HintingNone)
	if err != nil {
		return size
	}
	return Length(width) // it is in the unit of the size
}

// dash is the length of a stroke and of a gap in a dashed line.
const dash = 4 * Pixel
