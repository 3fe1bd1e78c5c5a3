"""A grid of heads in place of the piezometric line."""

import json
from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.pore_pressure import water_pressure
from levee_screen.engine.slip.search import analyse, analyse_all
from levee_screen.engine.slope import Aquifer, Heads, Layer, Slope
from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.slope_file import parse_slope, slope_text

GROUND = np.array([[0.0, 15], [20, 15], [32, 10], [60, 10]])
LINE = np.array([[0.0, 14], [22, 13], [32, 10], [60, 10]])
SLOPE = Slope(GROUND, (Layer(None, 5, 28, 18, 19),), "right", 0.0, piezometric_line=LINE)


def with_heads(rise=0.0):
    values = np.tile(LINE[:, 1:], 3) + rise * np.array([1.0, 0.5, 0.0])
    return replace(SLOPE, heads=Heads(LINE[:, 0], np.array([0.0, 5, 10]), values))


def test_pressure_at_points():
    x, y = np.array([40.0, 40, 40, 27]), np.array([11.0, 7.5, -2, 10])
    assert water_pressure(SLOPE, x, y) / 9.81 == pytest.approx([0, 2.5, 12, 1.5])
    assert water_pressure(with_heads(4), x, y) / 9.81 == pytest.approx([0, 3.5, 16, 1.5])
    lifted = replace(SLOPE, aquifer=Aquifer(np.array([[0.0, 12], [1, 12]]), 10, 5))
    assert water_pressure(lifted, x, y)[1] / 9.81 == pytest.approx(3.5)


@pytest.mark.parametrize("method", ["ordinary_modified", "bishop"])
def test_hydrostatic_heads_give_the_factor_of_their_line_and_higher_ones_less(method):
    slopes = [SLOPE, with_heads(), with_heads(8)]
    line, same, lifted = (slip.fs for slip in analyse_all(slopes, method)[0])
    assert same == pytest.approx(line, rel=1e-6)
    assert lifted < 0.9 * line
    assert analyse(slopes[2], method).fs == lifted


def test_heads_travel_in_a_slope_file():
    content = json.loads(slope_text(with_heads(8)))
    assert content["format_version"] == 2
    assert analyse(parse_slope(content, "a")).fs == analyse(with_heads(8)).fs
    assert json.loads(slope_text(SLOPE))["format_version"] == 1
    for key, value in (("x", [3, 2, 1, 0]), ("values", [[1, 2]]), ("y", [0, None, "a"])):
        with pytest.raises(InputError, match=key):
            parse_slope({**content, "heads": {**content["heads"], key: value}}, "a")
