QGIS := QT_QPA_PLATFORM=offscreen .venv/bin
CLI := .venv-cli/bin
PACKAGES := engine screening processing plugin standalone

.PHONY: help setup-qgis setup-cli lint test demo zip docs bench

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "%-14s %s\n", $$1, $$2}' Makefile

setup-qgis: ## Install QGIS and its test environment, where missing
	@tools/setup.sh qgis

setup-cli: ## Install the command line's environment, where missing
	@tools/setup.sh cli

lint: setup-cli ## Run ruff on all code and mypy on the source
	$(CLI)/ruff check .
	$(CLI)/ruff format --check .
	cd .venv-cli/link && ../bin/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache \
		$(addprefix levee_screen/,$(wildcard *.py) $(PACKAGES))

test: setup-qgis lint ## Lint, then test without QGIS and in real QGIS
	$(CLI)/pytest -q tests --ignore tests/qgis
	$(QGIS)/pytest -q tests --ignore tests/standalone

demo: setup-qgis ## Screen, rank and report on the sample through QGIS, into build/demo
	$(QGIS)/python tools/demo.py build/demo

zip: ## Build the installable plugin, dist/levee_screen.zip
	python3 tools/build_zip.py

docs: setup-cli ## Regenerate the translation file, parameter reference and verification table
	$(CLI)/python tools/translations.py
	$(CLI)/python tools/reference.py
	$(CLI)/python tools/verification.py

bench: setup-qgis setup-cli ## Measure speed and memory; it takes about 45 minutes
	@tools/setup.sh peer
	$(CLI)/python benchmarks/search_speed.py --peer .venv-peer/bin/python
	$(CLI)/python benchmarks/assess_speed.py
	$(CLI)/python benchmarks/sizing.py
	$(QGIS)/python benchmarks/report.py
	$(CLI)/python benchmarks/scale.py
