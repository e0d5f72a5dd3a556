// Package infer finds types by unification, and records each equation as a derivation.
//
// A checker builds its tree in one pass, with variables in the judgments, and solves a
// node's equations after its premises. So the order in which the nodes are finished is the
// order of solving, which lets the explorer replay it. [Inference.Settle] then puts in the
// final types.
package infer

import (
	"strconv"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/unify"
)

// An Inference holds the variables of one program.
type Inference struct {
	rules     *equation.Rules
	prefix    string
	solver    *unify.Solver
	work      *limit.Work
	variables map[*derive.Term]*variable
	written   map[string]*derive.Term // those that a context names
	numbered  int                     // the last number that a name was given
	level     int
	origins   map[origin]Note
	clashes   map[clashKey]*derive.Failure
}

type variable struct {
	value *derive.Term // that it was solved to, which may be another variable
	age   int
	// level counts the generalisations that were under way when the variable was made, or
	// when an older one came to mention it. Only those may generalise it.
	level int
}

// New returns an inference whose variables are named by a prefix and a number.
func New(rules *equation.Rules, prefix string, file *source.File) *Inference {
	work := limit.NewWork(file)
	return &Inference{
		rules: rules, prefix: prefix, work: work, solver: unify.New(func(*derive.Term) *derive.Term { return nil }, work),
		variables: map[*derive.Term]*variable{}, written: map[string]*derive.Term{}, origins: map[origin]Note{}, clashes: map[clashKey]*derive.Failure{},
	}
}

// Fresh returns a new variable.
func (in *Inference) Fresh() *derive.Term {
	for {
		in.numbered++
		if name := in.prefix + strconv.Itoa(in.numbered); !in.IsWritten(name) {
			return in.add(name)
		}
	}
}

func (in *Inference) add(name string) *derive.Term {
	term := in.solver.Named(name)
	in.variables[term] = &variable{age: len(in.variables) + 1, level: in.level}
	return term
}

// Instantiate returns a scheme's type with a value for each generic variable, which is of a form.
func (in *Inference) Instantiate(typ *derive.Term, generic *derive.Form, values map[string]*derive.Term) *derive.Term {
	typ.Walk(func(*derive.Term) bool { in.work.Steps(1); return true })
	return equation.Substitute(typ, generic, values)
}

// Shape follows solved variables until it reaches an unsolved one or another term.
func (in *Inference) Shape(t *derive.Term) *derive.Term { return in.solver.Value(t) }

// IsOpen reports whether nothing is known of a type yet.
func (in *Inference) IsOpen(t *derive.Term) bool { return unify.IsVariable(in.Shape(t)) }

// Now returns the type of the phrase at a span with all that is known so far filled in.
func (in *Inference) Now(typ *derive.Term, at source.Span) *derive.Term {
	in.work.At = at
	in.work.StartType()
	var fill func(*derive.Term) *derive.Term
	fill = func(t *derive.Term) *derive.Term {
		in.work.Symbol()
		return in.Shape(t).Map(fill)
	}
	return fill(typ)
}

// Generalizable runs infer, whose new variables [Inference.Generalize] may then take.
func (in *Inference) Generalizable(infer func()) {
	in.level++
	infer()
	in.level--
}

// Generalize returns a type with name(0), name(1) … for the variables that no context can
// mention, in order of appearance. It also returns those names.
func (in *Inference) Generalize(typ *derive.Term, at source.Span, name func(int) *derive.Term) (body *derive.Term, names []*derive.Term) {
	generic := map[*derive.Term]*derive.Term{}
	var rename func(*derive.Term) *derive.Term
	rename = func(t *derive.Term) *derive.Term {
		if v := in.variables[t]; v == nil || v.level <= in.level {
			return t.Map(rename)
		}
		if generic[t] == nil {
			generic[t] = name(len(names))
			names = append(names, generic[t])
		}
		return generic[t]
	}
	body = rename(in.Now(typ, at))
	return body, names
}

// bind solves a variable, unless it occurs in the value.
func (in *Inference) bind(unsolved, value *derive.Term) bool {
	value = in.withoutUnknown(value)
	if !in.solver.Unify(unsolved, value) {
		return false
	}
	v := in.variables[unsolved]
	v.value = value
	value.Walk(func(t *derive.Term) bool {
		if inner := in.variables[t]; inner != nil {
			inner.level = min(inner.level, v.level)
		}
		return true
	})
	return true
}

// withoutUnknown keeps the unknown type out of solutions. There it could spread until an
// equation that has failed came to look as if it held.
func (in *Inference) withoutUnknown(t *derive.Term) *derive.Term {
	if t.IsUnknown() {
		return in.Fresh()
	}
	return t.Map(in.withoutUnknown)
}
