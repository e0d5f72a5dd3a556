package eopl

import (
	_ "embed"

	"derivo/derive"
)

var (
	//go:embed examples/twice.eopl
	twice string
	//go:embed examples/power.eopl
	power string
	//go:embed examples/apply.eopl
	apply string
	//go:embed examples/branches.eopl
	branches string
	//go:embed examples/same.eopl
	same string
	//go:embed examples/selfapp.eopl
	selfApplication string
)

func examples() []derive.Example {
	return []derive.Example{
		{Name: "twice.eopl", Text: twice, Summary: derive.Say("A procedure that takes a procedure", "Un procedimiento que recibe un procedimiento")},
		{Name: "power.eopl", Text: power, Summary: derive.Say("Recursion with letrec", "Recursión con letrec")},
		{Name: "apply.eopl", Text: apply, Summary: derive.Say("Inference: equations solve each ?", "Inferencia: las ecuaciones resuelven cada ?")},
		{Name: "branches.eopl", Text: branches, Summary: derive.Say("Rejected by T-If: an int or a bool", "Rechazado por T-If: un int o un bool")},
		{Name: "same.eopl", Text: same, Summary: derive.Say("Rejected by T-App: let does not generalise", "Rechazado por T-App: let no generaliza")},
		{Name: "selfapp.eopl", Text: selfApplication, Summary: derive.Say("Rejected by T-App: a type that would contain itself", "Rechazado por T-App: un tipo que se contendría a sí mismo")},
	}
}
