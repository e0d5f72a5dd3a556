package gradebook

// This file reads and writes grades, with either decimal sign.

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A number is a grade with the way in which it is written.
type number struct {
	value    float64
	decimals int
	hasComma bool
}

var numberCell = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d{0,15})(?:([.,])(\d{1,15}))?$`) })

func readNumber(text string) (n number, isNumber bool) {
	match := numberCell().FindStringSubmatch(text)
	if match == nil || text == "" {
		return n, false
	}
	value, err := strconv.ParseFloat("0"+match[1]+"."+match[3], 64)
	return number{value: value, decimals: len(match[3]), hasComma: match[2] == ","}, err == nil
}

func (n number) String() string {
	text := strconv.FormatFloat(n.value, 'f', n.decimals, 64)
	if n.hasComma {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}

// mayShow reports whether the number is a value as a system would show it, rounded to its decimals or to two.
func (n number) mayShow(value float64) bool {
	const slack = 1e-9
	return math.Abs(n.value-value) <= math.Pow10(-min(n.decimals, 2))/2+slack
}
