package source

import (
	"regexp"
	"strings"

	"derivo/derive/internal/lazy"
)

var (
	// Escapes and \verb are matched so that a % or a \begin in them is passed over.
	latexCommand = lazy.Regexp(`%.*|\\[\\%]|\\verb\*?(?:\|.*?\||!.*?!|\+.*?\+)|` +
		`\\(begin|lstset|setminted|fvset|lstdefinestyle|lstdefinelanguage|lstnewenvironment|DefineVerbatimEnvironment|newtcblisting)\b\s*`)
	beginOrEnd    = lazy.Regexp(`\\(begin|end)\{`)
	latexComment  = lazy.Regexp(`(?m)(^|[^\\])%.*`)
	knownListing  = lazy.Regexp(`^(?:lstlisting|minted|alltt|[BL]?[Vv]erbatim\*?)$`)
	likelyListing = lazy.Regexp(`(?i)verbatim|listing|code|codigo|pascal`)
	latexLanguage = lazy.Regexp(`\blanguage\s*=\s*\{?(?:\[[^\]]*\])?([\pL\pN_+#-]*)`)
	latexStyle    = lazy.Regexp(`\bstyle\s*=\s*\{?([\w-]+)`)
	mathEscape    = lazy.Regexp(`\bmathescape\s*(?:=\s*(\w+))?`)
	commandChars  = lazy.Regexp(`commandchars`)
	escapeInside  = lazy.Regexp(`\bescape(?:inside|char)\s*=\s*((?:\{[^{}]+\}){1,2}|(?:\\?[^\s,\]{}]){1,2})`)
)

// A latexReader goes through a document, and remembers the options that it sets on the way.
type latexReader struct {
	*File
	offset       int
	defaults     string
	styles       map[string]string
	environments map[string]string
}

func latexBlocks(f *File) []Block {
	r := &latexReader{File: f, styles: map[string]string{}, environments: map[string]string{}}
	var blocks []Block
	for {
		match := latexCommand().FindStringSubmatchIndex(f.text[r.offset:])
		if match == nil {
			return blocks
		}
		command := f.text[r.offset+max(match[2], 0) : r.offset+max(match[3], 0)]
		r.offset += match[1]
		switch command {
		case "":
		case "begin":
			name := r.argument("{}")
			if r.isListing(name) {
				blocks = append(blocks, r.listing(name))
			} else if name == "comment" {
				r.offset = f.after(r.offset, `\end{comment}`)
			}
		case "lstset", "setminted", "fvset":
			r.defaults = inForce(r.defaults + "," + r.arguments())
		case "lstdefinestyle":
			name := r.argument("{}")
			r.styles[name] = inForce(r.arguments())
		case "lstdefinelanguage":
			r.defaults = inForce(r.defaults + "," + escapeInside().FindString(r.arguments()))
		default:
			name := r.argument("{}")
			r.environments[name] = inForce(r.arguments())
		}
	}
}

// inForce returns the last setting of each option that matters, since every listing reads them again.
func inForce(options string) string {
	kept := ""
	for _, option := range []*regexp.Regexp{latexLanguage(), latexStyle(), mathEscape(), escapeInside(), commandChars()} {
		if settings := option.FindAllString(options, -1); settings != nil {
			kept += "," + settings[len(settings)-1]
		}
	}
	return kept + ","
}

// isListing reports whether the environment that has just begun holds code. Notes often define
// their own in a file that is not at hand, and name it for what it is. They name the frames
// around listings in the same way, but those hold another environment.
func (r *latexReader) isListing(name string) bool {
	if _, isDefined := r.environments[name]; isDefined || knownListing().MatchString(name) {
		return true
	}
	if !likelyListing().MatchString(name) || name == "listing" || strings.HasSuffix(name, "box") {
		return false
	}
	next := beginOrEnd().FindStringSubmatch(r.text[r.offset:])
	return next != nil && next[1] == "end"
}

// argument reads what stands between two brackets, if the first of them comes next on the line.
func (r *latexReader) argument(brackets string) string {
	rest := strings.TrimLeft(r.text[r.offset:], " \t")
	if !strings.HasPrefix(rest, brackets[:1]) {
		return ""
	}
	const longest = 1 << 13 // an argument that is never closed must not cost a pass over the file
	for i, depth := 1, 0; i < min(len(rest), longest); i++ {
		switch c := rest[i]; {
		case c == '\\':
			i++
		case c == brackets[1] && depth == 0:
			r.offset = len(r.text) - len(rest) + i + 1
			return latexComment().ReplaceAllString(rest[1:i], "$1")
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	return ""
}

// arguments reads all the arguments of a command, as one list of options.
func (r *latexReader) arguments() string {
	var options strings.Builder
	for before := -1; before != r.offset; {
		r.offset = len(r.text) - len(strings.TrimLeft(r.text[r.offset:], " \t\n"))
		before = r.offset
		options.WriteString(r.argument("[]") + "," + r.argument("{}") + ",")
	}
	return options.String()
}

// listing reads the rest of an environment.
func (r *latexReader) listing(name string) Block {
	isVerbatim := strings.Contains(strings.ToLower(name), "verbatim")
	options := r.environments[name]
	if name != "alltt" && !strings.HasPrefix(name, "verbatim") {
		options += "," + r.argument("[]")
	}
	options = r.styles[lastGroup(latexStyle(), r.defaults+options)] + "," + options
	label := lastGroup(latexLanguage(), options)
	if name == "minted" {
		label = strings.TrimSpace(r.argument("{}"))
	}
	options = r.defaults + "," + options

	start, closer := r.offset, `\end{`+name+`}`
	r.offset = r.after(start, closer)
	block := r.newBlock(start, start+len(strings.TrimSuffix(r.text[start:r.offset], closer)), label)
	switch {
	case name == "alltt", isVerbatim && commandChars().MatchString(options):
		block.undoLaTeX(block.Span.Start(), block.Span.End(), false)
	case !isVerbatim:
		// Formulas count unless they are turned off, since the preamble may be in another file.
		opener, closer := escapes(lastGroup(escapeInside(), options))
		block.undoEscapes(opener, closer, lastGroup(mathEscape(), options) != "false")
	}
	return block
}

// escapes returns the delimiters in a value such as {(*}{*)}, || or @.
func escapes(value string) (opener, closer string) {
	value = strings.ReplaceAll(value, `\`, "")
	if opener, closer, found := strings.Cut(strings.Trim(value, "{}"), "}{"); found {
		return opener, closer
	}
	characters := strings.Split(strings.Trim(value, "{}"), "")
	if len(characters) == 0 {
		return "", ""
	}
	return characters[0], characters[len(characters)-1]
}
