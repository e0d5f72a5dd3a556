package derive

// This file has what a rule set offers when its rules alone decide, and no checker stands beside them.

import "derivo/derive/source"

// A Calculus reads, writes and searches for the judgments of a rule set that is written as text.
// It is safe for concurrent use.
type Calculus interface {
	// Source returns the rules file.
	Source() *source.File
	// Goals returns the names of the questions that a program can be asked, the default first.
	Goals() []string
	// WithGoal returns the rule set that asks the question of that name.
	WithGoal(name string) (*RuleSet, error)
	// Result returns what a tree found for the outputs of its goal, as it could be typed.
	Result(root *Node) string
	// Pose returns the judgment that a program asks for. What is to be found is [Unknown], or a metavariable.
	Pose(program *source.File) (*Term, error)
	// Settles reports whether a judgment answers one from Pose.
	Settles(posed, judgment *Term) bool
	// Search derives a judgment, whose open parts are to be found. The tree of one that is refuted
	// fails. The error is [GaveUp].
	Search(judgment *Term) (*Node, error)
	// NewReader returns a reader for one answer, and for one goroutine.
	NewReader(names ContextNames) Reader
	// Write returns a term as it could be typed. A context stands by the name that it is given, unless that is "".
	Write(t *Term, name func(*Context) string) string
}

// ContextNames says what the names of contexts stand for in an answer.
type ContextNames struct {
	// Defined has the text of the entries of each.
	Defined map[string]string
	// Implied has those that go by their letter, if the answer does not define that.
	Implied []*Context
}

// A Reader reads the judgments of an answer.
type Reader interface {
	// Read gives [Unknown] for a hole and for what a failure left undetermined. The error is a [Message].
	Read(text string) (judgment *Term, hasHole bool, err error)
	// ReadResults reads the outputs of a judgment, with commas between them. Type variables that its
	// inputs do not have may go by any names, and get those that the judgment has for them.
	ReadResults(text string, judgment *Term) ([]*Term, error)
	// IsContextName reports whether a word could be defined as a context.
	IsContextName(word string) bool
}

// GaveUp is the error of a search that found neither a derivation nor that there is none.
type GaveUp struct{ Reason Message }

func (e GaveUp) Error() string { return e.Reason.Error() }

// Unwrap returns the reason, in every locale.
func (e GaveUp) Unwrap() error { return e.Reason }

// Result returns what was found for the outputs of the goal, as it could be typed. It is "" if the tree
// does not hold, or if its rule set has no [Calculus].
func (d *Derivation) Result() string {
	if d.RuleSet.Calculus == nil || d.Root.Status != Holds {
		return ""
	}
	return d.RuleSet.Calculus.Result(d.Root)
}

// These stand in place of a rule, as [Unread] does, in the trees of a search. Their nodes always fail.
var (
	// NoRule is for a judgment that no rule leads to.
	NoRule = &Rule{
		Name: "no-rule", Title: Say("No rule applies", "Ninguna regla se aplica"), Conclusion: Var("J"),
		Explanation: Say("None of the rules leads to this judgment.", "Ninguna de las reglas lleva a este juicio."),
	}
	// Untried is for a premise that a mistake in an earlier one keeps from being tried.
	Untried = &Rule{
		Name: "untried", Title: Say("Not tried", "Sin intentar"), Conclusion: Var("J"),
		Explanation: Say("This premise rests on an earlier one that fails, so no rule was tried on it.",
			"Esta premisa depende de una anterior que falla, así que no se le aplicó ninguna regla."),
	}
	// Unconfirmed is for a goal whose outputs are given, and are not those that the rules find.
	Unconfirmed = &Rule{
		Name: "as-stated", Title: Say("The goal as it is stated", "El objetivo tal como se enuncia"), Conclusion: stated,
		Premises: []Premise{{Judgment: stated, Needs: Say("the outputs that it states", "los resultados que enuncia")}},
		Explanation: Say("The rules derive a judgment about this phrase, but not the one that is stated.",
			"Las reglas derivan un juicio sobre esta frase, pero no el que se enuncia."),
	}
	stated = Var("J")
)

// IsStandIn reports whether the rule is one of those that stand in place of a rule of a rule set.
func (r *Rule) IsStandIn() bool {
	return r == Unread || r == NoRule || r == Untried || r == Unconfirmed
}

// Mistakes is the error of a rules file. Each has its place in the file.
type Mistakes []Diagnostic

// Error gives the first of them, in English.
func (m Mistakes) Error() string { return m.Unwrap().Error() }

// Unwrap returns the first of them as a [Message].
func (m Mistakes) Unwrap() error {
	at := m[0].Found.Span
	return Say("{0}:{1}: {2}", "{0}:{1}: {2}", Verbatim(at.File().Name()), Verbatim(at.Position().String()), m[0].Message)
}
