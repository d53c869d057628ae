name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  checks:
    # Debian, for its packages of Chromium, pasmo and Neovim.
    runs-on: ubuntu-latest
    container: node:22-trixie
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD" && bash .ci/run
