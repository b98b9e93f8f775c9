//go:build !cgo

package feen

// Without cgo, Go leaves out every other file, and would report only that each name is undefined.
// This fails to compile, so that the error says what to do.
const _ int = "feen needs cgo: set CGO_ENABLED=1, and install a C compiler, pkg-config and libfeen"
