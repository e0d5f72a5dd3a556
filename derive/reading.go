package derive

// This file has what a reader of written derivations must know of a form, beyond its notation.

// A naming says what part a form has in the naming of type variables.
type naming uint8

const (
	noNaming naming = iota
	freeVariable
	binder
)

// NewTypeVariableForm is like [NewAtomForm], for the type variables that a checker makes up.
// A written derivation may call them what it likes.
func NewTypeVariableForm(kind TokenKind) *Form {
	return newAtomForm(description{atom: kind, naming: freeVariable, isLettered: true})
}

// IsTypeVariable reports whether the form is from [NewTypeVariableForm].
func (f *Form) IsTypeVariable() bool { return f.naming == freeVariable }

// NewBinder returns a form in which {0} is a list of atoms that are bound in {1}. A checker must
// take their names from one series, in the order in which they first occur in {1}.
func NewBinder(notation string) *Form {
	return newForm(description{notation: &lazyNotation{text: notation}, naming: binder})
}

// IsBinder reports whether the form is from [NewBinder].
func (f *Form) IsBinder() bool { return f.naming == binder }

// AlsoRead gives a new form a further notation that written derivations may use, and returns
// the form. An argument that it leaves out is taken from the checker's derivation.
func (f *Form) AlsoRead(notation string) *Form {
	f.readings = append(f.readings, f.Respell(f.precedence, notation))
	return f
}

// Readings returns the form, followed by a spelling of it for each call of [Form.AlsoRead], and then
// by those that trees and textbooks use.
func (f *Form) Readings() []*Form {
	readings := append([]*Form{f}, f.readings...)
	for _, spelling := range []*Form{f.brief, f.textbook} {
		if spelling != nil {
			readings = append(readings, spelling)
		}
	}
	return readings
}

// IsList reports whether the form is from [NewListForm].
func (f *Form) IsList() bool { return f.list != nil }
