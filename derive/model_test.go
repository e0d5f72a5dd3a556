package derive_test

// These tests are of what a course's own rules need of the model: contexts of each kind, and binders.

import (
	"strings"
	"testing"

	"derivo/derive"
)

var (
	atom    = derive.NewAtomForm(derive.Name)
	sequent = derive.NewJudgment(derive.Expression, "{0} ⊢ {1}", derive.Given, derive.Subject)
	forAll  = derive.NewForm("∀{0}. {1}").Binding(derive.Scope{Binder: 0, Body: 1})
	implies = derive.NewForm("({0} → {1})")
)

// contextOf takes the entries as the letters of a word.
func contextOf(empty *derive.Context, entries string) *derive.Term {
	for _, letter := range strings.Split(entries, "") {
		empty = empty.Extend(atom.Atom(letter))
	}
	return empty.Term()
}

func emptyOf(discipline derive.Discipline) *derive.Context {
	return derive.NewContextOf(discipline, "Γ", func(*derive.Term) []derive.Key { return nil })
}

func TestWhenTwoContextsAreTheSame(t *testing.T) {
	for discipline, want := range map[derive.Discipline]struct{ reordered, repeated bool }{
		derive.List: {false, false}, derive.Multiset: {true, false}, derive.Set: {true, true},
	} {
		empty := emptyOf(discipline)
		fits := func(entries string) bool { return derive.Fits(contextOf(empty, "pq"), contextOf(empty, entries)) }
		if !fits("pq") || fits("pr") || fits("p") || fits("qp") != want.reordered || fits("pqp") != want.repeated {
			t.Errorf("under discipline %d, pq fits qp: %t, and pqp: %t", discipline, fits("qp"), fits("pqp"))
		}
	}
}

func TestAnExtensionInAConclusionTakesTheContextApart(t *testing.T) {
	rest, formula := derive.Var("Γ"), derive.Var("A")
	axiom := &derive.Rule{Name: "Ax", Conclusion: sequent.New(derive.Extended(rest, formula), formula)}
	for discipline, provable := range map[derive.Discipline]string{derive.List: "q", derive.Set: "pq", derive.Multiset: "pq"} {
		for _, goal := range []string{"p", "q", "z"} {
			flaw := axiom.Apply(sequent.New(contextOf(emptyOf(discipline), "pq"), atom.Atom(goal))).Flaw(true)
			if flaw.IsZero() != strings.Contains(provable, goal) {
				t.Errorf("under discipline %d, the flaw of p, q ⊢ %s is %q", discipline, goal, flaw)
			}
		}
	}
}

func TestEqualityUpToRenaming(t *testing.T) {
	p, q, r := atom.Atom("p"), atom.Atom("q"), atom.Atom("r")
	for _, c := range []struct {
		a, b    *derive.Term
		areSame bool
	}{
		{forAll.New(p, p), forAll.New(q, q), true},
		{forAll.New(p, implies.New(p, r)), forAll.New(q, implies.New(q, r)), true},
		{forAll.New(p, forAll.New(p, p)), forAll.New(p, forAll.New(q, q)), true},
		{forAll.New(p, q), forAll.New(q, q), false},
		{forAll.New(p, p), forAll.New(q, p), false},
		{forAll.New(p, forAll.New(q, p)), forAll.New(q, forAll.New(q, q)), false},
	} {
		if derive.Fits(c.a, c.b) != c.areSame || derive.Fits(c.b, c.a) != c.areSame {
			t.Errorf("%s and %s should be the same: %t", c.a, c.b, c.areSame)
		}
	}
}
