"""Fixtures for every test. The set-up script makes the checkout importable as levee_screen."""

import os
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent

# Our processing/ would hide QGIS's own.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
sys.path.append(str(ROOT / "tests" / "support"))


class PlainRoot:
    """Pytest would import the checkout under its folder's name, and fail on one like my-clone."""

    @pytest.hookimpl(tryfirst=True)
    def pytest_collect_directory(self, path, parent):
        return pytest.Dir.from_parent(parent, path=path) if path.resolve() == ROOT else None


def pytest_configure(config):
    config.pluginmanager.register(PlainRoot())


@pytest.fixture(scope="session")
def field_data(tmp_path_factory):
    """A copy, because QGIS writes statistics beside the rasters that it opens."""
    folder = os.environ.get("LEVEE_FIELD_DATA")
    if not folder:
        pytest.skip("LEVEE_FIELD_DATA does not name a folder of field data")
    return shutil.copytree(folder, tmp_path_factory.mktemp("field") / "data")
