package check

// This file keeps one mistake from giving several errors. A failure that follows from
// another stays in the tree, but names that one as its cause and is not reported.

import (
	"maps"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
)

type causes struct {
	lost     map[string]*derive.Failure     // names whose declaration may lie in unread text
	missing  map[derive.Key]*derive.Failure // undeclared types and methods
	unlisted map[string]*derive.Failure     // types whose declaration leaves out a parameter that it uses
	recorded map[*derive.Failure]bool       // the syntax errors that have a node

	// The rest holds for one declaration.
	missingHere map[derive.Key]*derive.Failure  // undeclared variables and type variables
	doubts      map[string]*derive.Failure      // variables of which FV, AV and RV may be misleading
	flaw        *derive.Failure                 // a reason to think that statements are missing
	blamed      map[source.Span]*derive.Failure // grouped names share one written type
	said        map[string]*derive.Failure      // wrong selections, by their messages
}

func newCauses() causes {
	return causes{lost: map[string]*derive.Failure{}, unlisted: map[string]*derive.Failure{}, missing: map[derive.Key]*derive.Failure{}, recorded: map[*derive.Failure]bool{}}
}

func (c *causes) startDeclaration(slips []parse.Slip) {
	c.missingHere, c.doubts, c.flaw = map[derive.Key]*derive.Failure{}, map[string]*derive.Failure{}, nil
	c.blamed, c.said = map[source.Span]*derive.Failure{}, map[string]*derive.Failure{}
	for _, slip := range slips {
		if slip.Failure.Kind == derive.SyntaxError && c.flaw == nil {
			c.flaw = slip.Failure
		}
		for _, name := range slip.Names {
			c.doubtName(name, slip.Failure)
		}
	}
}

func (c *causes) clone() causes {
	return causes{c.lost, maps.Clone(c.missing), c.unlisted, maps.Clone(c.recorded), maps.Clone(c.missingHere), maps.Clone(c.doubts), c.flaw, c.blamed, maps.Clone(c.said)}
}

func (c *causes) record(failure *derive.Failure)          { c.recorded[failure] = true }
func (c *causes) isRecorded(failure *derive.Failure) bool { return c.recorded[failure] }

func (c *causes) lose(cause *derive.Failure, names ...string) {
	for _, name := range names {
		c.lost[name] = cause
	}
}

// doubt excuses the variables of a phrase from φ, and from having to be declared.
func (c *causes) doubt(phrase *derive.Term, cause *derive.Failure) {
	calculus.VisitNames(phrase, func(name *derive.Term) { c.doubtName(name.Text(), cause) })
}

func (c *causes) doubtName(name string, cause *derive.Failure) {
	if c.doubts[name] == nil {
		c.doubts[name] = cause
	}
}

// undeclared lets only the first use of an undeclared name be reported.
func (c *causes) undeclared(space derive.NameSpace, name *derive.Term, failure *derive.Failure) *derive.Failure {
	key, known := derive.Key{Space: space, Name: name.Text()}, c.missing
	isLocal := space == calculus.Variables || space == calculus.TypeVars
	if isLocal {
		known = c.missingHere
	}
	if blame.Because(failure, known[key], c.lost[key.Name]).Cause == nil && isLocal {
		blame.Because(failure, c.doubts[key.Name])
	}
	if known[key] == nil {
		known[key] = failure
	}
	return failure
}

// once lets only the first failure of a written type be reported.
func (c *causes) once(failure *derive.Failure) *derive.Failure {
	if first := c.blamed[failure.Found.Span]; first != nil {
		return blame.Because(failure, first)
	}
	c.blamed[failure.Found.Span] = failure
	return failure
}

// sameIdea lets a method's wrong selection from a variable be reported only the first time. It comes
// of one wrong idea of the variable's type. The published rules are for short programs, and report each.
func (check *checker) sameIdea(failure *derive.Failure) *derive.Failure {
	if check.system == calculus.Published {
		return failure
	}
	c, message := &check.causes, failure.Message.In(derive.English)
	if first := c.said[message]; first != nil {
		return blame.Because(failure, first)
	}
	c.said[message] = failure
	return failure
}
