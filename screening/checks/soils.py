"""The soils of the settings and of a table of layers, apart from any levee."""

from __future__ import annotations

from ..ground.soil_types import SOIL_TYPES, strength_from_spt
from ..ground.soils import LARGEST_DRAINED_COHESION, Soil, Stratum, adopt, row_from_settings
from ..parameters.settings import Settings

__all__ = [
    "LARGEST_DRAINED_COHESION",
    "UNTESTED",
    "Soil",
    "fill_soil",
    "foundation_soils",
    "strength_from_spt",
]

#: Cohesion (kPa) and friction angle of soil that is known by its class alone.
UNTESTED = {
    code: (SOIL_TYPES[code].cohesion, SOIL_TYPES[code].friction)
    for code in ("gravel", "sand", "clay")
}


def fill_soil(settings: Settings) -> Soil:
    return adopt(row_from_settings(settings, "fill"), settings, "fill")


def foundation_soils(settings: Settings, strata: tuple[Stratum, ...]) -> tuple[Soil, ...]:
    """The rows of the layer table, or else the one foundation of the settings."""
    rows = strata or (row_from_settings(settings, "foundation"),)
    return tuple(adopt(row, settings, "foundation") for row in rows)
