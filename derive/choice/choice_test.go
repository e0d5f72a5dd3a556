package choice_test

import (
	"fmt"

	"derivo/derive/choice"
)

func ExamplePath() {
	for path, more := (choice.Path{}), true; more; path, more = path.Next() {
		first := path.Pick(3)
		fmt.Print(first, path.Pick(first+1), ";")
	}
	// Output: 0 0;1 0;1 1;2 0;2 1;2 2;
}
