package main

// This file has the commands that take no program.

import (
	"io"
	"path"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/render"
)

// ruleSets returns the rule set that --lang or --rules names, or else all of them.
func (a *app) ruleSets() (sets []*derive.RuleSet) {
	for _, set := range a.registry {
		if set.Name == a.language {
			return []*derive.RuleSet{set.Whole()}
		}
	}
	for _, set := range a.registry {
		sets = append(sets, set.Whole())
	}
	return sets
}

// completeFirst completes a command's one argument in the shell.
func completeFirst(words func() []string) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) > 0 {
			return nil, cobra.ShellCompDirectiveNoFileComp
		}
		return words(), cobra.ShellCompDirectiveNoFileComp
	}
}

func (a *app) rulesCommand() *cobra.Command {
	var format engine.Format
	var latex render.LaTeX
	cmd := &cobra.Command{
		Use:     "rules [RULE]",
		Short:   a.say(derive.Say("Show the rule sheet, one family of it, or one rule", "Muestra todas las reglas, una familia o una sola regla")),
		Example: examples("derivo rules", "derivo rules TC", "derivo rules B-Assign --locale es", "derivo rules --format latex > rules.tex", "derivo rules --lang stlc --format source > mine.rules"),
		Args:    atMost(1),
		ValidArgsFunction: completeFirst(func() (names []string) {
			for _, set := range a.ruleSets() {
				for _, rule := range set.Rules {
					names = append(names, cobra.CompletionWithDesc(rule.Name, a.say(rule.Title)))
				}
			}
			return names
		}),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := onlyForLaTeX(cmd, format == engine.LaTeX); err != nil {
				return err
			}
			if format == sourceFormat {
				return a.printRulesFile(cmd, args)
			}
			set, chosen, err := a.findRules(args)
			switch {
			case err != nil:
			case format == engine.LaTeX:
				latex.Locale, latex.Notation = a.text.Locale, a.text.Notation
				err = latex.RuleSheet(a.stdout, set, chosen)
			case format == engine.HTML:
				err = render.HTML{Locale: a.text.Locale, Notation: a.text.Notation}.RuleSheet(a.stdout, set, chosen)
			case len(chosen) == 1:
				err = a.text.Rule(a.stdout, chosen[0])
			default:
				err = a.text.RuleSheet(a.stdout, set, chosen)
			}
			if err == nil {
				a.nameOtherSets(set, args)
			}
			return err
		},
	}
	addChoice(cmd, cmd.Flags(), "format", a.say(derive.Say("the form of the sheet (default: text)", "el formato de las reglas (por defecto: text)")), &format,
		option[engine.Format]{"text", ""}, option[engine.Format]{"latex", engine.LaTeX}, option[engine.Format]{"html", engine.HTML}, option[engine.Format]{"source", sourceFormat})
	a.addLaTeXFlags(cmd, &latex)
	a.addNotationFlag(cmd)
	return cmd
}

// nameOtherSets says which other languages have what was asked for, since the first was only a guess.
func (a *app) nameOtherSets(shown *derive.RuleSet, args []string) {
	var others []string
	for _, set := range a.ruleSets() {
		if set.Name != shown.Name && rulesNamed(set, args) != nil {
			others = append(others, set.Name)
		}
	}
	if others != nil {
		note := derive.Say("That is from {0}. For {1}, add --lang.", "Eso es de {0}. Para {1}, agrega --lang.", derive.Verbatim(shown.Name), derive.Names(others))
		_ = a.text.Message(a.stderr, note) // the rules themselves are written
	}
}

// rulesNamed returns the rule or the family that the argument names, or with none, all the rules.
func rulesNamed(set *derive.RuleSet, args []string) []*derive.Rule {
	if len(args) == 0 {
		return set.Rules
	}
	if rule := set.Rule(args[0]); rule != nil {
		return []*derive.Rule{rule}
	}
	if family, err := set.Family(args[0]); err == nil {
		return slices.DeleteFunc(slices.Clone(set.Rules), func(rule *derive.Rule) bool { return rule.Family() != family })
	}
	return nil
}

// findRules returns the rules that the argument names, from the first rule set that has any such.
func (a *app) findRules(args []string) (*derive.RuleSet, []*derive.Rule, error) {
	for _, set := range a.ruleSets() {
		if chosen := rulesNamed(set, args); chosen != nil {
			return set, chosen, nil
		}
	}
	return nil, nil, derive.Say("there is no rule `{0}`; `derivo rules` shows them all", "no existe la regla `{0}`; `derivo rules` las muestra todas", derive.Verbatim(args[0]))
}

func (a *app) examplesCommand() *cobra.Command {
	all := func() (examples []derive.Example, names []string) {
		for _, set := range a.ruleSets() {
			for _, example := range set.Examples {
				examples, names = append(examples, example), append(names, example.Name)
			}
		}
		return examples, names
	}
	return &cobra.Command{
		Use:               "examples [NAME]",
		Short:             a.say(derive.Say("List the built-in examples, or print one", "Lista los ejemplos incluidos, o imprime uno")),
		Example:           examples("derivo examples", "derivo examples sort > sort.dd", "derivo examples mean | derivo check -"),
		Args:              atMost(1),
		ValidArgsFunction: completeFirst(func() []string { _, names := all(); return names }),
		RunE: func(_ *cobra.Command, args []string) error {
			list, names := all()
			if len(args) == 0 {
				return a.text.Examples(a.stdout, list)
			}
			for _, example := range list {
				if args[0] == example.Name || args[0] == strings.TrimSuffix(example.Name, path.Ext(example.Name)) {
					_, err := io.WriteString(a.stdout, example.Text)
					return err
				}
			}
			return derive.Say("there is no example `{0}`; the examples are {1}", "no existe el ejemplo `{0}`; los ejemplos son {1}", derive.Verbatim(args[0]), derive.Names(names))
		},
	}
}

func (a *app) completionCommand() *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	return &cobra.Command{
		Use:       "completion " + strings.Join(shells, "|"),
		Short:     a.say(derive.Say("Print a script that completes commands in a shell", "Imprime un script de autocompletado para un shell")),
		Example:   examples("source <(derivo completion bash)", "derivo completion fish > ~/.config/fish/completions/derivo.fish"),
		Args:      atMost(1),
		ValidArgs: shells,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch root := cmd.Root(); strings.Join(args, "") {
			case "bash":
				return root.GenBashCompletionV2(a.stdout, true)
			case "zsh":
				return root.GenZshCompletion(a.stdout)
			case "fish":
				return root.GenFishCompletion(a.stdout, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(a.stdout)
			}
			return usageError(cmd, derive.Say("name a shell: {0}", "indica un shell: {0}", derive.Names(shells)))
		},
	}
}
