// Package choice lets plain code try every combination of its choices, by being run again for each.
package choice

// A Path is the choices of one run. The zero Path takes the first option everywhere.
type Path struct {
	made []made
	next int // how many of them this run has come to
}

type made struct{ taken, options int }

// Pick returns a number below options, which must be at least one. A run must ask the same
// questions as the one before it for as long as it gets the same answers.
func (p *Path) Pick(options int) int {
	if options == 1 {
		return 0
	}
	if p.next == len(p.made) {
		p.made = append(p.made, made{0, options})
	}
	p.next++
	return p.made[p.next-1].taken
}

// IsFirst reports whether no run has come before this one, and it has made no choice yet.
func (p *Path) IsFirst() bool { return len(p.made) == 0 }

// Next returns the path for the run after this one, and whether there is one.
func (p *Path) Next() (Path, bool) {
	for last := p.next - 1; last >= 0; last-- {
		if at := p.made[last]; at.taken+1 < at.options {
			return Path{made: append(p.made[:last:last], made{at.taken + 1, at.options})}, true
		}
	}
	return Path{}, false
}
