# Each target first sets up what it needs, in .venv.

PYTHON ?= python3
CORPUS ?=
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
# pip compiles what it copies, but an editable install copies nothing.
COMPILE := "$(BIN)/python" -m compileall -q corpus extract kb site_gen ruletrace

.PHONY: demo test lint bench train docs

demo: $(VENV)/installed
	@"$(BIN)/ruletrace" build $(if $(CORPUS),"$(CORPUS)",--kb demo-kb)
	@echo
	@echo "For those commands, first run:  . $(BIN)/activate"

test: $(VENV)/installed-dev
	"$(BIN)/python" -m pytest -n auto --dist loadfile

lint: $(VENV)/installed-dev
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports"

# make bench CORPUS=FOLDER, or make bench MEGABYTES=5 for a generated corpus; BENCH takes further options, as --only floor.
bench: $(VENV)/installed-dev
	@$(COMPILE)
	"$(BIN)/python" -m bench $(if $(CORPUS),"$(CORPUS)") $(if $(MEGABYTES),--megabytes $(MEGABYTES)) $(BENCH)

# Remakes the classifier's weights from the labels. TRAIN=--no-encoder skips the comparison that needs a download.
train: $(VENV)/installed-dev
	"$(BIN)/python" -m training $(TRAIN)

docs: $(VENV)/installed-dev
	"$(BIN)/python" -m tests.command_reference

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "ruletrace needs Python 3.11 or later: try make PYTHON=python3.12")'
	$(PYTHON) -m venv "$(VENV)"

$(VENV)/installed: pyproject.toml | $(VENV)/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --editable ".[ocr]"
	@$(COMPILE)
	@touch "$@"

$(VENV)/installed-dev: pyproject.toml | $(VENV)/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@$(COMPILE)
	@touch "$@" "$(VENV)/installed"
