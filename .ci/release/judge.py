"""Judges a guard's differences, a line each on standard input, by corrections.toml.

Usage: judge.py GUARD RELEASE
"""

import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

CORRECTIONS = Path(__file__).with_name("corrections.toml")
RELEASES = re.findall(r"^([\d.]+) ", Path(__file__).with_name("releases").read_text(), re.MULTILINE)
GUARDS = {"c", "cpp", "go", "swift", "python", "usage", "results", "texts"}
MOST_SHOWN = 200


def patterns(guard: str) -> Iterator[tuple[str, str]]:
    """Each pattern of a guard, after the last release that it concerns."""
    for entry in tomllib.loads(CORRECTIONS.read_text(encoding="utf-8"))["correction"]:
        reason, until = entry.pop("reason", ""), entry.pop("until", "")
        is_whole = reason and until in RELEASES and entry
        if not (is_whole and all(key in GUARDS and isinstance(entry[key], list) for key in entry)):
            sys.exit(f"FAILED: a correction needs `until`, `reason`, and lists of patterns under guards: {entry}")
        yield from ((until, pattern) for pattern in entry.get(guard, []))


def matching(pattern: str, lines: list[str]) -> set[str]:
    # Not fnmatch: positions are full of brackets and question marks.
    expression = re.compile(".*".join(map(re.escape, pattern.split("*"))))
    return set(filter(expression.fullmatch, lines))


def main(guard: str, release: str) -> None:
    differences = list(dict.fromkeys(line.removesuffix("\n") for line in sys.stdin))
    excused, stale = set[str](), []
    for until, pattern in patterns(guard):
        if RELEASES.index(release) <= RELEASES.index(until):
            lines = matching(pattern, differences)
            excused |= lines
            if until == release and not lines:
                stale.append(pattern)
    breaks = [line for line in differences if line not in excused]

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
