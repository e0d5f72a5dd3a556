package derive_test

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"derivo/derive"
)

// Contexts branch at random, and none may be changed by what is added to it.
func TestALookupFindsTheNewestEntry(t *testing.T) {
	name, entry := derive.NewAtomForm(derive.Name), derive.NewListForm(derive.ListNotation{Separator: " "})
	keys := func(t *derive.Term) (keys []derive.Key) {
		for _, declared := range t.Args() {
			keys = append(keys, derive.Key{Name: declared.Text()})
		}
		return keys
	}
	const names = 40
	rapid.Check(t, func(t *rapid.T) {
		contexts := []*derive.Context{derive.NewContext("Γ", keys)}
		for range 60 {
			declared := make([]*derive.Term, rapid.SampledFrom([]int{0, 1, 1, 1, 2, 20}).Draw(t, "keys"))
			for i := range declared {
				declared[i] = name.Atom(strconv.Itoa(rapid.IntRange(1, names).Draw(t, "name")))
			}
			parent := contexts[max(0, len(contexts)-rapid.IntRange(1, 3).Draw(t, "parent"))]
			contexts = append(contexts, parent.Extend(entry.New(declared...)))
		}
		for _, context := range contexts {
			for i := range names + 1 {
				key, newest := derive.Key{Name: strconv.Itoa(i)}, context
				for newest.Parent() != nil && !slices.Contains(keys(newest.Newest()), key) {
					newest = newest.Parent()
				}
				if context.Lookup(key) != newest.Newest() {
					t.Fatalf("%s in %s is %v", key.Name, context.Term(), context.Lookup(key))
				}
			}
		}
	})
}
