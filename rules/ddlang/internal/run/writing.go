package run

// This file writes values, in the notation that a call reads.

import (
	"math"
	"strconv"
	"strings"

	"derivo/derive"
)

// The most bytes that a value is written in, before it ends in dots.
const (
	longestResult = 1 << 20
	longestShown  = 60 // in a message
)

func shown(v value) derive.Verbatim { return derive.Verbatim(written(v, longestShown)) }

func written(v value, longest int) string {
	w := &writer{longest: longest}
	if w.value(v); w.Len() > longest {
		return strings.ToValidUTF8(w.String()[:longest], "") + "…"
	}
	return w.String()
}

type writer struct {
	strings.Builder
	longest int
	open    map[*object]bool // what the pointers being written point to
}

func (w *writer) put(text string) { _, _ = w.WriteString(text) } // a Builder never fails

func (w *writer) value(v value) {
	if w.Len() > w.longest {
		return
	}
	switch v.kind {
	case pointer:
		w.pointer(v.ref)
	case tree:
		if v.n == 0 {
			w.put("empty_tree()")
		} else {
			w.parts("node(", v.ref.cells, nil, ")")
		}
	case array:
		w.rows(v.ref.cells, v.ref.ranges)
	case tuple:
		w.parts("(", v.ref.cells, v.ref.names, ")")
	case set:
		w.parts("{", v.ref.cells, nil, "}")
	case list, stack, queue:
		w.parts("[", v.ref.cells, nil, "]")
	default:
		w.put(simple(v))
	}
}

func simple(v value) string {
	switch v.kind {
	case integer, fractional, counter:
		return number(v)
	case truth:
		return strconv.FormatBool(v.n != 0)
	case character:
		return strconv.QuoteRune(rune(v.n))
	case constant:
		return v.ref.names[v.n]
	case text:
		return strconv.Quote(v.ref.names[0])
	case destroyed:
		return "destroyed"
	}
	return "_"
}

func number(v value) string {
	switch x := v.float(); {
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "-∞"
	case v.kind != fractional:
		return strconv.FormatInt(v.n, 10)
	case x != 0 && (math.Abs(x) < 1e-6 || math.Abs(x) >= 1e18):
		digits, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', -1, 64), "e")
		return withPoint(digits) + "e" + exponent
	default:
		return withPoint(strconv.FormatFloat(x+0, 'f', -1, 64)) // adding zero makes 0 of -0
	}
}

func withPoint(digits string) string {
	if strings.Contains(digits, ".") {
		return digits
	}
	return digits + ".0"
}

func (w *writer) pointer(target *object) {
	switch {
	case target == nil:
		w.put("null")
	case target.allocation.freedAt != nil:
		w.put("&freed")
	case w.open[target]:
		w.put("&cycle")
	default:
		if w.open == nil {
			w.open = map[*object]bool{}
		}
		w.put("&")
		w.open[target] = true
		w.value(target.cells[0])
		delete(w.open, target)
	}
}

func (w *writer) parts(opener string, cells []value, names []string, closer string) {
	w.put(opener)
	for i := 0; i < len(cells) && w.Len() <= w.longest; i++ {
		if i > 0 {
			w.put(", ")
		}
		if names != nil {
			w.put(names[i] + ": ")
		}
		w.value(cells[i])
	}
	w.put(closer)
}

// rows writes an array with several ranges as a list of its rows.
func (w *writer) rows(cells []value, ranges []indexRange) {
	if len(ranges) == 1 {
		w.parts("[", cells, nil, "]")
		return
	}
	w.put("[")
	count := int(ranges[0].length())
	for i := 0; i < count && w.Len() <= w.longest; i++ {
		if i > 0 {
			w.put(", ")
		}
		w.rows(cells[i*len(cells)/count:(i+1)*len(cells)/count], ranges[1:])
	}
	w.put("]")
}
