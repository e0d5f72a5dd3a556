package main

// This file makes the manual page of what the commands print as their help, so that the two
// cannot disagree, and derivo need carry no code for it.

import (
	"fmt"
	"regexp"
	"strings"
)

// A help is one command's, cut at its headings.
type help struct {
	about                                    string
	usage, examples, commands, flags, common []string
}

func readHelp(text string) (help, error) {
	var h help
	about, rest, _ := strings.Cut(text, "\n\nUsage:\n")
	h.about = about
	sections := map[string]*[]string{"Usage:": &h.usage, "Examples:": &h.examples, "Commands:": &h.commands, "Flags:": &h.flags, "Common flags:": &h.common}
	for block := range strings.SplitSeq("Usage:\n"+strings.TrimSpace(rest), "\n\n") {
		lines := strings.Split(block, "\n")
		if len(lines) > 1 && sections[lines[0]] == nil {
			return h, fmt.Errorf("the help has an unknown part, %q", lines[0])
		}
		for _, line := range lines[1:] {
			*sections[lines[0]] = append(*sections[lines[0]], strings.TrimSpace(line))
		}
	}
	if rest == "" {
		return h, fmt.Errorf("the help has no usage: %q", text)
	}
	return h, nil
}

var (
	columnGap = regexp.MustCompile(`\s{2,}`)
	quotation = regexp.MustCompile("`([^`]*)`")
)

// escaped keeps troff from obeying a line, and from making dashes and quotes unfit to copy.
func escaped(line string) string {
	return `\&` + strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "~", `\(ti`, "^", `\(ha`).Replace(line)
}

type page struct{ strings.Builder }

func (p *page) line(text string) { p.WriteString(text + "\n") }

func (p *page) prose(text string) {
	p.line(quotation.ReplaceAllString(escaped(strings.ReplaceAll(text, "\n", " ")), `\fB$1\fR`))
}

func (p *page) verbatim(lines []string) {
	if len(lines) > 0 {
		p.line(".PP\n.nf")
		for _, line := range lines {
			p.line(escaped(line))
		}
		p.line(".fi")
	}
}

// entries takes lines of two columns: a term, and what it means.
func (p *page) entries(lines ...string) {
	for _, line := range lines {
		columns := append(columnGap.Split(line, 2), "")
		p.line(".TP\n" + `\fB` + escaped(columns[0]) + `\fR`)
		p.prose(columns[1])
	}
}

func manual(derivo func(args ...string) (string, error), version stamp) (string, error) {
	helpOf := func(command ...string) (help, error) {
		text, err := derivo(append(command, "--help")...)
		if err != nil {
			return help{}, err
		}
		return readHelp(text)
	}
	root, err := helpOf()
	if err != nil {
		return "", err
	}
	var p page
	p.line(fmt.Sprintf(`.TH DERIVO 1 %s "derivo %s" "User Commands"`, version.time.Format("2006-01-02"), version.name))
	p.line(".nh\n.ad l\n.SH NAME\n" + `derivo \- type-check a program and show the derivation`)
	p.line(".SH SYNOPSIS")
	p.verbatim(root.usage)
	p.line(".SH DESCRIPTION")
	p.prose(root.about)
	p.line(".SH OPTIONS")
	p.prose("Every command takes these.")
	p.entries(root.flags...)
	p.line(".SH COMMANDS")
	for _, line := range root.commands {
		command, err := helpOf(strings.Fields(line)[0])
		if err != nil {
			return "", err
		}
		p.line(`.SS "` + escaped(command.usage[0]) + `"`)
		p.prose(strings.TrimSuffix(command.about, ".") + ".")
		p.entries(command.flags...)
		p.verbatim(command.examples)
	}
	p.line(`.SH "EXIT STATUS"`)
	p.entries(
		"0  The program is accepted, the answer has full marks, or the output is written.",
		"1  The program is rejected, or the answer loses marks.",
		"2  derivo could not do its job.")
	p.line(".SH ENVIRONMENT")
	p.entries(
		"LC_ALL, LC_MESSAGES, LANG  The first that is set chooses English or Spanish.",
		"NO_COLOR  If set, there is no colour unless `--color always` asks for it.",
		"EDITOR, VISUAL  The editor that the explorer opens.",
		"DERIVO_TRACE  If set, an internal error shows where it happened.")
	p.line(".SH EXAMPLES")
	p.verbatim(root.examples)
	p.line(`.SH "SEE ALSO"`)
	p.prose("README.md and the folder docs, which come with derivo.")
	return p.String(), nil
}
