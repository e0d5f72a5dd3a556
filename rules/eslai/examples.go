package eslai

import (
	_ "embed"

	"derivo/derive"
)

var (
	//go:embed examples/compose.eslai
	compose string
	//go:embed examples/pairs.eslai
	pairs string
	//go:embed examples/fold.eslai
	fold string
	//go:embed examples/both.eslai
	both string
	//go:embed examples/nest.eslai
	nest string
	//go:embed examples/firsts.eslai
	firsts string
)

func examples() []derive.Example {
	return []derive.Example{
		{Name: "compose.eslai", Text: compose, Summary: derive.Say("A most general type from two equations", "Un tipo más general a partir de dos ecuaciones")},
		{Name: "pairs.eslai", Text: pairs, Summary: derive.Say("Generalisation at a let, and two instances", "Generalización en un let, y dos instancias")},
		{Name: "fold.eslai", Text: fold, Summary: derive.Say("Recursion, an alias, and a function used before its definition", "Recursión, una abreviatura y una función usada antes de definirla")},
		{Name: "both.eslai", Text: both, Summary: derive.Say("Rejected by T-App: a parameter is not polymorphic", "Rechazado por T-App: un parámetro no es polimórfico")},
		{Name: "nest.eslai", Text: nest, Summary: derive.Say("Rejected by T-Prim: the occurs check", "Rechazado por T-Prim: el control de ocurrencia")},
		{Name: "firsts.eslai", Text: firsts, Summary: derive.Say("Rejected by T-App: two types that differ deep inside", "Rechazado por T-App: dos tipos que difieren muy adentro")},
	}
}
