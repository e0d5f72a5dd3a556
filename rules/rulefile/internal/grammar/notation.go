package grammar

// This file reads the notation of a production, such as `lambda x : T . t` or `{l1 = t1, ..., ln = tn}`.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// A part is a word, a sign or a quotation of a notation.
type part struct {
	text               string
	at                 source.Span
	isQuoted, isSpaced bool
}

func standsAlone(r rune) bool { return r == ',' || r == ';' || unicode.In(r, unicode.Ps, unicode.Pe) }

func (g *Grammar) partLength(text string) int {
	first, size := utf8.DecodeRuneInString(text)
	isSignEnd := func(r rune) bool {
		return unicode.IsSpace(r) || standsAlone(r) || startsWord(r) || unicode.IsDigit(r) || r == '"'
	}
	switch word := text[:wordLength(text)]; {
	case outline.QuotedLength(text) > 0:
		return outline.QuotedLength(text)
	case strings.HasPrefix(text, "_|_"):
		return len("_|_")
	case word != "":
		if _, isMetavariable := g.metavariable(word); !isMetavariable && greekStart(word) != "" {
			return size
		}
		return len(word)
	case '0' <= first && first <= '9':
		return len(text) - len(strings.TrimLeft(text, "0123456789"))
	case standsAlone(first):
		return size
	}
	if end := strings.IndexFunc(text[size:], isSignEnd); end >= 0 {
		return size + end
	}
	return len(text)
}

func (g *Grammar) parts(notation source.Span) []part {
	var parts []part
	for rest := outline.Trimmed(notation); rest.Len() > 0; {
		at := rest.File().Span(rest.Start(), rest.Start()+g.partLength(rest.Text()))
		isSpaced := len(parts) > 0 && parts[len(parts)-1].at.End() < at.Start()
		parts = append(parts, part{outline.Unquoted(at.Text()), at, outline.QuotedLength(at.Text()) > 0, isSpaced})
		rest = outline.Trimmed(at.After().To(rest))
	}
	return parts
}

func (b *builder) isSpelling(text string, at source.Span) bool {
	isOdd := func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) }
	if text == "" || strings.ContainsFunc(text, isOdd) || !isNumber(text) && isNumber(text[:1]) {
		b.Error(at, derive.Say("`{0}` cannot be a word or a sign of a language: it is empty, has a space or an invisible character, or starts with a digit",
			"`{0}` no puede ser una palabra ni un signo de un lenguaje: está vacío, tiene un espacio o un carácter invisible, o empieza con un dígito", mistake.Text(at)))
		return false
	}
	return true
}

// items returns nil after reporting a mistake.
func (b *builder) items(notation source.Span, isUnordered bool) []item {
	parts := b.parts(notation)
	var items []item
	var dots []int
	for _, p := range parts {
		m, isHole := b.metavariable(p.text)
		// Only in a sequence is `in` the nth i.
		isFirst := func(other part) bool {
			first, _ := b.metavariable(other.text)
			return first.Stem == m.Stem && first.Subscript == "1"
		}
		switch {
		case isHole && !p.isQuoted && (!m.HasLetter() || slices.ContainsFunc(parts, isFirst)):
			items = append(items, item{sort: m.Sort, name: p.text, isSpaced: p.isSpaced})
		case outline.IsDots(p.text) && !p.isQuoted:
			items, dots = append(items, item{isSpaced: p.isSpaced}), append(dots, len(items))
		case b.isSpelling(p.text, p.at):
			items = append(items, item{terminal: b.terminal(p.text), isSpaced: p.isSpaced})
		default:
			return nil
		}
	}
	for range dots {
		if items = b.withSequence(items, isUnordered); items == nil {
			b.Error(notation, derive.Say("a sequence is written with its first and its last element, as in `{l1 = t1, ..., ln = tn}`",
				"una secuencia se escribe con su primer y su último elemento, como en `{l1 = t1, ..., ln = tn}`"))
			return nil
		}
	}
	return items
}

func isAlike(a, b item) bool {
	return a.terminal == b.terminal && a.sort == b.sort && (a.terminal != nil || a.sort != nil && a.sort.Kind != Sequence)
}

// withSequence makes one item of the first dots and what is alike on both sides of them.
func (b *builder) withSequence(items []item, isUnordered bool) []item {
	dots := slices.IndexFunc(items, func(it item) bool { return it.terminal == nil && it.sort == nil })
	before, after := items[:dots], items[dots+1:]
	var separator []item
	if len(before) > 0 && len(after) > 0 && after[0].terminal != nil && isAlike(before[len(before)-1], after[0]) {
		separator, before, after = []item{before[len(before)-1], items[dots]}, before[:len(before)-1], after[1:]
	}
	for length := min(len(before), len(after)); length > 0; length-- {
		element := before[len(before)-length:]
		hole := slices.IndexFunc(element, func(it item) bool { return it.sort != nil })
		if hole >= 0 && slices.EqualFunc(element, after[:length], isAlike) {
			sequence := item{sort: b.sequenceOf(b.elementOf(element), separator, isUnordered), name: element[hole].name, isSpaced: element[0].isSpaced}
			return slices.Concat(before[:len(before)-length], []item{sequence}, after[length:])
		}
	}
	return nil
}

// signature is the same for notations that read alike.
func signature(items []item) string {
	var text strings.Builder
	for _, it := range items {
		if it.terminal != nil {
			text.WriteString(strconv.Quote(it.terminal.spellings[0]))
		} else {
			text.WriteString("<" + it.sort.Name + ">")
		}
	}
	return text.String()
}

// elementOf returns the sort of the entries of a context or the elements of a sequence. Those that
// are written alike are the same terms, wherever they stand.
func (b *builder) elementOf(items []item) *Sort {
	if len(items) == 1 && items[0].sort != nil {
		return items[0].sort
	}
	name := signature(items)
	if b.anonymous[name] == nil {
		b.anonymous[name] = b.newSort(name, Plain)
		b.anonymous[name].title = derive.Say("an entry", "una entrada")
		b.add(b.anonymous[name], slices.Clone(items), source.Span{})
	}
	return b.anonymous[name]
}

// sequenceOf takes the separator with the item that follows it, for their spacing.
func (b *builder) sequenceOf(element *Sort, separator []item, isUnordered bool) *Sort {
	name, pieces := element.Name+"…"+strconv.FormatBool(isUnordered), []derive.Piece{space}
	if separator != nil {
		name, pieces = name+signature(separator[:1]), []derive.Piece{{Token: separator[0].terminal.token()}}
		if separator[0].isSpaced {
			pieces = slices.Insert(pieces, 0, space)
		}
		if separator[1].isSpaced {
			pieces = append(pieces, space)
		}
	}
	if b.anonymous[name] == nil {
		sequence := b.newSort(name, Sequence)
		if sequence.Element, sequence.title = element, element.Described(); separator != nil {
			sequence.separator = separator[0].terminal
		}
		b.anonymous[name], b.sequences[sequence] = sequence, pieces
		sequence.isUnordered = isUnordered
	}
	return b.anonymous[name]
}

var space = derive.Piece{Token: derive.Token{Kind: derive.Space, Text: " "}}

// holeNamed returns the index of an argument of a production, or -1 after reporting a mistake.
func (b *builder) holeNamed(p *Production, name source.Span) int {
	var names []string
	for _, it := range p.items {
		if it.sort != nil {
			names = append(names, it.name)
		}
	}
	switch index := slices.Index(names, name.Text()); {
	case index < 0:
		b.Error(name, derive.Say("`{0}` is no part of `{1}`; its parts are {2}", "`{0}` no es una parte de `{1}`; sus partes son {2}",
			mistake.Text(name), mistake.Text(p.At), derive.Names(names)))
	case slices.Contains(names[index+1:], name.Text()):
		b.Error(name, derive.Say("`{0}` has more than one `{1}`; tell them apart, as in `{1}1` and `{1}2`", "`{0}` tiene más de un `{1}`; distínguelos, como en `{1}1` y `{1}2`",
			mistake.Text(p.At), mistake.Text(name)))
	default:
		return index
	}
	return -1
}
