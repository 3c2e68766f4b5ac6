# Runs the README's test command on each system.
name: Test

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15]
        java: [17]
        include:
          - system: ubuntu-24.04
            java: 25
    runs-on: ${{ matrix.system }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Install the libraries that lay out text
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y fontconfig fonts-dejavu-core libfreetype6 libharfbuzz0b libpangoft2-1.0-0
      - run: mvn --batch-mode --no-transfer-progress verify
