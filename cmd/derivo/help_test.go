package main

import (
	"bytes"
	"runtime/debug"
	"strings"
	"testing"
	"unicode"

	"derivo/rules"
)

func outputOf(args ...string) string {
	var output bytes.Buffer
	(&app{registry: rules.All(), stdout: &output, stderr: &output}).run(args)
	return output.String()
}

func TestASCIIAffectsTheHelp(t *testing.T) {
	t.Setenv("LC_ALL", "es_AR.UTF-8")
	if plain, accented := outputOf("--ascii", "--help"), outputOf("--help"); !strings.Contains(plain, "la derivacion") || !strings.Contains(accented, "la derivación") {
		t.Errorf("got\n%s\nand\n%s", plain, accented)
	}
	for _, cmd := range new(app).rootCommand().Commands() {
		name := cmd.Name()
		for _, args := range [][]string{{name, "--help", "--ascii"}, {"--ascii", "help", name}, {name, "--bogus", "--ascii"}} {
			if got := outputOf(args...); !strings.Contains(got, name) || strings.ContainsFunc(got, func(r rune) bool { return r > unicode.MaxASCII }) {
				t.Errorf("derivo %v prints:\n%s", args, got)
			}
		}
	}
}

func TestTheVersionNamesTheCommit(t *testing.T) {
	tagged := &debug.BuildInfo{Main: debug.Module{Version: "v1.2.0"}, Settings: []debug.BuildSetting{{Key: "vcs", Value: "git"}, {Key: "vcs.revision", Value: "0123abc"}}}
	if version, commit := stampOf(tagged); version != "v1.2.0" || commit != "0123abc" {
		t.Errorf("got %s and %s", version, commit)
	}
}
