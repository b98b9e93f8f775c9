package feen

// #include <feen.h>
import "C"

import "runtime"

// Notation is a way of writing positions. Releases may add more.
type Notation int32

// Detected, as the notation to read, has it found from the text.
const Detected Notation = C.FEEN_DETECT

// String gives the stable name, such as "pdn".
func (notation Notation) String() string {
	return C.GoString(C.feen_notation_name(C.feen_notation(notation)))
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
