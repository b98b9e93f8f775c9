"""The package's plain values."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypedDict

Side = Literal["first", "second"]
Notation = Literal[
    "feen", "enhanced", "expanded", "pdn", "fen", "sfen", "kif", "bod", "csa", "binary-fen", "psfen", "hcp"
]


class Error(ValueError):
    """What went wrong, and where.

    `code` is a stable name, such as "hand-order". `offset` and `length` give the offending token, in characters.
    `section` is that of the specification ("11.1" to "11.5"), "limit", or "". In a bulk call, `index` is the row's.
    """

    __module__ = "feen"

    def __init__(
        self,
        message: str,
        code: str = "",
        offset: int = 0,
        length: int = 0,
        section: str = "",
        index: int | None = None,
    ) -> None:
        super().__init__(message if index is None else f"row {index}: {message}")
        self.code, self.offset, self.length, self.section, self.index = code, offset, length, section, index


class NotesWarning(UserWarning):
    """What a bulk call lost or assumed. `counts` has the number of rows for each note."""

    __module__ = "feen"

    def __init__(self, counts: dict[str, int]) -> None:
        super().__init__(counts)
        self.counts = counts

    def __str__(self) -> str:
        return ", ".join(f"{note} in {count:,} row{'s' * (count != 1)}" for note, count in self.counts.items())


class Noted(NamedTuple):
    """A text, with what was lost, assumed or repaired on the way to it."""

    value: str
    notes: frozenset[str]


class Packed(NamedTuple):
    """The bytes of a packed position, with what was lost on the way to them."""

    value: bytes
    notes: frozenset[str]


class Clocks(NamedTuple):
    """The move counters, which a position does not hold."""

    halfmove: int = 0
    move_number: int = 1


def _zeros() -> list[list[int]]:
    return [[0] * 6, [0] * 6]


@dataclass
class Chess:
    """A position of chess, Chess960 or crazyhouse, as bitboards. Bit 0 is a1, and bit 63 is h8.

    Lists go by colour, White first, and then by kind: pawn, knight, bishop, rook, queen, king.
    """

    __module__ = "feen"

    pieces: list[list[int]] = field(default_factory=_zeros)
    castling_rooks: int = 0
    en_passant: int = 0
    promoted: int = 0
    pockets: list[list[int]] = field(default_factory=_zeros)
    turn: Side = "first"


class ChessReading(NamedTuple):
    """Bitboards that have passed their game's checks, with what else their text had to say."""

    chess: Chess
    notation: Notation
    clocks: Clocks | None
    notes: frozenset[str]


class ReadingOptions(TypedDict, total=False):
    from_: Notation | None
    game: str | None
    turn: Side | None
    exact: bool
    lenient: bool


class Options(ReadingOptions, total=False):
    styles: str | None
    pieces: str | None
    clocks: tuple[int, int] | None
    castling: Literal["xfen", "shredder"] | None
    allow: str | Collection[str] | None
    en_passant: Literal["keep", "xfen", "legal"] | None
