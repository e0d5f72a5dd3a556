package cpp

import (
	_ "embed"

	"derivo/derive"
)

var (
	//go:embed examples/square.cc
	square string
	//go:embed examples/parity.cc
	parity string
	//go:embed examples/shadow.cc
	shadow string
	//go:embed examples/gcd.cc
	gcd string
	//go:embed examples/circle.cc
	circle string
	//go:embed examples/interest.cmm
	interest string
	//go:embed examples/celsius.cmm
	celsius string
)

func cppExamples() []derive.Example {
	return []derive.Example{
		{Name: "square.cc", Text: square, Summary: derive.Say("The smallest tree: the signature, then the body", "El árbol más chico: la signatura y después el cuerpo")},
		{Name: "parity.cc", Text: parity, Summary: derive.Say("Mutual recursion: why there are two passes", "Recursión mutua: por qué hay dos pasadas")},
		{Name: "shadow.cc", Text: shadow, Summary: derive.Say("A stack of scopes: one name, two types", "Una pila de ámbitos: un nombre, dos tipos")},
		{Name: "gcd.cc", Text: gcd, Summary: derive.Say("Rejected by E-Var: a variable outside its block", "Rechazado por E-Var: una variable fuera de su bloque")},
		{Name: "circle.cc", Text: circle, Summary: derive.Say("Rejected by E-Mul: an int times a double", "Rechazado por E-Mul: un int por un double")},
	}
}

func cmmExamples() []derive.Example {
	return []derive.Example{
		{Name: "interest.cmm", Text: interest, Summary: derive.Say("Built-in functions, and ints that widen to double", "Funciones predefinidas, y enteros que se ensanchan a double")},
		{Name: "celsius.cmm", Text: celsius, Summary: derive.Say("Rejected by S-Init: a double stored in an int", "Rechazado por S-Init: un double guardado en un int")},
	}
}
