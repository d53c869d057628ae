name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  executable:
    strategy:
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-latest }
          - { system: linux-arm64, runner: ubuntu-24.04-arm }
          - { system: macos-x64, runner: macos-15-intel }
          - { system: macos-arm64, runner: macos-latest }
          - { system: windows-x64, runner: windows-latest, extension: .exe }
    runs-on: ${{ matrix.runner }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task compile ${{ matrix.system }}
      - run: deno run -A tools/smoke.ts dist/cyd-${{ matrix.system }}${{ matrix.extension }}
      - uses: actions/upload-artifact@v4
        with:
          name: cyd-${{ matrix.system }}
          path: dist/
  publish:
    if: github.ref_type == 'tag'
    needs: executable
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
