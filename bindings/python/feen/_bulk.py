"""Calls that take many texts. Each works through them a chunk at a time, on all cores and without the GIL."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice
from operator import index, length_hint
from typing import TYPE_CHECKING, Any, Literal, Protocol, Unpack, overload

from ._feen import Batch, Column, Rows
from ._values import Error, Notation, NotesWarning, Options, ReadingOptions

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Arrays = tuple[NDArray[Any], ...]
    Sizes = Sequence[int] | NDArray[np.integer[Any]]


class ArrowStream(Protocol):
    def __arrow_c_stream__(self) -> object: ...


class ArrowArray(Protocol):
    def __arrow_c_array__(self) -> tuple[object, object]: ...


Texts = Iterable[object] | ArrowStream | ArrowArray

CHUNK = 8192 * min(os.cpu_count() or 1, 16)

# The notes that can change each part of a result. No other is worth a warning, unless the result is text.
OF_THE_BOARD = {
    "notation-assumed",
    "game-assumed",
    "two-character-pieces",
    "numbering-assumed",
    "variant-unknown",
    "start-assumed",
}
OF_THE_MARKS = {"rights-assumed", "rights-dropped", "marks-changed", "apostrophe-kept"}
OF_THE_TURN = {"turn-assumed", "spurious-field"}
OF_THE_HANDS = {"hands-assumed"}
OF_THE_POSITION = OF_THE_BOARD | OF_THE_MARKS | OF_THE_TURN | OF_THE_HANDS


def is_arrow(texts: Any) -> bool:
    # pandas offers Arrow for every column, but needs pyarrow for it, and refuses one of mixed objects.
    if hasattr(texts, "iloc"):
        return getattr(texts.dtype, "storage", None) == "pyarrow" and hasattr(texts, "__arrow_c_stream__")
    return hasattr(texts, "__arrow_c_stream__") or hasattr(texts, "__arrow_c_array__")


def packed_width(texts: Any) -> int:
    """The bytes in each row of a numpy array that holds nothing else; or 0."""
    if not hasattr(texts, "tobytes") or not hasattr(texts, "dtype"):
        return 0
    if texts.ndim == 2 and texts.dtype.kind in "iu" and texts.itemsize == 1:
        return int(texts.shape[1])
    return int(texts.itemsize) if texts.ndim == 1 and texts.dtype.kind in "SV" else 0


def chunks(texts: Any, batch: Batch) -> Iterator[list[object] | Rows]:
    if batch.takes_bytes() and (width := packed_width(texts)):
        return (Rows(texts[start : start + CHUNK].copy().tobytes(), width) for start in range(0, len(texts), CHUNK))
    if isinstance(texts, str | bytes) or getattr(texts, "ndim", 1) != 1:
        raise TypeError("give the texts as a list or one column")
    if is_arrow(texts):
        return Column(texts, CHUNK)
    if getattr(getattr(texts, "dtype", None), "kind", "O") in "biufcmM" and len(texts) > 0:
        raise TypeError(f"give a column of strings, not one of {texts.dtype}")
    if hasattr(texts, "tolist"):
        # A column of pandas or numpy gives a slice far faster than it gives items.
        rows = getattr(texts, "iloc", texts)
        return (rows[start : start + CHUNK].tolist() for start in range(0, len(texts), CHUNK))
    items = iter(texts)
    return iter(lambda: list(islice(items, CHUNK)), [])


def report(batch: Batch, that_matter: Collection[str] | None = None) -> None:
    counts = {note: count for note, count in batch.notes().items() if that_matter is None or note in that_matter}
    if counts:
        warnings.warn(NotesWarning(counts), stacklevel=3)


@overload
def convert_many(
    texts: Texts, to: Notation = "feen", *, return_mask: Literal[False] = False, **options: Unpack[Options]
) -> list[str]: ...
@overload
def convert_many(
    texts: Texts, to: Notation = "feen", *, return_mask: Literal[True], **options: Unpack[Options]
) -> tuple[list[str | None], list[bool]]: ...
def convert_many(texts: Texts, to: Notation = "feen", *, return_mask: bool = False, **options: Unpack[Options]) -> Any:
    """Each text in another notation.

    A bad one raises an `Error` with its index. With `return_mask` it becomes `None`, and False in the mask.
    """
    batch = Batch(return_mask, **options)
    converted = [text for chunk in chunks(texts, batch) for text in batch.convert(chunk, to)]
    report(batch)
    return (converted, [text is not None for text in converted]) if return_mask else converted


def check_many(texts: Texts, **options: Unpack[Options]) -> list[tuple[Error, ...]]:
    """For each text, why it is no position, or else its findings in the option `game`. A good one has none."""
    batch = Batch(True, **options)
    verdicts = [errors for chunk in chunks(texts, batch) for errors in batch.check(chunk)]
    report(batch, OF_THE_POSITION)
    return verdicts


@overload
def unique_many(texts: Texts, *, return_mask: Literal[False] = False, **options: Unpack[Options]) -> list[bool]: ...
@overload
def unique_many(
    texts: Texts, *, return_mask: Literal[True], **options: Unpack[Options]
) -> tuple[list[bool], list[bool]]: ...
def unique_many(texts: Texts, *, return_mask: bool = False, **options: Unpack[Options]) -> Any:
    """For each text, whether it is the first of its position. Clocks, operations and the notation make no difference.

    A bad one raises an `Error` with its index. With `return_mask` it is False, and False in the mask too.
    """
    batch = Batch(return_mask, **options)
    verdicts = [verdict for chunk in chunks(texts, batch) for verdict in batch.unique(chunk)]
    report(batch, OF_THE_POSITION)
    if not return_mask:
        return verdicts
    return [verdict is True for verdict in verdicts], [verdict is not None for verdict in verdicts]


@overload
def squares(
    texts: Texts,
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: Literal[False] = False,
    return_mask: Literal[False] = False,
    **options: Unpack[Options],
) -> NDArray[np.uint16]: ...
@overload
def squares(
    texts: Texts,
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: bool = False,
    return_mask: bool = False,
    **options: Unpack[Options],
) -> Any: ...
def squares(
    texts: Texts,
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: bool = False,
    return_mask: bool = False,
    **options: Unpack[Options],
) -> Any:
    """The boards as uint16 (positions, ranks, files): 0, or a letter's code with a bit for each mark.

    The keywords are those of `planes`.
    """
    batch = Batch(return_mask, **options)
    boards, turns, _, mask = filled(batch, texts, sizes, None, 0, from_mover)
    report(batch, bearing_on_arrays(marks=True, turn=return_turn or from_mover, hands=False))
    return chosen(boards, (turns, return_turn), (mask, return_mask))


@overload
def planes(
    texts: Texts,
    pieces: str | Sequence[str],
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: Literal[False] = False,
    return_hands: Literal[False] = False,
    return_mask: Literal[False] = False,
    **options: Unpack[ReadingOptions],
) -> NDArray[np.uint8]: ...
@overload
def planes(
    texts: Texts,
    pieces: str | Sequence[str],
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: bool = False,
    return_hands: bool = False,
    return_mask: bool = False,
    **options: Unpack[ReadingOptions],
) -> Any: ...
def planes(
    texts: Texts,
    pieces: str | Sequence[str],
    *,
    sizes: Sizes | None = None,
    from_mover: bool = False,
    return_turn: bool = False,
    return_hands: bool = False,
    return_mask: bool = False,
    **options: Unpack[ReadingOptions],
) -> Any:
    """The boards as uint8 (positions, pieces, ranks, files), in written order, from any notation.

    `pieces` is like "PNBRQKpnbrqk", in FEEN's letters. A bare letter matches whatever its marks, and "+P" only a piece
    with that mark. Every board must have `sizes`, or else those of the first.

    With `from_mover`, the sides are swapped wherever the second player is to move, as by `Position.swap_sides`. So the
    mover always has the uppercase pieces and the first hand. The turns still say who that was.

    A bad text or another board raises an `Error` with its index. The `return_` keywords make the result a tuple, with:
    the turns, as 0 or 1; the hands, as counts (positions, 2, pieces); and a mask, which is False for a bad row. Such a
    row is then all zeros, and raises nothing.
    """
    # The library says whether each is a piece.
    tokens = re.findall(r"[-+]?.[\^']*", pieces, re.DOTALL) if isinstance(pieces, str) else list(pieces)
    batch = Batch(return_mask, **options)
    boards, turns, hands, mask = filled(batch, texts, sizes, tokens, len(tokens) * return_hands, from_mover)
    has_marks = any(len(token) > 1 for token in tokens)
    report(batch, bearing_on_arrays(marks=has_marks, turn=return_turn or from_mover, hands=return_hands))
    return chosen(boards, (turns, return_turn), (hands, return_hands), (mask, return_mask))


def bearing_on_arrays(*, marks: bool, turn: bool, hands: bool) -> set[str]:
    parts = [(OF_THE_MARKS, marks), (OF_THE_TURN, turn), (OF_THE_HANDS, hands)]
    return OF_THE_BOARD.union(*(notes for notes, is_wanted in parts if is_wanted))


def chosen(boards: NDArray[Any], *others: tuple[NDArray[Any], bool]) -> NDArray[Any] | Arrays:
    wanted = [array for array, is_wanted in others if is_wanted]
    return (boards, *wanted) if wanted else boards


def filled(
    batch: Batch, texts: Texts, given: Sizes | None, pieces: list[str] | None, held: int, from_mover: bool
) -> Arrays:
    """The boards, the turns, the hands with `held` counts each, and the mask."""
    try:
        import numpy as np
    except ImportError as error:
        raise ImportError("feen's arrays need numpy: pip install numpy") from error

    sizes = None if given is None else [index(size) for size in given]

    def new_boards(rows: int) -> NDArray[Any]:
        if pieces is None:
            return np.zeros((rows, *(sizes or (0, 0))), np.uint16)
        return np.zeros((rows, len(pieces), *(sizes or (0, 0))), np.uint8)

    rows, end = length_hint(texts), 0
    arrays = [new_boards(rows), np.zeros(rows, np.uint8), np.zeros((rows, 2, held), np.uint32), np.zeros(rows, bool)]

    def resize(rows: int) -> None:
        # numpy's own check counts references, of which a profiler or a debugger holds more.
        for array in arrays:
            array.resize((rows, *array.shape[1:]), refcheck=False)

    def fill(chunk: list[object] | Rows, own: slice) -> None:
        # No view may outlive this call, since a resize moves the data. So none is given a name.
        batch.fill(
            chunk,
            sizes or None,
            pieces,
            from_mover,
            (
                arrays[0][own].reshape(-1).view(np.uint8),
                arrays[2][own].reshape(-1),
                arrays[1][own],
                arrays[3][own].view(np.uint8),
            ),
        )

    for chunk in chunks(texts, batch):
        start, end = end, end + len(chunk)
        if not sizes and (sizes := batch.sizes(chunk)):
            arrays[0] = new_boards(len(arrays[1]))
        resize(max(end, len(arrays[1])))
        fill(chunk, slice(start, end))
    resize(end)
    return tuple(arrays)
