# Builds the jar, the installers and the archives, and tries each on its own system. For a tag, it then drafts a release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  MAVEN: mvn --batch-mode --no-transfer-progress

jobs:
  linux:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: |
          sudo apt-get update
          sudo apt-get install -y binutils fakeroot libglib2.0-bin libgtk-3-0t64 xauth xdotool xvfb
          command -v mvn || sudo apt-get install -y maven
      - run: $MAVEN -Pinstaller
      - run: sudo packaging/check-deb.sh
      - uses: actions/upload-artifact@v6
        with:
          name: release-${{ matrix.system }}
          path: packaging/target/dist/*
          if-no-files-found: error
      - if: runner.arch == 'X64'
        uses: actions/upload-artifact@v6
        with:
          name: release-jar
          path: app/target/relscope.jar
          if-no-files-found: error

  macos:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: $MAVEN -Pinstaller
      - name: Install the disk image, run a query and open the window
        run: |
          # The image shows its licence, and waits for an answer.
          PAGER='cat' hdiutil attach packaging/target/dist/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image" <<<y
          cp -R "$RUNNER_TEMP/image/Relscope.app" /Applications
          relscope=/Applications/Relscope.app/Contents/MacOS/Relscope
          test "$("$relscope" query sample:k2-10x10 cell 9 6)" = true
          test "$(RELSCOPE_QUIT_WHEN_SHOWN=1 "$relscope")" = shown
      - uses: actions/upload-artifact@v6
        with:
          name: release-${{ matrix.system }}
          path: packaging/target/dist/*
          if-no-files-found: error

  # The Windows installer is built on Debian under Wine, as docs/installing.md describes, from a JDK for Windows.
  windows-jdk:
    runs-on: windows-2025
    timeout-minutes: 15
    steps:
      - id: java
        uses: actions/setup-java@v5
        with:
          distribution: zulu
          java-version: 17
      - uses: actions/upload-artifact@v6
        with:
          name: windows-jdk
          path: ${{ steps.java.outputs.path }}
          retention-days: 1

  windows-build:
    needs: windows-jdk
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # xvfb-run and Wine wait for processes that only an init reaps.
      options: --init
    timeout-minutes: 40
    steps:
      - run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates fonts-dejavu-core git imagemagick maven msitools \
            openjdk-17-jdk unzip wine wine64 wixl xauth xdotool xvfb
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          name: windows-jdk
          path: /opt/windows-jdk
      - run: $MAVEN -Pinstaller -Dwindows.jdk=/opt/windows-jdk
      - run: packaging/check-msi.sh
      - uses: actions/upload-artifact@v6
        with:
          name: release-windows
          path: packaging/target/dist/*
          if-no-files-found: error

  windows:
    needs: windows-build
    runs-on: windows-2025
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: release-windows
      - name: Install on real Windows, run a query, open the window and uninstall
        shell: pwsh
        run: |
          function Invoke-Installer($action) {
            $msi = (Get-Item *.msi).FullName
            $status = (Start-Process msiexec -ArgumentList $action, "`"$msi`"", '/qn' -Wait -PassThru).ExitCode
            if ($status -ne 0) { throw "msiexec $action ended with $status" }
          }
          Invoke-Installer /i
          $env:PATH = [Environment]::GetEnvironmentVariable('PATH', 'User') + ";$env:SystemRoot\System32"
          if ((relscope query sample:k2-10x10 cell 9 6) -ne 'true') { throw 'the query was not answered' }
          $env:RELSCOPE_QUIT_WHEN_SHOWN = 1
          if ((relscope) -ne 'shown') { throw 'the window did not open' }
          Invoke-Installer /x
          if (Test-Path "$env:LOCALAPPDATA\Programs\Relscope") { throw 'uninstalling left the folder' }

  jar:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        system: [windows-2025, macos-15, macos-15-intel, ubuntu-24.04, ubuntu-24.04-arm]
        java: [17, 25]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 15
    steps:
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - uses: actions/download-artifact@v7
        with:
          name: release-jar
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 xauth xvfb
          echo "SCREEN=xvfb-run --auto-servernum" >>"$GITHUB_ENV"
      - name: Run a query and open the window
        run: |
          test "$(java -jar relscope.jar query sample:k2-10x10 cell 9 6)" = true
          [[ $(RELSCOPE_QUIT_WHEN_SHOWN=1 $SCREEN java -jar relscope.jar) == *shown* ]]

  release:
    if: github.ref_type == 'tag'
    needs: [linux, macos, windows, jar]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
      - run: sha256sum relscope* >SHA256SUMS
      - run: >-
          gh release create "$GITHUB_REF_NAME" relscope* SHA256SUMS --draft --repo "$GITHUB_REPOSITORY"
          --title "Relscope $GITHUB_REF_NAME" --notes "The README says which file to take."
        env:
          GH_TOKEN: ${{ github.token }}
