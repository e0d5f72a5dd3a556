// Package tui is the terminal explorer of derivations. It knows no language.
package tui

import (
	"derivo/derive"
	_ "derivo/tui/internal/quiet" // see its comment
)

// Options say how the explorer looks, and what it can export.
type Options struct {
	Locale   derive.Locale
	Notation derive.Notation
	ASCII    bool
	Color    bool
	// Practice starts with the rule names and the types hidden, for the user to fill in.
	Practice bool
	// Exporter writes subtrees to files. Without its formats there is no export.
	Exporter Exporter
}

// A Program is what to explore.
type Program struct {
	Derivation *derive.Derivation
	// Start says where to open, and what to fold and hide at first. The rest stays in reach.
	Start derive.Selection
	// Path is the program's file, if it has one. It is watched, and can be opened in an editor.
	Path string
	// Given has the paths of the files that it takes as given, which are watched too.
	Given []string
	// Recheck reads and checks the file again. It must be set if Path is.
	Recheck func() (*derive.Derivation, error)
}

// Explore takes over the terminal until the user quits. It reads keys from the terminal even
// if standard input is a pipe. The terminal is always given back: before the error for a signal
// that ends the session, and before a panic, which reaches the caller from whichever goroutine.
func Explore(program Program, options Options) error {
	m := newModel(options)
	if err := m.open(program); err != nil {
		return err
	}
	return run(m)
}

// Browse offers the examples of some rule sets, and explores those that the user picks.
// It treats the terminal as [Explore] does.
func Browse(sets []*derive.RuleSet, options Options) error {
	m := newModel(options)
	m.picker = newPicker(m.look, sets)
	if len(m.picker.offers) == 0 {
		return derive.Say("there are no examples", "no hay ejemplos")
	}
	return run(m)
}
