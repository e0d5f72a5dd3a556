// Package run is the interpreter of ΔΔLang. docs/running.md says what programs mean.
//
// It works from a derivation, since that has settled which overload a call means and where a number
// widens. Each method is turned into closures once, and those are run. Values still carry their kind,
// so that a rejected program can be run until an operation meets a value that it has no meaning for.
//
// A run is counted, never timed, and touches nothing outside itself, so that it always ends in the same way.
package run

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
)

// Program runs a call on the tree of a program. The trees of its given files, with their bodies, come
// before it. An error means that the call itself is wrong.
func Program(given []*derive.Node, root *derive.Node, call derive.Call) (run *derive.Run, err error) {
	p := newProgram(given, root)
	m := &machine{program: p, settings: call.Settings, maxSteps: cmp.Or(call.MaxSteps, derive.DefaultSteps)}
	if call.Trace {
		m.trace = &tracer{}
	}
	passed := limit.Catch(func() {
		if call.Text == "" {
			run, err = m.runScripts(call)
		} else {
			run, err = m.runCall(call)
		}
	})
	return run, cmp.Or(passed, err)
}

func (m *machine) runScripts(call derive.Call) (*derive.Run, error) {
	if refusal := m.refusal(call, m.scripts); refusal != nil {
		return refusal, nil
	}
	if len(m.scripts) == 0 {
		return nil, m.nothingToRun()
	}
	var names []string
	variables := map[string]*value{}
	return m.attempt(func() (values []derive.Value, _ error) {
		for _, script := range m.scripts {
			f := newFrame(script, nil)
			for slot, name := range script.names {
				if _, isOwn := script.types[name]; isOwn && script.slots[name] == slot {
					variables[name], names = f.variables[slot], append(slices.DeleteFunc(names, func(n string) bool { return n == name }), name)
				} else if script.slots[name] == slot && variables[name] != nil && script.isResumed[name] {
					f.variables[slot] = variables[name]
				}
			}
			m.execute(f)
		}
		for _, name := range names {
			values = append(values, derive.Value{Name: name, Text: written(*variables[name], longestResult)})
		}
		m.noteLeaks(nil)
		return values, nil
	})
}

func (m *machine) runCall(call derive.Call) (*derive.Run, error) {
	m.preferred = call.Version
	asked, err := parseLiteral(call.Text)
	if err == nil && asked.form != applied {
		err = derive.Say("it must be a call, such as `sort([3, 1, 2])`", "tiene que ser una llamada, como `sort([3, 1, 2])`")
	}
	if err == nil && m.candidates(asked.term) == nil && !m.isMalformed() {
		err = m.noSuchMethod(asked.term)
	}
	if err != nil {
		return nil, inCall(err)
	}
	if refusal := m.refusal(call, m.namedIn(asked)); refusal != nil {
		return refusal, nil
	}
	return m.attempt(func() ([]derive.Value, error) {
		target, arguments, err := m.prepareCall(asked, true)
		if err != nil {
			return nil, inCall(err)
		}
		expected, err := m.expectations(target, call.Expected)
		if err != nil {
			return nil, err
		}
		sizeBlanks(target, arguments, expected)
		return m.outputs(target, arguments, m.invoke(target, arguments, nil), expected), nil
	})
}

func inCall(err error) error {
	return derive.Say("in the call: {0}", "en la llamada: {0}", derive.MessageOf(err))
}

// outputs returns the `out` and `in/out` arguments of a call that has returned, and its result.
func (m *machine) outputs(target callee, arguments []value, result value, expected []*value) (values []derive.Value) {
	var kept []value
	for i, formal := range target.formals() {
		v := result
		if !formal.Is(syntax.Result) {
			v = arguments[i]
		}
		if kept = append(kept, v); calculus.IsOutput(formal) {
			wanted := expected[len(values)]
			values = append(values, derive.Value{Name: formal.Arg(0).Text(), Text: written(v, longestResult), IsExpected: wanted != nil && resembles(*wanted, v)})
		}
	}
	m.noteLeaks(kept)
	return values
}

// refusal returns the run of a program that is not to be run, or nil. Notes hold many exercises, so
// there only the methods that the entries can reach have to be accepted.
func (m *machine) refusal(call derive.Call, entries []*routine) *derive.Run {
	if call.Anyway {
		return nil
	}
	var errors []derive.Diagnostic
	isRejected := m.root.Status != derive.Holds && (m.root.Blocks() == nil || entries == nil)
	for _, r := range m.reachableFrom(entries) {
		if !isRejected && r.node.Status != derive.Holds {
			errors = append(errors, r.node.Errors()...)
			isRejected = len(r.node.Errors()) == 0 // they all follow from errors elsewhere
		}
	}
	if isRejected {
		errors = m.root.Errors()
	}
	if errors == nil {
		return nil
	}
	return &derive.Run{Ending: derive.Refused, Errors: errors}
}

func (m *machine) nothingToRun() error {
	problem := derive.Say("the program has no statements outside its methods, so it needs a call", "el programa no tiene sentencias fuera de sus métodos, así que necesita una llamada")
	if len(m.methods) == 0 {
		return problem
	}
	last := m.methods[len(m.methods)-1]
	return derive.Say("{0}, as in --call '{1}(…)'", "{0}, como en --call '{1}(…)'", problem, last.header.Arg(0))
}
