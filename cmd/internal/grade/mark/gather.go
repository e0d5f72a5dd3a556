package mark

// This file says which of a student's files may be the program, and which may be each derivation.

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/derive/source"
)

const stepsEnding = ".steps"

// Work is a submission that has been read, with the result that it gets if nothing more is done.
type Work struct {
	Result  Result
	Program Text
	Answers []Text // one for each derivation of the assignment
}

// A Text is a decoded file. It has no name if there is none to mark.
type Text struct{ Name, Content string }

func (t Text) file() *source.File { return source.New(t.Name, t.Content) }

// Gather reads what there is to mark in a submission.
func (m *Marker) Gather(s submission.Submission) Work {
	work, files := Work{Result: m.Blank(), Answers: make([]Text, len(m.exercises))}, handedIn(s)
	result := &work.Result
	result.Student, result.ID, result.System = s.Student, s.ID, s.System
	for _, note := range s.Notes {
		result.Notes = append(result.Notes, m.say(note))
	}
	for _, doubt := range s.Doubts {
		m.LookAt(result, doubt)
	}
	if len(files) == 0 {
		m.Refuse(result, NoFile, derive.Say("no file was handed in", "no se entregó ningún archivo"))
		return work
	}
	if m.wantsProgram() {
		work.Program = m.gatherProgram(result, files)
	}
	for i, derivation := range m.assignment.Derivations {
		isOnlyPart := len(result.Parts) == 1
		candidates := candidatesAmong(files, func(f *handed) fit { return m.fitAsAnswer(f, i, isOnlyPart) })
		work.Answers[i] = m.choose(result, candidates, derive.Say("there is no `{0}` among the files: {1}", "no hay ningún `{0}` entre los archivos: {1}",
			derive.Verbatim(derivation.Answer), pathsOf(files)))
	}
	unplaced := slices.DeleteFunc(slices.Clone(files), func(f *handed) bool { return !f.isSteps() || f.IsBackup() || m.derivationOf(f) >= 0 })
	if len(m.exercises) > 1 && len(unplaced) > 0 {
		m.LookAt(result, derive.Say("these files have the name of no derivation that is asked for, and were not marked: {0}",
			"estos archivos no llevan el nombre de ninguna derivación pedida, y no se corrigieron: {0}", pathsOf(unplaced)))
	}
	return work
}

// IsProgramEnding reports whether some rule set of the registry reads files with the ending.
func (m *Marker) IsProgramEnding(ending string) bool {
	return slices.ContainsFunc(m.options.Registry, func(set *derive.RuleSet) bool { return slices.Contains(set.Endings, ending) })
}

func (m *Marker) isInLanguage(f *handed) bool {
	if m.set == nil {
		return m.IsProgramEnding(f.ending())
	}
	return slices.Contains(m.set.Endings, f.ending())
}

// gatherProgram reads the file that is most likely to be the program, and notes a wrong name.
func (m *Marker) gatherProgram(result *Result, files []*handed) Text {
	program := m.choose(result, candidatesAmong(files, m.fitAsProgram),
		derive.Say("there is no program among the files: {0}", "no hay ningún programa entre los archivos: {0}", pathsOf(files)))
	i := slices.IndexFunc(files, func(f *handed) bool { return f.Path == program.Name })
	if i < 0 || files[i].IsTyped {
		return program
	}
	file, wanted := files[i], m.assignment.File
	name := file.FirstName()
	hasRightEnding := m.set == nil || slices.Contains(m.set.Endings, strings.ToLower(path.Ext(name)))
	isRight := strings.EqualFold(name, wanted) || strings.EqualFold(file.Name(), wanted) || wanted == "" && hasRightEnding
	if !isRight {
		result.Notes = append(result.Notes, m.say(derive.Say("`{0}` is wrongly named: it should be `{1}`. That costs no points.", "`{0}` está mal nombrado: debería ser `{1}`. Eso no resta puntos.",
			derive.Verbatim(file.Name()), derive.Verbatim(cmp.Or(wanted, stemOf(name)+m.set.Endings[0])))))
	}
	return program
}

// These tell a program or a derivation from prose, in a file whose name does not say. They go by the
// text, since only a worker process may parse what a student wrote.
var (
	signOfCode = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?m):=|<<|[{}]\s*$|\w\(.*\)|^\s*\(\w+ .*\(|\b(?:fun|proc|letrec)\s*\w*\s*\(|\blet\s+\w+\s*=`)
	})
	signOfSteps = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?m)⊢|(?:^|[^|])\|-(?:[^-|]|$)|\\vdash|:.*\s(?:by|por)\s+[A-Z]\w*-\w+`)
	})
)

func (m *Marker) holdsProgram(f *handed) bool {
	code := f.code()
	return signOfCode().MatchString(code) && (m.methods == nil || m.requiredIn(code) != nil)
}

func (m *Marker) fitAsProgram(f *handed) fit {
	isAskedFor := f.isNamed(m.assignment.File)
	hasProgramEnding := m.IsProgramEnding(f.ending()) && !f.isNotes()
	switch {
	case isAskedFor && !f.isBlank():
		return fit{answer, exactName}
	case f.isSteps():
		return fit{}
	case f.IsBackup():
		return fit{leftover, backup}
	case m.isHandedBack(f):
		return fit{leftover, assignmentsFile}
	case hasProgramEnding && f.isBlank():
		return fit{other, rightEnding}
	case hasProgramEnding && m.hasNameFromAssignment(f):
		return fit{answer, assignmentsFile} // the student has written in it
	case hasProgramEnding && m.isInLanguage(f):
		return fit{answer, rightEnding}
	case hasProgramEnding:
		return fit{answer, otherLanguagesEnding}
	case m.exercises != nil && !f.isNotes() && f.holdsSteps():
		return fit{}
	}
	kind := anyFile
	if f.isNotes() && m.isInLanguage(f) {
		kind = inNotes
	} else if f.Ending() == ".txt" {
		kind = plainText
	}
	switch holdsProgram := m.holdsProgram(f); {
	case f.IsReadme() && holdsProgram:
		return fit{aside, readme}
	case f.IsReadme():
		return fit{leftover, readme}
	case holdsProgram && f.IsTyped:
		return fit{answer, typedText}
	case holdsProgram:
		return fit{answer, kind}
	}
	return fit{other, kind}
}

func (m *Marker) hasNameFromAssignment(f *handed) bool {
	return slices.ContainsFunc(m.assignment.Names(), func(name string) bool { return f.isNamed(path.Base(name)) })
}

// isHandedBack reports whether a file is one of the assignment's own. That is a copy under any name,
// or a file of the same name in which the student has written no required method.
func (m *Marker) isHandedBack(f *handed) bool {
	isCopy := slices.ContainsFunc(m.assignment.Names(), func(name string) bool { return f.says(m.assignment.Texts[name]) })
	return isCopy || m.hasNameFromAssignment(f) && m.requiredIn(f.code()) == nil
}

// derivationOf returns the derivation that a file is named after, or -1. A name such as `one (1).steps`
// or `one.txt` counts, and of several names that it contains the longest does.
func (m *Marker) derivationOf(f *handed) int {
	for _, name := range []string{f.Name(), f.FirstName()} {
		for i, derivation := range m.assignment.Derivations {
			if isSameName(name, derivation.Answer) {
				return i
			}
		}
	}
	best, longest := -1, 0
	for i, derivation := range m.assignment.Derivations {
		if wanted := spacedWords(stemOf(derivation.Answer)); strings.Contains(spacedWords(stemOf(f.Name())), wanted) && len(wanted) > longest {
			best, longest = i, len(wanted)
		}
	}
	return best
}

func (m *Marker) fitAsAnswer(f *handed, derivation int, isOnlyPart bool) fit {
	isOnlyDerivation, isNamedAfterIt := len(m.exercises) == 1, m.derivationOf(f) == derivation
	hasItsName := isNamedAfterIt && f.isNamed(m.assignment.Derivations[derivation].Answer)
	isProgram := m.IsProgramEnding(f.ending()) && !f.isNotes() && !hasItsName
	mayBeIt := (isNamedAfterIt || isOnlyDerivation) && !isProgram
	switch {
	case !mayBeIt && !isOnlyPart:
		return fit{}
	case f.IsBackup() && (isOnlyPart || f.holdsSteps()):
		return fit{leftover, backup}
	case (hasItsName || f.isSteps()) && f.isBlank():
		return fit{other, rightEnding}
	case hasItsName:
		return fit{answer, exactName}
	case f.isSteps() && isNamedAfterIt:
		return fit{answer, rightEndingAndLikeName}
	case f.isSteps():
		return fit{answer, rightEnding}
	case f.IsReadme() && f.holdsSteps():
		return fit{aside, readme}
	case mayBeIt && f.holdsSteps() && isNamedAfterIt:
		return fit{answer, likeName}
	case mayBeIt && f.holdsSteps():
		return fit{answer, anyFile}
	case isOnlyPart && (f.IsReadme() || m.isHandedBack(f)):
		return fit{leftover, assignmentsFile}
	case isOnlyPart, isNamedAfterIt && !m.wantsProgram():
		return fit{other, anyFile}
	}
	return fit{}
}
