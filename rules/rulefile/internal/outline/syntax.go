package outline

// This file reads the declarations of sorts and of judgments.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/mistake"
)

const sortExample = "T ::= Bool | T -> T"

func (r reader) syntax(d declaration) {
	var lines []source.Span
	for _, line := range append([]source.Span{d.head}, d.body...) {
		switch line = Trimmed(withoutComment(line)); {
		case strings.HasPrefix(line.Text(), "::=") && lines != nil: // the metavariables have a line of their own
			lines[len(lines)-1] = lines[len(lines)-1].To(line)
		case line.Len() > 0:
			lines = append(lines, line)
		}
	}
	var current *Sort
	for _, line := range lines {
		switch first, rest := cutField(line); {
		case first.Text() == "|" && current != nil && current.Kind.IsZero():
			r.addLine(current, rest)
		case first.Text() == "|":
			r.mistakes.Error(first, derive.Say("this alternative belongs to no sort with `::=`", "esta alternativa no pertenece a ninguna categoría con `::=`"))
		default:
			current = r.sort(line)
		}
	}
}

// sort reads METAVARIABLES [words] "::=" alternatives, or METAVARIABLES [words] ":" kind.
func (r reader) sort(line source.Span) *Sort {
	text, sort := line.Text(), &Sort{}
	head := 0
	for head < len(text) && text[head] != ':' && text[head] != '=' {
		head += max(1, QuotedLength(text[head:]))
	}
	names := slice(line, 0, head)
	fields := Fields(names)
	for i := range fields {
		if isQuoted(fields[i]) {
			names, sort.Title = slice(line, 0, fields[i].Start()-line.Start()), r.words(fields[i:])
			break
		}
	}
	switch sort.Metavariables = Items(names); {
	case len(sort.Metavariables) > 0 && strings.HasPrefix(text[head:], "::="):
		r.addLine(sort, from(line, head+len("::=")))
	case len(sort.Metavariables) > 0 && strings.HasPrefix(text[head:], ":") && !strings.HasPrefix(text[head:], ":=") && head+1 < len(text):
		sort.Kind = Trimmed(from(line, head+1))
	default:
		r.mistakes.Error(line, derive.Say("a sort is declared as in `{0}`, or as in `x : name`", "una categoría se declara como en `{0}`, o como en `x : name`",
			derive.Verbatim(sortExample))).Hint = derive.Say("a further line of alternatives starts with `|`", "otra línea de alternativas empieza con `|`")
		return sort
	}
	r.Sorts = append(r.Sorts, sort)
	return sort
}

func (r reader) addLine(sort *Sort, text source.Span) {
	fields := Fields(text)
	if len(sort.Lines) == 0 && len(fields) > 0 && IsDots(fields[0].Text()) && (len(fields) == 1 || fields[1].Text() == "|") {
		sort.isAddition, fields = true, fields[min(2, len(fields)):]
	}
	if len(fields) == 0 {
		return
	}
	fields, options := cutOptions(fields, "binds", "within", "means", "like", "before", "after", "unordered")
	line := Line{Options: options, IsAdded: sort.isAddition}
	for len(fields) > 0 {
		count := slices.IndexFunc(fields, func(field source.Span) bool { return field.Text() == "|" })
		if count < 0 {
			count = len(fields)
		}
		if count == 0 {
			r.mistakes.Error(fields[0], derive.Say("an alternative is empty", "una alternativa está vacía")).Hint =
				derive.Say("write `\"|\"` for the sign itself", "escribe `\"|\"` para el signo mismo")
			return
		}
		line.Alternatives, fields = append(line.Alternatives, fields[0].To(fields[count-1])), fields[min(count+1, len(fields)):]
	}
	sort.Lines = append(sort.Lines, line)
}

// IsDots reports whether a text is an ellipsis.
func IsDots(text string) bool { return text == "..." || text == "…" }

// cutOptions takes the options off the end of a line, which has at least one field before them.
// Some options are common words in languages, so those count only after a gap, or "left" and "right" at the end.
func cutOptions(fields []source.Span, words ...string) (before []source.Span, options []Option) {
	before = fields
	for i := 1; i < len(fields); i++ {
		word, last := fields[i].Text(), len(options)-1
		isSide := (word == "left" || word == "right") && fields[i-1].Text() != "|" && slices.Contains(words, "like")
		standsApart := gapBefore(fields[i], fields[i-1]) >= 2 && fields[i-1].Text() != "|"
		isCommon := word == "before" || word == "after" || word == "by"
		switch {
		case slices.Contains(words, word) && (!isCommon || standsApart) || isSide && (standsApart || i == len(fields)-1 && i > 1):
			if options = append(options, Option{fields[i], fields[i].After()}); last < 0 {
				before = fields[:i]
			}
		case last >= 0 && options[last].Rest.Len() == 0:
			options[last].Rest = fields[i]
		case last >= 0:
			options[last].Rest = options[last].Rest.To(fields[i])
		}
	}
	return before, options
}

func (r reader) judgment(d declaration) {
	if fields := r.counted(d, 1, anyNumber, "judgment  Γ |- t : T   finds T"); fields != nil {
		fields, options := cutOptions(fields, "finds", "infers", "guesses", "means")
		r.Judgments = append(r.Judgments, Line{Alternatives: []source.Span{fields[0].To(fields[len(fields)-1])}, Options: options})
	}
}

// Find returns the first option of a line with one of some words, and whether there is one.
func (l Line) Find(words ...string) (Option, bool) {
	i := slices.IndexFunc(l.Options, func(o Option) bool { return slices.Contains(words, o.Word.Text()) })
	if i < 0 {
		return Option{}, false
	}
	return l.Options[i], true
}

// Whole returns the word of an option with the text that follows it.
func (o Option) Whole() source.Span { return o.Word.To(o.Rest) }

// Misshapen reports an option that is not written as it must be.
func (o Option) Misshapen(mistakes *mistake.List, example derive.Verbatim) {
	reader{mistakes: mistakes}.misshapen(o.Whole(), example)
}
