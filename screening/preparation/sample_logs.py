"""The sample's made-up boreholes, all drilled from the crest.

A weak log counts as far as the next hole on each side, so sound holes bound each planted reach.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..ground.boreholes import Borehole, LoggedLayer, Spt
from ..i18n import mark, tr
from . import sample_terrain as ground


@dataclass(frozen=True)
class _Soil:
    """``tests`` is a layer but for its depth. Its N values scatter about ``n``."""

    n: float
    tests: LoggedLayer


def _soil(
    name: str, n: float, c: float, phi: float, weight: float, k: float, **more: float
) -> _Soil:
    layer = LoggedLayer(0.0, name, cohesion=c, friction=phi, unit_weight=weight, permeability=k)
    return _Soil(n, replace(layer, **more))  # type: ignore[arg-type]


_CLAYEY = {"fines": 85, "plasticity_index": 25}
FILL = _soil(mark("Fill (sandy clay)"), 7, 7, 32, 18, 1e-7, fines=60, plasticity_index=20)
POND_FILL = _soil(mark("Fill (clay)"), 8, 14, 32, 18, 1e-8, **_CLAYEY)
CLAY = _soil(mark("Silty clay"), 9, 55, 0, 18, 1e-8, **_CLAYEY)
CRUST = _soil(mark("Clayey silt"), 6, 30, 0, 18, 1e-8, **_CLAYEY)
SOFT_CLAY = _soil(mark("Soft clay"), 1, 15, 0, 16, 1e-8, **_CLAYEY)
PEAT = _soil(mark("Peat"), 1, 8, 0, 11, 1e-7)
LOOSE_SAND = _soil(mark("Fine sand"), 4, 0, 30, 18, 1e-5, fines=8, d10=0.08, d50=0.2, d70=0.25)
SAND = _soil(mark("Medium sand"), 36, 0, 37, 19, 3e-4, fines=4, d10=0.15, d50=0.3, d70=0.4)
ROCK = _soil(mark("Mudstone"), 60, 100, 30, 20, 1e-9)

#: Soils, each with the depth of its bottom below the plain, in m.
_Profile = tuple[tuple[_Soil, float], ...]
_SOUND: _Profile = ((CLAY, 13.0), (ROCK, 16.0))
_PLANTED: dict[ground.Defect, _Profile] = {
    ground.SHORT: ((CLAY, 2.0),),
    ground.LOOSE: ((CRUST, 4.5), (LOOSE_SAND, 10.0), *_SOUND),
    ground.BOIL: ((CLAY, 2.0), (SAND, 9.0), *_SOUND),
    ground.SOFT: ((SOFT_CLAY, 6.0), *_SOUND),
    ground.PEAT: ((CRUST, 2.0), (PEAT, 2.5), *_SOUND),
}
#: The chainages of the sound holes that bound no planted reach.
_OTHERS = (400.0, 1000.0, 2200.0)
#: How far a bounding hole is beyond the end of its reach, in m.
_BEYOND = 19.0


def sample_logs(generator: np.random.Generator) -> list[Borehole]:
    """In metres from the DEM's lower left corner."""
    profiles = dict.fromkeys(_OTHERS, _SOUND)
    for reach, profile in _PLANTED.items():
        bounds = (reach.start - _BEYOND, reach.end + _BEYOND)
        profiles.update({chainage: _SOUND for chainage in bounds if chainage > 0})
        profiles[(reach.start + reach.end) / 2] = profile
    holes = []
    for number, (chainage, profile) in enumerate(sorted(profiles.items()), 1):
        plain = float(ground.plain_level(np.array(chainage)))
        x, y = ground.along_river(np.array([chainage]))[0].tolist()
        hole = Borehole(f"B-{number}", x, y, elevation=plain + ground.LEVEE_HEIGHT)
        holes.append(_drilled(hole, plain, FILL, profile, generator))
    dike = Borehole("S-1", ground.COAST_X, 195.0, elevation=ground.COAST_CREST)
    dam = Borehole("P-1", ground.POND_X, ground.POND_Y, elevation=ground.POND_CREST)
    return [
        *holes,
        _drilled(dike, 1.5, FILL, _SOUND, generator),
        _drilled(dam, 2.9, POND_FILL, _SOUND, generator),
    ]


def _drilled(
    hole: Borehole, plain: float, fill: _Soil, profile: _Profile, generator: np.random.Generator
) -> Borehole:
    collar = round(hole.elevation or 0.0, 2)
    soils = [(fill, 0.0), *profile]
    # The deeper boundaries wander, as real ones do.
    bottoms = [
        round(collar - plain + depth + (depth > 8) * generator.uniform(-0.8, 0.8), 1)
        for _, depth in soils
    ]
    layers = (
        replace(soil.tests, bottom=bottom, name=tr(soil.tests.name))
        for (soil, _), bottom in zip(soils, bottoms)
    )
    spts = []
    for depth in np.arange(1.15, bottoms[-1] - 0.3).round(2).tolist():
        soil, _ = soils[int(np.searchsorted(bottoms, depth + 0.15, "right"))]
        spts.append(Spt(depth, min(round(soil.n * generator.uniform(0.88, 1.12)), 50)))
    water = round(collar - plain + 0.8, 1)
    return replace(
        hole, elevation=collar, layers=tuple(layers), spts=tuple(spts), groundwater=water
    )
