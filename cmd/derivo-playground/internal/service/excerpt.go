package service

// This file picks the steps to draw after a key. A browser takes too long over all of a large tree, most of
// which would be folded or out of sight anyway, so the rest is drawn only when it is asked for.

import (
	"cmp"
	"slices"

	"derivo/derive"
)

const (
	// A tree of up to mostWhole steps needs no excerpt.
	mostWhole = 80
	// excerptSteps may be passed only on the way to the step that the excerpt is around.
	excerptSteps = 45
	// mostBelow is how many levels are shown under that step.
	mostBelow = 7
	// neighbours is how many premises are shown on each side of the way, however long their row is.
	neighbours = 2
)

func countSteps(view *derive.View) (count int) {
	for range view.All() {
		count++
	}
	return count
}

type excerpt struct {
	// shown has the premises that are drawn, for each step that is unfolded.
	shown map[*derive.View][]*derive.View
	count int
}

// excerptOf returns the steps around the last of a way up a tree, as far down as its declaration.
func excerptOf(way []*derive.View) *derive.View {
	way = way[max(0, len(way)-1-mostBelow):]
	for i, step := range slices.Backward(way) {
		if step.Node.Conclusion.Level() >= derive.Declaration {
			way = way[i:]
			break
		}
	}
	e := &excerpt{shown: map[*derive.View][]*derive.View{}}
	for i, step := range way {
		at := 0
		if i+1 < len(way) {
			at = slices.Index(step.Premises, way[i+1])
		}
		e.shown[step] = step.Premises[max(0, at-neighbours):min(len(step.Premises), at+neighbours+1)]
		e.count += len(e.shown[step])
	}
	for _, step := range slices.Backward(way) {
		e.fill(step)
	}
	return e.copyOf(way[0])
}

// wayToPhrase goes up through the largest premise around the offset. Between declarations, it takes the nearest.
func wayToPhrase(view *derive.View, offset int) []*derive.View {
	distance := func(step *derive.View) int { return max(0, step.Node.Span.Start()-offset, offset-step.Node.Span.End()) }
	way := []*derive.View{view}
	for len(view.Premises) > 0 {
		next := slices.MinFunc(view.Premises, func(a, b *derive.View) int {
			return cmp.Or(distance(a)-distance(b), len(b.Premises)-len(a.Premises))
		})
		if distance(next) > 0 && view.Node.Conclusion.Level() != derive.Program {
			break
		}
		way, view = append(way, next), next
	}
	return way
}

// wayToFailure ends at the first step that fails.
func wayToFailure(view *derive.View) []*derive.View {
	way := []*derive.View{view}
	for view.Node.Status != derive.Fails {
		next := slices.IndexFunc(view.Premises, func(premise *derive.View) bool { return premise.Node.OwnStatus() != derive.Holds })
		if next < 0 {
			break
		}
		view = view.Premises[next]
		way = append(way, view)
	}
	return way
}

// fill unfolds what is above a step, level by level.
func (e *excerpt) fill(view *derive.View) {
	for waiting := []*derive.View{view}; len(waiting) > 0; waiting = append(waiting[1:], e.shown[waiting[0]]...) {
		step := waiting[0]
		if more := len(step.Premises) - len(e.shown[step]); e.count+more <= excerptSteps {
			e.shown[step], e.count = step.Premises, e.count+more
		}
	}
}

func (e *excerpt) copyOf(view *derive.View) *derive.View {
	copied, shown := *view, e.shown[view]
	copied.Premises = nil
	if len(shown) == 0 && len(view.Premises) > 0 {
		copied.Folded, copied.Omitted, copied.Hidden = true, 0, 0
		return &copied
	}
	copied.Omitted += len(view.Premises) - len(shown)
	for _, premise := range shown {
		copied.Premises = append(copied.Premises, e.copyOf(premise))
	}
	return &copied
}
