import json
from pathlib import Path

import pytest


@pytest.fixture
def root():
    return Path(__file__).parents[3]


@pytest.fixture
def vectors(root):
    def load(name):
        lines = (root / f"tests/vectors/{name}.jsonl").read_bytes().splitlines()
        assert lines
        return [json.loads(line) for line in lines]

    return load
