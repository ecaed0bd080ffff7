PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest -n auto --maxprocesses 4 --dist loadgroup --max-worker-restart 0

.PHONY: types format demo test quick lint test-lowest bench browser

demo: .venv/installed
	$(BIN)/sigsheet demo

test: lint browser
	$(PYTEST)

# The linters, and the tests that need neither a browser nor much time.
quick: lint
	$(PYTEST) --quick -q

lint: .venv/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/deno task --quiet check

# The scripts' types, from the calls in generator/sigsheet/desk.
types: .venv/installed
	$(BIN)/python -m sigsheet.desk.script_types

format: .venv/installed-for-tests
	$(BIN)/ruff format .
	$(BIN)/deno task --quiet format

# The lowest version of each dependency that pyproject.toml allows. They have wheels for Python 3.11.
test-lowest:
	$(PYTHON) -m venv --clear build/lowest
	sed -n '/^dependencies/,/^]/s/.*"\(.*\)>=\([^,"]*\).*/\1==\2/p' pyproject.toml > build/lowest.txt
	build/lowest/bin/python -m pip install --quiet --constraint build/lowest.txt . pytest hypothesis pypdf
	build/lowest/bin/sigsheet site --no-bank --exercises exercises/products --desk --out build/lowest/site
	build/lowest/bin/pytest -q -k 'not killed' tests/assignments tests/files tests/grading tests/test_formats.py

bench: .venv/installed-for-tests
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python -m benchmarks.scanning
	$(BIN)/python -m benchmarks.desk
	$(BIN)/python -m benchmarks.term

# The Chromium on PATH; else Debian's, where we may install it; else Playwright's own.
browser: .venv/installed-for-tests
	@command -v $${CHROMIUM:-chromium} || command -v chromium-browser || command -v google-chrome \
	|| { [ "$$(id -u)" = 0 ] && [ -e /etc/debian_version ] && ! grep -qi ubuntu /etc/os-release \
	     && apt-get update -qq && apt-get install -y -qq chromium; } \
	|| $(BIN)/playwright install --with-deps chromium

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-for-tests: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[test]"
	touch $@ .venv/installed
