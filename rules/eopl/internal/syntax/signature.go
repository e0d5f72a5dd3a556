package syntax

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// ParseType reads a type as `derivo check` prints it, where a name with the prefix is a variable.
func ParseType(file *source.File, prefix string, variable *derive.Form) (typ *derive.Term, failure *derive.Failure) {
	p := newParser(file)
	p.readVariables(prefix, variable)
	failure = p.Attempt(func() {
		if typ = p.typeExpression(); !p.At(scan.End) {
			p.Abandon(p.Unexpected(derive.Say("the end of the type", "el final del tipo")))
		}
	})
	if failure == nil && len(p.Slips) > 0 {
		failure = p.Slips[0].Failure
	}
	return typ, failure
}
