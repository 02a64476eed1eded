name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # On Debian the tests run in both Neovim 0.10 and 0.12.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
