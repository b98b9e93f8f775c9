# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guards that run today's command beside the released one.

side_by_side() {
  if [ ! -x "$builds/feen" ]; then
    cargo build --quiet --locked --manifest-path "$released/Cargo.toml" --bin feen --target-dir "$builds/target"
    cp "$builds/target/debug/feen" "$builds/feen"
  fi
  [ -n "${FEEN:-}" ] || install_feen
  python "$1" "$released" "$builds/feen" "${FEEN:-$prefix/bin/feen}" | differences
}

guard_usage() { side_by_side usage.py; }

guard_results() { side_by_side results.py; }

guard_texts() { side_by_side texts.py; }
