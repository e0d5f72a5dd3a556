package run

// This file keeps the state of a run, and holds it to its limits.

import (
	"cmp"
	"runtime"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
)

// The limits, besides that on steps. docs/running.md states them.
const (
	maxDepth  = 10_000
	maxMemory = 4_000_000 // cells
)

type machine struct {
	*program
	settings  map[string]string
	preferred source.Span // see [derive.Call.Version]
	trace     *tracer     // nil unless one is asked for
	warnings  []derive.Diagnostic
	isAssumed map[string]bool // the constants that have been given a value for want of one

	top             *frame
	steps, maxSteps int
	// memory is at least what is in use: it counts all that was made since the last count of what is still there.
	memory      int
	heap        []*object // not freed yet
	allocations int
}

// A frame is an activation of a routine.
type frame struct {
	routine *routine
	// variables has a place for each slot. That is one of the cells, unless the variable is the caller's.
	variables []*value
	cells     []value
	caller    *frame
	site      *derive.Node // the call; nil for one from outside the program
	depth     int
	title     string // in a trace
}

func newFrame(r *routine, site *derive.Node) *frame {
	r.compile()
	f := r.spare
	if f == nil {
		f = &frame{routine: r, variables: make([]*value, len(r.names)), cells: make([]value, len(r.names))}
	}
	r.spare, f.site, f.depth = f.caller, site, 0
	for slot := range f.cells {
		f.variables[slot] = &f.cells[slot]
	}
	return f
}

// retire keeps the frame of a call that has returned for a later one, since making it is most of what a call costs.
func (f *frame) retire() {
	clear(f.cells)
	f.caller, f.routine.spare = f.routine.spare, f
}

// execute runs a routine whose parameters have their values.
func (m *machine) execute(f *frame) {
	if f.caller = m.top; f.caller != nil {
		f.depth = f.caller.depth + 1
	}
	at := cmp.Or(f.site, f.routine.node)
	if f.depth == maxDepth {
		m.passLimit(tooDeep, at)
	}
	// A browser's stack holds far fewer calls than the limit allows. Go keeps its own copy of them, and empties
	// the browser's whenever it yields.
	const callsPerYield = 16
	if runtime.GOARCH == "wasm" && f.depth%callsPerYield == callsPerYield-1 {
		runtime.Gosched()
	}
	m.step(1+len(f.cells)/8, at)
	m.reserve(f.routine.weight, at)
	m.top = f
	for _, prepare := range f.routine.entry {
		prepare(m, f)
	}
	if m.trace != nil {
		m.trace.enter(f)
	}
	f.routine.body(m, f)
	if result := f.routine.result; result >= 0 && f.variables[result].kind == unset {
		m.noResult(f.routine)
	}
	m.top = f.caller
}

func (m *machine) step(count int, at *derive.Node) {
	if m.steps += count; m.steps > m.maxSteps {
		m.passLimit(tooLong, at)
	}
}

// grow counts cells that are about to be filled.
func (m *machine) grow(cells int, at *derive.Node) {
	m.reserve(cells, at)
	m.step(cells, at)
}

func (m *machine) reserve(cells int, at *derive.Node) {
	if m.memory += cells; m.memory <= maxMemory {
		return
	}
	inUse := 0
	for f := m.top; f != nil; f = f.caller {
		inUse += f.routine.weight
		for slot, cell := range f.cells {
			if !f.routine.mayShare[slot] {
				inUse += cell.size()
			}
		}
	}
	for _, target := range m.heap {
		inUse += allocationSize + sizeOf(target.cells)
	}
	if m.memory = inUse + cells; m.memory > maxMemory {
		m.passLimit(tooLarge, at)
	}
	m.step(inUse/8, at) // or a program that stays near the limit could be counted without end
}

const allocationSize = 2 * objectSize

func (m *machine) allocate(content value, at *derive.Node) value {
	m.grow(allocationSize, at)
	m.allocations++
	target := &object{cells: []value{content}, allocation: &allocation{at: at, number: m.allocations, position: len(m.heap)}}
	m.heap = append(m.heap, target)
	return value{kind: pointer, ref: target}
}

func (m *machine) release(target *object, at *derive.Node) {
	last := m.heap[len(m.heap)-1]
	last.allocation.position = target.allocation.position
	m.heap[last.allocation.position], m.heap = last, m.heap[:len(m.heap)-1]
	target.allocation.freedAt = at
}

// attempt makes the run of a function, which a fault may end at any point.
func (m *machine) attempt(run func() ([]derive.Value, error)) (result *derive.Run, err error) {
	result = &derive.Run{Ending: derive.Returned}
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case *derive.Fault:
			if result.Ending, result.Fault = derive.Faulted, reason; slices.Contains(limits, reason.Kind) {
				result.Ending = derive.Stopped
			}
		default:
			panic(reason)
		}
		if result.Steps, result.Warnings = min(m.steps, m.maxSteps), m.warnings; m.trace != nil {
			result.Trace, result.IsTraceCut = m.trace.tables(), m.trace.isCut
		}
	}()
	result.Values, err = run()
	return result, err
}
