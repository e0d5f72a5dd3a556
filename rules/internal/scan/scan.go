package scan

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

type scanner struct {
	*Lexicon
	text          plainText
	rest          string
	longestSymbol int
	longestFrom   [256]int // of the symbols that start with each byte
	next          Token    // the layout of the token to come
	previous      Kind
	unclosed      int // how many comments had no end
}

// Scan returns the tokens of a file, the last of kind [End]. What it cannot read
// becomes a token of kind [Invalid].
func (l *Lexicon) Scan(file *source.File) []Token {
	return l.ScanBlock(source.Block{Span: file.Span(0, len(file.Text()))})
}

// ScanBlock returns the tokens of a block of notes, laid out as a reader of the notes sees them,
// each with its place in the file. The last is of kind [End].
func (l *Lexicon) ScanBlock(block source.Block) []Token { return l.AppendBlock(nil, block) }

// AppendBlock is [Lexicon.ScanBlock] into a slice that can be used again.
func (l *Lexicon) AppendBlock(tokens []Token, block source.Block) []Token {
	text := plain(block)
	s := &scanner{Lexicon: l, text: text, rest: text.text, next: Token{First: true}}
	for spelling := range l.Symbols {
		s.longestSymbol, s.longestFrom[spelling[0]] = max(s.longestSymbol, len(spelling)), max(s.longestFrom[spelling[0]], len(spelling))
	}
	if likely := min(likelyTokens(s.rest), limit.Tokens) + 1; cap(tokens)-len(tokens) < likely {
		tokens = append(make([]Token, 0, len(tokens)+likely), tokens...) // slices.Grow would clear it all
	}
	for {
		unclosed := s.skipBlanks()
		token, start := s.next, len(text.text)-len(s.rest)
		var length int
		if unclosed != "" {
			token.Kind, token.Text, length = Invalid, unclosed, lineLength(s.rest)
		} else {
			token.Kind, token.Text, length = s.token()
		}
		token.Span = text.span(start, start+length)
		if tokens = append(tokens, token); token.Kind == End {
			return tokens
		}
		if len(tokens) > limit.Tokens {
			limit.TooManyTokens(token.Span)
		}
		s.rest, s.next, s.previous = s.rest[length:], Token{Indent: token.Indent}, token.Kind
	}
}

// likelyTokens counts runs of letters and digits, and other signs. That is seldom too few, so
// the tokens need not be copied as they come.
func likelyTokens(text string) int {
	count, inWord := 0, false
	for i := range len(text) {
		b := text[i]
		isLetter := b >= utf8.RuneSelf || 'a' <= b|' ' && b|' ' <= 'z' || '0' <= b && b <= '9'
		if b > ' ' && (!isLetter || !inWord) {
			count++
		}
		inWord = isLetter
	}
	return count
}

// skipBlanks passes over space and comments. It stops at a comment with no end, and returns
// its opener.
func (s *scanner) skipBlanks() (unclosed string) {
	const tabWidth = 4
	const manyUnclosed = 100 // each costs a pass over the file, so after these no end is looked for
	for s.rest != "" {
		r, length := utf8.DecodeRuneInString(s.rest)
		switch comment := s.commentAhead(); {
		case r == '\n':
			s.next = Token{First: true}
		case r == '\t' && s.next.First:
			s.next.Indent += tabWidth - s.next.Indent%tabWidth
		case unicode.IsSpace(r):
			if s.next.First {
				s.next.Indent++
			}
		case comment == nil:
			return ""
		case s.unclosed > manyUnclosed && comment.Close != "":
			return comment.Open
		default:
			if length = comment.lengthIn(s.rest); length < 0 {
				s.unclosed++
				return comment.Open
			}
			s.next.First = s.next.First || strings.Contains(s.rest[:length], "\n")
		}
		s.rest, s.next.Spaced = s.rest[length:], true
	}
	return ""
}

func (s *scanner) commentAhead() *Comment {
	for i := range s.Comments {
		if strings.HasPrefix(s.rest, s.Comments[i].Open) {
			return &s.Comments[i]
		}
	}
	return nil
}

// lengthIn returns the length of the comment that text starts with, or -1 if it has no end.
func (c *Comment) lengthIn(text string) int {
	if c.Close == "" {
		return lineLength(text)
	}
	for i, depth := len(c.Open), 1; i < len(text); i++ {
		switch {
		case strings.HasPrefix(text[i:], c.Close):
			if depth--; depth == 0 {
				return i + len(c.Close)
			}
		case c.Nests && strings.HasPrefix(text[i:], c.Open):
			depth++
		}
	}
	return -1
}

func lineLength(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

// Word processors and PDFs curl quotes, so those count as the straight ones.
var (
	character     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^['‘’](\\.|[^\\\n]\pM*)['‘’]`) })
	badCharacter  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^['‘’]([^'‘’\n]{0,40}['‘’])?`) })
	stringLiteral = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?:"(?:\\.|[^"\\\n])*(")?|[“”](?:\\.|[^“”"\\\n])*([“”"])?)`)
	})
	straightQuotes = strings.NewReplacer("‘", "'", "’", "'", "“", `"`, "”", `"`)
)

func (s *scanner) token() (kind Kind, text string, length int) {
	r, size := utf8.DecodeRuneInString(s.rest)
	switch {
	case s.rest == "":
		return End, "", 0
	case r == '_' || unicode.IsLetter(r) || strings.ContainsRune(s.NameStarts, r):
		return s.word()
	case digits(s.rest) > 0:
		return s.number(0)
	case s.Signed && r == '-' && digits(s.rest[1:]) > 0:
		return s.number(1)
	}
	if kind, symbol := s.symbolWithDash(); symbol != "" {
		return kind, symbol, len(symbol) - 1
	}
	if kind, symbol := s.symbolIn(s.rest); symbol != "" {
		return kind, symbol, len(symbol)
	}
	kind, text = Invalid, s.rest[:size]
	if match := character().FindString(s.rest); match != "" {
		kind, text = Character, match
	} else if match := badCharacter().FindString(s.rest); match != "" {
		text = match
	} else if match := stringLiteral().FindStringSubmatch(s.rest); match != nil {
		if text = match[0]; match[1]+match[2] != "" {
			kind = String
		}
	}
	return kind, norm.NFC.String(straightQuotes.Replace(text)), len(text)
}

// symbolIn returns the longest symbol that a text starts with, or "".
func (s *scanner) symbolIn(text string) (Kind, string) {
	for length := min(s.longestFrom[text[0]], len(text)); length > 0; length-- {
		if kind, found := s.Symbols[text[:length]]; found {
			return kind, text[:length]
		}
	}
	return Invalid, ""
}

func digits(text string) int {
	count := 0
	for count < len(text) && '0' <= text[count] && text[count] <= '9' {
		count++
	}
	return count
}

// number reads a number whose digits start at an offset.
func (s *scanner) number(offset int) (kind Kind, text string, length int) {
	length = offset + digits(s.rest[offset:])
	if fraction, found := strings.CutPrefix(s.rest[length:], "."); !found || digits(fraction) == 0 {
		return Integer, s.rest[:length], length
	}
	length += 1 + digits(s.rest[length+1:])
	length += s.Exponent.lengthIn(s.rest[length:])
	return Real, s.rest[:length], length
}

func (s *scanner) word() (kind Kind, text string, length int) {
	isASCII := true
	for length < len(s.rest) {
		r, size := utf8.DecodeRuneInString(s.rest[length:])
		isPart := r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || size > 1 && unicode.IsMark(r) ||
			strings.ContainsRune(s.NameParts, r) && !strings.HasPrefix(s.rest[length:], "->")
		if length > 0 && !isPart {
			break
		}
		length, isASCII = length+size, isASCII && size == 1
	}
	if text = s.rest[:length]; !isASCII {
		// The compatibility form also takes apart the ligature in an "ﬁ" pasted from a PDF.
		text = norm.NFKC.String(text)
	}
	if kind, found := s.Keyword(text); found {
		return kind, text, length
	}
	for s.Primes {
		r, size := utf8.DecodeRuneInString(s.rest[length:])
		if r != '\'' && r != '’' && r != '′' {
			break
		}
		text, length = text+"'", length+size
	}
	return Name, text, length
}
