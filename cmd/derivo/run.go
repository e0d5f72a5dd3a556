package main

// This file is the command `run`.

import (
	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/render"
)

func (a *app) runCommand() *cobra.Command {
	var asJSON bool
	call := derive.Call{Settings: map[string]string{}}
	cmd := &cobra.Command{
		Use:   "run FILE --call CALL",
		Short: a.say(derive.Say("Run a method of a ΔΔLang program, and explain any fault", "Ejecuta un método de un programa en ΔΔLang y explica cualquier falla")),
		Long: a.say(derive.Say(
			"Run a method, and show its result and its `out` and `in/out` arguments. With no\n--call, run the statements outside every method. The exit status is 0 if the call\nreturns, 1 for a fault or a rejected program, and 2 at a limit.",
			"Ejecuta un método y muestra su retorno y sus argumentos `out` e `in/out`. Sin\n--call, ejecuta las sentencias que están fuera de todo método. El código de salida\nes 0 si la llamada termina, 1 por una falla o un programa rechazado, y 2 en un límite.")),
		Example: examples("derivo run half.dd --call 'half(7)'", "derivo run insertion.ayed --call 'order([3, 1, 2])' --trace",
			"derivo run mean.dd --call 'mean([1.0, 2.0])' --anyway"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := a.oneInput(cmd, args)
			switch {
			case err != nil:
				return err
			case a.context != nil:
				return usageError(cmd, derive.MessageOf(engine.ErrBareRun))
			}
			return a.runProgram(in, call, asJSON)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&call.Text, "call", "", a.say(derive.Say("the `CALL` to make, with _ for an out argument", "la llamada `CALL` a hacer, con _ para un argumento out")))
	flags.BoolVar(&call.Anyway, "anyway", false, a.say(derive.Say("run a rejected program until it is stuck", "ejecuta un programa rechazado hasta que se trabe")))
	flags.BoolVar(&call.Trace, "trace", false, a.say(derive.Say("show the variables after each assignment", "muestra las variables después de cada asignación")))
	flags.Var(atLeast(1, &call.MaxSteps), "max-steps", a.say(derive.Say("the limit on steps (default: {0})", "el límite de pasos (por defecto: {0})", derive.Number(derive.DefaultSteps))))
	flags.Var(parsedFlag{"NAME=VALUE", func(text string) error { return engine.ParseSetting(text, call.Settings) }},
		"set", a.say(derive.Say("a constant of the exercise, or what getenv reads (repeatable)", "una constante del ejercicio, o lo que lee getenv (repetible)")))
	a.addInlineFlag(cmd)
	flags.Lookup("context").Hidden = true
	a.addGivenFlag(cmd)
	a.addReportFlag(cmd, &asJSON)
	return cmd
}

func (a *app) runProgram(in input, call derive.Call, asJSON bool) error {
	derivation, err := a.derive(in)
	if err != nil {
		return err
	}
	run, err := engine.Run(a.registry, derivation, call)
	if err != nil {
		return engine.About(in.name, err)
	}
	switch {
	case run.Ending == derive.Stopped:
		a.status = failed
	case run.Ending != derive.Returned, call.Anyway && derivation.Verdict() != derive.Accepted:
		a.status = rejected
	}
	if asJSON {
		return render.JSONRun(a.stdout, derivation, run, a.text.Locale)
	}
	return a.text.Run(a.stdout, derivation, run)
}
