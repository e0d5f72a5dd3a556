// Package outline divides a rules file into its declarations. It goes by lines and spacing alone: what
// is written in the file's own notation stays text, since the grammar is not known yet.
package outline

import (
	"derivo/derive"
	"derivo/derive/source"
)

// Version is that of the format. A file that states none is of version 1.
const Version = 1

// A File is the declarations of a rules file, each kind in the order of the text.
type File struct {
	Source     *source.File
	Name       source.Span
	Title      derive.Message
	Extends    source.Span // a built-in system's name, or a file's in quotes
	Endings    []string
	Comments   []Comment
	Terminator string // may follow a program
	Numerals   []source.Span
	Symbols    []Symbol
	Sorts      []*Sort
	Judgments  []Line
	Goals      []Goal
	Rules      []*Rule
	Examples   []derive.Example

	drops   []source.Span
	renames [][2]source.Span
}

// A Comment is how programs write one. If Close is "", it runs to the end of the line.
type Comment struct{ Open, Close string }

// A Symbol is the spellings of one symbol.
type Symbol struct {
	Spellings []source.Span
	TeX       source.Span
}

// A Sort is a kind of phrase, with the metavariables that stand for it.
type Sort struct {
	Metavariables []source.Span
	Title         derive.Message
	// Kind is what follows a colon, such as "name" or "map of x : T". If it is zero, Lines has the alternatives.
	Kind  source.Span
	Lines []Line // the tightest first

	isAddition bool // its alternatives start with "...", so they follow those of the file that is extended
}

// A Line is some alternatives of one precedence, or a judgment, with what is said of them.
type Line struct {
	Alternatives []source.Span
	Options      []Option
	IsAdded      bool // to the alternatives of the file that is extended
}

// An Option is a word such as "left" or "binds", with the text that follows it.
type Option struct{ Word, Rest source.Span }

// A Goal is a question that a program can be asked.
type Goal struct{ Name, Judgment source.Span }

// A Use says who may use a rule.
type Use uint8

// Only the first kind is for search. An answer may use any.
const (
	InSearch   Use = iota
	ForMarking     // the other rules derive all that this one does
	ByHand         // they do not
	Unchecked      // nor can derivo tell whether a use of it is right
)

// A Rule is an inference rule.
type Rule struct {
	Name       string
	At         source.Span // of its name
	Aliases    []string
	Premises   []source.Span // and side conditions
	Conclusion source.Span
	Otherwise  source.Span // zero unless the rule is marked so
	Use        Use

	Heading, Title, Explanation derive.Message
	Needs                       map[int]derive.Message // by the index of a premise
}
