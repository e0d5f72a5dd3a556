package service

// This file says how an editor shows its text. All places are offsets in UTF-8.

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
)

type annotations struct {
	// Styles has, for each style, the start and the end of each stretch that is set in it.
	Styles map[style][]int `json:"styles"`
	Marks  []mark          `json:"marks"`
}

// A style is a class of the page's style sheet.
type style string

const comment style = "comment"

var styles = map[derive.TokenKind]style{derive.Keyword: "keyword", derive.Literal: "literal"}

// A mark is an underlined stretch.
type mark struct {
	stretch
	Severity severity `json:"severity"`
	Rule     string   `json:"rule"`
	Message  string   `json:"message"`
}

type stretch struct {
	From int `json:"from"`
	To   int `json:"to"`
}

func stretchOf(span source.Span) stretch { return stretch{span.Start(), span.End()} }

type severity string

const (
	errorSeverity   severity = "error"
	warningSeverity severity = "warning"
	// relatedSeverity is for a place that only bears on an error, such as a declaration.
	relatedSeverity severity = "hint"
)

func noAnnotations() annotations { return annotations{map[style][]int{}, []mark{}} }

func (a annotations) set(style style, from, to int) {
	a.Styles[style] = append(a.Styles[style], from, to)
}

// colour takes what lies between two lexemes for a comment.
func (a annotations) colour(set *derive.RuleSet, file *source.File) {
	if set.Lexemes == nil {
		return
	}
	text, end := file.Text(), 0
	gapTo := func(start int) {
		if start > end && strings.TrimSpace(text[end:start]) != "" {
			a.set(comment, end, start)
		}
	}
	for _, lexeme := range set.Lexemes(file) {
		gapTo(lexeme.Span.Start())
		if style, isStyled := styles[lexeme.Kind]; isStyled && lexeme.Span.Len() > 0 {
			a.set(style, lexeme.Span.Start(), lexeme.Span.End())
		}
		end = max(end, lexeme.Span.End())
	}
	gapTo(len(text))
}

// underline passes over the places that are in another file than the one of that name.
func (a *annotations) underline(fileName string, diagnostics []derive.Diagnostic, locale derive.Locale) {
	const mostUnderlined = 200
	for _, d := range diagnostics[:min(len(diagnostics), mostUnderlined)] {
		for _, place := range d.Marks() {
			m := mark{stretch: stretchOf(place.Span), Severity: relatedSeverity, Message: place.Note.In(locale)}
			if place.Span == d.Found.Span {
				m.Severity, m.Rule, m.Message = errorSeverity, d.Blamed().Name, strings.TrimSpace(d.Message.In(locale)+"\n"+d.Hint.In(locale))
				if d.Kind == derive.Warning {
					m.Severity = warningSeverity
				}
			}
			if place.Span.File().Name() == fileName && m.Message != "" {
				a.Marks = append(a.Marks, m)
			}
		}
	}
}

// rulesPattern finds what helps the eye in a rules file: a comment, the word that starts a declaration, the
// bar of a rule with its name, and a text in quotes.
var rulesPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)(^[ \t]*#.*)|(^[a-z]+\b|^[ \t]*[-─]{3,}.*)|("[^"\n]*")`)
})

func (s *Service) annotateRules(in input, locale derive.Locale) annotations {
	a, text := noAnnotations(), in.Rules
	if text != "" {
		loaded := s.load(text)
		mistakes, _ := errors.AsType[derive.Mistakes](loaded.err)
		a.underline(rulesName, append(mistakes, loaded.warnings...), locale)
	} else if set, err := s.builtIn.Lookup(in.Language); err == nil && set.Calculus != nil {
		text = set.Calculus.Source().Text()
	}
	for _, found := range rulesPattern().FindAllStringSubmatchIndex(text, -1) {
		for group, style := range []style{comment, styles[derive.Keyword], styles[derive.Literal]} {
			if found[2*group+2] >= 0 {
				a.set(style, found[0], found[1])
			}
		}
	}
	return a
}
