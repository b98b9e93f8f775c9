package feen

/*
#cgo noescape feen_parse
#cgo nocallback feen_parse
#cgo noescape feen_parse_into
#cgo nocallback feen_parse_into
#cgo noescape feen_serialize
#cgo nocallback feen_serialize
#include <feen.h>
*/
import "C"

import (
	"runtime"
	"slices"
	"strings"
	"sync"
	"unsafe"
)

// Position is a board, two hands, two styles and the turn. It is always valid: an edit that would
// break a rule fails and changes nothing.
//
// There is nothing to close: the garbage collector releases it. Like a map, a copy of the struct
// shares its contents; use [Position.Clone]. The zero value is only for reading text into.
//
// Compare positions with [Position.Equal] or [reflect.DeepEqual], and key a map by
// [Position.String]: == only says whether two share their contents.
//
// A nil *Position gives errors and zeros. But Go cannot call String, MarshalText or AppendText
// on one, since they take a value.
type Position struct {
	mirror *mirror
}

// owner is what a position's mirror is the first part of. reflect.DeepEqual sees only that part.
//
// Having the garbage collector release a C position costs several times as much as parsing it. So a
// parsed position has none until a call needs one. An owner must be kept alive across each such call.
type owner struct {
	mirror
	// text is what it was parsed from, until it is changed.
	text  string
	makeC sync.Once
	c     *C.feen_position
	// first is the Position that was made with it, which thus needs no allocation of its own.
	first Position
}

func (o *owner) position() *Position {
	o.first.mirror = &o.mirror
	return &o.first
}

func (o *owner) own(c *C.feen_position) {
	o.c = c
	runtime.AddCleanup(o, func(c *C.feen_position) { C.feen_free(c) }, c)
}

func adopt(c *C.feen_position) *Position {
	o := new(owner)
	o.makeC.Do(func() { o.own(c) })
	o.copyAll(c)
	return o.position()
}

func created(status C.feen_status, c *C.feen_position, failure *C.feen_error) (*Position, error) {
	if err := outcome(status, failure); err != nil {
		return nil, err
	}
	return adopt(c), nil
}

func (p *Position) isZero() bool {
	return p == nil || p.mirror == nil
}

func (p *Position) owner() *owner {
	return (*owner)(unsafe.Pointer(p.mirror))
}

// c gives the C position, or NULL, which the library answers with an error or a zero.
func (p *Position) c() *C.feen_position {
	if p.isZero() {
		return nil
	}
	o := p.owner()
	o.makeC.Do(func() {
		var c *C.feen_position
		C.feen_parse(chars(o.text), toSize(len(o.text)), &c, nil)
		o.own(c)
	})
	return o.c
}

// Parse reads FEEN.
func Parse(text string) (*Position, error) {
	o := new(owner)
	if err := o.parse(text); err != nil {
		return nil, err
	}
	// The caller's string may be a small part of a large one.
	o.text = strings.Clone(text)
	return o.position(), nil
}

// ParseInto reads FEEN into p, reusing its memory. On failure p is left as it was.
func (p *Position) ParseInto(text string) error {
	if p.isZero() {
		return p.UnmarshalText([]byte(text))
	}
	defer runtime.KeepAlive(p)
	c := p.c()
	var failure C.feen_error
	if C.feen_parse_into(c, chars(text), C.size_t(len(text)), &failure) != C.FEEN_OK {
		return newError(failure)
	}
	p.owner().text = ""
	p.mirror.copyAll(c)
	return nil
}

// AppendText appends canonical FEEN. It does not allocate if text has room, and one byte to spare.
func (p Position) AppendText(text []byte) ([]byte, error) {
	if !p.isZero() && p.owner().text != "" {
		return append(text, p.owner().text...), nil
	}
	defer runtime.KeepAlive(p.mirror)
	for {
		room := text[len(text):cap(text)]
		length := int(C.feen_serialize(p.c(), first(room), C.size_t(len(room))))
		if length == 0 {
			return text, &Error{Code: ErrNullPointer, Message: "the zero Position has no text"}
		}
		if length < len(room) {
			return text[:len(text)+length], nil
		}
		text = slices.Grow(text, length+1)
	}
}

// MarshalText gives canonical FEEN.
func (p Position) MarshalText() ([]byte, error) {
	return p.AppendText(make([]byte, 0, usual))
}

// UnmarshalText reads FEEN. Copies that were made of p keep what they had.
func (p *Position) UnmarshalText(text []byte) error {
	if p == nil {
		return &Error{Code: ErrNullPointer, Message: "a nil *Position cannot be read into"}
	}
	parsed, err := Parse(string(text))
	if err == nil {
		*p = *parsed
	}
	return err
}

// String gives canonical FEEN, or "" for the zero value. Equal positions have the same text, and no
// others do, so it is the key for a map.
func (p Position) String() string {
	if !p.isZero() && p.owner().text != "" {
		return p.owner().text
	}
	var buffer [usual]byte
	text, _ := p.AppendText(buffer[:0])
	return string(text)
}

// Clone gives a copy that shares nothing.
func (p *Position) Clone() *Position {
	if p.isZero() {
		return &Position{}
	}
	defer runtime.KeepAlive(p)
	var c *C.feen_position
	C.feen_clone(p.c(), &c)
	return adopt(c)
}

// Equal says whether two positions are the same, which is when their FEEN is.
func (p *Position) Equal(other *Position) bool {
	defer runtime.KeepAlive(p)
	defer runtime.KeepAlive(other)
	return bool(C.feen_equal(p.c(), other.c()))
}
