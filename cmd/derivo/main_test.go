package main

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"derivo/derive"
	"derivo/rules"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"derivo": func() {
		a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, audit: derive.Verify}
		a.run(os.Args[1:])
		os.Exit(int(a.status))
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "../../testdata/script",
		Setup: func(env *testscript.Env) error { return writeExamples(env.WorkDir) },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "bytes": writeBytes},
	})
}

func writeExamples(dir string) error {
	for _, set := range rules.All() {
		for _, example := range set.Examples {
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
