# Builds the installer and the archive on each system. For a tag, it drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        # An older Ubuntu, as its .deb runs only where the C library is at least as new. This Windows has WiX 3.
        system: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y binutils fakeroot libglib2.0-bin libgtk-3-0 xdotool xvfb
      - run: mvn --batch-mode --no-transfer-progress -Pinstaller
      - if: runner.os == 'Linux'
        run: sudo packaging/check-deb.sh
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: packaging/target/dist/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: installer
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --repo "$GITHUB_REPOSITORY" --title "Relscope $GITHUB_REF_NAME" --notes ""
        env:
          GH_TOKEN: ${{ github.token }}
