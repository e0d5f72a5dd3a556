package main

// This file is the command `rules`.

import (
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"derivo/cmd/internal/engine"
	"derivo/derive"
)

// A sheetRequest is what the flags of `rules` ask for.
type sheetRequest struct {
	job       engine.Job // with no format for text
	program   string     // whose tree uses the rules; "" for none
	selection derive.Selection
}

func (a *app) rulesCommand() *cobra.Command {
	var request sheetRequest
	var forProgram []string // the flags that say something of it
	cmd := &cobra.Command{
		Use:   "rules [RULE...]",
		Short: a.say(derive.Say("Show the rule sheet, or some of its families and rules", "Muestra todas las reglas, o algunas familias y reglas")),
		Example: examples("derivo rules", "derivo rules TC", "derivo rules B-Assign --locale es", "derivo rules --lang eopl T-Var T-App --compact",
			"derivo rules --for half.dd --compact --format latex > rules.tex", "derivo rules --lang stlc --format source > mine.rules"),
		ValidArgsFunction: func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
			for _, set := range a.ruleSets() {
				for _, rule := range set.Rules {
					names = append(names, cobra.CompletionWithDesc(rule.Name, a.say(rule.Title)))
				}
			}
			return names, cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if i := slices.IndexFunc(forProgram, cmd.Flags().Changed); i >= 0 && request.program == "" {
				return usageError(cmd, derive.Say("--{0} is about a program, so name one with --for", "--{0} se refiere a un programa, así que indica uno con --for", derive.Verbatim(forProgram[i])))
			}
			return a.showRules(cmd, args, request)
		},
	}
	flags := cmd.Flags()
	a.addGivenFlag(cmd)
	a.addContextFlag(cmd)
	a.addSelectionFlags(cmd, &request.selection)
	flags.VisitAll(func(flag *pflag.Flag) { forProgram = append(forProgram, flag.Name) })
	flags.StringVar(&request.program, "for", "", a.say(derive.Say("only the rules that the tree of this `FILE` uses", "solo las reglas que usa el árbol del archivo `FILE`")))
	flags.BoolVar(&request.job.LaTeX.Compact, "compact", false, a.say(derive.Say("one figure, with side conditions at the bar and no prose", "una sola figura, con las condiciones junto a la barra y sin prosa")))
	formats := []option[engine.Format]{{"text", ""}}
	for _, format := range append(slices.Clone(engine.SheetFormats), sourceFormat) {
		formats = append(formats, option[engine.Format]{string(format), format})
	}
	addChoice(cmd, flags, "format", a.say(derive.Say("the form of the sheet (default: text)", "el formato de las reglas (por defecto: text)")), &request.job.Format, formats...)
	a.addLaTeXFlags(cmd, &request.job.LaTeX)
	a.addNotationFlag(cmd)
	return cmd
}

func (a *app) showRules(cmd *cobra.Command, names []string, request sheetRequest) error {
	if err := checkLook(cmd, request.job); err != nil {
		return err
	}
	if request.job.Format == sourceFormat {
		return a.printRulesFile(cmd, len(names) > 0 || request.program != "" || request.job.LaTeX.Compact)
	}
	if request.program != "" {
		set, chosen, err := a.rulesUsed(names, request)
		if err != nil {
			return err
		}
		return a.writeSheet(request, set, chosen)
	}
	sets := slices.DeleteFunc(a.ruleSets(), func(set *derive.RuleSet) bool { _, err := rulesNamed(set, names); return err != nil })
	if len(sets) == 0 {
		return a.noSuchRules(names)
	}
	chosen, _ := rulesNamed(sets[0], names)
	err := a.writeSheet(request, sets[0], chosen)
	if err == nil && len(sets) > 1 { // the first was only a guess
		var others []string
		for _, set := range sets[1:] {
			others = append(others, set.Name)
		}
		note := derive.Say("That is from {0}. For {1}, add --lang.", "Eso es de {0}. Para {1}, agrega --lang.", derive.Verbatim(sets[0].Name), derive.Names(others))
		_ = a.text.Message(a.stderr, note) // the rules themselves are written
	}
	return err
}

func (a *app) writeSheet(request sheetRequest, set *derive.RuleSet, chosen []*derive.Rule) error {
	switch job := request.job; {
	case job.Format != "":
		job.LaTeX.Locale, job.LaTeX.Notation = a.text.Locale, a.text.Notation
		return job.WriteRules(a.stdout, set, chosen)
	case job.LaTeX.Compact:
		return a.text.CompactRules(a.stdout, set, chosen)
	case len(chosen) == 1:
		return a.text.Rule(a.stdout, chosen[0])
	}
	return a.text.RuleSheet(a.stdout, set, chosen)
}

// rulesNamed returns the rules and the families that some names mean, or with no name all the rules.
func rulesNamed(set *derive.RuleSet, names []string) (chosen []*derive.Rule, err error) {
	if len(names) == 0 {
		return slices.Clone(set.Rules), nil
	}
	for _, name := range names {
		only := set.Rule(name)
		family, err := set.Family(name)
		if only == nil && err != nil {
			return nil, derive.Say("there is no rule `{0}`; `derivo rules` shows them all", "no existe la regla `{0}`; `derivo rules` las muestra todas", derive.Verbatim(name))
		}
		for _, rule := range set.Rules {
			if isMeant := rule == only || only == nil && rule.Family() == family; isMeant && !slices.Contains(chosen, rule) {
				chosen = append(chosen, rule)
			}
		}
	}
	return chosen, nil
}

// noSuchRules takes names that no one rule set has all of.
func (a *app) noSuchRules(names []string) error {
	for _, name := range names {
		var missing error
		if !slices.ContainsFunc(a.ruleSets(), func(set *derive.RuleSet) bool { _, missing = rulesNamed(set, []string{name}); return missing == nil }) {
			return missing
		}
	}
	return derive.Say("no one language has all of {0}; a sheet is of one language", "ningún lenguaje tiene a la vez {0}; una hoja es de un solo lenguaje", derive.Names(names))
}

// rulesUsed returns those of the named rules that the selected part of a program's tree uses.
func (a *app) rulesUsed(names []string, request sheetRequest) (*derive.RuleSet, []*derive.Rule, error) {
	in := a.named(request.program)
	d, err := a.derive(in)
	if err != nil {
		return nil, nil, err
	}
	view, err := in.view(d, request.selection)
	if err != nil {
		return nil, nil, err
	}
	chosen, err := rulesNamed(d.RuleSet, names)
	if err != nil {
		return nil, nil, err
	}
	isUsed := map[string]bool{}
	for shown := range view.All() {
		isUsed[shown.Node.Rule.Name] = true
	}
	if chosen = slices.DeleteFunc(chosen, func(rule *derive.Rule) bool { return !isUsed[rule.Name] }); len(chosen) == 0 {
		return nil, nil, engine.About(in.name, derive.Say("its tree uses none of those rules", "su árbol no usa ninguna de esas reglas"))
	}
	return d.RuleSet, chosen, nil
}
