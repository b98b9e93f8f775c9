"""Runs the released command and today's alike, and prints how they differ in what is promised."""

import json
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

Record = dict[str, Any]

# These fields stay, but what they hold may change: the wording, and the token that a fault is placed on.
FREE_FIELDS = {"message", "offset", "length"}
# What these print is for people, and may change. Their JSON may not.
FREE_OUTPUT = {"show", "tree", "games", "generate", "help", "--help", "-h", "--version", "-V"}
PATIENCE = 300


@dataclass
class Outcome:
    status: int
    output: str
    notes: set[str]
    files: dict[str, bytes]

    def records(self) -> list[Record]:
        return [json.loads(line) for line in self.output.split("\n") if line]


def run(command: Path, arguments: Sequence[str], text: str = "", files: Mapping[str, bytes] = {}) -> Outcome:
    """Runs in a new directory that holds `files`."""
    with tempfile.TemporaryDirectory() as directory:
        for name, content in files.items():
            Path(directory, name).write_bytes(content)
        done = subprocess.run(
            [command, *arguments], input=text.encode(), cwd=directory, capture_output=True, timeout=PATIENCE
        )
        notes = re.findall(r"^note\[([\w-]+)\]", done.stderr.decode(), re.MULTILINE)
        left = {path.name: path.read_bytes() for path in Path(directory).iterdir()}
    return Outcome(done.returncode, done.stdout.decode(), set(notes), left)


def run_records(command: Path, arguments: Sequence[str], lines: Sequence[str]) -> tuple[int, list[Record | None]]:
    """Gives the exit status, and what `--json` says of each line."""
    outcome = run(command, [*arguments, "--json"], "".join(f"{line}\n" for line in lines))
    by_line = {record.get("line"): record for record in outcome.records()}
    return outcome.status, [by_line.get(number) for number in range(1, len(lines) + 1)]


def verdict(record: Record | None) -> str:
    if record is None:
        return "passed over"
    return f"refused as {record.get('code')}" if record.get("valid") is False else "accepted"


def quoted(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


@dataclass
class SideBySide:
    tree: Path
    released: Path
    today: Path
    comparisons: int = 0

    def compare_run(self, arguments: Sequence[str], text: str = "", files: Mapping[str, bytes] = {}) -> None:
        """Compares all that a run does."""
        old, new = (run(command, arguments, text, files) for command in (self.released, self.today))
        self._report(arguments, text, self._outcome_changes(arguments, old, new))

    def compare_records(self, arguments: Sequence[str], lines: Sequence[str]) -> None:
        """Compares what `--json` says of each line. One run takes them all."""
        old_status, old = run_records(self.released, arguments, lines)
        new_status, new = run_records(self.today, arguments, lines)
        arguments = [*arguments, "--json"]
        if old_status not in (0, 1):
            sys.exit(f"FAILED: the release cannot run `{shlex.join(arguments)}`, so nothing would be compared")
        for line, before, after in zip(lines, old, new, strict=True):
            self._report(arguments, line, self._record_changes(before, after))
        # Otherwise the status only repeats a difference that has been reported.
        if old_status != new_status and (new_status not in (0, 1) or [*map(verdict, old)] == [*map(verdict, new)]):
            self._report(arguments, "", iter([f"exit status: {old_status} -> {new_status}"]))

    def _report(self, arguments: Sequence[str], text: str, changes: Iterator[str]) -> None:
        self.comparisons += 1
        for change in changes:
            print(f"{shlex.join(['feen', *arguments])}{f' <<< {quoted(text)}' if text else ''}: {change}")

    def _outcome_changes(self, arguments: Sequence[str], old: Outcome, new: Outcome) -> Iterator[str]:
        if old.status != new.status:
            yield f"exit status: {old.status} -> {new.status}"
            return
        if "--json" in arguments:
            yield from self._changes("records", old.records(), new.records())
        elif FREE_OUTPUT.isdisjoint(arguments):
            yield from self._changes("output", old.output, new.output)
        elif old.output and not new.output:
            yield "nothing is printed"
        for note in sorted(old.notes - new.notes):
            yield f"note[{note}] is not printed"
        for name in sorted(old.files | new.files):
            if old.files.get(name) != new.files.get(name):
                yield f"{name}: {old.files.get(name)!r} -> {new.files.get(name)!r}"

    def _record_changes(self, old: Record | None, new: Record | None) -> Iterator[str]:
        if verdict(old) != verdict(new):
            yield f"{verdict(old)} -> {verdict(new)}"
        else:
            yield from self._changes("", old, new)

    def _changes(self, path: str, old: object, new: object) -> Iterator[str]:
        """How a JSON value has changed, other than by a new field or a new kind of note."""
        if path.endswith("notes") and isinstance(new, list):
            new = [note for note in new if note in self._released_notes]
        if isinstance(old, dict) and isinstance(new, dict):
            for key, value in old.items():
                field = f"{path}.{key}".lstrip(".")
                if key not in new:
                    yield f"{field} is missing"
                elif not ("code" in old and key in FREE_FIELDS and type(value) is type(new[key])):
                    yield from self._changes(field, value, new[key])
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            for index, (before, after) in enumerate(zip(old, new, strict=True)):
                yield from self._changes(f"{path}[{index}]", before, after)
        elif type(old) is not type(new) or old != new:
            yield f"{path}: {quoted(old)} -> {quoted(new)}"

    @cached_property
    def _released_notes(self) -> set[str]:
        header = (self.tree / "include/feen.h").read_text(encoding="utf-8")
        return {name.lower().replace("_", "-") for name in re.findall(r"#define FEEN_NOTE_(\w+)", header)}
