package assignment

// This file has the tests of a required method.

import (
	"cmp"
	"strings"
	"time"

	"derivo/derive"
)

// A Test is a call, and what it must give.
type Test struct {
	Call string `toml:"call"`
	// Values has the expected outputs, by their names in the required signature.
	Values map[string]Value `toml:"values"`
	// IsHidden keeps the call and its values out of the student's report.
	IsHidden bool `toml:"hidden"`
	MaxSteps int  `toml:"max_steps"`
}

// A Value is written as in a call. It is no string, so that a number or a boolean needs no quotes.
type Value struct{ Text string }

// UnmarshalText takes any text.
func (v *Value) UnmarshalText(text []byte) error {
	v.Text = string(text)
	return nil
}

func (m Method) checkTests() error {
	if m.Share && m.Tests == nil {
		return derive.Say("`share` divides a method's points among its tests, so it needs a [[method.test]]",
			"`share` reparte los puntos de un método entre sus pruebas, así que necesita un [[method.test]]")
	}
	for _, test := range m.Tests {
		switch {
		case strings.TrimSpace(test.Call) == "":
			return lacks("[[method.test]]", "call")
		case test.MaxSteps < 0:
			return derive.Say("`max_steps` cannot be negative", "`max_steps` no puede ser negativo")
		}
	}
	return nil
}

// HasTests reports whether marking runs the students' programs.
func (a *Assignment) HasTests() bool { return a.TimeForTests() > 0 }

// TimeForTests is far more than one submission's tests can take. A worker gets it on top of its
// time limit, so that a count of steps ends an endless run, and never the clock.
func (a *Assignment) TimeForTests() (total time.Duration) {
	const perStep, mostSteps = time.Microsecond, 1 << 40 // the cap keeps the sum from overflowing
	for _, method := range a.Methods {
		for _, test := range method.Tests {
			total = min(total+perStep*time.Duration(min(cmp.Or(test.MaxSteps, derive.DefaultSteps), mostSteps)), perStep*mostSteps)
		}
	}
	return total
}
