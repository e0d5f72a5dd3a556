package layout

// This file works out where the parts of a step lie.

// premiseGap is the room between two premises, in spaces.
const premiseGap = 3

// arrange sets the box of a step, given those of the steps above it. The bar runs from the
// conclusion of the first premise to that of the last, or is as long as the step's own text.
func (p Page) arrange(s *Step) *Step {
	s.TextWidth, s.Height = 0, 2*len(s.Lines)
	for _, line := range s.Lines {
		s.TextWidth = max(s.TextWidth, p.widthOf(line.Tokens))
	}
	// At first, positions count from where the premises' conclusions start.
	span := p.arrangeRows(s)
	s.BarWidth = max(span, s.TextWidth)
	s.BarX = (span - s.BarWidth) / 2
	s.TextX = s.BarX + (s.BarWidth-s.TextWidth)/2
	s.LabelX = s.BarX + s.BarWidth + p.em()
	left, right := s.BarX, s.BarX+s.BarWidth
	if s.Bar != NoBar {
		right, s.Height = s.LabelX+p.widthOf(s.Label.Tokens), s.Height+1
	}
	for _, row := range s.Rows {
		left, right = min(left, row[0].X), max(right, row[len(row)-1].X+row[len(row)-1].Width)
	}
	s.Width, s.BarX, s.TextX, s.LabelX = right-left, s.BarX-left, s.TextX-left, s.LabelX-left
	for _, row := range s.Rows {
		tallest := 0
		for _, above := range row {
			above.X, tallest = above.X-left, max(tallest, above.Height)
		}
		s.Height += tallest
	}
	return s
}

// arrangeRows places the steps above s, and returns the width of their conclusions.
func (p Page) arrangeRows(s *Step) (span int) {
	gap, column := premiseGap*p.em(), 0
	if s.Stacked {
		gap, column = p.em(), s.SourceColumn()
	}
	for _, row := range s.Rows {
		x := -row[0].TextX
		if p.WideBars {
			x = 0
		}
		if s.Stacked && len(row) > 1 {
			x = column - row[0].Width
		}
		for _, above := range row {
			above.X, x = x, x+above.Width+gap
		}
		last := row[len(row)-1]
		if span = max(span, last.X+last.TextX+last.TextWidth); p.WideBars {
			span = max(span, last.X+last.Width)
		}
	}
	return span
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
