# Runs the tests on Windows and macOS; .ci/run covers Linux. See docs/installing.md.
name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]  # both have Chrome
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: python run.py test -ra
      - run: python run.py test --slow -ra
        env:
          CI: "false"  # with "true" a skip fails, and these have no bubblewrap, ngspice or Poppler
