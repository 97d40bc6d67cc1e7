name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu that is hosted, so that the .deb names libraries that later ones have too.
          - { os: ubuntu-22.04, installer: deb, launcher: target/dist/Reweigh/bin/reweigh }
          - { os: windows-2022, installer: msi, launcher: target/dist/Reweigh/app/reweigh.cmd }
          - { os: macos-latest, installer: dmg, launcher: target/dist/Reweigh.app/Contents/app/reweigh }
    name: ${{ matrix.installer }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test, and open the real window
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb xauth libgtk-3-0 xdotool fakeroot
          .ci/run
      - name: Test
        if: runner.os != 'Linux'
        run: mvn -B --no-transfer-progress verify
      - name: Build the installer
        run: packaging/jpackage/build
      - name: Run a review from the image
        run: ${{ matrix.launcher }} review sample-workspaces/regional-banks --out target/trial --format pdf
      - uses: actions/upload-artifact@v4
        with:
          name: reweigh-${{ matrix.installer }}
          path: target/dist/*.${{ matrix.installer }}
          if-no-files-found: error
