"""The command line's picture of a slope."""

import sys
from xml.etree import ElementTree

import numpy as np
import pytest

from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import Layer, Slope
from levee_screen.screening.errors import InputError
from levee_screen.standalone.commands.slope_plot import save_plot

GROUND = np.array([[0.0, 0.0], [10.0, 0.0], [30.0, 10.0], [50.0, 10.0]])
SLOPE = Slope(GROUND, (Layer(None, 3.0, 19.6, 20.0, 20.0, name="$a$ & b"),), "left")


@pytest.fixture(scope="module")
def slip():
    return analyse(SLOPE, "bishop")


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.PDF", b"%PDF")])
def test_the_name_chooses_the_format(tmp_path, slip, name, start):
    save_plot(SLOPE, slip, "Title", tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


def test_the_picture_holds_the_title_the_factor_and_the_soil_as_text(tmp_path, slip):
    save_plot(SLOPE, slip, "Title", tmp_path / "a.svg")
    texts = {node.text for node in ElementTree.parse(tmp_path / "a.svg").iter()}
    assert {"Title", f"Fs {slip.fs:.3f}", "$a$ & b: c 3 kPa, φ 19.6°, γ 20 kN/m³"} <= texts


@pytest.mark.parametrize(("name", "advice"), [("a.json", r"\.png"), ("no/a.png", "folder")])
def test_a_bad_name_is_explained(tmp_path, slip, name, advice):
    with pytest.raises(InputError, match=advice):
        save_plot(SLOPE, slip, "", tmp_path / name)


def test_without_matplotlib_it_says_how_to_get_it(tmp_path, slip, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(InputError, match="pip install matplotlib"):
        save_plot(SLOPE, slip, "", tmp_path / "a.png")
