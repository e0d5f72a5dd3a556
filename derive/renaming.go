package derive

// This file compares terms up to the names of their bound variables, and up to the order of the
// elements of a list that has none.

import "slices"

// A Scope says that one argument of a form binds names in another. The binder is a name, or a list
// whose elements are names or start with one.
type Scope struct{ Binder, Body int }

// Binding gives a new form its scopes, and returns the form. Terms that differ only in the names
// that they bind are the same. Of two binders with one body, the later hides the earlier.
func (f *Form) Binding(scopes ...Scope) *Form {
	f.scopes = scopes
	return f
}

// Scopes returns what [Form.Binding] was given.
func (f *Form) Scopes() []Scope { return f.scopes }

// Unordered makes lists of a new form the same whatever the order of their elements, and returns the form.
func (f *Form) Unordered() *Form {
	f.isUnordered = true
	return f
}

// BoundNames returns the names that a binder of a [Scope] has.
func (t *Term) BoundNames() []*Term {
	if !t.form.IsList() {
		return []*Term{t}
	}
	names := slices.Clone(t.args)
	for i, element := range names {
		if len(element.args) > 0 {
			names[i] = element.args[0]
		}
	}
	return names
}

// A renaming pairs the names that two terms have bound so far, the innermost first.
type renaming struct {
	left, right *Term
	outer       *renaming
}

func isSameAtom(a, b *Term) bool { return a.Is(b.form) && a.Text() == b.Text() }

// with leaves an empty renaming empty if the names agree, so that shared terms still need no look.
func (r *renaming) with(left, right *Term) *renaming {
	if r == nil && isSameAtom(left, right) || left.isWild() || right.isWild() {
		return r
	}
	return &renaming{left, right, r}
}

func (r *renaming) fits(a, b *Term) bool {
	switch {
	case a == b && r == nil:
		return true
	case a.isWild() || b.isWild():
		return a.admits(b) && b.admits(a)
	case !a.Is(b.form) || len(a.args) != len(b.args):
		return false
	case a.Context() != nil:
		return a.Context().fits(b.Context())
	case len(a.args) == 0:
		return r.pairs(a, b)
	case a.form.scopes != nil:
		return r.fitsInScopes(a, b)
	case a.form.isUnordered:
		return pairOff(a.args, b.args, r.fits)
	}
	return slices.EqualFunc(a.args, b.args, r.fits)
}

// pairs reports whether two atoms are bound by the same binder, or are both free and alike.
func (r *renaming) pairs(a, b *Term) bool {
	for ; r != nil; r = r.outer {
		if isLeft, isRight := isSameAtom(r.left, a), isSameAtom(r.right, b); isLeft || isRight {
			return isLeft && isRight
		}
	}
	return a.Text() == b.Text()
}

func (r *renaming) fitsInScopes(a, b *Term) bool {
	for i := range a.args {
		inner := r
		for _, scope := range a.form.scopes {
			left, right := a.args[scope.Binder], b.args[scope.Binder]
			// Within the binder itself, the pairs make the two lists of names agree.
			if scope.Body != i && scope.Binder != i || left.isWild() || right.isWild() {
				continue
			}
			leftNames, rightNames := left.BoundNames(), right.BoundNames()
			if len(leftNames) != len(rightNames) {
				return false
			}
			for k, name := range leftNames {
				inner = inner.with(name, rightNames[k])
			}
		}
		if !inner.fits(a.args[i], b.args[i]) {
			return false
		}
	}
	return true
}

// pairOff reports whether two lists of one length have the same elements, each as often.
func pairOff(some, others []*Term, fits func(a, b *Term) bool) bool {
	unpaired := slices.Clone(others)
	for _, element := range some {
		partner := slices.IndexFunc(unpaired, func(other *Term) bool { return fits(element, other) })
		if partner < 0 {
			return false
		}
		unpaired[partner] = unpaired[0]
		unpaired = unpaired[1:]
	}
	return true
}
