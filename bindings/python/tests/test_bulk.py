"""The calls on many texts."""

import _thread
import itertools
import os
import pickle
import signal
import subprocess
import sys
import threading
import tracemalloc

import chess
import cshogi
import numpy as np
import pandas as pd
import pytest

import feen
from feen._bulk import CHUNK

pytestmark = pytest.mark.filterwarnings("ignore::feen.NotesWarning")

PIECES = "PNBRQKpnbrqk"
FEN = "4k3/8/8/8/8/8/4P3/4K2R b K - 3 40"
SFEN = "4k4/9/9/9/9/9/9/9/4K4 b 2P 1"


def test_planes_equal_python_chess(vectors):
    fens = [vector["fen"] for vector in vectors("chess")]
    planes, turns = feen.planes(fens, PIECES, return_turn=True)
    assert (planes.shape, planes.dtype) == ((len(fens), 12, 8, 8), np.uint8)
    for fen, ours, turn in zip(fens, planes, turns, strict=True):
        board, theirs = chess.Board(fen, chess960=True), np.zeros((12, 8, 8))
        for square, piece in board.piece_map().items():
            theirs[PIECES.index(piece.symbol()), 7 - square // 8, square % 8] = 1
        assert np.array_equal(ours, theirs) and turn == (board.turn == chess.BLACK)
    assert np.array_equal(planes, feen.planes((vector["feen"] for vector in vectors("chess")), PIECES))


def test_planes_and_hands_equal_cshogi(vectors):
    sfens = [vector["sfen"] for vector in vectors("shogi")]
    # In cshogi's order. A bare letter matches a promoted piece too.
    pieces = ["P", "L", "N", "S", "B", "R", "G", "K", "+P", "+L", "+N", "+S", "+B", "+R"]
    pieces += [piece.lower() for piece in pieces]
    planes, turns, hands = feen.planes(sfens, "".join(pieces), return_turn=True, return_hands=True)
    for sfen, ours, turn, held in zip(sfens, planes, turns, hands, strict=True):
        board, theirs = cshogi.Board(sfen), np.zeros((28, 9, 9))
        for square, piece in enumerate(board.pieces):
            side, kind = divmod(piece, 16)
            for plane in {kind, kind - 8} & set(range(1, 15)):
                theirs[14 * side + plane - 1, square % 9, 8 - square // 9] = 1
        assert np.array_equal(ours, theirs) and turn == board.turn
        for side, letters in enumerate(["PLNSGBR", "plnsgbr"]):
            assert [held[side, pieces.index(letter)] for letter in letters] == board.pieces_in_hand[side]
    assert hands.any()


def test_squares_have_the_bits_of_the_c_abi():
    assert feen.squares(["+k^1/1-P' / C/c"]).tolist() == [[[ord("k") | 0x500, 0], [0, ord("P") | 0xA00]]]
    assert [feen.squares([text]).shape for text in ("3 / C/c", "2/2//2/2 / C/c")] == [(1, 1, 3), (1, 2, 2, 2)]


@pytest.mark.parametrize(
    "given",
    [list, tuple, iter, np.array, pd.Series, lambda texts: np.array(texts, "S"), lambda texts: pd.Series(texts)[::-1]],
)
def test_any_iterable(given):
    assert np.array_equal(feen.planes(given([FEN] * 3), PIECES), feen.planes([FEN], PIECES).repeat(3, axis=0))
    assert feen.convert_many(given([FEN] * 3), "fen") == [FEN] * 3
    assert feen.planes(given([]), PIECES, sizes=(8, 8)).shape == (0, 12, 8, 8)


def test_what_is_not_texts_or_pieces():
    for texts in (FEN, pd.DataFrame({"FEN": [FEN]})):
        with pytest.raises(TypeError):
            feen.planes(texts, PIECES)
    for pieces in ("P N", "P+", ["PN"]):
        with pytest.raises(feen.Error):
            feen.planes([FEN], pieces)


@pytest.mark.parametrize(
    ("bad", "code"),
    [("no", "unknown-notation"), (None, "invalid-argument"), ("\ud800", "not-utf8"), (SFEN, "board-size")],
)
def test_a_bad_row_never_shifts_the_others(bad, code):
    texts = [FEN] * (CHUNK + 2000)
    texts[CHUNK + 600] = texts[CHUNK + 1900] = bad
    with pytest.raises(feen.Error, match=f"row {CHUNK + 600}") as caught:
        feen.planes(iter(texts), "K")
    assert (caught.value.index, caught.value.code) == (CHUNK + 600, code)
    planes, turns, mask = feen.planes(iter(texts), "K", return_turn=True, return_mask=True)
    assert mask.tolist() == [text == FEN for text in texts]
    assert np.array_equal(planes.sum(axis=(1, 2, 3)), mask) and np.array_equal(turns, mask)


def test_the_sizes_are_those_given_or_of_the_first_good_row():
    planes, mask = feen.planes(iter([None] * (CHUNK + 1) + [SFEN]), "K", return_mask=True)
    assert planes.shape == (CHUNK + 2, 1, 9, 9) and mask.nonzero()[0].tolist() == [CHUNK + 1]
    assert feen.squares([SFEN, FEN, "1/2 / C/c"], sizes=(8, 8), return_mask=True)[1].tolist() == [False, True, False]
    with pytest.raises(feen.Error, match=r"row 0.*uneven"):
        feen.squares(["1/2 / C/c", FEN])


def test_convert_many_and_check_many(vectors):
    fens, feens = ([vector[key] for vector in vectors("chess")] * 5 for key in ("fen", "feen"))
    assert feen.convert_many(fens) == feens
    assert feen.convert_many([FEN, "no"], "fen", return_mask=True) == ([FEN, None], [True, False])
    with pytest.raises(feen.Error, match="row 1"):
        feen.convert_many([FEN, "no"])
    texts = [FEN, "no", FEN.replace("4k3", "4P3")]
    found = [[(error.index, error.code) for error in errors] for errors in feen.check_many(texts, game="chess")]
    assert found == [[], [(1, "unknown-notation")], [(2, "king-count"), (2, "pawn-on-back-rank")]]
    assert [len(errors) for errors in feen.check_many(texts)] == [0, 1, 0]


def test_notes_are_reported_once():
    with pytest.warns(feen.NotesWarning) as caught:
        feen.convert_many([FEN] * (CHUNK + 1) + ["8/8/8/8/8/8/8/8 w -"])
    (warning,) = caught
    assert pickle.loads(pickle.dumps(warning.message)).counts == {"clocks-dropped": CHUNK + 1, "rights-assumed": 1}
    assert warning.filename == __file__


def test_ctrl_c_ends_a_long_call():
    # A process that was started in the background ignores the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # No Python code runs in this iterator, so only feen can give the signal its turn.
    texts = itertools.repeat(FEN, 20_000_000)
    threading.Timer(0.05, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        feen.planes(texts, "")
    assert next(texts) == FEN


def test_memory_is_the_result_and_a_bounded_buffer():
    def beyond(chunks):
        tracemalloc.start()
        result = feen.planes((f"{FEN}{number % 10}" for number in range(chunks * CHUNK)), "K")
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - result.nbytes

    assert beyond(12) < 1.5 * beyond(3)


def test_it_works_where_no_thread_can_be_started():
    # No thread can have a stack this large. A limit on processes would not bind root.
    program = "import feen; t = [f'{n} / C/c' for n in range(1, 5000)]; assert feen.convert_many(t) == t"
    subprocess.run([sys.executable, "-c", program], env=os.environ | {"RUST_MIN_STACK": str(2**60)}, check=True)


@pytest.mark.parametrize("hint", [0, CHUNK + 1, 9 * CHUNK])
def test_arrays_grow_and_shrink_to_the_rows_that_come(hint):
    texts = [FEN, "8/8/8/8/8/8/8/k6K w - -", "K7/8/8/8/8/8/8/k7 w - -"] * CHUNK + [FEN]

    class Rows:
        def __iter__(self):
            return iter(texts)

        def __length_hint__(self):
            return hint

    assert np.array_equal(feen.squares(Rows()), feen.squares(texts))
