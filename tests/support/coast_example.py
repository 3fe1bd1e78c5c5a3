"""The sea dike of appendix 2 of the geotextile-block manual."""

import numpy as np

from levee_screen.engine.levee import Shape, make_levee, trapezoid
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings

LEVEE = trapezoid(3.9, 4.52, 0.5, 1.5)

SOILS = {
    "standard": "coast",
    "fill_cohesion": 7.1,
    "fill_friction": 40.87,
    "fill_unit_weight": 18.0,
    "foundation_cohesion": 0.0,
    "foundation_friction": 25.0,
    "foundation_unit_weight": 18.0,
    "kh": 0.18,
}

#: The printed 618.041 kN/m is 591.084 of soil, and the rest blocks.
EXAMPLE = {**SOILS, "base_friction": 0.466, "bearing_capacity": 750.0, "armour_weight": 26.957}


def station(values, levee=LEVEE, level=3.9, **more):
    return Station(levee, level, Settings().over({**values, **more}))


def by_key(rows):
    """Checks or limits by name and load case, which must not repeat."""
    found = {(row.name, row.load_case): row for row in rows}
    assert len(found) == len(rows)
    return found


def rough_levee(seed):
    """A noisy levee of any proportions, whose toes lie at different levels."""
    rng = np.random.default_rng(seed)
    height, half = rng.uniform(2.5, 9), rng.uniform(1, 4)
    base, water_toe_level = rng.uniform(-5, 300), rng.uniform(-2, 1.5)
    water_toe = -half - rng.uniform(0.4, 4) * (height - water_toe_level)
    land_toe = half + rng.uniform(1, 4) * height
    corners = [water_toe, -half, half, land_toe]
    x = np.union1d(np.arange(water_toe - 20, land_toe + 20, 0.5), corners)
    y = np.interp(x, corners, [water_toe_level, height, height, 0]) + rng.normal(0, 0.05, len(x))
    return make_levee(x, base + y, Shape(*corners, base + height))
