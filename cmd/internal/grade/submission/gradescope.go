package submission

// This file reads who handed in what from Gradescope's files of metadata.

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/encoding/charmap"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/load"
	"derivo/derive"
)

const (
	gradescopeMetadata = "submission_metadata.yml"  // in the export of a class
	autograderMetadata = "submission_metadata.json" // beside one submission, in the autograder's container
)

var (
	gradescopeName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^submission_(\d+)$`) })
	// yamlLine matches a line such as `  - :name: Ana`. Its groups are the margin, the dash, the key and the value.
	yamlLine = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^( *)(- +)?["']?:?([\w.-]+)["']?:(?: +(.*?))?\s*$`) })
)

type submitter struct{ name, id, email string }

func readGradescope(e entry) []delivery {
	match := gradescopeName().FindStringSubmatch(e.name)
	if match == nil || !e.isFolder {
		return nil
	}
	return []delivery{{key: e.name, Submission: Submission{Student: e.name, ID: match[1], files: e.under("")}}}
}

// nameSubmitters gives each submission the names of all who handed it in.
func nameSubmitters(deliveries []delivery, metadata *File) (notices []derive.Message) {
	var text string
	if metadata != nil {
		text, _ = metadata.text(maxInnerArchive) // the notice below covers a file that cannot be read
	}
	submitters := submittersIn(text)
	var unnamed []string
	for i := range deliveries {
		d := &deliveries[i]
		folder := d.Student
		var names []string
		for _, person := range submitters[folder] {
			names, d.Aliases = append(names, cmp.Or(person.name, person.email, person.id)), append(d.Aliases, person.name, person.id, person.email)
		}
		if delete(submitters, folder); names == nil {
			unnamed = append(unnamed, folder)
			continue
		}
		d.Student, d.Aliases = strings.Join(names, ", "), append(d.Aliases, folder)
	}
	if unnamed != nil {
		notices = append(notices, derive.Say("{0} does not say whose these are: {1}", "{0} no dice de quién son estas entregas: {1}", derive.Verbatim(gradescopeMetadata), derive.Names(unnamed)))
	}
	var absent []string
	for _, folder := range slices.Sorted(maps.Keys(submitters)) {
		absent = append(absent, folder+" ("+submitters[folder][0].name+")")
	}
	if absent != nil {
		notices = append(notices, derive.Say("{0} lists submissions that have no folder: {1}", "{0} enumera entregas que no tienen carpeta: {1}", derive.Verbatim(gradescopeMetadata), derive.Names(absent)))
	}
	return notices
}

// submittersIn reads the little of YAML that it needs: under each key at the margin, the list
// `:submitters:`. Lists of that name further in belong to earlier attempts.
func submittersIn(text string) map[string][]submitter {
	submitters := map[string][]submitter{}
	folder, fieldMargin, personMargin, isInList := "", 0, 0, false
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		match := yamlLine().FindStringSubmatch(line)
		if match == nil {
			continue
		}
		margin, startsItem, key, value := len(match[1])+len(match[2]), match[2] != "", match[3], match[4]
		switch {
		case margin == 0:
			folder, fieldMargin, isInList = key, 0, false
			continue
		case fieldMargin == 0 || margin == fieldMargin && !startsItem:
			fieldMargin, personMargin, isInList = margin, 0, key == "submitters"
			continue
		case isInList && startsItem && (personMargin == 0 || margin == personMargin):
			submitters[folder], personMargin = append(submitters[folder], submitter{}), margin
		}
		if !isInList || margin != personMargin {
			continue
		}
		switch person := &submitters[folder][len(submitters[folder])-1]; key {
		case "name":
			person.name = yamlScalar(value, margin, lines[i+1:])
		case "sid":
			person.id = yamlScalar(value, margin, lines[i+1:])
		case "email":
			person.email = yamlScalar(value, margin, lines[i+1:])
		}
	}
	return submitters
}

// yamlScalar returns a value without its quotes. It goes on in the following lines that are further in than its key.
func yamlScalar(value string, margin int, following []string) string {
	for _, line := range following {
		if len(line)-len(strings.TrimLeft(line, " ")) <= margin {
			break
		}
		value += " " + strings.TrimSpace(line)
	}
	value = strings.TrimSpace(value)
	if encoded, isBinary := strings.CutPrefix(value, "!binary |-"); isBinary {
		if decoded, err := base64.StdEncoding.DecodeString(strings.ReplaceAll(encoded, " ", "")); err == nil {
			value = string(decoded)
		}
	} else if unquoted, err := strconv.Unquote(value); err == nil && strings.HasPrefix(value, `"`) {
		value = unquoted
	} else if len(value) >= 2 && value[0] == '\'' && value[len(value)-1] == '\'' {
		value = strings.ReplaceAll(value[1:len(value)-1], "''", "'")
	}
	return readable(value, charmap.Windows1252)
}

// autograderUsers returns the names, numbers and addresses of those whose submission is being marked.
// There are none if the file does not exist.
func autograderUsers(path string) (aliases []string, _ error) {
	data, err := load.File(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var metadata struct {
		Users []struct {
			Name, Email string
			Sid         json.RawMessage // a text, a number or null
		}
	}
	if err == nil {
		err = json.Unmarshal(data, &metadata)
	}
	if err != nil {
		return nil, engine.About(path, err)
	}
	for _, user := range metadata.Users {
		if aliases = append(aliases, user.Name, user.Email); string(user.Sid) != "null" {
			aliases = append(aliases, strings.Trim(string(user.Sid), `"`))
		}
	}
	return aliases, nil
}
