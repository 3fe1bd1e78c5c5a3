"""Uplift, gradients and erosion at a station's exits, for one water level."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import Callable, Optional

import numpy as np

from ....engine.check import Check
from ....engine.seepage import exits
from ....engine.seepage.exits import SKIN, Places
from ....engine.seepage.levee_flow import LeveeFlow
from ....engine.seepage.piping import D70_RANGE, erosion_load, sellmeijer_head
from ....engine.slope import Heads, level_at
from ...ground.soil_types import SOIL_TYPES
from ..station import Station
from .aquifers import (
    Unit,
    as_logged,
    base_level,
    middle_set,
    top_level,
    units_of,
)
from .solution import cutoff_offset, flow_of

#: Erosion is judged by the weakest sand within this depth of an exit, in m.
ERODED_DEPTH = 2.0

#: A cut-off closes an aquifer if it goes this far into the tight soil under it, in m.
LEAST_EMBEDMENT = 0.9


@dataclass(frozen=True, eq=False)
class View:
    """A station's exits, under one choice of permeabilities."""

    station: Station
    flow: LeveeFlow
    bare: Places
    covered: Places
    is_middle: bool

    def heads(self, level: float) -> Heads:
        """A load too short to settle raises them only ``time_lag`` of the way."""
        rest, lag = self.station.groundwater, time_lag(self.station)
        heads = self.flow.highest(level)
        if lag < 1 and self.flow.flood.is_endless:
            heads = np.minimum(heads, rest + lag * (heads - rest))
        return self.flow.mesh.grid(heads)


#: A check at a water level, with the unit at its worst exit. None where it has no exit.
_Measure = Callable[[View, float], Optional[tuple[Check, Unit]]]


def time_lag(station: Station) -> float:
    """A pond is full for long enough to reach steady seepage."""
    return 1.0 if station.settings["standard"] == "pond" else station.settings["time_lag"]


@lru_cache(maxsize=128)
def view_of(station: Station, kind: str = "cautious") -> View:
    flow = flow_of(station, kind)
    return View(
        station,
        flow,
        *exits.find_places(station.levee, units_of(station), flow.mesh.columns),
        kind == "middle",
    )


def _place(places: Places, index: int) -> dict[str, float]:
    return {"offset [m]": float(places.x[index]), "ground level [m]": float(places.ground[index])}


def uplift_factors(
    view: View, level: float, is_light: bool = False
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """G/W, G and W at each covered place."""
    station, places, beds = view.station, view.covered, as_logged(view.station)
    is_light = is_light and "foundation_unit_weight" not in station.settings.given
    weights = [bed.soil.lightest if is_light else bed.soil.saturated_weight for bed in beds]
    weight = exits.cover_weights(places, [bed.top for bed in beds], weights)
    head = np.maximum(view.heads(level).at(places.x, places.top), station.ground.artesian_level)
    pressure = station.settings["water_unit_weight"] * (head - places.top)
    return weight / np.maximum(pressure, 1e-9), weight, pressure


def _uplift(view: View, level: float) -> tuple[Check, Unit]:
    station, places, units = view.station, view.covered, units_of(view.station)
    factors, weight, pressure = uplift_factors(view, level)
    # Of places that are as bad as one another, the nearest is shown.
    ties = np.flatnonzero(factors <= factors.min() * (1 + 1e-4))
    worst = int(ties[places.x[ties].argmin()])
    toe, top, unit = station.levee.land_toe_level, places.top[worst], units[places.index[worst]]
    workings = {
        **_place(places, worst),
        "H [m]": level - toe,
        "head above toe [m]": top + pressure[worst] / station.settings["water_unit_weight"] - toe,
        "z [m]": places.ground[worst] - top,
        "G [kPa]": weight[worst],
        "W [kPa]": pressure[worst],
        "k_aquifer [m/s]": unit.high,
    }
    is_behind = places.x[worst] >= station.levee.shape.land_toe - 1e-6
    is_cut = is_behind and (view.bare.index == places.index[worst]).any()
    check = Check(
        "uplift",
        "flood",
        float(factors.min()),
        station.settings["required_uplift"],
        workings={key: float(value) for key, value in workings.items()},
        flags=("ditch_through_blanket",) if is_cut else (),
    )
    return check, unit


def _gradient(view: View, level: float, name: str) -> tuple[Check, Unit]:
    """Ground above the flood can seep only from rain, and is left out."""
    station, places, units = view.station, view.bare, units_of(view.station)
    heads = view.heads(level)
    if name == "gradient_vertical":
        gradients = exits.vertical_gradients(places, heads, _bottoms(station, places))
    else:
        gradients = exits.horizontal_gradients(places, heads, station.levee.ground)
    gradients = gradients * (places.ground < level)
    worst, allowed = int(gradients.argmax()), station.settings["allowable_gradient"]
    workings = {**_place(places, worst), "Δψ [m]": float(gradients[worst] * exits.GAUGE)}
    check = Check(name, "flood", float(gradients[worst]), allowed, "maximum", workings=workings)
    return check, units[places.index[worst]]


def _run_from(station: Station, index: int) -> tuple[Unit, ...]:
    """The pervious units from one on down."""
    return tuple(takewhile(lambda unit: unit.pervious, units_of(station)[index:]))


def _bottoms(station: Station, places: Places) -> np.ndarray:
    """The level at which the pervious soil under each place ends."""
    units = units_of(station)
    tops = exits.clipped_tops([unit.top for unit in units], places.x, places.ground)
    ends = np.array([index + len(_run_from(station, index)) for index in range(len(units))])
    return np.asarray(
        np.maximum(tops[ends[places.index], np.arange(len(places))], base_level(station))
    )


def _erosion(view: View, level: float) -> tuple[Check, Unit] | None:
    """A pipe can start in bare sand under the fill, or where a cover has lifted."""
    units = units_of(view.station)
    open_places = [view.bare]
    if len(view.covered):
        open_places.append(view.covered[uplift_factors(view, level)[0] < 1])
    found = [
        _erosion_in(view, places[places.index == index], index, level)
        for places in open_places
        for index in np.unique(places.index).tolist()
        if units[index].erodible and not units[index].is_fill
    ]
    return min(found, key=lambda pair: pair[0].ratio or 0.0, default=None)


def _erosion_in(view: View, places: Places, index: int, level: float) -> tuple[Check, Unit]:
    """Behind a cut-off that closes the aquifer, the load is the head that leaks through it."""
    station = view.station
    settings, run = station.settings, _run_from(station, index)
    permeabilities = middle_set(run) if view.is_middle else [unit.high for unit in run]
    lengths = places.x - _entry(station, index)
    head, foot, is_closed = _wall_in(station, index)
    wall = max(head - foot, 0.0)
    if is_closed:
        x, down = cutoff_offset(station.levee) + exits.GAUGE, head - wall * np.linspace(0.1, 0.9, 5)
        level = min(level, float(view.heads(level).at(np.full(5, x), down).max()))
        lengths, wall = np.maximum(places.x - x, exits.GAUGE), 0.0
    cover = places.ground - places.top
    loads = time_lag(station) * erosion_load(level, places.ground, cover * (cover >= SKIN))
    ends = np.array([*(top_level(station, unit) for unit in run), _bottoms(station, places).min()])
    sizes = np.maximum(-np.diff(ends), 1e-3)
    depth, k = float(sizes.sum()), float(sizes @ permeabilities / sizes.sum())
    found = []
    for unit, top in zip(run, ends):
        if not unit.erodible or top < places.top.min() - ERODED_DEPTH:
            continue
        d70 = unit.soil.d70 if "d70" in unit.soil.tested else None
        if d70 is not None and D70_RANGE[0] <= d70 <= D70_RANGE[1]:
            paths, required = lengths, settings["required_sellmeijer"]
            critical = np.array([sellmeijer_head(path, depth, d70, k) for path in paths.tolist()])
            given = {"D [m]": depth, "d70 [mm]": d70, "k [m/s]": k}
        else:
            paths, required = lengths + 2 * wall, 1.0
            ratio = (unit.soil.type or SOIL_TYPES["fill"]).bligh
            if d70 is not None and d70 < D70_RANGE[0]:
                ratio = SOIL_TYPES["silt"].bligh
            critical, given = paths / ratio, {"C": float(ratio)}
        worst = int((loads / critical).argmax())
        figures = {"L [m]": paths[worst], "ΔH [m]": loads[worst], "Hc [m]": critical[worst]}
        workings = {**_place(places, worst), **given, **{k: float(v) for k, v in figures.items()}}
        factor = critical[worst] / loads[worst] if loads[worst] > 0 else math.inf
        found.append(
            (Check("backward_erosion", "flood", factor, required, workings=workings), unit)
        )
    first = units_of(station)[index]
    fallback = Check("backward_erosion", "flood", math.inf, 1.0), first
    return min(found, key=lambda pair: pair[0].ratio or 0.0, default=fallback)


@lru_cache(maxsize=128)
def _entry(station: Station, index: int) -> float:
    """The offset at which a unit is open to the water: its outcrop, or the foreshore's far end."""
    levee, units = station.levee, units_of(station)[: index + 1]
    start = levee.shape.water_toe - station.settings["foreshore_length"]
    blanket = station.settings["riverside_blanket_length"] * _is_sealed(station)
    x = np.linspace(levee.shape.water_toe, levee.shape.water_shoulder, 200)
    x = np.concatenate([np.linspace(start, x[0], 200), x])
    tops = exits.clipped_tops([unit.top for unit in units], x, level_at(levee.ground, x))
    tight = [not unit.pervious or unit.is_fill for unit in units[:-1]]
    cover = -np.diff(tops[:-1], axis=0)[tight].sum(axis=0)
    is_open = cover < np.where(x > levee.shape.water_toe, 1e-3, SKIN)
    entry, toe = float(x[is_open].max(initial=start)), levee.shape.water_toe
    return min(entry, toe - blanket) if blanket and entry <= toe + SKIN else entry


def _wall_in(station: Station, index: int) -> tuple[float, float, bool]:
    """The levels between which a cut-off stands in a unit's aquifer, and whether it closes it."""
    levee, units, depth = station.levee, units_of(station), station.settings["cutoff_depth"]
    toe = levee.shape.water_toe
    if not depth or not _is_sealed(station) or _entry(station, index) > toe + SKIN:
        return 0.0, 0.0, False
    tops = exits.clipped_tops(
        [unit.top for unit in units], np.array([toe]), np.array([levee.water_toe_level])
    )[:, 0]
    tip, floor = levee.water_toe_level - depth, tops[index + len(_run_from(station, index))]
    return float(tops[index]), float(max(tip, floor)), bool(tip <= floor - LEAST_EMBEDMENT)


def _is_sealed(station: Station) -> bool:
    """Whether the fill keeps water from passing over a cut-off or a blanket."""
    return not any(unit.pervious for unit in units_of(station) if unit.is_fill)


MEASURES: dict[str, _Measure] = {
    "uplift": _uplift,
    "gradient_vertical": lambda view, level: _gradient(view, level, "gradient_vertical"),
    "gradient_horizontal": lambda view, level: _gradient(view, level, "gradient_horizontal"),
    "backward_erosion": _erosion,
}
