package mark

// This file chooses which of a student's files to mark, and reads them.

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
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

type files []submission.File

func (list files) where(test func(submission.File) bool) files {
	return slices.DeleteFunc(slices.Clone(list), func(f submission.File) bool { return !test(f) })
}

func (list files) named(name string) files {
	return list.where(func(f submission.File) bool { return strings.EqualFold(f.Name(), name) })
}

func (list files) names() derive.Verbatim {
	var names []string
	for _, file := range list {
		names = append(names, file.Path)
	}
	return derive.Names(names)
}

// firstOf returns the first list that has a file.
func firstOf(lists ...files) files {
	if i := slices.IndexFunc(lists, func(list files) bool { return len(list) > 0 }); i >= 0 {
		return lists[i]
	}
	return nil
}

// Gather reads what there is to mark in a submission.
func (m *Marker) Gather(s submission.Submission) Work {
	work, all := Work{Result: m.Blank(), Answers: make([]Text, len(m.exercises))}, files(s.Files())
	result := &work.Result
	if result.Student, result.ID = s.Student, s.ID; len(all) == 0 {
		m.Refuse(result, NoFile, derive.Say("no file was handed in", "no se entregó ningún archivo"))
		return work
	}
	// Students hand the assignment's files back along with their own. Those are marked only if
	// there is nothing else.
	own := firstOf(all.where(func(f submission.File) bool {
		isAskedFor := strings.EqualFold(f.Name(), m.assignment.File)
		isFromAssignment := slices.ContainsFunc(m.assignment.Names(), func(name string) bool { return strings.EqualFold(path.Base(name), f.Name()) })
		return isAskedFor || !isFromAssignment
	}), all)
	if m.wantsProgram() {
		work.Program = m.gatherProgram(result, own)
	}
	for i, derivation := range m.assignment.Derivations {
		candidates := firstOf(all.named(derivation.Answer), all.named(derivation.Answer+".txt"))
		if len(work.Answers) == 1 {
			candidates = firstOf(candidates, all.where(isSteps))
		}
		if len(result.Parts) == 1 {
			candidates = firstOf(candidates, own)
		}
		work.Answers[i] = m.readOne(result, candidates, derive.Say("there is no `{0}` among the files: {1}", "no hay ningún `{0}` entre los archivos: {1}",
			derive.Verbatim(derivation.Answer), all.names()))
	}
	return work
}

// isSteps reports whether a file is a written derivation. Notepad may have added .txt to its name.
func isSteps(f submission.File) bool {
	return path.Ext(strings.TrimSuffix(strings.ToLower(f.Name()), ".txt")) == stepsEnding
}

func isNotes(f submission.File) bool { return source.New(f.Name(), "").IsNotes() }

// IsProgramEnding reports whether some rule set of the registry reads files with the ending.
func (m *Marker) IsProgramEnding(ending string) bool {
	return slices.ContainsFunc(m.options.Registry, func(set *derive.RuleSet) bool { return slices.Contains(set.Endings, ending) })
}

// gatherProgram reads the file that is most likely to be the program, and notes a wrong name.
func (m *Marker) gatherProgram(result *Result, all files) Text {
	isInLanguage := func(f submission.File) bool {
		if m.set == nil {
			return m.IsProgramEnding(f.Ending())
		}
		return slices.Contains(m.set.Endings, f.Ending())
	}
	inLanguage, others := all.where(isInLanguage), all.where(func(f submission.File) bool { return !isSteps(f) })
	program := m.readOne(result, firstOf(
		all.named(m.assignment.File),
		inLanguage.where(func(f submission.File) bool { return !isNotes(f) }),
		others.where(func(f submission.File) bool { return m.IsProgramEnding(f.Ending()) && !isNotes(f) }),
		inLanguage,
		others.where(func(f submission.File) bool { return f.Ending() == ".txt" }),
		others,
	), derive.Say("there is no program among the files: {0}", "no hay ningún programa entre los archivos: {0}", all.names()))

	wanted, name := m.assignment.File, path.Base(program.Name)
	hasRightEnding := m.set == nil || len(inLanguage.named(name)) > 0
	isRight := strings.EqualFold(name, wanted) || wanted == "" && hasRightEnding
	if program.Name != "" && !isRight {
		result.Notes = append(result.Notes, m.say(derive.Say("`{0}` is wrongly named: it should be `{1}`. That costs no points.", "`{0}` está mal nombrado: debería ser `{1}`. Eso no resta puntos.",
			derive.Verbatim(name), derive.Verbatim(cmp.Or(wanted, strings.TrimSuffix(name, path.Ext(name))+m.set.Endings[0])))))
	}
	return program
}

// readOne decodes the only candidate. If there is not exactly one, or it cannot be read, it records
// why in the result and returns a Text with no name.
func (m *Marker) readOne(result *Result, candidates files, whenNone derive.Message) Text {
	switch {
	case len(candidates) == 0:
		m.Refuse(result, Misnamed, whenNone)
		return Text{}
	case len(candidates) > 1:
		m.Refuse(result, Ambiguous, derive.Say("cannot tell which file to mark: {0}", "no se sabe cuál archivo corregir: {0}", candidates.names()))
		return Text{}
	}
	name := candidates[0].Path
	result.Files = append(result.Files, name)
	var file *source.File
	data, err := candidates[0].Read()
	if err == nil {
		file, err = source.Decode(name, data)
	}
	status := Unreadable
	switch _, isDocument := errors.AsType[source.Document](err); {
	case err == nil && strings.TrimSpace(file.Text()) != "":
		return Text{name, file.Text()}
	case err == nil:
		status, err = Empty, derive.Say("the file is empty", "el archivo está vacío")
	case isDocument, errors.Is(err, source.ErrBinary):
		status = NotText
	case errors.Is(err, submission.ErrTooLarge):
		status, err = TooLarge, derive.Say("the file is too large: a text may have {0} MiB at most", "el archivo es demasiado grande: un texto puede tener {0} MiB como máximo", derive.Number(submission.MaxFileSize>>20))
	case errors.Is(err, submission.ErrLink):
		status, err = Link, derive.Say("this is a link or a device, and only plain files are read", "es un enlace o un dispositivo, y solo se leen archivos comunes")
	case errors.Is(err, submission.ErrOutside):
		status, err = Misnamed, derive.Say("its name leads out of the zip, so it was not read", "su nombre apunta fuera del zip, así que no se leyó")
	}
	m.Refuse(result, status, engine.About(name, err))
	return Text{}
}
