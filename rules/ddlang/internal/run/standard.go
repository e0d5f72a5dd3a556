package run

// This file runs the operations that the course takes as given.

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

var standardKinds = map[string]kind{"List": list, "Stack": stack, "Queue": queue, "Set": set, "Tree": tree, "Counter": counter}

// An operation is one of a standard type, or of none.
type operation struct {
	owner   string
	names   []string
	headers []*derive.Term
	run     func(operands) value
}

// operands are those of one use of an operation. At most one of them is `out` or `in/out`.
type operands struct {
	*machine
	node    *derive.Node
	values  [4]value
	count   int
	changed *value
}

// standardOperations has them by each of their names.
var standardOperations = sync.OnceValue(func() map[string][]*operation {
	byName, byMeaning := map[string][]*operation{}, map[[2]string]*operation{}
	for _, spec := range calculus.StandardSpecs() {
		owner := spec.Arg(0).Text()
		if !spec.Is(syntax.Spec) {
			continue
		}
		for _, header := range spec.Arg(2).Args() {
			name := header.Arg(0).Text()
			meaning := [2]string{owner, plainName(name, owner)}
			if byMeaning[meaning] == nil {
				byMeaning[meaning] = &operation{owner: owner, run: meaningOf(owner, meaning[1])}
			}
			op := byMeaning[meaning]
			if op.headers = append(op.headers, header); !slices.Contains(op.names, name) {
				op.names, byName[name] = append(op.names, name), append(byName[name], op)
			}
		}
	}
	return byName
})

// plainName takes the name of its type out of that of an operation, so that `list_copy` and `copy_list` are both `copy`.
func plainName(name, owner string) string {
	word := strings.ToLower(owner)
	name = strings.TrimPrefix(strings.TrimSuffix(name, "_"+word), word+"_")
	return cmp.Or(map[string]string{"inc": "incr", "dec": "decr"}[name], name)
}

// standardOperation returns the one that a header is, or says again. Otherwise it returns nil.
func standardOperation(header *derive.Term) *operation {
	about := namedTypeIn(header)
	for _, op := range standardOperations()[header.Arg(0).Text()] {
		isAboutIt := about == nil && standardKinds[op.owner] == unset || about != nil && about.Text() == op.owner
		if isAboutIt && slices.ContainsFunc(op.headers, func(own *derive.Term) bool { return calculus.HaveSameModes(own, header) }) {
			return op
		}
	}
	return nil
}

// apply first checks that the operands of the operation's own type are such values.
func (op *operation) apply(o operands) value {
	if own := standardKinds[op.owner]; own != unset {
		for i, parameter := range op.headers[0].Arg(1).Args()[:min(o.count, len(op.headers[0].Arg(1).Args()))] {
			if typ := parameter.Arg(1); typ.Is(syntax.Named) && typ.Arg(0).Text() == op.owner {
				o.need(i, own)
			}
		}
	}
	return op.run(o)
}

// need ends the run unless an operand has a kind.
func (o operands) need(index int, wanted kind) {
	switch v := o.values[index]; {
	case v.kind == wanted:
	case o.premise(index) == nil:
		o.meaningless(o.node)
	case v.kind == unset || v.kind == destroyed:
		o.readUnset(o.premise(index), v)
	default:
		o.getStuck(o.node, o.premise(index), v, derive.Say("another kind of value", "otra clase de valor"))
	}
}

// premise returns the node of an operand, or nil if the call has none of its own.
func (o operands) premise(index int) *derive.Node {
	if o.node == nil || !o.node.Subject().Is(syntax.FunCall) && !o.node.Subject().Is(syntax.ProcCall) {
		return nil
	}
	return o.node.Premises[index]
}

// require ends the run unless a precondition holds.
func (o operands) require(holds bool, needed derive.Message) {
	if holds {
		return
	}
	failure := &derive.Failure{Message: derive.Say("this operation needs {0}", "esta operación necesita {0}", needed)}
	for i := 0; i < o.count && o.premise(i) != nil; i++ {
		failure.Message = derive.Say("`{0}` needs {1}", "`{0}` necesita {1}", o.node.Subject().Arg(0), needed)
		failure.Related = append(failure.Related, valued(o.premise(i), o.values[i]))
	}
	o.fail(precondition, o.node, failure)
}

func meaningOf(owner, name string) func(operands) value {
	own := standardKinds[owner]
	switch {
	case name == "copy":
		return func(o operands) value { return o.copy(o.values[0], o.node) }
	case name == "destroy":
		return func(o operands) value { return o.set(value{kind: destroyed}) }
	case own == unset:
		return generalOperations[name]
	case own == counter:
		return counterOperations[name]
	case own == tree:
		return treeOperations[name]
	case name == "empty":
		return func(o operands) value { o.grow(objectSize, o.node); return value{kind: own, ref: &object{}} }
	}
	return collectionOperations[name]
}

// set gives the `out` or `in/out` operand a value.
func (o operands) set(v value) value {
	if o.changed != nil {
		*o.changed = v
	}
	return v
}

var generalOperations = map[string]func(operands) value{
	"min": func(o operands) value { return o.extreme(-1) },
	"max": func(o operands) value { return o.extreme(1) },
	"abs": func(o operands) value {
		if v := o.number(0); v.float() < 0 {
			return o.negate(o.node, v)
		}
		return o.values[0]
	},
	"swap": func(o operands) value {
		o.need(0, array)
		a := o.values[0].ref
		i, j := o.position(1, &a.ranges[0]), o.position(2, &a.ranges[0])
		a.cells[i], a.cells[j] = a.cells[j], a.cells[i]
		return value{}
	},
}

func (o operands) number(index int) value {
	if !o.values[index].isNumber() {
		o.need(index, integer)
	}
	return o.values[index]
}

func (o operands) extreme(side int) value {
	best := o.number(0)
	for i := 1; i < o.count; i++ {
		if o.compare(o.number(i), best, o.node) == side {
			best = o.values[i]
		}
	}
	return best
}

func (o operands) position(index int, r *indexRange) int64 {
	v := o.values[index]
	if v.n >= r.lower.n && v.n <= r.upper.n {
		return v.n - r.lower.n
	}
	o.require(o.premise(index) != nil, derive.Say("indices within the range of the array", "índices dentro del rango del arreglo"))
	return o.offsetIn(r, v, o.node, o.premise(index))
}

var counterOperations = map[string]func(operands) value{
	"init":    func(o operands) value { return o.set(value{kind: counter}) },
	"is_init": func(o operands) value { return boolean(o.values[0].n == 0) },
	"incr":    func(o operands) value { return o.set(value{kind: counter, n: o.changed.n + 1}) },
	"decr": func(o operands) value {
		o.require(o.changed.n > 0, derive.Say("a counter that is not at its start", "un contador que no esté en su valor inicial"))
		return o.set(value{kind: counter, n: o.changed.n - 1})
	},
}
