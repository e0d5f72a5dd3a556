package render

// This file draws a derivation with inference bars, as a picture.

import (
	"errors"
	"image/color"
	"io"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render/internal/picture"
	"derivo/render/layout"
)

// Picture renders inference bars as an image, with one tree for each declaration and no cuts.
// It needs no other program.
type Picture struct {
	Locale   derive.Locale
	Notation derive.Notation
	// Whole asks for one tree of all that is selected.
	Whole bool
}

// SVG writes a view as SVG.
func (p Picture) SVG(to io.Writer, _ *derive.Derivation, view *derive.View) error {
	return p.draw(view).SVG(to)
}

// PNG writes a view as PNG, or says that it is too large for one.
func (p Picture) PNG(to io.Writer, d *derive.Derivation, view *derive.View) error {
	err := p.draw(view).PNG(to)
	if errors.Is(err, picture.ErrTooLarge) {
		return derive.Say("the tree of {0} is too large for a PNG; write an SVG, or select a part with --in, --at, --depth, --failures or --hide",
			"el árbol de {0} es demasiado grande para un PNG; escribe un SVG, o selecciona una parte con --in, --at, --depth, --failures o --hide", derive.Verbatim(d.File.BaseName()))
	}
	return err
}

const (
	pictureText     = 14 * picture.Pixel
	pictureSmall    = 10 * picture.Pixel // for subscripts and the names of rules
	pictureHalfLine = 9 * picture.Pixel
	pictureMargin   = 16 * picture.Pixel
	pictureLine     = 900 * picture.Pixel // the longest that a judgment or a sentence gets
)

var (
	inkColour     = color.RGBA{0x1c, 0x1c, 0x1c, 0xff}
	keywordColour = color.RGBA{0x14, 0x3c, 0x78, 0xff}
	toneColours   = map[layout.Tone]color.RGBA{
		layout.Evidence: {0x50, 0x54, 0x5a, 0xff}, layout.Held: {0x1a, 0x6b, 0x2f, 0xff},
		layout.Impeded: {0x8a, 0x4b, 0x00, 0xff}, layout.Failed: {0xb3, 0x14, 0x1c, 0xff},
	}
)

// A pictureWriter adds to the bottom of a picture.
type pictureWriter struct {
	picture.Picture
	page layout.Page
}

func (p Picture) draw(view *derive.View) *picture.Picture {
	widths := map[derive.Token]int{}
	measure := func(token derive.Token) int {
		if _, known := widths[token]; !known {
			for _, run := range appendRuns(nil, token, layout.Judgment) {
				widths[token] += run.Width()
			}
		}
		return widths[token]
	}
	w := &pictureWriter{page: layout.Page{Width: pictureLine, Measure: measure, Locale: p.Locale, Textbook: p.Notation.For(view.Node)}}
	if p.Whole {
		w.figure(w.page.Whole(view))
	} else {
		for section := range w.page.Uncut(view) {
			if !section.IsAlone {
				w.Height += pictureMargin
				w.sentence(layout.Mark(section.Status), sectionTitle(section.Node), layout.ToneOf(section.Status), pictureLine)
			}
			w.figure(section.Figures[0])
		}
	}
	w.Width, w.Height = w.Width+2*pictureMargin, w.Height+pictureMargin
	return &w.Picture
}

func (w *pictureWriter) figure(figure *layout.Figure) {
	w.Width = max(w.Width, figure.Root.Width)
	w.Height += pictureMargin + figure.Root.Height*pictureHalfLine
	for piece := range figure.Root.Pieces() {
		x, bottom := pictureMargin+piece.X, w.Height-piece.Y*pictureHalfLine
		if piece.Bar == layout.NoBar {
			w.text(x, bottom, piece.Line)
			continue
		}
		colour := inkColour
		if piece.Line.Tone == layout.Failed {
			colour = toneColours[layout.Failed]
		}
		w.Lines = append(w.Lines, picture.Line{X: x, Y: bottom - pictureHalfLine/2, Width: piece.Width, Colour: colour, IsDashed: piece.Bar == layout.Broken})
		w.text(pictureMargin+piece.LabelX, bottom+pictureHalfLine/3, piece.Line)
	}
	// What follows is no wider than the tree, unless that is very narrow.
	width := min(pictureLine, max(figure.Root.Width, pictureLine/2))
	w.definitions(figure.Definitions, width)
	for _, failure := range figure.Failures {
		if w.Height += pictureHalfLine; failure.Kind == derive.Warning {
			w.sentence(warningWord.In(w.page.Locale)+":", footnote(failure), layout.Impeded, width)
		} else {
			w.sentence(layout.Mark(derive.Fails), footnote(failure), layout.Failed, width)
		}
	}
}

func (w *pictureWriter) definitions(definitions []layout.Line, width picture.Length) {
	const hang = 6
	lead := plainWords(whereWord.In(w.page.Locale) + " ")
	indent := 0
	for _, token := range lead {
		indent += w.page.Measure(token)
	}
	for i, line := range w.page.Flow(definitions, width-indent, hang) {
		if i > 0 {
			w.line(indent, line)
			continue
		}
		w.Height += pictureHalfLine
		w.line(0, layout.Line{Tokens: slices.Concat(lead, line.Tokens)})
	}
}

func (w *pictureWriter) sentence(lead string, message derive.Message, tone layout.Tone, width picture.Length) {
	const hang = 3
	text := lead + " " + w.page.Textbook.Tell(message, w.page.Locale)
	for _, line := range w.page.Wrap(layout.Line{Tokens: plainWords(text), Tone: tone}, width, hang) {
		w.line(0, line)
	}
}

// plainWords makes names of the words of a text, since prose among tokens is as small as a rule's name.
func plainWords(text string) (tokens []derive.Token) {
	for word := range strings.SplitSeq(text, " ") {
		tokens = append(tokens, derive.Token{Kind: derive.Space, Text: " "}, derive.Token{Kind: derive.Name, Text: word})
	}
	return tokens[1:]
}

func (w *pictureWriter) line(indent picture.Length, line layout.Line) {
	width := indent
	for _, token := range line.Tokens {
		width += w.page.Measure(token)
	}
	w.Width, w.Height = max(w.Width, width), w.Height+2*pictureHalfLine+picture.Pixel
	w.text(pictureMargin+indent, w.Height, line)
}

// text sets a line that reaches down to bottom.
func (w *pictureWriter) text(x, bottom picture.Length, line layout.Line) {
	const depth = 4 * picture.Pixel
	text := picture.Text{X: x, Y: bottom - depth}
	for _, token := range line.Tokens {
		text.Runs = appendRuns(text.Runs, token, line.Tone)
	}
	if text.Runs != nil {
		w.Texts = append(w.Texts, text)
	}
}

// appendRuns adds a token, as a part of the last run if it looks the same.
func appendRuns(runs []picture.Run, token derive.Token, tone layout.Tone) []picture.Run {
	const subscriptDrop = 3 * picture.Pixel
	run := picture.Run{Size: pictureText, Colour: inkColour}
	if colour, isToned := toneColours[tone]; isToned {
		run.Colour = colour
	} else if token.Kind == derive.Keyword {
		run.Colour = keywordColour
	}
	if token.Kind == derive.Prose {
		run.Size = pictureSmall
	}
	text := layout.Terminal{}.Clean(token.Text)
	if last := len(runs) - 1; last >= 0 && runs[last].Size == run.Size && runs[last].Drop == 0 && runs[last].Colour == run.Colour {
		runs[last].Text += text
	} else {
		run.Text = text
		runs = append(runs, run)
	}
	if token.Subscript == "" {
		return runs
	}
	return append(runs, picture.Run{Text: token.Subscript, Size: pictureSmall, Drop: subscriptDrop, Colour: run.Colour})
}
