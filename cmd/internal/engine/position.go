package engine

// This file reads the place that selects a part of a derivation.

import (
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// ParsePosition reads LINE or LINE:COLUMN.
func ParsePosition(text string) (source.Position, error) {
	lineText, columnText, hasColumn := strings.Cut(text, ":")
	line, lineErr := strconv.Atoi(lineText)
	column, columnErr := strconv.Atoi(columnText)
	isLine, isColumn := lineErr == nil && line >= 1, columnErr == nil && column >= 1
	if !isLine || hasColumn && !isColumn {
		return source.Position{}, derive.Say("it takes a line such as 7, or a line and a column such as 7:8", "tiene que ser una línea como 7, o una línea y una columna como 7:8")
	}
	return source.Position{Line: line, Column: column}, nil
}
