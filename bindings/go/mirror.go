package feen

/*
#cgo noescape view_of
#cgo nocallback view_of
#cgo noescape parse_to_view
#cgo nocallback parse_to_view
#cgo noescape feen_free
#cgo nocallback feen_free
#include <feen.h>

typedef struct {
  const feen_piece *squares;
  const feen_hand_item *hands[2];
  size_t square_count, segment_count, hand_counts[2];
  char styles[2];
  feen_side turn;
} view;

// A call from Go costs more than any of these, so they share one. It copies the segments that fit.
static view view_of(const feen_position *position, feen_segment *segments, size_t capacity) {
  const feen_side sides[2] = {FEEN_FIRST, FEEN_SECOND};
  view seen = {.turn = feen_turn(position)};
  seen.squares = feen_squares(position, &seen.square_count);
  seen.segment_count = feen_segments(position, segments, capacity);
  for (int i = 0; i < 2; i++) {
    feen_hand(position, sides[i], &seen.hands[i], &seen.hand_counts[i]);
    feen_style(position, sides[i], &seen.styles[i]);
  }
  return seen;
}

typedef struct {
  feen_position *position;
  view seen;
  feen_segment segments[20];
} parsed;

static feen_status parse_to_view(const char *text, size_t length, parsed *out, feen_error *error) {
  feen_status status = feen_parse(text, length, &out->position, error);
  out->seen = view_of(out->position, out->segments, sizeof out->segments / sizeof *out->segments);
  return status;
}
*/
import "C"

import (
	"slices"
	"unsafe"
)

// mirror repeats a C position in Go's memory, for two that cannot see into C. reflect.DeepEqual
// compares its contents. The garbage collector feels its weight, which follows that of the
// position, since both keep their capacity when they shrink.
//
// Whatever changes the position updates it at once, so that readers never write.
type mirror struct {
	squares  []Piece
	segments []C.feen_segment
	hands    [2][]HandItem
	styles   [2]C.char
	turn     C.feen_side
}

// parse fills a new mirror, and leaves no C position behind.
func (m *mirror) parse(text string) error {
	var out C.parsed
	var failure C.feen_error
	if C.parse_to_view(chars(text), toSize(len(text)), &out, &failure) != C.FEEN_OK {
		return newError(failure)
	}
	if count := fromSize(out.seen.segment_count); count <= len(out.segments) {
		m.segments = make([]C.feen_segment, count)
		copy(m.segments, out.segments[:])
	}
	m.squares = make([]Piece, 0, out.seen.square_count)
	m.setAll(out.position, &out.seen)
	C.feen_free(out.position)
	return nil
}

func (m *mirror) copyAll(c *C.feen_position) {
	seen := C.view_of(c, unsafe.SliceData(m.segments), toSize(cap(m.segments)))
	m.setAll(c, &seen)
}

// setAll expects the segments to have been copied already, if they fit.
func (m *mirror) setAll(c *C.feen_position, seen *C.view) {
	if fromSize(seen.segment_count) > cap(m.segments) {
		m.segments = make([]C.feen_segment, seen.segment_count)
		C.feen_segments(c, &m.segments[0], seen.segment_count)
	}
	m.segments = m.segments[:seen.segment_count]
	m.squares = append(m.squares[:0], unsafe.Slice((*Piece)(seen.squares), seen.square_count)...)
	m.setPlayers(seen)
}

// copyPlayers leaves out the board, and so takes no longer for a large one.
func (m *mirror) copyPlayers(c *C.feen_position) {
	seen := C.view_of(c, nil, 0)
	m.setPlayers(&seen)
}

func (m *mirror) setPlayers(seen *C.view) {
	m.styles, m.turn = seen.styles, seen.turn
	for i, hand := range m.hands {
		if hand == nil {
			hand = []HandItem{} // To DeepEqual, nil is not the same as emptied.
		}
		hand = slices.Grow(hand[:0], fromSize(seen.hand_counts[i]))
		for _, item := range unsafe.Slice(seen.hands[i], seen.hand_counts[i]) {
			hand = append(hand, fromHandItem(item))
		}
		m.hands[i] = hand
	}
}
