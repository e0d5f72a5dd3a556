package derive

// This file finds the node that a name or a position means.

import (
	"slices"

	"derivo/derive/source"
)

// declarationNamed prefers, among namesakes, one on a line, then one that does not hold, and then the last.
// A declaration that is a premise of its namesake is shown with that one.
func declarationNamed(root *Node, name string, line source.Span) (*Node, error) {
	var found *Node
	var names []string
	listed := map[string]bool{"": true}
	for node := range root.inShownOrder() {
		declared := node.Name()
		if declared == name && !line.IsZero() && node.Span.Start() <= line.End() && line.Start() < node.Span.End() {
			return node, nil
		}
		if declared == name && (found == nil || found.OwnStatus() == Holds && !slices.Contains(found.Premises, node)) {
			found = node
		}
		if !listed[declared] {
			names, listed[declared] = append(names, declared), true
		}
	}
	switch {
	case found != nil:
		return found, nil
	case names == nil:
		return nil, Say("nothing is declared as `{0}`: the program has no declarations",
			"no hay nada declarado como `{0}`: el programa no tiene declaraciones", Verbatim(name))
	}
	return nil, Say("nothing is declared as `{0}`; the declarations are {1}",
		"no hay nada declarado como `{0}`; las declaraciones son {1}", Verbatim(name), Names(names))
}

// failingPass returns a selected declaration, unless it holds and another pass over the same
// phrase fails. Then that one is what there is to see.
func failingPass(root, selected *Node) *Node {
	if selected.Conclusion.Level() != Declaration || selected.OwnStatus() != Holds {
		return selected
	}
	for pass := range root.Shown() {
		if pass.Status == Fails && pass.Subject() == selected.Subject() {
			return pass
		}
	}
	return selected
}

func phraseAt(root *Node, file *source.File, at source.Position) (*Node, error) {
	if at.Line < 1 || at.Line > file.LineCount() {
		return nil, Say("there is no line {0}: the last is {1}", "no hay línea {0}: la última es la {1}",
			Number(at.Line), Number(file.LineCount()))
	}
	span := file.Line(at.Line)
	if at.Column == 0 {
		if node := largestStartingIn(root, span); node != nil {
			return node, nil
		}
		for _, block := range root.Blocks() {
			if block.Span.Line() == at.Line+1 { // the line of its fence
				return block, nil
			}
		}
		span = span.Before()
	} else if character, exists := file.Character(at); exists {
		span = character
	} else {
		return nil, Say("line {0} has no column {1}", "la línea {0} no tiene columna {1}", Number(at.Line), Number(at.Column))
	}
	path := root.pathTo(span)
	if path == nil || !root.Span.Contains(span) || path[0].Conclusion.Level() == Program {
		return nil, Say("nothing that was selected is checked on line {0}",
			"en la línea {0} no se verifica nada de lo seleccionado", Number(at.Line))
	}
	// The conversions of a phrase belong to it.
	last := slices.IndexFunc(path[1:], func(n *Node) bool { return n.Rule.Conversion == NoConversion })
	if last < 0 {
		return root, nil
	}
	return path[last], nil
}

// largestStartingIn returns the first statement that starts on a line or, failing that, the
// first other phrase that does.
func largestStartingIn(root *Node, line source.Span) *Node {
	var other *Node
	for node := range root.inShownOrder() {
		level := node.Conclusion.Level()
		if node.Span.Len() == 0 || !line.Contains(node.Span.Before()) || level == Auxiliary || level == Program {
			continue
		}
		if level == Statement {
			return node
		}
		if other == nil {
			other = node
		}
	}
	return other
}
