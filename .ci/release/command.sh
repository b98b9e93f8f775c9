# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guards that run today's command beside the released one.

side_by_side() {
  [ -n "${FEEN:-}" ] || install_feen
  apart cargo install --quiet --locked --debug --path "$released" --root "$scratch" --no-default-features --features avx2,cli
  python3 "$here/command" "$1" "$released" "$scratch/bin/feen" "${FEEN:-$prefix/bin/feen}" >"$differences"
}

guard_usage() { side_by_side usage; }

guard_results() { side_by_side results; }

guard_texts() { side_by_side texts; }
