// Package calculus is the type systems of cpp and cmm as data: their judgments, their rules,
// and the table of where they differ.
//
// The rules are those of "Sistema de Tipos para CPP" (Universidad ORT Uruguay, 2020), after
// Aarne Ranta. This package must not import the checker: the verifier is only a second
// opinion if no side condition can call the first.
package calculus

import (
	"slices"

	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
)

// A System has what the two languages do not share. A rule that one of them lacks is nil there.
type System struct {
	Grammar    syntax.Grammar
	Valid      ProgramRule
	SigEmpty   StartRule
	Init       InitRule
	While, If  BranchRule
	ReturnVoid *derive.Rule
	String     *derive.Rule
	Add        *Operation
	Widen      *derive.Rule
}

// CPP is the paper's system.
var CPP = &System{
	Grammar:    syntax.Grammar{HasStrings: true, HasEmptyReturn: true, ChainsComparisons: true, BracketsTargets: true, SkipsUsing: true},
	Valid:      anyProgram,
	SigEmpty:   noBuiltins,
	Init:       initBefore,
	While:      whileIn(sameScope),
	If:         ifIn(sameScope),
	ReturnVoid: sReturnVoid,
	String:     eString,
	Add:        addOrJoin,
}

// CMM is the system of the course at Chalmers.
var CMM = &System{
	Valid:    programWithMain,
	SigEmpty: withBuiltins,
	Init:     initAfter,
	While:    whileIn(ownScope),
	If:       ifIn(ownScope),
	Add:      addNumbers,
	Widen:    eWiden,
}

// Families returns the groups of rules.
func Families() []derive.FamilyTitle {
	return []derive.FamilyTitle{
		{Family: "P", Title: derive.Say("Programs", "Programas")},
		{Family: "Sig", Title: derive.Say("The signature", "La signatura")},
		{Family: "S", Title: derive.Say("Statements", "Instrucciones")},
		{Family: "E", Title: derive.Say("Expressions", "Expresiones")},
	}
}

// Rules returns every rule, in the paper's order within each family.
func (s *System) Rules() []*derive.Rule {
	rules := []*derive.Rule{
		s.Valid.Rule, PEmpty, PFun,
		s.SigEmpty.Rule, SigFun,
		SEmpty, SExp, SDecl, s.Init.Rule, s.ReturnVoid, SReturn, SBlock, s.While.Rule, s.If.Rule,
		ETrue, EFalse, EInt, EDouble, s.String, EVar, ECall, EPostInc, EPostDec, EPreInc, EPreDec,
	}
	for _, operation := range s.Operations() {
		rules = append(rules, operation.Rule)
	}
	return slices.DeleteFunc(append(rules, EAssign, s.Widen), func(rule *derive.Rule) bool { return rule == nil })
}

// Operations returns the rules for the binary operators.
func (s *System) Operations() []*Operation { return append([]*Operation{s.Add}, sharedOperations...) }
