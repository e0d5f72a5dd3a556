// Package service answers the requests of the playground's page. It has all that the page knows of languages,
// and builds for any system, so that its tests need no browser. page/src/protocol.ts has the same types.
package service

import (
	"bytes"
	"encoding/json"
	"fmt"

	"derivo/derive"
	"derivo/rules"
)

// A Service is for one goroutine. It remembers the latest rules, check and exercise, since most requests repeat them.
type Service struct {
	builtIn   rules.Registry
	rules     memo[string, loadedRules]
	checks    memo[input, checked]
	exercises memo[exerciseKey, setExercise]
}

// New returns a service with some rule sets.
func New(builtIn rules.Registry) *Service { return &Service{builtIn: builtIn} }

// A memo keeps the value for the latest key.
type memo[K comparable, V any] struct {
	key   K
	value *V
}

func (m *memo[K, V]) get(key K, compute func() V) V {
	if m.value == nil || m.key != key {
		m.key, m.value = key, new(compute())
	}
	return *m.value
}

// A request has just one of the pointers set, which says what is asked.
type request struct {
	Locale  locale         `json:"locale"`
	Work    work           `json:"work"`
	Catalog *struct{}      `json:"catalog"`
	Check   *checkRequest  `json:"check"`
	Rule    *ruleRequest   `json:"rule"`
	Run     *runRequest    `json:"run"`
	Export  *exportRequest `json:"export"`
	Draft   *draftRequest  `json:"draft"`
	Open    *openRequest   `json:"open"`
}

// A reply has the field that goes with its request, or else an error.
type reply struct {
	Error   string        `json:"error,omitempty"`
	Catalog *catalogReply `json:"catalog,omitempty"`
	Check   *checkReply   `json:"check,omitempty"`
	Rule    *ruleReply    `json:"rule,omitempty"`
	Run     *runReply     `json:"run,omitempty"`
	Export  *exportReply  `json:"export,omitempty"`
	Draft   *draftReply   `json:"draft,omitempty"`
	Open    *openReply    `json:"open,omitempty"`
}

type locale string

func (l locale) get() derive.Locale {
	if l == "es" {
		return derive.Spanish
	}
	return derive.English
}

// Answer takes a request and returns its reply, both in JSON.
func (s *Service) Answer(text []byte) []byte {
	var r request
	var answer reply
	err := json.Unmarshal(text, &r)
	if err == nil {
		answer, err = s.answer(r)
	}
	if err != nil {
		answer = reply{Error: derive.MessageOf(err).In(r.Locale.get())}
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false) // a tree's markup would grow by half
	_ = encoder.Encode(answer)   // these types have nothing that JSON lacks
	return out.Bytes()
}

func (s *Service) answer(r request) (answer reply, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = derive.Say("derivo has a fault of its own here: {0}", "derivo tiene aquí una falla propia: {0}", derive.Verbatim(fmt.Sprint(fault)))
		}
	}()
	switch locale := r.Locale.get(); {
	case r.Catalog != nil:
		answer.Catalog = s.catalog(locale)
	case r.Check != nil:
		answer.Check = s.check(r.Work, *r.Check, locale)
	case r.Rule != nil:
		answer.Rule, err = s.rule(r.Work, *r.Rule, locale)
	case r.Run != nil:
		answer.Run, err = s.run(r.Work, *r.Run, locale)
	case r.Export != nil:
		answer.Export, err = s.export(r.Work, *r.Export, locale)
	case r.Draft != nil:
		answer.Draft, err = s.draft(r.Work, *r.Draft, locale)
	case r.Open != nil:
		answer.Open, err = s.open(*r.Open)
	default:
		err = derive.Say("the request asks for nothing", "el pedido no pide nada")
	}
	return answer, err
}
