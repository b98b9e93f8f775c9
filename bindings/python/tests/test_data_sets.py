"""Arrow columns, duplicates and symmetries."""

import gc
import pickle
import warnings

import chess
import cshogi
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import feen
from feen._bulk import CHUNK

PIECES = "PNBRQKpnbrqk"
FEN = "r3k3/8/8/3pP3/8/8/8/4K2R w Kq d6 4 30"
TEXTS = ["skipped", FEN, None, "k1 / C/c", "", FEN.replace("4 30", "0 1"), "é"] * 3


def chunked(texts):
    return pa.chunked_array([texts[:2], [], texts[2:]], pa.string())


@pytest.mark.filterwarnings("ignore::feen.NotesWarning")
@pytest.mark.parametrize(
    "column",
    [
        *(
            lambda texts, kind=kind: pa.array(texts, kind)
            for kind in ["string", "large_string", "string_view", "binary"]
        ),
        lambda texts: pa.array(texts).dictionary_encode(),
        chunked,
        pl.Series,
        lambda texts: pl.Series(texts, dtype=pl.Categorical),
        lambda texts: pd.Series(texts, dtype="string[pyarrow]"),
        lambda texts: pd.Series(texts, dtype=object),
    ],
)
def test_a_column_gives_what_a_list_does(column):
    for start in (0, 1, 9):
        ours, texts = column(TEXTS)[start:], TEXTS[start:]
        assert feen.convert_many(ours, return_mask=True) == feen.convert_many(texts, return_mask=True)
        assert feen.unique_many(ours, return_mask=True) == feen.unique_many(texts, return_mask=True)
        both = (feen.planes(given, PIECES, sizes=(8, 8), return_mask=True) for given in (ours, texts))
        assert all(np.array_equal(*pair) for pair in zip(*both, strict=True))


def test_a_long_column_is_released_and_its_null_has_an_index():
    gc.collect()
    before = pa.total_allocated_bytes()
    with pytest.raises(feen.Error, match="null") as raised:
        feen.squares(chunked([FEN] * (2 * CHUNK + 5) + [None]))
    assert raised.value.index == 2 * CHUNK + 5
    del raised
    gc.collect()
    assert pa.total_allocated_bytes() == before
    assert feen.convert_many(pa.nulls(2), return_mask=True) == ([None, None], [False, False])


@pytest.mark.parametrize(
    "column",
    [pa.array([1]), pa.table({"fen": [FEN]}), pa.array([[FEN]]), pl.Series([0.5]), pd.Series([1]), np.zeros(1)],
)
def test_a_column_of_the_wrong_type_is_a_type_error(column):
    with pytest.raises(TypeError):
        feen.planes(column, PIECES, return_mask=True)


def test_unique_marks_first_rows_across_chunks():
    texts = [FEN, *["8 / C/c"] * CHUNK, feen.convert(FEN).value, FEN.replace("d6", "-"), FEN + " +1+0"]
    assert np.flatnonzero(feen.unique_many(texts)).tolist() == [0, 1, CHUNK + 2, CHUNK + 3]
    assert feen.unique_many([FEN, "x", FEN], return_mask=True) == ([True, False, False], [True, False, True])
    with pytest.raises(feen.Error, match="row 1"):
        feen.unique_many([FEN, "x"])


def test_the_movers_view_is_that_of_python_chess_and_cshogi(vectors):
    fens = [vector["fen"] for vector in vectors("chess")]
    boards = [chess.Board(fen, chess960=True) for fen in fens]
    theirs = [(board if board.turn else board.mirror()).fen() for board in boards]
    ours, turns = feen.squares(fens, from_mover=True, return_turn=True)
    assert np.array_equal(ours, feen.squares(theirs))
    assert turns.any() and turns.tolist() == [not board.turn for board in boards]

    sfen = "l6nl/5+P1gk/2np1S3/p1p4Pp/3P2Sp1/1PPb2P1P/P5GS1/R8/LN4bKL w RGgsn5p 1"
    position = feen.read(sfen).position
    assert position.swap_sides() == set() and position == feen.read(cshogi.rotate_sfen(sfen)).position
    _, hands = feen.planes([sfen], "Pp", from_mover=True, return_hands=True)
    assert hands.tolist() == [[[5, 0], [0, 0]]]


def test_mirror_notes_the_rights_that_it_drops():
    position = feen.read(FEN).position
    assert position.mirror(game="chess960") == {"rights-dropped"} and position.mirror() == set()
    assert position == feen.read(FEN.replace("Kq", "-")).position


def test_only_what_bears_on_the_result_is_a_warning():
    board = FEN.split()[0]
    with warnings.catch_warnings(action="error"):
        feen.planes([FEN, board], PIECES, sizes=np.array([8, 8]))
        feen.squares([FEN])
        feen.check_many([FEN], game="chess")
    with pytest.warns(feen.NotesWarning, match="^turn-assumed in 1 row$"):
        feen.planes([FEN, board], PIECES, return_turn=True)
    with pytest.warns(feen.NotesWarning, match="^rights-assumed in 1 row$"):
        feen.planes([FEN, board], "+R-R")


def test_every_result_pickles():
    reading, (finding,) = feen.read(FEN), feen.check_many(["x"])[0]
    back = pickle.loads(pickle.dumps(reading))
    assert (back.position, back.notation, back.clocks, back.notes) == (
        reading.position,
        "fen",
        (4, 30),
        {"clocks-dropped"},
    )
    for result in (feen.convert(FEN), reading.clocks, reading.position.get_chess()):
        assert pickle.loads(pickle.dumps(result)) == result
    back = pickle.loads(pickle.dumps(finding))
    assert (str(back), vars(back)) == (str(finding), vars(finding))


def test_a_reading_has_its_game():
    reading = feen.read(FEN)
    assert reading.game == pickle.loads(pickle.dumps(reading)).game == "chess"
    assert feen.read(str(reading.position)).game is None
