package grammar

// This file writes terms as they could be typed.

import (
	"strconv"
	"strings"

	"derivo/derive"
)

var (
	verbatim  = derive.NewAtomForm(derive.Name)
	entryList = derive.NewListForm(derive.ListNotation{Separator: ", ", Empty: "{}"})
)

// longestWritten is in characters. Closures that hold each other's environments can double at each level.
const longestWritten = 1_000_000

// Write returns a text that reads as the term. A context stands by the name that it is given, unless
// that is "". With no such function the text is a result, and has numerals. A step of an answer has
// none, since it is `succ 0` that a rule takes apart.
func (g *Grammar) Write(t *derive.Term, name func(*derive.Context) string) string {
	standIns := map[*derive.Term]*derive.Term{}
	printer := derive.Printer{MaxWidth: longestWritten, StandIn: func(t *derive.Term) *derive.Term {
		if t.Context() == nil && !t.IsUnknown() && (g.zero == nil || name != nil || !t.Is(g.successor)) {
			return t
		}
		if standIns[t] == nil {
			standIns[t] = g.standIn(t, name)
		}
		return standIns[t]
	}}
	tokens := printer.Print(t, longestWritten)
	const emptyStart = 3 // "{", "}" and a space
	if first := t.Arg(0).Context(); t.IsRelation() && first != nil && first.Parent() == nil && len(tokens) > emptyStart && tokens[emptyStart].Text == "⊢" {
		tokens = tokens[emptyStart:]
	}
	var text strings.Builder
	previous := ""
	for _, token := range tokens {
		typed := token.String()
		if terminal := g.byText[typed]; terminal != nil && token.Kind != derive.Name {
			typed = terminal.typed
		}
		if token.Kind != derive.Space && previous != "" && previous != " " && g.runTogether(previous, typed) {
			text.WriteByte(' ')
		}
		text.WriteString(typed)
		previous = typed
	}
	return strings.TrimSpace(text.String())
}

func (g *Grammar) standIn(t *derive.Term, name func(*derive.Context) string) *derive.Term {
	switch context := t.Context(); {
	case t.IsUnknown():
		return verbatim.Atom(g.UnknownWord())
	case context != nil && name != nil && name(context) != "":
		return verbatim.Atom(name(context))
	case context != nil:
		return entryList.New(context.EntriesSince(nil)...)
	}
	count, inner := 0, t
	for ; inner.Is(g.successor); inner = inner.Arg(0) {
		count++
	}
	if !inner.Is(g.zero.Form()) {
		return t
	}
	return verbatim.Atom(strconv.Itoa(count))
}
