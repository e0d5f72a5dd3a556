package submission

// This file has the table of layouts, and puts deliveries together into submissions.

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"derivo/derive"
)

// A System is where a download comes from. Each has its own numbers for students.
type System uint8

// The systems.
const (
	NoSystem System = iota
	Moodle
	VPL
	Canvas
	Blackboard
	Brightspace
	Gradescope
)

// A layout is how one system arranges a download.
type layout struct {
	system System
	title  derive.Message
	// index names the file that the system adds beside the students' own, if it adds one.
	index string
	// read returns what an entry delivers, or nil if the system would not have named it so. It opens no file.
	read func(entry) []delivery
	// isLikely is set if ordinary files might have such names. It judges all the deliveries together.
	isLikely func([]delivery) bool
	// complete is set if the students' names or answers are inside files. The index may be nil.
	complete func(deliveries []delivery, index *File) (notices []derive.Message)
}

var layouts = []layout{
	{system: Moodle, title: derive.Say("Moodle's download", "descarga de Moodle"), read: readMoodle},
	{system: Blackboard, title: derive.Say("Blackboard's download", "descarga de Blackboard"), read: readBlackboard, complete: readReceipts},
	{system: Brightspace, title: derive.Say("Brightspace's download", "descarga de Brightspace"), index: "index.html", read: readBrightspace},
	{system: Gradescope, title: derive.Say("Gradescope's export", "exportación de Gradescope"), index: gradescopeMetadata, read: readGradescope, complete: nameSubmitters},
	{system: VPL, title: derive.Say("the download of Moodle's VPL", "descarga de VPL, de Moodle"), index: "Report.txt", read: readVPL},
	{system: Canvas, title: derive.Say("Canvas's download", "descarga de Canvas"), read: readCanvas, isLikely: hasDistinctUploads},
}

// A delivery is a part of a submission.
type delivery struct {
	Submission
	key     string    // the same for all that one student or team delivers
	attempt string    // its time as the system spells it, or "" if the system keeps only one
	time    time.Time // zero if that could not be read
}

func (l *layout) isIndex(e entry) bool { return !e.isFolder && strings.EqualFold(e.name, l.index) }

// recognise returns the layout that most entries fit, or nil.
func recognise(entries []entry) (best *layout) {
	most := 0
	for i := range layouts {
		l, fitting := &layouts[i], 0
		var deliveries []delivery
		for _, e := range entries {
			if delivered := l.read(e); delivered != nil {
				deliveries, fitting = append(deliveries, delivered...), fitting+1
			}
		}
		isLikely := l.isLikely == nil || 2*fitting >= len(entries) && l.isLikely(deliveries)
		if fitting > most && isLikely {
			best, most = l, fitting
		}
	}
	return best
}

// divide returns what the entries deliver, and those that do not fit.
func (l *layout) divide(entries []entry) (deliveries []delivery, rest []entry, notices []derive.Message) {
	var index *File
	for _, e := range entries {
		switch delivered := l.read(e); {
		case l.isIndex(e):
			index = &e.files[0]
		case delivered == nil:
			rest = append(rest, e)
		default:
			deliveries = append(deliveries, delivered...)
		}
	}
	for i := range deliveries {
		deliveries[i].System, deliveries[i].key = l.system, "system/"+deliveries[i].key
	}
	if l.complete != nil {
		notices = l.complete(deliveries, index)
	}
	return deliveries, rest, notices
}

// under returns an entry's files with the name that the student gave it, which may be "" for a folder.
func (e entry) under(name string) []File {
	files := withoutFolders(e.files)
	for i := range files {
		if e.isFolder {
			files[i].Path = path.Join(name, files[i].Path)
		} else {
			files[i].Path = cmp.Or(name, e.name)
		}
	}
	return files
}

// latest makes a submission of one student's deliveries.
func latest(deliveries []delivery) Submission {
	last := slices.MaxFunc(deliveries, func(a, b delivery) int { return a.time.Compare(b.time) })
	var attempts []string
	isOrdered := true
	for _, d := range deliveries {
		attempts, isOrdered = append(attempts, d.attempt), isOrdered && !d.time.IsZero()
	}
	slices.Sort(attempts)
	attempts = slices.Compact(attempts)
	s := last.Submission
	s.files, s.Notes, s.Doubts = nil, nil, nil
	var earlier []File
	isNoted := map[string]bool{}
	for _, d := range deliveries {
		if isOrdered && d.time.Before(last.time) {
			earlier = append(earlier, d.files...)
			continue
		}
		s.files, s.Doubts, s.Folder = append(s.files, d.files...), append(s.Doubts, d.Doubts...), min(s.Folder, d.Folder)
		for _, note := range d.Notes {
			if !isNoted[note.Error()] {
				s.Notes, isNoted[note.Error()] = append(s.Notes, note), true
			}
		}
	}
	switch {
	case len(attempts) == 1:
	case isOrdered:
		s.Attempts = len(attempts)
		s.Notes = append(s.Notes, derive.Say("There are {0} attempts. Only the latest counts, that of {1}.", "Hay {0} intentos. Solo cuenta el último, el de {1}.",
			derive.Number(len(attempts)), derive.Verbatim(last.attempt)))
		if left := withOtherEndings(earlier, s.files); left != nil {
			s.Doubts = append(s.Doubts, derive.Say("the latest attempt has no file like these of an earlier one, which were not marked: {0}",
				"el último intento no tiene ningún archivo como estos de uno anterior, que no se corrigieron: {0}", derive.Names(left)))
		}
	default:
		s.Doubts = append(s.Doubts, derive.Say("cannot tell which attempt is the latest, so their files were taken together: {0}",
			"no se sabe cuál intento es el último, así que sus archivos se tomaron juntos: {0}", derive.Names(attempts)))
	}
	return s
}

// withOtherEndings returns the paths of those earlier files whose ending no later one has. A student
// who only adds a forgotten file makes a new attempt, which lacks the rest.
func withOtherEndings(earlier, later []File) (paths []string) {
	isReplaced := map[string]bool{}
	for _, file := range later {
		if isArchive(file.Name()) {
			return nil
		}
		isReplaced[file.Ending()] = true
	}
	for _, file := range earlier {
		if !isReplaced[file.Ending()] {
			paths = append(paths, file.Path)
		}
	}
	return paths
}

// otherEndings are those that students hand in, besides the endings of programs.
var otherEndings = []string{".steps", ".txt", ".zip", ".tar", ".gz", ".tgz", ".bz2", ".tbz", ".tbz2", ".pdf", ".doc", ".docx", ".odt", ".rtf"}

// plainDelivery takes an entry to be named after its student.
func plainDelivery(e entry, isProgramEnding func(string) bool) delivery {
	if e.isFolder {
		return delivery{key: "folder/" + e.name, Submission: Submission{Student: e.name, files: e.under("")}}
	}
	// Only known endings are dropped, or `ana.diaz` and `ana.ruiz` would be taken for one student.
	student := originalOf(e.name)
	for isInnermost := false; !isInnermost; {
		ending := strings.ToLower(path.Ext(student))
		isKnown := slices.Contains(otherEndings, ending) || isProgramEnding(ending)
		if !isKnown || len(ending) == len(student) {
			break
		}
		// Only a wrapper's ending can follow another, so `ana.md.ayed` is not Ana's.
		student, isInnermost = strings.TrimSuffix(student, path.Ext(student)), !slices.Contains(otherEndings, ending)
	}
	return delivery{key: "file/" + student, Submission: Submission{Student: student, files: e.files}}
}
