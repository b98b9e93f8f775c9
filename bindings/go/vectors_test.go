package feen_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"

	"feen"
)

type vector struct {
	Input, Output, Rule, Feen, Fen, Sfen, Pdn string
	Bod, Csa, Psfen                           string
	Valid, Refused                            bool
	Squares, Pieces, Dimensions               int
	Game                                      json.Number
	Args                                      []string
}

func vectors(names ...string) (all []vector) {
	for _, name := range names {
		decoder := json.NewDecoder(strings.NewReader(string(must(os.ReadFile("../../tests/vectors/" + name + ".jsonl")))))
		for more := true; more; more = decoder.More() {
			var next vector
			err := decoder.Decode(&next)
			all = append(all, must(next, err))
		}
	}
	return all
}

func TestFeenVectors(t *testing.T) {
	for _, v := range vectors("feen") {
		p, err := feen.Parse(v.Input)
		same(t, feen.Validate(v.Input), err)
		var fault *feen.Error
		if errors.As(err, &fault) {
			same(t, []any{false, fault.Code.Rule()}, []any{v.Valid, v.Rule})
			continue
		}
		same(t, []any{true, p.String()}, []any{v.Valid, v.Input})
		same(t, []int{len(p.Squares()), p.PieceCount(), p.Dimensions()}, []int{v.Squares, v.Pieces, v.Dimensions})
	}
}

func TestNotationVectorsBothWays(t *testing.T) {
	for _, v := range vectors("chess", "xiangqi", "shogi", "pdn") {
		text, options := cmp.Or(v.Fen, v.Sfen, v.Pdn), feen.Options{Game: v.Game.String()}
		reading := must(feen.Read(text, feen.Detected, &options))
		options.Clocks, options.Exact = reading.Clocks, true
		back, _, err := feen.Write(reading.Position, reading.Notation, &options)
		same(t, []any{reading.Position.String(), back, err}, []any{v.Feen, text, nil})
	}
}

// command gives what the command prints for these arguments, and whether it refuses.
func command(arguments []string, input string) (output string, refused bool) {
	flags := map[string]string{}
	for i := 1; i < len(arguments); i += 2 {
		flags[arguments[i]] = arguments[i+1]
	}
	notations := map[string]feen.Notation{}
	for notation := feen.NotationFeen; notation.String() != ""; notation++ {
		notations[notation.String()] = notation
	}
	turn := map[string]feen.Side{"first": feen.First, "second": feen.Second}[flags["--turn"]]
	options := feen.Options{Game: flags["--game"], Styles: flags["--styles"], Pieces: flags["--pieces"], Turn: turn}
	var err error
	switch arguments[0] {
	case "check":
		return "", must(feen.CheckGame(must(feen.Parse(input)), options.Game)) != nil
	case "fmt":
		output, _, err = feen.Repair(input)
	default:
		output, _, err = feen.Convert(input, notations[flags["--from"]], notations[cmp.Or(flags["--to"], "feen")], &options)
	}
	return output, err != nil
}

func TestCases(t *testing.T) {
	for _, v := range vectors("cases-seed-notations", "cases-engine-notations", "cases-repairs") {
		output, refused := command(v.Args, v.Input)
		same(t, []any{output, refused}, []any{v.Output, v.Refused})
	}
}
