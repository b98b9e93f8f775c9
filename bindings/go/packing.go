package feen

// #include <feen.h>
import "C"

import (
	"runtime"
	"unsafe"
)

// Unpack reads the bytes of [NotationBinaryFen], [NotationPsfen] or [NotationHcp].
func Unpack(packed []byte, from Notation, options *Options) (Reading, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var c *C.feen_position
	var found C.feen_reading
	var failure C.feen_error
	bytes := (*C.uint8_t)(unsafe.SliceData(packed))
	if C.feen_unpack(bytes, toSize(len(packed)), C.feen_notation(from), options.lower(&pins), &c, &found, &failure) != C.FEEN_OK {
		return Reading{}, newError(failure)
	}
	return newReading(adopt(c), found), nil
}

// Pack gives a position as the bytes of such a notation. Binary FEN takes its clocks and its variant
// from options.
func Pack(p *Position, to Notation, options *Options) ([]byte, Notes, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	defer runtime.KeepAlive(p)
	var notes C.feen_notes
	var failure C.feen_error
	packed := make([]byte, C.FEEN_MAX_PACKED_LENGTH)
	length := C.feen_pack(p.c(), C.feen_notation(to), options.lower(&pins), (*C.uint8_t)(&packed[0]), toSize(len(packed)), &notes, &failure)
	if length == 0 {
		return nil, 0, newError(failure)
	}
	return packed[:length], Notes(notes), nil
}
