# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guard of the Rust API. Nothing that it finds can be excused.

# describe_api CRATE FEATURES TARGET_DIRECTORY OUTPUT
# cargo-semver-checks can do this itself, but ignores Cargo.lock. It needs the hidden items to leave them out.
describe_api() {
  RUSTDOCFLAGS="-Zunstable-options --output-format=json --document-private-items --document-hidden-items" \
    cargo doc --quiet --locked --lib --no-deps --manifest-path "$1/Cargo.toml" \
    --no-default-features --features "$2" --target-dir "$3"
  mv "$3/doc/feen.json" "$4"
}

compare_api() {
  local features=$1 baseline
  # The description's format changes with the compiler.
  baseline=$builds/api-$(rustc -V | cut -d' ' -f2)-${features:-bare}.json
  [ -e "$baseline" ] || describe_api "$released" "$features" "$builds/api" "$baseline"
  describe_api "$checkout" "$features" "$checkout/target/released/today" "$scratch/today.json"
  cargo semver-checks --release-type minor --baseline-rustdoc "$baseline" --current-rustdoc "$scratch/today.json"
}

# cargo-semver-checks does not compare types. The released command, tests and benchmarks pin them down.
compile_released_programs() {
  local manifest=$released/Cargo.toml
  rm "$released/src/lib.rs"
  sed -i '0,/^name = "feen"/s//name = "released"/; /^\[lib\]/,/^$/d' "$manifest"
  cp Cargo.lock "$released"
  cargo add --quiet --manifest-path "$manifest" --path "$checkout" --features "$1"
  cargo check --quiet --manifest-path "$manifest" --all-targets --all-features \
    --target-dir "$checkout/target/released/today"
  echo "The released Rust programs compile."
}

guard_rust() (
  need_cargo_semver_checks
  # rustdoc's JSON is unstable, and the variable lets a stable compiler write it.
  export RUSTC_BOOTSTRAP=1
  features=$(cargo metadata --no-deps --format-version 1 --manifest-path "$released/Cargo.toml" |
    jq -r '.packages[] | select(.name == "feen") | .features | keys | join(",")')
  # With no features too, since putting an item behind one takes it from somebody.
  compare_api ""
  compare_api "$features"
  compile_released_programs "$features"
)
