"""The guard of the command's results on the released vectors."""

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


def cases(both: SideBySide) -> None:
    for case in load(both.tree, "cases-*"):
        both.compare_run(case["args"], case["input"])
        if case["args"][0] != "fmt":
            both.compare_run([*case["args"], "--json"], case["input"])


if __name__ == "__main__":
    both = SideBySide.from_arguments()
    valid_positions(both)
    invalid_feen(both)
    cases(both)
    both.close()
