package derive

// This file words the ways in which a node can differ from its rule.

// Lettered returns the term with the letter of each context in its place, as a sentence shows it.
func (t *Term) Lettered() *Term {
	letters := map[*Context]*Term{} // a judgment shows its output only if that is another term
	var letter func(*Term) *Term
	letter = func(t *Term) *Term {
		if t.Context() == nil {
			return t.Map(letter)
		}
		if letters[t.Context()] == nil {
			letters[t.Context()] = Var(t.Context().Letter())
		}
		return letters[t.Context()]
	}
	return letter(t)
}

func conclusionFlaw(n *Node) Message {
	return Say("{0} concludes `{1}`, but this is `{2}`", "{0} concluye `{1}`, pero esto es `{2}`",
		Verbatim(n.Rule.Name), n.Rule.Conclusion, n.Conclusion.Lettered())
}

func countFlaw(rule *Rule, needed, found int) Message {
	return Say("{0} needs {1} here, but has {2}", "{0} necesita {1} aquí, pero tiene {2}",
		Verbatim(rule.Name), Count(needed, Say("premise", "premisa"), Say("premises", "premisas")), Number(found))
}

func premiseFlaw(rule *Rule, index int, needed, found *Term) Message {
	if needed.Is(found.form) && Fits(needed.Lettered(), found.Lettered()) {
		for i, arg := range needed.args {
			if arg.Context() != nil && !Fits(arg, found.args[i]) {
				return contextFlaw(rule, arg, found.args[i])
			}
		}
	}
	subject := found.Part(Subject)
	isTyping := needed.Is(found.form) && !found.IsRelation() && !subject.IsUnknown() && !found.Part(Result).IsUnknown()
	if isTyping && Fits(needed.WithResult(Unknown), found) {
		return Say("{0} needs `{1}` to be {2} here, but its premise has {3}", "{0} necesita que `{1}` sea {2} aquí, pero su premisa tiene {3}",
			Verbatim(rule.Name), subject, needed.Part(Result).Lettered(), found.Part(Result).Lettered())
	}
	return Say("{0} needs premise {1} to be `{2}`, but it is `{3}`", "{0} necesita que la premisa {1} sea `{2}`, pero es `{3}`",
		Verbatim(rule.Name), Number(index+1), needed.Lettered(), found.Lettered())
}

func shapeFlaw(rule *Rule, needed, found *Term) Message {
	return Say("{0} needs `{1}` here, but this has `{2}`", "{0} necesita `{1}` aquí, pero esto tiene `{2}`", Verbatim(rule.Name), needed, found)
}

func contextFlaw(rule *Rule, needed, found *Term) Message {
	name := Verbatim(rule.Name)
	var wanted, written *Context
	if needed.Context() != nil && found.Context() != nil && found.Context().Discipline() == Map {
		wanted, written = needed.Context().difference(found.Context())
	}
	switch {
	case wanted == nil && written != nil:
		return Say("{0} does not put `{1}` into the context", "{0} no agrega `{1}` al contexto", name, written.entry)
	case wanted != nil && written == nil:
		return Say("{0} needs a context with `{1}`, which this one lacks", "{0} necesita un contexto con `{1}`, que falta en este", name, wanted.entry)
	case wanted != nil && !Fits(wanted.entry, written.entry):
		return Say("{0} needs a context with `{1}`, but this one has `{2}`", "{0} necesita un contexto con `{1}`, pero este tiene `{2}`", name, wanted.entry, written.entry)
	}
	return Say("{0} needs the context `{1}`, but this is `{2}`", "{0} necesita el contexto `{1}`, pero este es `{2}`", name, needed, found)
}
