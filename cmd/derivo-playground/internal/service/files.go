package service

// This file makes the files that are downloaded, and reads those that are opened.

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

type exportRequest struct {
	Format engine.Format `json:"format"`
}

type exportReply struct {
	Data []byte `json:"data"`
}

// jobFor draws pictures with bars, since a graph needs Graphviz.
func jobFor(format engine.Format) engine.Job { return engine.Job{Format: format, HasBars: true} }

func (s *Service) export(w work, asked exportRequest, locale derive.Locale) (*exportReply, error) {
	job := jobFor(asked.Format)
	if job.Tool() != engine.NoTool {
		return nil, derive.Say("the format {0} needs a program that a browser does not have", "el formato {0} necesita un programa que un navegador no tiene", derive.Verbatim(job.Format))
	}
	d, view, err := s.view(w)
	if err != nil {
		return nil, err
	}
	job.LaTeX = render.LaTeX{Locale: locale, Notation: w.notation()}
	var out bytes.Buffer
	err = job.Write(&out, d, view)
	return &exportReply{out.Bytes()}, err
}

type openRequest struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

type openReply struct {
	Kind fileKind `json:"kind"`
	Text string   `json:"text"`
	// Language is that of a program, or "" if it cannot be told.
	Language string `json:"language"`
}

type fileKind string

const (
	programFile fileKind = "program"
	rulesFile   fileKind = "rules"
	stepsFile   fileKind = "steps"
)

func (s *Service) open(asked openRequest) (*openReply, error) {
	file, err := source.Decode(asked.Name, asked.Data)
	if err != nil {
		return nil, engine.About(asked.Name, err)
	}
	reply := &openReply{Kind: programFile, Text: file.Text()}
	if kind := fileKind(strings.TrimPrefix(strings.ToLower(path.Ext(asked.Name)), ".")); slices.Contains([]fileKind{rulesFile, stepsFile}, kind) {
		reply.Kind = kind
	} else if set, err := s.builtIn.Detect(file); err == nil {
		reply.Language = set.Name
	}
	return reply, nil
}
