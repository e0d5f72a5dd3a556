package check

// This file reads the declarations that an exercise takes as given.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/parse"
)

// readGiven parses a file in which a header needs no body, and drops the bodies that there are.
func readGiven(context *derive.Context, file *source.File, notation syntax.Notation) *syntax.File {
	if !file.IsNotes() && (notation == syntax.Published || !syntax.IsNotes(file)) {
		return syntax.ParseHeaders(syntax.Tokenize(file), notation, typesOf(context))
	}
	all := &syntax.File{}
	for _, excerpt := range syntax.Excerpts(file, calculus.ScriptVariablesOf(context)) {
		parsed := excerpt.ParseHeaders(notation, typesOf(context))
		all.Declarations, all.Slips = append(all.Declarations, parsed.Declarations...), append(all.Slips, parsed.Slips...)
	}
	return all
}

// GivenToAyed checks the declarations of a file, and returns all that is then given beyond the standard types.
func GivenToAyed(file *source.File, earlier given.Entries) (*derive.Node, given.Entries) {
	context := calculus.Standard().Extend(earlier...)
	root, context := assumeAyed(context, readGiven(context, file, syntax.Ayed), limit.NewWork(file))
	return root, context.EntriesSince(calculus.Standard())
}

func assumeAyed(context *derive.Context, parsed *syntax.File, work *limit.Work) (*derive.Node, *derive.Context) {
	members := syntax.Members.New(syntax.Terms(parsed.Declarations)...)
	root := newChecker(calculus.Ayed(), ayed{}, parsed, work).ayedProgram(context, parsed, members)
	return root, calculus.AsSeenFromOutside(context, members.Args())
}

// GivenToPublished is like [GivenToAyed], for the published rules.
func GivenToPublished(file *source.File, earlier given.Entries) (*derive.Node, given.Entries) {
	context := calculus.Empty.Extend(earlier...)
	root, context := assumePublished(context, readGiven(context, file, syntax.Published), limit.NewWork(file))
	return root, context.EntriesSince(nil)
}

func assumePublished(context *derive.Context, parsed *syntax.File, work *limit.Work) (*derive.Node, *derive.Context) {
	check, root := newChecker(calculus.Published, published{}, parsed, work), &derive.Node{Rule: derive.Unread, Conclusion: derive.Unknown}
	for _, slip := range parsed.Slips {
		root.Fail(slip.Failure)
	}
	check.scope = calculus.WithoutNamesakes(context, syntax.Terms(parsed.Declarations))
	for _, declaration := range parsed.Declarations {
		if !declaration.IsMethod || declaration.Term.Is(parse.Gap) {
			root.Premises = append(root.Premises, check.declare(declaration))
			continue
		}
		outside := check.scope
		check.startDeclaration(nil)
		check.method = check.newMethod(declaration.Term)
		signature, premises := check.signature(declaration.Term)
		check.scope, root.Premises = calculus.Declare(outside, signature), append(root.Premises, premises...)
	}
	return root, check.scope
}

// BodiesGivenToAyed returns the trees of some given files with the bodies of their methods, which a run needs and a check does not.
func BodiesGivenToAyed(files []*source.File) (roots []*derive.Node) {
	var entries given.Entries
	for _, file := range files {
		context := calculus.Standard().Extend(entries...)
		var root *derive.Node
		if syntax.IsNotes(file) {
			root = Notes(context, file)
		}
		if root == nil {
			root, _ = assumeAyed(context, syntax.ParseGiven(syntax.Tokenize(file), syntax.Ayed, typesOf(context)), limit.NewWork(file))
		}
		roots = append(roots, root)
		_, entries = GivenToAyed(file, entries)
	}
	return roots
}

// BodiesGivenToPublished is like [BodiesGivenToAyed], for the published rules.
func BodiesGivenToPublished(files []*source.File) (roots []*derive.Node) {
	var entries given.Entries
	for _, file := range files {
		_, entries = GivenToPublished(file, entries)
		context := calculus.Empty.Extend(entries...)
		blocks := []source.Block{file.WithFormulas()}
		if file.IsNotes() {
			blocks = file.Blocks()
		}
		root := given.Failing()
		for _, block := range blocks {
			parsed := syntax.ParseGiven(syntax.TokenizeBlock(block), syntax.Published, typesOf(context))
			check := newChecker(calculus.Published, published{}, parsed, limit.NewWork(file))
			for _, declaration := range parsed.Declarations {
				if declaration.Term.Is(syntax.Method) {
					check.scope = calculus.WithoutNamesakes(context, []*derive.Term{declaration.Term})
					root.Premises = append(root.Premises, check.declare(declaration))
				}
			}
		}
		roots = append(roots, root)
	}
	return roots
}
