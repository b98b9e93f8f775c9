import cProfile
import pickle
import sys

import cshogi
import numpy as np
import polars as pl
import pyarrow as pa
import pytest

import feen

PIECES = "PLNSGBRKplnsgbrk"


def test_one_position(vectors):
    for vector in vectors("shogi-packed"):
        position = feen.read(vector["sfen"]).position
        packed = feen.pack(position, "hcp")
        assert packed == pickle.loads(pickle.dumps(packed)) == (bytes.fromhex(vector["hcp"]), frozenset())
        for form in (bytes, bytearray, memoryview, lambda own: np.frombuffer(own, np.uint8)):
            assert feen.unpack(form(packed.value), "hcp").position == position
    reading = feen.unpack(bytes.fromhex("1000000000000010ba030807"), from_="binary-fen")
    assert (reading.game, reading.clocks) == ("atomic", (3, 5))
    with pytest.raises(feen.Error) as caught:
        feen.unpack(bytes.fromhex("1000000000000010ba00000a"), "binary-fen")
    assert (caught.value.code, caught.value.offset) == ("bad-bytes", 11)
    with pytest.raises(TypeError):
        feen.unpack("1000000000000010ba", "binary-fen")


def test_diagrams(vectors):
    for vector in vectors("shogi-diagrams"):
        assert feen.convert(vector["csa"], "bod").value == vector["bod"]
    with pytest.raises(feen.Error) as caught:
        feen.read("手合割：九枚落ち")
    assert (caught.value.offset, caught.value.length) == (4, 4)


def test_every_kind_of_column(vectors, tmp_path):
    rows = vectors("shogi-packed") * 100
    (tmp_path / "train.bin").write_bytes(b"".join(bytes.fromhex(row["psv"]) for row in rows))
    records = np.memmap(tmp_path / "train.bin", cshogi.PackedSfenValue, "r")
    packed, sfens = [bytes.fromhex(row["psfen"]) for row in rows], [row["sfen"] for row in rows]
    planes, feens = feen.planes(sfens, PIECES, from_mover=True), [str(feen.read(sfen).position) for sfen in sfens]
    for column in (
        records["sfen"],
        np.array(packed, "S32"),
        np.array(packed, "V32"),
        packed,
        [row["psfen"] for row in rows],
        pa.array([row["psfen"] for row in rows]),
        pa.array(packed, pa.binary()).dictionary_encode(),
        pa.array([bytes(32), *packed], pa.binary(32))[1:],
        pl.Series(packed),
    ):
        assert np.array_equal(feen.planes(column, PIECES, from_mover=True, from_="psfen"), planes)
        assert feen.convert_many(column, from_="psfen") == feens
        assert feen.unique_many(column, from_="psfen") == feen.unique_many(sfens)


def test_a_bad_row(vectors):
    rows = np.array([list(bytes.fromhex(vector["psfen"])) for vector in vectors("shogi-packed")[:3]], np.uint8)
    rows[1, 1] = 0x7F
    assert feen.squares(rows, from_="psfen", return_mask=True)[1].tolist() == [True, False, True]
    with pytest.raises(feen.Error) as caught:
        feen.squares(rows, from_="psfen")
    for error in (caught.value, *feen.check_many(rows, from_="psfen")[1]):
        assert (error.index, error.code, error.offset, error.length) == (1, "bad-bytes", 1, 1)
    with pytest.raises(TypeError):
        feen.squares(rows)


def test_arrays_grow_under_a_profiler_and_a_tracer():
    def count():
        return feen.planes(("k1/1K / C/c" for _ in range(40_000)), "Kk").sum()

    assert cProfile.Profile().runcall(count) == 80_000
    kept = []

    def tracer(frame, *_):
        kept.append(dict(frame.f_locals))
        del kept[:-50]
        return tracer

    sys.settrace(tracer)
    try:
        assert count() == 80_000
    finally:
        sys.settrace(None)
