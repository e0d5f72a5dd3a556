package check

// This file words the course's errors and warnings about the use of variables.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/side"
)

func (ayed) misuse(check *checker, phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage) *derive.Failure {
	name, phis := entry.Arg(0), check.system.Phis
	if phi == phis.Bounds || phi == phis.Args || phi == phis.In {
		failure := check.forbiddenAssignment(phi, entry, cmp.Or(usage.Direct[name.Text()], usage.Assigned[name.Text()]))
		if mode := entry.Arg(2); phi == phis.In && mode.Span().IsZero() {
			failure.Hint = derive.Say("a parameter with no mode is `in`; to change it, write `in/out {0}`.", "un parámetro sin modo es `in`; para modificarlo se escribe `in/out {0}`.", name)
		}
		return failure
	}
	failure := blame.Unmet(phi.Condition, name, derive.Say("{0} is never assigned", "nunca se asigna {0}", role(entry)))
	if read := cmp.Or(usage.Read[name.Text()], usage.Through[name.Text()]); read != nil {
		failure.Needed = derive.Mark{Span: read.Span(), Note: derive.Say("it is only read, as here", "solo se lee, como aquí")}
	}
	switch {
	case usage.Through[name.Text()] != nil:
		failure.Hint = derive.Say("`{0}` points nowhere until `alloc({0})` or an assignment gives it a value.", "`{0}` no apunta a nada hasta que `alloc({0})` o una asignación le den valor.", name)
	case check.method.pastCounters[name.Text()] != nil:
		failure.Hint = derive.Say("the `{0}` of a `for` is another variable, which ends with its loop.", "la `{0}` de un `for` es otra variable, que termina con su ciclo.", name)
	}
	return blame.Because(failure, check.flaw)
}

// remark returns the warning that a condition has for a variable which does not break it, or nil.
func (ayed) remark(check *checker, phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage, statements *derive.Term) *derive.Failure {
	name, phis := entry.Arg(0), check.system.Phis
	isRead := usage.Read[name.Text()] != nil || usage.Through[name.Text()] != nil || check.method.inBounds[name.Text()]
	isInput := entry.Is(syntax.Argument) || entry.Is(syntax.Parameter) && !entry.Arg(2).Is(syntax.Out)
	switch through := usage.Through[name.Text()]; {
	case (phi == phis.In || phi == phis.Args) && through != nil:
		remark := warning(through, derive.Say("this changes what {0} points to, and the caller will see that", "esto modifica aquello a lo que apunta {0}, y quien llama lo va a notar", role(entry)))
		remark.Needed = declaredAs(entry)
		return remark
	case check.flaw != nil: // the use that seems to be missing may be in text that could not be read
	case phi == phis.Used && isInput && !isRead && usage.Free[name.Text()] == nil:
		return warning(name, derive.Say("{0} is never used", "nunca se usa {0}", role(entry)))
	case phi == phis.InOut && isRead && usage.Assigned[name.Text()] == nil:
		remark := warning(name, derive.Say("{0} is never assigned", "nunca se asigna {0}", role(entry)))
		remark.Hint = derive.Say("a parameter that is only read is `in`.", "un parámetro que solo se lee es `in`.")
		return remark
	case phi == phis.Locals && !isRead:
		remark := warning(name, derive.Say("{0} is never read", "nunca se lee {0}", role(entry)))
		if check.method.pastCounters[name.Text()] != nil {
			remark.Hint = check.counterHint(name)
		}
		return remark
	case phi == phis.Out && isRead:
		if read := (earlyRead{check.scope, name.Text()}).in(statements, new(false)); read != nil {
			remark := warning(read, derive.Say("{0} may be read before it is assigned", "puede que se lea {0} antes de asignarlo", role(entry)))
			remark.Needed, remark.Hint = declaredAs(entry), derive.Say("give it a value first, or declare it `in/out`.", "hay que darle un valor antes, o declararlo `in/out`.")
			return remark
		}
	}
	return nil
}

func warning(at *derive.Term, message derive.Message) *derive.Failure {
	return &derive.Failure{Kind: derive.Warning, Message: message, Found: derive.Mark{Span: at.Span()}}
}

// An earlyRead looks for a read of a variable on a path that has not assigned it.
type earlyRead struct {
	scope *derive.Context
	name  string
}

// in returns the first such read in a statement, and notes whether every path through it assigns the variable.
func (e earlyRead) in(s *derive.Term, isAssigned *bool) *derive.Term {
	if *isAssigned {
		return nil
	}
	var heads, branches []*derive.Term
	switch args := s.Args(); s.Form() {
	case syntax.Sequence:
		for _, statement := range args {
			if read := e.in(statement, isAssigned); read != nil {
				return read
			}
		}
		return nil
	case syntax.If:
		heads, branches = args[:1], args[1:]
	case syntax.Guarded:
		heads, branches = side.Column(args[0].Args(), 0), side.Column(args[0].Args(), 1)
	case syntax.While, syntax.ForTo, syntax.ForDownto, syntax.ForIn:
		heads, branches = args[:len(args)-1], args[len(args)-1:]
		// A loop may not run at all, but one that fills an array is taken to.
		if !calculus.Lookup(e.scope, calculus.Variables, syntax.Name.Atom(e.name)).Arg(1).Is(syntax.Array) {
			branches = append(slices.Clone(branches), syntax.Sequence.New())
		}
	default:
		usage := calculus.UsageOf(e.scope, s)
		*isAssigned = usage.Direct[e.name] != nil
		return cmp.Or(usage.Read[e.name], usage.Through[e.name])
	}
	if read := calculus.UsageOf(e.scope, syntax.While.New(side.Commas.New(heads...))).Read[e.name]; read != nil {
		return read
	}
	everywhere := true
	for _, branch := range branches {
		here := false
		if read := e.in(branch, &here); read != nil {
			return read
		}
		everywhere = everywhere && here
	}
	*isAssigned = everywhere
	return nil
}
