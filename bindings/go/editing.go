package feen

// #include <feen.h>
import "C"

import (
	"cmp"
	"runtime"
	"slices"
	"unsafe"
)

// Setup is a whole position as an engine holds it. Only the shape is required.
type Setup struct {
	// Sizes is a regular shape, outermost dimension first, such as {ranks, files}.
	Sizes []int
	// Segments is any shape, in place of Sizes.
	Segments []Segment
	// Squares has every square in written order, or none for an empty board.
	Squares []Piece
	// The hands may be in any order. Repeats are added up.
	FirstHand, SecondHand []HandItem
	// The styles are letters in either case; G if they are 0.
	FirstStyle, SecondStyle byte
	// Turn is First if it is 0.
	Turn Side
}

// Build makes a position with no text.
func Build(setup Setup) (*Position, error) {
	numbers := slices.Clone(setup.Sizes)
	for _, segment := range setup.Segments {
		numbers = append(numbers, segment.Length, segment.Separator)
	}
	if err := notNegative(ErrInvalidArgument, "a number in a shape", numbers...); err != nil {
		return nil, err
	}
	var pins runtime.Pinner
	defer pins.Unpin()
	segment := func(segment Segment) C.feen_segment {
		return C.feen_segment{length: toSize(segment.Length), separator: toSize(segment.Separator)}
	}
	item := func(item HandItem) C.feen_hand_item {
		return C.feen_hand_item{piece: C.feen_piece(item.Piece), count: C.uint32_t(item.Count)}
	}
	lowered := C.feen_setup{
		size:         C.sizeof_feen_setup,
		turn:         C.feen_side(setup.Turn),
		first_style:  C.char(cmp.Or(setup.FirstStyle, 'G')),
		second_style: C.char(cmp.Or(setup.SecondStyle, 'G')),
	}
	lowered.sizes, lowered.dimensions = pinned(&pins, mapped(setup.Sizes, toSize))
	lowered.segments, lowered.segment_count = pinned(&pins, mapped(setup.Segments, segment))
	lowered.squares, lowered.square_count = pinned(&pins, mapped(setup.Squares, toPiece))
	lowered.first_hand, lowered.first_hand_count = pinned(&pins, mapped(setup.FirstHand, item))
	lowered.second_hand, lowered.second_hand_count = pinned(&pins, mapped(setup.SecondHand, item))

	var c *C.feen_position
	var failure C.feen_error
	status := C.feen_build(&lowered, &c, &failure)
	return created(status, c, &failure)
}

func toPiece(piece Piece) C.feen_piece { return C.feen_piece(piece) }

// pinned lends an array that a struct points to. cgo allows that only while it cannot move.
func pinned[T any](pins *runtime.Pinner, items []T) (*T, C.size_t) {
	if len(items) == 0 {
		return nil, 0
	}
	pins.Pin(&items[0])
	return &items[0], toSize(len(items))
}

// edit makes a change in C and, unless it is refused, in the mirror.
func (p *Position) edit(call func(*C.feen_position, *C.feen_error) C.feen_status, follow func(*mirror, *C.feen_position)) error {
	defer runtime.KeepAlive(p)
	var failure C.feen_error
	if call(p.c(), &failure) != C.FEEN_OK {
		return newError(failure)
	}
	p.owner().text = ""
	follow(p.mirror, p.c())
	return nil
}

// replace is an edit that keeps nothing of p, which may therefore be the zero value.
func (p *Position) replace(call func(*C.feen_position, *C.feen_error) C.feen_status) error {
	if p == nil || !p.isZero() {
		return p.edit(call, (*mirror).copyAll)
	}
	fresh, err := Build(Setup{Sizes: []int{1}})
	if err == nil {
		err = fresh.replace(call)
	}
	if err == nil {
		*p = *fresh
	}
	return err
}

// SetSquare puts a piece on the square at index, or empties it.
func (p *Position) SetSquare(index int, piece Piece) error {
	if err := notNegative(ErrOutOfRange, "an index", index); err != nil {
		return err
	}
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_set_square(c, toSize(index), toPiece(piece), failure)
	}, func(m *mirror, _ *C.feen_position) { m.squares[index] = piece })
}

// SetSquares replaces every square, in written order.
func (p *Position) SetSquares(squares []Piece) error {
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		pieces := (*C.feen_piece)(unsafe.Pointer(unsafe.SliceData(squares)))
		return C.feen_set_squares(c, pieces, toSize(len(squares)), failure)
	}, (*mirror).copyAll)
}

// SetHandCount sets how many of piece a player holds. A count of 0 removes it.
func (p *Position) SetHandCount(side Side, piece Piece, count uint32) error {
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_set_hand_count(c, C.feen_side(side), toPiece(piece), C.uint32_t(count), failure)
	}, (*mirror).copyPlayers)
}

// SetStyle sets a player's style to an ASCII letter, given in either case.
func (p *Position) SetStyle(side Side, letter byte) error {
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_set_style(c, C.feen_side(side), C.char(letter), failure)
	}, (*mirror).copyPlayers)
}

// SetTurn sets the active player.
func (p *Position) SetTurn(side Side) error {
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_set_turn(c, C.feen_side(side), failure)
	}, (*mirror).copyPlayers)
}

// UpdateMarks sets a game's marks to what is true of the board now, and keeps the rights that still
// can be: take the marks off the rooks when a king or a rook moves along its back rank.
func (p *Position) UpdateMarks(game string) error {
	var pins runtime.Pinner
	defer pins.Unpin()
	return p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_update_marks(c, terminated(&pins, game), failure)
	}, (*mirror).copyAll)
}

// Mirror makes left and right change places, and gives what was lost. The game is that of options,
// or else the one that the board's size and letters give. Castling rights are dropped.
// A game that tells left from right is refused.
func (p *Position) Mirror(options *Options) (Notes, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var notes C.feen_notes
	err := p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_mirror(c, options.lower(&pins), &notes, failure)
	}, (*mirror).copyAll)
	return Notes(notes), err
}

// SwapSides exchanges the players: their pieces, hands, styles and rights, and the turn. The game is
// as for [Position.Mirror]. One whose sides are not alike is refused.
func (p *Position) SwapSides(options *Options) (Notes, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var notes C.feen_notes
	err := p.edit(func(c *C.feen_position, failure *C.feen_error) C.feen_status {
		return C.feen_swap_sides(c, options.lower(&pins), &notes, failure)
	}, (*mirror).copyAll)
	return Notes(notes), err
}
