"""The calls on one text or one position."""

import copy
import doctest
import importlib.metadata
import pickle
import re
import subprocess
import sys
from xml.etree import ElementTree

import chess
import pyarrow.parquet
import pytest

import feen

FEN = "4k3/8/8/8/8/8/4P3/4K2R w K - 3 40"


def fault(call, *arguments, **options):
    with pytest.raises(feen.Error) as caught:
        call(*arguments, **options)
    return caught.value


def test_the_feen_vectors(vectors):
    for vector in vectors("feen"):
        text = vector["input"]
        if vector["valid"]:
            feen.validate(text)
            position = feen.parse(text)
            found = str(position), len(position.squares), position.piece_count, position.dimensions
            assert found == (text, vector["squares"], vector["pieces"], vector["dimensions"])
        else:
            assert fault(feen.parse, text).section == fault(feen.validate, text).section == vector["rule"]


@pytest.mark.parametrize(("name", "notation"), [("chess", "fen"), ("xiangqi", "fen"), ("shogi", "sfen")])
def test_the_vectors_of_engines(vectors, name, notation):
    for vector in vectors(name):
        reading = feen.read(vector[notation])
        assert (str(reading.position), reading.notation) == (vector["feen"], notation)
        assert feen.write(reading.position, notation, clocks=reading.clocks, exact=True).value == vector[notation]
        assert feen.check_game(reading.position, name) == []


def test_the_pdn_vectors(vectors):
    for vector in vectors("pdn"):
        assert feen.convert(vector["pdn"], game=str(vector["game"])) == (vector["feen"], frozenset())
        assert feen.convert(vector["feen"], "pdn", game=str(vector["game"])).value == vector["pdn"]


def test_an_error_counts_characters_and_pickles():
    error = pickle.loads(pickle.dumps(fault(feen.parse, "8/8 B2P/ C/c")))
    assert isinstance(error, ValueError) and "write `2PB`" in str(error)
    assert (error.code, error.offset, error.length, error.section, error.index) == ("hand-order", 5, 2, "11.2", None)
    text = "\u201c4k3/8/8/8/8/8/8/4K2\u265c w - -\u201d"
    error = fault(feen.read, text, from_="fen")
    assert text[error.offset : error.offset + error.length] == "\u265c"


def test_options():
    assert feen.detect(FEN, game=None) == "fen"
    assert str(feen.read("?:W32:B1", game="english", turn="second", styles="E/e").position).endswith("e/E")
    assert feen.convert("foobar1 0", pieces="foobar=K^").value == "K^1 / G/g"
    assert feen.read(FEN.replace(" K ", " KQ "), lenient=True).notes == {"clocks-dropped", "rights-dropped"}
    assert feen.repair("8 BPP/ C/c") == ("8 2PB/ C/c", {"hands-merged", "hands-sorted"})
    assert [error.offset for error in feen.check_text("k7/8/8/8/8/8/8/K6P w - -", game="chess")] == [17]
    options = [{"exact": True}, {"from_": "epd"}, {"game": "go"}, {"turn": "white"}]
    codes = [fault(feen.read, FEN, **given).code for given in options]
    assert codes == ["inexact", "unknown-notation", "unknown-game", "unknown-constant"]
    with pytest.raises(TypeError, match="gaem"):
        feen.read(FEN, gaem=None)


def test_a_position_compares_copies_and_pickles():
    position = feen.read(FEN).position
    for other in (position.copy(), copy.copy(position), copy.deepcopy(position), pickle.loads(pickle.dumps(position))):
        assert other == position == eval(repr(position), vars(feen))
        other["e4"], other["e2"] = other["e2"], None
        assert other != position
    assert position != str(position)
    with pytest.raises(TypeError):
        hash(position)


def test_reading_and_editing():
    position = feen.Position.build([2, 3], squares=["k^", None, None, None, "+P", None], first_hand={"b": 1, "P": 2})
    assert str(position) == "k^2/1+P1 2Pb/ G/g" and list(position.hand("first").items()) == [("P", 2), ("b", 1)]
    assert (position.sizes, position.segments, position.coordinates(4)) == ((2, 3), ((3, 1), (3, 0)), (1, 1))
    assert position["b1"] == position[position.index((1, 1))] == position.square("2b", "shogi") == "+P"
    assert (position.square_name(0), position.square_index("c1")) == ("a2", 5)
    position.turn = "second"
    position.set_style("first", "x")
    position.set_hand_count("second", "r", 1)
    assert (position.hand_count("second", "r"), position.style("first")) == (1, "X")
    assert fault(position.set_square, "a1", "Q").code == "too-many-pieces"
    del position["a2"]
    assert str(position) == "3/1+P1 2Pb/r g/X"
    assert [fault(position.square, square).code for square in (-1, 6, "d1")] == ["out-of-range"] * 3
    assert position.read_into(FEN).position is position and position.sizes == (8, 8)
    position.set_square("f1", "B")
    position.update_marks("chess")
    assert position["h1"] == "-R"
    position.parse_into(str(feen.Position.build(segments=[(1, 1), (2, 0)])))
    assert position.sizes is None


def test_the_chess_view(vectors):
    reused = feen.parse("1 / G/g")
    for vector in vectors("chess"):
        board, view = chess.Board(vector["fen"], chess960=True), feen.parse(vector["feen"]).get_chess()
        assert view.pieces == [[board.pieces_mask(kind, side) for kind in chess.PIECE_TYPES] for side in chess.COLORS]
        assert view.castling_rooks == board.castling_rights
        reused.build_chess_into(view)
        assert str(reused) == vector["feen"]
    assert str(feen.Position.build_chess(feen.Chess(pockets=[[2, 0, 0, 0, 0, 0], [0] * 6]))).endswith("8 2P/ W/w")


def test_a_position_draws_itself():
    position = feen.read(FEN).position
    assert ElementTree.fromstring(position._repr_svg_()).tag.endswith("svg")
    assert len({position._repr_svg_(), position.svg(), position.svg(flip=True), position.svg(highlight=["e4"])}) == 3


def test_only_the_arrays_need_numpy():
    program = (
        "import sys; sys.modules['numpy'] = None; import feen; print(feen.convert_many(['8 / C/c'])); feen.squares([])"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout == "['8 / C/c']\n" and "pip install numpy" in done.stderr


def test_the_version_is_the_librarys(root):
    version = re.search(r'^version = "(.*)"', (root / "Cargo.toml").read_text(), re.MULTILINE)[1]
    assert feen.__version__ == importlib.metadata.version("feen") == version


@pytest.mark.filterwarnings("ignore::feen.NotesWarning")
def test_the_examples_print_what_they_say(root, vectors, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    puzzles = {"FEN": [FEN, FEN, None, "4k3/8/8/8/8/8/8/4K3 b - - 0 1"], "Rating": [1500, 1, 2, 900]}
    pyarrow.parquet.write_table(pyarrow.table(puzzles), "puzzles.parquet")
    (tmp_path / "train.bin").write_bytes(b"".join(bytes.fromhex(row["psv"]) for row in vectors("shogi-packed")))
    blocks = re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    for block in blocks:
        exec(block, {"feen": feen})
        assert capsys.readouterr().out.splitlines() == re.findall(r"# prints: (.*)", block)


def test_read_prefix_counts_characters():
    text = "♚2/3 0 moves a1"
    reading, used = feen.read_prefix(text)
    assert (str(reading.position), text[used:]) == ("k2/3 / G/g", " moves a1")
    with pytest.raises(feen.Error):
        feen.read_prefix("8/8 / C/cx")


def test_shredder_castling():
    fen = "4k3/8/8/8/8/8/8/4K2R w K - 0 1"
    assert feen.convert(fen, "fen", castling="shredder").value == fen.replace("w K", "w H")
    with pytest.raises(ValueError):
        feen.convert(fen, "fen", castling="other")


def test_read_chess_is_read_with_the_checks():
    reading, long_way = feen.read_chess(FEN), feen.read(FEN)
    assert reading == (long_way.position.get_chess(), "fen", long_way.clocks, long_way.notes)
    with pytest.raises(feen.Error, match="back rank"):
        feen.read_chess("4k3/8/8/8/8/8/8/P3K3 w - - 0 1")


def test_the_packages_introduction_is_true():
    failed, attempted = doctest.testmod(feen)
    assert attempted > 0 and failed == 0


def test_arrows():
    position = feen.read(FEN).position
    assert position.svg(arrows=[("e2", "e4"), ["h1", "h1"]]).count('class="arrow"') == 2
    assert fault(lambda arrows: position.svg(arrows=arrows), [("e2", "z9")]).code == "out-of-range"


def test_allow_and_en_passant():
    fen = "B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1"
    assert [finding.code for finding in feen.check_text(fen, game="chess")] == ["impossible-check"]
    for allow in ("impossible-check", ["king-count", "impossible-check"], {"impossible-check"}):
        assert feen.check_text(fen, game="chess", allow=allow) == []
        assert feen.read_chess(fen, allow=allow).clocks == (0, 1)
    with pytest.raises(feen.Error, match="cannot be allowed"):
        feen.read_chess(fen, allow=["bad-board"])

    idle = "4k3/8/8/8/4P3/8/8/4K3 b - e3 0 9"
    assert feen.read_chess(idle, en_passant="keep").chess.en_passant == 1 << 20
    assert feen.convert(idle, "fen", en_passant="legal").value == idle.replace("e3", "-")
    assert feen.check_text("4k4/9/9/9/9/9/9/9/9 b G 1", game="tsume") == []
