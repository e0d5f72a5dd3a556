package steps

// This file reads the layout of CoPL's exercises: JUDGMENT by RULE { PREMISE; PREMISE }.
//
// A phrase may have braces and semicolons of its own. So the text is cut at each `by RULE`, and only the
// signs that come straight after one are taken to open and close lists of premises.

import (
	"strings"

	"derivo/derive/homework/internal/words"
	"derivo/derive/internal/lazy"
)

var (
	labelInBraces = lazy.Regexp(`(?i)(` + byWord + opening + `(` + spacedName + `|\?)((?:[ )\].]|\(\d+\w*\)|fails|falla)*))(?:\s*\{|[;}\n])`)
	blockComment  = lazy.Regexp(`(?s)^\(\*\s.*?\*\)`)
	openPremise   = lazy.Regexp(`^\?\s*[;}]`)
)

// opensBraces reports whether a row has a rule's name with a brace after it, or nothing but that brace.
func (r reader) opensBraces(row passage) bool {
	if !strings.Contains(row.bare, "{") || row.isComment() {
		return false
	}
	row = row.withoutComment().trimmed()
	for _, groups := range labelInBraces().FindAllStringSubmatchIndex(row.bare, -1) {
		if name := labelAt(row, groups).name; row.bare[groups[1]-1] == '{' && (name == words.Hole || r.isKnown(name)) {
			return true
		}
	}
	return row.text == "{"
}

func (r reader) readBraces(rows []passage) {
	for i, row := range rows {
		if rows[i] = row.withoutComment(); row.isComment() {
			rows[i] = passage{}
		}
	}
	rest, depth := joined(rows), 0
	for rest = rest.from(rest.indent()); rest.text != ""; rest = rest.from(rest.indent()) {
		comment := blockComment().FindString(rest.bare)
		switch {
		case comment != "":
			rest = rest.from(len(comment))
		case rest.bare[0] == '}':
			rest, depth = rest.from(1), max(depth-1, 0)
		case rest.bare[0] == ';', strings.HasPrefix(rest.bare, ".\n"):
			rest = rest.from(1)
		case openPremise().MatchString(rest.bare):
			r.Lines = append(r.Lines, Line{Span: rest.slice(0, 1).span(), Text: words.Hole, Judgment: words.List{words.Hole}, Rule: words.Hole, depth: depth})
			rest = rest.from(1)
		default:
			rest, depth = r.readBracedStep(rest, depth)
		}
	}
}

// readBracedStep reads up to the end of the next rule's name, and any brace that opens there.
func (r reader) readBracedStep(p passage, depth int) (rest passage, nextDepth int) {
	found, after, opens := r.nextLabel(p)
	start := 0
	if depth == 0 {
		start = r.skipProse(p.slice(0, found.start))
	}
	if whole := p.slice(start, found.end).trimmed(); whole.text != "" {
		start += len(thenWord().FindString(p.bare[start:found.start]))
		line := Line{Span: whole.span(), Text: p.text[start:found.start], Judgment: words.Of(p.text[start:found.start]), Rule: found.name, Fails: found.fails, depth: depth}
		if r.isStep(whole, line) {
			r.Lines = append(r.Lines, line)
		} else {
			r.Prose = append(r.Prose, whole.span())
		}
	}
	if opens {
		depth++
	}
	return p.from(after), depth
}

// nextLabel finds the first `by RULE` that is no part of a phrase. If there is none, it gives an empty
// label at the end.
func (r reader) nextLabel(p passage) (found label, after int, opens bool) {
	for from := 0; ; from = after {
		groups := labelInBraces().FindStringSubmatchIndex(p.bare[from:])
		if groups == nil {
			return label{start: len(p.text), end: len(p.text), name: words.Hole}, len(p.text), false
		}
		found, after = labelAt(p.from(from), groups), from+groups[1]
		found.start, found.end = from+found.start, from+found.end
		isOnFurtherLine := strings.Contains(p.bare[found.end:after], "\n")
		if p.bare[after-1] == '{' && (!isOnFurtherLine || !r.startsAStep(p.from(after-1))) {
			return found, after, true
		}
		if found.name == words.Hole || r.isKnown(found.name) || shapeOfName().MatchString(found.name) {
			return found, found.end, false
		}
	}
}

var emptyContext = lazy.Regexp(`^\{\} *(?:;|\|-|⊢)`)

// startsAStep reports whether a brace is a part of a judgment, as that of an empty context or of a record is.
func (r reader) startsAStep(p passage) bool {
	if emptyContext().MatchString(p.bare) {
		return true
	}
	groups := labelInBraces().FindStringIndex(p.bare)
	return groups != nil && r.IsJudgment(p.text[:groups[0]])
}

// skipProse passes over the lines before a judgment that are no part of it, and returns where it starts.
func (r reader) skipProse(p passage) int {
	start := 0
	for {
		length := strings.IndexByte(p.text[start:], '\n')
		if length < 0 {
			return start
		}
		first, rest := p.slice(start, start+length).trimmed(), p.from(start+length+1)
		goesOn := first.hasTurnstile() || strings.HasSuffix(first.text, ",") || r.isContextOf(first, rest)
		if goesOn || !rest.hasTurnstile() && !r.IsJudgment(rest.text) {
			return start
		}
		if start += length + 1; first.text != "" {
			r.Prose = append(r.Prose, first.span())
		}
	}
}

// isContextOf reports whether a line is the context of a judgment that is broken before its turnstile.
func (r reader) isContextOf(line, rest passage) bool {
	rest = rest.trimmed()
	return line.text != "" && (strings.HasPrefix(rest.text, "|-") || strings.HasPrefix(rest.text, "⊢")) && r.IsJudgment(line.text+" "+rest.text)
}
