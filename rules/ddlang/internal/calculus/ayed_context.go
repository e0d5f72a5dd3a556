package calculus

// This file builds the course's π. Its declarations come in any order, so all of them are
// collected first, and each is then checked with all the others in sight.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// The entries that only the course has.
var (
	Abstract  = derive.NewForm("spec {0}{1}") // name, TypeArgs, the headers that an `implement` must match
	Given     = derive.NewForm("given {0} : {1}")
	overloads = derive.NewForm("{1}")    // name, operations
	owned     = derive.NewForm("{0}")    // header, the name of its abstract type or noOwner
	within    = derive.NewForm("in {0}") // the header of the method being checked
)

var noOwner = derive.Formula("∅")

// Collect returns a context with some declarations added. Of namesakes among them the first
// stands, and those outside every `spec` and `implement` come before those inside.
func Collect(context *derive.Context, declarations []*derive.Term) *derive.Context {
	context = CollectTypes(context, declarations)
	return collectMethods(context, context, declarations)
}

// CollectInside is [Collect] for the members of the `implement` of a type.
func CollectInside(context *derive.Context, implemented *derive.Term, members []*derive.Term) *derive.Context {
	context = collectTypes(context, members, func(abstract *derive.Term) bool {
		return derive.Fits(abstract.Arg(0), implemented) || isRepresentedAmong(members, abstract)
	})
	return collectMethods(context, context, members)
}

// CollectTypes is the first half of [Collect].
func CollectTypes(context *derive.Context, declarations []*derive.Term) *derive.Context {
	return collectTypes(context, declarations, func(abstract *derive.Term) bool { return isRepresentedAmong(declarations, abstract) })
}

func collectTypes(context *derive.Context, declarations []*derive.Term, represents func(abstract *derive.Term) bool) *derive.Context {
	types := withOrigins(context, typesAmong(context, declarations), represents)
	written, cleared := context, map[*derive.Term]bool{}
	for _, declaration := range types {
		written = addType(written, declaration)
	}
	for _, declaration := range types {
		if isCircular(written, declaration, cleared) {
			declaration = declaration.Replace(declaration.Arg(2), derive.Unknown)
			written = written.Extend(declaration)
		}
		if !declaration.Is(syntax.Enum) {
			declaration = declaration.Replace(declaration.Arg(2), Annotate(written, declaration.Arg(2)))
		}
		context = addType(context, declaration)
	}
	for _, constant := range ofForm(declarations, syntax.Constant) {
		context = Declare(context, Given.NewAt(constant.Span(), constant.Arg(0), Nat))
	}
	return withGivenBounds(context, types)
}

// withGivenBounds adds the undeclared names in the bounds of some types, as constants of the exercise.
func withGivenBounds(context *derive.Context, types []*derive.Term) *derive.Context {
	for _, declaration := range types {
		declaration.Walk(func(t *derive.Term) bool {
			if t.Is(syntax.Range) {
				VisitNames(t, func(name *derive.Term) {
					if IsBoundVariable(context, name) {
						context = Declare(context, Given.NewAt(name.Span(), name, Nat))
					}
				})
			}
			return !t.Is(Abstract)
		})
	}
	return context
}

// typesAmong returns the declaration that stands for each name.
func typesAmong(outer *derive.Context, declarations []*derive.Term) []*derive.Term {
	own := Empty
	add := func(declaration *derive.Term) {
		if declaration.Is(syntax.Enum) || declaration.Is(syntax.Synonym) || declaration.Is(syntax.Tuple) || declaration.Is(Abstract) {
			own = DeclareType(own, declaration)
		}
	}
	for _, declaration := range declarations {
		add(declaration)
	}
	for _, spec := range ofForm(declarations, syntax.Spec) {
		add(Abstract.NewAt(spec.Arg(0).Span(), spec.Args()...))
	}
	for _, module := range ofForm(declarations, syntax.Implement) {
		if specified := lookupAs(outer, Types, module.Arg(0), Abstract); specified == nil || len(specified.Arg(1).Args()) != len(module.Arg(1).Args()) {
			add(Abstract.NewAt(module.Arg(0).Span(), module.Arg(0), module.Arg(1), syntax.Members.New()))
		}
		for _, member := range module.Arg(2).Args() {
			if !derive.Fits(member.Arg(0), module.Arg(0)) {
				add(member)
			}
		}
	}
	return own.EntriesSince(nil)
}

func ofForm(declarations []*derive.Term, form *derive.Form) []*derive.Term {
	return slices.DeleteFunc(slices.Clone(declarations), func(t *derive.Term) bool { return !t.Is(form) })
}

// isCircular reports whether a synonym leads back to itself with no tuple in between. It adds
// to cleared those that it finds to lead to no circle at all, which need no second look.
func isCircular(context *derive.Context, declaration *derive.Term, cleared map[*derive.Term]bool) bool {
	found, seen := false, map[*derive.Term]bool{}
	var isClear func(synonym *derive.Term) bool
	isClear = func(synonym *derive.Term) bool {
		if cleared[synonym] || seen[synonym] {
			found = found || synonym == declaration && !cleared[synonym]
			return cleared[synonym]
		}
		seen[synonym] = true
		allClear := true
		asSeen(context, synonym.Arg(2)).Walk(func(t *derive.Term) bool {
			if next := lookupAs(context, Types, t.Arg(0), syntax.Synonym); t.Is(syntax.Named) && next != nil {
				allClear = isClear(next) && allClear
			}
			return !found
		})
		cleared[synonym] = allClear
		return allClear
	}
	return declaration.Is(syntax.Synonym) && !isClear(declaration) && found
}

// Annotate puts χ for each θ within a phrase, as the rules for types would. What they would
// refuse becomes unknown. The name of a type is located at its declaration, as entries need it.
func Annotate(context *derive.Context, phrase *derive.Term) *derive.Term {
	switch phrase.Form() {
	case syntax.Range:
		return TypedRange.NewAt(phrase.Span(), IndexType(context, phrase.Arg(0), phrase.Arg(1)), phrase.Arg(0), phrase.Arg(1))
	case syntax.Named:
		declaration := Lookup(context, Types, phrase.Arg(0))
		if declaration == nil || len(TypeParameters(declaration)) != len(phrase.Arg(1).Args()) {
			return derive.Unknown
		}
		phrase = phrase.Replace(phrase.Arg(0), identityOf(declaration))
	}
	return phrase.Map(func(part *derive.Term) *derive.Term { return Annotate(context, part) })
}

// collectMethods is the second half of [Collect]. The headers mean the types of the context in which they are written.
func collectMethods(context, writtenIn *derive.Context, declarations []*derive.Term) *derive.Context {
	var names []*derive.Term
	operations := map[string][]*derive.Term{}
	add := func(members []*derive.Term, owner *derive.Term) {
		for _, header := range members {
			if header.Is(syntax.Method) {
				header = header.Arg(0)
			}
			if name := header.Arg(0); header.Is(syntax.FunHeader) || header.Is(syntax.ProcHeader) {
				if operations[name.Text()] == nil {
					names = append(names, name)
				}
				operations[name.Text()] = append(operations[name.Text()], owned.New(Annotate(writtenIn, header), owner))
			}
		}
	}
	add(declarations, noOwner)
	for _, module := range slices.Concat(ofForm(declarations, syntax.Spec), ofForm(declarations, syntax.Implement)) {
		add(module.Arg(2).Args(), module.Arg(0))
	}
	for _, name := range names {
		candidates := operations[name.Text()]
		if older := lookupAs(context, Methods, name, overloads); older != nil {
			candidates = append(candidates, older.Arg(1).Args()...)
		}
		context = context.Extend(overloads.NewAt(candidates[0].Arg(0).Span(), name, side.Commas.New(standing(context, candidates)...)))
	}
	return context
}

// standing returns those of some namesakes that can be called. The first hides the others,
// except for the operations of abstract types that it has nothing to do with: a program's
// own `is_empty` for stacks leaves the standard one for lists. One `spec` may overload a name.
func standing(context *derive.Context, operations []*derive.Term) []*derive.Term {
	kept := operations[:1:1]
	for _, next := range operations[1:] {
		header, owner := next.Arg(0), next.Arg(1)
		hides := func(earlier *derive.Term) bool {
			if earlier.Arg(1) == owner && owner != noOwner {
				return false
			}
			return Lookup(context, Types, owner) == nil || Mentions(earlier.Arg(0), owner) || !sameModes(earlier.Arg(0), header) && sameShape(earlier.Arg(0), header)
		}
		if !slices.ContainsFunc(kept, hides) {
			kept = append(kept, next)
		}
	}
	return kept
}

// Mentions reports whether a phrase has a type of a name in it.
func Mentions(header, typeName *derive.Term) bool {
	found := false
	header.Walk(func(t *derive.Term) bool {
		found = found || t.Is(syntax.Named) && derive.Fits(t.Arg(0), typeName)
		return !found
	})
	return found
}

// HaveSameModes reports whether two headers are of one kind of method, with parameters of the same modes.
func HaveSameModes(a, b *derive.Term) bool { return sameShape(a, b) && sameModes(a, b) }

func sameShape(a, b *derive.Term) bool {
	return a.Is(b.Form()) && len(a.Arg(1).Args()) == len(b.Arg(1).Args())
}

func sameModes(a, b *derive.Term) bool {
	return slices.EqualFunc(a.Arg(1).Args(), b.Arg(1).Args(), func(p, q *derive.Term) bool { return derive.Fits(p.Arg(2), q.Arg(2)) })
}

var withinScript = within.New(syntax.Script.New(derive.Formula("script")))

// OpenBlock returns the context of a bare block. Like a header, its mark sets the block's own variables apart.
func OpenBlock(context *derive.Context) *derive.Context {
	return context.Extend(within.New(syntax.Script.New(derive.Formula("block"))))
}

// Open returns the context in which a header or a script is read: with its formals in sight,
// so that a bound may be a parameter.
func Open(context *derive.Context, header *derive.Term) *derive.Context {
	if header.Is(syntax.Script) {
		return Resume(context, header.Arg(0)).Extend(withinScript)
	}
	return Declare(context.Extend(within.NewAt(header.Span(), header)), Formals(Annotate(context, header))...)
}
