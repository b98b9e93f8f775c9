"""Prints how today's command differs from a release's.

Usage: command usage|results|texts RELEASED_TREE RELEASED_COMMAND TODAYS_COMMAND
"""

import sys
from pathlib import Path

import results
import texts
import usage
from side_by_side import SideBySide

tree, released, today = map(Path, sys.argv[2:])
both = SideBySide(tree, released, today)
{"usage": usage.main, "results": results.main, "texts": texts.main}[sys.argv[1]](both)
print(f"{both.comparisons:,} comparisons", file=sys.stderr)
