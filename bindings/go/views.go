package feen

// #include <feen.h>
import "C"

import "unsafe"

// Shogi is a position of shogi, numbered as in YaneuraOu and cshogi. P, L, N, S, B, R, G and K are 1 to
// 8. Promotion adds 8, and the second player 16.
type Shogi struct {
	// Squares has each square's piece, or 0. 1a is square 0, 1i is 8, and 9i is 80.
	Squares [81]uint8
	// Hands has each player's count of each kind, by the piece's number less 1.
	Hands [2][7]uint8
	// Turn is First for SFEN's b, or Second.
	Turn Side
}

func (shogi *Shogi) lower() *C.feen_shogi {
	return &C.feen_shogi{
		size:    C.sizeof_feen_shogi,
		squares: *(*[81]C.uint8_t)(unsafe.Pointer(&shogi.Squares)),
		hands:   *(*[2][7]C.uint8_t)(unsafe.Pointer(&shogi.Hands)),
		turn:    C.feen_side(shogi.Turn),
	}
}

func liftShogi(c *C.feen_shogi) Shogi {
	return Shogi{*(*[81]uint8)(unsafe.Pointer(&c.squares)), *(*[2][7]uint8)(unsafe.Pointer(&c.hands)), Side(c.turn)}
}

// Xiangqi is a position of xiangqi, numbered as in Pikafish. Chariot, advisor, cannon, soldier, horse,
// elephant and general are 1 to 7, and Black adds 8.
type Xiangqi struct {
	// Squares has each square's piece, or 0. Red's left corner is square 0, and its right one 8.
	Squares [90]uint8
	// Turn is First for Red, or Second.
	Turn Side
}

func (xiangqi *Xiangqi) lower() *C.feen_xiangqi {
	return &C.feen_xiangqi{
		size:    C.sizeof_feen_xiangqi,
		squares: *(*[90]C.uint8_t)(unsafe.Pointer(&xiangqi.Squares)),
		turn:    C.feen_side(xiangqi.Turn),
	}
}

func liftXiangqi(c *C.feen_xiangqi) Xiangqi {
	return Xiangqi{*(*[90]uint8)(unsafe.Pointer(&c.squares)), Side(c.turn)}
}
