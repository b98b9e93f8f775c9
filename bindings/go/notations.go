package feen

// #include <feen.h>
import "C"

import (
	"runtime"
	"strings"
	"unsafe"
)

// Notation is a way of writing positions. Releases may add more.
type Notation int32

// Detected, as the notation to read, has it found from the text.
const Detected Notation = C.FEEN_DETECT

// String gives the stable name, such as "pdn".
func (notation Notation) String() string {
	return C.GoString(C.feen_notation_name(C.feen_notation(notation)))
}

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
}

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
	lowered.castling = C.size_t(options.Castling)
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

// Reading is a position, with what else its text had to say.
type Reading struct {
	Position *Position
	Notation Notation
	// Clocks is nil if the text had none.
	Clocks *Clocks
	Notes  Notes
}

// Detect gives the notation that text seems to be in, at a glance.
func Detect(text string, options *Options) (Notation, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var failure C.feen_error
	found := C.feen_detect(chars(text), toSize(len(text)), options.lower(&pins), &failure)
	return Notation(found), outcome(failure.code, &failure)
}

// Read reads a position in any notation.
func Read(text string, from Notation, options *Options) (Reading, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var c *C.feen_position
	var found C.feen_reading
	var failure C.feen_error
	if C.feen_read(chars(text), toSize(len(text)), C.feen_notation(from), options.lower(&pins), &c, &found, &failure) != C.FEEN_OK {
		return Reading{}, newError(failure)
	}
	return newReading(adopt(c), found), nil
}

// ReadPrefix reads the position at the start of text, and gives the end of its last field too. What
// follows is yours: "moves ...", EPD operations or a label.
func ReadPrefix(text string, from Notation, options *Options) (reading Reading, used int, err error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var c *C.feen_position
	var found C.feen_reading
	var end C.size_t
	var failure C.feen_error
	if C.feen_read_prefix(chars(text), toSize(len(text)), C.feen_notation(from), options.lower(&pins), &c, &found, &end, &failure) != C.FEEN_OK {
		return Reading{}, 0, newError(failure)
	}
	return newReading(adopt(c), found), int(end), nil
}

// ReadInto reads any notation into p, which is then the reading's position. On failure p is left as
// it was.
func (p *Position) ReadInto(text string, from Notation, options *Options) (Reading, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var found C.feen_reading
	err := p.replace(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_read_into(c, chars(text), toSize(len(text)), C.feen_notation(from), options.lower(&pins), &found, failure)
	})
	if err != nil {
		return Reading{}, err
	}
	return newReading(p, found), nil
}

func newReading(p *Position, found C.feen_reading) Reading {
	reading := Reading{Position: p, Notation: Notation(found.notation), Notes: Notes(found.notes)}
	if found.has_clocks != 0 {
		reading.Clocks = &Clocks{uint32(found.clocks.halfmove), uint32(found.clocks.move_number)}
	}
	return reading
}

// Write gives a position in any notation.
func Write(p *Position, to Notation, options *Options) (string, Notes, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	defer runtime.KeepAlive(p)
	return noted(func(buffer *C.char, capacity C.size_t, notes *C.feen_notes, failure *C.feen_error) C.size_t {
		return C.feen_write(p.c(), C.feen_notation(to), options.lower(&pins), buffer, capacity, notes, failure)
	})
}

// Convert gives text in another notation. One converted to itself keeps everything, and comes out
// in its standard spelling.
func Convert(text string, from, to Notation, options *Options) (string, Notes, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	return noted(func(buffer *C.char, capacity C.size_t, notes *C.feen_notes, failure *C.feen_error) C.size_t {
		return C.feen_convert(chars(text), toSize(len(text)), C.feen_notation(from), C.feen_notation(to),
			options.lower(&pins), buffer, capacity, notes, failure)
	})
}

// Repair turns near-FEEN into canonical FEEN. Each kind of repair is a note.
func Repair(text string) (string, Notes, error) {
	return noted(func(buffer *C.char, capacity C.size_t, notes *C.feen_notes, failure *C.feen_error) C.size_t {
		return C.feen_repair(chars(text), toSize(len(text)), buffer, capacity, notes, failure)
	})
}
