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

// term spells an atom in place, and refers to every other part by index.
func (t *jsonTables) term(term *derive.Term) int {
	if index, known := t.terms.indices[term]; known {
		return index
	}
	var parts []string
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			quoted, _ := json.Marshal(text.String()) // a string always encodes
			parts = append(parts, string(quoted))
			text.Reset()
		}
	}
	for token, part := range term.Parts() {
		switch {
		case part == nil:
			text.WriteString(token.String())
		case part.Context() != nil:
			flush()
			parts = append(parts, `{"context":`+strconv.Itoa(t.context(part.Context()))+"}")
		case len(part.Args()) == 0:
			text.WriteString(part.String())
		default:
			flush()
			parts = append(parts, strconv.Itoa(t.term(part)))
		}
	}
	flush()
	return t.terms.add(term, "["+strings.Join(parts, ",")+"]")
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
