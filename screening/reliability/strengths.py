"""The strengths that are taken as random, and a station or slope with other values of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.slope import Slope
from ..checks.slope_models import anchored_facing
from ..checks.soils import Soil
from ..checks.station import Station
from ..sites.options import Options

#: How far from the spread of a given soil towards that of an assumed one.
_DOUBT = {"given": 0.0, "correlated": 0.5}


@dataclass(frozen=True)
class Strength:
    """The ``cohesion`` or ``friction`` (tan φ) of soil 0, the fill, or of a foundation layer.

    It is lognormal about the screening's value as its median, and its logarithm has the standard
    deviation ``sigma``.
    """

    soil: int
    quantity: str
    sigma: float

    @property
    def parameter(self) -> str:
        return f"{'foundation' if self.soil else 'fill'}_{self.quantity}"


@dataclass(frozen=True, eq=False)
class Varied(Station):
    """A station with other ``soils``: the fill, and then the foundation from the top down."""

    soils: tuple[Soil, ...] = ()

    @cached_property
    def fill(self) -> Soil:
        return self.soils[0]

    @cached_property
    def foundation(self) -> tuple[Soil, ...]:
        return self.soils[1:]


def strengths_of(station: Station, options: Options) -> list[Strength]:
    """Those that can vary. One that is zero stays zero."""
    found = []
    for index, soil in enumerate((station.fill, *station.foundation)):
        sizes = {"cohesion": soil.cohesion + soil.strength_gain, "friction": soil.friction}
        for quantity, size in sizes.items():
            given, assumed = (options[f"{b}_{quantity}_spread"] for b in ("given", "assumed"))
            spread = given + _DOUBT.get(soil.basis, 1.0) * (assumed - given)
            if size > 0 and spread > 0:
                found.append(Strength(index, quantity, math.sqrt(math.log1p(spread**2))))
    return found


def varied(station: Station, strengths: list[Strength], ratios: np.ndarray) -> Varied:
    """The station with each strength multiplied by its ratio."""
    soils = [station.fill, *station.foundation]
    for strength, ratio in zip(strengths, ratios.tolist()):
        soil = soils[strength.soil]
        if strength.quantity == "cohesion":
            soil = replace(
                soil, cohesion=soil.cohesion * ratio, strength_gain=soil.strength_gain * ratio
            )
        elif ratio != 1:
            soil = replace(soil, friction=math.degrees(math.atan(_tan(soil) * ratio)))
        soils[strength.soil] = soil
    parts = station.levee, station.level, station.settings, station.strata, station.motion
    return Varied(*parts, tuple(soils))


def with_soils(slope: Slope, station: Station, other: Varied) -> Slope:
    """A model of ``station`` with the soils of ``other``, which is quicker than building it anew.

    A core and treated soil are built to a specification, and keep their strengths.
    """
    upper = slope.layers[: -len(other.foundation)]
    soils = [other.fill if layer.name == other.fill.name else None for layer in upper]
    layers = tuple(
        layer
        if soil is None
        else replace(layer, c=soil.cohesion, phi=soil.friction, c_increase=soil.strength_gain)
        for layer, soil in zip(slope.layers, [*soils, *other.foundation])
    )
    grip = _tan(other.fill) / _tan(station.fill) if station.fill.friction else 1.0
    return replace(
        slope,
        layers=layers,
        reinforcement=tuple(replace(s, friction=s.friction * grip) for s in slope.reinforcement),
        facing=slope.facing and anchored_facing(other, slope),
    )


def _tan(soil: Soil) -> float:
    return math.tan(math.radians(soil.friction))
