# shellcheck shell=bash disable=SC2154 # The script that sources this sets $checkout and $work.
# Installs feen to a temporary prefix, and builds programs against it as its users do.

prefix=$work/prefix
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib

install_feen() {
  need cc:build-essential make pkg-config
  [ -d "$prefix" ] || make -s -C "$checkout" install PREFIX="$prefix" LDCONFIG=true >/dev/null
}

# build_with_cmake SOURCE_DIRECTORY BUILD_DIRECTORY
build_with_cmake() {
  CXXFLAGS="-Wall -Wextra -Werror ${CXXFLAGS:-}" \
    cmake -S "$1" -B "$2" -DCMAKE_PREFIX_PATH="$prefix" --log-level=WARNING
  cmake --build "$2" --parallel 2
}

use_go() {
  need_go
  # Go's cache sees neither pkg-config's answer nor the library change. It does see these flags.
  export CGO_CFLAGS="-O2 -I$prefix/include" GOFLAGS=-buildvcs=false GOTOOLCHAIN=local
}

# with_swift DIRECTORY COMMAND…
with_swift() {
  # Each package would compile Foundation's modules for itself.
  local modules=SWIFTPM_MODULECACHE_OVERRIDE=$checkout/target/swift-modules
  if command -v swift >/dev/null; then
    (cd "$1" && env "$modules" "${@:2}")
  else
    in_root "$1" "$checkout" "$work" -- env "$modules" "${@:2}"
  fi
}

# copy_swift_package DIRECTORY: a dependant knows a package by its directory's name, which a checkout's may not be.
copy_swift_package() {
  mkdir -p "$1/bindings"
  cp "$checkout/Package.swift" "$1"
  cp -r "$checkout/bindings/swift" "$1/bindings"
}
