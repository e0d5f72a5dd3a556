package derive_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
)

var (
	word  = derive.NewAtomForm(derive.Name)
	plus  = derive.NewOperator(1, "{0:1} + {1:2}")
	times = derive.NewOperator(2, "{0:2} * {1:3}")
	list  = derive.NewListForm(derive.ListNotation{Open: "[", Separator: ", ", Close: "]", Empty: "nil"})
	loop  = derive.NewForm("while {0} do {1?} od")
	entry = derive.NewForm("{0} : {1}")

	a, b, c = word.Atom("alpha"), word.Atom("beta"), word.Atom("gamma")
)

func TestPrint(t *testing.T) {
	over, x := derive.NewRange("i", "n"), derive.Var("x")
	for _, test := range []struct {
		term  *derive.Term
		width int
		want  string
	}{
		{plus.New(plus.New(a, b), times.New(a, c)), derive.Unlimited, "alpha + beta + alpha * gamma"},
		{times.New(plus.New(a, b), times.New(a, c)), derive.Unlimited, "(alpha + beta) * (alpha * gamma)"},
		{list.New(), 3, "nil"},
		{list.New(a, b, c), 20, "[alpha, beta, gamma]"},
		{list.New(a, b, c), 19, "[alpha, beta, …]"},
		{plus.New(plus.New(plus.New(a, b), c), b), 17, "… + gamma + beta"},
		{loop.New(a, plus.New(b, c)), 29, "while alpha do … od"},
		{word.Atom("incomprehensibilities"), 10, "incompreh…"},
		{plus.New(a, b), 2, "…"},
		{over.Each(list, entry.New(over.At(x), x)), derive.Unlimited, "[x₁ : x, …, xₙ : x]"},
		{derive.Formula("{0} ⊢_e {1} ⊢_td", over.Before(x), over.End(x)), derive.Unlimited, "xᵢ₋₁ ⊢ₑ xₙ ⊢td"},
	} {
		var got strings.Builder
		for _, token := range new(derive.Printer).Print(test.term, test.width) {
			got.WriteString(token.String())
		}
		if got.String() != test.want {
			t.Errorf("at width %d: got %q, want %q", test.width, got.String(), test.want)
		}
	}
}

func TestATermThatDoublesIsStillAbbreviated(t *testing.T) {
	term := a
	for range 100 {
		term = plus.New(term, term)
	}
	if tokens := new(derive.Printer).Print(term, 40); len(tokens) > 40 {
		t.Errorf("got %d tokens", len(tokens))
	}
}

func TestFits(t *testing.T) {
	if !derive.Fits(plus.New(a, b), plus.Respell(1, "{0} plus {1}").New(word.Atom("alpha"), derive.Unknown)) {
		t.Error("a spelling, or the unknown term, makes a difference")
	}
	for _, other := range []*derive.Term{plus.New(b, a), times.New(a, b), plus.New(a), a} {
		if derive.Fits(plus.New(a, b), other) {
			t.Errorf("%s fits", other)
		}
	}
}

func emptyContext() *derive.Context {
	return derive.NewContext("Γ", func(entry *derive.Term) []derive.Key { return []derive.Key{{Name: entry.Arg(0).Text()}} })
}

func TestContextsPersist(t *testing.T) {
	contexts := []*derive.Context{emptyContext()}
	for i := range 300 {
		contexts = append(contexts, contexts[i].Extend(entry.New(word.Atom(fmt.Sprint(i)), a)))
	}
	for size, context := range contexts {
		for i := range 300 {
			if found := context.Lookup(derive.Key{Name: fmt.Sprint(i)}) != nil; found != (i < size) {
				t.Fatalf("entry %d in the context of size %d: found is %t", i, size, found)
			}
		}
	}
}

func TestAContextListsEachNameOnceInAScope(t *testing.T) {
	again := entry.New(a, b)
	context := emptyContext().Extend(entry.New(a, a), again, again, derive.NewScope, entry.New(a, c))
	if got := fmt.Sprint(context.EntriesSince(nil)); got != "[alpha : beta • alpha : gamma]" {
		t.Errorf("got %s", got)
	}
}

func TestContextsAreComparedByWhatIsVisible(t *testing.T) {
	empty := emptyContext()
	hiding := empty.Extend(entry.New(a, a), entry.New(b, b), entry.New(a, c))
	if got := hiding.Term().String(); got != "beta : beta, alpha : gamma" {
		t.Errorf("got %s", got)
	}
	if !derive.Fits(hiding.Term(), empty.Extend(entry.New(a, c), entry.New(b, b)).Term()) {
		t.Error("order, or a hidden entry, makes a difference")
	}
	for _, other := range []*derive.Context{hiding.Parent(), hiding.Extend(entry.New(c, c)), empty} {
		if derive.Fits(hiding.Term(), other.Term()) || derive.Fits(other.Term(), hiding.Term()) {
			t.Errorf("%s fits", other.Term())
		}
	}
}

func TestEntriesOfSeveralNamesAreEachCompared(t *testing.T) {
	empty := derive.NewContext("Γ", func(sum *derive.Term) []derive.Key {
		return []derive.Key{{Name: sum.Arg(0).Text()}, {Name: sum.Arg(1).Text()}}
	})
	d := word.Atom("delta")
	both := empty.Extend(plus.New(a, b), plus.New(c, d)).Term()
	if !derive.Fits(both, empty.Extend(plus.New(a, b), plus.New(c, d)).Term()) {
		t.Error("a copy does not fit")
	}
	if derive.Fits(both, empty.Extend(plus.New(b, a), plus.New(c, d)).Term()) {
		t.Error("the entry before one that fits is not compared")
	}
}

func TestAnArgumentIsNeverReadAsAPlaceholder(t *testing.T) {
	message := derive.Say("{1} and {0}", "{0} y {1}", derive.Verbatim("{1}"), derive.Count(2, derive.Say("leg", "pata"), derive.Say("legs", "patas")))
	if english, spanish := message.In(derive.English), message.In(derive.Spanish); english != "2 legs and {1}" || spanish != "{1} y 2 patas" {
		t.Errorf("got %q and %q", english, spanish)
	}
}

// There are more notations here than are kept parsed, and each is shown twice.
func TestFormulasKeepTheirOwnNotations(t *testing.T) {
	argument := derive.Formula("x")
	for i := range 20_000 {
		number := strconv.Itoa(i % 10_000)
		if got, want := derive.Formula("{0} ≠ "+number, argument).String(), "x ≠ "+number; got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
}
