//go:build linux

package main

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
)

// Each of these would take all the memory or time that there is, but for a limit. The caps are
// far above what a refusal takes, and count processor time, so a busy machine does not matter.
func TestALimitIsNamedBeforeTheMachineGivesOut(t *testing.T) {
	const (
		million                   = 1_000_000
		nesting, types, wholeTree = "limit on nesting", "limit on the size of a type", "limit on the size of a derivation"
		caps                      = "ulimit -d 1500000 && ulimit -t 60" // kilobytes and seconds
		pair                      = "tuple pair of A, B = a: A, b: B\n"
	)
	derivo := build(t, ".")
	parentheses, sum := strings.Repeat("(", million)+"x"+strings.Repeat(")", million), "x"+strings.Repeat("+x", million)
	type program struct{ name, text, limit string }
	programs := []program{
		{"parentheses.eslai", "(defun f (x) " + parentheses + ")", nesting},
		{"parentheses.eopl", parentheses, nesting},
		{"sum.eslai", "(defun f (x) " + strings.Repeat("(+ x ", million) + "x" + strings.Repeat(")", million+1), nesting},
		{"sum.eopl", strings.Repeat("+(1,", million/2) + "1" + strings.Repeat(")", million/2), nesting},
		{"no-ending", "fun f(x: int) ret r: int r := " + parentheses + " end fun", nesting},
		{"lets.eslai", growing("(defun f (x0) ", "(let ((x§ (par x¶ x¶))) ", "x60", ")", ")")(60), types},
		{"defuns.eslai", growing("(defun f0 (x) (par x x))", "(defun f§ (x) (f¶ (f¶ x)))")(60), types},
		{"aliases.eslai", growing("type @t0 = number\n", "type @t§ = (@t¶ # @t¶)\n")(60), types},
		{"lets.eopl", growing("let x0 = 1 in ", "let x§ = proc (? f) (f x¶ x¶) in ", "x60")(60), types},
		{"uses.eslai", growing("(defun f0 (x) (par x x))", "(defun f§ (x) (par (f¶ x) (f¶ x)))")(13) + repeated(5000, "(defun g§ (x) (f13 x))"), wholeTree},
		{"statements.cc", "int main() {" + strings.Repeat("1;", 3*million) + "}", wholeTree},
		{"file.dd", strings.Repeat(" ", 33<<20), "limit on size"},
	}
	for ending, around := range map[string]string{
		"dd": "fun f(x: int) ret r: int r := %s end fun", "ayed": "fun f(x: int) ret r: int r := %s end fun",
		"cc": "int f(int x) { return %s; }", "cmm": "int f(int x) { return %s; }", "nl": "start: def f(integer x) : integer { return %s; }",
	} {
		programs = append(programs, program{"parentheses." + ending, fmt.Sprintf(around, parentheses), nesting}, program{"sum." + ending, fmt.Sprintf(around, sum), nesting})
	}
	for _, ending := range []string{"dd", "ayed"} {
		for name, text := range map[string]string{
			"synonyms":   growing(pair+"syn s0 = int\nsyn t0 = int\n", "syn s§ = pair of (s¶, s¶)\nsyn t§ = pair of (t¶, t¶)\n", "fun f(x: s60) ret r: t60 r := x end fun")(60),
			"unfoldings": growing("syn s0 of T = T\n", "syn s§ of T = s¶ of (s¶ of T)\n", "fun f(x: s60 of int) ret r: int r := x end fun")(60),
			"fields":     growing(pair+"tuple u0 of T = a: T\n", "tuple u§ of T = a: u¶ of (pair of (T, T))\n", "fun f(x: u60 of int) ret r: int r := x", ".a", " end fun")(60),
			"calls":      growing(pair+"fun d(x: T) ret p: pair of (T, T) p.a := x end fun\nfun f(x: int) ret r: int r := ", "d(", "x", ")", " end fun")(60),
		} {
			programs = append(programs, program{name + "." + ending, text, types})
		}
		chain := growing("syn s0 = int\n", "syn s§ = s¶\n", "fun f(x: s5000) ret r: int\n", "r := x\n", "end fun")(5000)
		programs = append(programs, program{"chain." + ending, chain, wholeTree})
	}
	for _, p := range programs {
		t.Run(p.name, func(t *testing.T) {
			cmd := exec.CommandContext(t.Context(), "sh", "-c", caps+` && exec "$0" check --locale en "$1"`, derivo, save(t, p.name, p.text))
			out, _ := cmd.CombinedOutput() // the status says all
			if cmd.ProcessState.ExitCode() != int(failed) || !strings.Contains(string(out), p.limit) || strings.Count(string(out), "\n") != 1 {
				t.Errorf("%s, and should name the %s:\n%.500s", cmd.ProcessState, p.limit, out)
			}
		})
	}
}
