name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          # FetchContent clones this checkout.
          fetch-depth: 0
      - run: rustup update stable
      - run: cargo test
      - run: cmake -P tests/cmake/run.cmake
