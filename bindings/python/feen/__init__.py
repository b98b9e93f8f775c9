"""Reads, checks, writes and converts board-game positions, and turns them into arrays.

It takes chess's FEN and EPD, shogi's SFEN, KIF and CSA, draughts' PDN tag, packed positions, and FEEN
(https://sashite.dev/specs/feen/1.0.0/). FEEN is one notation for all such games, in which a position has exactly one
spelling. Its three fields are the board, the pieces in hand, and each player's style, with the player to move first.

    >>> import feen
    >>> reading = feen.read("4k3/8/8/8/8/8/8/4K2R w K - 3 40")
    >>> reading.position
    Position("4k^3/8/8/8/8/8/8/4K^2+R / W/w")
    >>> reading.position["h1"], reading.clocks.move_number
    ('+R', 40)
    >>> feen.convert("4k^4/9/9/9/9/9/9/9/4K^4 2P/ J/j", "sfen").value
    '4k4/9/9/9/9/9/9/9/4K4 b 2P 1'

For one position: `read`, `write` and `convert` take any notation, `parse` only strict FEEN, and `check_game` says
what is impossible in a game. For a list or a column of them: `planes` and `squares` give numpy arrays, beside
`convert_many`, `check_many` and `unique_many`.

Bad input raises `Error`. Whatever a call loses or assumes is in its result's `notes`, or in a `NotesWarning`. The
keywords that most calls take are `from_`, `game`, `styles`, `pieces`, `clocks`, `turn`, `castling`, `en_passant`,
`allow`, `exact` and `lenient`. The package plays no moves.
"""

from ._bulk import check_many, convert_many, planes, squares, unique_many
from ._feen import (
    Position,
    Reading,
    check_game,
    check_text,
    convert,
    detect,
    pack,
    parse,
    read,
    read_chess,
    read_prefix,
    repair,
    unpack,
    validate,
    write,
)
from ._feen import __version__ as __version__
from ._values import Chess, ChessReading, Clocks, Error, Noted, NotesWarning, Packed

__all__ = [
    "Chess",
    "ChessReading",
    "Clocks",
    "Error",
    "Noted",
    "NotesWarning",
    "Packed",
    "Position",
    "Reading",
    "check_game",
    "check_many",
    "check_text",
    "convert",
    "convert_many",
    "detect",
    "pack",
    "parse",
    "planes",
    "read",
    "read_chess",
    "read_prefix",
    "repair",
    "squares",
    "unique_many",
    "unpack",
    "validate",
    "write",
]
