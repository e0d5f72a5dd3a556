// Package grade marks a whole class, and writes what comes of it.
package grade

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"io"
	"maps"
	"path"
	"slices"
	"time"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/gradebook"
	"derivo/cmd/internal/grade/mark"
	"derivo/cmd/internal/grade/submission"
	"derivo/cmd/internal/grade/worker"
	"derivo/cmd/internal/load"
	"derivo/derive"
	"derivo/render"
	"derivo/rules"
)

// A Run is one marking of a class.
type Run struct {
	Submissions, Out string
	Registry         rules.Registry
	Assignment       *assignment.Assignment
	AssignmentPath   string // "" if there is no file
	Locale           derive.Locale
	Limits           worker.Limits
	Jobs             int
	Gradescope       bool
	FeedbackZip      bool
	Worksheet        string
	Columns          gradebook.Columns
	Overrides        string                // the file of a grader's own marks, or ""
	Progress         func(done, total int) // may be nil
}

// An Outcome is what to tell the instructor.
type Outcome struct {
	Layout  derive.Message // the one that was recognised, if there was a class
	Results []mark.Result
	Notices []derive.Message
	Written []string // within the output folder
}

// Do marks the submissions. If it fails or is interrupted, earlier results stay as they were.
func (r Run) Do(ctx context.Context) (*Outcome, error) {
	marker, err := mark.New(r.Registry, r.Assignment, r.Locale)
	if err != nil && r.AssignmentPath != "" {
		return nil, engine.About(r.AssignmentPath, err)
	} else if err != nil {
		return nil, err
	}
	r.Registry = marker.Registry()
	worksheet, err := r.readWorksheet()
	if err != nil {
		return nil, engine.About(r.Worksheet, err)
	}
	batch, err := submission.Open(r.Submissions)
	if err != nil {
		return nil, engine.About(r.Submissions, err)
	}
	defer func() { _ = batch.Close() }() // it was only read
	class, err := r.classOf(batch, marker)
	if err != nil {
		return nil, err
	}
	submissions := class.Submissions
	overrides, err := r.readOverrides(submissions, marker)
	if err != nil {
		return nil, engine.About(r.Overrides, err)
	}
	out, err := r.newOutput()
	if err != nil {
		return nil, engine.About(r.Out, err)
	}
	defer out.discard()
	if r.Gradescope {
		if err := r.writeZero(out, marker); err != nil {
			return nil, engine.About(r.Out, err)
		}
	}
	outcome := &Outcome{Layout: class.Layout, Notices: append(class.Notices, noticesOfAttempts(submissions)...)}
	r.Limits.Time += r.Assignment.TimeForTests()
	if outcome.Results, err = r.markAll(ctx, marker, submissions, overrides, out); err == nil {
		err = r.writeClassFiles(out, outcome, submissions, worksheet)
	}
	if ctx.Err() != nil {
		return nil, derive.Say("interrupted; no marks were written", "interrumpido; no se escribió ninguna nota")
	}
	if err == nil {
		outcome.Written, err = out.publish()
	}
	if err != nil {
		return nil, engine.About(r.Out, err)
	}
	for _, name := range classFiles {
		if _, err := out.root.Lstat(name); err == nil && !slices.Contains(outcome.Written, name) {
			outcome.Notices = append(outcome.Notices, derive.Say("{0} is not from this run, and may have other marks", "{0} no es de esta ejecución, y puede tener otras notas", derive.Verbatim(name)))
		}
	}
	return outcome, nil
}

func (r Run) classOf(batch *submission.Batch, marker *mark.Marker) (submission.Class, error) {
	if r.Gradescope {
		whole, err := batch.Whole()
		if r.Overrides == "" {
			err = nil // only overrides need to know whose it is
		}
		return submission.Class{Submissions: []submission.Submission{whole}}, err
	}
	class := batch.Class(marker.IsProgramEnding)
	if len(class.Submissions) == 0 {
		return class, engine.About(r.Submissions, derive.Say("there are no submissions in it", "no contiene ninguna entrega"))
	}
	return class, nil
}

func (r Run) readWorksheet() (gradebook.Worksheet, error) {
	if r.Worksheet == "" {
		return nil, nil
	}
	data, err := load.File(r.Worksheet)
	if err != nil {
		return nil, err
	}
	return gradebook.ReadWorksheet(data, r.Columns, r.Assignment.Title)
}

// readOverrides returns those of each submission.
func (r Run) readOverrides(submissions []submission.Submission, marker *mark.Marker) ([]gradebook.Overrides, error) {
	if r.Overrides == "" {
		return make([]gradebook.Overrides, len(submissions)), nil
	}
	data, err := load.File(r.Overrides)
	if err != nil {
		return nil, err
	}
	// Gradescope marks one student at a time, by the file for the whole class.
	hasOthers := r.Gradescope && submissions[0].Aliases != nil
	return gradebook.ReadOverrides(data, submissions, marker.Blank().Grade, hasOthers)
}

// writeZero publishes a mark of zero before any marking, so that Gradescope has something to show
// even if it kills this process.
func (r Run) writeZero(out *output, marker *mark.Marker) error {
	result := marker.Blank()
	marker.Refuse(&result, mark.Crashed, derive.Say("the marking did not finish", "la corrección no terminó"))
	data, err := gradebook.Gradescope(result, r.Locale)
	if err == nil {
		err = out.write(gradescopeFile, data)
	}
	if err == nil {
		err = out.move(gradescopeFile)
	}
	return err
}

func (r Run) writeClassFiles(out *output, outcome *Outcome, submissions []submission.Submission, worksheet gradebook.Worksheet) error {
	results := outcome.Results
	grades := make([]render.Grade, len(results))
	for i, result := range results {
		grades[i] = result.Grade
	}
	outcome.Notices = append(outcome.Notices, r.noticesOfGiven(results)...)
	var failure error
	write := func(name string, data []byte, err error) {
		if err == nil {
			err = out.write(name, data)
		}
		failure = cmp.Or(failure, err)
	}
	var page bytes.Buffer
	err := render.HTML{Locale: r.Locale}.Class(&page, r.Assignment.Title, grades, r.Registry)
	write(classPageFile, page.Bytes(), err)
	data, err := gradebook.Grades(results[0].Parts, results, r.Locale)
	write(gradesFile, data, err)
	if r.Gradescope {
		data, err := gradebook.Gradescope(results[0], r.Locale)
		write(gradescopeFile, data, err)
	}
	if worksheet != nil {
		data, notices, err := worksheet.Fill(results, r.Locale)
		write(worksheetFile, data, err)
		outcome.Notices = append(outcome.Notices, notices...)
	}
	if r.FeedbackZip {
		data, err := feedbackZip(out, outcome, submissions)
		write(feedbackFile, data, err)
		if worksheet != nil {
			outcome.Notices = append(outcome.Notices, worksheet.BesideFeedbackZip()...)
		}
	}
	return failure
}

// firstZipDate stands for the time of the run, so that the same input gives the same bytes.
var firstZipDate = time.Date(1980, time.January, 2, 0, 0, 0, 0, time.UTC)

// feedbackZip keeps the names of Moodle's folders, by which it finds each student again.
func feedbackZip(out *output, outcome *Outcome, submissions []submission.Submission) ([]byte, error) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	var unknown []string
	for i, s := range submissions {
		if s.Folder == "" {
			unknown = append(unknown, s.Student)
			continue
		}
		page, err := out.read(outcome.Results[i].Report)
		var member io.Writer
		if err == nil {
			member, err = archive.CreateHeader(&zip.FileHeader{Name: path.Join(s.Folder, "feedback.html"), Method: zip.Deflate, Modified: firstZipDate})
		}
		if err == nil {
			_, err = member.Write(page)
		}
		if err != nil {
			return nil, err
		}
	}
	if unknown != nil {
		outcome.Notices = append(outcome.Notices, derive.Say("these submissions have no Moodle number, so the feedback zip leaves them out: {0}",
			"estas entregas no tienen número de Moodle, así que el zip de retroalimentación las omite: {0}", derive.Names(unknown)))
	}
	err := archive.Close()
	return data.Bytes(), err
}

func noticesOfAttempts(submissions []submission.Submission) []derive.Message {
	var students []string
	for _, s := range submissions {
		if s.Attempts > 1 {
			students = append(students, s.Student)
		}
	}
	if students == nil {
		return nil
	}
	return []derive.Message{derive.Say("these have several attempts, and only the latest counts: {0}", "estas entregas tienen varios intentos, y solo cuenta el último: {0}", derive.Names(students))}
}

// noticesOfGiven warns if most students lose points and declare the same given name. The instructor
// has then probably forgotten to list that name under `open`.
func (r Run) noticesOfGiven(results []mark.Result) []derive.Message {
	counts := map[string]int{}
	for _, result := range results {
		if earned, possible := result.Score(); earned < possible {
			for _, name := range result.SetAside {
				counts[name]++
			}
		}
	}
	maps.DeleteFunc(counts, func(_ string, count int) bool { return 2*count <= len(results) })
	if len(counts) == 0 || r.AssignmentPath == "" || r.Gradescope {
		return nil
	}
	return []derive.Message{derive.Say("most submissions declare `{0}`, which is given; if students are meant to, list it under `open`",
		"la mayoría de las entregas declara `{0}`, que está dado; si les corresponde hacerlo, ponlo en `open`", derive.Names(slices.Sorted(maps.Keys(counts))))}
}
