"""Converts between a kept corpus, which is one file, and libFuzzer's, which has a file for each input.

Usage: corpus.py unpack|pack FILE FOLDER

A line of the file is a JSON string, in which each character stands for a byte.
"""

import hashlib
import json
import sys
from pathlib import Path


def unpack(file: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for line in file.read_bytes().splitlines():
        content = json.loads(line).encode("latin-1")
        # As libFuzzer names them.
        (folder / hashlib.sha1(content).hexdigest()).write_bytes(content)


def pack(file: Path, folder: Path) -> None:
    inputs = sorted(path.read_bytes() for path in folder.iterdir())
    file.write_text("".join(json.dumps(content.decode("latin-1")) + "\n" for content in inputs))


if __name__ == "__main__":
    verb, file, folder = sys.argv[1:]
    {"unpack": unpack, "pack": pack}[verb](Path(file), Path(folder))
