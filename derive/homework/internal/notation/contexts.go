package notation

// This file reads contexts.
//
// Which names a context has follows from the program, so a written context is read beside the checker's,
// which is called its model. Its entries are taken from the newest, through any names that it is defined
// by. Each is matched with the model's entry of the same name in the innermost scope that is still
// unmatched, and the student's type replaces the model's. An entry that matches none is a fault, and so is
// one of the model's that is left over, unless the context starts from the goal's and that has it.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// A WrittenContext is the checker's context, with the entries that are written otherwise.
type WrittenContext struct {
	Fault derive.Message // an entry is wrongly there, or wrongly absent
	Hole  derive.Message // an entry is not filled in

	model   *derive.Context
	changed map[*derive.Context]*derive.Term // by the ancestor whose newest entry it replaces
	own     []*derive.Term                   // the entries that differ from the checker's, once it is built
}

type contextReader struct {
	types       *typeReader
	definitions map[string]words.List
	ofGoal      map[*derive.Term]bool // the entries that "..." stands for, but for scopes
	goals       map[*derive.Context]bool
	known       map[contextAttempt]*WrittenContext
}

type contextAttempt struct {
	text  string
	model *derive.Context
}

func newContextReader(types *typeReader, definitions map[string]words.List, goal *derive.Term) *contextReader {
	r := &contextReader{types, definitions, map[*derive.Term]bool{}, map[*derive.Context]bool{}, map[contextAttempt]*WrittenContext{}}
	for _, context := range goal.Contexts() {
		for _, link := range linksOf(context) {
			r.goals[link], r.ofGoal[link.Newest()] = true, !opensScope(link.Newest())
		}
	}
	return r
}

// linksOf returns the context and its ancestors that have an entry, the newest first.
func linksOf(context *derive.Context) []*derive.Context {
	var links []*derive.Context
	for link := context; link.Parent() != nil; link = link.Parent() {
		links = append(links, link)
	}
	return links
}

// LetterOf returns the name that an answer uses for the goal's context.
func LetterOf(context *derive.Context) string { return words.InASCII(context.Letter()) }

// flatten returns the written entries, the newest first, and whether the goal's come before them.
func (r *contextReader) flatten(text words.List, model *derive.Context) (entries []words.List, inherits bool, fault derive.Message) {
	for seen := map[string]bool{}; ; {
		items := withoutBrackets(text).Items()
		first, name := items[0], items[0].Name()
		for _, item := range slices.Backward(items[1:]) {
			entries = append(entries, item)
		}
		definition, isDefined := r.definitions[name]
		switch {
		case seen[name]:
			return entries, true, derive.Say("`{0}` is defined by itself", "`{0}` se define en términos de sí mismo", derive.Verbatim(name))
		case isDefined:
			text, seen[name] = definition, true
		case first.Are(words.Ellipsis) || namesTheGoals(name, model):
			return entries, true, fault
		case len(first) == 0 || first.Are("{", "}") || first.Are("."):
			return entries, false, fault
		default:
			return append(entries, first), false, fault
		}
	}
}

// namesTheGoals reports whether a name that is not defined stands for the goal's context.
func namesTheGoals(name string, model *derive.Context) bool {
	letter := LetterOf(model)
	return strings.EqualFold(name, letter) || name == letter[:1] || name == "G"
}

// withoutBrackets rewrites Γ[x ↦ τ], as some rules have it, with a comma.
func withoutBrackets(text words.List) words.List {
	open, last := slices.Index(text, "["), len(text)-1
	if open < 0 || text[:open].Name() == "" || text[last] != "]" || !text[open+1:last].AreBalanced() {
		return text
	}
	return slices.Concat(text[:open], words.List{","}, text[open+1:last])
}

func (r *contextReader) read(text words.List, model *derive.Context) *WrittenContext {
	key := contextAttempt{strings.Join(text, " "), model}
	if r.known[key] == nil {
		r.known[key] = r.readAfresh(text, model)
	}
	return r.known[key]
}

func (r *contextReader) readAfresh(text words.List, model *derive.Context) *WrittenContext {
	c := &WrittenContext{model: model, changed: map[*derive.Context]*derive.Term{}}
	entries, inherits, fault := r.flatten(text, model)
	blame := func(reason derive.Message) {
		if c.Fault.IsZero() {
			c.Fault = reason
		}
	}
	blame(fault)
	isInherited := func(link *derive.Context) bool { return inherits && (r.goals[link] || r.ofGoal[link.Newest()]) }
	unwritten := linksOf(model)
	var lacking []*derive.Context
	for i, written := range entries {
		at, entry := r.find(written, unwritten, isInherited)
		switch {
		case written.Are(words.Hole):
			c.Hole = derive.Say("the context `{0}` is left open", "el contexto `{0}` quedó sin completar", text.Shown())
		case entry == nil && i == len(entries)-1 && written.Name() != "":
			blame(derive.Say("the context `{0}` is not defined", "el contexto `{0}` no está definido", written.Shown()))
		case entry == nil && r.isInOuterScope(written, unwritten):
			blame(derive.Say("the context lacks a scope, `*`, after `{0}`", "al contexto le falta un ámbito, `*`, después de `{0}`", written.Shown()))
		case entry == nil:
			blame(derive.Say("the context has `{0}`, which neither the goal nor a rule puts there",
				"el contexto tiene `{0}`, que no viene del objetivo ni lo agrega ninguna regla", written.Shown()))
		case opensScope(entry): // what comes before it is in an outer scope
			lacking, unwritten = append(lacking, unwritten[:at]...), unwritten[at+1:]
		default:
			c.changed[unwritten[at]] = entry
			if c.Hole.IsZero() && written.HasHole() && HasUnknown(entry) {
				c.Hole = derive.Say("`{0}` is left open in the context", "`{0}` quedó sin completar en el contexto", written.Shown())
			}
			if at == 0 {
				unwritten = unwritten[1:]
			} else {
				unwritten = slices.Delete(unwritten, at, at+1)
			}
		}
	}
	if lacking = slices.DeleteFunc(append(lacking, unwritten...), isInherited); len(lacking) > 0 && c.Hole.IsZero() {
		isDue := map[*derive.Term]bool{}
		for _, entry := range model.EntriesSince(nil) {
			isDue[entry] = true
		}
		for link := range c.changed { // a context may have one entry twice, and once is enough
			delete(isDue, link.Newest())
		}
		if i := slices.IndexFunc(lacking, func(link *derive.Context) bool { return isDue[link.Newest()] }); i >= 0 {
			blame(derive.Say("the context lacks `{0}`", "al contexto le falta `{0}`", lacking[i].Newest()))
		}
	}
	return c
}

// find returns the first link of the innermost scope that some words could be the entry of, and that entry.
func (r *contextReader) find(text words.List, links []*derive.Context, isInherited func(*derive.Context) bool) (int, *derive.Term) {
	if inner := text.Unwrapped(); inner != nil {
		text = inner
	}
	for i, link := range links {
		if entry := r.entry(text, link.Newest()); entry != nil {
			return i, entry
		}
		if opensScope(link.Newest()) && !isInherited(link) {
			break
		}
	}
	return -1, nil
}

func (r *contextReader) isInOuterScope(text words.List, links []*derive.Context) bool {
	_, entry := r.find(text, links, func(*derive.Context) bool { return true })
	return entry != nil
}

// entry reads words as another entry for what hint declares, or returns nil.
func (r *contextReader) entry(text words.List, hint *derive.Term) *derive.Term {
	if text.Are(r.types.spelling(hint)...) {
		return hint
	}
	if len(hint.Args()) == 0 {
		return nil
	}
	name := r.types.spelling(hint.Arg(0))
	if len(hint.Args()) > 1 && (len(name) == 0 || !slices.Contains(text, name[0])) {
		return nil
	}
	// Whatever a language's notation for it, a name and its type will do.
	for _, between := range []words.List{{":"}, {"-", ">"}} {
		if start := append(slices.Clone(name), between...); len(hint.Args()) > 1 && text.HasAt(0, start...) {
			if typ := r.types.read(text[len(start):], slot{form: hint.Form(), arg: 1}, hint.Arg(1)); typ != nil {
				return WithArg(hint, 1, typ)
			}
		}
	}
	entry := r.types.readCompound(hint.Form(), len(hint.Args()), text, hint)
	if entry == nil || len(hint.Args()) > 1 && entry.Arg(0) != hint.Arg(0) {
		return nil
	}
	return entry
}

// build returns the context as it is written. It is the checker's own where they do not differ.
func (c *WrittenContext) build(names renaming) *derive.Context {
	if len(c.changed) == 0 {
		return c.model
	}
	var built *derive.Context
	for _, link := range slices.Backward(linksOf(c.model)) {
		entry := link.Newest()
		if written := c.changed[link]; written != nil {
			entry = names.apply(written, entry)
		}
		if entry != link.Newest() && !areAlike(entry, link.Newest()) {
			built, c.own = cmp.Or(built, link.Parent()), append(c.own, entry)
		}
		if built != nil {
			built = built.Extend(entry)
		}
	}
	if c.changed = nil; built != nil {
		c.model = built
	}
	return c.model
}

// areAlike is stricter than [derive.Fits], for which an unknown type is like any other.
func areAlike(a, b *derive.Term) bool { return derive.Fits(a, b) && HasUnknown(a) == HasUnknown(b) }

// OwnEntries returns those whose types differ from the checker's. The context may be nil.
func (c *WrittenContext) OwnEntries() []*derive.Term {
	if c == nil {
		return nil
	}
	return c.own
}

func opensScope(entry *derive.Term) bool { return entry.Is(derive.NewScope.Form()) }
