package service

// This file refuses what a browser could not hold. docs/playground.md states the limits.

import "derivo/derive"

const (
	// mostLevels bounds the depth of a tree, since each view goes through one by recursion. The limit on the
	// nesting of phrases does not, since a long list or a long evaluation is deep too.
	mostLevels = 1000
	// mostDrawn bounds the steps that are drawn at once.
	mostDrawn = 20_000
)

// admit goes through the tree level by level, and so takes no stack itself.
func admit(d *derive.Derivation) error {
	level := []*derive.Node{d.Root}
	for range mostLevels {
		var next []*derive.Node
		for _, n := range level {
			next = append(next, n.Premises...)
		}
		if level = next; level == nil {
			return nil
		}
	}
	return derive.Say("the derivation passes the browser's limit on nesting, which is {0} levels of rules; the installed derivo takes far more",
		"la derivación supera el límite de anidamiento del navegador, que es de {0} niveles de reglas; derivo instalado admite muchos más", derive.Number(mostLevels))
}

func admitToDraw(count int) error {
	if count <= mostDrawn {
		return nil
	}
	return derive.Say("the tree has {0} steps, and the limit on what is drawn here is {1}; select a part of it",
		"el árbol tiene {0} pasos, y el límite de lo que se dibuja aquí es {1}; selecciona una parte", derive.Number(count), derive.Number(mostDrawn))
}
