package calculus

// This file has the eight conditions φ on the use of variables, each as a rule.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// A Phi is one condition on the use of variables: a demand on each variable of some role.
type Phi struct {
	Rule      *derive.Rule
	Name      *derive.Term // stands for it in judgments
	Condition *derive.Condition
	applies   func(entry *derive.Term) bool
	demand    usageDemand
}

// A usageDemand is a relation between a set of variables, {0}, and the sets of a usage.
type usageDemand struct {
	notation string
	facts    func(*Usage) *derive.Term
	holds    func(u *Usage, name string) bool
}

func freeFacts(u *Usage) *derive.Term     { return derive.Formula("FV = {0}", u.Free.term()) }
func assignedFacts(u *Usage) *derive.Term { return derive.Formula("AV = {0}", u.Assigned.term()) }
func readFacts(u *Usage) *derive.Term     { return derive.Formula("RV = {0}", u.Read.term()) }

var (
	mentioned     = usageDemand{"{0} ⊆ FV", freeFacts, func(u *Usage, name string) bool { return u.Free[name] != nil }}
	assigned      = usageDemand{"{0} ⊆ AV", assignedFacts, func(u *Usage, name string) bool { return u.Assigned[name] != nil }}
	neverAssigned = usageDemand{"{0} ∩ AV = ∅", assignedFacts, func(u *Usage, name string) bool { return u.Assigned[name] == nil }}
	neverRead     = usageDemand{"{0} ∩ RV = ∅", readFacts, func(u *Usage, name string) bool { return u.Read[name] == nil }}
	readAndSet    = usageDemand{
		"{0} ⊆ RV ∩ AV",
		func(u *Usage) *derive.Term { return syntax.Commas.New(readFacts(u), assignedFacts(u)) },
		func(u *Usage, name string) bool { return u.Read[name] != nil && u.Assigned[name] != nil },
	}
)

func entriesOf(form *derive.Form) func(*derive.Term) bool {
	return func(entry *derive.Term) bool { return entry.Is(form) }
}

func parametersOf(mode *derive.Form) func(*derive.Term) bool {
	return func(entry *derive.Term) bool { return entry.Arg(2).Is(mode) }
}

// The conditions. An undeclared name is left to TC-Var, so PhiUsed is an inclusion where
// the paper has an equality.
var (
	PhiUsed = newPhi("Used", "NameSpace", func(*derive.Term) bool { return true }, mentioned,
		derive.Say("Every variable is used", "Uso efectivo de variables"),
		derive.Say("every declared name to appear in the body", "que cada nombre declarado aparezca en el cuerpo"),
		derive.Say("Every parameter, result and local variable must appear in the statements, whose variables are FV. So must every bound variable, even if it is only there to give an array its size.",
			"Cada parámetro, retorno y variable local tiene que aparecer en las sentencias, cuyas variables son FV. También cada límite variable, aunque solo esté para dar el tamaño de un arreglo."))
	PhiLocals = newPhi("Locals", "π.loc", entriesOf(Local), readAndSet,
		derive.Say("Locals are read and assigned", "Empleo de variables"),
		derive.Say("every local variable to be both read and assigned", "que cada variable local se lea y se asigne"),
		derive.Say("A local variable must be both assigned (AV) and read (RV), in any order. Writing through `#p`, `alloc p` and `free p` all assign p, and none of them reads it.",
			"Una variable local tiene que asignarse (AV) y leerse (RV), en cualquier orden. Escribir a través de `#p`, `alloc p` y `free p` asignan p, y ninguno de ellos lo lee."))
	PhiBounds = newPhi("Bounds", "π.bound", entriesOf(BoundVar), neverAssigned,
		derive.Say("Bounds are not modified", "Evitar modificación de límites"),
		derive.Say("no bound variable to be assigned", "que no se asigne ningún límite variable"),
		derive.Say("A bound variable tells the size of an array that the caller made, so it cannot be among the assigned variables, AV.",
			"Un límite variable indica el tamaño de un arreglo creado por quien llama, así que no puede estar entre las variables asignadas, AV."))
	PhiArgs = newPhi("Args", "Arguments", entriesOf(syntax.Argument), neverAssigned,
		derive.Say("Arguments are not modified", "Evitar modificación de argumentos"),
		derive.Say("no argument of a function to be assigned", "que no se asigne ningún argumento de una función"),
		derive.Say("A function only reads its arguments. Assigning a part of one, writing through it as a pointer, or passing it as `out` or `in/out` all put it among the assigned variables, AV.",
			"Una función solo lee sus argumentos. Asignar una parte de uno, escribir a través de él como puntero o pasarlo como `out` o `in/out` lo ponen entre las variables asignadas, AV."))
	PhiResult = newPhi("Result", "Result", entriesOf(syntax.Result), assigned,
		derive.Say("The result is assigned", "Asignar valor al retorno"),
		derive.Say("the result to be assigned", "que se asigne el retorno"),
		derive.Say("A function returns the value of the name after `ret`, so some statement must assign it. The rule does not ask that every path does.",
			"Una función devuelve el valor del nombre que sigue a `ret`, así que alguna sentencia tiene que asignarlo. La regla no exige que lo hagan todos los caminos."))
	PhiIn = newPhi("In", "Inputs", parametersOf(syntax.In), neverAssigned,
		derive.Say("`in` is respected", "Etiquetas in respetadas"),
		derive.Say("no `in` parameter to be assigned", "que no se asigne ningún parámetro `in`"),
		derive.Say("An `in` parameter is only read. Assigning a part of it, writing through it as a pointer, or passing it as `out` or `in/out` all put it among the assigned variables, AV.",
			"Un parámetro `in` solo se lee. Asignar una parte de él, escribir a través de él como puntero o pasarlo como `out` o `in/out` lo ponen entre las variables asignadas, AV."))
	PhiOut = newPhi("Out", "Outputs", parametersOf(syntax.Out), neverRead,
		derive.Say("`out` is respected", "Etiquetas out respetadas"),
		derive.Say("no `out` parameter to be read", "que no se lea ningún parámetro `out`"),
		derive.Say("An `out` parameter may never be among the variables that are read, RV, not even after the procedure has assigned it.",
			"Un parámetro `out` nunca puede estar entre las variables leídas, RV, ni siquiera después de que el procedimiento lo haya asignado."))
	PhiInOut = newPhi("InOut", "InOuts", parametersOf(syntax.InOut), readAndSet,
		derive.Say("`in/out` is respected", "Etiquetas in/out respetadas"),
		derive.Say("every `in/out` parameter to be both read and assigned", "que cada parámetro `in/out` se lea y se asigne"),
		derive.Say("An `in/out` parameter must be both read (RV) and assigned (AV). One that is only read should be `in`, and one that is only assigned should be `out`.",
			"Un parámetro `in/out` tiene que leerse (RV) y asignarse (AV). Si solo se lee debería ser `in`, y si solo se asigna debería ser `out`."))
)

// Phis are the eight conditions of one rule set.
type Phis struct {
	Used, Locals, Bounds, Args, Result, In, Out, InOut *Phi
}

var publishedPhis = Phis{PhiUsed, PhiLocals, PhiBounds, PhiArgs, PhiResult, PhiIn, PhiOut, PhiInOut}

// For returns the conditions on the body of a method with this header, or on a script.
func (p Phis) For(header *derive.Term) []*Phi {
	switch header.Form() {
	case syntax.ProcHeader:
		return []*Phi{p.Used, p.Locals, p.Bounds, p.In, p.Out, p.InOut}
	case syntax.Script:
		return []*Phi{p.Used, p.Locals}
	}
	return []*Phi{p.Used, p.Locals, p.Bounds, p.Args, p.Result}
}

func newPhi(name, set string, applies func(*derive.Term) bool, demand usageDemand, title, needs, explanation derive.Message) *Phi {
	phi := &Phi{Name: derive.Formula("φ." + name), applies: applies, demand: demand}
	usage := func(b *derive.Bindings) *Usage { return UsageOf(contextOf(b), b.Get(stmt)) }
	phi.Condition = &derive.Condition{
		Statement: derive.Formula(demand.notation, derive.Formula(set)),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return len(phi.Breaches(contextOf(b), usage(b))) == 0 },
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula(demand.notation+" [{1}]", setForm.New(namesOf(phi.Variables(contextOf(b)))...), demand.facts(usage(b)))
		},
	}
	phi.Rule = &derive.Rule{
		Name:        "B-Phi" + name,
		Title:       title,
		Conditions:  side.Conditions(phi.Condition),
		Conclusion:  UsageOK.New(pi, phi.Name, stmt),
		Explanation: explanation,
	}
	return phi
}

// Variables returns the entries that the condition is about.
func (phi *Phi) Variables(context *derive.Context) []*derive.Term {
	return slices.DeleteFunc(NameSpace(context), func(entry *derive.Term) bool { return !phi.applies(entry) })
}

// Breaches returns the entries of the variables that break the condition.
func (phi *Phi) Breaches(context *derive.Context, usage *Usage) []*derive.Term {
	return slices.DeleteFunc(phi.Variables(context), func(entry *derive.Term) bool {
		return phi.demand.holds(usage, entry.Arg(0).Text())
	})
}
