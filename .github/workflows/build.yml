name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    strategy:
      matrix:
        java: [17, 25]
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      # The linters, the quick tests, the slow tests and the reference solver.
      - run: .ci/run
      - run: ./pfclab paper --out target/paper

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older Ubuntu's package also installs on newer ones.
          - system: ubuntu-24.04
            program: pfclab/bin/pfclab
          - system: windows-2025
            program: PFC Lab/pfclab.exe
          - system: macos-latest
            program: PFC Lab.app/Contents/MacOS/PFC Lab
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The jpackage of 17 would give the console launcher shortcuts too.
          java-version: ${{ runner.os == 'Windows' && 21 || 17 }}
          cache: maven
      # In each system's own shell: the tar of Git's bash cannot write a zip file.
      - run: mvn --batch-mode -Pinstaller -Dquick -DskipTests verify
      - name: Make a movie with the application
        shell: bash
        run: |
          "target/installer-work/${{ matrix.program }}" movie three-grains --to 20 --duration 1 --charts --out target/smoke.mp4
          test -s target/smoke.mp4
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y ./target/installer/*.deb && pfclab --version
      - uses: actions/upload-artifact@v6
        with:
          name: pfclab-${{ matrix.system }}
          path: target/installer
