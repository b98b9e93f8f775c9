package feen_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"feen"
)

// An engine loads its bitboards, makes a move on them, and writes them back.
func Example_engine() {
	position, _ := feen.Parse("4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w")
	chess, err := position.GetChess()
	if err != nil {
		log.Fatal(err)
	}
	chess.Pieces[0][0] <<= 16 // White's pawn goes from e2 to e4.
	chess.Turn = chess.Turn.Other()
	fmt.Println(feen.BuildChess(chess))
	// Output: 4k^3/8/8/8/4P3/8/8/4K^2+R / w/W <nil>
}

func ExampleValidate() {
	err := feen.Validate("8/8 B2P/ C/c")
	var fault *feen.Error
	if errors.As(err, &fault) {
		fmt.Println(fault.Code, fault.Code.Rule(), fault.Offset, fault.Length)
	}
	fmt.Println(errors.Is(err, feen.ErrHandOrder))
	// Output:
	// hand-order 11.2 5 2
	// true
}

func ExampleConvert() {
	fmt.Println(feen.Convert("7k/8/8/8/8/8/8/K7 w - - 3 40", feen.Detected, feen.NotationFeen, nil))
	// Output: 7k^/8/8/8/8/8/8/K^7 / W/w clocks-dropped <nil>
}

func ExampleRepair() {
	fmt.Println(feen.Repair("8 BPP/ C/c"))
	// Output: 8 2PB/ C/c hands-merged, hands-sorted <nil>
}

func ExampleCheckGame() {
	position, _ := feen.Parse("P7/8/8/8/8/8/8/K^7 / W/w")
	findings, _ := feen.CheckGame(position, "chess")
	for _, finding := range findings {
		fmt.Println(finding.Code)
	}
	// Output:
	// king-count
	// pawn-on-back-rank
}

// To key a map by position, use its FEEN.
func ExamplePosition_String() {
	position, _ := feen.Parse("k1K / W/w")
	seen := map[string]int{}
	for range 3 {
		seen[position.String()]++
		if err := position.SetTurn(position.Turn().Other()); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(seen)
	// Output: map[k1K / W/w:2 k1K / w/W:1]
}

func ExamplePosition_UnmarshalText() {
	var puzzle struct{ Start feen.Position }
	if err := json.Unmarshal([]byte(`{"Start": "k2 P/ C/c"}`), &puzzle); err != nil {
		log.Fatal(err)
	}
	if err := puzzle.Start.SetSquare(2, 'K'|feen.Terminal); err != nil {
		log.Fatal(err)
	}
	text, _ := json.Marshal(puzzle)
	fmt.Println(string(text))
	// Output: {"Start":"k1K^ P/ C/c"}
}

func ExampleReadPrefix() {
	command := "position fen 4k3/8/8/8/8/8/4P3/4K3 w - - 0 1 moves e2e4"
	reading, used, err := feen.ReadPrefix(command, feen.Detected, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v, then%s\n", reading.Position, command[used:])
	// Output: 4k^3/8/8/8/8/8/4+P3/4K^3 / W/w, then moves e2e4
}

func ExampleCastling() {
	text, _, err := feen.Convert("4k3/8/8/8/8/8/8/4K2R w K - 0 1", feen.Detected, feen.NotationFen, &feen.Options{Castling: feen.Shredder})
	fmt.Println(text, err)
	// Output: 4k3/8/8/8/8/8/8/4K2R w H - 0 1 <nil>
}

func ExamplePosition_Mirror() {
	position, _ := feen.Parse("4k^3/8/8/8/8/8/8/4K^2+R / W/w")
	position.SwapSides(nil)
	notes, err := position.Mirror(nil)
	fmt.Println(position, position.Squares()[0], notes, err)
	// Output: r2k^4/8/8/8/8/8/8/3K^4 / w/W r rights-dropped <nil>
}

func ExampleReadChess() {
	reading, _ := feen.ReadChess("4k3/8/8/8/8/8/8/4K2R w K - 3 40", feen.Detected, nil)
	fmt.Println(reading.Chess.CastlingRooks, reading.Clocks.MoveNumber)
	_, err := feen.ReadChess("4k3/8/8/8/8/8/8/P3K3 w - - 0 1", feen.Detected, nil)
	fmt.Println(err)
	// Output:
	// 128 40
	// feen: a pawn stands on a1, on a back rank
}
