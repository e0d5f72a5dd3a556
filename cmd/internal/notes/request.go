package notes

// This file reads what the style file wrote down.

import (
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"derivo/derive"
)

// A Request is one use of \derivation, derivationof or \derivorules.
type Request struct {
	// Key stands for the keys and the program. Width is that of the line, in points of 10 pt type.
	Key   string
	Width int
	Place string // FILE:LINE
	Keys  []Key
	// File is the program's, from the folder of the notes. If it is "", Text is the program.
	File, Text string
	// IsSheet says that it is for some rules, and not for a program's tree. With no names, it is for all.
	IsSheet bool
	Names   []string
}

// A Key is a flag, with a value unless it was written alone.
type Key struct {
	Name, Value string
	HasValue    bool
}

func parseRequests(text, path string) (requests []Request, err error) {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	switch {
	case text == "":
		return nil, derive.Say("the notes do not use the package; add \\usepackage{0} to their preamble", "los apuntes no usan el paquete; agrega \\usepackage{0} a su preámbulo", derive.Verbatim("{derivo}"))
	case lines[0] != "version 1":
		return nil, derive.Say("their derivo.sty is of another release; delete it, and it will be written anew", "su derivo.sty es de otra versión; bórralo, y se escribirá de nuevo")
	}
	header := regexp.MustCompile(`^tree ([0-9A-F]+) (-?\d+) (\d+)$`)
	var line string // of the last request
	for _, text := range lines[1:] {
		if found := header.FindStringSubmatch(text); found != nil {
			width, _ := strconv.Atoi(found[2]) // TeX's numbers all fit
			requests, line = append(requests, Request{Key: found[1], Width: max(1, width)}), found[3]
		} else if len(requests) > 0 {
			requests[len(requests)-1].add(text, path, line)
		}
	}
	for i := range requests {
		requests[i].Text = withoutMargin(requests[i].Text)
	}
	return requests, nil
}

func (r *Request) add(text, path, line string) {
	if program, isProgram := strings.CutPrefix(text, "|"); isProgram {
		r.Text += strings.ReplaceAll(program, "^^I", "\t") + "\n"
		return
	}
	switch word, rest, _ := strings.Cut(text, " "); word {
	case "in":
		if r.Place = path; rest != "" {
			r.Place = filepath.Join(filepath.Dir(path), rest)
		}
		r.Place += ":" + line
	case "keys":
		r.Keys = parseKeys(rest)
	case "file":
		r.File = unescaped(rest)
	case "rules":
		r.IsSheet = true
		for name := range strings.SplitSeq(rest, ",") {
			if name = unescaped(name); name != "" {
				r.Names = append(r.Names, name)
			}
		}
	}
}

// withoutMargin drops the empty lines around a program, and the indentation that all its lines have.
func withoutMargin(text string) string {
	lines := strings.Split(strings.TrimRight(text, " \t\n"), "\n")
	for len(lines) > 1 && strings.TrimSpace(lines[0]) == "" {
		lines = lines[1:]
	}
	margin := lines[0][:len(lines[0])-len(strings.TrimLeft(lines[0], " \t"))]
	for _, line := range lines {
		for strings.TrimSpace(line) != "" && !strings.HasPrefix(line, margin) {
			margin = margin[:len(margin)-1]
		}
	}
	for i, line := range lines {
		lines[i] = strings.TrimPrefix(line, margin)
	}
	return strings.Join(lines, "\n") + "\n"
}

// parseKeys divides a list at the commas that are in no braces.
func parseKeys(list string) (keys []Key) {
	depth, start := 0, 0
	for i := 0; i <= len(list); i++ {
		switch {
		case i == len(list) || list[i] == ',' && depth <= 0:
			name, value, hasValue := strings.Cut(list[start:i], "=")
			if start, name = i+1, strings.TrimSpace(name); name != "" {
				keys = append(keys, Key{name, unescaped(withoutBraces(value)), hasValue})
			}
		case list[i] == '\\' && i+1 < len(list):
			i++
		case list[i] == '{':
			depth++
		case list[i] == '}':
			depth--
		}
	}
	return keys
}

// withoutBraces leaves those of a value such as {a} + {b}.
func withoutBraces(value string) string {
	value = strings.TrimSpace(value)
	inner, opens := strings.CutPrefix(value, "{")
	inner, closes := strings.CutSuffix(inner, "}")
	depth := 0
	for _, r := range strings.NewReplacer(`\{`, "", `\}`, "").Replace(inner) {
		if depth += map[rune]int{'{': 1, '}': -1}[r]; depth < 0 {
			return value
		}
	}
	if opens && closes {
		return inner
	}
	return value
}

// unescaped gives the characters that TeX does not take as they are in an argument.
func unescaped(text string) string {
	return strings.NewReplacer(`\%`, "%", `\#`, "#", `\&`, "&", `\$`, "$", `\_`, "_", `\{`, "{", `\}`, "}", "##", "#").Replace(strings.TrimSpace(text))
}
