package eslai

// This file runs many translated programs in one SBCL, by way of testdata/harness.lisp.

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
)

// sbcl returns what a script prints. Without SBCL the test is skipped, except in CI.
func sbcl(t *testing.T, dir, script string) string {
	t.Helper()
	path, err := exec.LookPath("sbcl")
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal("sbcl is missing")
	} else if err != nil {
		t.Skip("needs sbcl; on Debian, install sbcl")
	}
	write(t, filepath.Join(dir, "script.lisp"), script)
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute) // in case a program never returns
	defer cancel()
	cmd := exec.CommandContext(ctx, path, "--script", "script.lisp")
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%.3000s", err, output)
	}
	return string(output)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// A trial is a program, and the forms of the harness that test it once it is loaded.
type trial struct {
	*derive.Derivation
	forms string
}

// runTrials loads each program twice, since `load` and `compile-file` warn of different things.
func runTrials(t *testing.T, trials []trial) {
	t.Helper()
	harness, err := os.ReadFile("testdata/harness.lisp")
	if err != nil {
		t.Fatal(err)
	}
	dir, script, sources := t.TempDir(), []string{string(harness)}, map[string]string{}
	for i, trial := range trials {
		text, err := trial.RuleSet.Lisp(trial.Derivation)
		if err != nil {
			t.Fatalf("%v\n%s", err, trial.File.Text())
		}
		name := fmt.Sprint(i, ".lisp")
		write(t, filepath.Join(dir, name), text)
		sources[name] = trial.File.Text()
		for _, compiles := range []string{"nil", "t"} {
			script = append(script, fmt.Sprintf("(load-program %q :eslai-case %s)", name, compiles), trial.forms)
		}
	}
	for fault := range strings.Lines(sbcl(t, dir, strings.Join(script, "\n")+"(finish)")) {
		name, _, _ := strings.Cut(fault, ":")
		t.Errorf("%s%s", fault, sources[name])
	}
	t.Logf("%d programs", len(trials))
}

// ofItsTypes returns the trial in which each function must give values of its inferred type.
func ofItsTypes(d *derive.Derivation) trial {
	var forms []string
	for _, definition := range d.RuleSet.Definitions(d.Root) {
		if definition.Kind != derive.Method {
			continue
		}
		typ, count := definition.Signature.Arg(1), len(definition.Node.Subject().Arg(1).Args())
		product, parameters := typ.Arg(0), make([]string, count)
		for i := range parameters {
			factor := product
			if i < count-1 {
				factor, product = product.Arg(0), product.Arg(1)
			}
			parameters[i] = harnessType(factor)
		}
		forms = append(forms, fmt.Sprintf("(try %q '(%s) '%s)", definition.Name, strings.Join(parameters, " "), harnessType(typ.Arg(1))))
	}
	return trial{d, strings.Join(forms, "\n")}
}

// harnessType takes $a, $b and $c to be three different types, and so on in turn.
func harnessType(typ *derive.Term) string {
	switch typ.Form() {
	case syntax.TypeVar:
		instances := []string{"number", "char", "(pair boolean number)"}
		return instances[int(typ.Text()[1]-'a')%len(instances)]
	case syntax.Unit:
		return "unit"
	case syntax.List:
		return "(list " + harnessType(typ.Arg(0)) + ")"
	case syntax.Pair:
		return "(pair " + harnessType(typ.Arg(0)) + " " + harnessType(typ.Arg(1)) + ")"
	case syntax.Function:
		return "(function " + harnessType(typ.Arg(0)) + " " + harnessType(typ.Arg(1)) + ")"
	}
	return typ.String()
}
