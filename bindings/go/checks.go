package feen

// #include <feen.h>
import "C"

import "runtime"

// CheckGame gives everything that makes a position impossible in a game, which is named as in
// [Options]. Each finding is placed in the position's own FEEN. The error is for an unknown game.
func CheckGame(p *Position, game string) ([]*Error, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	defer runtime.KeepAlive(p)
	return findings(func(found *C.feen_error, capacity C.size_t, count *C.size_t) C.feen_status {
		return C.feen_check_game(p.c(), terminated(&pins, game), found, capacity, count)
	})
}

// CheckText does the same for a text in any notation, against the game of options. Each finding is
// placed in the text. The error is for a text that cannot be read, too.
func CheckText(text string, from Notation, options *Options) ([]*Error, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	return findings(func(found *C.feen_error, capacity C.size_t, count *C.size_t) C.feen_status {
		return C.feen_check_text(chars(text), toSize(len(text)), C.feen_notation(from), options.lower(&pins), found, capacity, count)
	})
}

func findings(call func(*C.feen_error, C.size_t, *C.size_t) C.feen_status) ([]*Error, error) {
	var count C.size_t
	status := call(nil, 0, &count)
	if status == C.FEEN_OK {
		return nil, nil
	}
	found := make([]C.feen_error, count)
	call(&found[0], count, nil)
	if ErrorCode(status).Rule() != "11.5" {
		return nil, newError(found[0])
	}
	return mapped(found, newError), nil
}
