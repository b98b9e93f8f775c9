package feen

/*
#cgo noescape feen_parse_chess
#cgo nocallback feen_parse_chess
#cgo noescape feen_parse_shogi
#cgo nocallback feen_parse_shogi
#cgo noescape feen_parse_xiangqi
#cgo nocallback feen_parse_xiangqi
#include <feen.h>
*/
import "C"

import (
	"runtime"
	"strings"
)

// Parsed is a view that has passed its game's checks, with what else its text had to say.
type Parsed[View any] struct {
	View View
	// Clocks are as they are written. Missing ones are 0 and 1.
	Clocks Clocks
	// Used is where the last field ends in the text.
	Used int
}

// newParsed takes a nil used for a position alone, which ends where the blanks after it start.
func newParsed[View any](view View, clocks C.feen_clocks, text string, used *C.size_t) Parsed[View] {
	end := len(strings.TrimRight(text, " \t\r\n"))
	if used != nil {
		end = int(*used)
	}
	return Parsed[View]{view, Clocks{uint32(clocks.halfmove), uint32(clocks.move_number)}, end}
}

func serialize(options *Options, call func(*C.feen_options, *C.char, C.size_t, *C.feen_error) C.size_t) (string, error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	var failure C.feen_error
	lowered := options.lower(&pins)
	text := spell(func(buffer *C.char, capacity C.size_t) C.size_t { return call(lowered, buffer, capacity, &failure) })
	return text, outcome(failure.code, &failure)
}

// ParseChess reads FEEN, or a FEN of six fields or four, strictly and with the game's checks. The game is
// chess, unless options names another that has its board and pieces. feen.h has the details.
func ParseChess(text string, options *Options) (Parsed[Chess], error) {
	return parseChess(text, options, nil)
}

// ParseChessPrefix is ParseChess, but more text may follow the last field.
func ParseChessPrefix(text string, options *Options) (Parsed[Chess], error) {
	return parseChess(text, options, new(C.size_t))
}

func parseChess(text string, options *Options, used *C.size_t) (Parsed[Chess], error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	view := C.feen_chess{size: C.sizeof_feen_chess}
	var clocks C.feen_clocks
	var failure C.feen_error
	if C.feen_parse_chess(chars(text), toSize(len(text)), options.lower(&pins), &view, &clocks, used, &failure) != C.FEEN_OK {
		return Parsed[Chess]{}, newError(failure)
	}
	return newParsed(liftChess(&view), clocks, text, used), nil
}

// SerializeChess checks a view, and writes it as [NotationFen] or [NotationFeen]. A FEN gets the clocks
// of options.
func SerializeChess(chess Chess, to Notation, options *Options) (string, error) {
	return serialize(options, func(options *C.feen_options, buffer *C.char, capacity C.size_t, failure *C.feen_error) C.size_t {
		return C.feen_serialize_chess(chess.lower(), C.feen_notation(to), options, buffer, capacity, failure)
	})
}

// ParseShogi is as [ParseChess], for FEEN or an SFEN of four fields or three. The game may be "tsume".
func ParseShogi(text string, options *Options) (Parsed[Shogi], error) {
	return parseShogi(text, options, nil)
}

// ParseShogiPrefix is ParseShogi, but more text may follow. After three fields, it must start with "moves".
func ParseShogiPrefix(text string, options *Options) (Parsed[Shogi], error) {
	return parseShogi(text, options, new(C.size_t))
}

func parseShogi(text string, options *Options, used *C.size_t) (Parsed[Shogi], error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	view := C.feen_shogi{size: C.sizeof_feen_shogi}
	var clocks C.feen_clocks
	var failure C.feen_error
	if C.feen_parse_shogi(chars(text), toSize(len(text)), options.lower(&pins), &view, &clocks, used, &failure) != C.FEEN_OK {
		return Parsed[Shogi]{}, newError(failure)
	}
	return newParsed(liftShogi(&view), clocks, text, used), nil
}

// SerializeShogi is as [SerializeChess], to [NotationSfen] or [NotationFeen].
func SerializeShogi(shogi Shogi, to Notation, options *Options) (string, error) {
	return serialize(options, func(options *C.feen_options, buffer *C.char, capacity C.size_t, failure *C.feen_error) C.size_t {
		return C.feen_serialize_shogi(shogi.lower(), C.feen_notation(to), options, buffer, capacity, failure)
	})
}

// ParseXiangqi is as [ParseChess], but a FEN may also be the board and the turn alone.
func ParseXiangqi(text string, options *Options) (Parsed[Xiangqi], error) {
	return parseXiangqi(text, options, nil)
}

// ParseXiangqiPrefix is ParseXiangqi, but more text may follow. After the turn alone, it must start with
// "moves".
func ParseXiangqiPrefix(text string, options *Options) (Parsed[Xiangqi], error) {
	return parseXiangqi(text, options, new(C.size_t))
}

func parseXiangqi(text string, options *Options, used *C.size_t) (Parsed[Xiangqi], error) {
	var pins runtime.Pinner
	defer pins.Unpin()
	view := C.feen_xiangqi{size: C.sizeof_feen_xiangqi}
	var clocks C.feen_clocks
	var failure C.feen_error
	if C.feen_parse_xiangqi(chars(text), toSize(len(text)), options.lower(&pins), &view, &clocks, used, &failure) != C.FEEN_OK {
		return Parsed[Xiangqi]{}, newError(failure)
	}
	return newParsed(liftXiangqi(&view), clocks, text, used), nil
}

// SerializeXiangqi is as [SerializeChess].
func SerializeXiangqi(xiangqi Xiangqi, to Notation, options *Options) (string, error) {
	return serialize(options, func(options *C.feen_options, buffer *C.char, capacity C.size_t, failure *C.feen_error) C.size_t {
		return C.feen_serialize_xiangqi(xiangqi.lower(), C.feen_notation(to), options, buffer, capacity, failure)
	})
}
