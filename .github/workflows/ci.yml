name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, ubuntu-24.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: r-lib/actions/setup-r@v2
      - run: dotnet test -c Release
      - name: Name the command that the packages must agree with
        shell: bash
        run: echo "AUDITORY=$GITHUB_WORKSPACE/src/AuditoryModel.Cli/bin/Release/net10.0/auditory" >>"$GITHUB_ENV"
      - run: python -m pip install "./python[plot]" pytest pandas ipykernel
      - run: python -m pytest python/tests
      - run: R CMD INSTALL r
        shell: bash
      - name: Test the R package
        shell: bash
        run: for test in r/tests/*.R; do Rscript "$test"; done

  release:
    runs-on: ubuntu-22.04 # Its glibc is the oldest that the native engines will accept.
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install hatchling
      - run: .ci/install-packages r-base-core gcc-mingw-w64-x86-64-win32
      - run: scripts/release.sh release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release
