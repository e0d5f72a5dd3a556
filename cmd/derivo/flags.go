package main

// This file has the flags that several commands share.

import (
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/render"
)

// A parsedFlag is a flag that checks and stores its own value.
type parsedFlag struct {
	placeholder string
	set         func(string) error
}

func (f parsedFlag) Set(value string) error { return f.set(value) }
func (f parsedFlag) Type() string           { return f.placeholder }
func (f parsedFlag) String() string         { return "" }

// An option is one of the words that a flag takes, with what it means.
type option[T comparable] struct {
	word  string
	value T
}

// The longest placeholder sets the width of the help's first column, so a longer list of words
// goes in the flag's description instead.
const longestPlaceholder = 20

// addChoice declares a flag that takes one of some words, and completes them in the shell.
func addChoice[T comparable](cmd *cobra.Command, flags *pflag.FlagSet, name, usage string, target *T, options ...option[T]) {
	words := make([]string, len(options))
	for i, o := range options {
		words[i] = o.word
	}
	placeholder := strings.Join(words, "|")
	if len(placeholder) > longestPlaceholder {
		meaning, _, _ := strings.Cut(usage, " (") // the default comes after that
		placeholder, usage = "NAME", meaning+": "+strings.Join(words, ", ")+usage[len(meaning):]
	}
	flags.Var(parsedFlag{placeholder, func(word string) error {
		for _, o := range options {
			if strings.EqualFold(o.word, word) {
				*target = o.value
				return nil
			}
		}
		return derive.Say("it takes one of: {0}", "los valores posibles son: {0}", derive.Names(words))
	}}, name, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

func atLeast(least int, target *int) parsedFlag {
	return parsedFlag{"N", func(text string) (err error) {
		if *target, err = strconv.Atoi(text); err != nil || *target < least {
			return derive.Say("it takes a whole number from {0} up", "tiene que ser un número entero de {0} en adelante", derive.Number(least))
		}
		return nil
	}}
}

func (a *app) addCommonFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	var languages []option[string]
	for _, set := range a.registry {
		languages = append(languages, option[string]{set.Name, set.Name})
	}
	addChoice(root, flags, "lang", a.say(derive.Say("the language (default: by the file's ending, then its content)",
		"el lenguaje (por defecto: según la extensión o el contenido)")), &a.language, languages...)
	a.addRulesFlags(root)
	addChoice(root, flags, "locale", a.say(derive.Say("the language of the messages (default: from LANG)", "el idioma de los mensajes (por defecto: según LANG)")),
		&a.text.Locale, option[derive.Locale]{"en", derive.English}, option[derive.Locale]{"es", derive.Spanish})

	width, isTerminal := terminalWidth(a.stdout)
	a.text.Width = width
	a.text.Color = isTerminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	addChoice(root, flags, "color", a.say(derive.Say("when to use colour (default: auto)", "cuándo usar color (por defecto: auto)")),
		&a.text.Color, option[bool]{"auto", a.text.Color}, option[bool]{"always", true}, option[bool]{"never", false})
	flags.Var(atLeast(render.MinWidth, &a.text.Width), "width",
		a.say(derive.Say("the columns to fit (default: the terminal's, or 80)", "el ancho en columnas (por defecto: el de la terminal, u 80)")))
	flags.BoolVar(&a.text.ASCII, "ascii", false, a.say(derive.Say("write only ASCII", "escribe solo ASCII")))
}

func (a *app) addNotationFlag(cmd *cobra.Command) {
	addChoice(cmd, cmd.Flags(), "notation", a.say(derive.Say("types as the language writes them, or with α, → and × (default: own)", "los tipos como los escribe el lenguaje, o con α, → y × (por defecto: own)")),
		&a.text.Notation, option[derive.Notation]{"own", derive.OwnNotation}, option[derive.Notation]{"textbook", derive.TextbookNotation})
}

func terminalWidth(w io.Writer) (width int, isTerminal bool) {
	file, isFile := w.(*os.File)
	if !isFile {
		return 0, false
	}
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil {
		return 0, false
	}
	return width, true
}

// initialLocale looks ahead for --locale, since the help and the errors of the other flags
// are worded before the flags are parsed.
func initialLocale(args []string) derive.Locale {
	setting := ""
	for _, name := range []string{"LANG", "LC_MESSAGES", "LC_ALL"} {
		if value := os.Getenv(name); value != "" {
			setting = value
		}
	}
	for i, arg := range args {
		if value, found := strings.CutPrefix(arg, "--locale="); found {
			setting = value
		} else if i > 0 && args[i-1] == "--locale" {
			setting = arg
		}
	}
	// A setting such as es_AR.UTF-8 starts with its language.
	parts := strings.FieldsFunc(setting, func(r rune) bool { return strings.ContainsRune("_-.@", r) })
	if len(parts) > 0 && strings.EqualFold(parts[0], "es") {
		return derive.Spanish
	}
	return derive.English
}

func (a *app) addSelectionFlags(cmd *cobra.Command, selection *derive.Selection) {
	flags := cmd.Flags()
	flags.StringVar(&selection.In, "in", "", a.say(derive.Say("only the declaration of this `NAME`", "solo la declaración llamada `NAME`")))
	flags.Var(parsedFlag{"LINE[:COL]", func(text string) (err error) {
		selection.At, err = engine.ParsePosition(text)
		return err
	}}, "at",
		a.say(derive.Say("only the statement on a line, or the expression at a column", "solo la sentencia de una línea, o la expresión de una columna")))
	flags.Var(parsedFlag{"TEXT", func(text string) error {
		if selection.Phrase = text; text == "" {
			return derive.Say("it takes the text of an expression or a statement", "tiene que ser el texto de una expresión o una sentencia")
		}
		return nil
	}}, "phrase", a.say(derive.Say("only the expression or statement with this text", "solo la expresión o sentencia con este texto")))
	flags.Var(atLeast(1, &selection.Depth), "depth", a.say(derive.Say("only this many levels of rules", "solo esta cantidad de niveles de reglas")))
	flags.BoolVar(&selection.Failures, "failures", false, a.say(derive.Say("only the paths to what fails", "solo los caminos hacia lo que falla")))
	flags.Var(parsedFlag{"FAMILY,...", func(text string) error {
		for family := range strings.SplitSeq(text, ",") {
			selection.Hide = append(selection.Hide, derive.Family(strings.TrimSpace(family)))
		}
		return nil
	}}, "hide", a.say(derive.Say("leave out these families of rules", "omite estas familias de reglas")))
}
