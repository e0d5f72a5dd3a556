package check

// This file words the course's errors and warnings about the use of variables.

import (
	"cmp"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/flow"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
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

func (ayed) remarks(check *checker, usage *calculus.Usage, statements *derive.Term) func(*calculus.Phi, *derive.Term) *derive.Failure {
	var findings map[string]flow.Finding
	if check.flaw == nil { // or what seems to be missing may be in text that could not be read
		findings = flow.Findings(check.scope, statements)
	}
	return func(phi *calculus.Phi, entry *derive.Term) *derive.Failure {
		if finding, isFound := findings[entry.Arg(0).Text()]; isFound && phi != check.system.Phis.Used && !check.mayBeMeant(finding) {
			return check.flowWarning(entry, finding)
		}
		return check.remark(phi, entry, usage)
	}
}

// remark returns the warning that a condition has for a variable which does not break it, or nil.
func (check *checker) remark(phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage) *derive.Failure {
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
	}
	return nil
}

func warning(at *derive.Term, message derive.Message) *derive.Failure {
	return &derive.Failure{Kind: derive.Warning, Message: message, Found: derive.Mark{Span: at.Span()}}
}
