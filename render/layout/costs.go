package layout

// This file says what a reader minds most, as costs for plan.go to add up.

import (
	"slices"

	"derivo/derive"
)

const (
	beneathCost = 1  // side conditions stand beneath the premises, and not beside them
	listCost    = 4  // axioms are listed without their bars
	cheapestCut = 10 // a statement or a declaration is cut off
	phraseCut   = 13 // a smaller phrase is
	failureCut  = 18 // a premise is cut off from the rule that it fails
	tableCost   = 15 // all the premises are stacked, besides the cuts that this takes

	// manyPremises is how many a rule must have for its axioms to be listed where a cut would do instead.
	manyPremises = 5
)

// cutCost returns the cost of cutting a premise off from the step below it.
func cutCost(premise, below *draft) int {
	switch {
	case premise.bar == Broken || below.bar == Broken:
		return failureCut
	case isStatement(premise):
		return cheapestCut
	case premise.node.Conclusion.Level() == derive.Auxiliary && slices.ContainsFunc(premise.premises, isStatement):
		return cheapestCut + 1 // a body, which is as good a place but has a duller conclusion
	}
	return phraseCut
}

func isStatement(d *draft) bool {
	return d.node != nil && d.node.Conclusion.Level() >= derive.Statement
}

// figureCost returns the cost of an option as a figure of its own, where a bar or two are a scrap.
func (b *builder) figureCost(o *option, isNamed bool) int {
	const leastBars, missingBarCost, strayNameCost = 3, 3, 6
	cost := o.cost + missingBarCost*max(0, leastBars-o.bars)
	if isNamed && !b.hasRoomForName(o.Box) {
		cost += strayNameCost
	}
	return cost
}

func (b *builder) hasRoomForName(root Box) bool {
	return b.NameGap == 0 || root.Width+max(0, b.nameWidth+b.NameGap-root.barX) <= b.Width
}

// isListable reports whether a premise is an axiom about no phrase, which reads like a side condition.
func isListable(d *draft) bool {
	return d.bar == Solid && len(d.premises) == 0 && d.node.Conclusion.Level() == derive.Auxiliary
}
