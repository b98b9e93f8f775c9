"""Prints positions from seeded random play in each of Fairy-Stockfish's games, with what is true of them.

Usage: variants.py GAMES PLIES KEPT [NAME…] > variants.jsonl

Each variant plays GAMES games of at most PLIES plies, and KEPT positions are printed, one of each
kind first. It needs pyffish 0.0.90. The committed file is from `variants.py 2 60 4`, and attacks.jsonl from
`variants.py 3 200 50 makruk xiangqi minishogi judkins gorogoro`.
"""

import json
import random
import re
import sys
from collections.abc import Iterator

import pyffish  # type: ignore[import-not-found]

Vector = dict[str, str | bool | int]


def piece_on(fen: str, square: str) -> str:
    ranks = fen.split()[0].split("[")[0].split("/")
    rank = re.sub(r"\d+", lambda count: "." * int(count[0]), re.sub(r"[+~]", "", ranks[-int(square[1:])]))
    return rank[ord(square[0]) - ord("a")].upper()


def special_moves(fen: str, moves: list[str]) -> tuple[list[str], list[str]]:
    """The castlings and the captures en passant among `moves`, as chess tells them."""
    steps = [(move, *found.groups()) for move in moves if (found := re.match(r"([a-l]\d+)([a-l]\d+)", move))]
    castlings = [move for move, a, b in steps if piece_on(fen, a) == "K" and abs(ord(a[0]) - ord(b[0])) > 1]
    captures = [move for move, a, b in steps if piece_on(fen, a) == "P" and b == fen.split()[3] and a[0] != b[0]]
    return castlings, captures


def play(game: str, plies: int, rng: random.Random) -> Iterator[Vector]:
    fen = pyffish.get_fen(game, pyffish.start_fen(game), [])
    for _ in range(plies):
        moves = pyffish.legal_moves(game, fen, [])
        if not moves:
            return
        castlings, captures = special_moves(fen, moves)
        check = bool(pyffish.gives_check(game, fen, []))
        yield {"game": game, "fen": fen, "check": check, "castlings": len(castlings), "en_passant": bool(captures)}
        # Kings and rooks wait, so that rights last until they can be used.
        patient = [move for move in moves if not re.match(r"[aeh][18]\D", move)]
        fen = pyffish.get_fen(game, fen, [rng.choice(patient if patient and rng.random() < 0.8 else moves)])


def kind(vector: Vector) -> tuple[object, ...]:
    board, _, _, en_passant, *_ = str(vector["fen"]).split()
    return vector["check"], vector["castlings"], vector["en_passant"], en_passant != "-", "~" in board or "+" in board


def main(games: int, plies: int, kept: int, names: list[str]) -> None:
    for game in names or pyffish.variants():
        rng = random.Random(game)
        vectors = [vector for _ in range(games) for vector in play(game, plies, rng)]
        rng.shuffle(vectors)
        kinds = [kind(vector) for vector in vectors]
        by_rarity = sorted(range(len(vectors)), key=lambda place: kinds[:place].count(kinds[place]))
        for place in by_rarity[:kept]:
            print(json.dumps(vectors[place]))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), sys.argv[4:])
