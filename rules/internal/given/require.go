package given

// This file reads the signatures that an assignment requires.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

// A Signature is what a language makes of a required one.
type Signature struct {
	Name    string
	MetBy   func(derive.Definition) bool
	Outputs []string // see [derive.Requirement.Outputs]
	Entries Entries  // all that is given once it is
}

// A SignatureReader returns a tree with any errors of the text, and the signature. That is
// nil if the text is something else.
type SignatureReader func(file *source.File, earlier Entries) (*derive.Node, *Signature)

// Require makes the Require of a rule set that has some entries given already.
func Require(build func(Entries) *derive.RuleSet, earlier Entries, read SignatureReader) func(*source.File) (*derive.Requirement, error) {
	return func(file *source.File) (*derive.Requirement, error) {
		var signature *Signature
		root, err := limit.Guard(func(file *source.File) (root *derive.Node) {
			root, signature = read(file, earlier)
			return root
		})(file)
		if err != nil {
			return nil, err
		}
		if first := FirstError(root); first != nil {
			return nil, first.Message
		}
		if signature == nil {
			return nil, derive.Say("it must be the header of one method", "tiene que ser el encabezado de un solo método")
		}
		own := slices.DeleteFunc(slices.Clone(signature.Entries), func(entry *derive.Term) bool {
			return entry.Arg(0).Text() != signature.Name || slices.Contains(earlier, entry)
		})
		return &derive.Requirement{Name: signature.Name, MetBy: signature.MetBy, Outputs: signature.Outputs, Assumed: build(signature.Entries), Entries: own}, nil
	}
}

// Assume makes the Assume of a rule set that has some entries given already.
func Assume(build func(Entries) *derive.RuleSet, earlier Entries) func([]*derive.Requirement) *derive.RuleSet {
	return func(required []*derive.Requirement) *derive.RuleSet {
		entries := slices.Clone(earlier)
		for _, requirement := range required {
			entries = append(entries, requirement.Entries...)
		}
		return build(entries)
	}
}

// Failing returns a tree that only carries some failures, of which any may be nil.
func Failing(failures ...*derive.Failure) *derive.Node {
	return (&derive.Node{Rule: derive.Unread, Conclusion: derive.Unknown}).Fail(failures...)
}

// Names returns the names that the entries declare.
func (e Entries) Names() Names {
	names := Names{}
	for _, entry := range e {
		names[entry.Arg(0).Text()] = true
	}
	return names
}

// Generalizes reports whether some values for the variables of an inferred type make it the required one.
func Generalizes(inferred, required *derive.Term, variable *derive.Form) bool {
	values := map[string]*derive.Term{}
	var match func(general, special *derive.Term) bool
	match = func(general, special *derive.Term) bool {
		if !general.Is(variable) {
			return general.IsUnknown() || general.Is(special.Form()) && slices.EqualFunc(general.Args(), special.Args(), match)
		}
		if values[general.Text()] == nil {
			values[general.Text()] = special
		}
		return derive.Fits(values[general.Text()], special)
	}
	return match(inferred, required)
}

// Same is like [derive.Fits], except that an unknown part is the same as nothing.
func Same(a, b *derive.Term) bool {
	return !a.IsUnknown() && a.Is(b.Form()) && a.Text() == b.Text() && slices.EqualFunc(a.Args(), b.Args(), Same)
}
