package check

// This file finds the groups of functions that call each other, by Tarjan's algorithm.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
)

type callGraph struct {
	defuns []*derive.Term
	named  map[string]int // the first definition of each name
	// visit numbers the definitions as they are reached, from 1, and is past them all once one has its group.
	visit  []int
	count  int
	stack  []int
	groups []*derive.Term
}

// groups returns each group after those that it calls, and otherwise in source order. A gap
// stands for itself. A second definition of a name comes last, so that nothing sees it.
func groups(defuns []*derive.Term) []*derive.Term {
	g := &callGraph{defuns: defuns, named: map[string]int{}, visit: make([]int, len(defuns))}
	var repeated []*derive.Term
	for i, defun := range slices.Backward(defuns) {
		g.named[defun.Arg(0).Text()] = i
	}
	for i, defun := range defuns {
		switch {
		case !defun.Is(syntax.Defun):
			g.groups = append(g.groups, defun)
		case g.named[defun.Arg(0).Text()] != i:
			repeated = append(repeated, calculus.Group.NewAt(defun.Span(), defun))
		case g.visit[i] == 0:
			g.search(i)
		}
	}
	return append(g.groups, repeated...)
}

// search returns the earliest visit that a definition leads back to.
func (g *callGraph) search(i int) int {
	g.count++
	g.visit[i] = g.count
	earliest, base := g.count, len(g.stack)
	g.stack = append(g.stack, i)
	freeNames(g.defuns[i], map[string]int{}, func(name string) {
		switch callee, isDefined := g.named[name]; {
		case !isDefined:
		case g.visit[callee] == 0:
			earliest = min(earliest, g.search(callee))
		default:
			earliest = min(earliest, g.visit[callee])
		}
	})
	if earliest == g.visit[i] {
		var members []*derive.Term
		for _, member := range slices.Sorted(slices.Values(g.stack[base:])) {
			members, g.visit[member] = append(members, g.defuns[member]), len(g.defuns)+1
		}
		g.stack = g.stack[:base]
		g.groups = append(g.groups, calculus.Group.NewAt(members[0].Span().To(members[len(members)-1].Span()), members...))
	}
	return earliest
}

// freeNames visits the names that a phrase uses and does not bind. The map counts the binders around it.
func freeNames(phrase *derive.Term, bound map[string]int, visit func(name string)) {
	within := func(binders, body *derive.Term) {
		for _, binder := range binders.Args() {
			bound[binder.Arg(0).Text()]++
		}
		freeNames(body, bound, visit)
		for _, binder := range binders.Args() {
			bound[binder.Arg(0).Text()]--
		}
	}
	switch phrase.Form() {
	case syntax.Name:
		if bound[phrase.Text()] == 0 {
			visit(phrase.Text())
		}
	case syntax.Defun:
		within(phrase.Arg(1), phrase.Arg(2))
	case syntax.Lambda:
		within(phrase.Arg(0), phrase.Arg(1))
	case syntax.Let:
		for _, binding := range phrase.Arg(0).Args() {
			freeNames(binding.Arg(1), bound, visit)
		}
		within(phrase.Arg(0), phrase.Arg(1))
	default:
		for _, part := range phrase.Args() {
			freeNames(part, bound, visit)
		}
	}
}
