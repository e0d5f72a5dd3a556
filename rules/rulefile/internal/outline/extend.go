package outline

// This file puts a file together with the one that it extends.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/mistake"
)

// Over returns the declarations of a base with those of the file. A sort, a goal or a rule takes the
// place of its namesake. The name, the endings and the examples are the file's own. Base may be empty.
func (f *File) Over(base *File, mistakes *mistake.List) *File {
	whole := *f
	whole.Comments, whole.Terminator = slices.Concat(base.Comments, f.Comments), cmp.Or(f.Terminator, base.Terminator)
	whole.Symbols, whole.Judgments = slices.Concat(base.Symbols, f.Symbols), slices.Concat(base.Judgments, f.Judgments)
	if f.Numerals == nil {
		whole.Numerals = base.Numerals
	}
	whole.Sorts, whole.Goals, whole.Rules = slices.Clone(base.Sorts), slices.Clone(base.Goals), slices.Clone(base.Rules)
	for _, name := range f.drops {
		whole.dropNamed(name, mistakes)
	}
	for _, names := range f.renames {
		if i := whole.ruleNamed(names[0], mistakes); i >= 0 {
			renamed := *whole.Rules[i]
			renamed.Name, renamed.At, whole.Rules[i] = ruleName(names[1].Text()), names[1], &renamed
		}
	}
	for _, sort := range f.Sorts {
		whole.addSort(sort, len(base.Sorts), mistakes)
	}
	for _, goal := range f.Goals {
		whole.Goals = replacing(whole.Goals, goal, func(old Goal) bool { return old.Name.Text() == goal.Name.Text() && old.Name.File() != f.Source })
	}
	inherited := slices.Clone(whole.Rules)
	for _, rule := range f.Rules {
		whole.Rules = replacing(whole.Rules, rule, func(old *Rule) bool { return strings.EqualFold(old.Name, rule.Name) && slices.Contains(inherited, old) })
	}
	return &whole
}

func replacing[T Goal | *Rule](list []T, item T, isReplaced func(T) bool) []T {
	if i := slices.IndexFunc(list, isReplaced); i >= 0 {
		list[i] = item
		return list
	}
	return append(list, item)
}

func (f *File) dropNamed(name source.Span, mistakes *mistake.List) {
	if i := slices.IndexFunc(f.Goals, func(goal Goal) bool { return goal.Name.Text() == name.Text() }); i >= 0 {
		f.Goals = slices.Delete(f.Goals, i, i+1)
	} else if i := f.ruleNamed(name, mistakes); i >= 0 {
		f.Rules = slices.Delete(f.Rules, i, i+1)
	}
}

// ruleNamed returns -1 after reporting that there is no such rule.
func (f *File) ruleNamed(name source.Span, mistakes *mistake.List) int {
	var names []string
	for i, rule := range f.Rules {
		if names = append(names, rule.Name); strings.EqualFold(rule.Name, ruleName(name.Text())) {
			return i
		}
	}
	mistakes.Error(name, derive.Say("no file that this one extends has a rule `{0}`", "ningún archivo que este extiende tiene una regla `{0}`",
		mistake.Text(name))).Hint = suggest.DidYouMean(suggest.Nearest(name.Text(), names))
	return -1
}

// addSort leaves two namesakes of one file as they are, for the grammar to report.
func (f *File) addSort(sort *Sort, inherited int, mistakes *mistake.List) {
	isNamesake := func(name source.Span) bool { return name.Text() == sort.Metavariables[0].Text() }
	i := slices.IndexFunc(f.Sorts, func(old *Sort) bool { return slices.ContainsFunc(old.Metavariables, isNamesake) })
	if sort.isAddition && (i < 0 || !f.Sorts[i].Kind.IsZero()) {
		mistakes.Error(sort.Metavariables[0], derive.Say("`...` adds to the alternatives of an earlier sort, and `{0}` has none", "`...` agrega a las alternativas de una categoría anterior, y `{0}` no tiene",
			mistake.Text(sort.Metavariables[0])))
		return
	}
	if i < 0 || i >= inherited && !sort.isAddition {
		f.Sorts = append(f.Sorts, sort)
		return
	}
	old, merged := f.Sorts[i], *sort
	merged.Metavariables = slices.Clone(old.Metavariables)
	for _, name := range sort.Metavariables {
		if !slices.ContainsFunc(old.Metavariables, func(known source.Span) bool { return known.Text() == name.Text() }) {
			merged.Metavariables = append(merged.Metavariables, name)
		}
	}
	if sort.isAddition {
		merged.Lines = slices.Concat(old.Lines, sort.Lines)
	}
	if sort.Title.IsZero() {
		merged.Title = old.Title
	}
	f.Sorts[i] = &merged
}
