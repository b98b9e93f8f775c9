package feen

// #include <feen.h>
import "C"

// Side is one of the two players. The zero value is neither.
type Side int32

// The sides. The first player is written in uppercase.
const (
	First  Side = C.FEEN_FIRST
	Second Side = C.FEEN_SECOND
)

// Other gives the opponent.
func (side Side) Other() Side {
	if side == First {
		return Second
	}
	return First
}

func (side Side) String() string {
	return map[Side]string{First: "first", Second: "second"}[side]
}

// Piece is what stands on a square: Empty, or an ASCII letter with any marks, as in 'K' | Terminal.
type Piece uint16

// The empty square, and the marks of a piece.
const (
	Empty      Piece = C.FEEN_EMPTY
	Enhanced   Piece = C.FEEN_PIECE_ENHANCED   // the state modifier +
	Diminished Piece = C.FEEN_PIECE_DIMINISHED // the state modifier -
	Terminal   Piece = C.FEEN_PIECE_TERMINAL   // the marker ^
	Derived    Piece = C.FEEN_PIECE_DERIVED    // the marker '
)

// ParsePiece reads one EPIN token, such as "+P".
func ParsePiece(text string) (Piece, error) {
	var piece C.feen_piece
	var failure C.feen_error
	status := C.feen_piece_parse(chars(text), C.size_t(len(text)), &piece, &failure)
	return Piece(piece), outcome(status, &failure)
}

// Letter gives the letter as it is written, in its side's case.
func (piece Piece) Letter() byte {
	return byte(piece & C.FEEN_PIECE_LETTER)
}

// Side gives the side that the piece belongs to, or 0 for what is not a piece.
func (piece Piece) Side() Side {
	return Side(C.feen_piece_side(C.feen_piece(piece)))
}

// String gives the EPIN token, or "" for what is not a piece.
func (piece Piece) String() string {
	return spell(func(buffer *C.char, capacity C.size_t) C.size_t {
		return C.feen_piece_serialize(C.feen_piece(piece), buffer, capacity)
	})
}

// HandItem is a piece in a hand, and how many of it there are.
type HandItem struct {
	Piece Piece
	Count uint32
}
