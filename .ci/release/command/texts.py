"""The guard of what a release wrote: in each notation, today's command reads it as that release did."""

import sys

from side_by_side import SideBySide, run_records, verdict
from vectors import NOTATIONS, Batch, batches

# The vectors are mostly plain positions. These have the rest of what a notation can hold.
UNUSUAL = [
    Batch("enhanced", ["+k'1/-P1//2/2 2AB3p SHOGI/makruk", "a//b - go/GO"], []),
    Batch("expanded", ["♚2/1♙♔ 1", "C:P+p1/3 y", "yRyN/bRbP 3"], []),
    Batch("expanded", ["foobar2/2C:P 1"], ["--pieces", "foobar=K^,C:P=p"]),
    Batch("pdn", ["?:W29,K3:B22", "B:W:B", "W:Wa1,Kc3:Bh8"], []),
    Batch("fen", ['7k/8/8/8/8/8/8/K7 w - - bm Kb1; id "a; b";', "7k/8/8/8/8/8/8/K7 w - - 3+3 0 1"], []),
    Batch("fen", ["7k/8/8/8/8/8/8/K1Q~5[pPNP] b - - 12 80", "rk3/5/1+A3/3KZ[Zz] w - - 0 1"], []),
    Batch("sfen", ["4k4/9/9/9/9/9/4+P4/9/4K4 w 2R17Pb 211", "rbsgk/4p/5/P4/KGSBR b - 1"], []),
]


def accepted(both: SideBySide, arguments: list[str], lines: list[str]) -> dict[str, str]:
    """What the release makes of each line that it takes."""
    _, records = run_records(both.released, arguments, lines)
    pairs = zip(lines, records, strict=True)
    return {line: record.get("output", "") for line, record in pairs if record and verdict(record) == "accepted"}


def read_back(both: SideBySide, notation: str, texts: list[str], options: list[str]) -> None:
    named = ["--from", notation]
    for arguments in (["convert", *named, "--to", notation], ["convert", *named], ["show", *named], ["convert"]):
        # Where the release could not read its own text, doing better is no difference.
        readable = accepted(both, [*arguments, *options], texts)
        both.compare_records([*arguments, *options], list(readable))


def main(both: SideBySide) -> None:
    for notation in NOTATIONS:
        count = 0
        for batch in [*batches(both.tree), *UNUSUAL]:
            arguments = ["convert", "--from", batch.notation, "--to", notation, *batch.options]
            if texts := sorted(set(accepted(both, arguments, batch.lines).values())):
                read_back(both, notation, texts, batch.options)
            count += len(texts)
        if not count:
            sys.exit(f"FAILED: the release wrote no {notation}")
        print(f"{notation}: {count:,} texts", file=sys.stderr)
