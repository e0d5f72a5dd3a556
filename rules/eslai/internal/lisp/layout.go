package lisp

// This file breaks forms into lines, and indents them as Lisp's editors do.

import (
	"strings"
	"unicode/utf8"
)

const (
	lineWidth = 80
	// deepestIndent keeps the size of the text linear in that of a deeply nested program.
	deepestIndent = 60
	// farthestAlignment is the last column at which arguments line up after their operator.
	farthestAlignment = 44
)

// A style says how a list that does not fit on a line is broken.
type style uint8

const (
	asCall   style = iota // the arguments are under the first one
	asColumn              // all the parts are under the first one
	asBlock               // a heading, and a body that is indented by two
	asFilled              // as many parts on each line as fit
)

// A form is an atom, which has a text, or else a list.
type form struct {
	text     string
	parts    []form
	style    style
	heading  int  // how many parts follow the operator of a block on its line
	width    int  // on one line
	isBroken bool // it takes several lines, whatever its width
}

func atom(text string) form { return form{text: text, width: utf8.RuneCountInString(text)} }

func list(s style, parts []form) form {
	f := form{parts: parts, style: s, width: len("()") + max(0, len(parts)-1)}
	for _, part := range parts {
		f.width, f.isBroken = f.width+part.width, f.isBroken || part.isBroken
	}
	return f
}

func call(operator form, arguments ...form) form {
	return list(asCall, append([]form{operator}, arguments...))
}

func column(parts ...form) form { return list(asColumn, parts) }

func filled(parts ...form) form { return list(asFilled, parts) }

func block(heading int, parts ...form) form {
	f := list(asBlock, parts)
	f.heading = heading
	return f
}

func (f form) broken() form {
	f.isBroken = true
	return f
}

// String lays the form out from the left margin.
func (f form) String() string {
	var p printer
	p.form(f, 0)
	return p.text.String()
}

type printer struct {
	text   strings.Builder
	column int
}

func (p *printer) write(text string) {
	p.text.WriteString(text)
	p.column += utf8.RuneCountInString(text)
}

func (p *printer) newLine(indent int) {
	p.text.WriteByte('\n')
	p.column = 0
	p.write(strings.Repeat(" ", min(indent, deepestIndent)))
}

// form writes one that is followed on its last line by some closing parentheses.
func (p *printer) form(f form, closers int) {
	if f.text != "" {
		p.write(f.text)
		return
	}
	onFirstLine, indent := len(f.parts), p.column+1
	if f.isBroken || p.column+f.width+closers > lineWidth {
		onFirstLine, indent = f.breaking(p.column)
	}
	p.write("(")
	for i, part := range f.parts {
		following := 0
		if i == len(f.parts)-1 {
			following = closers + 1
		}
		fitsFilled := f.style == asFilled && p.column+1+part.width+following <= lineWidth
		switch {
		case i == 0:
		case i < onFirstLine || fitsFilled:
			p.write(" ")
		default:
			p.newLine(indent)
		}
		p.form(part, following)
	}
	p.write(")")
}

// breaking returns how many parts stay on the first line of a list that starts at a column, and the indent of the others.
func (f form) breaking(start int) (onFirstLine, indent int) {
	if f.style == asBlock {
		return 1 + f.heading, start + 2
	}
	if f.style == asCall {
		if aligned := start + len("( ") + f.parts[0].width; aligned <= farthestAlignment {
			return 2, aligned
		}
	}
	return 1, start + 1
}
