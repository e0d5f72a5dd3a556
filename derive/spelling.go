package derive

// This file has the ways to write a type besides the language's own: with no needless brackets,
// and as a textbook would. Files that derivo reads or that other programs do use neither.

import "strconv"

// Briefly gives a new form the spelling that trees use, and returns the form. The spelling takes
// the same arguments, and has a precedence where the language always writes brackets.
func (f *Form) Briefly(spelling *Form) *Form {
	f.brief = spelling
	return f
}

// InTextbooks is like [Form.Briefly], for the spelling that a [Textbook] uses.
func (f *Form) InTextbooks(spelling *Form) *Form {
	f.textbook = spelling
	return f
}

// Lettered makes the atoms of a new form Greek letters in a [Textbook], as those of
// [NewTypeVariableForm] are. It returns the form.
func (f *Form) Lettered() *Form {
	f.isLettered = true
	return f
}

// spelling returns the form whose notation the printer uses for a term of f.
func (p *Printer) spelling(f *Form) *Form {
	switch {
	case p.Textbook != nil && f.textbook != nil:
		return f.textbook
	case (p.Brief || p.Textbook != nil) && f.brief != nil:
		return f.brief
	}
	return f
}

// A Notation says how an output writes types.
type Notation uint8

// The notations.
const (
	OwnNotation Notation = iota // that of the language
	TextbookNotation
)

// A Textbook writes types with → and ×, and their variables as α, β and so on. It hands out the
// letters as it meets the variables, so all of one output must share one, in one goroutine.
// A nil Textbook leaves types as their language writes them.
type Textbook struct {
	letters map[string]Token // by the variable's own name
}

// For returns the Textbook for an output about a tree, which is nil in the language's own notation.
// The first letters go to the variables that are still in the tree's types, and not to those that
// inference solved on the way. The root may be nil.
func (n Notation) For(root *Node) *Textbook {
	if n == OwnNotation {
		return nil
	}
	book := &Textbook{letters: map[string]Token{}}
	if root == nil {
		return book
	}
	seen := map[*Term]bool{}
	visit := func(t *Term) bool {
		if t.form.isLettered {
			book.letter(t)
		}
		isNew := len(t.args) > 0 && !seen[t] && !t.form.IsBinder()
		if isNew {
			seen[t] = true
		}
		return isNew
	}
	for node := range root.inShownOrder() {
		if !node.Conclusion.IsEquation() {
			node.Type().Walk(visit)
		}
	}
	return book
}

// greekLetters lacks those that stand for contexts, types and functions in trees and rules.
var greekLetters = []rune("αβγδεζηθκμνξ")

func (b *Textbook) letter(variable *Term) Token {
	letter, known := b.letters[variable.Text()]
	if !known {
		count := len(b.letters)
		letter = Token{Kind: Metavariable, Text: string(greekLetters[count%len(greekLetters)])}
		if round := count / len(greekLetters); round > 0 {
			letter.Subscript = strconv.Itoa(round)
		}
		b.letters[variable.Text()] = letter
	}
	return letter
}

// Tell is like [Message.In], with the types in the message written in the textbook's way.
func (b *Textbook) Tell(message Message, locale Locale) string {
	return JoinTokens(message.tokens(locale, b))
}
