package render

// This file numbers the terms and the contexts of a JSON export.

import (
	"encoding/json"
	"strconv"
	"strings"

	"derivo/derive"
)

// A jsonTable is a list in which each item appears once. It is kept encoded, which is far smaller.
type jsonTable[Item comparable] struct {
	indices map[Item]int
	encoded []byte // without the brackets
}

func (t *jsonTable[Item]) add(item Item, encoded string) int {
	index := len(t.indices)
	if index > 0 {
		t.encoded = append(t.encoded, ',')
	}
	t.indices[item], t.encoded = index, append(t.encoded, encoded...)
	return index
}

type jsonTables struct {
	terms    jsonTable[*derive.Term]
	contexts jsonTable[*derive.Context]
}

func newJSONTables() jsonTables {
	return jsonTables{jsonTable[*derive.Term]{indices: map[*derive.Term]int{}}, jsonTable[*derive.Context]{indices: map[*derive.Context]int{}}}
}

// A jsonPart is a stretch of a term's text, or else a term within it.
type jsonPart struct {
	text string
	term *derive.Term
}

// jsonParts spells atoms in place. It ends its walk before any inner term is walked, since each
// walk that is under way holds a printer, and a long chain would hold thousands.
func jsonParts(term *derive.Term) []jsonPart {
	var parts []jsonPart
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			parts = append(parts, jsonPart{text: text.String()})
			text.Reset()
		}
	}
	for token, part := range term.Parts() {
		switch {
		case part == nil:
			text.WriteString(token.String())
		case part.Context() == nil && len(part.Args()) == 0:
			text.WriteString(part.String())
		default:
			flush()
			parts = append(parts, jsonPart{term: part})
		}
	}
	flush()
	return parts
}

func (t *jsonTables) term(term *derive.Term) int {
	if index, known := t.terms.indices[term]; known {
		return index
	}
	parts := jsonParts(term)
	encoded := make([]string, len(parts))
	for i, part := range parts {
		switch {
		case part.term == nil:
			quoted, _ := json.Marshal(part.text) // a string always encodes
			encoded[i] = string(quoted)
		case part.term.Context() != nil:
			encoded[i] = `{"context":` + strconv.Itoa(t.context(part.term.Context())) + "}"
		default:
			encoded[i] = strconv.Itoa(t.term(part.term))
		}
	}
	return t.terms.add(term, "["+strings.Join(encoded, ",")+"]")
}

func (t *jsonTables) context(c *derive.Context) int {
	if index, known := t.contexts.indices[c]; known {
		return index
	}
	parent, entry := "null", "null"
	if c.Parent() != nil {
		parent, entry = strconv.Itoa(t.context(c.Parent())), strconv.Itoa(t.term(c.Newest()))
	}
	return t.contexts.add(c, `{"parent":`+parent+`,"entry":`+entry+"}")
}
