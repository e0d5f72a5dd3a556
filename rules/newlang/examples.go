package newlang

import (
	_ "embed"

	"derivo/derive"
)

var (
	//go:embed examples/area.nl
	area string
	//go:embed examples/divide.nl
	divide string
	//go:embed examples/stairs.nl
	stairs string
	//go:embed examples/bump.nl
	bump string
	//go:embed examples/label.nl
	label string
	//go:embed examples/parcel.nl
	parcel string
	//go:embed examples/postage.nl
	postage string
)

func examples() []derive.Example {
	return []derive.Example{
		{Name: "area.nl", Text: area, Summary: derive.Say("A small tree: the rows of the tables at work", "Un árbol chico: las filas de las tablas en acción")},
		{Name: "divide.nl", Text: divide, Summary: derive.Say("Multiple assignment and out parameters", "Parámetros out y asignación múltiple")},
		{Name: "stairs.nl", Text: stairs, Summary: derive.Say("Scopes, loops, and names used before their declarations", "Ámbitos, ciclos y nombres usados antes de su declaración")},
		{Name: "bump.nl", Text: bump, Summary: derive.Say("Rejected by E-Call: an expression for an out parameter", "Rechazado por E-Call: una expresión para un parámetro out")},
		{Name: "label.nl", Text: label, Summary: derive.Say("Rejected by E-Binary: no row adds a number to a string", "Rechazado por E-Binary: ninguna fila suma un número a un string")},
		{Name: "parcel.nl", Text: parcel, Summary: derive.Say("Rejected by S-Assign: one pair of three is not compatible", "Rechazado por S-Assign: un par de tres no es compatible")},
		{Name: "postage.nl", Text: postage, Summary: derive.Say("Rejected by D-Fun: a path with no return", "Rechazado por D-Fun: un camino sin return")},
	}
}
