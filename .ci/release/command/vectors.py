"""The inputs that a release was tested with."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

NOTATIONS = ["feen", "enhanced", "expanded", "pdn", "fen", "sfen"]


@dataclass
class Batch:
    """Valid positions that are read with the same options."""

    notation: str
    lines: list[str]
    options: list[str]


def load(tree: Path, pattern: str) -> list[dict[str, Any]]:
    files = sorted((tree / "tests/vectors").glob(f"{pattern}.jsonl"))
    vectors = [json.loads(line) for file in files for line in file.read_bytes().splitlines()]
    if not vectors:
        raise FileNotFoundError(f"the release has no vectors in {pattern}.jsonl")
    return vectors


def batches(tree: Path) -> Iterator[Batch]:
    valid = [vector["input"] for vector in load(tree, "feen") if vector["valid"]]
    yield Batch("feen", valid, [])
    yield Batch("feen", valid, ["--game", "generic"])
    for game, notation in [("chess", "fen"), ("xiangqi", "fen"), ("shogi", "sfen")]:
        vectors = load(tree, game)
        yield Batch(notation, [vector[notation] for vector in vectors], [])
        yield Batch("feen", [vector["feen"] for vector in vectors], ["--game", game])
    tags = load(tree, "pdn")
    for number in sorted({vector["game"] for vector in tags}):
        yield Batch("pdn", [vector["pdn"] for vector in tags if vector["game"] == number], ["--game", str(number)])
