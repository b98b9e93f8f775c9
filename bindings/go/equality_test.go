package feen_test

import (
	"errors"
	"reflect"
	"testing"

	"feen"
)

// compare checks every way of comparing two positions, and every place that one may be held in.
func compare(t *testing.T, a, b *feen.Position, equal bool) {
	t.Helper()
	type puzzle struct{ start feen.Position }
	for way, got := range map[string]bool{
		"Equal":    a.Equal(b),
		"map keys": map[string]bool{a.String(): true}[b.String()],
		"pointers": reflect.DeepEqual(a, b),
		"values":   reflect.DeepEqual(*a, *b),
		"readings": reflect.DeepEqual(feen.Reading{Position: a}, feen.Reading{Position: b}),
		"structs":  reflect.DeepEqual(puzzle{*a}, puzzle{*b}),
	} {
		if got != equal {
			t.Errorf("%s: %q and %q gave %v", way, a, b, got)
		}
	}
}

func TestEveryPartTellsPositionsApart(t *testing.T) {
	texts := []string{
		"k3/4 P/ C/c",
		"k^3/4 P/ C/c", "1k2/4 P/ C/c",
		"k2/5 P/ C/c", "k7 P/ C/c", "k1/2/2/2 P/ C/c", "k1/2//2/2 P/ C/c",
		"k3/4 / C/c", "k3/4 2P/ C/c", "k3/4 Q/ C/c", "k3/4 /P C/c", "k3/4 P/P C/c",
		"k3/4 P/ S/c", "k3/4 P/ C/s", "k3/4 P/ c/C",
	}
	for _, a := range texts {
		for _, b := range texts {
			compare(t, must(feen.Parse(a)), must(feen.Parse(b)), a == b)
		}
	}
}

func TestEveryRouteGivesAnEqualPosition(t *testing.T) {
	const text = "k2/2K 2P/ s/C"
	want := must(feen.Parse(text))
	compare(t, want.Clone(), want, true)
	compare(t, must(feen.Read(text, feen.Detected, nil)).Position, want, true)
	compare(t, must(feen.Build(feen.Setup{
		Sizes: []int{2, 3}, Squares: want.Squares(), FirstHand: []feen.HandItem{{'P', 1}, {'P', 1}},
		FirstStyle: 'c', SecondStyle: 'S', Turn: feen.Second,
	})), want, true)

	for from, change := range map[string]func(*feen.Position) error{
		"1 / C/c":            func(p *feen.Position) error { return p.ParseInto(text) },
		"2000/1/1 AB/cd C/c": func(p *feen.Position) error { return p.ParseInto(text) },
		"2 / C/c":            func(p *feen.Position) error { return p.UnmarshalText([]byte(text)) },
		"k2/3 2P/ s/C":       func(p *feen.Position) error { return p.SetSquare(5, 'K') },
		"3/3 2P/ s/C":        func(p *feen.Position) error { return p.SetSquares(want.Squares()) },
		"k2/2K / s/C":        func(p *feen.Position) error { return p.SetHandCount(feen.First, 'P', 2) },
		"k2/2K 2P/b s/C":     func(p *feen.Position) error { return p.SetHandCount(feen.Second, 'b', 0) },
		"k2/2K 2P/ x/C":      func(p *feen.Position) error { return p.SetStyle(feen.Second, 'S') },
		"k2/2K 2P/ C/s":      func(p *feen.Position) error { return p.SetTurn(feen.Second) },
	} {
		p := must(feen.Parse(from))
		clone := p.Clone()
		same(t, change(p), nil)
		compare(t, p, want, true)
		compare(t, p, clone, false)
	}
}

func TestARefusedEditLeavesAnEqualPosition(t *testing.T) {
	const text = "k1 P/ C/c"
	p := must(feen.Parse(text))
	for _, err := range []error{
		p.ParseInto("2000 BA/ C/c"), p.SetSquare(1, 'a'), p.SetSquare(2, 'a'), p.SetSquares([]feen.Piece{'a', 'b'}),
		p.SetHandCount(feen.First, 'P', 2), p.SetStyle(feen.First, '1'), p.SetTurn(7),
	} {
		same(t, err != nil, true)
	}
	compare(t, p, must(feen.Parse(text)), true)
}

func TestCopiesOfTheStructShareTheirContents(t *testing.T) {
	p := must(feen.Parse("1 / C/c"))
	copied := *p
	same(t, errors.Join(p.ParseInto("2000 P/ C/c"), p.SetSquare(0, 'k'), p.SetTurn(feen.Second)), nil)
	compare(t, &copied, must(feen.Parse("k1999 P/ c/C")), true)
}

// A parsed position gets its C part at the first call that needs it, on whichever goroutine.
func TestReadingAPositionLeavesItEqual(t *testing.T) {
	const text = "k2/2K 2P/ s/C"
	p := must(feen.Parse(text))
	counts := make(chan int)
	for range 8 {
		go func() { counts <- p.PieceCount() + len(p.String()) }()
	}
	for range 8 {
		same(t, <-counts, 4+len(text))
	}
	same(t, reflect.DeepEqual(p, must(feen.Parse(text))), true)
}
