package derive

import "slices"

// A Form is a constructor of terms, with its notation.
//
// A notation is the text to show, with a hole for each argument. Words are keywords, and an
// underscore starts a subscript, as in "{0} ⊢_e {1} : {2}". The holes are:
//
//	{1}    argument 1
//	{1.0}  argument 0 of argument 1
//	{1:5}  in parentheses if its precedence is below 5
//	{1?}   whole or not at all, where room is short
//	{1!}   left out wherever terms are abbreviated
//	⊢_{1}  as a subscript
type Form struct {
	*description
	// What few terms have is kept in a form of their own, so that all the others stay small.
	text     string
	context  *Context
	solution *solution
}

// A description is what all the terms of one spelling of a form share.
type description struct {
	inSpan     *Form // of those atoms that are spelt as the source has them
	canonical  *Form
	notation   *lazyNotation
	precedence int // 0 for a form that never needs parentheses
	atom       TokenKind
	list       *listPieces
	level      Level
	roles      []Role
	variable   *variable
	each       *Range
	nesting    nesting
	isChain    bool
	isEquation bool
	naming     naming
	readings   []*Form
	brief      *Form // the spelling in trees, if that is another
	textbook   *Form
	isLettered bool

	isRelation  bool
	hasNoType   bool
	isUnordered bool
	isSpliced   bool
	scopes      []Scope
	solver      *Node // of a type variable that a search solved
	compute     func(args []*Term) *Term
}

func newForm(d description) *Form {
	both := &struct {
		form Form
		description
	}{description: d}
	both.form.description, both.canonical = &both.description, &both.form
	return &both.form
}

func newAtomForm(d description) *Form {
	form := newForm(d)
	form.inSpan = &Form{description: form.description}
	return form
}

// NewForm returns a form that never needs parentheses.
func NewForm(notation string) *Form { return NewOperator(0, notation) }

// NewOperator returns a form with a precedence: the higher, the tighter it binds.
func NewOperator(precedence int, notation string) *Form {
	return newForm(description{notation: &lazyNotation{text: notation}, precedence: precedence})
}

// Respell returns another way to write f. Terms that differ only in spelling are the same.
func (f *Form) Respell(precedence int, notation string) *Form {
	spelling := NewOperator(precedence, notation)
	spelling.canonical = f.canonical
	return spelling
}

// NewAtomForm returns a form for names or literals, which are shown as tokens of that kind.
func NewAtomForm(kind TokenKind) *Form { return newAtomForm(description{atom: kind}) }

// A ListNotation says how a list is written.
type ListNotation struct {
	Open, Separator, Close string
	Empty                  string // the whole of a list with no elements
	Single                 string // if set, the whole of a list with the one element {0}
	Precedence             int    // an element is in parentheses if its precedence is below this
}

// NewListForm returns a form that takes any number of arguments.
func NewListForm(notation ListNotation) *Form {
	return newForm(description{list: &listPieces{
		open:       lazyNotation{text: notation.Open},
		separator:  lazyNotation{text: notation.Separator},
		close:      lazyNotation{text: notation.Close},
		empty:      lazyNotation{text: notation.Empty},
		single:     lazyNotation{text: notation.Single},
		precedence: notation.Precedence,
	}})
}

// Formula returns a term that is only ever shown, such as the evidence for a side condition.
func Formula(notation string, args ...*Term) *Term { return NewForm(notation).New(args...) }

// A Level says what a judgment is about. Selection and the order of reading go by it.
type Level uint8

// The levels, from the smallest phrase to the largest.
const (
	Auxiliary   Level = iota // no phrase of its own: a list of statements, an equation of types
	Expression               // also a type as the program writes it
	Statement                // also the declaration of a local variable
	Declaration              // named by the first name in its subject
	Program
)

// A Role says what an argument of a judgment is.
type Role uint8

// The roles.
const (
	Given   Role = iota // a context or other input
	Subject             // the phrase that is judged
	Result              // its type
	Output              // the context after it, shown as "⊣ …" if it differs from the first Given
)

// NewJudgment returns the form of a judgment whose arguments have the given roles.
// The notation leaves out the Output.
func NewJudgment(level Level, notation string, roles ...Role) *Form {
	return newForm(description{notation: &lazyNotation{text: notation}, level: level, roles: roles})
}

// Level returns what a judgment is about.
func (t *Term) Level() Level { return t.form.level }

// WithResult returns the judgment with another result.
func (t *Term) WithResult(result *Term) *Term { return t.withPart(Result, result) }

// WithSubject returns the judgment with another subject.
func (t *Term) WithSubject(subject *Term) *Term {
	if subject == t.Part(Subject) {
		return t
	}
	return t.withPart(Subject, subject)
}

func (t *Term) withPart(role Role, part *Term) *Term {
	changed := *t
	changed.args = slices.Clone(t.args)
	changed.args[slices.Index(t.form.roles, role)] = part
	return &changed
}

// Contexts returns those arguments of a judgment that are given contexts.
func (t *Term) Contexts() []*Context {
	var contexts []*Context
	for i, role := range t.form.roles {
		if context := t.Arg(i).Context(); role == Given && context != nil {
			contexts = append(contexts, context)
		}
	}
	return contexts
}

// Part returns the first argument of a judgment that has the role, or [Unknown].
func (t *Term) Part(role Role) *Term { return t.Arg(slices.Index(t.form.roles, role)) }
