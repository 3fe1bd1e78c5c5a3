"""The strengths that are taken as random, and a station or slope with other values of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import groupby

import numpy as np

from ...engine.slope import Layer, Slope
from ..checks.slope_models import anchored_facing
from ..checks.soils import Soil
from ..checks.station import Station
from ..ground.beds import Ground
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
    """A station with other ``soils``, one for each of its beds."""

    soils: tuple[Soil, ...] = ()

    @cached_property
    def ground(self) -> Ground:
        ground = super().ground
        beds = (replace(bed, soil=soil) for bed, soil in zip(ground.beds, self.soils))
        return replace(ground, beds=tuple(beds))


def soil_numbers(station: Station) -> list[int]:
    """For each bed, the soil whose strengths it shares.

    The fill varies as one, and so do the parts into which a logged layer was split.
    """
    numbers, above = [], None
    for bed in station.beds:
        if bed.is_fill:
            numbers.append(0)
            continue
        layer = bed.soil.name, bed.soil.basis
        numbers.append(numbers[-1] + (station.ground.log is None or layer != above))
        above = layer
    return numbers


def strengths_of(station: Station, options: Options) -> list[Strength]:
    """Those that can vary. One that is zero stays zero."""
    spreads: dict[tuple[int, str], float] = {}
    for number, bed in zip(soil_numbers(station), station.beds):
        soil = bed.soil
        sizes = {"cohesion": soil.cohesion + soil.strength_gain, "friction": soil.friction}
        for quantity, size in sizes.items():
            given, assumed = (options[f"{b}_{quantity}_spread"] for b in ("given", "assumed"))
            spread = given + _DOUBT.get(soil.basis, 1.0) * (assumed - given)
            if size > 0 and spread > 0:
                spreads[number, quantity] = max(spread, spreads.get((number, quantity), 0.0))
    return [Strength(*key, math.sqrt(math.log1p(spread**2))) for key, spread in spreads.items()]


def varied(station: Station, strengths: list[Strength], ratios: np.ndarray) -> Varied:
    """The station with each strength multiplied by its ratio."""
    ratio_of = {(s.soil, s.quantity): ratio for s, ratio in zip(strengths, ratios.tolist())}
    soils = []
    for number, bed in zip(soil_numbers(station), station.beds):
        soil, ratio = bed.soil, ratio_of.get((number, "cohesion"), 1.0)
        soil = replace(
            soil, cohesion=soil.cohesion * ratio, strength_gain=soil.strength_gain * ratio
        )
        if (ratio := ratio_of.get((number, "friction"), 1.0)) != 1:
            soil = replace(soil, friction=math.degrees(math.atan(_tan(soil) * ratio)))
        soils.append(soil)
    parts = {field.name: getattr(station, field.name) for field in fields(Station)}
    return Varied(**parts, soils=tuple(soils))


def with_soils(slope: Slope, station: Station, other: Varied) -> Slope:
    """A model of ``station`` with the soils of ``other``, which is quicker than building it anew.

    A core and treated soil are built to a specification, and keep their strengths.
    """
    natural = [bed.soil for bed in other.beds if not bed.is_fill]
    fills = {
        (bed.soil.name, bed.soil.cohesion, bed.soil.friction): soil
        for bed, soil in zip(station.beds, other.soils)
        if bed.is_fill
    }
    # A bed is split into several layers where its Δu changes with depth.
    beds = [list(same) for _, same in groupby(slope.layers, _bed_of)]
    made = (each for same in beds[: -len(natural)] for each in same)
    upper = [fills.get((each.name, each.c, each.phi)) for each in made]
    lower = [soil for soil, same in zip(natural, beds[-len(natural) :]) for _ in same]
    layers = tuple(
        layer
        if soil is None
        else replace(layer, c=soil.cohesion, phi=soil.friction, c_increase=soil.strength_gain)
        for layer, soil in zip(slope.layers, [*upper, *lower])
    )
    grip = _tan(other.fill) / _tan(station.fill) if station.fill.friction else 1.0
    return replace(
        slope,
        layers=layers,
        reinforcement=tuple(replace(s, friction=s.friction * grip) for s in slope.reinforcement),
        facing=slope.facing and anchored_facing(other, slope),
    )


def _bed_of(layer: Layer) -> tuple:
    return layer.name, layer.c, layer.phi, layer.increase_from


def _tan(soil: Soil) -> float:
    return math.tan(math.radians(soil.friction))
