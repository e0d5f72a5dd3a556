package suggest

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	for _, test := range []struct{ name, candidates, want string }{
		{"totl", "total tail", "total"},
		{"itn", "int real", "int"},
		{"N", "n m", "n"},
		{"tamano", "tamaño", "tamaño"},
		{"lenght", "lengths length length", "length"},
		{"j", "i", ""},
		{"sum3", "sum1 sum2", ""},
		{"width", "height", ""},
	} {
		if got := Nearest(test.name, strings.Fields(test.candidates)); got != test.want {
			t.Errorf("%s among %s: got %q, want %q", test.name, test.candidates, got, test.want)
		}
	}
}
