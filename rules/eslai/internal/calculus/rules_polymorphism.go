package calculus

// This file has the rules that go between schemes and types.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/side"
)

// The rules.
var (
	IInst = &derive.Rule{
		Name:  "I-Inst",
		Title: derive.Say("Instantiation", "Instanciación"),
		Conditions: side.Conditions(instanceOf(derive.Formula("{0}({1}) ⊒ {2}", gamma, name, tau), func(b *derive.Bindings) *derive.Term {
			if entry := entryOf(b); entry != nil && entry.Arg(1).Is(Forall) {
				return entry.Arg(1)
			}
			return nil
		})),
		Conclusion: hasType(name, tau),
		Explanation: derive.Say(
			"Each use of a polymorphic name takes its scheme with a new variable for each generic one. So two uses can end up with different types.",
			"Cada uso de un nombre polimórfico toma su esquema con una variable nueva por cada variable genérica. Así, dos usos pueden terminar con tipos distintos."),
	}
	IPrim = &derive.Rule{
		Name:  "I-Prim",
		Title: derive.Say("The type of a primitive", "El tipo de una primitiva"),
		Conditions: side.Conditions(instanceOf(derive.Formula("type({0}) ⊒ {1}", primitive, tau), func(b *derive.Bindings) *derive.Term {
			if b.Get(primitive).Is(syntax.Primitive) {
				return SignatureOf(b.Get(primitive)).Scheme()
			}
			return nil
		})),
		Conclusion: hasType(primitive, tau),
		Explanation: derive.Say(
			"Arithmetic and the comparisons work on numbers, `eqchar` on characters, and the connectives on booleans. The primitives for lists (`cons`, `car`, `cdr`, `null`), for pairs (`par`, `prim`, `seg`) and `atom` are polymorphic, and are instantiated afresh at each use.",
			"La aritmética y las comparaciones operan sobre números, `eqchar` sobre caracteres y los conectivos sobre booleanos. Las primitivas de listas (`cons`, `car`, `cdr`, `null`), las de pares (`par`, `prim`, `seg`) y `atom` son polimórficas, y se instancian de nuevo en cada uso."),
	}
	IGen = &derive.Rule{
		Name:  "I-Gen",
		Title: derive.Say("Generalisation", "Generalización"),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} = ∀{1}. {2}, {1} ∉ FV({3})", sigma, derive.Var("α"), tau, gamma),
			Needs:     derive.Say("generic variables that the context does not mention", "variables genéricas que el contexto no mencione"),
			Holds:     generalizes,
			Evidence:  generalization,
		}),
		Conclusion: Generalizes.New(gamma, name, tau, sigma),
		Explanation: derive.Say(
			"A variable of the type becomes generic unless the context mentions it. One that it does mention belongs to a parameter further out, which has one type at all of its uses.",
			"Una variable del tipo se vuelve genérica salvo que el contexto la mencione. Si la menciona, pertenece a un parámetro de más afuera, que tiene un solo tipo en todos sus usos."),
	}
)

func entryOf(b *derive.Bindings) *derive.Term {
	if !b.Get(name).Is(syntax.Name) {
		return nil
	}
	return Lookup(b.Get(gamma).Context(), b.Get(name))
}

var mapsTo = derive.NewForm("{0} ↦ {1}")

// instanceOf returns the condition that τ is an instance of a scheme, which is nil if there is none.
func instanceOf(statement *derive.Term, schemeOf func(*derive.Bindings) *derive.Term) *derive.Condition {
	return &derive.Condition{
		Statement: statement,
		Needs:     derive.Say("an instance of the scheme", "una instancia del esquema"),
		Holds: func(b *derive.Bindings) bool {
			scheme := schemeOf(b)
			if scheme == nil {
				return false
			}
			_, isInstance := instance(scheme, b.Get(tau))
			return isInstance
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			scheme := schemeOf(b)
			if scheme == nil || !scheme.Is(Forall) {
				return nil
			}
			values, _ := instance(scheme, b.Get(tau))
			for i, value := range values {
				values[i] = mapsTo.New(scheme.Arg(0).Arg(i), equation.Found(value))
			}
			return side.Commas.New(values...)
		},
	}
}

// generalizes holds if σ renames distinct variables of τ that neither Γ nor σ itself has free.
func generalizes(b *derive.Bindings) bool {
	values, isInstance := instance(b.Get(sigma), b.Get(tau))
	values = slices.DeleteFunc(values, (*derive.Term).IsUnknown)
	if !isInstance || !side.AreDistinct(values) || slices.ContainsFunc(values, func(t *derive.Term) bool { return !t.Is(equation.Variable) }) {
		return false
	}
	if len(values) == 0 {
		return true
	}
	generic := side.Spellings(values)
	mentions := func(typ *derive.Term) bool {
		return slices.ContainsFunc(equation.Variables(typ), func(t *derive.Term) bool { return generic[t.Text()] })
	}
	for link := nearestOpen(b.Get(gamma).Context()); link != nil; link = nearestOpen(link.Parent()) {
		if mentions(link.Newest().Arg(1)) {
			return false
		}
	}
	return !mentions(b.Get(sigma))
}

func generalization(b *derive.Bindings) *derive.Term {
	scheme := b.Get(sigma)
	facts, _ := instance(scheme, b.Get(tau))
	for i, value := range facts {
		facts[i] = mapsTo.New(value, scheme.Arg(0).Arg(i))
	}
	for _, kept := range equation.Variables(scheme) {
		facts = append(facts, derive.Formula("{0} ∈ FV({1})", kept, b.Get(gamma)))
	}
	if len(facts) == 0 {
		return nil
	}
	return side.Commas.New(facts...)
}
