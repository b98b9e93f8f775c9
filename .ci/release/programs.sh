# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guards that build the released programs, unchanged, against today's installation, and run them.
# A binding is used from outside, as a dependency, so tests of its internals are left out.

# checked LABEL COMMAND…: runs a released test program. Each check that fails in it is a difference.
checked() {
  local status=0
  "${@:2}" >"$scratch/log" 2>&1 || status=$?
  python3 "$here/failed_checks.py" "$released" "$1" "$status" <"$scratch/log" >>"$differences"
}

# c_programs LABEL INCLUDE_DIRECTORY
c_programs() {
  local program=$scratch/program headers=$2 source
  build() { cc -std=c11 -Wall -Wextra -Werror -pthread -I"$headers" "$@" -L"$prefix/lib" -lfeen -o "$program"; }
  for source in "$released"/c-tests/*.c; do
    build -include "$here/keep_going.h" "$source"
    checked "$1" "$program"
  done
  build "$released/examples/roundtrip.c"
  "$program" <(jq -r 'select(.valid).input' "$released/tests/vectors/feen.jsonl")
  snippet "$released/docs/embedding.md" c >"$scratch/example.c"
  build "$scratch/example.c"
  prints "$scratch/example.c" "$program"
}

# With the released header, the programs are those that people have already compiled.
guard_c() {
  need jq
  install_feen
  c_programs "today's header" "$prefix/include"
  c_programs "released header" "$released/include"
}

guard_cpp() {
  need_cpp
  install_feen
  CXXFLAGS="-include $here/keep_going.h" build_with_cmake "$released/bindings/cpp" "$scratch/tests"
  checked "today's header" ctest --test-dir "$scratch/tests" --verbose
  c++ -std=c++17 -include "$here/keep_going.h" -I"$released/include" "$released/bindings/cpp/api.cpp" \
    -L"$prefix/lib" -lfeen -o "$scratch/api"
  checked "released header" "$scratch/api"
}

guard_go() {
  use_go
  install_feen
  cd "$released/bindings/go" || exit
  grep -lxZ 'package feen' ./*.go | xargs -0 rm
  go mod edit -module released -require feen@v0.0.0 -replace feen="$checkout/bindings/go"
  go build -o "$scratch/" ./...
  go test -c -vet=off -o "$scratch/tests"
  checked "today's binding" "$scratch/tests"
}

guard_swift() {
  need_swift
  install_feen
  cp "$here/Package.swift" "$released"
  copy_swift_package "$scratch/feen"
  find "$released/bindings/swift/Tests" -type f -exec grep -q '^@testable' {} \; -delete
  with_swift "$released" swift build --build-tests
  checked "today's binding" with_swift "$released" .build/debug/ReleasedPackageTests.xctest
  prints "$released/bindings/swift/Engine/main.swift" with_swift "$released" .build/debug/ReleasedEngine
}
