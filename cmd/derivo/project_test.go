package main

// These tests read the source of the whole module.

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// eachSourceFile is [eachGoFile] without the tests.
func eachSourceFile(t *testing.T, visit func(path string, file *ast.File, files *token.FileSet)) {
	t.Helper()
	eachGoFile(t, func(path string, file *ast.File, files *token.FileSet) {
		if !strings.HasSuffix(path, "_test.go") {
			visit(path, file, files)
		}
	})
}

// eachGoFile visits the files for every system, each with its path from the module's root.
func eachGoFile(t *testing.T, visit func(path string, file *ast.File, files *token.FileSet)) {
	t.Helper()
	const root = "../.."
	files := token.NewFileSet()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "node_modules" {
			return fs.SkipDir
		}
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err == nil {
			visit(strings.TrimPrefix(filepath.ToSlash(path), root+"/"), file, files)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

var (
	placeholder = regexp.MustCompile(`\{\d\}`)
	wordPattern = regexp.MustCompile(`\pL+`)
	// sameInBoth lists the messages whose words need no translation.
	sameInBoth = []string{"error", "bool"}
)

// Every message is made by derive.Say, so its calls are all the text there is.
func TestEveryMessageIsTranslated(t *testing.T) {
	count := 0
	eachSourceFile(t, func(_ string, file *ast.File, files *token.FileSet) {
		for node := range ast.Preorder(file) {
			if call, isCall := node.(*ast.CallExpr); isCall && isSay(call.Fun) {
				count++
				if fault := translationFault(call.Args); fault != "" {
					t.Errorf("%s: %s", files.Position(call.Pos()), fault)
				}
			}
		}
	})
	if count == 0 {
		t.Error("no message was found")
	}
}

func isSay(function ast.Expr) bool {
	if selector, isQualified := function.(*ast.SelectorExpr); isQualified {
		function = selector.Sel
	}
	name, isName := function.(*ast.Ident)
	return isName && name.Name == "Say"
}

func translationFault(args []ast.Expr) string {
	var wanted, wordings []string
	for i := range args[2:] {
		wanted = append(wanted, "{"+strconv.Itoa(i)+"}")
	}
	for _, arg := range args[:2] {
		literal, isLiteral := arg.(*ast.BasicLit)
		if !isLiteral {
			return "a wording must be a literal"
		}
		wording, _ := strconv.Unquote(literal.Value)
		if used := slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(wording, -1)))); wording == "" || !slices.Equal(used, wanted) {
			return "a wording is empty, or does not use just its arguments: " + literal.Value
		}
		wordings = append(wordings, wording)
	}
	if wordings[0] == wordings[1] && wordPattern.MatchString(wordings[0]) && !slices.Contains(sameInBoth, wordings[0]) {
		return "not translated: " + wordings[0]
	}
	return ""
}

func TestNothingUsesUnsafeOrCgo(t *testing.T) {
	eachGoFile(t, func(path string, file *ast.File, _ *token.FileSet) {
		for _, spec := range file.Imports {
			if spec.Path.Value == `"unsafe"` || spec.Path.Value == `"C"` {
				t.Errorf("%s imports %s", path, spec.Path.Value)
			}
		}
	})
}

// Any other use of the built-in rule sets would miss one that has joined the registry.
func TestOnlyMainNamesTheBuiltInRuleSets(t *testing.T) {
	var uses []string
	eachSourceFile(t, func(path string, file *ast.File, _ *token.FileSet) {
		if !strings.HasPrefix(path, "cmd/") {
			return
		}
		for node := range ast.Preorder(file) {
			if selector, isSelector := node.(*ast.SelectorExpr); isSelector {
				if name := types.ExprString(selector); strings.HasPrefix(name, "rules.") && name != "rules.Registry" {
					uses = append(uses, path+": "+name)
				}
			}
		}
	})
	if !slices.Equal(uses, []string{"cmd/derivo/main.go: rules.BuiltIn", "cmd/derivo-playground/main.go: rules.BuiltIn"}) {
		t.Errorf("the uses are %q", uses)
	}
}

func TestImportsRunOneWay(t *testing.T) {
	solvers := []string{"derivo/rules/internal/unify", "derivo/rules/internal/infer"}
	forbidden := map[string][]string{
		"derive/":                  {"derivo/r", "derivo/tui"},
		"render/":                  {"derivo/rules", "derivo/tui"},
		"cmd/derivo/":              {"github.com/goccy/go-graphviz", "derivo/rules/"},
		"cmd/internal/":            {"github.com/goccy/go-graphviz", "derivo/rules/"},
		"cmd/derivo-playground/":   {"github.com/goccy/go-graphviz", "derivo/rules/", "derivo/tui"},
		"tui/":                     {"derivo/rules"},
		"rules/":                   {"derivo/render", "derivo/tui"},
		"rules/internal/equation/": solvers,
		"rules/internal/side/":     solvers,
	}
	// The verifier is a second opinion only if no side condition can call a checker.
	for _, language := range []string{"ddlang", "cpp", "eslai", "eopl", "newlang"} {
		forbidden["rules/"+language+"/internal/calculus/"] = append(slices.Clone(solvers), "derivo/rules/"+language+"/internal/check")
	}
	forbidden["rules/eslai/internal/check/"] = []string{"derivo/rules/eslai/internal/lisp"}
	for _, folder := range []string{"syntax/", "calculus/", "check/", "flow/"} {
		forbidden["rules/ddlang/internal/"+folder] = append(forbidden["rules/ddlang/internal/"+folder], "derivo/rules/ddlang/internal/run")
	}
	eachSourceFile(t, func(path string, file *ast.File, _ *token.FileSet) {
		for folder, prefixes := range forbidden {
			for _, spec := range file.Imports {
				imports := func(prefix string) bool { return strings.HasPrefix(spec.Path.Value, `"`+prefix) }
				if strings.HasPrefix(path, folder) && !strings.HasPrefix(path, "rules/internal/ruletest/") && slices.ContainsFunc(prefixes, imports) {
					t.Errorf("%s imports %s", path, spec.Path.Value)
				}
			}
		}
	})
}
