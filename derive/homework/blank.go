package homework

// A Blank says what a hand-out leaves for the student to write. The judgment to derive is
// always shown whole.
type Blank uint8

// The blanks.
const (
	NoBlank    Blank = iota // nothing: the solution
	BlankRules              // the name of each rule
	BlankTypes              // the type in each judgment
	BlankSteps              // the whole derivation
)
