# shellcheck shell=bash
# Has Cargo link for $target so that the result runs on other people's machines.

. packaging/dist/target.sh

# A program needs the glibc that it was linked with, or a newer one. zig can link with an old one.
if [[ $target = *-linux-gnu ]]; then
  ZIG=${ZIG:-$(command -v zig || python3 -c 'import ziglang; print(ziglang.__path__[0] + "/zig")' 2>/dev/null || true)}
  command -v "$ZIG" >/dev/null ||
    fail "linking for glibc 2.17 needs zig: run 'pip install ziglang', put zig on the PATH, or set ZIG to its path"
  export ZIG ZIG_TARGET=${target%%-*}-linux-gnu.2.17
  export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$target")_LINKER=$PWD/packaging/dist/zig-cc"
fi
