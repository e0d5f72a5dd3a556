package calculus

// This file has the course's conditions φ. What the published ones refuse and a teacher
// would let pass is left to warnings, which are no part of a proof.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

func directFacts(u *Usage) *derive.Term { return derive.Formula("AV = {0}", u.Direct.term()) }

var (
	keptAsItIs     = usageDemand{"{0} ∩ AV = ∅", directFacts, func(u *Usage, name string) bool { return u.Direct[name] == nil }}
	assignedIfRead = usageDemand{
		"{0} ∩ RV ⊆ AV", func(u *Usage) *derive.Term { return syntax.Commas.New(readFacts(u), directFacts(u)) },
		func(u *Usage, name string) bool {
			return u.Direct[name] != nil || u.Read[name] == nil && u.Through[name] == nil
		},
	}
)

// advisory returns a condition that can only warn.
func advisory(published *Phi, explanation derive.Message) *Phi {
	phi := *published
	phi.Rule, phi.Condition = revised(published.Rule, explanation), nil
	phi.demand.holds = func(*Usage, string) bool { return true }
	return &phi
}

var ayedPhis = Phis{
	Bounds: PhiBounds, Result: PhiResult,
	Used: advisory(PhiUsed, derive.Say("An argument or an `in` or `in/out` parameter that the method never mentions gets a warning. A bound need not be used.",
		"Un argumento o un parámetro `in` o `in/out` que el método nunca nombra recibe una advertencia. Un límite no hace falta usarlo.")),
	InOut: advisory(PhiInOut, derive.Say("An `in/out` parameter that is never changed gets a warning. It need not be read.",
		"Un parámetro `in/out` que nunca se modifica recibe una advertencia. No hace falta leerlo.")),
	Locals: newPhi("Locals", "π.loc", entriesOf(Local), assignedIfRead,
		derive.Say("Locals have a value", "Las variables locales tienen valor"),
		derive.Say("every local variable that is read to be assigned", "que se asigne cada variable local que se lee"),
		derive.Say("A local variable that is read (RV) must be assigned somewhere (AV). `free(p)` and a write through p read it. One that is never read gets a warning.",
			"Una variable local que se lee (RV) tiene que asignarse en algún lugar (AV). `free(p)` y escribir a través de p lo leen. Una que nunca se lee recibe una advertencia.")),
	Args: newPhi("Args", "Arguments", entriesOf(syntax.Argument), keptAsItIs, PhiArgs.Rule.Title, PhiArgs.Condition.Needs,
		derive.Say("A function only reads its arguments. Assigning one or a part of one, or passing it as `out` or `in/out`, puts it in AV. Writing through it as a pointer gets a warning.",
			"Una función solo lee sus argumentos. Asignar uno o una parte de uno, o pasarlo como `out` o `in/out`, lo pone en AV. Escribir a través de él como puntero recibe una advertencia.")),
	In: newPhi("In", "Inputs", parametersOf(syntax.In), keptAsItIs, PhiIn.Rule.Title, PhiIn.Condition.Needs,
		derive.Say("An `in` parameter is only read. Assigning it or a part of it, or passing it as `out` or `in/out`, puts it in AV. Writing through it as a pointer gets a warning.",
			"Un parámetro `in` solo se lee. Asignarlo o asignar una parte de él, o pasarlo como `out` o `in/out`, lo pone en AV. Escribir a través de él como puntero recibe una advertencia.")),
	Out: newPhi("Out", "Outputs", parametersOf(syntax.Out), assigned, PhiOut.Rule.Title,
		derive.Say("every `out` parameter to be assigned", "que se asigne cada parámetro `out`"),
		derive.Say("An `out` parameter must be assigned somewhere. It may be read afterwards; if it may be read before, that gets a warning.",
			"Un parámetro `out` tiene que asignarse en algún lugar. Después se puede leer; si puede leerse antes, recibe una advertencia.")),
}
