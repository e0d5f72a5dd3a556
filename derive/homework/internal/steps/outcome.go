package steps

// An Outcome is the verdict on a line, whichever way it is judged.
type Outcome uint8

// The outcomes.
const (
	Right Outcome = iota
	Wrong
	Open // a part of it is not filled in
)
