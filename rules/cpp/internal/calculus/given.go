package calculus

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/side"
)

// With returns the system whose first signature may also have some given functions.
func (s *System) With(given []*derive.Term) *System {
	if len(given) == 0 {
		return s
	}
	builtins, available := s.SigEmpty.Builtins, s.SigEmpty.Builtins.Extend(given...)
	isOffered := func(entry *derive.Term) bool {
		return slices.ContainsFunc([]*derive.Context{builtins, available}, func(context *derive.Context) bool {
			offered := Lookup(context, entry.Arg(0))
			return offered != nil && derive.Fits(offered, entry)
		})
	}
	rule := *s.SigEmpty.Rule
	rule.Conclusion = rule.Conclusion.WithResult(sigma)
	rule.Conditions = side.Conditions(&derive.Condition{
		Statement: derive.Formula("builtins ⊆ {0} ⊆ builtins ∪ given", sigma),
		Needs:     derive.Say("a signature of built-in and given functions", "una signatura de funciones predefinidas y dadas"),
		Holds: func(b *derive.Bindings) bool {
			signature := b.Get(sigma).Context()
			isMissing := func(entry *derive.Term) bool { return Lookup(signature, entry.Arg(0)) == nil }
			return signature != nil && !slices.ContainsFunc(builtins.EntriesSince(nil), isMissing) &&
				!slices.ContainsFunc(signature.EntriesSince(nil), func(entry *derive.Term) bool { return !entry.Is(Function) || !isOffered(entry) })
		},
		Routine: true,
	})
	rule.Explanation = derive.Say("The signature starts with any built-in functions, and with the given ones that the program does not define itself.",
		"La signatura empieza con las funciones predefinidas, si las hay, y con las dadas que el programa no define por su cuenta.")
	system := *s
	system.SigEmpty = StartRule{Rule: &rule, Builtins: builtins, Given: given}
	return &system
}

// ForGiven returns the system by which a given file is read: it may have headers alone, and needs no `main`.
func (s *System) ForGiven() *System {
	system := *s
	system.Valid, system.Grammar.HasPrototypes = anyProgram, true
	return &system
}
