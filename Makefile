QGIS := QT_QPA_PLATFORM=offscreen .venv/bin
CLI := .venv-cli/bin
PACKAGES := engine screening processing plugin standalone
# The release of Debian that has the newer QGIS, and what is tested in it.
SUITE := forky
TESTS := tests/qgis
# Debian 11 has Python 3.9.
OLDEST := tools/in_debian.sh bullseye "python3 python3-distutils ca-certificates" OPENBLAS_NUM_THREADS=1
OLD_PYTEST := python3 -m pytest -q -p no:cacheprovider
SIDE_BY_SIDE := --jobs 2 --keep-going --output-sync=target --no-print-directory
# Its threads only hinder tests that run side by side.
test test-all: export OPENBLAS_NUM_THREADS := 1

.PHONY: help setup-qgis setup-cli lint test test-all test-cli test-qgis test-qgis-latest
.PHONY: test-minimum demo zip docs bench

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "%-18s %s\n", $$1, $$2}' Makefile

setup-qgis: ## Install QGIS and its test environment, where missing
	@tools/setup.sh qgis

setup-cli: ## Install the command line's environment, where missing
	@tools/setup.sh cli

lint: setup-cli ## Run ruff on all code and mypy on the source
	$(CLI)/ruff check .
	$(CLI)/ruff format --check .
	cd .venv-cli/link && ../bin/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache \
		$(addprefix levee_screen/,$(wildcard *.py) $(PACKAGES))

test: ## Lint, then test in this machine's QGIS and without QGIS, side by side
	@$(MAKE) setup-qgis lint
	@$(MAKE) $(SIDE_BY_SIDE) test-qgis test-cli

test-all: ## All of test and test-qgis-latest, as CI runs them
	@$(MAKE) setup-qgis lint
	@$(MAKE) $(SIDE_BY_SIDE) test-qgis test-qgis-latest test-cli

test-cli: setup-cli ## Test without QGIS
	$(CLI)/pytest -q tests --ignore tests/qgis

test-qgis: setup-qgis ## Test in this machine's QGIS
	$(QGIS)/pytest -q tests --ignore tests/standalone

test-qgis-latest: ## Test in QGIS 3.44, or with SUITE=trixie in 3.40. It needs root or sudo
	@tools/setup.sh latest
	@tools/in_debian.sh $(SUITE) "python3-pytest $$(cat tools/packages-qgis.txt)" \
		QT_QPA_PLATFORM=offscreen OPENBLAS_NUM_THREADS=1 \
		PYTHONPATH="$(CURDIR)/.venv-latest:/usr/share/qgis/python/plugins" \
		pytest-3 -q -p no:cacheprovider $(TESTS)

test-minimum: ## Test on Python 3.9 with the oldest supported packages. It needs root or sudo
	@tools/setup.sh minimum
	$(OLDEST) PYTHONPATH="$(CURDIR)/.venv-minimum-cli" $(OLD_PYTEST) tests/standalone \
		--ignore tests/standalone/test_install.py
	$(OLDEST) PYTHONPATH="$(CURDIR)/.venv-minimum-plugin" $(OLD_PYTEST) tests/engine tests/screening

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
	$(CLI)/python benchmarks/seepage_speed.py --peer .venv-xslope/bin/python
	$(CLI)/python benchmarks/noncircular_speed.py --peer .venv-xslope/bin/python
	$(CLI)/python benchmarks/assess_speed.py
	$(CLI)/python benchmarks/sizing.py
	$(QGIS)/python benchmarks/report.py
	$(CLI)/python benchmarks/boreholes.py
	$(CLI)/python benchmarks/releases.py
	$(QGIS)/python benchmarks/qgis_workers.py
	$(CLI)/python benchmarks/scale.py --short 20 --long 200
	$(CLI)/python benchmarks/scale.py --short 4 --long 40 --boreholes
