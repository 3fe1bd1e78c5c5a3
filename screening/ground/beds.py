"""The ground at a station, as beds on true elevations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.levee import Levee
from ...engine.slope import level_at, level_line
from ..parameters.settings import Settings
from .placed_logs import PlacedLog
from .soils import Soil, Stratum, adopt, row_from_settings

#: A water toe that is this much lower than the land toe, in m, stands at the foot of a bank.
LEAST_BANK = 0.3

#: The ground is modelled to this depth below the land toe, in m, which is as deep as it liquefies.
DEEPEST = 20.0

#: A bed of the fill that has less than this share of its height is not taken for the whole.
LEAST_SHARE = 0.2


@dataclass(frozen=True, eq=False)
class Bed:
    """A soil below the polyline ``top``, which is None for the first bed.

    Each is clipped to the ground and to the bed above, and the last goes on to any depth.
    """

    soil: Soil
    top: np.ndarray | None
    is_fill: bool = False
    #: The name of the hole whose log it comes from, if any.
    borehole: str = ""


@dataclass(frozen=True)
class Sounding:
    """An N value at a ``level`` in the bed of index ``bed``.

    ``effective_stress`` is the vertical one, in kPa, where and when N was measured.
    """

    level: float
    n: float
    effective_stress: float
    bed: int


@dataclass(frozen=True, eq=False)
class Ground:
    """``beds`` run from the top down: at least one of fill, and then at least one that is not.

    ``groundwater`` is its level when there is no flood. ``bottom`` is the level at which the
    ``log`` or the table of layers ends, and a log that ``is_founded`` ends in firm ground.
    ``doubts`` are flags that say why the ground is only assumed. ``firm_depth`` is the depth below
    the lower toe at which the ground is said to be firm, and ``artesian_level`` is where water
    stood above the top of a hole.
    """

    beds: tuple[Bed, ...]
    groundwater: float
    soundings: tuple[Sounding, ...] = ()
    bottom: float | None = None
    log: PlacedLog | None = None
    doubts: tuple[str, ...] = ()
    is_founded: bool = False
    firm_depth: float | None = None
    artesian_level: float = -math.inf

    @property
    def identity(self) -> tuple:
        """Equal for grounds on which every check gives the same result."""
        beds = (
            (replace(bed.soil, name=""), bed.is_fill, bed.top is None or bed.top.round(3).tobytes())
            for bed in self.beds
        )
        water = self.groundwater, self.artesian_level
        return (*beds, *water, self.soundings, self.bottom, self.doubts)


def table_ground(
    levee: Levee, settings: Settings, strata: Sequence[Stratum], undrained: bool = False
) -> Ground:
    """From the settings, and the table of layers that runs down from the land toe."""
    toe = top = levee.land_toe_level
    beds = [Bed(settings_fill(levee, settings, undrained), None, True)]
    for row in strata or [row_from_settings(settings, "foundation")]:
        stress = working_stress(levee, top, top - row.thickness)
        beds.append(Bed(adopt(row, settings, "foundation", stress, undrained), level_line(top)))
        top -= row.thickness
    if not strata and _fill_reaches_water_toe(levee, beds[0].soil, beds[1].soil):
        shape = levee.shape
        base = [[shape.water_toe, levee.water_toe_level], [shape.land_toe, toe]]
        beds[1] = replace(beds[1], top=np.array(base))
    groundwater = toe - settings["groundwater_depth"]
    soundings = (
        *fill_soundings(levee, beds[0].soil, toe, groundwater, settings),
        *_foundation_soundings([bed.soil for bed in beds[1:]], toe, groundwater, settings),
    )
    logged = sum(row.thickness for row in strata if math.isfinite(row.thickness))
    bottom, firm = toe - logged if strata else None, settings["foundation_depth"]
    return Ground(tuple(beds), groundwater, soundings, bottom, firm_depth=firm)


def settings_fill(levee: Levee, settings: Settings, undrained: bool = False) -> Soil:
    stress = working_stress(levee, levee.crest_level, levee.land_toe_level)
    return adopt(row_from_settings(settings, "fill"), settings, "fill", stress, undrained)


def working_stress(levee: Levee, top: float, bottom: float) -> float:
    """Roughly the effective stress under the crest, in the middle of a bed or of its first 10 m."""
    middle, toe = (top + max(bottom, top - 10)) / 2, levee.land_toe_level
    return 18 * max(levee.crest_level - max(middle, toe), 0.5) + 8 * max(toe - middle, 0.0)


def effective_stress(
    soils: Sequence[Soil], depth: float, water_depth: float, water_weight: float
) -> float:
    """At a depth in a column of soils, whose last goes on. Water above the top adds none."""
    water_depth = max(water_depth, 0.0)
    total, top = 0.0, 0.0
    for index, soil in enumerate(soils):
        bottom = depth if index == len(soils) - 1 else min(top + soil.thickness, depth)
        dry = min(max(water_depth - top, 0.0), bottom - top)
        total += dry * soil.unit_weight + (bottom - top - dry) * soil.saturated_weight
        top = bottom
    return max(total - water_weight * max(depth - water_depth, 0.0), 0.0)


def sounding_depths(top: float, bottom: float) -> list[float]:
    """Where tests about a metre apart would stand in a layer."""
    count = max(round(bottom - top), 1)
    return [top + (step + 0.5) * (bottom - top) / count for step in range(count)]


def fill_soundings(
    levee: Levee, fill: Soil, base: float, groundwater: float, settings: Settings
) -> list[Sounding]:
    """For fill that has one N value, as if it were measured from the crest."""
    crest, water = levee.crest_level, settings["water_unit_weight"]
    if fill.spt_n is None or crest <= base:
        return []
    return [
        Sounding(crest - z, fill.spt_n, effective_stress([fill], z, crest - groundwater, water), 0)
        for z in sounding_depths(0.0, crest - base)
    ]


def thicknesses(beds: Sequence[Bed], x: float, surface: float) -> list[float]:
    """Of each bed at an offset, below a level. The last is infinite."""
    tops = [math.inf if bed.top is None else float(level_at(bed.top, x)) for bed in beds]
    clipped = np.minimum.accumulate(np.minimum(tops, surface))
    return [*(-np.diff(clipped)).tolist(), math.inf]


def main_fill(levee: Levee, beds: Sequence[Bed]) -> Soil:
    """The one soil that stands for the fill: the weakest of those that make up much of it."""
    fills = [bed.soil for bed in beds if bed.is_fill]
    if len(fills) == 1:
        return fills[0]
    middle = (levee.shape.water_shoulder + levee.shape.land_shoulder) / 2
    sizes = thicknesses(beds, middle, levee.crest_level)[: len(fills)]
    least = min(LEAST_SHARE * sum(sizes), max(sizes))
    stress = working_stress(levee, levee.crest_level, levee.land_toe_level)
    large = (soil for soil, size in zip(fills, sizes) if size >= least)
    return min(large, key=lambda soil: soil.strength_at(stress))


def under_land_toe(levee: Levee, ground: Ground) -> tuple[Soil, ...]:
    """The soils below the land toe, each with its thickness there."""
    natural = [bed for bed in ground.beds if not bed.is_fill]
    if ground.log is None:
        return tuple(bed.soil for bed in natural)
    natural[0] = replace(natural[0], top=None)
    sizes = thicknesses(natural, levee.shape.land_toe, levee.land_toe_level)
    return tuple(replace(b.soil, thickness=size) for b, size in zip(natural, sizes) if size > 0)


def _foundation_soundings(
    soils: Sequence[Soil], toe: float, groundwater: float, settings: Settings
) -> list[Sounding]:
    found, top = [], 0.0
    for index, soil in enumerate(soils):
        bottom = min(top + soil.thickness, DEEPEST) if index < len(soils) - 1 else DEEPEST
        if soil.spt_n is not None and bottom > top:
            for depth in sounding_depths(top, bottom):
                water = toe - groundwater, settings["water_unit_weight"]
                stress = effective_stress(soils, depth, *water)
                found.append(Sounding(toe - depth, soil.spt_n, stress, index + 1))
        top = bottom
    return found


def _fill_reaches_water_toe(levee: Levee, fill: Soil, foundation: Soil) -> bool:
    """Whether to take a bank below the land toe's level as fill.

    A DEM cannot tell that from natural ground, so without a table of layers it is the weaker of
    the two, at the stress of a slip through the water slope.
    """
    if levee.land_toe_level - levee.water_toe_level < LEAST_BANK:
        return False
    stress = fill.unit_weight * (levee.crest_level - levee.water_toe_level) / 4
    return fill.strength_at(stress) < foundation.strength_at(stress)
