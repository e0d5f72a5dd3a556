// Package homework sets derivations as exercises, and marks the answers. See docs/homework.md.
//
// An answer is marked by the verifier, step by step, so any valid derivation is right. The
// checker's derivation only says which phrase each step is about, and how many marks there are.
package homework

import (
	"slices"

	"derivo/derive"
)

// An Exercise is a judgment to derive. It is safe for concurrent use.
type Exercise struct {
	derivation *derive.Derivation
	goal       *derive.Node
	asked      map[*derive.Node]bool // the steps that the student must write
	stated     map[*derive.Node]bool // the premises that are shown without their derivations
	needed     map[*derive.Node]bool // those two, and the steps that lead to them
	root       *phrase
	grammar    func() *grammar
}

// New returns the exercise of deriving what a selection shows. What it folds or hides is given.
func New(d *derive.Derivation, selection derive.Selection) (*Exercise, error) {
	view, err := d.Select(selection)
	if err != nil {
		return nil, err
	}
	e := exerciseOf(d, view)
	for _, problem := range view.Node.Errors() {
		if problem.Kind == derive.SyntaxError {
			return nil, derive.Say("line {0} has a syntax error, so there is no judgment to derive: {1}",
				"la línea {0} tiene un error de sintaxis, así que no hay juicio que derivar: {1}", derive.Number(problem.Found.Span.Line()), problem.Message)
		}
	}
	return e, nil
}

func exerciseOf(d *derive.Derivation, view *derive.View) *Exercise {
	e := &Exercise{derivation: d, goal: view.Node, asked: map[*derive.Node]bool{}, stated: map[*derive.Node]bool{}, needed: map[*derive.Node]bool{}}
	for shown := range view.All() {
		// At the limit of a depth, a step is asked for and its premises are not.
		isAsked := !shown.Folded || shown == view || shown.Node.OwnStatus() == derive.Fails
		e.asked[shown.Node], e.stated[shown.Node] = isAsked, !isAsked
	}
	e.markNeeded(e.goal)
	e.root, e.grammar = e.phraseOf(e.goal), grammarOf(d)
	return e
}

func (e *Exercise) markNeeded(n *derive.Node) bool {
	isNeeded := e.asked[n] || e.stated[n]
	for _, premise := range premisesOf(n) {
		isNeeded = e.markNeeded(premise) || isNeeded
	}
	e.needed[n] = isNeeded
	return isNeeded
}

// premisesOf leaves out equations, which a proof does not need.
func premisesOf(n *derive.Node) []*derive.Node {
	if first := slices.IndexFunc(n.Premises, func(p *derive.Node) bool { return p.Conclusion.IsEquation() }); first >= 0 {
		return n.Premises[:first]
	}
	return n.Premises
}

// A phrase is the steps about one subject. Valid derivations have the same phrases, and differ
// only within them: in their conversions, and in the types that they choose.
type phrase struct {
	nodes  []*derive.Node // the outermost first
	core   *derive.Node   // the one that is not a conversion
	parts  []*phrase      // one for each premise of the core that has a subject
	weight int            // how many of the nodes are asked for
}

func (e *Exercise) phraseOf(top *derive.Node) *phrase {
	p := &phrase{core: top}
	for converted(p.core) != nil {
		p.core = converted(p.core)
	}
	var add func(*derive.Node)
	add = func(n *derive.Node) {
		if p.nodes = append(p.nodes, n); e.asked[n] {
			p.weight++
		}
		for _, premise := range premisesOf(n) {
			if n == p.core && hasSubject(premise.Conclusion) {
				p.parts = append(p.parts, e.phraseOf(premise))
			} else {
				add(premise)
			}
		}
	}
	add(top)
	return p
}

// converted returns the premise whose type a node converts, or nil if the node is no conversion.
func converted(n *derive.Node) *derive.Node {
	if len(n.Premises) == 0 || n.Rule.Conversion == derive.NoConversion {
		return nil
	}
	return n.Premises[0]
}

func (p *phrase) top() *derive.Node { return p.nodes[0] }

// hasSubject is false of a judgment about types alone, such as their equivalence.
func hasSubject(judgment *derive.Term) bool { return !judgment.Part(derive.Subject).IsUnknown() }

func (p *phrase) totalWeight() int {
	total := p.weight
	for _, part := range p.parts {
		total += part.totalWeight()
	}
	return total
}

// isRejected reports whether the proof breaks anywhere in what is asked.
func (e *Exercise) isRejected() bool { return e.goal.OwnStatus() != derive.Holds }
