package feen_test

import (
	"errors"
	"testing"

	"feen"
)

func TestTheEngineCallsGoThereAndBack(t *testing.T) {
	for _, v := range vectors("shogi-packed") {
		parsed := must(feen.ParseShogi(v.Sfen+"\n", nil))
		same(t, parsed.Used, len(v.Sfen))
		same(t, must(feen.SerializeShogi(parsed.View, feen.NotationSfen, &feen.Options{Clocks: &parsed.Clocks})), v.Sfen)
		same(t, must(feen.ParseShogiPrefix(v.Sfen+" moves 7g7f", nil)), parsed)
	}
	xiangqi := must(feen.ParseXiangqiPrefix("3k5/9/9/9/9/9/9/9/9/4K4 b moves d9e9", nil))
	same(t, []any{xiangqi.View.Squares[4], xiangqi.View.Turn, xiangqi.Used}, []any{uint8(7), feen.Second, 25})
	text := must(feen.SerializeXiangqi(xiangqi.View, feen.NotationFeen, nil))
	same(t, must(feen.ParseXiangqi(text, nil)).View, xiangqi.View)

	_, err := feen.SerializeShogi(feen.Shogi{Turn: feen.First}, feen.NotationSfen, nil)
	same(t, errors.Is(err, feen.ErrKingCount), true)
}

func TestAllowAndEnPassant(t *testing.T) {
	const fen = "B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1"
	_, err := feen.ParseChess(fen, nil)
	same(t, errors.Is(err, feen.ErrImpossibleCheck), true)
	options := feen.Options{Allow: feen.Allowing(feen.ErrKingCount, feen.ErrImpossibleCheck)}
	same(t, must(feen.SerializeChess(must(feen.ParseChess(fen, &options)).View, feen.NotationFen, &options)), fen)
	same(t, options == feen.Options{}, false)

	const idle = "4k3/8/8/8/4P3/8/8/4K3 b - e3; id x"
	same(t, must(feen.ParseChessPrefix(idle, nil)).View.EnPassant, uint64(1<<20))
	same(t, must(feen.ParseChessPrefix(idle, &feen.Options{EnPassant: feen.EnPassantLegal})).View.EnPassant, uint64(0))
}

func TestParseChessDoesNotAllocate(t *testing.T) {
	same(t, testing.AllocsPerRun(10, func() { must(feen.ParseChess("4k3/8/8/8/8/8/8/4K3 w - - 0 1", nil)) }), 0.0)
}
