package feen

// #include <feen.h>
import "C"

import (
	"encoding/binary"
	"runtime"
	"strings"
	"unsafe"
)

// Clocks are the move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
type Clocks struct {
	Halfmove, MoveNumber uint32
}

// Options say what a text or a position leaves open. A nil pointer or a zero field is not given.
type Options struct {
	// Game is any name that "feen games" lists, such as "shogi"; or a kind of draughts by its
	// number or full GameType.
	Game string
	// Styles override the position's, the first player's first: "W/w".
	Styles string
	// Pieces names those of Expanded FEEN, each with its EPIN token: "foobar=K^,C:P=p".
	Pieces string
	// Clocks are written where the source has none that carry over.
	Clocks *Clocks
	// Turn is the active player, for a text that does not say.
	Turn Side
	// Exact makes any note an error.
	Exact bool
	// Lenient drops a castling right or an en passant square that cannot be true, with a note.
	Lenient bool
	// Castling says how FEN spells castling rights.
	Castling Castling
	// Allow has the findings that are no reason to refuse a position. [Allowing] makes it.
	Allow Allowed
	// EnPassant chooses when a FEN or a [Chess] keeps its en passant square.
	EnPassant EnPassant
}

// Allowed is a list of findings. It is no slice, so that [Options] can be compared.
type Allowed struct {
	// list is C's, without the FEEN_OK that ends it.
	list string
}

// Allowing lists findings, such as [ErrTooMuchMaterial]. Any other code makes the call fail.
func Allowing(findings ...ErrorCode) Allowed {
	var list []byte
	for _, finding := range findings {
		list = binary.NativeEndian.AppendUint32(list, uint32(finding))
	}
	return Allowed{string(list)}
}

func (allowed Allowed) lower(pins *runtime.Pinner) *C.feen_status {
	if allowed.list == "" {
		return nil
	}
	list := make([]C.feen_status, len(allowed.list)/C.sizeof_feen_status+1)
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&list[0])), len(allowed.list)), allowed.list)
	first, _ := pinned(pins, list)
	return first
}

// EnPassant is a convention for the square that a pawn has just passed. With none, the engine calls
// keep the square, and ReadChess keeps it if the capture is legal.
type EnPassant uint

const (
	// EnPassantKeep keeps the square whenever it is given.
	EnPassantKeep EnPassant = C.FEEN_EN_PASSANT_KEEP
	// EnPassantXfen keeps it if an enemy pawn could take but for a pin.
	EnPassantXfen EnPassant = C.FEEN_EN_PASSANT_XFEN
	// EnPassantLegal keeps it only if the capture is legal.
	EnPassantLegal EnPassant = C.FEEN_EN_PASSANT_LEGAL
)

// Castling is a spelling of FEN's castling rights. Both are always read.
type Castling uint

const (
	// Xfen has KQkq, and a rook's file only if that is not the outermost rook.
	Xfen Castling = C.FEEN_CASTLING_XFEN
	// Shredder always has the rooks' files, as in HAha. Chess960 engines expect it.
	Shredder Castling = C.FEEN_CASTLING_SHREDDER
)

// lower gives C's form, which is good until pins is unpinned.
func (options *Options) lower(pins *runtime.Pinner) *C.feen_options {
	if options == nil {
		return nil
	}
	lowered := &C.feen_options{
		size:   C.sizeof_feen_options,
		game:   given(pins, options.Game),
		styles: given(pins, options.Styles),
		pieces: given(pins, options.Pieces),
		turn:   C.feen_side(options.Turn),
	}
	lowered.castling, lowered.en_passant = C.size_t(options.Castling), C.size_t(options.EnPassant)
	lowered.allow = options.Allow.lower(pins)
	if clocks := options.Clocks; clocks != nil {
		lowered.clocks = &C.feen_clocks{C.uint32_t(clocks.Halfmove), C.uint32_t(clocks.MoveNumber)}
		pins.Pin(lowered.clocks)
	}
	if options.Exact {
		lowered.exact = 1
	}
	if options.Lenient {
		lowered.lenient = 1
	}
	return lowered
}

// given makes a C string, or NULL of an empty one.
func given(pins *runtime.Pinner, text string) *C.char {
	if text == "" {
		return nil
	}
	return terminated(pins, text)
}

// terminated makes a C string. A NUL would cut it short, so it becomes a control that is refused.
func terminated(pins *runtime.Pinner, text string) *C.char {
	bytes, _ := pinned(pins, []byte(strings.ReplaceAll(text, "\x00", "\x1a")+"\x00"))
	return (*C.char)(unsafe.Pointer(bytes))
}
