package grammar

// This file declares the forms of judgment.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/rulefile/internal/outline"
)

func (b *builder) declareJudgments() {
	b.Judgment = b.newSort("judgment", Plain)
	b.Judgment.title = derive.Say("a judgment", "un juicio")
	for _, written := range b.file.Judgments {
		at := written.Alternatives[0]
		p := b.declare(b.Judgment, b.items(at, false), at)
		if p == nil {
			continue
		}
		if option, isShorthand := written.Find("means"); isShorthand {
			b.declareMeaning(p, option)
			continue
		}
		judgment := &Judgment{Production: p}
		for _, option := range written.Options {
			b.applyToJudgment(judgment, option)
		}
		slices.Sort(judgment.Outputs)
		judgment.Outputs = slices.Compact(judgment.Outputs)
		for i := range p.Holes {
			if !slices.Contains(judgment.Outputs, i) {
				judgment.Inputs = append(judgment.Inputs, i)
			}
		}
		b.Judgments = append(b.Judgments, judgment)
		b.declareResults(judgment)
	}
	if len(b.Judgments) == 0 && b.Errors() == 0 {
		b.Error(b.file.Name, derive.Say("the system declares no judgment", "el sistema no declara ningún juicio")).Hint =
			derive.Say("add a line such as `judgment  Γ |- t : T   finds T`", "agrega una línea como `judgment  Γ |- t : T   finds T`")
	}
}

func (b *builder) declareResults(judgment *Judgment) {
	var items []item
	for _, i := range judgment.Outputs {
		if items != nil {
			items = append(items, item{terminal: b.terminal(",")})
		}
		if i >= 0 { // or it has been reported
			items = append(items, item{sort: judgment.Holes[i], isSpaced: true})
		}
	}
	judgment.Results = b.newSort("results", Plain)
	judgment.Results.title = derive.Say("a result", "un resultado")
	b.add(judgment.Results, items, judgment.At)
}

func (b *builder) applyToJudgment(judgment *Judgment, option outline.Option) {
	names := outline.Items(option.Rest)
	switch word := option.Word.Text(); {
	case word == "guesses" && option.Rest.Text() == "parts":
		judgment.GuessesParts = true
	case word == "guesses":
		option.Misshapen(b.List, "guesses parts")
	case len(names) == 0:
		option.Misshapen(b.List, "finds T")
	default:
		judgment.Infers = judgment.Infers || word == "infers"
		for _, name := range names {
			judgment.Outputs = append(judgment.Outputs, b.holeNamed(judgment.Production, name))
		}
	}
}

// declareRepetitions gives each judgment such as `t --> t'` its `t -->* t'`, unless the file has its own.
func (b *builder) declareRepetitions() {
	own := len(b.terminals)
	for _, step := range b.Judgments {
		arrow := step.arrow()
		if arrow < 0 {
			continue
		}
		single := step.items[arrow].terminal
		if known := b.byText[single.typed+"*"]; known != nil && slices.Index(b.terminals, known) < own {
			continue
		}
		items, starred := slices.Clone(step.items), b.terminal(single.typed+"*")
		for _, text := range single.spellings {
			b.spell(starred, text+"*")
		}
		starred.shown, items[arrow].terminal = single.shown+"*", starred
		repeated := *step
		repeated.Production, repeated.Repeats = b.add(b.Judgment, items, step.At), step
		b.Judgments = append(b.Judgments, &repeated)
	}
}

// arrow returns the index of the arrow between the inputs and the outputs, or -1 if the judgment has
// none, or if its outputs cannot be its subject and other inputs again.
func (j *Judgment) arrow() int {
	count, first := len(j.Outputs), len(j.Inputs)
	if count == 0 || count > first || j.Outputs[0] != first || j.Subject() < first-count || !slices.Equal(j.Holes[first-count:first], j.Holes[first:]) {
		return -1
	}
	holes := 0
	for i, it := range j.items {
		if it.sort != nil {
			holes++
		} else if typed := it.terminal.typed; holes == first && (len(typed) > 1 && strings.HasSuffix(typed, ">") || isArrow(typed)) {
			return i
		}
	}
	return -1
}

func isArrow(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return '←' <= r && r <= '⇿' || '⟰' <= r && r <= '⟿' })
}

// Subject returns the index of the argument that a judgment is about, or -1 if all its inputs are contexts.
func (j *Judgment) Subject() int {
	phrases := slices.DeleteFunc(slices.Clone(j.Inputs), func(i int) bool { return j.Holes[i].Kind == Context })
	opening := j.items[0].terminal
	switch isTriple := opening != nil && opening.typed == "{"; {
	case len(phrases) == 0:
		return -1
	case isTriple && phrases[0] == 0 && len(phrases) > 1: // {P} c {Q} is about c
		return phrases[1]
	}
	return phrases[0]
}

// formJudgment takes a judgment to be about a program if it has a context, or judges what the first one does.
// Any other is a side calculation, such as subtyping.
func (b *builder) formJudgment(j *Judgment, pieces []derive.Piece) *derive.Form {
	roles, level := make([]derive.Role, len(j.Holes)), derive.Auxiliary
	for _, i := range j.Outputs {
		roles[i] = derive.Result
	}
	if subject := j.Subject(); subject >= 0 {
		roles[subject] = derive.Subject
		hasContext := slices.ContainsFunc(j.Holes, func(sort *Sort) bool { return sort.Kind == Context })
		if first := b.Judgments[0]; hasContext || first.Subject() >= 0 && first.Holes[first.Subject()].Root() == j.Holes[subject].Root() {
			level = derive.Expression
		}
	}
	return derive.NewRelation(level, pieces, roles...)
}
