"""Prints the checks that failed in a released test program, whose log is on standard input.

Usage: failed_checks.py RELEASED_TREE LABEL EXIT_STATUS
"""

import re
import sys
from pathlib import Path

# How check.h, Go's `testing` and XCTest all report one.
FAILED_CHECK = re.compile(r"(?P<file>\w+\.(?:c|h|cpp|go|swift)):(?P<line>\d+): (?P<said>.*)")
# A Go example, a Go test that fails without a word, or a test in pytest's summary.
FAILED_TEST = re.compile(r"^--- FAIL: (\w+).*\n(?! )|^FAILED \S+::(.*)", re.MULTILINE)
FUNCTION = re.compile(r"(?:static|int|\s*(?:private )?func) [^(=]*?(\w+)[(\[]")
# The wording of a message is not promised, so a check of it may fail.
CHECKS_WORDING = re.compile(r"strstr\([^,]*(message|what\(\)),|message\.contains\(")


def source_up_to(tree: Path, file: str, line: int) -> list[str]:
    """The lines of a released test as far as `line`; none if the file is not one."""
    found = [path for folder in ("c-tests", "bindings") for path in (tree / folder).rglob(file)]
    return found[0].read_text(encoding="utf-8").split("\n")[:line] if found else []


def main(tree: str, label: str, status: str) -> None:
    log = sys.stdin.buffer.read().decode(errors="replace")
    checks, tests = FAILED_CHECK.findall(log), ["".join(test) for test in FAILED_TEST.findall(log)]
    # Any other ending has left checks unmade, which no correction can excuse.
    if status != "0" and not (status == "1" and (checks or tests)):
        sys.exit(f"{log}\nFAILED: with {label}, a released program ended with status {status}")

    for test in tests:
        print(f"with {label}, {test} fails")
    for file, line, said in checks:
        source = source_up_to(Path(tree), file, int(line))
        if source and CHECKS_WORDING.search(source[-1]):
            continue
        function = next((match[1] for match in map(FUNCTION.match, reversed(source)) if match), "?")
        print(f"with {label}, {file}:{line} in {function}: {said}")


if __name__ == "__main__":
    main(*sys.argv[1:])
