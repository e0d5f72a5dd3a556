package run

// This file turns a method or a script into closures, and prepares its variables at each call.

import (
	"cmp"
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"slices"
)

type (
	action     func(*machine, *frame)
	expression func(*machine, *frame) value
	place      func(*machine, *frame) *value
)

// A routine is a method with a body, or a script.
type routine struct {
	program     *program
	node, block *derive.Node
	header      *derive.Term // as written; nil for a script
	module      string       // the type whose `implement` it is in
	scope       *derive.Context

	// Each variable has a slot, and so has that of each loop. These have the former, by name.
	slots     map[string]int
	types     map[string]*derive.Term
	isResumed map[string]bool // from an earlier script
	names     []string        // of all the slots
	mayShare  []bool          // whether a slot may hold the very cells of an argument
	result    int             // a slot, or -1

	entry   []action
	body    action // nil until it is compiled
	callees []*routine
	spare   *frame // the first of those that are free for another call, linked by their callers
	weight  int    // the memory of a frame, with the interpreter's own for its deepest phrase
}

func newRoutine(p *program, node *derive.Node, module string) *routine {
	r := &routine{program: p, node: node, block: lastPremise(node), module: module, slots: map[string]int{}, types: map[string]*derive.Term{}, isResumed: map[string]bool{}, result: -1}
	if r.scope = scopeOf(lastPremise(r.block)); node.Subject().Is(syntax.Method) {
		r.header = node.Subject().Arg(0)
	}
	for _, entry := range calculus.NameSpace(r.scope) {
		name := entry.Arg(0).Text()
		r.slots[name], r.types[name] = r.newSlot(name), entry.Arg(1)
		r.mayShare[r.slots[name]] = entry.Is(syntax.Argument) || entry.Is(syntax.Parameter)
	}
	if r.header != nil && r.header.Is(syntax.FunHeader) {
		r.result = r.slots[r.header.Arg(2).Arg(0).Text()]
	}
	return r
}

func lastPremise(node *derive.Node) *derive.Node { return node.Premises[len(node.Premises)-1] }

func (r *routine) newSlot(name string) int {
	r.names, r.mayShare = append(r.names, name), append(r.mayShare, false)
	return len(r.names) - 1
}

// typed returns a formal with its type as the body sees it.
func (r *routine) typed(formal *derive.Term) *derive.Term {
	return formal.Replace(formal.Arg(1), r.types[formal.Arg(0).Text()])
}

// A compiler goes through the tree of one routine.
type compiler struct {
	*routine
	counters      map[string]int // the slots of the variables of the loops being compiled
	spareCounters map[string]int // those of loops that have ended
	depth, height int
	nodes         int // so far
}

func (r *routine) compile() {
	if r.body != nil {
		return
	}
	c := &compiler{routine: r, counters: map[string]int{}, spareCounters: map[string]int{}}
	statements := lastPremise(r.block)
	r.body = c.statement(statements)
	const cellsPerLevel = 16
	r.weight = objectSize + 2*len(r.names) + cellsPerLevel*c.height
	variables := calculus.NameSpace(r.scope)
	usage := calculus.UsageOf(r.scope, statements.Subject())
	for _, entry := range variables {
		if entry.Is(syntax.Argument) || entry.Is(syntax.Parameter) {
			c.prepareParameter(entry, usage)
		}
	}
	for _, entry := range variables {
		if entry.Is(calculus.Local) || calculus.IsOutput(entry) {
			c.prepareStorage(entry)
		}
	}
}

// enter counts a node, and returns the function to call once its premises are compiled.
func (c *compiler) enter() func() {
	c.nodes++
	c.depth++
	c.height = max(c.height, c.depth)
	return func() { c.depth-- }
}

// slotOf returns that of a variable, and whether there is one.
func (c *compiler) slotOf(name *derive.Term) (slot int, isVariable bool) {
	if slot, isCounter := c.counters[name.Text()]; isCounter {
		return slot, true
	}
	if _, isKnown := c.slots[name.Text()]; !isKnown && calculus.Lookup(c.scope, calculus.Variables, name) != nil {
		c.slots[name.Text()], c.isResumed[name.Text()] = c.newSlot(name.Text()), true
	}
	slot, isVariable = c.slots[name.Text()]
	return slot, isVariable && name.Is(syntax.Name)
}

func (c *compiler) prepareParameter(entry *derive.Term, usage *calculus.Usage) {
	name, typ := entry.Arg(0), entry.Arg(1)
	slot := c.slots[name.Text()]
	if bind := c.binder(name, typ); bind != nil {
		c.entry = append(c.entry, func(m *machine, f *frame) { bind(m, f, *f.variables[slot]) })
	}
	switch {
	case entry.Arg(2).Is(syntax.Out):
		// An array or a tuple keeps its shape, which the caller may be the only one to know.
		c.entry = append(c.entry, func(_ *machine, f *frame) {
			if v := f.variables[slot]; v.kind != array && v.kind != tuple {
				*v = value{}
			}
		})
	case shapeOf(c.scope, typ).Is(syntax.Nat):
		c.entry = append(c.entry, func(m *machine, f *frame) { m.checkNat(cmp.Or(f.site, f.routine.node), name, *f.variables[slot]) })
	case !calculus.IsWritten(entry) && usage.Direct[name.Text()] != nil: // an error, which must not reach the caller
		c.entry = append(c.entry, func(m *machine, f *frame) { *f.variables[slot] = m.copy(*f.variables[slot], f.routine.node) })
	}
}

// prepareStorage makes the cells of an array or a tuple. If a bound needs a local variable, that waits for the first assignment.
func (c *compiler) prepareStorage(entry *derive.Term) {
	needsLocal := false
	calculus.VisitNames(entry.Arg(1), func(name *derive.Term) {
		variable := calculus.Lookup(c.scope, calculus.Variables, name)
		needsLocal = needsLocal || variable != nil && (variable.Is(calculus.Local) || variable.Is(syntax.Result))
	})
	slot, blank := c.slots[entry.Arg(0).Text()], c.blank(entry.Arg(1), c.declarationOf(entry))
	if blank != nil && !needsLocal {
		c.entry = append(c.entry, func(m *machine, f *frame) {
			if v := f.variables[slot]; v.kind == unset {
				*v = blank(m, f)
			}
		})
	}
}

// declarationOf returns the node that reads the type of a variable.
func (c *compiler) declarationOf(entry *derive.Term) *derive.Node {
	for _, premise := range slices.Concat(c.node.Premises[:len(c.node.Premises)-1], c.block.Premises) {
		if premise.Span.Contains(entry.Arg(1).Span()) {
			return premise
		}
	}
	return c.node
}

// checkNat lets −∞ pass, since a search for the greatest of some nats often starts from it.
func (m *machine) checkNat(node *derive.Node, holder *derive.Term, v value) {
	if v.kind == integer && v.n < 0 && !v.isInfinite() {
		m.fail(negativeNat, node, &derive.Failure{Message: derive.Say("`{0}` is a nat, and would become {1}", "`{0}` es nat, y pasaría a valer {1}", holder, shown(v))})
	}
}
