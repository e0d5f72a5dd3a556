package check

// This file applies M-Notes.

import (
	"maps"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/scan"
)

// Notes applies M-Notes to some blocks of a file.
func Notes(given *derive.Context, file *source.File, blocks []source.Block) *derive.Node {
	tokens, types := make([][]scan.Token, len(blocks)), map[string]bool{}
	for i, block := range blocks {
		tokens[i] = syntax.TokenizeBlock(block)
		for _, name := range syntax.DeclaredTypes(tokens[i]) {
			types[name] = true
		}
	}
	checkers, parsed, programs := make([]*checker, len(blocks)), make([]*syntax.File, len(blocks)), make([]*derive.Term, len(blocks))
	lost, work := map[string]*derive.Failure{}, limit.NewWork(file)
	for i, block := range blocks {
		parsed[i] = syntax.Parse(tokens[i], syntax.Ayed, func(name string) bool { return types[name] || typesOf(given)(name) })
		checkers[i], programs[i] = newChecker(calculus.Ayed(), ayed{}, parsed[i], work), syntax.Members.NewAt(block.Span, syntax.Terms(parsed[i].Declarations)...)
		// A declaration that could not be read is lost to the other blocks too.
		maps.Copy(lost, checkers[i].lost)
		checkers[i].lost = lost
	}
	premises := make([]*derive.Node, len(blocks))
	for i, context := range calculus.AroundBlocks(given, programs) {
		premises[i] = checkers[i].ayedProgram(context, parsed[i], programs[i])
	}
	return calculus.MNotes.Apply(calculus.ProgramOK.New(given.Term(), calculus.Blocks.NewAt(file.Span(0, len(file.Text())), programs...)), premises...)
}
