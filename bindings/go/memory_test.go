package feen_test

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"feen"
)

// weight gives the bytes of Go's heap that a position holds, on average.
func weight(create func() *feen.Position) int {
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	var positions [32]*feen.Position
	for i := range positions {
		positions[i] = create()
	}
	with := heap()
	runtime.KeepAlive(&positions)
	return (with - heap()) / len(positions)
}

// The collector paces itself by Go's heap, so that must grow with the memory in C.
func TestTheCollectorFeelsWhatCHolds(t *testing.T) {
	const small, large = "1 / C/c", "65536 / C/c"
	// through parses each text into the same position.
	through := func(texts ...string) *feen.Position {
		var p feen.Position
		for _, text := range texts {
			same(t, p.ParseInto(text), nil)
		}
		return &p
	}
	fullHands := func() *feen.Position {
		p := through("1000 / C/c")
		for letter := feen.Piece('A'); letter <= 'Z'; letter++ {
			for _, mark := range []feen.Piece{0, feen.Enhanced, feen.Diminished, feen.Terminal, feen.Derived} {
				same(t, p.SetHandCount(feen.First, letter|mark, 1), nil)
				same(t, p.SetHandCount(feen.Second, letter|mark, 1), nil)
			}
		}
		return p
	}
	// In C, a square takes 2 bytes, and a segment or an item of a hand 8.
	for name, route := range map[string]struct {
		inC    int
		create func() *feen.Position
	}{
		"parsed":   {2 * 65536, func() *feen.Position { return through(large) }},
		"cloned":   {2 * 65536, through(large).Clone},
		"read":     {2 * 65536, func() *feen.Position { return must(feen.Read(large, feen.Detected, nil)).Position }},
		"built":    {2 * 65536, func() *feen.Position { return must(feen.Build(feen.Setup{Sizes: []int{65536}})) }},
		"grown":    {2 * 65536, func() *feen.Position { return through(small, large) }},
		"shrunk":   {2 * 65536, func() *feen.Position { return through(small, large, small) }},
		"segments": {(2 + 8) * 1000, func() *feen.Position { return through(strings.Repeat("1/", 999) + small) }},
		"hands":    {2*1000 + 8*260, fullHands},
	} {
		if felt := weight(route.create); felt < route.inC*3/4 {
			t.Errorf("%s: %d bytes in Go stand for %d in C", name, felt, route.inC)
		}
	}
}

// Each of these boards takes 128 KiB in C, so a leak by either route would hold 2.6 GB.
func TestThePeakOfMemoryStaysLow(t *testing.T) {
	for range 20_000 {
		must(feen.Parse("65536 / G/g"))
	}
	for range 20_000 {
		same(t, must(feen.Parse("1 / G/g")).ParseInto("65536 / G/g"), nil)
	}
	status, err := os.ReadFile("/proc/self/status")
	if err != nil {
		t.Skip("the peak of memory is read from Linux")
	}
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kib int
	must(fmt.Sscan(rest, &kib))
	if kib > 1<<20 {
		t.Errorf("the process has held %d KiB", kib)
	}
}
