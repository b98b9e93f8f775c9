"""Calls that take many texts. Each works through them a chunk at a time, on all cores and without the GIL."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from operator import length_hint
from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

from ._feen import Batch
from ._values import Error, Notation, NotesWarning, Options, ReadingOptions

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Arrays = tuple[NDArray[Any], ...]

Texts = Iterable[object]

CHUNK = 8192 * min(os.cpu_count() or 1, 16)


def chunks(texts: Any) -> Iterator[list[object]]:
    if isinstance(texts, str | bytes) or getattr(texts, "ndim", 1) != 1:
        raise TypeError("give the texts as a list or one column")
    if hasattr(texts, "tolist"):
        # A column of pandas or numpy gives a slice far faster than it gives items.
        rows = getattr(texts, "iloc", texts)
        return (rows[start : start + CHUNK].tolist() for start in range(0, len(texts), CHUNK))
    items = iter(texts)
    return iter(lambda: list(islice(items, CHUNK)), [])


def report(batch: Batch) -> None:
    if counts := batch.notes():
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
    converted = [text for chunk in chunks(texts) for text in batch.convert(chunk, to)]
    report(batch)
    return (converted, [text is not None for text in converted]) if return_mask else converted


def check_many(texts: Texts, **options: Unpack[Options]) -> list[tuple[Error, ...]]:
    """For each text, why it is no position, or else its findings in the option `game`. A good one has none."""
    batch = Batch(True, **options)
    verdicts = [errors for chunk in chunks(texts) for errors in batch.check(chunk)]
    report(batch)
    return verdicts


@overload
def squares(
    texts: Texts,
    *,
    sizes: Sequence[int] | None = None,
    return_turn: Literal[False] = False,
    return_mask: Literal[False] = False,
    **options: Unpack[Options],
) -> NDArray[np.uint16]: ...
@overload
def squares(
    texts: Texts,
    *,
    sizes: Sequence[int] | None = None,
    return_turn: bool = False,
    return_mask: bool = False,
    **options: Unpack[Options],
) -> Any: ...
def squares(
    texts: Texts,
    *,
    sizes: Sequence[int] | None = None,
    return_turn: bool = False,
    return_mask: bool = False,
    **options: Unpack[Options],
) -> Any:
    """The boards as uint16 (positions, ranks, files): 0, or a letter's code with a bit for each mark.

    The keywords are those of `planes`.
    """
    batch = Batch(return_mask, **options)
    boards, turns, _, mask = filled(batch, texts, sizes, None, 0)
    report(batch)
    return chosen(boards, (turns, return_turn), (mask, return_mask))


@overload
def planes(
    texts: Texts,
    pieces: str | Sequence[str],
    *,
    sizes: Sequence[int] | None = None,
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
    sizes: Sequence[int] | None = None,
    return_turn: bool = False,
    return_hands: bool = False,
    return_mask: bool = False,
    **options: Unpack[ReadingOptions],
) -> Any: ...
def planes(
    texts: Texts,
    pieces: str | Sequence[str],
    *,
    sizes: Sequence[int] | None = None,
    return_turn: bool = False,
    return_hands: bool = False,
    return_mask: bool = False,
    **options: Unpack[ReadingOptions],
) -> Any:
    """The boards as uint8 (positions, pieces, ranks, files), in written order, from any notation.

    `pieces` is like "PNBRQKpnbrqk", in FEEN's letters. A bare letter matches whatever its marks, and "+P" only a piece
    with that mark. Every board must have `sizes`, or else those of the first.

    A bad text or another board raises an `Error` with its index. The `return_` keywords make the result a tuple, with:
    the turns, as 0 or 1; the hands, as counts (positions, 2, pieces); and a mask, which is False for a bad row. Such a
    row is then all zeros, and raises nothing.
    """
    # The library says whether each is a piece.
    tokens = re.findall(r"[-+]?.[\^']*", pieces, re.DOTALL) if isinstance(pieces, str) else list(pieces)
    batch = Batch(return_mask, **options)
    boards, turns, hands, mask = filled(batch, texts, sizes, tokens, len(tokens) * return_hands)
    report(batch)
    return chosen(boards, (turns, return_turn), (hands, return_hands), (mask, return_mask))


def chosen(boards: NDArray[Any], *others: tuple[NDArray[Any], bool]) -> NDArray[Any] | Arrays:
    wanted = [array for array, is_wanted in others if is_wanted]
    return (boards, *wanted) if wanted else boards


def filled(batch: Batch, texts: Texts, sizes: Sequence[int] | None, pieces: list[str] | None, held: int) -> Arrays:
    """The boards, the turns, the hands with `held` counts each, and the mask."""
    try:
        import numpy as np
    except ImportError as error:
        raise ImportError("feen's arrays need numpy: pip install numpy") from error

    def new_boards(rows: int) -> NDArray[Any]:
        if pieces is None:
            return np.zeros((rows, *(sizes or (0, 0))), np.uint16)
        return np.zeros((rows, len(pieces), *(sizes or (0, 0))), np.uint8)

    rows, end = length_hint(texts), 0
    arrays = [new_boards(rows), np.zeros(rows, np.uint8), np.zeros((rows, 2, held), np.uint32), np.zeros(rows, bool)]

    def resize(rows: int) -> None:
        # numpy refuses if anything else refers to an array, so none is given a name here.
        for place in range(len(arrays)):
            arrays[place].resize((rows, *arrays[place].shape[1:]))

    def fill(chunk: list[object], start: int) -> None:
        # These views end with the call, before the arrays are resized again.
        boards, turns, hands, mask = (array[start : start + len(chunk)].reshape(-1) for array in arrays)
        batch.fill(chunk, sizes or None, pieces, (boards.view(np.uint8), hands, turns, mask.view(np.uint8)))

    for chunk in chunks(texts):
        start, end = end, end + len(chunk)
        if not sizes and (sizes := batch.sizes(chunk)):
            arrays[0] = new_boards(len(arrays[1]))
        resize(max(end, len(arrays[1])))
        fill(chunk, start)
    resize(end)
    return tuple(arrays)
