package feen_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"feen"
)

func TestNegativeNumbersAreReportedAsGiven(t *testing.T) {
	p, _ := feen.Parse("2/2 / C/c")
	for _, err := range []error{
		failure(p.Square(-1)),
		p.SetSquare(-1, 'K'),
		failure(p.Coordinates(-1)),
		failure(p.SquareName(-1, "")),
		failure(p.Index(0, -1)),
		failure(feen.Build(feen.Setup{Sizes: []int{2, -1}})),
		failure(feen.Build(feen.Setup{Segments: []feen.Segment{{Length: 1, Separator: -1}, {Length: 1}}})),
	} {
		if err == nil || !strings.HasSuffix(err.Error(), "cannot be -1") {
			t.Error(err)
		}
	}
}

func TestWithoutCgoTheErrorSaysWhatToDo(t *testing.T) {
	build := exec.Command("go", "build", ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	output, err := build.CombinedOutput()
	if err == nil || !strings.Contains(string(output), "set CGO_ENABLED=1") {
		t.Errorf("%v: %s", err, output)
	}
}
