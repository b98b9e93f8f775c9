name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-gnu, make: dist wheel }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu, make: dist wheel }
          - { os: macos-latest, target: aarch64-apple-darwin, make: dist wheel }
          - { os: macos-latest, target: x86_64-apple-darwin, make: dist wheel }
          - { os: ubuntu-latest, target: x86_64-pc-windows-gnu, make: dist }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      CARGO_BUILD_TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - name: The tag is the version
        run: grep -F "version = \"${GITHUB_REF_NAME#v}\"" <(sed -n '/^version = /p' Cargo.toml)
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup toolchain install 1.95 --profile minimal --target ${{ matrix.target }} && rustup default 1.95
      - run: pip install maturin ziglang==0.17.1
      - if: matrix.target == 'x86_64-pc-windows-gnu'
        run: sudo apt-get update && sudo apt-get install -y gcc-mingw-w64-x86-64-win32
      - if: matrix.make
        run: make ${{ matrix.make }}
      # Windows has no make.
      - if: runner.os == 'Windows'
        run: packaging/dist/wheel target/dist
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: target/dist/feen-*
          if-no-files-found: error

  npm:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install 1.95 --profile minimal --target wasm32-unknown-unknown && rustup default 1.95
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: feen-*.tgz
          if-no-files-found: error

  publish:
    needs: [build, npm]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum feen-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes feen-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
