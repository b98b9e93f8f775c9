"""What pip builds with: maturin, and the licences of what is linked into the wheel."""

# mypy: disable-error-code="import-not-found,import-untyped"

import os
import shutil
import subprocess
import sys
from collections.abc import Mapping

import maturin
from maturin import *  # noqa: F403 (the other hooks are maturin's own)

LICENSES = "bindings/python/feen/licenses"

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def build_wheel(
    wheel_directory: str, config_settings: Mapping[str, object] | None = None, metadata_directory: str | None = None
) -> str:
    try:
        subprocess.run(["bash", "packaging/dist/licenses", LICENSES, "python"], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        # Those who have no bash, or a distribution's Rust, can still install for themselves.
        shutil.rmtree(LICENSES, ignore_errors=True)
        print(f"warning: this wheel lacks the licences of what is linked into it: {error}", file=sys.stderr)
    try:
        return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))
    finally:
        shutil.rmtree(LICENSES, ignore_errors=True)
