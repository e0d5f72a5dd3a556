package tui

// This file is the key map. The help screen and the footer are made from it.

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

// An action is what a key asks for.
type action uint8

const (
	noAction action = iota
	up
	down
	left
	right
	pageUp
	pageDown
	first
	last
	activate // the last of the motions, which the pane in focus interprets
	nextPane
	previousPane
	zoom
	foldAll
	unfoldAll
	onlyFailures
	hideFamily
	next
	previous
	flip
	search
	showBars
	panLeft
	panRight
	showContext
	stepForward
	stepBack
	showRules
	practise
	fillIn
	showHint
	edit
	exportTree
	switchLocale
	showHelp
	back
	suspend
	quit
)

func (a action) isMotion() bool { return up <= a && a <= activate }

type binding struct {
	key.Binding
	action action
	help   derive.Message
}

func bind(a action, shown string, help derive.Message, keys ...string) binding {
	return binding{key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, "")), a, help}
}

// A keyGroup is a part of the help screen.
type keyGroup struct {
	title    derive.Message
	bindings []binding
}

var keyMap = []keyGroup{
	{derive.Say("Moving", "Moverse"), []binding{
		bind(up, "↑ k", derive.Say("up, or to a premise", "subir, o ir a una premisa"), "up", "k"),
		bind(down, "↓ j", derive.Say("down, or to the conclusion", "bajar, o ir a la conclusión"), "down", "j"),
		bind(left, "← h", derive.Say("fold, or go left", "plegar, o ir a la izquierda"), "left", "h"),
		bind(right, "→ l", derive.Say("unfold, or go right", "desplegar, o ir a la derecha"), "right", "l"),
		bind(pageUp, "PgUp ^u", derive.Say("a page up", "subir una página"), "pgup", "ctrl+u", "ctrl+b"),
		bind(pageDown, "PgDn ^d", derive.Say("a page down", "bajar una página"), "pgdown", "ctrl+d", "ctrl+f"),
		bind(first, "Home g", derive.Say("to the start", "al principio"), "home", "g"),
		bind(last, "End G", derive.Say("to the end", "al final"), "end", "G"),
		bind(activate, "Enter", derive.Say("fold, unfold or open", "plegar, desplegar o abrir"), "enter", " "),
		bind(nextPane, "Tab", derive.Say("next pane", "panel siguiente"), "tab"),
		bind(previousPane, "S-Tab", derive.Say("previous pane", "panel anterior"), "shift+tab"),
	}},
	{derive.Say("Finding", "Buscar"), []binding{
		bind(next, "n", derive.Say("next error, match or blank", "otro error, resultado o hueco"), "n"),
		bind(previous, "p N", derive.Say("the previous one", "el anterior"), "p", "N"),
		bind(search, "/", derive.Say("search rules and source", "buscar en reglas y programa"), "/"),
		bind(stepForward, "]", derive.Say("one step of the checker", "un paso del verificador"), "]", "s"),
		bind(stepBack, "[", derive.Say("one step back", "un paso atrás"), "[", "S"),
	}},
	{derive.Say("Views", "Vistas"), []binding{
		bind(flip, "w", derive.Say("why: cause first, or root first", "por qué: causa o raíz primero"), "w"),
		bind(showBars, "t", derive.Say("the tree as inference bars", "el árbol con barras"), "t"),
		bind(panLeft, "<", derive.Say("pan the tree left", "mover el árbol a la izquierda"), "<", "shift+left"),
		bind(panRight, ">", derive.Say("pan the tree right", "mover el árbol a la derecha"), ">", "shift+right"),
		bind(showContext, "c", derive.Say("the context here", "el contexto aquí"), "c"),
		bind(showRules, "r", derive.Say("the rule sheet", "todas las reglas"), "r"),
		bind(zoom, "z", derive.Say("this pane alone", "solo este panel"), "z"),
		bind(foldAll, "-", derive.Say("fold all", "plegar todo"), "-"),
		bind(unfoldAll, "+", derive.Say("unfold all", "desplegar todo"), "+", "="),
		bind(onlyFailures, "f", derive.Say("only what fails", "solo lo que falla"), "f"),
		bind(hideFamily, "1-9", derive.Say("hide or show a family", "ocultar o mostrar una familia"), "1", "2", "3", "4", "5", "6", "7", "8", "9"),
	}},
	{derive.Say("Practice", "Práctica"), []binding{
		bind(practise, "P", derive.Say("hide rules and types, or stop", "ocultar reglas y tipos, o no"), "P"),
		bind(fillIn, "a", derive.Say("answer this blank", "completar este hueco"), "a"),
		bind(showHint, "H", derive.Say("a hint; the third reveals", "una pista; la tercera revela"), "H"),
	}},
	{derive.Say("Other", "Otras"), []binding{
		bind(exportTree, "e", derive.Say("export this subtree", "exportar este subárbol"), "e"),
		bind(edit, "v", derive.Say("edit this line in $EDITOR", "editar esta línea con $EDITOR"), "v"),
		bind(switchLocale, "L", derive.Say("en español", "in English"), "L"),
		bind(showHelp, "?", derive.Say("this help", "esta ayuda"), "?", "f1"),
		bind(back, "Esc", derive.Say("leave a search, view or mode", "salir de una búsqueda o vista"), "esc", "alt+esc"), // see escapeKey
		bind(suspend, "^z", derive.Say("to the shell; fg comes back", "a la shell; se vuelve con fg"), "ctrl+z"),
		bind(quit, "q", derive.Say("quit", "salir"), "q", "ctrl+c"),
	}},
}

func actionOf(pressed tea.KeyMsg) action {
	for _, group := range keyMap {
		for _, b := range group.bindings {
			if key.Matches(pressed, b.Binding) {
				return b.action
			}
		}
	}
	return noAction
}

// A tip offers an action in the footer, in a word that suits the moment.
type tip struct {
	action action
	label  derive.Message
}

// mainKey returns the first key of an action, as the help shows it.
func mainKey(a action) string {
	for _, group := range keyMap {
		for _, b := range group.bindings {
			if b.action == a {
				shown, _, _ := strings.Cut(b.Help().Key, " ")
				return shown
			}
		}
	}
	return ""
}

// keyNames spells the arrow keys out in ASCII, where ^v would read as a control key.
func (l *look) keyNames(keys string) string {
	if l.ASCII {
		return strings.NewReplacer("↑", "Up", "↓", "Down", "←", "Left", "→", "Right").Replace(keys)
	}
	return keys
}

// footer shows as many tips as fit, and always the last.
func (l *look) footer(tips []tip, width int) line {
	show := func(t tip) line {
		keys := mainKey(t.action)
		if t.action == up || t.action == left {
			keys += mainKey(t.action + 1) // its opposite
		}
		if l.ASCII {
			keys = strings.NewReplacer("↑↓", "j/k", "←→", "h/l").Replace(keys)
		}
		return line{blank(1), {keys, marked}, {text: " " + l.say(t.label) + " "}}
	}
	var spans line
	closing := show(tips[len(tips)-1])
	for _, t := range tips[:len(tips)-1] {
		if shown := show(t); l.widthOf(spans)+l.widthOf(shown)+l.widthOf(closing) <= width {
			spans = append(spans, shown...)
		}
	}
	return append(spans, closing...)
}
