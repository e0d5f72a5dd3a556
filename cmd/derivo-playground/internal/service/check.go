package service

// This file answers after each key: how to colour the editors, what to underline, and the tree.

import (
	"errors"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render"
)

type checkRequest struct {
	// ShowsTree is false while the student builds the derivation, which it would give away.
	ShowsTree  bool `json:"showsTree"`
	ShowsRules bool `json:"showsRules"`
	Columns    int  `json:"columns"`
	// A large tree is drawn around the cursor, unless all of it is asked for, or it fails and that comes first.
	Cursor         int  `json:"cursor"`
	IsWhole        bool `json:"isWhole"`
	PrefersFailure bool `json:"prefersFailure"`
}

type checkReply struct {
	// Language describes the rule set in use. It is nil if the rules cannot be used.
	Language *language   `json:"language"`
	Program  annotations `json:"program"`
	Rules    annotations `json:"rules"`
	// Summary has the verdict and the first error, or why there is none.
	Summary string `json:"summary"`
	Holds   bool   `json:"holds"`
	// Tree is the markup of the pane. If there is none to show, Problem says why, laid out in lines.
	Tree    string `json:"tree"`
	Problem string `json:"problem"`
	// Drawn of the Steps are in the tree.
	Drawn int `json:"drawn"`
	Steps int `json:"steps"`
	// Call shows how a method of the program is called.
	Call string `json:"call"`
}

func (s *Service) check(w work, asked checkRequest, locale derive.Locale) *checkReply {
	reply := &checkReply{Program: noAnnotations(), Rules: noAnnotations()}
	if asked.ShowsRules {
		reply.Rules = s.annotateRules(w.input, locale)
	}
	if err := s.fill(reply, w, asked, locale); err != nil {
		reply.Summary, reply.Holds = derive.MessageOf(err).In(locale), false
		reply.Problem = explained(err, render.Text{Locale: locale, Width: asked.Columns})
	}
	return reply
}

// fill goes as far as it can, so that a program is coloured even if it cannot be checked.
func (s *Service) fill(reply *checkReply, w work, asked checkRequest, locale derive.Locale) error {
	options, err := s.options(w.input)
	if err != nil {
		return err
	}
	set, err := options.Registry.Lookup(options.Language)
	if err != nil {
		return err
	}
	reply.Language = new(describe(set, locale))
	reply.Language.Rules = "" // the page has them
	reply.Program.colour(set, w.file())
	d, err := s.derive(w.input)
	if err != nil {
		return err
	}
	diagnostics := d.Root.Diagnostics()
	if !asked.ShowsTree {
		diagnostics = slices.DeleteFunc(diagnostics, func(d derive.Diagnostic) bool { return d.Kind != derive.SyntaxError })
	}
	reply.Program.underline(w.Name, diagnostics, locale)
	reply.Summary, reply.Holds, reply.Call = summary(d, diagnostics).In(locale), d.Root.Status == derive.Holds, sampleCall(d)
	if !asked.ShowsTree {
		return nil
	}
	_, view, err := s.view(w)
	if err != nil {
		return err
	}
	drawn := view
	switch reply.Steps = countSteps(view); {
	case reply.Steps <= mostWhole || asked.IsWhole:
	case asked.PrefersFailure && view.Node.OwnStatus() != derive.Holds:
		drawn = excerptOf(wayToFailure(view))
	default:
		drawn = excerptOf(wayToPhrase(view, asked.Cursor))
	}
	reply.Drawn = countSteps(drawn)
	if err := admitToDraw(reply.Drawn); err != nil {
		return err
	}
	var tree strings.Builder
	err = render.HTML{Locale: locale, Notation: w.notation()}.Pane(&tree, d, view, drawn)
	reply.Tree = tree.String()
	return err
}

func summary(d *derive.Derivation, diagnostics []derive.Diagnostic) derive.Message {
	for _, first := range diagnostics {
		if first.Kind != derive.Warning {
			return derive.Say("{0}. Line {1}: {2}", "{0}. Línea {1}: {2}", render.Verdict(d), derive.Number(first.Found.Span.Line()), first.Message)
		}
	}
	return render.Verdict(d)
}

func sampleCall(d *derive.Derivation) string {
	if d.RuleSet.Run == nil || d.RuleSet.Definitions == nil {
		return ""
	}
	for _, definition := range slices.Backward(d.RuleSet.Definitions(d.Root)) {
		if definition.Kind == derive.Method && definition.Name != "" {
			return definition.Name + "(…)"
		}
	}
	return ""
}

// explained shows the mistakes of a rules file as the command does.
func explained(err error, text render.Text) string {
	var out strings.Builder
	if mistakes, areInRules := errors.AsType[derive.Mistakes](err); areInRules {
		_ = text.Diagnostics(&out, mistakes) // a strings.Builder takes every write
		return out.String()
	}
	return derive.MessageOf(err).In(text.Locale)
}
