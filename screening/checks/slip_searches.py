"""The slip searches that a station's rules draw on, made for many stations at once."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Generator, Mapping
from dataclasses import dataclass, replace
from typing import Optional
from weakref import WeakKeyDictionary

from ...engine.check import LARGEST_FACTOR, LEVEL_PRECISION
from ...engine.slip.search import Slip, Yield, analyse_all
from ...engine.slope import Slope
from .slope_models import SlipCase, case_model, rising_case, slope_models
from .station import Station

#: Asks for slopes to be analysed, one at a time, and returns a level.
LevelSearch = Generator[Slope, Optional[Slip], Optional[float]]


@dataclass(frozen=True)
class Analyses:
    """``models`` and ``slips`` by load case and side, and the critical kh by side.

    ``limit_level`` is the highest water level at which the land slope does not slip.
    """

    models: dict[tuple[str, str], Slope]
    slips: dict[tuple[str, str], Slip | None]
    yields: dict[str, Yield | None]
    limit_level: float | None = None


_done: WeakKeyDictionary[Station, Analyses] = WeakKeyDictionary()


def analyses_of(station: Station) -> Analyses:
    if station not in _done:
        analyse_together({station: station.top_level})
    return _done[station]


def model_of(station: Station, case: SlipCase, side: str) -> Slope:
    """The model that was searched, or else a new one. This starts no search."""
    found = _done.get(station)
    return found.models[case.name, side] if found else case_model(station, case, side)


def analyse_together(stations: Mapping[Station, float]) -> None:
    """Make and remember the Analyses of some stations, each up to a highest limit level."""
    by_method: dict[str, dict[Station, float]] = defaultdict(dict)
    for station, ceiling in stations.items():
        by_method[station.settings["method"]][station] = ceiling
    for method, members in by_method.items():
        _done.update(_analyse(members, method))


def _analyse(stations: Mapping[Station, float], method: str) -> dict[Station, Analyses]:
    models, flooded = {}, {}
    for station in stations:
        own = slope_models(station)
        models[station] = {(case, name[len("slip_") :]): m for (name, case), m in own.items()}
        if own:
            flooded[station] = case_model(station, rising_case(station), "land", stations[station])
    every = [*(model for own in models.values() for model in own.values()), *flooded.values()]
    shaken = [m for own in models.values() for (case, _), m in own.items() if case == "earthquake"]
    slips, yields = analyse_all(every, method, shaken)
    slip_of, yield_of = dict(zip(every, slips)), dict(zip(shaken, yields))

    searches = {
        station: _limit_level(
            station,
            stations[station],
            slip_of[models[station][rising_case(station).name, "land"]],
            slip_of[at_top],
        )
        for station, at_top in flooded.items()
    }
    levels = _run_together(searches, method)
    return {
        station: Analyses(
            own,
            {key: slip_of[model] for key, model in own.items()},
            {side: yield_of[model] for (_, side), model in own.items() if model in yield_of},
            levels.get(station),
        )
        for station, own in models.items()
    }


def _run_together(searches: dict[Station, LevelSearch], method: str) -> dict[Station, float | None]:
    levels: dict[Station, float | None] = {}
    answers: dict[Station, Slip | None] = dict.fromkeys(searches)
    asked: dict[Station, Slope] = {}
    while True:
        for station, answer in answers.items():
            try:
                asked[station] = searches[station].send(answer)
            except StopIteration as end:
                levels[station] = end.value
        if not asked:
            return levels
        # Single circles go first, so that the costly searches gather into one batch.
        ready = [station for station, slope in asked.items() if slope.circle] or list(asked)
        slips, _ = analyse_all([asked.pop(station) for station in ready], method)
        answers = dict(zip(ready, slips))


def _limit_level(
    station: Station, high: float, at_design: Slip | None, at_top: Slip | None
) -> LevelSearch:
    """The phreatic line and the uplift only rise with the water, so each circle fails from one
    level on. Find that level for the critical circle, search just under it, and repeat with any
    circle that still fails there."""
    low, slip = station.levee.land_toe_level, at_top
    if at_design is not None and at_design.fs < 1 and station.level < high:
        slip, high = at_design, max(station.level, low)
    while slip is not None and slip.fs < 1 and high > low:
        high = (yield from _level_of(station, slip, high)) or 0.0
        if high > low:
            slip = yield case_model(station, rising_case(station), "land", high)
    return None if slip is None else high


def _level_of(station: Station, slip: Slip, failing: float) -> LevelSearch:
    """The highest level at which a circle holds, by the Illinois method, or else the land toe's."""
    case, toe, crest = rising_case(station), station.levee.land_toe_level, station.levee.crest_level

    def spare(level: float) -> Generator[Slope, Slip | None, float]:
        model = case_model(station, case, "land", level)
        # Where this circle has no solution, the critical one stands in.
        found = (yield replace(model, circle=slip.circle)) or (yield model)
        return (min(found.fs, LARGEST_FACTOR) if found else LARGEST_FACTOR) - 1

    high, at_high = failing, slip.fs - 1
    # The factor has a kink at the crest, so settle first which side of it the level is on.
    for low in (crest, toe) if crest < failing else (toe,):
        if (at_low := (yield from spare(low))) >= 0:
            break
        high, at_high = low, at_low
    else:
        return toe
    held_last = None
    while True:
        # Trials are whole centimetres from the crest, so the answer does not depend on the start.
        first = math.floor((low - crest) / LEVEL_PRECISION + 1e-6) + 1
        last = math.ceil((high - crest) / LEVEL_PRECISION - 1e-6) - 1
        if first > last:
            return low
        guess = (low - crest + (high - low) * at_low / (at_low - at_high)) / LEVEL_PRECISION
        trial = crest + LEVEL_PRECISION * min(max(round(guess), first), last)
        at_trial = yield from spare(trial)
        scale = 0.5 if held_last == (at_trial >= 0) else 1.0
        if held_last := at_trial >= 0:
            low, at_low, at_high = trial, at_trial, at_high * scale
        else:
            high, at_high, at_low = trial, at_trial, at_low * scale
