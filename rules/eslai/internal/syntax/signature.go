package syntax

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// ParseSignature reads a function's type as `derivo check` prints it.
//
// signature = name ":" type
func ParseSignature(file *source.File) (name, typ *derive.Term, failure *derive.Failure) {
	p := newParser(file)
	failure = p.Attempt(func() {
		name = p.name()
		p.Expect(colon)
		if typ = p.typeExpression(); !p.At(scan.End) {
			p.Abandon(p.Unexpected(derive.Say("the end of the type", "el final del tipo")))
		}
	})
	return name, typ, failure
}
