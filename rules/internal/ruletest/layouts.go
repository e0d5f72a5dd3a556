package ruletest

// This file writes one derivation in each of the layouts that students type.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A written is a step of a solution, with its premises.
type written struct {
	judgment, rule string // the rule may end in "fails"
	premises       []*written
}

// A solution is the text that derivo writes, taken apart.
type solution struct {
	definitions string
	root        *written
}

var stepOfSolution = regexp.MustCompile(`^( *)(then )?(.*)  by (\S+(?: fails)?)$`)

func solutionOf(text string) solution {
	var s solution
	var open []*written // the last step at each depth
	for line := range strings.Lines(text) {
		parts := stepOfSolution.FindStringSubmatch(strings.TrimSuffix(line, "\n"))
		if parts == nil {
			s.definitions += line
			continue
		}
		step, depth := &written{judgment: parts[3], rule: parts[4]}, len(parts[1])/2
		switch {
		case parts[2] != "":
			open[depth].premises = append(open[depth].premises, step)
		case depth > 0:
			open[depth-1].premises = append(open[depth-1].premises, step)
		default:
			s.root = step
		}
		open = append(open[:depth], step)
	}
	return s
}

func (w *written) all() []*written {
	steps := []*written{w}
	for _, premise := range w.premises {
		steps = append(steps, premise.all()...)
	}
	return steps
}

// A lineStyle writes one step, given its depth and its number.
type lineStyle func(w *written, depth, number int) string

func indented(format string) lineStyle {
	return func(w *written, depth, _ int) string {
		return strings.Repeat("  ", depth) + fmt.Sprintf(format, w.judgment, w.rule)
	}
}

func flat(w *written, _, _ int) string { return w.judgment + " by " + w.rule }

func numbered(w *written, _, number int) string {
	return fmt.Sprintf("%d. %s, by %s.", number, w.judgment, w.rule)
}

func (w *written) lines(style lineStyle, isGoalFirst bool) []string {
	var lines []string
	var add func(*written, int)
	add = func(step *written, depth int) {
		if isGoalFirst {
			lines = append(lines, style(step, depth, len(lines)+1))
		}
		for _, premise := range step.premises {
			add(premise, depth+1)
		}
		if !isGoalFirst {
			lines = append(lines, style(step, depth, len(lines)+1))
		}
	}
	add(w, 0)
	return lines
}

func (w *written) inBraces(separator string) string {
	var premises []string
	for _, premise := range w.premises {
		premises = append(premises, separator+premise.inBraces(separator))
	}
	return w.judgment + " by " + w.rule + " {" + strings.Join(premises, ";") + "}"
}

// withBars returns the rows of a tree from its conclusion up, all of one width.
func (w *written) withBars() []string {
	const gap = 4
	var rows []string
	width := 0
	for _, premise := range w.premises {
		for i, row := range premise.withBars() {
			if i == len(rows) {
				rows = append(rows, "")
			}
			rows[i] = padded(rows[i], width) + row
		}
		width = utf8.RuneCountInString(rows[0]) + gap
	}
	width = max(width-gap, utf8.RuneCountInString(w.judgment))
	conclusion := strings.Repeat(" ", (width-utf8.RuneCountInString(w.judgment))/2) + w.judgment
	bar := strings.Repeat("-", width) + " " + w.rule
	rows = append([]string{conclusion, bar}, rows...)
	for i, row := range rows {
		rows[i] = padded(row, len(bar))
	}
	return rows
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-utf8.RuneCountInString(text)))
}

func reversed(lines []string) []string {
	slices.Reverse(lines)
	return lines
}

// A layout is a way to write a derivation.
type layout struct {
	name  string
	lines func(*written) []string
}

var layouts = []layout{
	{"indented", func(w *written) []string { return w.lines(indented("%s  by %s"), true) }},
	{"flat", func(w *written) []string { return w.lines(flat, true) }},
	{"flat, with the goal last", func(w *written) []string { return w.lines(flat, false) }},
	{"bars", func(w *written) []string { return reversed(w.withBars()) }},
	{"braces", func(w *written) []string { return []string{w.inBraces("\n")} }},
	{"braces on one line", func(w *written) []string { return []string{w.inBraces(" ")} }},
	{"flat, upside down", func(w *written) []string { return reversed(w.lines(flat, true)) }},
	{"indented, with the goal last", func(w *written) []string { return w.lines(indented("%s  [%s]"), false) }},
	{"numbered", func(w *written) []string { return w.lines(numbered, false) }},
	{"rules in front", func(w *written) []string { return w.lines(indented("(%[2]s) %[1]s."), true) }},
	{"bullets in a fence", func(w *written) []string {
		return slices.Concat([]string{"Homework 3, by Ana Sample", "=====", "```text"}, w.lines(indented("- %s  (%s)"), true), []string{"```"})
	}},
}

func (s solution) in(l layout) string {
	return s.definitions + strings.Join(l.lines(s.root), "\n") + "\n"
}
