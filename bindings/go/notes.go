package feen

// #include <feen.h>
import "C"

import "strings"

// Notes is a set of Note constants: what was lost, assumed or repaired. Releases may add more.
type Notes uint64

// Contains says whether all of other is in the set.
func (notes Notes) Contains(other Notes) bool {
	return notes&other == other
}

// Names gives the stable name of each note, such as "clocks-dropped".
func (notes Notes) Names() []string {
	var names []string
	for note := Notes(1); note != 0; note <<= 1 {
		if notes.Contains(note) {
			names = append(names, C.GoString(C.feen_note_name(C.feen_notes(note))))
		}
	}
	return names
}

func (notes Notes) String() string {
	return strings.Join(notes.Names(), ", ")
}

// noted makes a call whose last parameters are those of feen_write.
func noted(call func(*C.char, C.size_t, *C.feen_notes, *C.feen_error) C.size_t) (string, Notes, error) {
	var notes C.feen_notes
	var failure C.feen_error
	text := spell(func(buffer *C.char, capacity C.size_t) C.size_t {
		return call(buffer, capacity, &notes, &failure)
	})
	if text == "" {
		return "", 0, newError(failure)
	}
	return text, Notes(notes), nil
}
