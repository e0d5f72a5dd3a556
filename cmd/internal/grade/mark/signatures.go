package mark

// This file reads the signatures that an assignment requires.

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/source"
)

func notGradable(set *derive.RuleSet) derive.Message {
	return derive.Say("programs in {0} cannot be graded, since its rule set does not list what a program defines; only a [[derivation]] can be asked for",
		"no se pueden corregir programas en {0}, porque sus reglas no enumeran lo que un programa define; solo se puede pedir una [[derivation]]", derive.Verbatim(set.Name))
}

func (m *Marker) readSignatures() (err error) {
	if m.set, err = m.options.Registry.Lookup(m.assignment.Language); err != nil {
		return err
	}
	if m.set, err = m.options.WithGoal(m.set); err != nil {
		return err
	}
	if m.set, err = m.options.WithGiven(m.set); err != nil {
		return err
	}
	if m.set.Definitions == nil {
		return notGradable(m.set)
	}
	language, hasMethods := derive.Verbatim(m.set.Name), m.set.With != nil
	if !hasMethods && m.assignment.Methods != nil {
		return derive.Say("{0} has no methods; give [program] a `type`", "{0} no tiene métodos; dale un `type` a [program]", language)
	}
	if err := m.requireMethods(); err != nil {
		return err
	}
	if err := m.checkTests(); err != nil {
		return err
	}
	switch program := m.assignment.Program; {
	case program == nil || program.Type == "":
	case hasMethods:
		return derive.Say("a program in {0} has no type; require a [[method]] instead", "un programa en {0} no tiene tipo; pide un [[method]] en su lugar", language)
	default:
		m.typ, err = m.require(program.Type)
	}
	return err
}

// requireMethods takes the signatures as given all at once if the rule set can, since it would
// otherwise go through all the earlier ones for each.
func (m *Marker) requireMethods() error {
	assumeAll := m.set.Assume
	m.positions = map[string]int{}
	for i, method := range m.assignment.Methods {
		required, err := m.require(method.Signature)
		if err != nil {
			return err
		}
		if m.isRequired(required.Name) {
			return derive.Say("`{0}` is required twice", "`{0}` se pide dos veces", derive.Verbatim(required.Name))
		}
		if m.methods, m.positions[required.Name] = append(m.methods, required), i; assumeAll == nil {
			m.set = required.Assumed
		}
	}
	if assumeAll != nil && m.methods != nil {
		m.set = assumeAll(m.methods)
	}
	return nil
}

func (m *Marker) require(signature string) (*derive.Requirement, error) {
	if m.set.Require == nil {
		return nil, derive.Say("the {0} rules cannot read a signature, so none can be required", "las reglas {0} no leen signaturas, así que no se puede pedir ninguna", derive.Verbatim(m.set.Name))
	}
	required, err := m.set.Require(source.New("<signature>", signature))
	if err != nil {
		return nil, derive.Say("in the signature `{0}`: {1}", "en la signatura `{0}`: {1}", derive.Verbatim(strings.TrimSpace(signature)), derive.MessageOf(err))
	}
	return required, nil
}

func (m *Marker) isRequired(name string) bool {
	_, isRequired := m.positions[name]
	return isRequired
}

// requiredIn returns the positions of the required methods that a text names, in order. It goes by
// the text, and so finds them also in what could not be parsed.
func (m *Marker) requiredIn(text string) (positions []int) {
	for word := range words(text) {
		if position, isRequired := m.positions[word]; isRequired {
			positions = append(positions, position)
		}
	}
	slices.Sort(positions)
	return slices.Compact(positions)
}

// words gives whatever in a text may be a name. Some languages have names such as `empty?` and
// `count-up`, so it gives what lies between spaces and brackets, and also each run of letters in that.
func words(text string) iter.Seq[string] {
	endsAnyName := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("()[]{},;", r) }
	isNoLetter := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return func(yield func(string) bool) {
		for stretch := range strings.FieldsFuncSeq(text, endsAnyName) {
			if !yield(stretch) {
				return
			}
			for word := range strings.FieldsFuncSeq(stretch, isNoLetter) {
				if word != stretch && !yield(word) {
					return
				}
			}
		}
	}
}
