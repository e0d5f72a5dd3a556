package render

// This file decides what a worksheet leaves out, and words its task.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

// A handOut is a task, and what is left out of it.
type handOut struct {
	Task
	blanks                             *layout.Blanks
	hidesRules, hidesTypes, hidesSteps bool
	hidesResult                        bool // of the goal itself
}

func newHandOut(task Task) handOut {
	// Where the types stop being known is where the proof breaks, which the student is to find.
	lacksTypes := slices.ContainsFunc(slices.Collect(task.View.All())[1:], func(v *derive.View) bool { return layout.LacksType(v.Node) })
	h := handOut{Task: task, blanks: layout.NewBlanks(task.View.Node.Conclusion), hidesRules: task.Blank == homework.BlankRules, hidesSteps: task.Blank == homework.BlankSteps}
	h.hidesTypes = task.Blank == homework.BlankTypes || h.hidesRules && lacksTypes
	h.hidesResult = (h.hidesTypes || h.hidesSteps) && !task.statesResult()
	return h
}

// statesResult reports whether the program is a whole judgment, with its outputs given.
func (t Task) statesResult() bool {
	d := t.Derivation
	if d.RuleSet.Calculus == nil || t.View.Node != d.Root {
		return false
	}
	posed, err := d.RuleSet.Calculus.Pose(d.File)
	return err == nil && !slices.ContainsFunc(posed.Results(), (*derive.Term).IsVague)
}

func (h handOut) instructions(b *blanks) derive.Message {
	switch {
	case !b.hasNumbers():
		return h.question()
	case b.lines > 0:
		return derive.Say("{0} A box with a number stands for what you write on the line with that number.", "{0} Una casilla con un número representa lo que escribas en la línea de ese número.", h.question())
	}
	return derive.Say("{0} A number alone stands for what you write in the box with that number.", "{0} Un número solo representa lo que escribas en la casilla de ese número.", h.question())
}

func (h handOut) question() derive.Message {
	rules, output := derive.Verbatim(h.Derivation.RuleSet.Name), h.View.Node.Conclusion.ResultNoun()
	var task derive.Message
	switch isRejected := h.View.Node.OwnStatus() != derive.Holds; {
	case h.hidesSteps && isRejected:
		return derive.Say("The {0} rules cannot derive the judgment below. Build its derivation as far as it goes, naming the rule of each step, and show where the proof breaks.",
			"Las reglas {0} no permiten derivar el juicio de abajo. Construye su derivación hasta donde se pueda, con la regla de cada paso, y muestra dónde se rompe la prueba.", rules)
	case h.hidesSteps:
		return derive.Say("Derive the judgment below by the {0} rules, and name the rule of each step.",
			"Deriva el juicio de abajo con las reglas {0}, e indica la regla de cada paso.", rules)
	case h.hidesRules && h.hidesTypes:
		task = derive.Say("Complete the derivation by the {0} rules: write the name of a rule on each dotted line, and {1} in each box.",
			"Completa la derivación con las reglas {0}: escribe el nombre de una regla en cada línea de puntos y {1} en cada casilla.", rules, output)
	case h.hidesRules:
		task = derive.Say("Complete the derivation by the {0} rules: write the name of a rule on each dotted line.",
			"Completa la derivación con las reglas {0}: escribe el nombre de una regla en cada línea de puntos.", rules)
	default:
		task = derive.Say("Complete the derivation by the {0} rules: write {1} in each box.",
			"Completa la derivación con las reglas {0}: escribe {1} en cada casilla.", rules, output)
	}
	if h.View.Node.OwnStatus() == derive.Holds {
		return task
	}
	return derive.Say("{0} The judgment cannot be derived, so show where the proof breaks: mark each step whose rule does not apply, and say why.",
		"{0} El juicio no se puede derivar, así que muestra dónde se rompe la prueba: marca cada paso cuya regla no se puede aplicar y explica por qué.", task)
}

// listedWith returns what to list for a task about a node: the program, or else the declaration
// that the node is in, as far as that is short.
func listedWith(d *derive.Derivation, node *derive.Node) *derive.Node {
	const mostLines = 18 // so that the room to write fits on the first page
	for outer := range d.Root.All() {
		isAround := outer == d.Root || outer.Conclusion.Level() >= derive.Declaration && outer.Span.Contains(node.Span)
		if isAround && len(listedLines(d, outer)) <= mostLines {
			return outer
		}
	}
	return node
}

// withoutComments returns the text of each line with only its tokens, since a comment may tell the answer.
func withoutComments(d *derive.Derivation) func(number int) string {
	if d.RuleSet.Lexemes == nil || d.Verdict() == derive.Malformed {
		return lineText(d.File)
	}
	text := []byte(d.File.Text())
	erase := func(from, to int) {
		for i := from; i < to; i++ {
			if text[i] != '\t' {
				text[i] = ' '
			}
		}
	}
	end := 0
	for _, lexeme := range d.RuleSet.Lexemes(d.File) {
		erase(end, lexeme.Span.Start())
		end = max(end, lexeme.Span.End())
	}
	erase(end, len(text))
	return func(number int) string { line := d.File.Line(number); return string(text[line.Start():line.End()]) }
}

// entries returns the mask for the contexts. Those that the task starts from are given.
func (h handOut) entries() *layout.EntryMask {
	if !h.hidesTypes && !h.hidesResult {
		return &layout.EntryMask{}
	}
	mask, goal := layout.NewEntryMask(h.Derivation), h.View.Node.Conclusion
	mask.Blanks = h.blanks
	if h.hidesResult {
		goal = goal.WithResults(derive.Unknown)
	}
	for _, arg := range goal.Args() {
		if arg.Context() == nil || arg == goal.Part(derive.Output) && arg != goal.Part(derive.Given) {
			continue
		}
		for _, entry := range arg.Context().EntriesSince(nil) {
			mask.Disclose(entry)
		}
	}
	return mask
}

// masked returns the view with its blanks, and with no sign of what fails.
func (h handOut) masked() *derive.View {
	root := h.View.Node
	copies := layout.Mask(root, func(n *derive.Node) layout.Veil {
		veil := layout.Veil{Rule: h.hidesRules || h.hidesSteps, Type: h.hidesTypes, Inputs: h.hidesTypes, Outcome: true, Blanks: h.blanks}
		if n == root {
			veil.Type, veil.Inputs = h.hidesResult, false
		}
		return veil
	})
	if h.hidesSteps {
		goal := copies[root]
		goal.Conclusion, goal.Premises = goal.Abridged(), nil
		return &derive.View{Node: goal}
	}
	var mask func(*derive.View) *derive.View
	mask = func(view *derive.View) *derive.View {
		node := copies[view.Node]
		masked := &derive.View{Node: node, Folded: view.Folded && len(node.Premises) > 0, Omitted: min(view.Omitted-view.Hidden, len(node.Premises))}
		for _, premise := range view.Premises {
			if copies[premise.Node] != nil {
				masked.Premises = append(masked.Premises, mask(premise))
			}
		}
		return masked
	}
	return mask(h.View)
}

// worksheetSectionTitle goes by the line where the usual title is that of a hidden rule.
func worksheetSectionTitle(node *derive.Node) derive.Message {
	if title := sectionTitle(node); !title.IsZero() {
		return title
	}
	return lineTitle(node.Span.Line())
}
