package layout

// This file works out where the parts of a step lie. The proof packages of LaTeX do it in the same
// way, so what fits here fits there.

// premiseGap is the room between two premises, in spaces.
const premiseGap = 3

// A shelf is the room that some steps take side by side. Their conclusions run from start to end,
// which is what a bar beneath them spans.
type shelf struct {
	width, height int
	start, end    int
}

func (s shelf) span() int { return s.end - s.start }

// beside returns a shelf with one more step at its right, and where that step starts.
func (b *builder) beside(s shelf, box Box) (wider shelf, x int) {
	from, to := box.textX, box.textX+box.textWidth
	if b.WideBars {
		from, to = 0, box.Width
	}
	if s == (shelf{}) {
		return shelf{box.Width, box.Height, from, to}, 0
	}
	x = s.width + premiseGap*b.unit
	return shelf{x + box.Width, max(s.height, box.Height), s.start, x + to}, x
}

// over returns a shelf with some text centred under its conclusions, and where the two then start.
func (s shelf) over(text Box) (both shelf, shelfX, textX int) {
	textX = s.start + (s.span()-text.Width)/2
	shelfX = max(0, -textX)
	textX += shelfX
	return shelf{
		width: max(shelfX+s.width, textX+text.Width), height: s.height + text.Height,
		start: min(shelfX+s.start, textX), end: max(shelfX+s.end, textX+text.Width),
	}, shelfX, textX
}

// inference returns the box of a bar with a shelf above it and a conclusion below, and where the
// shelf starts. The bar spans the shelf's conclusions, or is as long as its own.
func (b *builder) inference(above shelf, conclusion Box, labelWidth int) (box Box, shelfX int) {
	box.textWidth, box.barWidth = conclusion.Width, max(above.span(), conclusion.Width)
	box.barX = above.start + (above.span()-box.barWidth)/2
	shelfX = max(0, -box.barX)
	box.barX += shelfX
	box.textX = box.barX + (box.barWidth-box.textWidth)/2
	box.labelX = box.barX + box.barWidth + b.unit
	box.Width = max(shelfX+above.width, box.labelX+labelWidth)
	box.Height = above.height + 1 + conclusion.Height
	return box, shelfX
}

// textBox returns the box of some lines with nothing above them.
func textBox(width, lines int) Box {
	return Box{Width: width, textWidth: width, barWidth: width, Height: 2 * lines}
}

// text returns a step that is only some lines.
func (b *builder) text(lines ...Line) *Step {
	width := 0
	for _, line := range lines {
		width = max(width, b.widthOf(line.Tokens))
	}
	return &Step{Lines: lines, Box: textBox(width, len(lines))}
}

// capped returns a judgment with a label above it in place of its derivation.
func capped(judgment, label *Step) *Step {
	s := &Step{Lines: judgment.Lines, Label: label.Lines[0], Rows: [][]*Step{{label}}, Box: cappedBox(judgment.Box, label.Box)}
	label.x = (s.Width - label.Width) / 2
	return s
}

func cappedBox(judgment, label Box) Box {
	width := max(judgment.Width, label.Width)
	return Box{Width: width, textX: (width - judgment.Width) / 2, textWidth: judgment.Width, barWidth: width, Height: judgment.Height + label.Height}
}

// stack returns a step that is only some rows of text, each after its source if it has two steps.
func (b *builder) stack(rows [][]*Step) *Step {
	s := &Step{Rows: rows, Stacked: true}
	column, width, height := s.SourceColumn(), 0, 0
	for _, row := range rows {
		text := row[len(row)-1]
		if len(row) > 1 {
			row[0].x, text.x = column-row[0].Width, column+b.unit
		}
		width, height = max(width, text.x+text.Width), height+text.Height
	}
	s.Box = textBox(width, height/2)
	return s
}

// SourceColumn returns the width of what the rows of a stacked step come from.
func (s *Step) SourceColumn() int {
	column := 0
	for _, row := range s.Rows {
		if len(row) > 1 {
			column = max(column, row[0].Width)
		}
	}
	return column
}
