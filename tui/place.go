package tui

// This file keeps the user's place when the program changes.

import (
	"slices"

	"derivo/derive"
)

// replace shows a new derivation, with the same things unfolded and selected as far as they still exist.
func (e *explorer) replace(d *derive.Derivation) {
	old, wasSelected, wasFlipped := e.tree, e.selected, e.cause != noNode
	if e.lesson != nil {
		e.lesson = &lesson{Session: e.lesson.Renewed(d, func(n *derive.Node) string { return identify(n).text })}
	}
	e.take(d)
	selected := rootID
	var carry func(before, after nodeID)
	carry = func(before, after nodeID) {
		if old.contains(before, wasSelected) {
			selected = after
		}
		if e.open[after] = old.open[before]; e.open[after] || old.contains(before, wasSelected) {
			for _, pair := range pairPremises(old, before, e.tree, after) {
				carry(pair[0], pair[1])
			}
		}
	}
	carry(rootID, rootID)
	if wasFlipped {
		e.cause = selected
	}
	e.selectNode(selected)
	e.bars.rootAt(noNode)
}

// An identity is what is likely to stay the same about a node when other text changes.
type identity struct {
	rule *derive.Rule
	text string
}

func identify(n *derive.Node) identity {
	switch {
	case n.Name() != "":
		return identity{text: n.Name()}
	case n.Conclusion.Level() == derive.Auxiliary:
		return identity{rule: n.Rule}
	}
	return identity{text: n.Span.Text()}
}

// pairPremises pairs the premises of two nodes: first those that are the same, and then each
// edited one with a new one in the same gap, of the same rule if there is one.
func pairPremises(old *tree, before nodeID, updated *tree, after nodeID) [][2]nodeID {
	olds, news := slices.Collect(old.premises(before)), slices.Collect(updated.premises(after))
	waiting := map[identity][]int{}
	for i, id := range news {
		key := identify(updated.at(id).Node)
		waiting[key] = append(waiting[key], i)
	}
	partners, taken := slices.Repeat([]int{-1}, len(olds)), make([]bool, len(news))
	for i, id := range olds {
		if key := identify(old.at(id).Node); len(waiting[key]) > 0 {
			partners[i], waiting[key] = waiting[key][0], waiting[key][1:]
			taken[partners[i]] = true
		}
	}
	for _, sameRuleOnly := range []bool{true, false} {
		following := 0
		for i := range olds {
			for j := following; partners[i] < 0 && j < len(news) && !taken[j]; j++ {
				if !sameRuleOnly || old.at(olds[i]).Rule == updated.at(news[j]).Rule {
					partners[i], taken[j] = j, true
				}
			}
			following = max(following, partners[i]+1)
		}
	}
	var pairs [][2]nodeID
	for i, partner := range partners {
		if partner >= 0 {
			pairs = append(pairs, [2]nodeID{olds[i], news[partner]})
		}
	}
	return pairs
}
