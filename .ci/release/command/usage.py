"""The guard of how the command is used: its flags and their values, its kinds of input and its exit statuses."""

import gzip
import re
import sys

from side_by_side import SideBySide, run

FEEN = "k^2/3 2P/ C/c"
NEAR_FEEN = "8/8 B2PP/ CHESS/makruk"
FEN = "4k3/8/8/8/8/8/4P3/4K2R w K - 3 40"

DRAUGHTS = (
    "international english italian pool spanish russian brazilian canadian portuguese czech turkish thai frisian "
    "spantsiretti"
).split()
GAME_TYPES = [*map(str, [*range(20, 32), 40, 41]), "20,W,10,10,N1,0"]

# For each flag whose help does not list its values: some values, and a text on which they tell.
OPEN_VALUES = {
    "--game": (["chess", "Chess", "crazyhouse", "shogi", "xiangqi", "makruk", "generic"], FEN),
    "--styles": (["C/s", "W/w"], FEN),
    "--pieces": (["foobar=K^,C:P=p", "-x=P,foobar=K,C:P=p"], "foobar2/2C:P 1"),
    "--column": (["2", "start", "nonsense"], f"end,start\n{FEEN},{FEN}\n"),
    "--highlight": (["e2", "e2,h1", "z9"], FEN),
    "--arrow": (["e2,e4", "e2", "e2,z9"], FEN),
    "--encoding": (["utf-8", "shift_jis", "nonsense"], FEN),
}

LINES = f"# A comment\n\n{FEEN}\n{NEAR_FEEN}\nnonsense\n"
FILES = {
    "good.feen": f"{FEEN}\n".encode(),
    "lines.feen": LINES.encode(),
    "crlf.feen": LINES.replace("\n", "\r\n").encode(),
    "cr.feen": LINES.replace("\n", "\r").encode(),
    "bom.feen": LINES.encode("utf-8-sig"),
    "utf-16.feen": LINES.encode("utf-16"),
    "windows-1252.feen": "K\u20192 / C/c".encode("cp1252"),
    "empty.feen": b"",
    "binary": bytes(range(256)),
    "game.pgn": f'[Event "?"]\n[Variant "Crazyhouse"]\n[SetUp "1"]\n[FEN "{FEN}"]\n\n40. e4 *\n'.encode(),
    "game.pdn": b'[GameType "21"]\n[FEN "B:W21-32:B1-12"]\n\n1. 11-15 *\n',
}
# The releases that have `--column` read these too.
LATER_FILES = {
    "table.csv": f'id,fen\n1,"{FEN}"\n2,{NEAR_FEEN}\n'.encode(),
    "table.tsv": f"id\tfen\n1\t{FEN}\n".encode(),
    "lines.jsonl": f'{{"id": 1, "fen": "{FEN}"}}\n'.encode(),
    "labels.txt": f"{FEN} [0.5]\n".encode(),
    "lines.feen.gz": gzip.compress(LINES.encode(), mtime=0),
}


def released_help(both: SideBySide, *subcommand: str) -> str:
    return run(both.released, [*subcommand, "-h"]).output


def listed_values(line: str) -> list[str]:
    match = re.search(r"\[possible values: (.*?)\]", line)
    return match[1].split(", ") if match else []


def flags(both: SideBySide, *subcommand: str) -> None:
    """Tries every flag and value that the released help names."""
    for line in released_help(both, *subcommand).splitlines():
        if line.startswith("  <"):
            for value in listed_values(line):
                both.compare_run([*subcommand, value])
        elif option := re.match(r" +(?:(-\w), )?(--[\w-]+)( <)?", line):
            short, flag, takes_value = option.groups()
            if not takes_value:
                for name in filter(None, [short, flag]):
                    both.compare_run([*subcommand, name, "good.feen"], files={"good.feen": FILES["good.feen"]})
                continue
            values, text = (listed_values(line), FEEN) if listed_values(line) else OPEN_VALUES[flag]
            for value in values:
                # With no text, the status says only whether the value is taken.
                both.compare_run([*subcommand, flag, value])
                both.compare_run([*subcommand, f"{flag}={value}"], text)


def meanings(both: SideBySide) -> None:
    """Values that would still be taken if they came to mean something else."""
    for game in DRAUGHTS + GAME_TYPES:
        both.compare_run(["convert", "--game", game], "W:W1,K7:B30")
    for game in re.findall(r"^[a-z0-9][\w-]*", run(both.released, ["games"]).output, re.MULTILINE):
        both.compare_run(["convert", "--game", game])
    for turn in ["first", "second"]:
        both.compare_run(["convert", "--game", "20", "--turn", turn], "?:W29:B22")
    both.compare_run(["convert", "--exact"], FEN)
    both.compare_run(["check", "--game", "chess", "--json"], "P7/8/8/8/8/8/8/K^7 / W/w")


def inputs(both: SideBySide) -> None:
    files = FILES | LATER_FILES if "--column" in released_help(both, "convert") else FILES
    for command in (["check"], ["check", "--json"], ["convert"], ["fmt"], ["fmt", "--check"], ["fmt", "--write"]):
        for name, content in files.items():
            both.compare_run([*command, name], files={name: content})
        both.compare_run([*command, "missing.feen"])
        both.compare_run([*command, FEEN, "-k^2 / C/c", "-"], NEAR_FEEN)


def wrong_usage(both: SideBySide) -> None:
    for arguments in ([], ["nonsense"], ["check", "--nonsense"], ["check", "--from"], ["check", "--game", "nonsense"]):
        both.compare_run(arguments)


def main(both: SideBySide) -> None:
    subcommands = re.findall(r"^  (?!help )([a-z]+)  +[A-Z]", released_help(both), re.MULTILINE)
    if not subcommands:
        sys.exit("FAILED: no subcommand was found in the released help")
    flags(both)
    for subcommand in subcommands:
        both.compare_run(["help", subcommand])
        flags(both, subcommand)
    meanings(both)
    inputs(both)
    wrong_usage(both)
