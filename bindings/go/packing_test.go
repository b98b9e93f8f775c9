package feen_test

import (
	"encoding/hex"
	"errors"
	"testing"

	"feen"
)

func TestPackedVectors(t *testing.T) {
	for _, v := range vectors("shogi-packed") {
		want := must(feen.Read(v.Sfen, feen.Detected, nil)).Position
		packed, _, err := feen.Pack(want, feen.NotationPsfen, nil)
		same(t, []any{hex.EncodeToString(packed), err}, []any{v.Psfen, nil})
		same(t, must(feen.Unpack(packed, feen.NotationPsfen, nil)).Position.Equal(want), true)
	}
	_, err := feen.Unpack(nil, feen.NotationHcp, nil)
	same(t, errors.Is(err, feen.ErrBadBytes), true)
	_, _, err = feen.Pack(must(feen.Parse("1 / C/c")), feen.NotationBinaryFen, nil)
	same(t, errors.Is(err, feen.ErrNoEquivalent), true)
}

func TestDiagramVectors(t *testing.T) {
	for _, v := range vectors("shogi-diagrams") {
		sfen, _, err := feen.Convert(v.Bod, feen.Detected, feen.NotationSfen, nil)
		same(t, []any{sfen, err}, []any{v.Sfen, nil})
		csa, _, err := feen.Convert(v.Bod, feen.NotationKif, feen.NotationCsa, nil)
		same(t, []any{csa, err}, []any{v.Csa, nil})
	}
}
