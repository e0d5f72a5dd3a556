package derive

// This file is what a rule set tells of running a program.

import "derivo/derive/source"

// A Call says what to run, and how.
type Call struct {
	// Text names a method and its arguments, as "sort([3, 1, 2])" does. If it is "", the statements
	// outside every method are run.
	Text string
	// Version, if it is set, holds the method to take where the program has several of that name.
	Version source.Span
	// Anyway runs a rejected program until it is stuck.
	Anyway bool
	// Trace asks for the table of variables.
	Trace bool
	// MaxSteps is the limit on steps. Zero means [DefaultSteps].
	MaxSteps int
	// Settings has the values of the constants and the environment that the program asks for, by name.
	Settings map[string]string
	// Expected has a written value, or "", for each output of the method in order. See [Value.IsExpected].
	Expected []string
}

// DefaultSteps is the usual limit on the steps of a run.
const DefaultSteps = 50_000_000

// A Run is what came of a [Call].
type Run struct {
	Ending   Ending
	Values   []Value // the outputs, if the call returned
	Fault    *Fault  // if it ended in a fault or at a limit
	Errors   []Diagnostic
	Warnings []Diagnostic
	Steps    int
	Trace    []Table
	// IsTraceCut is set if the trace lacks the later rows.
	IsTraceCut bool
}

// An Ending says how a run ended.
type Ending string

// The endings, as JSON reports spell them.
const (
	Returned Ending = "returned"
	Faulted  Ending = "fault"
	Stopped  Ending = "limit"
	// Refused is for a program that was not run, because of the run's Errors.
	Refused Ending = "rejected"
)

// A Value is that of a variable, written as a call would write it.
type Value struct {
	Name, Text string
	// IsExpected is set if it is the one that the call expected, however that was spelt.
	IsExpected bool
}

// A Fault is why a run could not go on. Its node is the use of the rule that left this to run time.
type Fault struct {
	Diagnostic
	Kind FaultKind
	// Reason says why no type rules it out.
	Reason Message
	// Calls led to it, the latest first. Omitted counts those left out before the last of them.
	Calls   []Activation
	Omitted int
	// Unmet is the error that foretold it, if the program is rejected and got stuck.
	Unmet *Diagnostic
}

// A FaultKind names a sort of fault or a limit, as JSON reports do. Each language has its own.
type FaultKind string

// An Activation is a call that has not returned.
type Activation struct {
	Text string      // the method, with the values that its parameters now have
	At   source.Span // where it was called; nowhere for the first
}

// A Table is a stretch of a trace, in which one call runs.
type Table struct {
	Call    string
	Depth   int // from 0
	Columns []string
	Rows    []Row
}

// A Row has the variables of a [Table] after an assignment. A variable with no value has "".
type Row struct {
	At      source.Span
	Values  []string
	Changed []string // the columns that were assigned
}
