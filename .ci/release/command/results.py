"""The guard of the command's results on the released vectors."""

from itertools import groupby

from side_by_side import SideBySide
from vectors import NOTATIONS, batches, load


def valid_positions(both: SideBySide) -> None:
    for batch in batches(both.tree):
        for notation in NOTATIONS:
            both.compare_records(["convert", "--to", notation, *batch.options], batch.lines)
        both.compare_records(["convert", "--exact", *batch.options], batch.lines)
        both.compare_records(["check", "--from", batch.notation, *batch.options], batch.lines)
        both.compare_records(["show", *batch.options], batch.lines)


def invalid_feen(both: SideBySide) -> None:
    texts = [vector["input"] for vector in load(both.tree, "feen") if not vector["valid"]]
    both.compare_records(["check"], [text for text in texts if text.isprintable()])
    for text in texts:
        both.compare_run(["fmt"], text)
        # In a batch, a line end or a NUL would change how its neighbours are read.
        if not text.isprintable():
            both.compare_run(["check", "--json"], text)


def variants(both: SideBySide) -> None:
    if (both.tree / "tests/vectors/variants.jsonl").exists():
        for game, vectors in groupby(load(both.tree, "variants"), lambda vector: vector["game"]):
            both.compare_records(["convert", "--game", game], [vector["fen"] for vector in vectors])


def cases(both: SideBySide) -> None:
    for case in load(both.tree, "cases-*"):
        both.compare_run(case["args"], case["input"])
        if case["args"][0] != "fmt":
            both.compare_run([*case["args"], "--json"], case["input"])


def main(both: SideBySide) -> None:
    valid_positions(both)
    invalid_feen(both)
    variants(both)
    cases(both)
