package homework

// This file has the changes that can be made to a draft. Each takes a step by its index in [Draft.Steps].

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// ChooseRule names a rule at a step, and gives the step the premises that it asks for, with a hole for what it
// leaves open. A premise that the step already had for the same phrase stays, with all above it.
func (d *Draft) ChooseRule(step int, rule *derive.Rule) error {
	line := d.Steps[step].line
	outlines, _ := d.assistant.premises(line, rule, false)
	premises, flaw := d.assistant.premises(line, rule, !line.Fails)
	// A rule that does not fit changes no premise, or a slip of the hand would drop all that is above the step.
	if flaw.IsZero() {
		for i := range min(len(premises), len(outlines)) {
			if at := slices.IndexFunc(line.Premises, func(old *steps.Line) bool { return fills(outlines[i].Text, old.Text) }); at >= 0 {
				premises[i] = line.Premises[at]
				line.Premises = slices.Delete(line.Premises, at, at+1)
			}
		}
		line.Premises = premises
	}
	line.Rule, line.Fails = rule.Name, line.Fails || rule.IsStandIn()
	return d.renew()
}

// fills reports whether a text is a pattern with anything in the places of its holes.
func fills(pattern, text string) bool {
	parts := strings.Split(strings.Join(words.Of(pattern), " "), words.Hole)
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(part)
	}
	matches, err := regexp.MatchString("^"+strings.Join(parts, ".+")+"$", strings.Join(words.Of(text), " "))
	return matches && err == nil // a pattern that is too large matches nothing
}

// Rewrite gives a step another judgment.
func (d *Draft) Rewrite(step int, judgment string) error {
	d.assistant.rewrite(d.Steps[step].line, onOneLine(judgment))
	return d.renew()
}

// Define gives the name of a context other entries.
func (d *Draft) Define(name, entries string) error {
	d.definitions[name] = onOneLine(entries)
	return d.renew()
}

// onOneLine makes a hole of a blank text.
func onOneLine(text string) string {
	if text = strings.TrimSpace(strings.Map(words.Printable, text)); text == "" {
		return words.Hole
	}
	return text
}

// SetFails says whether the proof breaks at a step.
func (d *Draft) SetFails(step int, fails bool) error {
	if d.Steps[step].Fails == fails {
		return nil
	}
	d.Steps[step].line.Fails = fails
	return d.renew()
}

// Remove takes a step out, with all above it. The only step that has none below it stays, and loses its rule.
func (d *Draft) Remove(step int) error {
	line := d.Steps[step].line
	isIt := func(other *steps.Line) bool { return other == line }
	switch below := d.below[line]; {
	case below != nil:
		below.Premises = slices.DeleteFunc(below.Premises, isIt)
	case len(d.trees) > 1:
		d.trees = slices.DeleteFunc(d.trees, isIt)
	default:
		line.Rule, line.Fails, line.Premises = words.Hole, false, nil
	}
	return d.renew()
}

// RevealJudgment gives a step the judgment of its [Draft.Model], which must not be nil.
func (d *Draft) RevealJudgment(step int) error {
	return d.Rewrite(step, d.assistant.solution(d.Model(step)))
}

// renew writes the lines out as they now are, and reads them again. It takes the change back if they would not
// come back as that many steps, as when a judgment starts with the sign of a comment.
func (d *Draft) renew() error {
	var text strings.Builder
	for _, comment := range d.comments {
		text.WriteString(comment + "\n")
	}
	if len(d.comments) > 0 {
		text.WriteString("\n")
	}
	for _, name := range d.definedNames() {
		text.WriteString(name + " = " + d.definitions[name] + "\n")
	}
	if len(d.definitions) > 0 {
		text.WriteString("\n")
	}
	before, count := d.Marking.Answer, 0
	for _, tree := range d.trees {
		count += writeLines(&text, tree, "", "")
	}
	err := d.read(source.New(before.Name(), text.String()))
	if err == nil && d.lineCount != count {
		err = derive.Say("with that change, a line would be read as something else, such as a comment", "con ese cambio, una línea se leería como otra cosa, por ejemplo un comentario")
	}
	if err != nil {
		return cmp.Or(d.read(before), err)
	}
	return nil
}

func writeLines(text *strings.Builder, line *steps.Line, indent, lead string) (count int) {
	if text.WriteString(indent + lead + onOneLine(line.Text) + "  by " + line.Rule); line.Fails {
		text.WriteString(" fails")
	}
	text.WriteString("\n")
	for _, premise := range line.Premises {
		if goesOnWithList(line, premise) {
			count += writeLines(text, premise, indent, "then ")
		} else {
			count += writeLines(text, premise, indent+"  ", "")
		}
	}
	return count + 1
}
