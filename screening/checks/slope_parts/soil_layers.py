"""The beds of a station, as the layers of a slope problem."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....engine.slope import Layer, level_at
from ....engine.toes import land_toes
from ...ground.beds import LEAST_BANK, Bed
from ..station import Station

__all__ = ["LEAST_BANK", "logged_depth", "soil_layers"]


def soil_layers(station: Station, liquefied: bool = False) -> tuple[Layer, ...]:
    """One for each bed, except that a core can only be set into a fill of one soil."""
    beds = station.beds
    if not station.settings.missing("core_cohesion", "core_friction"):
        beds = (Bed(station.fill, None, True), *(bed for bed in beds if not bed.is_fill))
    layers = tuple(_layer(bed, station.levee.shape.land_toe, liquefied) for bed in beds)
    return layers if station.ground.log else _for_either_toe(station, layers)


def logged_depth(station: Station) -> float:
    """How far below the land toe the ground is known, in m."""
    bottom = station.ground.bottom
    return 0.0 if bottom is None else max(station.levee.land_toe_level - bottom, 0.0)


def _for_either_toe(station: Station, layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """The worse of the layers that hang from the land toe and from a lower plausible one.

    Between the two levels, soils that are stronger than the fill are taken as fill.
    """
    levee = station.levee
    level = land_toes(levee).lowest
    drop = levee.land_toe_level - level
    if drop <= 0:
        return layers
    stress = station.fill.unit_weight * (levee.crest_level - level) / 4
    strength = station.fill.strength_at(stress)
    weak = (bed.top for bed in station.beds[1:] if bed.soil.strength_at(stress) < strength)
    level = max([level, *(top[:, 1].max() for top in weak if top is not None)])
    return tuple(
        layer
        if layer.top is None
        else replace(
            layer,
            top=np.minimum(layer.top, [np.inf, level]),
            increase_from=layer.increase_from - drop,
        )
        for layer in layers
    )


def _layer(bed: Bed, land_toe: float, liquefied: bool) -> Layer:
    soil = bed.soil
    return Layer(
        bed.top,
        soil.cohesion,
        soil.friction,
        soil.unit_weight,
        soil.saturated_weight,
        soil.strength_gain,
        0.0 if bed.top is None else float(level_at(bed.top, land_toe)),
        soil.excess_pore_ratio if liquefied else 0.0,
        soil.name,
    )
