package main

// This file has the commands `examples` and `completion`.

import (
	"io"
	"path"
	"strings"

	"github.com/spf13/cobra"

	"derivo/derive"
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

func (a *app) allExamples() (examples []derive.Example, names []string) {
	for _, set := range a.ruleSets() {
		for _, example := range set.Examples {
			examples, names = append(examples, example), append(names, example.Name)
		}
	}
	return examples, names
}

func (a *app) examplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "examples [NAME]",
		Short:             a.say(derive.Say("List the built-in examples, or print one", "Lista los ejemplos incluidos, o imprime uno")),
		Example:           examples("derivo examples", "derivo examples sort > sort.dd", "derivo examples mean | derivo check -"),
		Args:              atMost(1),
		ValidArgsFunction: completeFirst(func() []string { _, names := a.allExamples(); return names }),
		RunE: func(_ *cobra.Command, args []string) error {
			list, names := a.allExamples()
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
