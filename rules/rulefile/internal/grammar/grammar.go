// Package grammar reads and writes the phrases of a rules file. One grammar serves rules, programs and
// answers, and gives each production the [derive.Form] that prints it.
//
// The parser is top-down, and remembers what it has read at each place. It applies precedence as it
// goes, as an operator-precedence parser does, which keeps `t t` and `T -> T` linear. Unlike such a
// parser it keeps every reading that the rest of the text could still use, so a production may start
// like another, and a phrase with two readings is noticed.
package grammar

import (
	"cmp"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/outline"
)

// A Grammar is the notation of one system. It is safe for concurrent use.
type Grammar struct {
	Sorts     []*Sort // those that the file declares
	Judgments []*Judgment
	// These are the sorts of whole lines. The last two are for side conditions, with numbers and without.
	Judgment, Arithmetic, Condition *Sort

	all        []*Sort // with those of entries, sequences and side conditions
	byRoot     map[string]*Sort
	forms      map[*derive.Form]*Production
	shared     map[string]*derive.Form // by notation, for what several sorts have alike
	anonymous  map[string]*Sort        // entries and sequences, likewise
	comments   []outline.Comment
	terminator string
	vocabulary

	natural, negative *derive.Form
	truths            [2]*derive.Term // false and true
	zero              *derive.Term    // of the numerals, if there are any
	successor         *derive.Form
}

// A Kind is a way to declare a sort.
type Kind uint8

// The kinds.
const (
	Plain Kind = iota
	Subsort
	Name
	Integer
	Boolean
	Context
	Sequence
)

// A Sort is a kind of phrase.
type Sort struct {
	Name        string // its first metavariable
	Kind        Kind
	At          source.Span
	Productions []*Production
	Element     *Sort           // of a context or a sequence
	Empty       *derive.Context // of a context
	Form        *derive.Form    // of a name or a sequence

	title       derive.Message
	within      *Sort
	shapes      []*derive.Term // the alternatives of a subsort, as patterns
	spelling    class          // of a name
	isSigned    bool
	isUnordered bool
	separator   *terminal
	element     item // of a sequence
	// bit stands for a declared sort in a set. includes has those whose phrases are also of this sort.
	bit, includes uint64
	tables
}

// Root returns the sort that a subsort is within, and any other sort itself.
func (s *Sort) Root() *Sort { return cmp.Or(s.within, s) }

// Includes reports whether each phrase of the other sort is one of this. Subsorts count as their roots.
func (s *Sort) Includes(other *Sort) bool {
	return s.Root() == other.Root() || other.Root().includes != 0 && other.Root().includes&^s.Root().includes == 0
}

// Overlaps reports whether some phrase could be of both sorts.
func (s *Sort) Overlaps(other *Sort) bool { return s.Root().includes&other.Root().includes != 0 }

// A Production is one way to write a phrase of a sort.
type Production struct {
	Sort  *Sort
	Form  *derive.Form // nil if the production makes no term of its own
	Holes []*Sort      // those of its arguments
	At    source.Span
	// Operation is set if the production is for rules only. Order has the index of each of its operands.
	Operation Operation
	Order     []int

	items     []item
	level     level
	leftLeast level // what its left operand needs, if it starts with its own sort
	side      side
	negates   bool   // it starts with a minus sign, which straight before a digit is the number's own
	owners    uint64 // the sorts that have its form
	// build, if set, makes the term. It may return nil.
	build func(p *parser, at source.Span, args []*derive.Term) *derive.Term
}

// An item is a terminal, or a hole for a phrase of a sort.
type item struct {
	terminal *terminal
	sort     *Sort
	name     string // the metavariable that stands for the hole
	isSpaced bool   // from the item before it

	least, leastShown level // for reading, and for printing
	isMetavariable    bool  // the hole takes nothing else
	isArgument        bool  // it follows a phrase with nothing between them
}

// isOperator reports whether the production starts with a phrase of its own sort.
func (p *Production) isOperator() bool {
	return len(p.items) > 1 && p.items[0].sort != nil && p.items[0].sort.Root() == p.Sort
}

// isPrefix reports whether the production starts with a word or a sign, and ends in a phrase of its own sort.
func (p *Production) isPrefix() bool { return p.last() == p.Sort && p.items[0].terminal != nil }

// last returns the sort of the phrase that the production ends in, or nil.
func (p *Production) last() *Sort {
	if len(p.items) == 0 || p.items[len(p.items)-1].sort == nil {
		return nil
	}
	return p.items[len(p.items)-1].sort.Root()
}

// included returns the sort that the production does nothing but include, or nil.
func (p *Production) included() *Sort {
	if len(p.items) == 1 && p.Form == nil && p.Sort.Kind == Plain {
		return p.last()
	}
	return nil
}

// A Judgment is a form of judgment.
type Judgment struct {
	*Production
	Inputs, Outputs []int // indices of its arguments
	Results         *Sort // its outputs alone, with commas between them
	Infers          bool  // its outputs may be left open, for unification to find
	GuessesParts    bool  // a derivation needs no phrases but the parts of its goal
	// Repeats is set in a judgment such as -->*. Its outputs are paired with the last of the inputs.
	Repeats *Judgment
}

// ProductionOf returns nil for a term that no production made, such as a metavariable or a context.
func (g *Grammar) ProductionOf(t *derive.Term) *Production { return g.forms[t.Form()] }

// SortOfPart returns the sort of an argument of a term, or nil if no production says.
func (g *Grammar) SortOfPart(t *derive.Term, index int) *Sort {
	switch p := g.forms[t.Form()]; {
	case p != nil && p.Operation == NoOperation && p.Sort != nil && p.Sort.Kind == Sequence && p.Form != g.CommaList():
		return p.Sort.Element
	case p != nil && p.Operation == NoOperation && index < len(p.Holes):
		return p.Holes[index]
	}
	return nil
}

// IsName reports whether a term is a name.
func (g *Grammar) IsName(t *derive.Term) bool {
	if len(t.Args()) > 0 {
		return false
	}
	p := g.forms[t.Form()]
	return p != nil && p.Sort != nil && p.Sort.Kind == Name
}

// IsUnordered reports whether the order of the elements of a sequence does not matter.
func (s *Sort) IsUnordered() bool { return s.isUnordered }

// JudgmentOf returns nil for a term that is no judgment.
func (g *Grammar) JudgmentOf(t *derive.Term) *Judgment {
	for _, judgment := range g.Judgments {
		if t.Is(judgment.Form) {
			return judgment
		}
	}
	return nil
}

// Described returns what to call a phrase of the sort, with its article.
func (s *Sort) Described() derive.Message {
	switch {
	case !s.title.IsZero():
		return s.title
	case s.Kind == Name:
		return derive.Say("a name", "un nombre")
	case s.Kind == Integer:
		return derive.Say("a number", "un número")
	case s.Kind == Context:
		return derive.Say("a context", "un contexto")
	}
	return derive.Say("a phrase of the sort {0}", "una frase de la categoría {0}", derive.Verbatim(s.Name))
}
