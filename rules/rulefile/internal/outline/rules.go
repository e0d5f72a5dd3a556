package outline

// This file reads inference rules: premises, a bar with a name, a conclusion, and words.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/mistake"
)

var bar = matcher(`^(?:-{3,}|─{3,}|={3,})(?:\s|$|[\pL(\[])`)

func isBar(line source.Span) bool { return bar(line.Text()) }

func (r reader) rules(d declaration) {
	body, words := d.body, Fields(d.head)
	for ; len(words) > 0 && len(body) > 0 && startsWords(Fields(body[0])); body = body[1:] {
		words = append(words, Fields(withoutComment(body[0]))...)
	}
	heading := r.words(words)
	var paragraph []source.Span
	for _, line := range append(body, d.keyword.Before()) { // an empty line ends the last
		text := Trimmed(withoutComment(line))
		switch {
		case text.Len() > 0:
			paragraph = append(paragraph, text)
		case Trimmed(line).Len() == 0 && paragraph != nil:
			if rule := r.rule(paragraph); rule != nil {
				rule.Heading, r.Rules = heading, append(r.Rules, rule)
			}
			paragraph = nil
		}
	}
}

func (r reader) rule(lines []source.Span) *Rule {
	at := slices.IndexFunc(lines, isBar)
	if at < 0 {
		r.mistakes.Error(lines[0], derive.Say("this rule has no bar", "esta regla no tiene barra")).Hint =
			derive.Say("a rule is its premises, a line `---- NAME`, and its conclusion, with no empty line among them",
				"una regla son sus premisas, una línea `---- NOMBRE` y su conclusión, sin líneas vacías en el medio")
		return nil
	}
	rule, under := &Rule{Needs: map[int]derive.Message{}}, lines[at+1:]
	if second := slices.IndexFunc(under, isBar); second >= 0 {
		r.mistakes.Error(under[second], derive.Say("a second bar: leave an empty line between two rules", "una segunda barra: deja una línea vacía entre dos reglas"))
		return nil
	}
	if !r.label(rule, lines[at]) {
		return nil
	}
	r.mistakes.Rule = rule.Name
	defer func() { r.mistakes.Rule = "" }()
	for _, line := range lines[:at] {
		for _, cell := range cells(line, premiseGap) {
			if last := len(rule.Premises) - 1; last >= 0 && forEach(cell.Text()) && !isForEach(rule.Premises[last]) {
				rule.Premises[last] = rule.Premises[last].To(cell)
			} else {
				rule.Premises = append(rule.Premises, cell)
			}
		}
	}
	length := slices.IndexFunc(under, func(line source.Span) bool { return startsEntry(Fields(line)) })
	if length < 0 {
		length = len(under)
	}
	if length == 0 {
		r.mistakes.Error(rule.At, derive.Say("the rule has no conclusion under its bar", "la regla no tiene conclusión bajo su barra"))
		return nil
	}
	rule.Conclusion = under[0].To(under[length-1])
	r.entries(rule, under[length:])
	return rule
}

var forEach = matcher(`^\(?for +each +\pL\)?$`)

func isForEach(premise source.Span) bool { return strings.Contains(premise.Text(), "for each") }

// label reads the name after a bar, and then its options.
func (r reader) label(rule *Rule, line source.Span) bool {
	stroke := string([]rune(line.Text())[0])
	label := Trimmed(from(line, line.Len()-len(strings.TrimLeft(line.Text(), stroke))))
	fields := Fields(label)
	if len(fields) == 0 {
		r.mistakes.Error(line, derive.Say("a rule needs its name after the bar", "una regla necesita su nombre después de la barra"))
		return false
	}
	if slices.ContainsFunc(fields, isBar) {
		r.mistakes.Error(label, derive.Say("two rules cannot stand side by side", "dos reglas no pueden ir una al lado de la otra"))
		return false
	}
	fields, options := cutOptions(fields, "otherwise", "for", "by", "unchecked", "also")
	rule.At = fields[0].To(fields[len(fields)-1])
	rule.Name = ruleName(rule.At.Text())
	for _, option := range options {
		switch word := option.Word.Text(); {
		case word == "otherwise" && option.Rest.Len() == 0:
			rule.Otherwise = option.Word
		case word == "for" && option.Rest.Text() == "marking":
			rule.Use = ForMarking
		case word == "by" && option.Rest.Text() == "hand":
			rule.Use = ByHand
		case word == "unchecked" && option.Rest.Len() == 0:
			rule.Use = Unchecked
		case word == "also" && option.Rest.Len() > 0:
			for _, alias := range Items(option.Rest) {
				rule.Aliases = append(rule.Aliases, ruleName(alias.Text()))
			}
		default:
			r.mistakes.Error(option.Whole(), derive.Say("after its name, a rule may have `otherwise`, `for marking`, `by hand`, `unchecked` and `also NAME, NAME`",
				"tras su nombre, una regla puede llevar `otherwise`, `for marking`, `by hand`, `unchecked` y `also NOMBRE, NOMBRE`"))
		}
	}
	return true
}

// ruleName drops the brackets that slides put around a name.
func ruleName(text string) string {
	if last := len(text) - 1; last > 1 && (text[0] == '(' && text[last] == ')' || text[0] == '[' && text[last] == ']') {
		text = text[1:last]
	}
	if name := strings.Join(strings.Fields(Unquoted(text)), " "); name != "" {
		return name
	}
	return text
}

// startsEntry reports whether a line is words of a rule, and no part of its conclusion.
func startsEntry(fields []source.Span) bool {
	key := fields[0].Text()
	return startsWords(fields) || key == "title" && startsWords(fields[1:]) || key == "needs" && len(fields) > 1 && startsWords(fields[2:])
}

// entries reads a rule's title, its explanation and what its premises need. A line that starts with
// a language goes on with the entry before it. One that starts with a quotation is the explanation.
func (r reader) entries(rule *Rule, lines []source.Span) {
	const title, explanation = -1, -2 // beside the indices of premises
	texts, key := map[int][]source.Span{}, explanation
	for _, line := range lines {
		fields := Fields(line)
		switch first := fields[0].Text(); {
		case first == "title":
			key, fields = title, fields[1:]
		case first == "needs" && len(fields) > 1:
			number, _ := strconv.Atoi(fields[1].Text())
			if key = number - 1; key < 0 || key >= len(rule.Premises) {
				r.mistakes.Error(fields[1], derive.Say("the rule has no premise `{0}`: it has {1}", "la regla no tiene la premisa `{0}`: tiene {1}",
					mistake.Text(fields[1]), derive.Number(len(rule.Premises))))
				return
			}
			fields = fields[2:]
		case isQuoted(fields[0]):
			key = explanation
		}
		texts[key] = append(texts[key], fields...)
	}
	rule.Title, rule.Explanation = r.words(texts[title]), r.words(texts[explanation])
	for i := range rule.Premises {
		rule.Needs[i] = r.words(texts[i])
	}
}
