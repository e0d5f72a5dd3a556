package picture

import (
	"errors"
	"image"
	"image/draw"
	"image/png"
	"io"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// ErrTooLarge says that a PNG would have too many pixels for its text to be legible.
var ErrTooLarge = errors.New("the picture would have too many pixels")

// A painter draws at a whole number of dots to the pixel, which keeps lines sharp.
type painter struct {
	canvas *image.RGBA
	scale  int
	faces  map[Length]font.Face
}

// PNG writes the picture at twice its size, or if that is very large at its own.
func (p *Picture) PNG(to io.Writer) error {
	const mostSide, mostDots = 16000, 60_000_000
	width, height := p.Width/Pixel+1, p.Height/Pixel+1
	scale := 2
	for max(width, height)*scale > mostSide || width*height*scale*scale > mostDots {
		if scale--; scale == 0 {
			return ErrTooLarge
		}
	}
	painter := painter{image.NewRGBA(image.Rect(0, 0, width*scale, height*scale)), scale, map[Length]font.Face{}}
	draw.Draw(painter.canvas, painter.canvas.Bounds(), image.White, image.Point{}, draw.Src)
	for _, line := range p.Lines {
		painter.line(line)
	}
	for _, text := range p.Texts {
		if err := painter.text(text); err != nil {
			return err
		}
	}
	return png.Encode(to, painter.canvas)
}

func (p painter) dots(length Length) int { return length * p.scale / Pixel }

func (p painter) line(line Line) {
	stroke, end := line.Width, line.X+line.Width
	if line.IsDashed {
		stroke = dash
	}
	for x := line.X; x < end; x += 2 * stroke {
		area := image.Rect(p.dots(x), p.dots(line.Y), p.dots(min(x+stroke, end)), p.dots(line.Y)+p.scale)
		draw.Draw(p.canvas, area, image.NewUniform(line.Colour), image.Point{}, draw.Src)
	}
}

// text places each letter itself, so that the text is exactly as wide as it was measured.
func (p painter) text(text Text) error {
	var buffer sfnt.Buffer
	x := text.X
	for _, run := range text.Runs {
		face, err := p.face(run.Size)
		if err != nil {
			return err
		}
		pen := font.Drawer{Dst: p.canvas, Src: image.NewUniform(run.Colour), Face: face}
		for _, letter := range run.Text {
			pen.Dot = fixed.Point26_6{X: fixed.Int26_6(p.dots(x * int(fixed.I(1)))), Y: fixed.I(p.dots(text.Y + run.Drop))}
			pen.DrawString(string(letter))
			x += advance(&buffer, letter, run.Size)
		}
	}
	return nil
}

func (p painter) face(size Length) (face font.Face, err error) {
	const dotsPerInch = 72 // so that a point is a dot
	if face = p.faces[size]; face == nil {
		face, err = opentype.NewFace(typeface(), &opentype.FaceOptions{Size: float64(size*p.scale) / float64(Pixel), DPI: dotsPerInch})
		p.faces[size] = face
	}
	return face, err
}
