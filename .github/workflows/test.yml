name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { python: "3.10", oldest: true }
          - { python: "3.13", oldest: false }
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - name: Hold each requirement at its lower bound
        if: matrix.oldest
        run: |
          sed -n '/^requirements/,/^$/s/ *\([^;]*\)>=\([^;,]*\)\(,.*\)\?$/\1==\2.*/p' settings.ini > "$RUNNER_TEMP/oldest.txt"
          echo "PIP_CONSTRAINT=$RUNNER_TEMP/oldest.txt" >> "$GITHUB_ENV"
      # The type stubs of NumPy 1.26 take products of floats for booleans, so mypy is left out there.
      - run: make ${{ matrix.oldest && 'notebooks' || 'test' }}

  other-systems:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        system: [macos-latest, windows-latest]
    env:
      OMP_NUM_THREADS: 1
      OPENBLAS_NUM_THREADS: 1
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python -m pip install --editable ".[test]"
      - run: python tools/run_notebooks.py --jobs 2
