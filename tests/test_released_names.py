"""Every released module, function and class can still be imported by its released path."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import pytest

from levee_screen._moved import MOVED

ROOT = Path(__file__).resolve().parent.parent
LINES = (ROOT / "tests" / "data" / "released_names.txt").read_text("utf-8").splitlines()
RELEASED = {path: names for path, *names in map(str.split, LINES)}
NEEDS = {"plugin": "qgis", "processing": "qgis", "standalone": "rasterio"}


@pytest.mark.parametrize("layer", ["engine", "screening", *NEEDS])
def test_released_names_are_there(layer):
    if layer in NEEDS and not find_spec(NEEDS[layer]):
        pytest.skip(f"The other environment has {NEEDS[layer]}")
    paths = [path for path in RELEASED if path.partition(".")[0] == layer]
    assert paths
    for path in paths:
        module = import_module(f"levee_screen.{path}")
        assert module is import_module(f"levee_screen.{MOVED.get(path, path)}")
        assert [name for name in RELEASED[path] if not hasattr(module, name)] == [], path


def test_no_module_hides_a_released_path():
    for path in MOVED:
        place = ROOT.joinpath(*path.split("."))
        assert not place.with_suffix(".py").exists(), path
        assert not (place / "__init__.py").exists(), path
