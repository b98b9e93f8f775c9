package feen

// #include <feen.h>
import "C"

// ErrorCode is the kind of a fault. Its constants work with [errors.Is]; releases may add more.
type ErrorCode int32

// Error gives the code's stable name, such as "hand-order".
func (code ErrorCode) Error() string {
	return C.GoString(C.feen_status_name(C.feen_status(code)))
}

// Rule gives the section of the specification that is broken ("11.1" to "11.5"), "limit", or "".
func (code ErrorCode) Rule() string {
	return C.GoString(C.feen_status_rule(C.feen_status(code)))
}

// Error says what went wrong, and where.
type Error struct {
	Code ErrorCode
	// Offset and Length give the offending token in bytes. Length is 0 where something is missing.
	Offset, Length int
	// Message is a sentence, with the fix where there is one. Its wording may change.
	Message string
}

func (e *Error) Error() string {
	return "feen: " + e.Message
}

// Unwrap gives the code.
func (e *Error) Unwrap() error {
	return e.Code
}

// newError takes a copy, so that the caller's own can stay on its stack.
func newError(failure C.feen_error) *Error {
	message := C.GoString(&failure.message[0])
	return &Error{ErrorCode(failure.code), int(failure.offset), int(failure.length), message}
}

func outcome(status C.feen_status, failure *C.feen_error) error {
	if status == C.FEEN_OK {
		return nil
	}
	return newError(*failure)
}
