package picture

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"strconv"
)

func pixels(length Length) string {
	return strconv.FormatFloat(float64(length)/float64(Pixel), 'f', -1, 64)
}

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// SVG writes the picture with its text as text. Each text says how long it is, so that a viewer with
// another font still keeps it over its line.
func (p *Picture) SVG(to io.Writer) error {
	out := bufio.NewWriter(to)
	printf := func(format string, args ...any) { _, _ = fmt.Fprintf(out, format, args...) } // Flush reports the error
	printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %[1]s %[2]s" xml:space="preserve"`+
		` font-family="'DejaVu Sans', Verdana, sans-serif" style="font-variant-ligatures: none; font-kerning: none">`+"\n", pixels(p.Width), pixels(p.Height))
	printf("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n")
	for _, line := range p.Lines {
		dashes := ""
		if line.IsDashed {
			dashes = ` stroke-dasharray="` + pixels(dash) + `"`
		}
		printf("<path d=\"M%s %sh%s\" stroke=\"%s\"%s/>\n", pixels(line.X), pixels(line.Y), pixels(line.Width), hex(line.Colour), dashes)
	}
	for _, text := range p.Texts {
		width, drop := 0, 0
		for _, run := range text.Runs {
			width += run.Width()
		}
		printf(`<text x="%s" y="%s" textLength="%s">`, pixels(text.X), pixels(text.Y), pixels(width))
		for _, run := range text.Runs {
			shift := ""
			if run.Drop != drop {
				shift, drop = ` dy="`+pixels(run.Drop-drop)+`"`, run.Drop
			}
			printf(`<tspan font-size="%s" fill="%s"%s>`, pixels(run.Size), hex(run.Colour), shift)
			_ = xml.EscapeText(out, []byte(run.Text)) // Flush reports the error
			printf("</tspan>")
		}
		printf("</text>\n")
	}
	printf("</svg>\n")
	return out.Flush()
}
