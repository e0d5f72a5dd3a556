package calculus

// This file says what Γ holds. Each entry starts with a name and a type.

import (
	"cmp"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/memo"
)

// The entries. A name that is bound to an expression keeps it, unseen, since partial
// application goes by how many parameters that shows.
var (
	Parameter = derive.NewForm("{0} : {1}") // name, type
	Bound     = derive.NewForm("{0} : {1}") // name, scheme, expression
	Defined   = derive.NewForm("{0} : {1}") // likewise, for a function of an earlier group
	Means     = derive.NewForm("{0} ↦ {1}") // an alias or a variable of the annotations, type
)

// Empty is the context in which a program starts. Names of types keep their `$` or `@`, so
// one name space will do.
var Empty = derive.NewContext("Γ", func(entry *derive.Term) []derive.Key { return []derive.Key{{Name: entry.Arg(0).Text()}} })

// Lookup returns the entry for a name, or nil.
func Lookup(context *derive.Context, name *derive.Term) *derive.Term {
	return context.Lookup(derive.Key{Name: name.Text()})
}

// Arity returns how many parameters an operator is seen to have, and whether that can be seen.
func Arity(context *derive.Context, operator *derive.Term) (count int, isVisible bool) {
	if entry := Lookup(context, operator); entry != nil && operator.Is(syntax.Name) {
		operator = entry.Arg(2)
	}
	if operator.Is(syntax.Annotated) {
		operator = operator.Arg(0)
	}
	return len(operator.Arg(0).Args()), operator.Is(syntax.Lambda)
}

// Expand returns what an annotation stands for, and the first name in it that Γ lacks, or
// nil. Variables are left as they are unless it is asked to fill them in.
func Expand(context *derive.Context, annotation *derive.Term, fillVariables bool) (typ, missing *derive.Term) {
	var expand func(*derive.Term) *derive.Term
	expand = func(t *derive.Term) *derive.Term {
		if !t.Is(syntax.AliasUse) && (!t.Is(syntax.TypeVar) || !fillVariables) {
			return t.Map(expand)
		}
		entry := Lookup(context, t)
		switch {
		case entry == nil:
			missing = cmp.Or(missing, t)
			return derive.Unknown
		case t.Is(syntax.AliasUse) && fillVariables:
			return expand(entry.Arg(1))
		}
		return entry.Arg(1)
	}
	typ = expand(annotation)
	return typ, missing
}

// AnnotationVariables returns those that a phrase's annotations mention, also through
// aliases, each once and in order.
func AnnotationVariables(context *derive.Context, phrase *derive.Term) []*derive.Term {
	var variables []*derive.Term
	seen := map[string]bool{}
	var visit func(*derive.Term) bool
	visit = func(t *derive.Term) bool {
		if !t.Is(syntax.TypeVar) && !t.Is(syntax.AliasUse) || seen[t.Text()] {
			return len(t.Args()) > 0
		}
		if seen[t.Text()] = true; t.Is(syntax.TypeVar) {
			variables = append(variables, t)
		} else if entry := Lookup(context, t); entry != nil {
			entry.Arg(1).Walk(visit)
		}
		return false
	}
	phrase.Walk(visit)
	return variables
}

// keptOpen spares each of many nested `let`s a walk past the closed schemes of all the others.
var keptOpen memo.Table[derive.Context, *derive.Context]

// nearestOpen returns the context, or else its nearest ancestor, whose newest entry has a free
// variable. It is nil if there is none. The entries from earlier groups are closed.
func nearestOpen(context *derive.Context) *derive.Context {
	const worthKeeping = 16
	link, walked := context, 0
	for ; link != nil && link.Parent() != nil && !link.Newest().Is(Defined) && equation.Variables(link.Newest().Arg(1)) == nil; link = link.Parent() {
		if kept, isKept := keptOpen.Get(link); isKept {
			link = kept
			break
		}
		walked++
	}
	if link != nil && (link.Parent() == nil || link.Newest().Is(Defined)) {
		link = nil
	}
	if walked >= worthKeeping {
		keptOpen.Keep(context, link)
	}
	return link
}
