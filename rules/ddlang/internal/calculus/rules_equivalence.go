package calculus

// This file has the rules that say when two types are the same.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

func equivalent(a, b *derive.Term) *derive.Term { return Equivalent.New(pi, a, b) }

// The rules for equivalence, which the paper calls unification.
var (
	URefl = &derive.Rule{
		Name:       "U-Refl",
		Title:      derive.Say("Reflexivity", "Reflexividad"),
		Conclusion: equivalent(chi, chi),
		Explanation: derive.Say("Every type is equivalent to itself. Under U-Named, this covers the arguments that do not change.",
			"Todo tipo es equivalente a sí mismo. Bajo U-Named, esto cubre los argumentos que no cambian."),
	}
	USym = &derive.Rule{
		Name:       "U-Sym",
		Title:      derive.Say("Symmetry", "Simetría"),
		Premises:   side.Premises(equivalent(chi, chiPrime)),
		Conclusion: equivalent(chiPrime, chi),
		Explanation: derive.Say("An equivalence can be read in either direction. That is how a definition is folded back into its synonym.",
			"Una equivalencia se puede leer en los dos sentidos. Así se vuelve de una definición a su sinónimo."),
	}
	UTrans = &derive.Rule{
		Name:       "U-Trans",
		Title:      derive.Say("Transitivity", "Transitividad"),
		Premises:   side.Premises(equivalent(chi, chiPrime), equivalent(chiPrime, chiSecond)),
		Conclusion: equivalent(chi, chiSecond),
		Explanation: derive.Say("Equivalences can be chained, as when one synonym is defined by another.",
			"Las equivalencias se pueden encadenar, como cuando un sinónimo se define con otro."),
	}
	UConv = &derive.Rule{
		Name:       "U-Conv",
		Title:      derive.Say("Conversion", "Unificación"),
		Premises:   side.Premises(hasType(expr, chi), equivalent(chi, chiPrime)),
		Conclusion: hasType(expr, chiPrime),
		Conversion: derive.Equivalence,
		Explanation: derive.Say("An expression also has every type that is equivalent to its own. The value stays as it is; only the spelling of the type changes.",
			"Una expresión tiene también todo tipo equivalente al suyo. El valor queda igual; solo cambia cómo se escribe el tipo."),
	}
	UPointer = &derive.Rule{
		Name:       "U-Pointer",
		Title:      derive.Say("Pointers", "Punteros"),
		Premises:   side.Premises(equivalent(chi, chiPrime)),
		Conclusion: equivalent(syntax.Pointer.New(chi), syntax.Pointer.New(chiPrime)),
		Explanation: derive.Say("Pointers to equivalent types are equivalent. Since int and real are not, `pointer int` is not `pointer real`.",
			"Los punteros a tipos equivalentes son equivalentes. Como int y real no lo son, `pointer int` no es `pointer real`."),
	}
	UArray = &derive.Rule{
		Name:       "U-Array",
		Title:      derive.Say("Arrays", "Arreglos"),
		Premises:   side.Premises(equivalent(chi, chiPrime)),
		Conclusion: equivalent(syntax.Array.New(rho, chi), syntax.Array.New(rho, chiPrime)),
		Explanation: derive.Say("Two arrays are equivalent if their elements are and their ranges are the very same. Having the same length is not enough.",
			"Dos arreglos son equivalentes si lo son sus elementos y sus rangos son exactamente los mismos. No alcanza con que tengan el mismo largo."),
	}
	UNamed = &derive.Rule{
		Name:       "U-Named",
		Title:      derive.Say("Declared types", "Tipos Definidos"),
		Premises:   []derive.Premise{{Judgment: equivalent(overN.At(chi), overN.At(chiPrime)), For: overN}},
		Conclusion: equivalent(namedPattern(overN, chi), namedPattern(overN, chiPrime)),
		Explanation: derive.Say("The same type name with equivalent arguments gives equivalent types. Two tuples with different names never are, whatever their fields.",
			"El mismo nombre de tipo con argumentos equivalentes da tipos equivalentes. Dos tuplas con nombres distintos nunca lo son, tengan los campos que tengan."),
	}
	USyn = &derive.Rule{
		Name:  "U-Syn",
		Title: derive.Say("Synonyms", "Sinónimos"),
		Conditions: side.Conditions(&derive.Condition{
			Statement: derive.Formula("{0} = definition({1})", chi, namedPattern(overN, chi)),
			Needs:     derive.Say("the synonym's definition, with its arguments put in", "la definición del sinónimo, con sus argumentos reemplazados"),
			Holds: func(b *derive.Bindings) bool {
				definition := Unfold(contextOf(b), b.Get(namedPattern(overN, chi)))
				return definition != nil && derive.Fits(definition, b.Get(chi))
			},
			Routine: true,
		}),
		Conclusion: equivalent(namedPattern(overN, chi), chi),
		Explanation: derive.Say("A synonym is equivalent to its definition, with its type arguments put in for the parameters.",
			"Un sinónimo es equivalente a su definición, con sus argumentos de tipo en lugar de los parámetros."),
	}
)
