// Command bench times calls from Go beside the same calls from C, in one process.
//
//	go run ./bench FILE.feen
package main

/*
#cgo pkg-config: feen
#include <feen.h>

// Each loop takes lines that lie end to end, and gives the number that failed.
static size_t validate_all(const char *text, const size_t *lengths, size_t count) {
  size_t failed = 0;
  for (size_t i = 0; i < count; text += lengths[i++]) failed += feen_validate(text, lengths[i], NULL) != FEEN_OK;
  return failed;
}

static size_t parse_all(const char *text, const size_t *lengths, size_t count) {
  size_t failed = 0;
  for (size_t i = 0; i < count; text += lengths[i++]) {
    feen_position *position;
    failed += feen_parse(text, lengths[i], &position, NULL) != FEEN_OK;
    feen_free(position);
  }
  return failed;
}

static size_t reuse_all(const char *text, const size_t *lengths, size_t count, bool write) {
  feen_position *position;
  char buffer[4096];
  size_t failed = feen_parse(text, lengths[0], &position, NULL) != FEEN_OK;
  for (size_t i = 0; i < count; text += lengths[i++]) {
    failed += feen_parse_into(position, text, lengths[i], NULL) != FEEN_OK;
    if (write) failed += feen_serialize(position, buffer, sizeof buffer) != lengths[i];
  }
  feen_free(position);
  return failed;
}
*/
import "C"

import (
	"fmt"
	"log"
	"math"
	"os"
	"strings"
	"time"
	"unsafe"

	"feen"
)

const rounds = 9

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: bench FILE.feen")
	}
	file, err := os.ReadFile(os.Args[1])
	if err != nil || len(file) == 0 {
		log.Fatal("no positions: ", err)
	}
	lines := strings.Split(strings.TrimSpace(string(file)), "\n")
	lengths := make([]C.size_t, len(lines))
	for i, line := range lines {
		lengths[i] = C.size_t(len(line))
	}
	text := (*C.char)(unsafe.Pointer(unsafe.StringData(strings.Join(lines, ""))))
	count := C.size_t(len(lines))
	var position feen.Position
	buffer := make([]byte, 0, 4096)

	fmt.Println("Nanoseconds a position.\n\n| Call | From C | From Go | Times as long |\n|---|--:|--:|--:|")
	row(lines, "Validate", func() C.size_t { return C.validate_all(text, &lengths[0], count) }, feen.Validate)
	row(lines, "ParseInto", func() C.size_t { return C.reuse_all(text, &lengths[0], count, false) }, position.ParseInto)
	row(lines, "ParseInto, AppendText", func() C.size_t { return C.reuse_all(text, &lengths[0], count, true) },
		func(line string) error {
			if err := position.ParseInto(line); err != nil {
				return err
			}
			_, err := position.AppendText(buffer)
			return err
		})
	row(lines, "Parse, and its release", func() C.size_t { return C.parse_all(text, &lengths[0], count) },
		func(line string) error {
			_, err := feen.Parse(line)
			return err
		})
	row(lines, "Parse, PieceCount, and the release", func() C.size_t { return C.parse_all(text, &lengths[0], count) },
		func(line string) error {
			parsed, err := feen.Parse(line)
			parsed.PieceCount() // One of the calls that need a C position.
			return err
		})
}

// row prints the best time of each side. They take turns, so that a busy moment falls on both.
func row(lines []string, name string, fromC func() C.size_t, fromGo func(string) error) {
	bestC, bestGo := math.Inf(1), math.Inf(1)
	each := func(start time.Time) float64 { return float64(time.Since(start)) / float64(len(lines)) }
	for range rounds {
		start := time.Now()
		if fromC() != 0 {
			log.Fatal("the file must hold only FEEN")
		}
		bestC, start = min(bestC, each(start)), time.Now()
		for _, line := range lines {
			if err := fromGo(line); err != nil {
				log.Fatal(err)
			}
		}
		bestGo = min(bestGo, each(start))
	}
	fmt.Printf("| %s | %.0f | %.0f | %.1f |\n", name, bestC, bestGo, bestGo/bestC)
}
