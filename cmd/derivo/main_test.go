package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"derivo/derive"
	"derivo/rules"
)

func TestMain(m *testing.M) {
	command := func(audit func(*derive.Derivation) error) func() {
		return func() {
			a := &app{registry: rules.BuiltIn(), stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, audit: audit}
			a.run(os.Args[1:])
			os.Exit(int(a.status))
		}
	}
	testscript.Main(m, map[string]func(){"derivo": command(derive.Verify), "faulty-derivo": command(plantFault)})
}

func TestScripts(t *testing.T) {
	derivo, err := exec.LookPath("derivo") // where testscript put it
	if err != nil {
		t.Fatal(err)
	}
	helperDir, cache := t.TempDir(), t.TempDir()
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", helperDir, "../derivo-graphviz").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	testscript.Run(t, testscript.Params{
		Dir: "../../testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("DERIVO_DIR", filepath.Dir(derivo))
			env.Setenv("HELPER_DIR", helperDir)
			env.Setenv("XDG_CACHE_HOME", cache)
			env.Setenv("TEXMFVAR", cache)
			env.Values[testKey{}] = env.T()
			if err := os.CopyFS(filepath.Join(env.WorkDir, "lecture"), os.DirFS("../../testdata/lecture")); err != nil {
				return err
			}
			return writeExamples(env.WorkDir)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "bytes": writeBytes, "needs": needs},
	})
}

type testKey struct{}

// needs is the script command "needs PROGRAM DEBIAN-PACKAGE". It skips the script, except in CI.
func needs(ts *testscript.TestScript, _ bool, args []string) {
	if _, err := exec.LookPath(args[0]); err == nil {
		return
	}
	if os.Getenv("CI") != "" {
		ts.Fatalf("%s is missing", args[0])
	}
	ts.Value(testKey{}).(testscript.T).Skip("needs " + args[0] + "; on Debian, install " + args[1])
}

func writeExamples(dir string) error {
	for _, set := range rules.BuiltIn() {
		for _, example := range set.Whole().Examples {
			if err := os.WriteFile(filepath.Join(dir, example.Name), []byte(example.Text), 0o600); err != nil {
				return err
			}
		}
	}
	return nil
}

// exits is the script command "exits STATUS PROGRAM ARG...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := "exit status 0"
	if err := ts.Exec(args[1], args[2:]...); err != nil {
		got = err.Error()
	}
	if got != "exit status "+args[0] {
		ts.Fatalf("%s, and should be %s", got, args[0])
	}
}

// writeBytes is the script command "bytes FILE TEXT", where the text has Go's escapes.
func writeBytes(ts *testscript.TestScript, _ bool, args []string) {
	text, err := strconv.Unquote(`"` + args[1] + `"`)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o600))
}
