package main

// This file draws the operations of Graphviz's JSON output.

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/fogleman/gg"
)

var errTooLarge = errors.New("the picture would have too many pixels")

// A drawing is a graph, a node or an edge.
type drawing struct {
	Box     string      `json:"bb"`
	Shape   []operation `json:"_draw_"`
	Head    []operation `json:"_hdraw_"`
	Tail    []operation `json:"_tdraw_"`
	Label   []operation `json:"_ldraw_"`
	Objects []drawing   `json:"objects"`
	Edges   []drawing   `json:"edges"`
}

type operation struct {
	Op     string       `json:"op"`
	Color  string       `json:"color"`
	Style  string       `json:"style"`
	Points [][2]float64 `json:"points"`
	Rect   [4]float64   `json:"rect"`
	At     [2]float64   `json:"pt"`
	Align  string       `json:"align"`
	Text   string       `json:"text"`
	Size   float64      `json:"size"`
}

// A painter has its origin where Graphviz does, at the bottom left, and counts in points.
type painter struct {
	*gg.Context
	fonts      *fonts
	scale, top float64
	pen, fill  string
	fontSize   float64
}

const margin = 12

func writePNG(out io.Writer, layout []byte) error {
	const sharpest, mostSide, mostPixels = 2.0, 16000, 60e6
	var graph drawing
	var left, bottom, right, top float64
	if err := json.Unmarshal(layout, &graph); err != nil {
		return err
	}
	if _, err := fmt.Sscanf(graph.Box, "%g,%g,%g,%g", &left, &bottom, &right, &top); err != nil {
		return err
	}
	width, height, scale := right+2*margin, top+2*margin, sharpest
	for ; max(width, height)*scale > mostSide || width*height*scale*scale > mostPixels; scale -= 0.25 {
		if scale <= 1 { // any smaller, and the text cannot be read
			return errTooLarge
		}
	}
	fonts, err := loadFonts()
	if err != nil {
		return err
	}
	p := &painter{Context: gg.NewContext(int(width*scale), int(height*scale)), fonts: fonts, scale: scale, top: top}
	p.SetHexColor("#ffffff")
	p.Clear()
	for _, part := range slices.Concat([]drawing{graph}, graph.Edges, graph.Objects) {
		for _, operations := range [][]operation{part.Shape, part.Head, part.Tail, part.Label} {
			p.paint(operations)
		}
	}
	return p.EncodePNG(out)
}

func (p *painter) pixel(at [2]float64) (x, y float64) {
	return (at[0] + margin) * p.scale, (p.top - at[1] + margin) * p.scale
}

func (p *painter) paint(operations []operation) {
	p.pen, p.fill = "#000000", "#000000"
	p.SetLineWidth(p.scale)
	p.SetDash()
	for _, o := range operations {
		switch o.Op {
		case "c":
			p.pen = o.Color
		case "C":
			p.fill = o.Color
		case "F":
			p.fontSize = o.Size
		case "S":
			p.setStyle(o.Style)
		case "T":
			x, y := p.pixel(o.At)
			p.SetHexColor(p.pen)
			p.fonts.draw(p.Context, o.Text, p.fontSize*p.scale, x, y, map[string]float64{"c": 0.5, "r": 1}[o.Align])
		case "p", "P", "L", "b", "B", "e", "E":
			p.trace(o)
			if o.Op == "P" || o.Op == "B" || o.Op == "E" {
				p.SetHexColor(p.fill)
				p.FillPreserve()
			}
			p.SetHexColor(p.pen)
			p.Stroke()
		}
	}
}

func (p *painter) setStyle(style string) {
	var width float64
	switch _, err := fmt.Sscanf(style, "setlinewidth(%g)", &width); {
	case err == nil:
		p.SetLineWidth(width * p.scale)
	case style == "dashed":
		p.SetDash(5*p.scale, 5*p.scale)
	case style == "solid":
		p.SetDash()
	}
}

func (p *painter) trace(o operation) {
	switch o.Op {
	case "e", "E":
		x, y := p.pixel([2]float64(o.Rect[:2]))
		p.DrawEllipse(x, y, o.Rect[2]*p.scale, o.Rect[3]*p.scale)
	case "b", "B":
		p.MoveTo(p.pixel(o.Points[0]))
		for controls := range slices.Chunk(o.Points[1:], 3) {
			x1, y1 := p.pixel(controls[0])
			x2, y2 := p.pixel(controls[1])
			x3, y3 := p.pixel(controls[2])
			p.CubicTo(x1, y1, x2, y2, x3, y3)
		}
	default:
		for _, point := range o.Points {
			p.LineTo(p.pixel(point))
		}
		if o.Op != "L" {
			p.ClosePath()
		}
	}
}
