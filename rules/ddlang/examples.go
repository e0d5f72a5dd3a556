package ddlang

import (
	_ "embed"

	"derivo/derive"
)

var (
	//go:embed examples/half.dd
	half string
	//go:embed examples/sort.dd
	sort string
	//go:embed examples/list.dd
	list string
	//go:embed examples/generic.dd
	generic string
	//go:embed examples/mean.dd
	mean string
	//go:embed examples/tree.dd
	tree string
	//go:embed examples/lookup.dd
	lookup string
	//go:embed examples/count.dd
	count string
	//go:embed examples/dot.dd
	dot string

	//go:embed examples/insertion.ayed
	insertion string
	//go:embed examples/reverse.ayed
	reverse string
	//go:embed examples/tally.ayed
	tally string
	//go:embed examples/drain.ayed
	drain string
	//go:embed examples/pushed.ayed
	pushed string
)

func examples() []derive.Example {
	return []derive.Example{
		{Name: "half.dd", Text: half, Summary: derive.Say("The smallest tree: an int widens to real", "El árbol más chico: un int se ensancha a real")},
		{Name: "sort.dd", Text: sort, Summary: derive.Say("Selection sort: arrays, bounds and modes", "Ordenación por selección: arreglos, límites y modos")},
		{Name: "list.dd", Text: list, Summary: derive.Say("A linked list: pointers and a recursive tuple", "Una lista enlazada: punteros y una tupla recursiva")},
		{Name: "generic.dd", Text: generic, Summary: derive.Say("Synonyms and polymorphic calls", "Sinónimos y llamadas polimórficas")},
		{Name: "mean.dd", Text: mean, Summary: derive.Say("Rejected by B-Assign: a real stored in an int", "Rechazado por B-Assign: un real guardado en un int")},
		{Name: "tree.dd", Text: tree, Summary: derive.Say("Rejected by DT-Named: a tuple inside itself", "Rechazado por DT-Named: una tupla dentro de sí misma")},
		{Name: "lookup.dd", Text: lookup, Summary: derive.Say("Rejected by M-RangeInferred: one bound, two types", "Rechazado por M-RangeInferred: un límite con dos tipos")},
		{Name: "count.dd", Text: count, Summary: derive.Say("Rejected by B-PhiOut: an out parameter is read", "Rechazado por B-PhiOut: se lee un parámetro out")},
		{Name: "dot.dd", Text: dot, Summary: derive.Say("Rejected by TC-Call: no δ fits both arrays", "Rechazado por TC-Call: ninguna δ sirve para los dos arreglos")},
	}
}

func ayedExamples() []derive.Example {
	return []derive.Example{
		{Name: "insertion.ayed", Text: insertion, Summary: derive.Say("Insertion sort, as the lectures write such things", "Ordenación por inserción, al estilo de las clases")},
		{Name: "reverse.ayed", Text: reverse, Summary: derive.Say("The standard lists", "Las listas estándar")},
		{Name: "tally.ayed", Text: tally, Summary: derive.Say("A spec and its implement", "Un spec y su implement")},
		{Name: "drain.ayed", Text: drain, Summary: derive.Say("Rejected by B-PhiArgs: a function empties its argument", "Rechazado por B-PhiArgs: una función vacía su argumento")},
		{Name: "pushed.ayed", Text: pushed, Summary: derive.Say("Rejected by B-Call: arguments in the wrong order", "Rechazado por B-Call: argumentos en el orden equivocado")},
	}
}
