"""Reads, checks, writes and converts board-game positions, and turns them into arrays."""

from ._bulk import check_many, convert_many, planes, squares, unique_many
from ._feen import (
    Position,
    Reading,
    check_game,
    check_text,
    convert,
    detect,
    parse,
    read,
    read_prefix,
    repair,
    validate,
    write,
)
from ._feen import __version__ as __version__
from ._values import Chess, Clocks, Error, Noted, NotesWarning

__all__ = [
    "Chess",
    "Clocks",
    "Error",
    "Noted",
    "NotesWarning",
    "Position",
    "Reading",
    "check_game",
    "check_many",
    "check_text",
    "convert",
    "convert_many",
    "detect",
    "parse",
    "planes",
    "read",
    "read_prefix",
    "repair",
    "squares",
    "unique_many",
    "validate",
    "write",
]
