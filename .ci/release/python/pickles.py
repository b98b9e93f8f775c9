"""Pickles a value of each of feen's types in each protocol, or loads them and prints what they hold, a line each.

Usage: pickles.py write|read FOLDER
"""

import pickle
import sys
from pathlib import Path

import feen


def samples() -> dict[str, object]:
    chess = feen.read("r3k2r/8/8/3pP3/8/8/8/R3K1Q~R[Nq] w Kq d6 3 40")
    # 1.1.0 could not pickle a reading.
    readings = {} if feen.__version__ == "1.1.0" else {"reading": chess}
    return {
        **readings,
        "chess-position": chess.position,
        "uneven-position": feen.parse("+k^'1/-P2//3/1 2PB/p s/C"),
        "chess": chess.position.get_chess(),
        "clocks": chess.clocks,
        "noted": feen.repair("8 BPP/ C/c"),
        "error": feen.check_many(["8 / C/c", "8/8 B2P/ C/c"], from_="feen")[1][0],
        "warning": feen.NotesWarning({"clocks-dropped": 2}),
    }


def write(folder: Path) -> None:
    folder.mkdir()
    for name, value in samples().items():
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            (folder / f"{name}.{protocol}").write_bytes(pickle.dumps(value, protocol))


def read(folder: Path) -> None:
    for path in folder.iterdir():
        value = pickle.loads(path.read_bytes())
        for name in feen.__all__:
            if type(value) is getattr(feen, name):
                print(f"the pickle {path.name} is a feen.{name}")
        if isinstance(value, feen.Position | feen.Error):
            print(f"the pickle {path.name} says {value}")
        for field in dir(value):
            if not field.startswith("_") and not callable(held := getattr(value, field)):
                print(f"the pickle {path.name} has {field}={sorted(held) if isinstance(held, frozenset) else held!r}")


if __name__ == "__main__":
    {"write": write, "read": read}[sys.argv[1]](Path(sys.argv[2]))
