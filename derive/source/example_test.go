package source_test

import (
	"fmt"
	"log"

	"derivo/derive/source"
)

func ExampleDecode() {
	file, err := source.Decode("old.dd", []byte("a\xf1o := 1\r\nskip\r\n")) // Windows-1252
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.LineCount(), file.Line(1).Text(), file.Line(1).EndPosition())
	// Output: 2 año := 1 1:9
}

func ExampleFile_Blocks() {
	notes := source.New("notes.md", "Try this:\n\n```pascal\nx := 1\n```\n")
	for _, block := range notes.Blocks() {
		fmt.Printf("%s, line %d: %s", block.Label, block.Span.Line(), block.Span.Text())
	}
	// Output: pascal, line 4: x := 1
}
