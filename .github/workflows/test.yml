name: test

on:
  push:
  pull_request:
  schedule:
    - cron: "0 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: rust:1.95-bookworm
      # Swift and Wine run in a root of Debian 13, which needs mounts.
      options: --privileged
    env:
      # Its files are not in the repository.
      FEEN_WITHOUT: corpus
    steps:
      - uses: actions/checkout@v4
        with:
          # The guards build the releases.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: git config --global --add safe.directory '*'
      - if: github.event_name == 'push' || github.event_name == 'pull_request'
        run: .ci/run
      - if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
        run: .ci/run all

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          # FetchContent clones this checkout.
          fetch-depth: 0
      - run: rustup update stable
      - run: cargo test
      - run: cmake -P tests/cmake/run.cmake
