# shellcheck shell=bash
# Sets $target.

fail() {
  echo "error: $*" >&2
  exit 1
}

target=${CARGO_BUILD_TARGET:-$("${RUSTC:-rustc}" -vV | sed -n 's/^host: //p')}
export CARGO_BUILD_TARGET=$target
