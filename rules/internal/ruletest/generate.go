package ruletest

// This file helps to generate well-typed programs, and plants mistakes in them.

import (
	"regexp"
	"strconv"

	"pgregory.net/rapid"
)

// A Generator makes the random choices for one program.
type Generator struct {
	T     *rapid.T
	sites []site
}

type site struct {
	original, mistake, rule string
}

// Choose returns what one of the options gives.
func (g *Generator) Choose(options ...func() string) string {
	return options[g.Below(len(options))]()
}

// OneOf returns one of the words.
func (g *Generator) OneOf(words ...string) string { return words[g.Below(len(words))] }

// Below returns a number from 0 up to, but not including, the limit.
func (g *Generator) Below(limit int) int { return rapid.IntRange(0, limit-1).Draw(g.T, "choice") }

// Site returns a stand-in for the original text, which has no site in it. With the mistake
// in its place, the program must have just one error: that of the rule, where the mistake starts.
func (g *Generator) Site(original, mistake, rule string) string {
	g.sites = append(g.sites, site{original, mistake, rule})
	return "\x00" + strconv.Itoa(len(g.sites)-1) + "\x00"
}

var standIn = regexp.MustCompile("\x00([0-9]+)\x00")

// fill returns a program with the mistake at its nth stand-in, or at none for -1.
func (g *Generator) fill(program string, nth int) (text string, planted site, offset int) {
	end := 0
	for i, match := range standIn.FindAllStringSubmatchIndex(program, -1) {
		index, _ := strconv.Atoi(program[match[2]:match[3]]) // it is all digits
		if text, end = text+program[end:match[0]], match[1]; i == nth {
			text, planted, offset = text+g.sites[index].mistake, g.sites[index], len(text)
		} else {
			text += g.sites[index].original
		}
	}
	return text + program[end:], planted, offset
}

// WellTyped returns some programs of a generator, with no mistake planted. They are the same on each call.
func WellTyped(generate func(*Generator) string, count int) []string {
	programs := rapid.Custom(func(t *rapid.T) string {
		g := &Generator{T: t}
		text, _, _ := g.fill(generate(g), -1)
		return text
	})
	texts := make([]string, count)
	for seed := range texts {
		texts[seed] = programs.Example(seed)
	}
	return texts
}

func (s Suite) wellTyped(t *rapid.T) {
	g := &Generator{T: t}
	text, _, _ := g.fill(s.Generate(g), -1)
	if errors := Check(t, s.Set, text).Root.Errors(); len(errors) > 0 {
		t.Fatalf("%s: %s\n%s", errors[0].Found.Span.Position(), errors[0].Message, text)
	}
}

func (s Suite) planted(t *rapid.T) {
	g := &Generator{T: t}
	program := s.Generate(g)
	count := len(standIn.FindAllString(program, -1))
	if count == 0 {
		t.Skip("the program has no site")
	}
	text, planted, offset := g.fill(program, g.Below(count))
	errors := Check(t, s.Set, text).Root.Errors()
	if len(errors) != 1 {
		t.Fatalf("%d errors for %+v\n%s", len(errors), planted, text)
	}
	if e := errors[0]; e.Blamed().Name != planted.rule || e.Found.Span.Start() != offset {
		t.Fatalf("%s at %s, for %+v\n%s", e.Blamed().Name, e.Found.Span.Position(), planted, text)
	}
}
