"""The reinforced slope of Pond 3.5.4: 3.2 m high at 1:1, φ 25°, γ 18, in lifts of 0.2 m."""

import math
from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.improvement.reinforced_slope import Face, Product, design_slope, lay_sheet
from levee_screen.engine.slip.search import analyse, greatest_tension
from levee_screen.engine.slope import Circle, Layer, Reinforcement, Slope, level_line

#: Table 3.5.10: L_s, L_e and L of each sheet from the top.
TABLE = [
    (0.873, 0.725, 1.598),
    (1.016, 0.363, 1.378),
    (1.147, 0.242, 1.389),
    (1.266, 0.181, 1.447),
    (1.372, 0.145, 1.517),
    (1.464, 0.121, 1.585),
    (1.541, 0.104, 1.644),
    (1.600, 0.091, 1.691),
    (1.640, 0.086, 1.726),
    (1.657, 0.085, 1.742),
    (1.646, 0.086, 1.732),
    (1.600, 0.088, 1.688),
    (1.507, 0.093, 1.600),
    (1.344, 0.104, 1.447),
    (1.049, 0.130, 1.179),
]
TENSION = 19.475

#: The drawing is lost. This circle is the one that the table's L_s column lies on.
CIRCLE = Circle(3.2, 4.0, 4.0, 3.2, 3.2 - math.sqrt(4.0**2 - 0.8**2))
FACE = Face(0.0, 3.2, 0.0, 1.0, 0.2)
BAGS = Product(14.4, 0.0, math.tan(math.radians(25)), 2.0)


def slope(cohesion=0.76, height=3.2, run=1.0):
    """The example's cohesion is not printed. 0.76 kPa gives its tension on its circle."""
    ground = np.array([[-30, height], [0, height], [run * height, 0], [run * height + 12, 0]])
    return Slope(ground, (Layer(None, cohesion, 25, 18, 18),), "right", base_y=0.0)


def reinforced(model, levels, length, mode="tangential", run=1.0):
    ends = [(level, (model.ground[0, 1] - level) * run) for level in levels]
    bond = (BAGS.pullout_factor, 0.0, BAGS.friction)
    sheets = (Reinforcement(y, x - length, x, BAGS.strength, mode, *bond) for y, x in ends)
    return replace(model, reinforcement=tuple(sheets))


def example_sheet(row, model=None):
    return lay_sheet(model or slope(), FACE, CIRCLE, BAGS, 3.0 - 0.2 * row, TENSION / 16)


@pytest.mark.parametrize("row", range(15))
def test_table_3_5_10(row):
    to_circle, anchorage, length = TABLE[row]
    sheet = example_sheet(row)
    assert sheet.to_circle == pytest.approx(to_circle, abs=6e-4)
    assert sheet.anchorage == pytest.approx(anchorage, abs=6e-4)
    assert sheet.to_circle + sheet.anchorage == pytest.approx(length, abs=1e-3)


def test_table_3_5_11_with_a_metre_of_anchorage():
    lengths = [math.ceil(example_sheet(row).needed * 10 - 1e-3) for row in range(15)]
    assert lengths == [19, 21, 22, 23, 24, 25, 26, 26, 27, 27, 27, 26, 26, 24, 21]


def test_the_search_finds_a_little_more_tension_than_the_manual():
    assert TENSION < greatest_tension(slope(), 1.2)[0] < 1.03 * TENSION


@pytest.mark.parametrize(("length", "printed"), [(2.023, 3.173), (2.7, 5.163)])
def test_the_printed_factor_is_that_of_the_design_circle_and_far_above_the_least(length, printed):
    model = reinforced(slope(), np.arange(16) * 0.2, length)
    assert analyse(replace(model, circle=CIRCLE)).fs == pytest.approx(printed, rel=0.02)
    assert analyse(model).fs < 1.5


def test_water_lengthens_the_anchorage():
    flooded = replace(slope(), piezometric_line=level_line(3.2))
    assert example_sheet(4, flooded).anchorage == pytest.approx(0.145 * 18 / 8.19, rel=0.005)


@pytest.mark.parametrize(
    ("height", "run", "widest"), [(3.2, 1.0, 1.0), (5, 0.7, 1.0), (5, 1.5, 2.0), (9, 2.0, 2.5)]
)
def test_a_design_keeps_the_minimum_rules_and_holds_every_circle(height, run, widest):
    model, face = slope(2.0, height, run), Face(0.0, height, 0.0, run, 0.2)
    design = design_slope(model, face, BAGS, 1.3)
    levels = [sheet.level for sheet in design.sheets]
    assert len(levels) >= 2
    assert np.diff(levels).max() <= widest + 1e-9
    assert np.diff(levels) / 0.2 == pytest.approx(np.round(np.diff(levels) / 0.2))
    assert height - levels[-1] >= 0.5 - 1e-9
    assert design.length >= max(3.0, *(sheet.to_circle + 1.0 for sheet in design.sheets))
    assert max(sheet.tension for sheet in design.sheets) <= BAGS.strength
    assert sum(sheet.tension for sheet in design.sheets) >= design.tension
    mode = "steep" if run <= 1 else "tangential"
    assert analyse(reinforced(model, levels, design.length, mode, run)).fs >= 1.3 - 1e-4


def test_a_stable_slope_or_a_useless_product_gives_no_sheets():
    stable = design_slope(slope(30), FACE, BAGS, 1.2)
    assert (stable.tension < 0, stable.sheets) == (True, ())
    weak = design_slope(slope(), FACE, replace(BAGS, strength=0.2), 1.2)
    assert (weak.tension > 0, weak.sheets, weak.fs) == (True, (), None)
