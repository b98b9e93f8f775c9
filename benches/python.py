"""Times feen beside the other packages, in one process.

Usage: python.py chess.fen shogi.sfen

It needs numpy, pyarrow, fastchess, python-chess and cshogi.
"""

import sys
import time
import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import chess
import cshogi
import fastchess
import numpy as np
import pyarrow as pa

import feen

PIECES = "PNBRQKpnbrqk"
ROUNDS = 7

Pass = tuple[Callable[[list[str]], object], list[str]]


def race(*passes: Pass) -> list[float]:
    """The best time of each, in nanoseconds a position. They take turns."""
    best = [float("inf")] * len(passes)
    for _ in range(ROUNDS):
        for place, (work, lines) in enumerate(passes):
            start = time.perf_counter()
            work(lines)
            best[place] = min(best[place], (time.perf_counter() - start) * 1e9 / len(lines))
    return best


def each(call: Callable[[str], object]) -> Callable[[list[str]], None]:
    def loop(lines: list[str]) -> None:
        for line in lines:
            call(line)

    return loop


def instead(call: Callable[[Any], object], column: object) -> Callable[[list[str]], object]:
    """Gives `call` the column, in the place of the same lines."""
    return lambda _: call(column)


def fastchess_planes(lines: list[str]) -> None:
    """Its arrays are not even gathered into one."""
    for line in lines:
        fastchess.Board(line).to_tensor()


def python_chess_planes(lines: list[str]) -> object:
    boards = map(chess.Board, lines)
    sets = [
        [board.pieces_mask(kind, color) for color in chess.COLORS for kind in chess.PIECE_TYPES] for board in boards
    ]
    return np.unpackbits(np.array(sets, ">u8").view(np.uint8), bitorder="little").reshape(-1, 12, 8, 8)


def row(work: str, peer: str, theirs: Pass, ours: Pass) -> None:
    times = race(theirs, ours)
    print(f"| {work} | {peer} | {times[0]:.0f} | {times[1]:.0f} | {times[0] / times[1]:.1f} |")


def main(chess_file: str, shogi_file: str) -> None:
    warnings.simplefilter("ignore", feen.NotesWarning)
    fens, sfens = (Path(file).read_text().splitlines() for file in (chess_file, shogi_file))
    planes: Pass = (lambda lines: feen.planes(lines, PIECES), fens)
    print("| Work | Peer | Its nanoseconds | feen's | Times the speed |\n|---|---|--:|--:|--:|")
    row("`planes`", "fastchess, `Board(fen).to_tensor()`", (fastchess_planes, fens), planes)
    row("`planes`", "python-chess, and its bitboards unpacked", (python_chess_planes, fens[:2000]), planes)
    row("`read`, FEN", "fastchess, `Board(fen)`", (each(fastchess.Board), fens), (each(feen.read), fens))
    row("`read`, SFEN", "cshogi, `set_sfen`", (each(cshogi.Board().set_sfen), sfens), (each(feen.read), sfens))

    records = np.zeros(len(sfens), cshogi.PackedSfenValue)
    for record, sfen in zip(records["sfen"], sfens, strict=True):
        cshogi.Board(sfen).to_psfen(record)
    theirs: Pass = (instead(each(cshogi.Board().set_psfen), list(records["sfen"])), sfens)
    for name, unpack in (("squares", feen.squares), ("planes", partial(feen.planes, pieces="PLNSGBRKplnsgbrk"))):
        ours = instead(partial(unpack, from_="psfen"), records["sfen"])
        row(f"`{name}`, PackedSfen", "cshogi, `set_psfen`", theirs, (ours, sfens))

    many = fens * (500_000 // len(fens))
    column = pa.chunked_array([many])
    for name, call in (("planes", lambda texts: feen.planes(texts, PIECES)), ("unique_many", feen.unique_many)):
        row(f"`{name}`, an Arrow column", "feen, a list of strings", (call, many), (instead(call, column), many))

    tracemalloc.start()
    result = feen.planes((line for _ in range(1_000_000 // len(fens)) for line in fens), PIECES)
    beyond = tracemalloc.get_traced_memory()[1] - result.nbytes
    print(
        f"\n{len(result):,} rows from a generator: {result.nbytes / 1e6:.0f} MB, and {beyond / 1e6:.1f} MB beside them."
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
