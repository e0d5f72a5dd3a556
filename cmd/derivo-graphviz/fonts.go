package main

import (
	"github.com/fogleman/gg"
	"github.com/go-fonts/dejavu/dejavusans"
	"github.com/go-fonts/dejavu/dejavusansmono"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
)

// fonts are DejaVu Sans Mono, and DejaVu Sans for the symbols that it lacks.
type fonts struct {
	mono, sans *truetype.Font
	faces      map[faceKey]font.Face
}

type faceKey struct {
	font *truetype.Font
	size float64
}

func loadFonts() (*fonts, error) {
	mono, err := truetype.Parse(dejavusansmono.TTF)
	if err != nil {
		return nil, err
	}
	sans, err := truetype.Parse(dejavusans.TTF)
	return &fonts{mono, sans, map[faceKey]font.Face{}}, err
}

// draw sets text on a base line. The anchor is the fraction of it that lies left of x.
func (f *fonts) draw(canvas *gg.Context, text string, size, x, y, anchor float64) {
	advance := func(r rune) float64 {
		key := faceKey{f.mono, size}
		if f.mono.Index(r) == 0 {
			key.font = f.sans
		}
		if f.faces[key] == nil {
			f.faces[key] = truetype.NewFace(key.font, &truetype.Options{Size: size})
		}
		canvas.SetFontFace(f.faces[key])
		width, _ := f.faces[key].GlyphAdvance(r)
		return float64(width) / 64
	}
	for _, r := range text {
		x -= anchor * advance(r)
	}
	for _, r := range text {
		width := advance(r)
		canvas.DrawString(string(r), x, y)
		x += width
	}
}
