package check

// This file words the failures of φ. Where ayed would let one pass, the hint says so.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (published) misuse(check *checker, phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage) *derive.Failure {
	name := entry.Arg(0)
	switch phi {
	case calculus.PhiBounds, calculus.PhiArgs, calculus.PhiIn:
		return check.forbiddenAssignment(phi, entry, usage.Assigned[name.Text()])
	case calculus.PhiOut:
		failure := blame.Unmet(phi.Condition, usage.Read[name.Text()], derive.Say("the `out` parameter `{0}` is read", "se lee el parámetro `out` `{0}`", name))
		failure.Found.Note, failure.Needed = derive.Say("read here", "se lee aquí"), declaredAs(entry)
		failure.Hint = derive.Say("a parameter that is only read is `in`.", "un parámetro que solo se lee es `in`.")
		if usage.Assigned[name.Text()] != nil {
			failure.Hint = orAyed(derive.Say("it may not be read even after it is assigned: work on a local variable, or make it `in/out`.",
				"no se puede leer ni después de asignarlo: conviene usar una variable local o declararlo `in/out`."))
		}
		return failure
	}
	// What remains is a use that is lacking, and a syntax error may be hiding it.
	return blame.Because(lackingUse(phi, entry, usage), check.flaw)
}

func orAyed(advice derive.Message) derive.Message {
	return derive.Say("{0} The course's language allows it: try `--lang ayed`.", "{0} El lenguaje de la materia lo permite: prueba con `--lang ayed`.", advice)
}

// role says what kind of variable an entry is, with its name.
func role(entry *derive.Term) derive.Message {
	switch name := entry.Arg(0); entry.Form() {
	case calculus.BoundVar:
		return derive.Say("the bound `{0}`", "el límite `{0}`", name)
	case calculus.Local:
		return derive.Say("the local variable `{0}`", "la variable local `{0}`", name)
	case syntax.Argument:
		return derive.Say("the argument `{0}`", "el argumento `{0}`", name)
	case syntax.Result:
		return derive.Say("the result `{0}`", "el retorno `{0}`", name)
	default:
		return derive.Say("the `{1}` parameter `{0}`", "el parámetro `{1}` `{0}`", name, entry.Arg(2))
	}
}

func declaredAs(entry *derive.Term) derive.Mark {
	mark := blame.DeclaredHere(entry.Arg(0))
	if mode := entry.Arg(2); !mode.Span().IsZero() {
		mark = derive.Mark{Span: mode.Span(), Note: derive.Say("`{0}` is declared `{1}` here", "`{0}` se declara `{1}` aquí", entry.Arg(0), mode)}
	}
	return mark
}

func (check *checker) forbiddenAssignment(phi *calculus.Phi, entry, assignment *derive.Term) *derive.Failure {
	failure := blame.Unmet(phi.Condition, assignment, derive.Say("{0} is modified", "se modifica {0}", role(entry)))
	failure.Found.Note, failure.Needed = derive.Say("assigned here", "se asigna aquí"), declaredAs(entry)
	switch {
	case phi == calculus.PhiArgs && check.isDereferenced(assignment), phi == calculus.PhiIn && check.isDereferenced(assignment):
		failure.Hint = orAyed(derive.Say("writing through a pointer counts as assigning the pointer.", "escribir a través de un puntero cuenta como asignar el puntero."))
	case phi == check.system.Phis.In:
		failure.Hint = derive.Say("to change it for the caller, declare it `in/out`; otherwise copy it to a local variable.",
			"para cambiarlo en quien llama se declara `in/out`; si no, se copia a una variable local.")
	default:
		failure.Hint = derive.Say("copy it to a local variable, and change that.", "se puede copiar a una variable local y modificar esa.")
	}
	return failure
}

// isDereferenced reports whether an occurrence of a name is the root of a place that follows a pointer.
func (check *checker) isDereferenced(name *derive.Term) bool {
	found := false
	check.declaration.Walk(func(t *derive.Term) bool {
		found = found || t.Is(syntax.Deref) && syntax.PlaceRoot(t) == name
		return !found
	})
	return found
}

func lackingUse(phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage) *derive.Failure {
	name := entry.Arg(0)
	failure := blame.Unmet(phi.Condition, name, derive.Say("{0} is never assigned", "nunca se asigna {0}", role(entry)))
	read, assigned := usage.Read[name.Text()], usage.Assigned[name.Text()]
	switch {
	case phi == calculus.PhiResult:
	case phi == calculus.PhiUsed:
		failure.Message = derive.Say("{0} is never used", "nunca se usa {0}", role(entry))
		failure.Hint = unusedHint(entry)
	case read != nil:
		failure.Needed = derive.Mark{Span: read.Span(), Note: derive.Say("it is only read, as here", "solo se lee, como aquí")}
		if phi == calculus.PhiInOut {
			failure.Hint = orAyed(derive.Say("a parameter that is only read is `in`.", "un parámetro que solo se lee es `in`."))
		}
	case assigned != nil:
		failure.Message = derive.Say("{0} is never read", "nunca se lee {0}", role(entry))
		failure.Needed = derive.Mark{Span: assigned.Span(), Note: derive.Say("it is only assigned, as here", "solo se asigna, como aquí")}
		failure.Hint = unreadHint(phi, entry)
	}
	return failure
}

func unusedHint(entry *derive.Term) derive.Message {
	switch {
	case entry.Is(calculus.BoundVar):
		return orAyed(derive.Say("even a bound has to appear in the body.", "hasta un límite tiene que aparecer en el cuerpo."))
	case entry.Is(syntax.Result) || entry.Arg(2).Is(syntax.Out):
		return derive.Message{}
	}
	return orAyed(derive.Say("every name that a method declares has to appear in its body.", "todo nombre que un método declara tiene que aparecer en su cuerpo."))
}

func unreadHint(phi *calculus.Phi, entry *derive.Term) derive.Message {
	switch {
	case entry.Arg(1).Is(syntax.Pointer):
		return orAyed(derive.Say("`alloc`, `free` and writing through a pointer assign it, and do not read it.",
			"`alloc`, `free` y escribir a través de un puntero lo asignan, y no lo leen."))
	case phi == calculus.PhiInOut:
		return orAyed(derive.Say("a parameter that is only assigned is `out`.", "un parámetro que solo se asigna es `out`."))
	}
	return syntax.TryAyed
}
