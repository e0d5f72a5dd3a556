package derive_test

// This file is the example of docs/rulesets.md: a whole rule set, from exported names alone.

import (
	"errors"
	"log"
	"os"
	"regexp"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

var (
	numeral  = derive.NewAtomForm(derive.Literal)
	sum      = derive.NewForm("({0} + {1})")
	less     = derive.NewForm("({0} < {1})")
	integer  = derive.NewForm("int").New()
	boolean  = derive.NewForm("bool").New()
	judgment = derive.NewJudgment(derive.Expression, "⊢ {0} : {1}", derive.Subject, derive.Result)
)

var n, e1, e2 = derive.Var("n"), derive.Var("e_1"), derive.Var("e_2")

var numberRule = &derive.Rule{
	Name:  "E-Num",
	Title: derive.Say("Numbers", "Números"),
	Conditions: []*derive.Condition{{
		Statement: derive.Formula("{0} ∈ ⟨numeral⟩", n),
		Needs:     derive.Say("a numeral", "un numeral"),
		Holds:     func(b *derive.Bindings) bool { return b.Get(n).Is(numeral) },
		Routine:   true,
	}},
	Conclusion:  judgment.New(n, integer),
	Explanation: derive.Say("A numeral is an int.", "Un numeral es int."),
}

func operatorRule(name string, form *derive.Form, result *derive.Term) *derive.Rule {
	anInt := derive.Say("operands of type int", "operandos de tipo int")
	return &derive.Rule{
		Name:  name,
		Title: derive.Say("An operator", "Un operador"),
		Premises: []derive.Premise{
			{Judgment: judgment.New(e1, integer), Needs: anInt},
			{Judgment: judgment.New(e2, integer), Needs: anInt},
		},
		Conclusion:  judgment.New(form.New(e1, e2), result),
		Explanation: derive.Say("Two ints give {0}.", "Dos int dan {0}.", result),
	}
}

var operatorRules = map[*derive.Form]*derive.Rule{
	sum:  operatorRule("E-Sum", sum, integer),
	less: operatorRule("E-Less", less, boolean),
}

func check(e *derive.Term) *derive.Node {
	rule := operatorRules[e.Form()]
	if rule == nil {
		return numberRule.Apply(judgment.New(e, integer))
	}
	result := rule.Conclusion.Part(derive.Result)
	node := rule.Apply(judgment.New(e, result), check(e.Arg(0)), check(e.Arg(1)))
	for i, operand := range node.Premises {
		if !derive.Fits(operand.Type(), integer) {
			node.Fail(&derive.Failure{
				Demands: []derive.Demand{{Premise: i, Judgment: operand.Conclusion.WithResult(integer)}},
				Message: derive.Say("this is {0}, not int", "esto es {0}, no int", operand.Type()),
				Found:   derive.Mark{Term: operand.Type(), Span: operand.Span},
			})
		}
	}
	return node
}

// parse reads postfix notation, such as "1 2 + 3 <".
func parse(file *source.File) (*derive.Term, error) {
	var stack []*derive.Term
	for _, at := range regexp.MustCompile(`\d+|\S`).FindAllStringIndex(file.Text(), -1) {
		span, top := file.Span(at[0], at[1]), len(stack)-2
		switch form := map[string]*derive.Form{"+": sum, "<": less}[span.Text()]; {
		case form != nil && top >= 0:
			stack = append(stack[:top], form.NewAt(stack[top].Span().To(span), stack[top], stack[top+1]))
		case '0' <= span.Text()[0] && span.Text()[0] <= '9':
			stack = append(stack, numeral.AtomAt(span, span.Text()))
		default:
			return nil, errors.New("cannot use " + span.Text())
		}
	}
	if len(stack) != 1 {
		return nil, errors.New("expected one expression")
	}
	return stack[0], nil
}

var postfix = &derive.RuleSet{
	Name:     "postfix",
	Title:    derive.Say("Sums and comparisons", "Sumas y comparaciones"),
	Families: []derive.FamilyTitle{{Family: "E", Title: derive.Say("Expressions", "Expresiones")}},
	Rules:    []*derive.Rule{numberRule, operatorRules[sum], operatorRules[less]},
	Derive: func(file *source.File) (*derive.Node, error) {
		e, err := parse(file)
		if err != nil {
			return nil, err
		}
		return check(e), nil
	},
}

func ExampleRuleSet() {
	derivation, err := postfix.Check(source.New("sum", "1 2 < 3 +"))
	if err == nil {
		err = derive.Verify(derivation)
	}
	if err == nil {
		err = render.Text{}.Report(os.Stdout, derivation)
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// sum:1:1: error[E-Sum]: this is bool, not int
	//
	//   1 │ 1 2 < 3 +
	//     │ ━━━━━
	//
	//   E-Sum needs operands of type int:
	//
	//       ✗ ⊢ (1 < 2) : int   ⊢ 3 : int
	//       ───────────────────────────── E-Sum ✗
	//           ⊢ ((1 < 2) + 3) : int
	//
	// sum: rejected by the postfix rules, 1 error.
}
