package search

// This file words why a step fails, with the places of what was needed and what was found.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/system"
)

func namesOf(rules []*system.Rule) derive.Verbatim {
	names := make([]string, len(rules))
	for i, rule := range rules {
		names[i] = rule.Shown.Name
	}
	return derive.Names(names)
}

func alsoTried(rules []*system.Rule) derive.Message {
	if len(rules) == 0 {
		return derive.Message{}
	}
	return derive.Say("also tried: {0}", "también se intentó: {0}", namesOf(rules))
}

// brief returns a judgment for a sentence. A short context says more than its letter does.
func brief(judgment *derive.Term) *derive.Term {
	const longest = 50
	if printer := (derive.Printer{MaxWidth: longest}); printer.Width(judgment) <= longest {
		return judgment
	}
	return judgment.Lettered()
}

func (m *treeMaker) noRule(node *derive.Node, tried []*system.Rule) *derive.Failure {
	judgment := brief(node.Conclusion.WithResults(derive.Unknown))
	failure := &derive.Failure{Kind: derive.Underivable, Found: derive.Mark{Span: node.Span},
		Message: derive.Say("no rule leads to `{0}`", "ninguna regla lleva a `{0}`", judgment)}
	if len(tried) > 0 {
		failure.Message = derive.Say("`{0}` cannot be derived", "no se puede derivar `{0}`", judgment)
		failure.Hint = derive.Say("tried: {0}", "se intentó: {0}", namesOf(tried))
	}
	if len(tried) == 0 {
		failure.Hint = m.nearMiss(node.Conclusion)
	}
	if subject := judgment.Part(derive.Subject); m.IsName(subject) && slices.ContainsFunc(tried, (*system.Rule).LooksUp) {
		m.sayIfUndeclared(failure, node, subject)
	}
	return failure
}

// nearMiss shows the conclusion of the only rule for phrases of a judgment's form, if there is just one.
func (m *treeMaker) nearMiss(judgment *derive.Term) derive.Message {
	relation, subject := m.RelationOf(judgment), judgment.Part(derive.Subject)
	if rules := relation.RulesFor(subject.Form()); relation.Step == nil && len(rules) == 1 && !subject.IsUnknown() {
		return derive.Say("{0} does not fit, since it concludes `{1}`", "{0} no encaja, porque concluye `{1}`", derive.Verbatim(rules[0].Shown.Name), rules[0].Shown.Conclusion)
	}
	return derive.Message{}
}

// sayIfUndeclared words a failure anew if the context of a step lacks a name, and reports whether it does.
func (m *treeMaker) sayIfUndeclared(failure *derive.Failure, node *derive.Node, name *derive.Term) bool {
	key, _ := m.KeyOf(name)
	contexts := node.Conclusion.Contexts()
	if len(contexts) == 0 || slices.ContainsFunc(contexts, func(context *derive.Context) bool { return context.Lookup(key) != nil }) {
		return false
	}
	failure.Message = derive.Say("`{0}` is not in the context", "`{0}` no está en el contexto", name)
	failure.Hint = suggest.DidYouMean(suggest.Nearest(name.Text(), m.namesIn(contexts[0])))
	return true
}

func (m *treeMaker) failure(u *unfolding, node *derive.Node, unmet fault) *derive.Failure {
	placeOf := func(p *proof, otherwise source.Span) source.Span {
		if i := slices.Index(u.proof.premises, p); i >= 0 {
			return u.premises[i].Span
		}
		return otherwise
	}
	if unmet.premise == nil {
		return m.unmetCondition(node, unmet, placeOf(unmet.origin, node.Span))
	}
	index := slices.Index(u.proof.premises, unmet.premise)
	found := u.premises[index]
	if unmet.needed == nil {
		return m.underivable(found, index, placeOf(unmet.origin, node.Span))
	}
	args := slices.Clone(unmet.premise.args)
	for i, output := range unmet.premise.relation.Outputs {
		args[output] = unmet.needed[i]
	}
	needed := m.judgment(unmet.premise.relation, args)
	if derive.Fits(found.Conclusion, needed) {
		return nil
	}
	failure := &derive.Failure{Demands: []derive.Demand{{Premise: index, Judgment: needed}}}
	for i, result := range found.Conclusion.Results() {
		if wanted := needed.Results()[i]; !derive.Fits(result, wanted) {
			m.addDifference(failure, found, result, wanted, placeOf(unmet.origin, source.Span{}))
		}
	}
	return failure
}

// addDifference words the first output that differs, and marks any others beside it.
func (m *treeMaker) addDifference(failure *derive.Failure, found *derive.Node, result, wanted *derive.Term, origin source.Span) {
	described := derive.Say("{0}", "{0}", wanted)
	if wanted.IsMetavariable() && m.SortNamed(wanted.String()) != nil {
		described = m.SortNamed(wanted.String()).Described()
	}
	if !failure.Message.IsZero() {
		failure.Related = append(failure.Related, derive.Mark{Term: result, Span: found.Span, Note: derive.Say("and {0}, where {1} is needed", "y {0}, donde hace falta {1}", result, described)})
		return
	}
	failure.Message = derive.Say("found {0}, but {1} is needed here", "se obtuvo {0}, pero aquí hace falta {1}", result, described)
	failure.Found = derive.Mark{Term: result, Span: found.Span, Note: derive.Say("this gives {0}", "esto da {0}", result)}
	failure.Needed = derive.Mark{Term: wanted, Span: m.placeOf(wanted, origin), Note: derive.Say("this asks for {0}", "esto pide {0}", described)}
	if failure.Needed.Span == failure.Found.Span {
		failure.Needed.Span = source.Span{}
	}
}

// underivable blames a rule for a side calculation that fails, such as subtyping. The failure within that is then only a hint.
func (m *treeMaker) underivable(premise *derive.Node, index int, at source.Span) *derive.Failure {
	judgment := premise.Conclusion.WithResults(derive.Unknown)
	failure := &derive.Failure{Demands: []derive.Demand{{Premise: index}}, Found: derive.Mark{Span: at},
		Message: derive.Say("`{0}` does not hold", "no vale `{0}`", brief(judgment))}
	if args := judgment.Args(); len(args) == 2 && judgment.Results() == nil && args[0].Context() == nil {
		failure.Found.Term, failure.Found.Note = args[0], derive.Say("this gives {0}", "esto da {0}", args[0])
		failure.Needed = derive.Mark{Term: args[1], Span: m.placeOf(args[1], source.Span{}), Note: derive.Say("this asks for {0}", "esto pide {0}", args[1])}
	}
	for _, inner := range premise.Errors() {
		if inner.Cause = failure; inner.Node != premise || inner.Kind != derive.Underivable {
			failure.Hint = derive.Say("it comes down to this: {0}", "se reduce a esto: {0}", inner.Message)
		}
	}
	return failure
}

func (m *treeMaker) unmetCondition(node *derive.Node, unmet fault, at source.Span) *derive.Failure {
	failure := &derive.Failure{Demands: []derive.Demand{{Condition: unmet.step.Shown}}, Found: derive.Mark{Span: at}}
	trial := *node
	trial.Fail(failure)
	evidence := trial.Evidence()[slices.Index(node.Rule.Conditions, unmet.step.Shown)]
	if evidence.Outcome == derive.Met {
		return nil
	}
	failure.Message = derive.Say("`{0}` does not hold", "no vale `{0}`", brief(evidence.Term))
	if unmet.about.isZero() {
		return failure
	}
	name := m.filled(unmet.about)
	failure.Found.Span = m.placeOf(name, at)
	if unmet.step.Operation != grammar.In || unmet.step.Operands[1].Variable != nil && m.sayIfUndeclared(failure, node, name) {
		return failure
	}
	if among := evidence.Term.Arg(1); among.Context() == nil && m.calculator.Candidates(among, name) == nil {
		failure.Message = derive.Say("there is no `{0}` in `{1}`", "no hay ningún `{0}` en `{1}`", name, among)
	}
	return failure
}

func (m *treeMaker) namesIn(context *derive.Context) (names []string) {
	const most = 200 // the newest are the likeliest, and a program may have a mistake for each entry
	for ; context.Parent() != nil && len(names) < most; context = context.Parent() {
		if key, hasKey := m.KeyOf(context.Newest()); hasKey && !slices.Contains(names, key.Name) {
			names = append(names, key.Name)
		}
	}
	return names
}
