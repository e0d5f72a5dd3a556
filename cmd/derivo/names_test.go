package main

import (
	"go/ast"
	"go/token"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// An exported name is a promise. One may be added to the list, but none may ever leave it.
func TestTheExportedNamesAreThoseListed(t *testing.T) {
	data, err := os.ReadFile("../../testdata/exported.txt")
	if err != nil {
		t.Fatal(err)
	}
	listed, exported := strings.Fields(string(data)), map[string]bool{}
	eachSourceFile(t, func(file string, syntax *ast.File, _ *token.FileSet) {
		if syntax.Name.Name == "main" || strings.Contains(file, "internal/") {
			return
		}
		for _, declaration := range syntax.Decls {
			for _, name := range namesOf(declaration) {
				if !slices.ContainsFunc(strings.Split(name, "."), func(part string) bool { return !ast.IsExported(part) }) {
					exported[path.Dir(file)+"."+name] = true
				}
			}
		}
	})
	for _, name := range listed {
		if !exported[name] {
			t.Errorf("%s is gone", name)
		}
		delete(exported, name)
	}
	for name := range exported {
		t.Errorf("%s is not listed", name)
	}
}

// namesOf returns what a declaration declares, with a method or a field after the name of its type.
func namesOf(declaration ast.Decl) (names []string) {
	if function, isFunction := declaration.(*ast.FuncDecl); isFunction {
		if function.Recv == nil {
			return []string{function.Name.Name}
		}
		return []string{firstName(function.Recv.List[0].Type) + "." + function.Name.Name}
	}
	for _, spec := range declaration.(*ast.GenDecl).Specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				names = append(names, name.Name)
			}
		case *ast.TypeSpec:
			names = append(names, spec.Name.Name)
			if record, isRecord := spec.Type.(*ast.StructType); isRecord {
				for _, field := range record.Fields.List {
					for _, name := range field.Names {
						names = append(names, spec.Name.Name+"."+name.Name)
					}
				}
			}
		}
	}
	return names
}

func firstName(expression ast.Expr) string {
	for node := range ast.Preorder(expression) {
		if name, isName := node.(*ast.Ident); isName {
			return name.Name
		}
	}
	return ""
}
