package render_test

import (
	"encoding/xml"
	"image"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/render"
)

type drawnText struct {
	X      float64  `xml:"x,attr"`
	Y      float64  `xml:"y,attr"`
	Length float64  `xml:"textLength,attr"`
	Runs   []string `xml:"tspan"`
}

type drawnPicture struct {
	Width  float64     `xml:"width,attr"`
	Height float64     `xml:"height,attr"`
	Texts  []drawnText `xml:"text"`
	Bars   []struct{}  `xml:"path"`
}

func svgOf(t *testing.T, d *derive.Derivation) (picture drawnPicture, text string) {
	t.Helper()
	if err := xml.Unmarshal([]byte(export(t, render.Picture{}.SVG, d, derive.Selection{})), &picture); err != nil {
		t.Fatal(err)
	}
	for _, line := range picture.Texts {
		text += strings.Join(line.Runs, "") + "\n"
	}
	return picture, text
}

func TestAPictureHasEveryRuleAndNothingOverlaps(t *testing.T) {
	for name, d := range programs(t) {
		picture, text := svgOf(t, d)
		for node := range d.Root.All() {
			if node.Rule != derive.Unread && !strings.Contains(text, node.Rule.Name) || strings.Contains(text, "𝒟") {
				t.Fatalf("%s lacks %s, or is cut", name, node.Rule.Name)
			}
		}
		for i, a := range picture.Texts {
			const lineHeight = 10
			overlaps := func(b drawnText) bool {
				return max(a.Y-b.Y, b.Y-a.Y) < lineHeight && a.X < b.X+b.Length && b.X < a.X+a.Length
			}
			if a.X < 0 || a.X+a.Length > picture.Width || a.Y < lineHeight || a.Y > picture.Height || slices.ContainsFunc(picture.Texts[:i], overlaps) {
				t.Fatalf("%s: %q is out of place", name, a.Runs)
			}
		}
	}
}

func TestTextStaysTextInAPicture(t *testing.T) {
	_, text := svgOf(t, programs(t)["a&b_$#%.dd"])
	for _, want := range []string{`"\n. n \l. l &amp; \\"`, `'<'`, "año_1"} {
		if !strings.Contains(text, want) {
			t.Errorf("%s is not in the picture", want)
		}
	}
}

func TestAPNGHasTheBarsOfTheSVG(t *testing.T) {
	d := check(t, "p.eopl", "zero?(add1(1))")
	svg, _ := svgOf(t, d)
	picture, err := png.Decode(strings.NewReader(export(t, render.Picture{}.PNG, d, derive.Selection{})))
	if err != nil {
		t.Fatal(err)
	}
	bars, inked := 0, 0
	for y, wasBar := 0, false; y < picture.Bounds().Dy(); y++ {
		const leastBar = 100 // dots
		longest := longestStroke(picture, y)
		if longest >= leastBar && !wasBar {
			bars++
		}
		if wasBar = longest >= leastBar; longest > 0 && !wasBar {
			inked++
		}
	}
	if bars != 3 || len(svg.Bars) != 3 || inked < 60 || picture.Bounds().Dx()/2 != int(svg.Width)+1 {
		t.Errorf("%d bars and %d rows of text in %v, for an SVG of %v with %d", bars, inked, picture.Bounds(), svg.Width, len(svg.Bars))
	}
	wide := programs(t)["leaves.dd"]
	if err := (render.Picture{}).PNG(io.Discard, wide, derive.Selection{}.Of(wide.Root)); err == nil || !strings.Contains(err.Error(), "too large for a PNG") {
		t.Errorf("got %v", err)
	}
}

func longestStroke(picture image.Image, y int) (longest int) {
	for x, length := 0, 0; x < picture.Bounds().Dx(); x++ {
		if red, _, _, _ := picture.At(x, y).RGBA(); red < 0x8000 {
			length++
		} else {
			length = 0
		}
		longest = max(longest, length)
	}
	return longest
}
