package main

import (
	"bytes"
	"runtime/debug"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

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

func TestTheHelpListsTheLanguagesWithoutWideningItsColumns(t *testing.T) {
	t.Setenv("LC_ALL", "C")
	var names []string
	for _, set := range rules.All() {
		names = append(names, set.Name)
	}
	for _, args := range [][]string{{"--help"}, {"check", "--lang", "cobol"}} {
		if got := outputOf(args...); !strings.Contains(got, strings.Join(names, ", ")) {
			t.Errorf("derivo %v prints:\n%s", args, got)
		}
	}
	if got := outputOf("__complete", "check", "--lang", ""); !strings.HasPrefix(got, strings.Join(names, "\n")) {
		t.Errorf("the completions are:\n%s", got)
	}
	for _, cmd := range new(app).rootCommand().Commands() {
		_, flags, _ := strings.Cut(strings.ToLower(outputOf(cmd.Name(), "--help", "--width", "80")), "flags:\n")
		for line := range strings.SplitSeq(flags, "\n") {
			if utf8.RuneCountInString(line) > 80 {
				t.Errorf("the help of %s has the line %q", cmd.Name(), line)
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
