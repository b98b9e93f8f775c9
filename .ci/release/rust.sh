# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guard of the Rust API. Nothing that it finds can be excused.

# describe_api CRATE FEATURES OUTPUT
# cargo-semver-checks can do this itself, but ignores Cargo.lock. It needs the hidden items to leave them out.
# rustdoc's JSON is unstable, and the variable lets a stable compiler write it.
describe_api() {
  rm -f "$CARGO_TARGET_DIR/doc/feen.json"
  RUSTC_BOOTSTRAP=feen cargo rustdoc --quiet --locked --package feen --lib --manifest-path "$1/Cargo.toml" \
    --no-default-features --features "$2" -- -Zunstable-options --output-format=json \
    --document-private-items --document-hidden-items
  mv "$CARGO_TARGET_DIR/doc/feen.json" "$3"
}

guard_rust() {
  local all features member
  need jq
  need_cargo_semver_checks
  export CARGO_TARGET_DIR=$checkout/target/released/today
  all=$(cargo metadata --no-deps --format-version 1 --manifest-path "$released/Cargo.toml" |
    jq -r '.packages[] | select(.name == "feen") | .features | keys | join(",")')
  # With no features too, since putting an item behind one takes it from somebody.
  for features in "" "$all"; do
    apart describe_api "$released" "$features" "$scratch/released.json"
    describe_api "$checkout" "$features" "$scratch/today.json"
    cargo semver-checks --release-type minor --baseline-rustdoc "$scratch/released.json" \
      --current-rustdoc "$scratch/today.json"
  done

  # That tool does not compare types. The released tests, benchmarks, playground and Python crate pin them down,
  # once the released library only passes on today's. `feen::internal` is not promised, so its users are taken out:
  # the command, and Python's bulk calls.
  printf '//! Today.\npub use today::*;\n' >"$released/src/lib.rs"
  printf '//! Empty.\nfn main() {}\n' >"$released/src/bin/feen/main.rs"
  if grep -qs feen::internal "$released/bindings/python/src/batch.rs"; then
    echo '#[pyo3::pyclass] pub struct Batch;' >"$released/bindings/python/src/batch.rs"
  fi
  cargo add --quiet --manifest-path "$released/Cargo.toml" --package feen --path "$checkout" --rename today --features "$all"
  for member in "$released"/{.,playground,bindings/python}; do
    [ -d "$member" ] || continue
    cp Cargo.lock "$member"
    cargo check --quiet --manifest-path "$member/Cargo.toml" --all-targets --all-features
  done
  echo "The released Rust programs compile."
}
