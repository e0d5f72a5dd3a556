package mark

// This file chooses the file to mark among those that may be it, and says what it passed over.

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/submission"
	"derivo/derive"
	"derivo/derive/source"
)

// A standing is what a file is to one part of the assignment. An earlier one is chosen first.
type standing uint8

const (
	unfit    standing = iota // it cannot be the answer
	answer                   // its name or its content says that it is one; it is never passed over in silence
	aside                    // a README with an answer in it
	other                    // nothing says that it is the answer
	leftover                 // a backup, a README or one of the assignment's own files
)

// A clue is what speaks for a file. Within a standing, an earlier one is chosen first.
type clue uint8

const (
	exactName clue = iota
	rightEndingAndLikeName
	rightEnding
	otherLanguagesEnding
	likeName
	inNotes
	plainText
	anyFile
	typedText
	backup
	assignmentsFile
	readme
)

// A fit is how likely a file is to be the one.
type fit struct {
	standing
	clue
}

type candidate struct {
	*handed
	fit
}

// candidatesAmong returns the files that may be the one, the likeliest first.
func candidatesAmong(files []*handed, fitOf func(*handed) fit) (candidates []candidate) {
	for _, file := range files {
		if fit := fitOf(file); fit.standing != unfit {
			candidates = append(candidates, candidate{file, fit})
		}
	}
	// Of identical copies, the one with the shortest path is the original. Canvas's latest upload comes before all.
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.standing, b.standing), cmp.Compare(a.clue, b.clue), cmp.Compare(b.Upload, a.Upload), len(a.Path)-len(b.Path))
	})
	return candidates
}

// choose decodes the likeliest candidate. If two different ones are as likely, or it cannot be read, it
// records why in the result and returns a Text with no name.
func (m *Marker) choose(result *Result, candidates []candidate, whenNone derive.Message) Text {
	if len(candidates) == 0 {
		m.Refuse(result, Misnamed, whenNone)
		return Text{}
	}
	best := candidates[0]
	tied, passedOver := []*handed{best.handed}, []*handed(nil)
	for _, c := range candidates[1:] {
		isEarlierUpload := c.Upload < best.Upload && strings.EqualFold(c.FirstName(), best.FirstName())
		switch {
		case c.isCopyOf(best.handed):
		case c.fit == best.fit && !isEarlierUpload:
			tied = append(tied, c.handed)
		case c.standing == answer, c.standing == other && best.standing >= other:
			passedOver = append(passedOver, c.handed)
		}
	}
	if len(tied) > 1 {
		m.Refuse(result, Ambiguous, derive.Say("cannot tell which file to mark: {0}", "no se sabe cuál archivo corregir: {0}", pathsOf(append(tied, passedOver...))))
		return Text{}
	}
	if passedOver != nil {
		m.LookAt(result, derive.Say("`{0}` was chosen, but another answer may be in: {1}", "se eligió `{0}`, pero puede haber otra respuesta en: {1}", derive.Verbatim(best.Path), pathsOf(passedOver)))
	}
	if best.IsBackup() {
		m.LookAt(result, derive.Say("`{0}` is an editor's backup, and was chosen for want of anything else", "`{0}` es una copia de respaldo de un editor, y se eligió a falta de otra cosa", derive.Verbatim(best.Path)))
	}
	return m.textOf(result, best.handed)
}

func (m *Marker) textOf(result *Result, chosen *handed) Text {
	result.Files = append(result.Files, chosen.Path)
	file, err := chosen.read()
	status := Unreadable
	_, isDocument := errors.AsType[source.Document](err)
	switch explanation, isExplained := errors.AsType[derive.Message](err); {
	case err == nil && strings.TrimSpace(file.Text()) != "":
		return Text{chosen.Path, file.Text()}
	case err == nil:
		status, err = Empty, derive.Say("the file is empty", "el archivo está vacío")
	case isDocument, errors.Is(err, source.ErrBinary):
		status = NotText
	case errors.Is(err, submission.ErrTooLarge) && isExplained:
		status, err = TooLarge, explanation
	case errors.Is(err, submission.ErrTooLarge):
		status, err = TooLarge, derive.Say("the file is too large: a text may have {0} MiB at most", "el archivo es demasiado grande: un texto puede tener {0} MiB como máximo", derive.Number(submission.MaxFileSize>>20))
	case errors.Is(err, submission.ErrLink):
		status, err = Link, derive.Say("this is a link or a device, and only plain files are read", "es un enlace o un dispositivo, y solo se leen archivos comunes")
	case errors.Is(err, submission.ErrOutside):
		status, err = Misnamed, derive.Say("its name leads out of the archive, so it was not read", "su nombre apunta fuera del archivo comprimido, así que no se leyó")
	}
	m.Refuse(result, status, engine.About(chosen.Path, err))
	return Text{}
}
