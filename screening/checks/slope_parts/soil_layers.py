"""The fill and the foundation, as the layers of a slope problem."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....engine.slope import Layer, level_line
from ..soils import Soil
from ..station import Station

#: A water toe that is this much lower than the land toe, in m, stands at the foot of a bank.
LEAST_BANK = 0.3


def soil_layers(station: Station, liquefied: bool = False) -> tuple[Layer, ...]:
    """The fill, and then the foundation from the top down."""
    levee, shape = station.levee, station.levee.shape
    layers, top = [_layer(station.fill, None, False)], levee.land_toe_level
    for soil in station.foundation:
        layers.append(_layer(soil, top, liquefied))
        top -= soil.thickness
    if _fill_reaches_water_toe(station):
        base = [[shape.water_toe, levee.water_toe_level], [shape.land_toe, levee.land_toe_level]]
        layers[1] = replace(layers[1], top=np.array(base))
    return tuple(layers)


def logged_depth(station: Station) -> float:
    """How far below the land toe the ground is known, in m."""
    return sum(row.thickness for row in station.strata if math.isfinite(row.thickness))


def _fill_reaches_water_toe(station: Station) -> bool:
    """Whether to take a bank below the land toe's level as fill.

    A DEM cannot tell that from natural ground, so without a table of layers it is the weaker of
    the two, at the stress of a slip through the water slope.
    """
    levee, fill = station.levee, station.fill
    if station.strata or levee.land_toe_level - levee.water_toe_level < LEAST_BANK:
        return False
    stress = fill.unit_weight * (levee.crest_level - levee.water_toe_level) / 4

    def strength(soil: Soil) -> float:
        return soil.cohesion + stress * math.tan(math.radians(soil.friction))

    return strength(fill) < strength(station.foundation[0])


def _layer(soil: Soil, top: float | None, liquefied: bool) -> Layer:
    return Layer(
        None if top is None else level_line(top),
        soil.cohesion,
        soil.friction,
        soil.unit_weight,
        soil.saturated_weight,
        soil.strength_gain,
        top or 0.0,
        soil.excess_pore_ratio if liquefied else 0.0,
        soil.name,
    )
