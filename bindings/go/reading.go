package feen

// #include <feen.h>
import "C"

import (
	"runtime"
	"slices"
)

// Squares gives a copy of every square, in written order.
func (p *Position) Squares() []Piece {
	if p.isZero() {
		return nil
	}
	return slices.Clone(p.mirror.squares)
}

// Square gives what stands on the square at index.
func (p *Position) Square(index int) (Piece, error) {
	if err := notNegative(ErrOutOfRange, "an index", index); err != nil {
		return 0, err
	}
	if !p.isZero() && index < len(p.mirror.squares) {
		return p.mirror.squares[index], nil
	}
	// The library words the error.
	defer runtime.KeepAlive(p)
	var piece C.feen_piece
	var failure C.feen_error
	return 0, outcome(C.feen_square(p.c(), C.size_t(index), &piece, &failure), &failure)
}

// Hand gives a copy of a player's items, in canonical order.
func (p *Position) Hand(side Side) []HandItem {
	if p.isZero() || side != First && side != Second {
		return nil
	}
	return append([]HandItem(nil), p.mirror.hands[side-First]...)
}

func fromHandItem(item C.feen_hand_item) HandItem {
	return HandItem{Piece(item.piece), uint32(item.count)}
}

// HandCount gives how many of piece a player holds.
func (p *Position) HandCount(side Side, piece Piece) uint32 {
	defer runtime.KeepAlive(p)
	var count C.uint32_t
	C.feen_hand_count(p.c(), C.feen_side(side), C.feen_piece(piece), &count)
	return uint32(count)
}

// PieceCount gives the number of pieces, on the board and in both hands.
func (p *Position) PieceCount() int {
	defer runtime.KeepAlive(p)
	return int(C.feen_piece_count(p.c()))
}

// Style gives a player's style: a letter, uppercase for the first player.
func (p *Position) Style(side Side) byte {
	if p.isZero() || side != First && side != Second {
		return 0
	}
	return byte(p.mirror.styles[side-First])
}

// Turn gives the active player.
func (p *Position) Turn() Side {
	if p.isZero() {
		return 0
	}
	return Side(p.mirror.turn)
}
