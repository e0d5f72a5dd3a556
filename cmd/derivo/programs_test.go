package main

// This file generates large programs, for the benchmarks and the tests of limits.

import (
	"strconv"
	"strings"
)

// A shape is a family of accepted programs that grow in one way.
type shape struct {
	language, name string
	program        func(size int) string
}

// repeated joins count copies of a text, with § as the number of each from 1 and ¶ as the one before.
func repeated(count int, text string) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "§", strconv.Itoa(i+1)), "¶", strconv.Itoa(i)))
	}
	return all.String()
}

// growing returns the programs whose parts are alternately written once and repeated.
func growing(parts ...string) func(int) string {
	return func(size int) string {
		var text strings.Builder
		for i, part := range parts {
			if i%2 == 1 {
				part = repeated(size, part)
			}
			text.WriteString(part)
		}
		return text.String()
	}
}

func shapes() []shape {
	var all []shape
	for _, language := range []string{"dd", "ayed"} {
		all = append(all,
			shape{language, "functions", growing("fun f0(x: int) ret r: int\n  r := x\nend fun\n", "fun f§(x: int) ret r: int\n  r := f¶(x) + 1\nend fun\n")},
			shape{language, "scope", growing("fun f(x0: int) ret r: int\n", "  var x§: int\n", "", "  x§ := x¶ + 1\n", "  r := 0\n", "  r := r + x§\n", "end fun\n")},
			shape{language, "chain", growing("fun f(x: int) ret r: int\n  r := x", " +\n x", "\nend fun\n")},
			shape{language, "constants", growing("enum e = c0", ", c§", "\nfun f() ret r: e\n", "  r := c§\n", "end fun\n")},
			shape{language, "nesting", growing("fun f(x: int) ret r: int\n  r := x\n", "for i§ := 1 to x do r := i§\n", "", "od\n", "end fun\n")})
	}
	for _, language := range []string{"cpp", "cmm"} {
		all = append(all,
			shape{language, "functions", growing("int f0(int x) { return x; }\n", "int f§(int x) {\n  return f¶(x) + 1;\n}\n", "int main() { return 0; }\n")},
			shape{language, "scope", growing("int main() {\n  int x0 = 0;\n", "  int x§ = x¶ + 1;\n", "  return 0;\n}\n")},
			shape{language, "chain", growing("int main() {\n  int x = 0;\n  return x", " +\n x", ";\n}\n")},
			shape{language, "nesting", growing("int main() {\n  int x0 = 0;\n", "{ int x§ = x¶;\n", "", "}\n", "  return 0;\n}\n")})
	}
	return append(all,
		shape{"eslai", "functions", growing("(defun f0 (x) x)\n", "(defun f§ (x) (car (cons (f¶ x) nil)))\n")},
		shape{"eslai", "scope", growing("(defun f (x0)\n", "(let ((x§ x¶))\n", "x0", ")", ")\n")},
		shape{"eslai", "group", func(size int) string {
			return growing("", "(defun f¶ (x) (f§ x))\n", "(defun f"+strconv.Itoa(size)+" (x) (f0 x))\n")(size)
		}},
		shape{"eslai", "chain", growing("(defun f (x)\n", "(+ x\n", "x", ")", ")\n")},
		shape{"eslai", "lambdas", growing("(defun f (x0)\n", "(let ((g§ (lambda (y) y)))\n", "x0", ")", ")\n")},
		shape{"eopl", "functions", growing("letrec int f0(int x) = x\n", "  ? f§(? x) = (f¶ add1(x))\n", "in (f0 1)\n")},
		shape{"eopl", "scope", growing("let x0 = 0 in\n", "let x§ = x¶ in\n", "x0\n")},
		shape{"eopl", "chain", growing("", "+(1,\n", "1", ")", "\n")},
		shape{"newlang", "functions", growing("start: def f0(integer x) : integer { return x; }\n", "def f§(integer x) : integer {\n  return f¶(x) + 1;\n}\n")},
		shape{"newlang", "scope", growing("start: def main() : void {\n  integer x0;\n", "  integer x§;\n", "", "  x§ << x¶ + 1;\n", "}\n")},
		shape{"newlang", "chain", growing("start: def f(integer x) : integer {\n  return x", " +\n x", ";\n}\n")},
		shape{"newlang", "nesting", growing("start: def f(integer x0) : void {\n", "while x¶ > 0 loop { integer x§;\n", "", "}\n", "}\n")})
}

// ordinaryCPP returns a file of ten-line functions that g++ also accepts.
func ordinaryCPP(lines int) string {
	const function = `int f§(int n, double scale) {
  int total = 0;
  bool done = false;
  while (n > 0 && scale < 2.5) {
    if (n == 3 || done) total = total + f¶(n - 1, scale);
    else { double half = scale / 2.0; done = half > 1.0; }
    n--;
  }
  return total * 2 + 1;
}
`
	return "int f0(int n, double scale) { return n; }\n" + repeated(lines/strings.Count(function, "\n"), function)
}
