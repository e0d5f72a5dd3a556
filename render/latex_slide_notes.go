package render

// This file writes what a slide has under its tree: failures and definitions.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

const noteHeight = 10 // points

// notes writes why a step fails, and the definitions that it uses. Those of the rest of the tree follow, as
// far as there is room. If the first are too many for the room, they are set smaller.
func (k *deck) notes(m *moment, root, step *layout.Step, room int) {
	var failures []string
	for _, failure := range m.node.Failures {
		if m.isEnd() && m.node.Rule != derive.Untried {
			failures = append(failures, "\\derivoNote{"+k.footnote(derive.Diagnostic{Failure: failure, Node: m.node})+"}")
		}
	}
	const mostFailures, linesPerFailure = 3, 2
	failures = failures[:min(len(failures), mostFailures)]
	own := k.definitionLines(k.definitionsIn(m, step, nil))
	lines := k.definitionLines(k.definitionsIn(m, step, root))
	if len(lines)+linesPerFailure*len(failures) > room {
		lines = own[:min(len(own), 2*room)]
	}
	if lines == nil && failures == nil {
		return
	}
	k.fill("\\derivoPanel{\\linewidth}{\\derivoRoomLeft}{\\begin{minipage}{\\linewidth}\\%s\n", k.setAt.String())
	for _, failure := range failures {
		k.fill("%s\n", failure)
	}
	k.definitions(lines)
	k.write("\\end{minipage}}\n")
}

// withoutPadding drops the room that a line keeps for its other stages.
func withoutPadding(line layout.Line) layout.Line {
	for last := len(line.Tokens) - 1; line.Tokens[last] == layout.Hair || line.Tokens[last].Kind == derive.Space; last-- {
		line.Tokens = line.Tokens[:last]
	}
	return line
}

// definitionsIn returns those of the names in a step and in its premises, and then those that are in view
// in a tree, which may be nil. Each comes with those that it uses.
func (k *deck) definitionsIn(m *moment, step, root *layout.Step) (definitions []layout.Line) {
	isListed := map[derive.Token]bool{}
	var add func(lines ...layout.Line)
	add = func(lines ...layout.Line) {
		for _, line := range lines {
			for _, token := range line.Tokens {
				if definition, isDefined := k.laidOut.definitions[token]; isDefined && !isListed[token] {
					isListed[token], definitions = true, append(definitions, withoutPadding(definition))
					add(definition)
				}
			}
		}
	}
	addInView := func(s *layout.Step, owner *derive.Node) {
		switch now := m.phaseOf(s, s, owner); {
		case now.isHidden:
		case now.isUnfinished && s.Unfinished != nil:
			add(s.Unfinished...)
		default:
			add(s.Lines...)
		}
	}
	addInView(step, m.node)
	for _, premise := range slices.Concat(step.Rows...) {
		addInView(premise, m.node)
	}
	for s := range cmp.Or(root, step).All() {
		if s.Node == m.node || root != nil && s.Node != nil {
			addInView(s, m.node)
		}
	}
	return definitions
}
