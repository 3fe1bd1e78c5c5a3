"""The table of soil types, with the values that stand in for tests which were not made.

Friction angles of gravel, sand and fine soil are those of Pond table 3.5.1. Fines are the low ends
of the Japanese classification, in which 混じり means 5 to 15 % and 質 15 to 50 %. Lane's ratios are
those used along culverts in Japan, and Bligh's his own. All else is ours, and errs on the side of
failure: light, weak, poor in fines and fine in grain, with a wide range of permeability.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..i18n import mark


@dataclass(frozen=True)
class SoilType:
    """Units are kN/m³, kPa, degrees, m/s, % and mm.

    ``soil_class`` is ``gravel``, ``sand``, ``clay`` (with silt), ``peat`` or ``rock``, or None
    where the name allows sand as well as clay. ``from_n`` says how N gives strength: as ``sand``,
    as ``clay``, as the weaker of ``either``, or not at all. ``spt_n`` is the most that a thin layer
    between two tests is credited with. ``grains`` are D10, D20, D50 and D70. ``lane`` and ``bligh``
    are the creep ratios required.
    """

    code: str
    label: str
    soil_class: str | None
    from_n: str | None
    unit_weight: float
    cohesion: float
    friction: float
    spt_n: float | None
    permeability: tuple[float, float]
    fines: float
    plasticity_index: float
    grains: tuple[float, float, float, float]
    lane: float
    bligh: float


_GRAVEL = (0.2, 0.5, 2.0, 5.0)
_SILTY_GRAVEL = (0.01, 0.07, 2.0, 4.0)
_COARSE = (0.2, 0.3, 0.6, 0.9)
_MEDIUM = (0.1, 0.15, 0.3, 0.4)
_FINE = (0.06, 0.09, 0.15, 0.18)
_SILTY = (0.01, 0.03, 0.1, 0.15)
_SILT = (0.002, 0.005, 0.025, 0.05)
_CLAY = (0.0005, 0.001, 0.005, 0.01)

# fmt: off
SOIL_TYPES = {row.code: row for row in (
    # code, label, class, from N,
    #        γ   c   φ   N   permeability  fines Ip grains Lane Bligh
    SoilType("gravel", mark("Gravel"), "gravel", "sand",
             19, 0, 35, 15, (1e-4, 1e-2), 0, 0, _GRAVEL, 4.0, 9),
    SoilType("silty_gravel", mark("Silty or clayey gravel"), "gravel", "sand",
             19, 0, 35, 15, (1e-6, 1e-3), 15, 0, _SILTY_GRAVEL, 4.0, 9),
    SoilType("coarse_sand", mark("Coarse sand"), "sand", "sand",
             18, 0, 30, 10, (1e-4, 2e-3), 0, 0, _COARSE, 5.0, 12),
    SoilType("gravelly_sand", mark("Gravelly sand"), "sand", "sand",
             18, 0, 30, 10, (2e-5, 2e-3), 0, 0, _MEDIUM, 6.0, 15),
    SoilType("medium_sand", mark("Medium sand"), "sand", "sand",
             18, 0, 30, 10, (5e-5, 5e-4), 0, 0, _MEDIUM, 6.0, 15),
    SoilType("fine_sand", mark("Fine sand"), "sand", "sand",
             18, 0, 30, 10, (1e-5, 2e-4), 5, 0, _FINE, 7.0, 15),
    SoilType("sand", mark("Sand"), "sand", "sand",
             18, 0, 30, 10, (1e-5, 1e-3), 0, 0, _FINE, 7.0, 15),
    SoilType("sand_with_fines", mark("Sand with some silt or clay"), "sand", "sand",
             18, 0, 30, 10, (5e-6, 2e-4), 5, 0, _FINE, 7.0, 15),
    SoilType("silty_sand", mark("Silty or clayey sand"), "sand", "sand",
             18, 0, 30, 10, (1e-6, 5e-5), 15, 0, _SILTY, 8.5, 18),
    SoilType("sandy_silt", mark("Sandy silt"), "clay", "clay",
             17, 5, 25, 4, (1e-8, 1e-6), 50, 0, _SILT, 8.5, 18),
    SoilType("silt", mark("Silt"), "clay", "clay",
             16.5, 5, 25, 4, (1e-8, 5e-7), 75, 10, _SILT, 8.5, 18),
    SoilType("cohesive", mark("Cohesive soil"), "clay", "clay",
             16.5, 5, 25, 4, (1e-9, 5e-7), 50, 16, _CLAY, 3.0, 6),
    SoilType("clay", mark("Clay"), "clay", "clay",
             16, 5, 25, 4, (1e-10, 1e-7), 75, 20, _CLAY, 3.0, 6),
    SoilType("soft_clay", mark("Soft clay"), "clay", "clay",
             15, 12.5, 0, 2, (1e-10, 1e-7), 75, 20, _CLAY, 3.0, 6),
    SoilType("organic_clay", mark("Organic silt or clay"), "clay", "clay",
             14, 12.5, 0, 2, (1e-9, 1e-6), 50, 20, _CLAY, 3.0, 6),
    SoilType("peat", mark("Peat"), "peat", None,
             10.5, 8, 0, None, (1e-8, 1e-5), 50, 20, _CLAY, 8.5, 18),
    SoilType("interbedded", mark("Sand and fine soil, interbedded"), "sand", "either",
             17, 0, 25, 4, (1e-7, 2e-4), 5, 0, _FINE, 8.5, 18),
    SoilType("mixed", mark("Talus or mixed soil"), None, "either",
             18, 0, 25, 10, (1e-7, 1e-3), 5, 0, _FINE, 7.0, 15),
    SoilType("topsoil", mark("Topsoil"), None, "either",
             16, 0, 25, 7, (1e-7, 1e-5), 15, 0, _SILTY, 8.5, 18),
    SoilType("fill", mark("Fill of unknown soil"), None, "either",
             18, 0, 25, 10, (1e-8, 1e-4), 5, 0, _FINE, 8.5, 18),
    SoilType("pavement", mark("Pavement"), "gravel", None,
             21, 0, 35, None, (1e-6, 1e-3), 0, 0, _GRAVEL, 4.0, 9),
    SoilType("weathered_rock", mark("Weathered rock"), "rock", "either",
             19, 0, 30, 15, (1e-8, 1e-5), 15, 0, _SILTY_GRAVEL, 3.0, 6),
    SoilType("rock", mark("Rock"), "rock", "either",
             20, 0, 35, None, (1e-9, 1e-6), 0, 0, _GRAVEL, 1.8, 4),
)}
# fmt: on

TERMS = {code: row.label for code, row in SOIL_TYPES.items() if code != "fill"}

#: The type of a soil that is known by its class alone.
OF_CLASS = {"gravel": "gravel", "sand": "sand", "clay": "cohesive"}

#: Creager's table, as D20 in mm and permeability in m/s.
_CREAGER = {0.005: 3e-8, 0.1: 1.75e-5, 0.2: 8.9e-5, 0.3: 2.2e-4, 0.5: 7.5e-4, 1: 3.6e-3, 2: 1.8e-2}

#: Measured permeability lies within this factor of Creager's, either way.
GRADING_SCATTER = 3.0


def strength_from_spt(soil: str, spt_n: float) -> tuple[float, float]:
    """Cohesion and friction angle from an SPT N value.

    Clay is undrained, with cu = 6.25·N kPa (Terzaghi and Peck's qu = N/8 kgf/cm²). Sand and
    gravel have φ = 15 + √(15·N), at most 45° (Japan Road Association).
    """
    if soil == "clay":
        return 6.25 * spt_n, 0.0
    return 0.0, min(15 + math.sqrt(15 * spt_n), 45.0)


def permeability_from_grading(d20: float) -> tuple[float, float]:
    """The range in m/s for a D20 in mm. Beyond Creager's table, its ends hold."""
    middle = math.exp(np.interp(math.log(max(d20, 1e-6)), *np.log(list(_CREAGER.items())).T))
    return middle / GRADING_SCATTER, middle * GRADING_SCATTER
