"""How likely a station is to fall short, given the spread of its soils' strengths.

The loads are those of the design, so these are not probabilities a year.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from statistics import NormalDist

import numpy as np

from ..assessment import Assessment
from ..checks.station import Station
from ..schema import Row
from ..sites.options import Options
from ..sites.problems import TARGET, reserve
from ..sites.ranking import QUANTILES, severity
from ..standards import station_of
from .blocks import Block, blocks_of
from .responses import Response, Sampling, Slip
from .strengths import Strength, soil_numbers, strengths_of

SAMPLES = 4096

#: The samples resolve no larger index, which is a probability of 3 in 100,000.
LARGEST_BETA = 4.0

#: A full search is made for each slip check whose index is within this of the least, up to a few.
RIVAL_BETA, MOST_RIVALS = 1.0, 3


@dataclass(frozen=True, eq=False)
class Reliability:
    """``p_weak``: a check is under its required value, or the margin under the target.

    ``p_failure``: a safety factor is under 1. ``severities`` are those at ``ranking.QUANTILES``.
    """

    p_weak: float
    p_failure: float
    key_input: str | None
    key_layer: str | None
    severities: np.ndarray

    def columns(self) -> Row:
        names = ("p_weak", "p_failure", "key_input", "key_layer")
        indices = {"beta": index_of(self.p_failure), "beta_weak": index_of(self.p_weak)}
        return {**{name: getattr(self, name) for name in names}, **indices}


def index_of(probability: float) -> float:
    """The reliability index β, within the range that is resolved."""
    beta = -NormalDist().inv_cdf(float(np.clip(probability, 1e-12, 1 - 1e-12)))
    return float(np.clip(beta, -LARGEST_BETA, LARGEST_BETA))


def reliability_of(assessment: Assessment, options: Options) -> Reliability | None:
    """None where checks were left out or are in doubt, since they could be the likely ones."""
    station = station_of(assessment.section)
    if station is None or (assessment.reasons and not assessment.holds_on_assumed_ground):
        return None
    target, strengths = options["margin_target"], strengths_of(station, options)
    samples, weights = _samples(len(strengths))
    sampling = Sampling(station, strengths, samples)
    slips, blocks = sampling.slips(assessment, target), blocks_of(assessment, sampling, target)
    if strengths:
        _refine(slips, samples)
        _refine(blocks, samples)
    responses = [*(slip.response() for slip in slips), *sampling.others(target)]
    responses += [block.response() for block in blocks]
    # A crest that sinks too far although its slopes hold does so at any strengths.
    if [c.name for c in assessment.failures if c.load_case == "liquefaction"] == [
        "liquefied_crest"
    ]:
        sunk = next(c for c in assessment.failures if c.name == "liquefied_crest")
        short = np.full(len(samples), reserve(sunk))
        responses.append(Response(sunk.name, sunk.load_case, 0.0, short, True))

    def least(chosen: Sequence[Response], factors: bool = False) -> np.ndarray:
        values = [r.reserves * r.required if factors else r.reserves for r in chosen]
        return np.min([np.full(len(samples), np.inf), *values], axis=0)

    checks = [response for response in responses if response.load_case != TARGET]
    reserves, margins = least(checks), least([r for r in responses if r.load_case == TARGET])
    factors = least([response for response in checks if response.required], factors=True)
    both = np.minimum(reserves, margins)

    key: tuple[str | None, str | None] = (None, None)
    if certain := [r for r in responses if r.is_fixed and r.reserves[0] < 1]:
        key = min(certain, key=lambda r: (r.load_case == TARGET, r.reserves[0])).name, None
    elif strengths and (varying := [r for r in responses if not r.is_fixed]):
        key = _named(station, strengths[_most_telling(least(varying), samples, weights)])
    spread = severity(reserves, margins)
    order = np.argsort(spread, kind="stable")
    at = np.searchsorted(np.cumsum(weights[order]), QUANTILES).clip(max=len(order) - 1)
    chances = (_chance(values < 1, weights) for values in (both, factors))
    return Reliability(next(chances), next(chances), *key, spread[order][at])


def _chance(event: np.ndarray, weights: np.ndarray) -> float:
    return 1.0 if event.all() else min(float(weights[event].sum()), 1.0)


@cache
def _samples(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Evenly spread points in ``count`` dimensions, and their probabilities.

    They come in opposite pairs from Roberts's additive sequence, so no seed is needed. They are
    drawn wider than the strengths vary, and weighted back, to reach small probabilities.
    """
    if not count:
        return np.zeros((1, 0)), np.ones(1)
    root = 2.0
    for _ in range(60):
        root = (1 + root) ** (1 / (count + 1))
    steps = np.outer(np.arange(1, SAMPLES // 2 + 1), root ** -np.arange(1.0, count + 1))
    normal = np.vectorize(NormalDist().inv_cdf)((0.5 + steps) % 1)
    normal = np.stack([normal, -normal], axis=1).reshape(SAMPLES, count)
    samples = normal * min(1 + 2.4 / count, 1.6)
    weights = np.exp((normal**2 - samples**2).sum(axis=1) / 2)
    return samples, weights / weights.sum()


def _refine(slips: Sequence[Slip | Block], samples: np.ndarray) -> None:
    """Search in full at the likeliest strengths at which the deciding checks change sides."""
    distances = np.linalg.norm(samples, axis=1)
    done = set()
    for of_required in (True, False):
        rivals = []
        for number, slip in enumerate(slips):
            level = (slip.check.required or 1.0) if of_required else 1.0
            fails = (slip.check.value or 0.0) < level
            across = np.where((slip.factors < level) != fails, distances, np.inf)
            nearest = int(across.argmin())
            rivals.append((-across[nearest] if fails else across[nearest], number, nearest))
        rivals.sort()
        for beta, number, nearest in rivals[:MOST_RIVALS]:
            matters = abs(beta) < LARGEST_BETA + 0.5 and beta <= rivals[0][0] + RIVAL_BETA
            if matters and (number, nearest) not in done:
                done.add((number, nearest))
                slips[number].refine(nearest)


def _most_telling(reserves: np.ndarray, samples: np.ndarray, weights: np.ndarray) -> int:
    """The strength that is furthest from its median, on average, when the unlikelier thing happens.

    Where that never happens, the lowest twentieth of the reserves stands in for it.
    """
    event = reserves < 1
    if event.all() or not event.any():
        event = reserves <= np.quantile(reserves, 0.05)
    elif weights[event].sum() > 0.5:
        event = ~event
    return int(np.abs(weights[event] @ samples[event]).argmax())


def _named(station: Station, strength: Strength) -> tuple[str, str | None]:
    """A layer is named only where the foundation comes from a log or a table of layers."""
    if not strength.soil or not (station.strata or station.logs):
        return strength.parameter, None
    name = station.beds[soil_numbers(station).index(strength.soil)].soil.name
    return strength.parameter, str(strength.soil) if name == "foundation" else name
