package feen

// #include <feen.h>
import "C"

import (
	"fmt"
	"runtime"
	"unsafe"
)

// Segment is one row of squares, and what parts it from the next.
type Segment struct {
	Length int
	// Separator is the number of slashes after it: 1 ends a rank, 2 a layer, and 0 the board.
	Separator int
}

func toSize(number int) C.size_t   { return C.size_t(number) }
func fromSize(number C.size_t) int { return int(number) }

// notNegative refuses a number that C, which has no sign for it, would take for a huge one.
func notNegative(code ErrorCode, what string, numbers ...int) error {
	for _, number := range numbers {
		if number < 0 {
			return &Error{Code: code, Message: fmt.Sprintf("%s cannot be %d", what, number)}
		}
	}
	return nil
}

// Dimensions gives the number of dimensions.
func (p *Position) Dimensions() int {
	defer runtime.KeepAlive(p)
	return int(C.feen_dimensions(p.c()))
}

// Sizes gives each dimension's size, outermost first, or nil if the board is uneven.
func (p *Position) Sizes() []int {
	defer runtime.KeepAlive(p)
	sizes := make([]C.size_t, p.Dimensions())
	return mapped(sizes[:C.feen_sizes(p.c(), unsafe.SliceData(sizes), toSize(len(sizes)))], fromSize)
}

// Segments gives the rows of any board, in written order.
func (p *Position) Segments() []Segment {
	defer runtime.KeepAlive(p)
	segments := make([]C.feen_segment, C.feen_segments(p.c(), nil, 0))
	C.feen_segments(p.c(), unsafe.SliceData(segments), toSize(len(segments)))
	return mapped(segments, func(segment C.feen_segment) Segment {
		return Segment{int(segment.length), int(segment.separator)}
	})
}

// Index gives the index of the square at coordinates, such as layer, rank and file.
func (p *Position) Index(coordinates ...int) (int, error) {
	if err := notNegative(ErrOutOfRange, "a coordinate", coordinates...); err != nil {
		return 0, err
	}
	defer runtime.KeepAlive(p)
	var index C.size_t
	var failure C.feen_error
	place := mapped(coordinates, toSize)
	status := C.feen_index(p.c(), unsafe.SliceData(place), toSize(len(place)), &index, &failure)
	return int(index), outcome(status, &failure)
}

// Coordinates gives those of the square at index, outermost first.
func (p *Position) Coordinates(index int) ([]int, error) {
	if err := notNegative(ErrOutOfRange, "an index", index); err != nil {
		return nil, err
	}
	defer runtime.KeepAlive(p)
	var failure C.feen_error
	found := make([]C.size_t, p.Dimensions())
	if C.feen_coordinates(p.c(), toSize(index), unsafe.SliceData(found), toSize(len(found)), &failure) != C.FEEN_OK {
		return nil, newError(failure)
	}
	return mapped(found, fromSize), nil
}

// SquareName gives the name of the square at index as a game has it, such as "7g" in shogi. With
// no game it is such as "e4" or "a1A".
func (p *Position) SquareName(index int, game string) (string, error) {
	if err := notNegative(ErrOutOfRange, "an index", index); err != nil {
		return "", err
	}
	var pins runtime.Pinner
	defer pins.Unpin()
	defer runtime.KeepAlive(p)
	var failure C.feen_error
	name := spell(func(buffer *C.char, capacity C.size_t) C.size_t {
		return C.feen_square_name(p.c(), toSize(index), given(&pins, game), buffer, capacity, &failure)
	})
	return name, outcome(failure.code, &failure)
}

// SquareIndex gives the index of the square that has this name.
func (p *Position) SquareIndex(name, game string) (int, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	defer runtime.KeepAlive(p)
	var index C.size_t
	var failure C.feen_error
	status := C.feen_square_index(p.c(), chars(name), toSize(len(name)), given(&pins, game), &index, &failure)
	return int(index), outcome(status, &failure)
}
