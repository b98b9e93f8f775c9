package feen

/*
#cgo noescape feen_read_chess
#cgo nocallback feen_read_chess
#include <feen.h>
*/
import "C"

import (
	"runtime"
	"unsafe"
)

// Chess is a position of chess, Chess960 or crazyhouse, as bitboards. Bit 0 is a1, and bit 63 is h8.
// Arrays go by colour, White first, and then by kind: pawn, knight, bishop, rook, queen, king.
type Chess struct {
	Pieces [2][6]uint64
	// CastlingRooks are those that keep a right to castle.
	CastlingRooks uint64
	// EnPassant is the square that a pawn has just passed over, or 0.
	EnPassant uint64
	// Promoted and Pockets are for crazyhouse.
	Promoted uint64
	Pockets  [2][6]uint8
	// Turn is First for White, or Second.
	Turn Side
}

func (chess *Chess) lower() *C.feen_chess {
	return &C.feen_chess{
		size:           C.sizeof_feen_chess,
		pieces:         *(*[2][6]C.uint64_t)(unsafe.Pointer(&chess.Pieces)),
		castling_rooks: C.uint64_t(chess.CastlingRooks),
		en_passant:     C.uint64_t(chess.EnPassant),
		promoted:       C.uint64_t(chess.Promoted),
		pockets:        *(*[2][6]C.uint8_t)(unsafe.Pointer(&chess.Pockets)),
		turn:           C.feen_side(chess.Turn),
	}
}

// GetChess gives the position as bitboards, if it is one of chess. The rights are those that the
// marks claim. Pieces of the other colour in a hand have been captured, and are in no pocket.
func (p *Position) GetChess() (Chess, error) {
	defer runtime.KeepAlive(p)
	c := C.feen_chess{size: C.sizeof_feen_chess}
	var failure C.feen_error
	status := C.feen_get_chess(p.c(), &c, &failure)
	return liftChess(&c), outcome(status, &failure)
}

func liftChess(c *C.feen_chess) Chess {
	return Chess{
		Pieces:        *(*[2][6]uint64)(unsafe.Pointer(&c.pieces)),
		CastlingRooks: uint64(c.castling_rooks),
		EnPassant:     uint64(c.en_passant),
		Promoted:      uint64(c.promoted),
		Pockets:       *(*[2][6]uint8)(unsafe.Pointer(&c.pockets)),
		Turn:          Side(c.turn),
	}
}

// ChessReading is bitboards that have passed their game's checks, with what else their text had to say.
type ChessReading struct {
	Chess    Chess
	Notation Notation
	// Clocks is nil if the text had none.
	Clocks *Clocks
	Notes  Notes
}

// ReadChess is Read, CheckGame and GetChess in one fast call. The first finding is its error. The game
// is that of options, or else chess or crazyhouse as detected.
func ReadChess(text string, from Notation, options *Options) (ChessReading, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	c := C.feen_chess{size: C.sizeof_feen_chess}
	var found C.feen_reading
	var failure C.feen_error
	if C.feen_read_chess(chars(text), toSize(len(text)), C.feen_notation(from), options.lower(&pins), &c, &found, &failure) != C.FEEN_OK {
		return ChessReading{}, newError(failure)
	}
	reading := newReading(nil, found)
	return ChessReading{liftChess(&c), reading.Notation, reading.Clocks, reading.Notes}, nil
}

// BuildChess makes the position that the same FEN would give, with every mark.
func BuildChess(chess Chess) (*Position, error) {
	var c *C.feen_position
	var failure C.feen_error
	status := C.feen_build_chess(chess.lower(), &c, &failure)
	return created(status, c, &failure)
}

// BuildChessInto makes p that position. On failure p is left as it was.
func (p *Position) BuildChessInto(chess Chess) error {
	return p.replace(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_build_chess_into(c, chess.lower(), failure)
	})
}
