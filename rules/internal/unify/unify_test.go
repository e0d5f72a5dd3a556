package unify

import (
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

var (
	pair            = derive.NewForm("({0}, {1})")
	number, boolean = derive.Formula("number"), derive.Formula("boolean")
)

func noSynonyms(*derive.Term) *derive.Term { return nil }

func TestAFailedEquationLeavesNoTrace(t *testing.T) {
	s := New(noSynonyms, limit.NewWork(source.New("", "")))
	x := s.Fresh()
	if s.Unify(pair.New(x, x), pair.New(number, boolean)) || !IsVariable(s.Value(x)) {
		t.Errorf("x is %s", s.Value(x))
	}
	if !s.Could(func() bool { return s.Unify(x, number) }) || !s.Unify(x, boolean) {
		t.Error("a trial was kept")
	}
}

func TestNoTermContainsItself(t *testing.T) {
	s := New(noSynonyms, limit.NewWork(source.New("", "")))
	x, y := s.Fresh(), s.Fresh()
	if !s.Unify(x, y) || !s.Unify(y, x) || s.Unify(x, pair.New(number, y)) {
		t.Errorf("x is %s", s.Value(x))
	}
}

func TestAWatcherCanRefuseAValue(t *testing.T) {
	s := New(noSynonyms, limit.NewWork(source.New("", "")))
	x := s.Fresh()
	s.Watch(x, func() bool { return s.Value(x) != boolean })
	if s.Unify(x, boolean) || !s.Unify(x, number) {
		t.Errorf("x is %s", s.Value(x))
	}
}
