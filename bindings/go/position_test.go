package feen_test

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"sync"
	"testing"

	"feen"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func failure[T any](_ T, err error) error {
	return err
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func fails(t *testing.T, err error, code feen.ErrorCode) {
	t.Helper()
	if !errors.Is(err, code) {
		t.Errorf("got %v, want %v", err, code)
	}
}

func TestReading(t *testing.T) {
	p := must(feen.Parse("-k^'1/2//2/1P 2Pb/ s/C"))
	king := 'k' | feen.Diminished | feen.Terminal | feen.Derived
	same(t, p.Squares(), []feen.Piece{king, 0, 0, 0, 0, 0, 0, 'P'})
	same(t, must(feen.ParsePiece("-k^'")), king)
	same(t, fmt.Sprintf("%v %c %v", king, king.Letter(), king.Side()), "-k^' k second")
	same(t, p.Hand(feen.First), []feen.HandItem{{'P', 2}, {'b', 1}})
	same(t, p.Hand(feen.Second), nil)
	same(t, p.HandCount(feen.First, 'P'), 2)
	same(t, []int{p.PieceCount(), p.Dimensions(), must(p.Index(1, 1, 1))}, []int{5, 3, 7})
	same(t, p.Style(p.Turn()), 's')
	same(t, p.Sizes(), []int{2, 2, 2})
	same(t, p.Segments(), []feen.Segment{{2, 1}, {2, 2}, {2, 1}, {2, 0}})
	same(t, must(p.Coordinates(6)), []int{1, 1, 0})
	same(t, must(p.Square(7)), 'P')
	fails(t, failure(p.Square(-1)), feen.ErrOutOfRange)
	fails(t, failure(p.Index()), feen.ErrOutOfRange)
	fails(t, failure(p.Coordinates(8)), feen.ErrOutOfRange)
	same(t, strings.Count(feen.Version(), "."), 2)
}

func TestEditing(t *testing.T) {
	p := must(feen.Build(feen.Setup{
		Segments:   []feen.Segment{{1, 1}, {3, 0}},
		SecondHand: []feen.HandItem{{'p', 1}, {'p', 1}},
	}))
	before := p.Clone()
	same(t, p.Equal(before), true)
	same(t, errors.Join(
		p.SetSquares([]feen.Piece{'a', 0, 0, 0}),
		p.SetHandCount(feen.First, 'R', 1),
		p.SetStyle(feen.First, 'x'),
		p.SetTurn(feen.Second),
	), nil)
	fails(t, p.SetSquare(1, 'b'), feen.ErrTooManyPieces)
	fails(t, p.SetTurn(7), feen.ErrUnknownConstant)
	fails(t, p.ParseInto(""), feen.ErrFieldCount)
	same(t, []string{p.String(), before.String()}, []string{"a/3 R/2p g/X", "1/3 /2p G/g"})
	same(t, p.Sizes(), nil)
	fails(t, failure(feen.Build(feen.Setup{Sizes: []int{2, 1, 3}})), feen.ErrIncoherent)
}

func TestTheZeroValue(t *testing.T) {
	var p feen.Position
	same(t, p.String(), "")
	same(t, p.Clone().Squares(), nil)
	fails(t, failure(p.MarshalText()), feen.ErrNullPointer)
	fails(t, p.SetSquare(0, 'a'), feen.ErrNullPointer)
	same(t, p.ParseInto("a / C/c"), nil)
	kept := p
	same(t, p.UnmarshalText([]byte("b / C/c")), nil)
	same(t, fmt.Sprint(kept, p), "a / C/c b / C/c")
}

func TestANilPosition(t *testing.T) {
	var p *feen.Position
	for _, err := range []error{
		p.ParseInto("a / C/c"), p.UnmarshalText([]byte("a / C/c")),
		p.SetSquare(0, 'a'), p.SetSquares([]feen.Piece{'a'}), p.SetHandCount(feen.First, 'a', 1),
		p.SetStyle(feen.First, 'a'), p.SetTurn(feen.First),
		failure(p.ReadInto("a / C/c", feen.Detected, nil)),
		failure(p.Square(0)), failure(p.Index(0)), failure(p.Coordinates(0)), failure(feen.CheckGame(p, "chess")),
	} {
		fails(t, err, feen.ErrNullPointer)
	}
	_, _, err := feen.Write(p, feen.NotationFeen, nil)
	fails(t, err, feen.ErrNullPointer)
	for _, value := range []any{
		p.Squares(), p.Hand(feen.First), p.HandCount(feen.First, 'a'), p.PieceCount(), p.Style(feen.First),
		p.Turn(), p.Dimensions(), p.Sizes(), p.Segments(), p.Equal(p), *p.Clone(),
	} {
		same(t, value, reflect.Zero(reflect.TypeOf(value)).Interface())
	}
}

func TestTextsRoundTheSizeOfTheBuffer(t *testing.T) {
	for length := 245; length < 255; length++ {
		text := strings.Repeat("p", length) + " / C/c"
		repaired, _, _ := feen.Repair(text + " ")
		same(t, []string{must(feen.Parse(text)).String(), repaired}, []string{text, text})
	}
}

func TestOptionsAndGames(t *testing.T) {
	const fen = "7k/8/8/8/8/8/8/K7 w - - 3 40"
	same(t, must(feen.Detect(fen, nil)), feen.NotationFen)
	fails(t, failure(feen.Detect("nonsense", nil)), feen.ErrUnknownNotation)
	reading := must(feen.Read(fen, feen.Detected, nil))
	same(t, reading.Clocks, &feen.Clocks{Halfmove: 3, MoveNumber: 40})
	same(t, reading.Notes, feen.NoteClocksDropped)
	fails(t, failure(feen.Read(fen, feen.Detected, &feen.Options{Exact: true})), feen.ErrInexact)
	lenient := must(feen.Read("4k3/8/8/8/8/8/8/4K3 w K -", feen.Detected, &feen.Options{Lenient: true}))
	same(t, lenient.Notes, feen.NoteRightsDropped)
	fails(t, failure(feen.CheckGame(reading.Position, "chess\x00960")), feen.ErrUnknownGame)
}

func TestReadInto(t *testing.T) {
	var p feen.Position
	for _, fen := range []string{"k7/8/8/8/8/8/8/7K b - - 0 1", "7k/8/8/8/8/8/8/K7 w - - 3 40"} {
		reading := must(p.ReadInto(fen, feen.Detected, nil))
		fails(t, failure(p.ReadInto("8/9 w - -", feen.NotationFen, nil)), feen.ErrRankLength)
		same(t, reading, must(feen.Read(fen, feen.Detected, nil)))
		same(t, reading.Position == &p, true)
	}
}

func TestWhatEnginesUse(t *testing.T) {
	p := must(feen.Parse("4k^3/8/8/3-pP3/8/8/8/Q'3K^2+R 2N/p W/w"))
	chess := must(p.GetChess())
	same(t, []uint64{chess.Pieces[1][5], chess.CastlingRooks, chess.EnPassant, chess.Promoted}, []uint64{1 << 60, 1 << 7, 1 << 43, 1})
	same(t, chess.Pockets, [2][6]uint8{{0, 2}, {1}})
	var other feen.Position
	fails(t, other.BuildChessInto(feen.Chess{}), feen.ErrUnknownConstant)
	fails(t, failure(other.GetChess()), feen.ErrNullPointer)
	same(t, other.BuildChessInto(chess), nil)
	same(t, &other, p)

	same(t, errors.Join(p.SetSquare(must(p.SquareIndex("f1", "")), 'B'), p.UpdateMarks("crazyhouse")), nil)
	same(t, p.Squares()[63], 'R'|feen.Diminished)
	same(t, []string{must(p.SquareName(63, "")), must(p.SquareName(62, "english"))}, []string{"h1", "1"})
	fails(t, failure(p.SquareName(64, "")), feen.ErrOutOfRange)

	const fen = "k7/8/8/8/8/8/8/K6P w - -"
	same(t, must(feen.CheckText(fen, feen.Detected, &feen.Options{Game: "chess"}))[0].Offset, 17)
	fails(t, failure(feen.CheckText(fen, feen.Detected, nil)), feen.ErrGameNeeded)
}

func TestTheHotCallsDoNotAllocate(t *testing.T) {
	texts := []string{"k^2/3 2P/ C/c", "1 / C/c", "2000/1/1/1 /abcdefghijk C/c"}
	p, buffer := must(feen.Parse(texts[0])), make([]byte, 0, 64)
	same(t, testing.AllocsPerRun(100, func() {
		for _, text := range texts {
			if feen.Validate(text) != nil || p.ParseInto(text) != nil || failure(p.AppendText(buffer)) != nil {
				t.Fail()
			}
		}
	}), 0)
}

func TestGoroutinesShareAPosition(t *testing.T) {
	p := must(feen.Parse("k^2/3 2P/ C/c"))
	var group sync.WaitGroup
	for range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			for range 500 {
				same(t, must(feen.Parse(p.String())).Equal(p.Clone()), true)
				same(t, p.Clone(), p)
			}
		}()
	}
	group.Wait()
}
