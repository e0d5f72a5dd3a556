package service

// This file runs a method.

import (
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/render"
)

type runRequest struct {
	Call string `json:"call"`
	// Settings has what --set takes, with spaces or commas between.
	Settings string `json:"settings"`
	Trace    bool   `json:"trace"`
	Anyway   bool   `json:"anyway"`
	Columns  int    `json:"columns"`
}

type runReply struct {
	Report      string `json:"report"`
	HasReturned bool   `json:"hasReturned"`
	// Fault is where the run could not go on, or nil.
	Fault *stretch `json:"fault"`
}

func (s *Service) run(w work, asked runRequest, locale derive.Locale) (*runReply, error) {
	if w.IsBare {
		return nil, engine.ErrBareRun
	}
	call := derive.Call{Text: strings.TrimSpace(asked.Call), Trace: asked.Trace, Anyway: asked.Anyway, Settings: map[string]string{}}
	for setting := range strings.FieldsSeq(strings.ReplaceAll(asked.Settings, ",", " ")) {
		if err := engine.ParseSetting(setting, call.Settings); err != nil {
			return nil, derive.Say("`{0}` is no setting: {1}", "`{0}` no es un valor de constante: {1}", derive.Verbatim(setting), derive.MessageOf(err))
		}
	}
	d, err := s.derive(w.input)
	if err != nil {
		return nil, err
	}
	run, err := engine.Run(s.builtIn, d, call)
	if err != nil {
		return nil, err
	}
	var report strings.Builder
	err = render.Text{Locale: locale, Width: asked.Columns}.Run(&report, d, run)
	reply := &runReply{Report: report.String(), HasReturned: run.Ending == derive.Returned}
	if run.Fault != nil && run.Fault.Found.Span.File() == d.File {
		reply.Fault = new(stretchOf(run.Fault.Found.Span))
	}
	return reply, err
}
