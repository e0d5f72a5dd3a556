package render

// This file makes a link of each rule and each line that a student's page names.

import (
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"derivo/derive"
)

// A linker serves the sentences about one file. Its zero value links nothing.
type linker struct {
	rules  *linkedRules
	lineID func(line int) string // "" if the page does not show that line
}

// linkedRules has those of one rule set that the page must show, since something links to them.
type linkedRules struct {
	set    *derive.RuleSet
	prefix string // of their IDs, which keeps two rule sets apart
	used   map[*derive.Rule]bool
}

var mention = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b(?:line|línea) (\d+)|\pL+(?:-[\pL\pN]+)+`)
})

func (l linker) sentence(text string) []htmlToken {
	if text == "" {
		return nil
	}
	var tokens []htmlToken
	for _, token := range withCode(text) {
		tokens = append(tokens, l.linked(token)...)
	}
	return tokens
}

func (l linker) sentences(texts []string) [][]htmlToken {
	var list [][]htmlToken
	for _, text := range texts {
		list = append(list, l.sentence(text))
	}
	return list
}

// toRules is for a student's own text, in which a line's number may mean anything.
func (l linker) toRules(token htmlToken) []htmlToken { return linker{rules: l.rules}.linked(token) }

func (l linker) linked(token htmlToken) []htmlToken {
	var tokens []htmlToken
	at := 0
	for _, found := range mention().FindAllStringSubmatchIndex(token.Text, -1) {
		name, link, class := token.Text[found[0]:found[1]], "", ""
		if found[2] < 0 {
			link, class = l.rules.idOf(name), "rule"
		} else if number, err := strconv.Atoi(token.Text[found[2]:found[3]]); err == nil && l.lineID != nil && token.Class == "" {
			link = l.lineID(number)
		}
		if link != "" {
			tokens, at = append(tokens, htmlToken{Text: token.Text[at:found[0]], Class: token.Class}, htmlToken{Text: name, Class: class, Link: link}), found[1]
		}
	}
	tokens = append(tokens, htmlToken{Text: token.Text[at:], Class: token.Class})
	return slices.DeleteFunc(tokens, func(t htmlToken) bool { return t.Text == "" })
}

// idOf returns "" for a name that is no rule's.
func (r *linkedRules) idOf(name string) string {
	if r == nil {
		return ""
	}
	rule := r.set.Rule(name)
	if rule == nil {
		return ""
	}
	r.used[rule] = true
	return r.prefix + ruleID(rule)
}

// ruleID is the rule's name if that has the usual shape. Any other could be the id of something else
// on the page, or have characters that a link spells in another way.
func ruleID(rule *derive.Rule) string {
	if usualRuleName().MatchString(rule.Name) {
		return rule.Name
	}
	return "rule-" + strings.ReplaceAll(url.QueryEscape(strings.NewReplacer("_", "__", " ", "_s").Replace(rule.Name)), "%", "_")
}

var usualRuleName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Z][A-Za-z0-9-]*$`) })

func (w *htmlWriter) linkedChapters(r *linkedRules) []htmlChapter {
	list := w.chapters(r.set, slices.DeleteFunc(slices.Clone(r.set.Rules), func(rule *derive.Rule) bool { return !r.used[rule] }))
	for _, chapter := range list {
		for i := range chapter.Rules {
			chapter.Rules[i].ID = r.prefix + chapter.Rules[i].ID
		}
	}
	return list
}

func sourcePlace(line int) string { return "line" + strconv.Itoa(line) }

// ofLanguage returns the rule set of that name, or nil.
func ofLanguage(sets []*derive.RuleSet, name string) *derive.RuleSet {
	if i := slices.IndexFunc(sets, func(set *derive.RuleSet) bool { return strings.EqualFold(set.Name, name) }); i >= 0 {
		return sets[i].Whole()
	}
	return nil
}
