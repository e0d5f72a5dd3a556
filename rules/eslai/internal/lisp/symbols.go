package lisp

// This file gives each name a symbol. Lisp's reader ignores case and ESLAI does not, so of the names
// that the reader would confuse, all but the first get a number: foo, Foo.2, FOO.3. No name has a dot.

import (
	_ "embed"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// standardText lists the symbols of the package COMMON-LISP that an ESLAI name can spell.
//
//go:embed standard.txt
var standardText string

var isStandard = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for name := range strings.FieldsSeq(standardText) {
		names[name] = true
	}
	return names
})

type symbols struct {
	ofName  map[string]string // the symbol of a variable, and of the function that no other hides
	claims  map[string]int    // how many symbols each folded name has
	shadows map[string]string // by their folded names, the symbols that hide those of Common Lisp
}

func newSymbols() *symbols {
	return &symbols{ofName: map[string]string{}, claims: map[string]int{}, shadows: map[string]string{}}
}

// folded is the same for any two names that the reader takes for one.
func folded(name string) string { return strings.ToLower(strings.ToUpper(name)) }

// claim returns a symbol that nothing has yet.
func (s *symbols) claim(name string) string {
	key := folded(name)
	if s.claims[key]++; s.claims[key] > 1 {
		return escaped(name + "." + strconv.Itoa(s.claims[key]))
	}
	if isStandard()[key] {
		s.shadows[key] = name
	}
	return escaped(name)
}

func (s *symbols) claimForFunction(name string) string {
	symbol := s.claim(name)
	if s.ofName[name] == "" {
		s.ofName[name] = symbol
	}
	return symbol
}

// claimForVariable lets a variable share the symbol of a function, since Lisp keeps the two apart.
func (s *symbols) claimForVariable(name string) {
	if s.ofName[name] == "" {
		s.ofName[name] = s.claim(name)
	}
}

// standard returns the way to write a symbol of Common Lisp in the program's package.
func (s *symbols) standard(name string) string {
	if s.shadows[name] != "" {
		return "cl:" + name
	}
	return name
}

var (
	// Normalising a letter can give a space or a sign, so not every name is plain.
	plainSymbol = regexp.MustCompile(`^[\pL_][\pL\pM\p{Nd}_?.-]*$`)
	// The standard reserves tokens such as _1 for kinds of number that an implementation may add.
	potentialNumber = regexp.MustCompile(`^_.*\d`)
	withinBars      = strings.NewReplacer(`\`, `\\`, `|`, `\|`)
)

// escaped puts a name between bars if the reader might take it for anything but one symbol.
func escaped(name string) string {
	if plainSymbol.MatchString(name) && !potentialNumber.MatchString(name) {
		return name
	}
	return "|" + withinBars.Replace(strings.ToUpper(name)) + "|"
}
