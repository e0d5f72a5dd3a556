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

// Notes applies M-Notes to the programs of a file, and returns nil if it has none. A .txt file that is
// just one program gets the tree of that.
func Notes(given *derive.Context, file *source.File) *derive.Node {
	parts := partsOf(given, file)
	if len(parts) == 0 {
		return nil
	}
	checkers, programs := make([]*checker, len(parts)), make([]*derive.Term, len(parts))
	lost, defined, work := map[string]*derive.Failure{}, map[string]bool{}, limit.NewWork(file)
	for i, part := range parts {
		checkers[i], programs[i] = newChecker(calculus.Ayed(), ayed{}, part.File, work), syntax.Members.NewAt(part.Span, syntax.Terms(part.Declarations)...)
		// A declaration that could not be read is lost to the other blocks too.
		maps.Copy(lost, checkers[i].lost)
		checkers[i].lost, checkers[i].unlisted, checkers[i].defined = lost, checkers[0].unlisted, definedMethods(part.Declarations, defined)
	}
	if file.IsPlainText() && len(parts) == 1 && !parts[0].HasProse {
		return checkers[0].ayedProgram(given, parts[0].File, programs[0])
	}
	premises := make([]*derive.Node, len(parts))
	for i, context := range calculus.AroundBlocks(given, programs) {
		premises[i] = checkers[i].ayedProgram(context, parts[i].File, programs[i])
	}
	return calculus.MNotes.Apply(calculus.ProgramOK.New(given.Term(), calculus.Blocks.NewAt(file.Span(0, len(file.Text())), programs...)), premises...)
}

func partsOf(given *derive.Context, file *source.File) (parts []syntax.Part) {
	excerpts := syntax.Excerpts(file, calculus.ScriptVariablesOf(given))
	tokens, types := make([][]scan.Token, len(excerpts)), map[string]bool{}
	for i, excerpt := range excerpts {
		tokens[i] = syntax.TokenizeBlock(excerpt.Block)
		for _, name := range syntax.DeclaredTypes(tokens[i]) {
			types[name] = true
		}
	}
	for i, excerpt := range excerpts {
		parts = append(parts, excerpt.Parse(tokens[i], func(name string) bool { return types[name] || typesOf(given)(name) })...)
	}
	syntax.SetSketchesAside(parts)
	return parts
}
