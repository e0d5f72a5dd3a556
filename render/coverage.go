package render

// This file says which lines of notes were checked, so that no code is taken for right because it was not found.

import (
	"strconv"
	"strings"

	"derivo/derive"
)

// A lineRange has its first and last line.
type lineRange struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// coverage returns the lines of notes that hold declarations, and the others that are not blank. For a program both are nil.
func coverage(d *derive.Derivation) (checked, passedOver []lineRange) {
	if d.Root.Blocks() == nil || d.RuleSet.Definitions == nil {
		return nil, nil
	}
	isChecked := make([]bool, d.File.LineCount()+2)
	for _, definition := range d.RuleSet.Definitions(d.Root) {
		for line := definition.Span.Line(); line <= definition.Span.After().Line(); line++ {
			isChecked[line] = true
		}
	}
	var current *[]lineRange
	for line := 1; line <= d.File.LineCount(); line++ {
		ranges := &passedOver
		if isChecked[line] {
			ranges = &checked
		}
		switch text := strings.TrimSpace(d.File.Line(line).Text()); {
		case text == "" || !isChecked[line] && isDelimiter(text):
		case ranges == current:
			(*ranges)[len(*ranges)-1].To = line
		default:
			*ranges, current = append(*ranges, lineRange{line, line}), ranges
		}
	}
	return checked, passedOver
}

// isDelimiter reports whether a line only opens or closes a block of Markdown.
func isDelimiter(line string) bool {
	return (strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~")) && !strings.Contains(line, " ") || line == "<pre>" || line == "</pre>"
}

func (w *textWriter) coverage(d *derive.Derivation) {
	checked, passedOver := coverage(d)
	if checked != nil {
		w.paragraph(segment{w.say(derive.Say("Lines checked: {0}.", "Líneas verificadas: {0}.", listOfLines(checked))), faint})
	}
	if passedOver != nil {
		w.paragraph(segment{w.say(derive.Say("Lines passed over: {0}.", "Líneas salteadas: {0}.", listOfLines(passedOver))), faint})
	}
}

func listOfLines(ranges []lineRange) derive.Verbatim {
	list := make([]string, len(ranges))
	for i, r := range ranges {
		if list[i] = strconv.Itoa(r.From); r.To > r.From {
			list[i] += "-" + strconv.Itoa(r.To)
		}
	}
	return derive.Names(list)
}
