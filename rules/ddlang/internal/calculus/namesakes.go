package calculus

// This file keeps apart the types that share a name. A type is its declaration, so when a later
// one takes the name, whatever was declared with the earlier one keeps that.
//
// The rules know a type by its name alone. So a type that loses its name gets another in π, made of
// its line, such as Cell@2. The entries that mention it are not rewritten, which would cost a pass
// over π each time. Instead a type's name in an entry is located at the declaration that it means,
// and is replaced by what that is now called as the entry is read.
//
// Two declarations can also be one type: the second may repeat the first, or say how an abstract
// type is represented. The first declaration is then called the origin of both.

import (
	"fmt"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// sameAs is an extra argument, never printed, by which the entry of a type names its origin.
var sameAs = derive.NewForm("{0}")

func originOf(entry *derive.Term) *derive.Term {
	if last := entry.Arg(len(entry.Args()) - 1); last.Is(sameAs) {
		return last.Arg(0)
	}
	return entry
}

func withOrigin(declaration, origin *derive.Term) *derive.Term {
	if isSameName(declaration.Arg(0), origin.Arg(0)) {
		return declaration
	}
	return declaration.Form().NewAt(declaration.Span(), append(slices.Clone(declaration.Args()), sameAs.New(origin))...)
}

// identityOf returns the name by which other entries mention a type.
func identityOf(entry *derive.Term) *derive.Term { return originOf(entry).Arg(0) }

// WrittenName returns the name that a type was declared with, and whether it has lost that name.
func WrittenName(name *derive.Term) (written *derive.Term, isHidden bool) {
	text, _, isHidden := strings.Cut(name.Text(), "@")
	if !isHidden {
		return name, false
	}
	return syntax.Name.AtomAt(name.Span(), text), true
}

// anyHidden is a key of every hidden type. Most contexts have none, and then nothing needs replacing.
var anyHidden = derive.Key{Space: hiddenTypes}

func hiddenKey(identity *derive.Term) derive.Key {
	at := identity.Span()
	if at.IsZero() {
		return derive.Key{Space: hiddenTypes, Name: identity.Text()}
	}
	return derive.Key{Space: hiddenTypes, Name: fmt.Sprint(at.File().Name(), ":", at.Start())}
}

// addType extends a context with a type. If that hides another type, the other gets its new name first.
func addType(context *derive.Context, entry *derive.Term) *derive.Context {
	if older := Lookup(context, Types, entry.Arg(0)); older != nil && !isSameName(identityOf(older), identityOf(entry)) {
		context = context.Extend(hiddenEntry(context, older))
	}
	return context.Extend(entry)
}

func hiddenEntry(context *derive.Context, entry *derive.Term) *derive.Term {
	identity := identityOf(entry)
	name := syntax.Name.AtomAt(identity.Span(), fmt.Sprint(identity.Text(), "@", identity.Span().Line()))
	if identity.Span().File() == standardFile {
		name = syntax.Name.AtomAt(identity.Span(), identity.Text()+"@standard")
	}
	for other := Lookup(context, Types, name); other != nil && !isSameName(other.Arg(0), name); other = Lookup(context, Types, name) {
		name = syntax.Name.AtomAt(identity.Span(), name.Text()+"'") // that line of another file has one too
	}
	return entry.Replace(entry.Arg(0), name)
}

// asSeen returns a part of an entry, with each type under the name that it has in a context.
func asSeen(context *derive.Context, part *derive.Term) *derive.Term {
	if context.Lookup(anyHidden) == nil {
		return part
	}
	return mapTypeNames(part, func(name *derive.Term) *derive.Term {
		written, _ := WrittenName(name)
		if entry := Lookup(context, Types, written); entry != nil && isSameName(identityOf(entry), name) {
			return written
		}
		if hidden := context.Lookup(hiddenKey(name)); hidden != nil {
			return hidden.Arg(0)
		}
		return name
	})
}

func mapTypeNames(t *derive.Term, change func(name *derive.Term) *derive.Term) *derive.Term {
	t = t.Map(func(part *derive.Term) *derive.Term { return mapTypeNames(part, change) })
	if t.Is(syntax.Named) {
		return t.Replace(t.Arg(0), change(t.Arg(0)))
	}
	return t
}

// withOrigins returns declarations of types, with an origin for those that are one with a type of the context.
func withOrigins(context *derive.Context, types []*derive.Term, represents func(abstract *derive.Term) bool) []*derive.Term {
	result := slices.Clone(types)
	var repeating []int
	for i, declaration := range types {
		older := Lookup(context, Types, declaration.Arg(0))
		if older == nil || len(TypeParameters(older)) != len(TypeParameters(declaration)) {
			continue
		}
		origin, isItself := originOf(older), isSameName(older.Arg(0), declaration.Arg(0))
		switch {
		case origin.Is(Abstract) && (isItself || declaration.Is(Abstract) || represents(origin)):
			result[i] = withOrigin(declaration, origin)
		case older.Is(declaration.Form()):
			result[i], repeating = withOrigin(declaration, origin), append(repeating, i)
		}
	}
	// Types may mention each other, so all are supposed to repeat the older ones until they are seen not to.
	const mostRounds = 50
	for round, hasChanged := 0, true; hasChanged && len(repeating) > 0; round++ {
		supposed, count := context.Extend(result...), len(repeating)
		repeating = slices.DeleteFunc(repeating, func(i int) bool {
			differs := round == mostRounds || !repeats(Annotate(supposed, types[i]), Lookup(context, Types, types[i].Arg(0)))
			if differs {
				result[i] = types[i]
			}
			return differs
		})
		hasChanged = len(repeating) < count
	}
	return result
}

// repeats reports whether a declaration says what an older entry of its form does, of the same types.
func repeats(declaration, older *derive.Term) bool {
	var same func(a, b *derive.Term) bool
	same = func(a, b *derive.Term) bool {
		isOtherType := a.Is(syntax.Named) && !isSameName(a.Arg(0), b.Arg(0))
		return a.Is(b.Form()) && a.Text() == b.Text() && !isOtherType && slices.EqualFunc(a.Args(), b.Args(), same)
	}
	return slices.EqualFunc(declaration.Args(), older.Args()[:len(declaration.Args())], same)
}

// WithoutNamesakes returns what a context of the published rules gives to a program that makes
// some declarations itself. Those rules refuse a name that is taken, so the given ones must make room.
func WithoutNamesakes(given *derive.Context, declarations []*derive.Term) *derive.Context {
	if given.Parent() == nil {
		return given
	}
	isOwn, located := map[derive.Key]bool{}, Empty
	for _, declaration := range declarations {
		if declaration.Is(syntax.Method) {
			declaration = declaration.Arg(0)
		}
		isOwn[keysOf(declaration)[0]] = true
	}
	for _, entry := range given.EntriesSince(nil) {
		located = located.Extend(mapTypeNames(entry, func(name *derive.Term) *derive.Term {
			if declared := Lookup(given, Types, name); declared != nil {
				return identityOf(declared)
			}
			return name
		}))
	}
	together, result := CollectTypes(located, declarations), Empty
	for _, entry := range together.EntriesSince(nil) {
		if !entry.Is(Given) && !isOwn[keysOf(entry)[0]] {
			result = result.Extend(asSeen(together, entry))
		}
	}
	return result
}
