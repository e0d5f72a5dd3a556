package homework_test

import (
	"fmt"
	"log"
	"os"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/rules/eopl"
)

func Example() {
	d, err := eopl.EOPL().Check(source.New("zero.eopl", "zero?(1)"))
	if err != nil {
		log.Fatal(err)
	}
	exercise, err := homework.New(d, derive.Selection{})
	if err != nil {
		log.Fatal(err)
	}
	if err := exercise.Write(os.Stdout, homework.BlankTypes, derive.English); err != nil {
		log.Fatal(err)
	}
	marking := exercise.Mark(source.New("answer.steps", "|- zero?(1) : bool by T-PrimApp\n  |- 1 : int by T-Var"))
	fmt.Println(marking.Earned, "of", marking.Possible, marking.Steps[1].Outcome)
	// Output:
	// # zero.eopl, under the eopl rules
	// #
	// #    1  zero?(1)
	// #
	// # Put a type in place of each ?.
	//
	// {} |- zero?(1) : bool  by T-PrimApp
	//   {} |- 1 : ?  by T-Num
	// 1 of 2 wrong
}

func ExampleQuiz() {
	d, err := eopl.EOPL().Check(source.New("same.eopl", "proc (? x) x"))
	if err != nil {
		log.Fatal(err)
	}
	isRight, _ := homework.NewQuiz(d).CheckType(d.Root, "a -> a")
	fmt.Println(isRight)
	// Output: true
}
