package layout

// This file works out where the parts of a step lie.

// premiseGap is the room between two premises, in spaces.
const premiseGap = 3

// arrange sets the box of a step, given those of the steps above it. The bar runs from the
// conclusion of the first premise to that of the last, or is as long as the step's own text.
func (p Page) arrange(s *Step) *Step {
	s.textWidth, s.Height = 0, 2*len(s.Lines)
	for _, line := range s.Lines {
		s.textWidth = max(s.textWidth, p.widthOf(line.Tokens))
	}
	// At first, positions count from where the premises' conclusions start.
	span := p.arrangeRows(s)
	s.barWidth = max(span, s.textWidth)
	s.barX = (span - s.barWidth) / 2
	s.textX = s.barX + (s.barWidth-s.textWidth)/2
	s.labelX = s.barX + s.barWidth + p.em()
	left, right := s.barX, s.barX+s.barWidth
	if s.Bar != NoBar {
		right, s.Height = s.labelX+p.widthOf(s.Label.Tokens), s.Height+1
	}
	for _, row := range s.Rows {
		left, right = min(left, row[0].x), max(right, row[len(row)-1].x+row[len(row)-1].Width)
	}
	s.Width, s.barX, s.textX, s.labelX = right-left, s.barX-left, s.textX-left, s.labelX-left
	for _, row := range s.Rows {
		tallest := 0
		for _, above := range row {
			above.x, tallest = above.x-left, max(tallest, above.Height)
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
		x := -row[0].textX
		if p.WideBars {
			x = 0
		}
		if s.Stacked && len(row) > 1 {
			x = column - row[0].Width
		}
		for _, above := range row {
			above.x, x = x, x+above.Width+gap
		}
		last := row[len(row)-1]
		if span = max(span, last.x+last.textX+last.textWidth); p.WideBars {
			span = max(span, last.x+last.Width)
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
