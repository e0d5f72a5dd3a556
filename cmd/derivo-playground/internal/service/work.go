package service

// This file gets from what the page has to a derivation.

import (
	"strconv"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// A work is what a user has written and chosen.
type work struct {
	input
	Selection  selection `json:"selection"`
	IsTextbook bool      `json:"isTextbook"`
}

// An input is all that a check depends on.
type input struct {
	Language string `json:"language"`
	// Rules is the text of a rules file that takes the place of the language, or "".
	Rules   string `json:"rules"`
	Goal    string `json:"goal"`
	Name    string `json:"name"`
	Program string `json:"program"`
	// IsBare says that the program is a phrase, to be judged in the context.
	IsBare  bool   `json:"isBare"`
	Context string `json:"context"`
}

// A selection has the flags of the same names, as they are typed.
type selection struct {
	In       string `json:"in"`
	At       string `json:"at"`
	Phrase   string `json:"phrase"`
	Depth    string `json:"depth"`
	Failures bool   `json:"failures"`
	Hide     string `json:"hide"`
}

func (s selection) parse() (parsed derive.Selection, err error) {
	parsed = derive.Selection{In: strings.TrimSpace(s.In), Phrase: strings.TrimSpace(s.Phrase), Failures: s.Failures}
	if at := strings.TrimSpace(s.At); at != "" {
		if parsed.At, err = engine.ParsePosition(at); err != nil {
			return parsed, derive.Say("`{0}` is no place: {1}", "`{0}` no es un lugar: {1}", derive.Verbatim(at), derive.MessageOf(err))
		}
	}
	if depth := strings.TrimSpace(s.Depth); depth != "" {
		if parsed.Depth, err = strconv.Atoi(depth); err != nil || parsed.Depth < 1 {
			return parsed, derive.Say("`{0}` is no number of levels: it takes a whole number from 1 up", "`{0}` no es una cantidad de niveles: tiene que ser un entero de 1 en adelante", derive.Verbatim(depth))
		}
	}
	for family := range strings.FieldsSeq(strings.ReplaceAll(s.Hide, ",", " ")) {
		parsed.Hide = append(parsed.Hide, derive.Family(family))
	}
	return parsed, nil
}

func (w work) notation() derive.Notation {
	if w.IsTextbook {
		return derive.TextbookNotation
	}
	return derive.OwnNotation
}

type loadedRules struct {
	registry rules.Registry // with the file's rule set first
	warnings []derive.Diagnostic
	err      error
}

const rulesName = "edited.rules"

func (s *Service) load(text string) loadedRules {
	return s.rules.get(text, func() (loaded loadedRules) {
		loaded.registry, loaded.warnings, loaded.err = s.builtIn.WithFile(source.New(rulesName, text), func(string) (*source.File, error) {
			return nil, derive.Say("the playground has no other file, so this can extend only a built-in system", "aquí no hay otros archivos, así que este solo puede extender un sistema incluido")
		})
		return loaded
	})
}

func (s *Service) options(in input) (engine.Options, error) {
	options := engine.Options{Registry: s.builtIn, Language: in.Language, Goal: in.Goal}
	if in.IsBare {
		options.Context = &in.Context
	}
	if in.Rules == "" {
		return options, nil
	}
	loaded := s.load(in.Rules)
	if loaded.err == nil {
		options.Registry, options.Language = loaded.registry, loaded.registry[0].Name
	}
	return options, loaded.err
}

// file is not decoded, since the editor's places must be those of its text.
func (in input) file() *source.File { return source.New(in.Name, in.Program) }

type checked struct {
	derivation *derive.Derivation
	err        error
}

func (s *Service) derive(in input) (*derive.Derivation, error) {
	c := s.checks.get(in, func() (c checked) {
		var options engine.Options
		if options, c.err = s.options(in); c.err == nil {
			c.derivation, c.err = options.CheckFile(in.file())
		}
		if c.err == nil {
			c.err = admit(c.derivation)
		}
		return c
	})
	return c.derivation, c.err
}

func (s *Service) view(w work) (*derive.Derivation, *derive.View, error) {
	d, err := s.derive(w.input)
	if err != nil {
		return nil, nil, err
	}
	selection, err := w.Selection.parse()
	if err != nil {
		return nil, nil, err
	}
	view, err := d.Select(selection)
	return d, view, err
}
