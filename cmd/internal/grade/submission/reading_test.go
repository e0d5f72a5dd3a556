package submission

import (
	"archive/tar"
	"bytes"
	"errors"
	"reflect"
	"strings"
	"testing"
	"time"
)

func TestTypedTextIsRecovered(t *testing.T) {
	for page, want := range map[string]string{
		"<!DOCTYPE html><html><head><title>Lab</title></head><body><p dir=\"ltr\">a<br>&nbsp; b &lt;= c &amp;&amp; d</p></body></html>": "a\n  b <= c && d\n",
		"<p>a</p>\n<p>\u00a0\u00a0<span style='x>y'>b</span></p>\n<div><div>c<br></div></div><div>d</div>":                              "a\n  b\nc\nd\n",
		"a<br />\n&nbsp; b<br />\nc":                                      "a\n  b\nc\n",
		"<p>Mine:</p><pre><code>a\n  &amp;lt;\n</code></pre><pre>b</pre>": "a\n  &lt;\nb\n",
		"<p>Mine:</p><p>```</p><p>a</p><p>```</p>":                        "a\n",
		"if i<n && a<b || c>d then\n  x := 1<!-- note -->":                "if i<n && a<b || c>d then\n  x := 1\n",
	} {
		if got, err := new(delivery).typed("text", page, false).Read(); err != nil || string(got) != want {
			t.Errorf("%q gives %q (%v), want %q", page, got, err, want)
		}
	}
}

func TestBrightspaceTimes(t *testing.T) {
	for text, want := range map[string]string{
		"Mar 2, 2026 915 AM": "2026-03-02 09:15:00", "Mar 2, 2026 1205 AM": "2026-03-02 00:05:00", "Sept 12, 2026 1205\u202fPM": "2026-09-12 12:05:00",
		"02 March, 2026 11_40 p.m.": "2026-03-02 23:40:00", "2026-03-02 2340": "2026-03-02 23:40:00", "02.03.2026 2340": "0001-01-01 00:00:00",
	} {
		deliveries := readBrightspace(entry{name: "7-4 - Ana Sample-Ruiz - " + text + " - lab - 2026 copy.dd", files: []File{{}}})
		if len(deliveries) != 1 || deliveries[0].time.Format(time.DateTime) != want || deliveries[0].files[0].Path != "lab - 2026 copy.dd" {
			t.Errorf("%q gives %+v", text, deliveries)
		}
	}
}

func TestGradescopeSubmitters(t *testing.T) {
	got := submittersIn(`---
submission_1:
  :created_at: 2026-03-02 10:11:12 Z
  :submitters:
  - :name: "Chlo\xE9 Sample"
    :sid: '007'
    :email: chloe@example.org
  - :email: beto@example.org
    :name: 'Beto O''Sample'
  :results:
    tests:
    - name: not a person
  :history:
  - :submitters:
    - :name: Eva Sample
submission_2:
    submitters:
        -   name: !binary |-
              QW5hIETDrWF6
`)
	want := map[string][]submitter{
		"submission_1": {{"Chloé Sample", "007", "chloe@example.org"}, {"Beto O'Sample", "", "beto@example.org"}},
		"submission_2": {{name: "Ana Díaz"}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestATarArchiveStaysWithinItsBounds(t *testing.T) {
	var data bytes.Buffer
	archive := tar.NewWriter(&data)
	for _, header := range []tar.Header{
		{Name: "./a.dd", Size: 3000}, {Name: "same.dd", Typeflag: tar.TypeLink, Linkname: "./a.dd"}, {Name: "link.dd", Typeflag: tar.TypeSymlink, Linkname: "a.dd"},
		{Name: "hard.dd", Typeflag: tar.TypeLink, Linkname: "elsewhere"}, {Name: "../up.dd"}, {Name: "._a.dd"}, {Name: "large.dd", Size: MaxFileSize + 1},
	} {
		err := archive.WriteHeader(&header)
		if err == nil {
			_, err = archive.Write(make([]byte, header.Size))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	list := func(size int, limits bounds) ([]File, error) {
		return archiveFiles(bytes.NewReader(data.Bytes()), int64(size), limits)
	}
	files, err := list(data.Len(), studentBounds)
	want := []error{nil, nil, ErrLink, ErrLink, ErrOutside, ErrTooLarge}
	if err != nil || len(files) != len(want) {
		t.Fatalf("got %+v (%v)", files, err)
	}
	for i, file := range files {
		if content, err := file.Read(); !errors.Is(err, want[i]) || err == nil && len(content) != 3000 {
			t.Errorf("%s has %d bytes (%v)", file.Path, len(content), err)
		}
	}
	for _, limits := range []bounds{{read: MaxFileSize, held: MaxFileSize}, {read: 2 * MaxFileSize, held: 2000}} {
		if _, err := list(data.Len(), limits); !errors.Is(err, ErrTooLarge) {
			t.Errorf("within %+v: %v", limits, err)
		}
	}
	if _, err := list(2000, studentBounds); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("cut short: %v", err)
	}
}
