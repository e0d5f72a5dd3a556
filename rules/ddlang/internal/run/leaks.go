package run

// This file warns of the memory that a run has allocated and never freed.

import (
	"cmp"
	"maps"
	"slices"

	"derivo/derive"
)

// noteLeaks gives a warning for each `alloc` with such memory. What the caller can still reach is the caller's to free.
func (m *machine) noteLeaks(kept []value) {
	isReached := map[*object]bool{}
	for pending := slices.Clone(kept); len(pending) > 0; {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if v.ref != nil && !isReached[v.ref] && (v.kind != pointer || v.ref.allocation.freedAt == nil) {
			isReached[v.ref], pending = true, append(pending, v.ref.cells...)
		}
	}
	counts := map[*derive.Node]int{}
	for _, target := range m.heap {
		if at := target.allocation.at; at != nil && !isReached[target] {
			counts[at]++
		}
	}
	for _, at := range slices.SortedFunc(maps.Keys(counts), func(a, b *derive.Node) int {
		return cmp.Or(cmp.Compare(a.Span.File().Name(), b.Span.File().Name()), cmp.Compare(a.Span.Start(), b.Span.Start()))
	}) {
		message := derive.Say("the memory that is allocated here is never freed", "la memoria que se reserva aquí nunca se libera")
		if counts[at] > 1 {
			message = derive.Say("{0} ({1} times)", "{0} ({1} veces)", message, derive.Number(counts[at]))
		}
		m.warn(at, message)
	}
}

func (m *machine) warn(at *derive.Node, message derive.Message) {
	m.warnings = append(m.warnings, derive.Diagnostic{Node: at, Failure: &derive.Failure{Kind: derive.Warning, Message: message, Found: derive.Mark{Span: at.Span}}})
}
