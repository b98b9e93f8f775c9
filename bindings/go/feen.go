// Package feen reads, checks, writes and converts board-game positions, through libfeen.
//
// It needs cgo, a C compiler and pkg-config. If pkg-config does not find "feen", install libfeen, or
// set PKG_CONFIG_PATH to the folder that has feen.pc.
//
// Every error that it returns is an [*Error]. Any number of goroutines may read one [Position] at
// once; one that changes it must be the only one using it.
package feen

// libfeen keeps no pointer and calls nothing back, so arguments can stay on the stack.

/*
#cgo pkg-config: feen
#cgo noescape feen_validate
#cgo nocallback feen_validate
#include <feen.h>
*/
import "C"

import "unsafe"

// Validate checks that text is FEEN, without building a position. It allocates only for an error.
func Validate(text string) error {
	var failure C.feen_error
	return outcome(C.feen_validate(chars(text), C.size_t(len(text)), &failure), &failure)
}

// Version is that of the library that is running.
func Version() string {
	return C.GoString(C.feen_version())
}

// chars lends a string's bytes to C, with no terminator.
func chars(text string) *C.char {
	return (*C.char)(unsafe.Pointer(unsafe.StringData(text)))
}

// first lends a buffer to C.
func first(buffer []byte) *C.char {
	return (*C.char)(unsafe.Pointer(unsafe.SliceData(buffer)))
}

// usual is enough for the text of most positions, which then takes one call to write.
const usual = 256

// spell makes a call that writes as snprintf does.
func spell(call func(buffer *C.char, capacity C.size_t) C.size_t) string {
	buffer := make([]byte, usual)
	length := int(call(first(buffer), usual))
	if length >= usual {
		buffer = make([]byte, length+1)
		call(first(buffer), C.size_t(len(buffer)))
	}
	return string(buffer[:length])
}

// mapped converts each item, and gives nil for none.
func mapped[A, B any](items []A, convert func(A) B) []B {
	if len(items) == 0 {
		return nil
	}
	converted := make([]B, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
