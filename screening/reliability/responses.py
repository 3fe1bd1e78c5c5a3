"""Each check's reserve at any strengths, from a few calculations.

A sample is a row of standard normal values, one for each strength.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ...engine.check import Check, Limit
from ...engine.slip.search import analyse
from ...engine.slip.strength_planes import Planes, heights
from ...engine.slope import Slope
from ..assessment import Assessment
from ..checks.slip import seismic_checks
from ..checks.slope_models import is_known, slope_models
from ..checks.station import Station
from ..sites.problems import (
    TARGET,
    limit_reserve,
    quick_checks,
    quick_limits,
    reserve,
    target_model,
)
from .strengths import Strength, varied, with_soils

#: The share by which a strength is raised to find its effect on a circle.
STEP = 0.05

#: Checks other than slip are calculated with each strength at these values, in turn.
KNOTS = np.array([-3.5, -1.5, 0.0, 2.0])

#: Reserves are kept within this range, so that they have logarithms.
RESERVES = (0.01, 100.0)


@dataclass(frozen=True, eq=False)
class Response:
    """A check's ``reserves`` at the samples. ``required`` is its factor, or 0 if it is not one.

    ``is_fixed`` says that no strength changes it.
    """

    name: str
    load_case: str
    required: float
    reserves: np.ndarray
    is_fixed: bool = False


class Slip:
    """One slip check, as the lowest of the circles that are critical at some strengths."""

    def __init__(self, check: Check, slope: Slope, sampling: Sampling) -> None:
        self.check, self._slope, self._sampling = check, slope, sampling
        stronger = [with_soils(slope, sampling.station, other) for other in sampling.stronger]
        self._planes = Planes(slope, stronger, STEP, sampling.method)
        own = self._planes.of(check.circle) if check.circle else np.empty((0, len(stronger) + 1))
        # This carries Bishop's factors over to Spencer's method.
        self._scale = (check.value or 0.0) / own[0, 0] if len(own) and own[0, 0] > 0 else 1.0
        self.factors = np.full(len(sampling.samples), np.inf)
        planes = self._fitted(np.vstack([own, self._planes.everywhere()]))
        if len(planes):
            lowest = heights(planes, sampling.scouts).argmin(axis=0)
            self._add(planes[np.union1d(lowest, [0])])

    def refine(self, sample: int) -> None:
        """Add the circle that a full search finds at one sample."""
        sampling = self._sampling
        other = varied(sampling.station, sampling.strengths, sampling.ratios[sample])
        if found := analyse(with_soils(self._slope, sampling.station, other), sampling.method):
            self._add(self._fitted(self._planes.of(found.circle)))

    def response(self) -> Response:
        check, required = self.check, self.check.required or 1.0
        return Response(check.name, check.load_case, required, self.factors / required)

    def _fitted(self, planes: np.ndarray) -> np.ndarray:
        """At the screening's own strengths, no circle is lower than the one that it found."""
        planes = planes * self._scale
        planes[:, 0] = np.maximum(planes[:, 0], self.check.value or 0.0)
        return planes

    def _add(self, planes: np.ndarray) -> None:
        if len(planes):
            lowest = heights(planes, self._sampling.ratios).min(axis=0)
            self.factors = np.minimum(self.factors, lowest)


class Sampling:
    """A station's strengths at some samples."""

    #: Circles are kept if they are the lowest at one of the first this many samples.
    SCOUTS = 96

    def __init__(self, station: Station, strengths: list[Strength], samples: np.ndarray) -> None:
        self.station, self.strengths, self.samples = station, strengths, samples
        self.sigmas = np.array([strength.sigma for strength in strengths])
        self.ratios = np.exp(samples * self.sigmas)
        self.scouts = self.ratios[: self.SCOUTS]
        steps = 1 + STEP * np.eye(len(strengths))
        self.stronger = [varied(station, strengths, ratios) for ratios in steps]
        method = station.settings["method"]
        self.method = "bishop" if method == "spencer" else method

    def slips(self, assessment: Assessment, target: float | None) -> list[Slip]:
        station = self.station
        checks = [(assessment.find(*key), model) for key, model in slope_models(station).items()]
        if checks and target is not None and is_known(station, "land"):
            model = target_model(station, target)
            if found := analyse(model, station.settings["method"]):
                checks.append((Check("slip_land", TARGET, found.fs, 1, circle=found.circle), model))
        return [Slip(c, model, self) for c, model in checks if c and c.value is not None]

    def others(self, target: float | None) -> Iterator[Response]:
        """Every check but slip. Each strength's effect on it is taken to multiply the others'."""
        station = self.station
        rules = [*quick_checks(station), *([seismic_checks] if station.motion else [])]
        for rule in rules:
            yield from self._responses(partial(_check_reserves, rule))
        if target is not None:
            goal = station.levee.crest_level + target
            for limits in quick_limits(station):
                yield from self._responses(partial(_limit_reserves, limits, goal))

    def _responses(self, reserves: Callable[[Station], _Reserves]) -> Iterator[Response]:
        def at(sample: np.ndarray) -> _Reserves:
            return reserves(varied(self.station, self.strengths, np.exp(sample * self.sigmas)))

        middle, count = reserves(self.station), len(self.strengths)
        if not middle:
            return
        ends = [at(np.full(count, knot)) for knot in KNOTS[[0, -1]]]
        moved = {key for key in middle for end in ends if end.get(key, middle[key]) != middle[key]}
        # What holds with every strength at either extreme cannot matter.
        close = {k for k in moved if min(each.get(k, 1.0) for each in (middle, *ends)) < 1}
        table = [
            [at(knot * axis) if knot else middle for knot in KNOTS]
            for axis in (np.eye(count) if close else ())
        ]
        for key, value in middle.items():
            spread = np.full(len(self.samples), value)
            if key in close:
                logs = np.log(
                    np.clip([[r.get(key, value) for r in row] for row in table], *RESERVES)
                )
                centre = np.log(np.clip(value, *RESERVES))
                effects = (_along(u, row - centre) for u, row in zip(self.samples.T, logs))
                spread = np.exp(centre + sum(effects))
            yield Response(key[0], key[1], key[3], spread, key not in moved)


#: By name, load case, a limit's own load case, and required factor.
_Reserves = dict[tuple[str, str, str, float], float]


def _check_reserves(rule: Callable[[Station], list[Check]], station: Station) -> _Reserves:
    found = {}
    for check in rule(station):
        value = reserve(check)
        if check.role != "informative" and value is not None:
            required = (check.required or 0.0) if check.kind == "factor" else 0.0
            found[check.name, check.load_case, "", required] = (
                max(value, 1.0) if check.passes else value
            )
    return found


def _limit_reserves(
    rule: Callable[[Station], list[Limit]], goal: float, station: Station
) -> _Reserves:
    found = ((limit, limit_reserve(limit, goal)) for limit in rule(station))
    return {(x.name, TARGET, x.load_case, 0.0): value for x, value in found if value is not None}


def _along(values: np.ndarray, at_knots: np.ndarray) -> np.ndarray:
    """Straight between the knots, and straight on beyond them."""
    slopes = np.diff(at_knots) / np.diff(KNOTS)
    below, above = np.minimum(values - KNOTS[0], 0), np.maximum(values - KNOTS[-1], 0)
    return np.interp(values, KNOTS, at_knots) + slopes[0] * below + slopes[-1] * above
