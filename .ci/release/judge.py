"""Judges a guard's differences, a line each on standard input, by corrections.toml.

Usage: judge.py GUARD
"""

import re
import sys
import tomllib
from pathlib import Path

CORRECTIONS = Path(__file__).with_name("corrections.toml")
GUARDS = {"c", "cpp", "go", "swift", "usage", "results", "texts"}
MOST_SHOWN = 200


def patterns(guard: str) -> list[str]:
    document = tomllib.loads(CORRECTIONS.read_text(encoding="utf-8"))
    entries = document.pop("correction", [])
    if document:
        sys.exit(f"FAILED: {CORRECTIONS.name} holds something other than [[correction]]: {', '.join(document)}")
    for entry in entries:
        reason = entry.pop("reason", "")
        if not (reason and entry and all(key in GUARDS and isinstance(entry[key], list) for key in entry)):
            sys.exit(f"FAILED: a correction needs a reason, and lists of patterns under guards' names: {entry}")
    return [pattern for entry in entries for pattern in entry.get(guard, [])]


def matching(pattern: str, lines: list[str]) -> set[str]:
    # Not fnmatch: positions are full of brackets and question marks.
    expression = re.compile(".*".join(map(re.escape, pattern.split("*"))))
    return set(filter(expression.fullmatch, lines))


def main(guard: str) -> None:
    differences = list(dict.fromkeys(line.removesuffix("\n") for line in sys.stdin))
    matches = {pattern: matching(pattern, differences) for pattern in patterns(guard)}
    excused = set[str]().union(*matches.values())
    breaks = [line for line in differences if line not in excused]
    stale = [pattern for pattern, lines in matches.items() if not lines]

    for line in breaks[:MOST_SHOWN]:
        print(line)
    if len(breaks) > MOST_SHOWN:
        print(f"… and {len(breaks) - MOST_SHOWN} more")
    for pattern in stale:
        print(f"This pattern matches nothing: {pattern}")
    summary = f"{guard}: {len(breaks)} breaks, {len(excused)} differences excused, {len(stale)} stale patterns"
    if breaks or stale:
        sys.exit(f"FAILED: {summary}; see .ci/release/{CORRECTIONS.name}")
    print(summary)


if __name__ == "__main__":
    main(*sys.argv[1:])
