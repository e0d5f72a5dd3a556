package layout

// This file tells the blanks of a worksheet apart, so that its key can fill them in.

import (
	"slices"
	"strconv"

	"derivo/derive"
)

// A Blank is a place to fill in. It has one of its two fields.
type Blank struct {
	Step   *derive.Node // whose rule is asked for
	Answer *derive.Term
}

// Blanks gives each blank of one tree a token of its own. A nil Blanks gives [RuleBlank] and [TypeBlank] for all.
type Blanks struct {
	byToken map[derive.Token]*Blank
	given   map[*derive.Term]bool // the parts of what the goal starts from
	results map[*derive.Term]*derive.Term
}

// NewBlanks returns those for the derivation of a goal.
func NewBlanks(goal *derive.Term) *Blanks {
	b := &Blanks{map[derive.Token]*Blank{}, map[*derive.Term]bool{}, map[*derive.Term]*derive.Term{}}
	walkOnce(goal.WithResults(derive.Unknown), b.given, func(*derive.Term) {})
	return b
}

// Of returns nil for a token that is no blank.
func (b *Blanks) Of(token derive.Token) *Blank { return b.byToken[token] }

func (b *Blanks) add(model derive.Token, blank Blank) derive.Token {
	model.Text += strconv.Itoa(len(b.byToken))
	b.byToken[model] = &blank
	return model
}

func (b *Blanks) rule(step *derive.Node) *derive.Rule {
	if b == nil {
		return blankRule
	}
	return &derive.Rule{Name: b.add(RuleBlank, Blank{Step: step}).Text, Conclusion: blankRule.Conclusion}
}

func (b *Blanks) term(answer *derive.Term) *derive.Term {
	if b == nil {
		return blankType
	}
	return blankType.Form().Atom(b.add(TypeBlank, Blank{Answer: answer}).Text)
}

// relation blanks the results of a judgment, and those of its inputs that were worked out. An input that
// is the result of an earlier step gets that step's blank.
func (b *Blanks) relation(judgment *derive.Term, hidesInputs bool) *derive.Term {
	if b == nil {
		return judgment.WithResults(blankType)
	}
	args, marked := slices.Clone(judgment.Args()), judgment.WithResults(blankType)
	for i, arg := range args {
		isWritten := b.given[arg] && judgment.Level() != derive.Auxiliary
		switch {
		case marked.Arg(i) == blankType:
			if args[i] = b.term(arg); len(arg.Args()) > 0 || arg.Context() != nil {
				b.results[arg] = args[i]
			}
		case !hidesInputs || isWritten:
		case b.results[arg] != nil:
			args[i] = b.results[arg]
		case arg.Context() == nil:
			args[i] = b.term(arg)
		}
	}
	return judgment.Form().New(args...)
}
