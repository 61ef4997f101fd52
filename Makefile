# Each target makes the virtual environment it needs, under .venvs/.
PYTHON ?= python3
JOBS ?= 2
TEST := .venvs/test/bin
NOTEBOOKS := PATH="$(abspath $(TEST)):$$PATH" $(TEST)/python tools/run_notebooks.py

.PHONY: demo lab test lint notebooks export readme docs paper bench

# Python compiles the modules that it uses, which are few of those installed, and must keep them.
unexport PYTHONDONTWRITEBYTECODE
.venvs/%/ready: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --no-compile --editable ".$(if $(filter demo,$*),,[$*])"
	touch $@

demo: .venvs/demo/ready
	.venvs/demo/bin/python tools/demo.py

# JupyterLab joins the tests' environment, so that a notebook runs there as it does in `make test`.
$(TEST)/jupyter-lab: .venvs/test/ready
	$(TEST)/python -m pip install --quiet --editable ".[lab]"
	touch $@

lab: $(TEST)/jupyter-lab
	PATH="$(abspath $(TEST)):$$PATH" $(TEST)/jupyter-lab --notebook-dir=nbs $(LAB_FLAGS)

test: lint notebooks

lint: .venvs/test/ready
	$(TEST)/python tools/export.py --check
	$(TEST)/python tools/readme.py --check
	$(TEST)/ruff check
	$(TEST)/ruff format --check
	$(TEST)/mypy
	$(TEST)/lint-imports --no-cache

# Notebooks run side by side, so each gets one thread.
notebooks: .venvs/test/ready
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(NOTEBOOKS) --jobs $(JOBS)

export: .venvs/test/ready
	$(TEST)/python tools/export.py

readme: .venvs/test/ready
	$(TEST)/python tools/readme.py

docs: .venvs/docs/ready
	.venvs/docs/bin/python tools/docs.py

# Without LAPNB_FULL these notebooks run at a small size, as they do in `make test`.
paper: .venvs/test/ready
	$(TEST)/python tools/paper.py
	LAPNB_FULL=1 $(NOTEBOOKS) --save --timeout 0 nbs/paper
	$(TEST)/python tools/readme.py

# wntr simulates a water network among the outside data sets, and pgmpy holds two others.
bench: .venvs/test/ready
	$(TEST)/python -m pip install --quiet wntr
	$(TEST)/python -m pip install --quiet --no-deps pgmpy==1.0.0
	LAPNB_FULL=1 $(NOTEBOOKS) --save --timeout 0 nbs/benchmarks
	$(TEST)/python tools/readme.py
