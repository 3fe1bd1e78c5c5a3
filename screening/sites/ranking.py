"""The score of a site, its rank, and how far that rank could move."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..schema import Row
from .options import Options

#: The severity of the slightest failure, and of a stretch with no verdict.
FAILING, UNKNOWN = 0.3, 0.1

#: The length, in m, whose factor is a half.
HALF_LENGTH = 100.0

#: The factor of a site with nothing behind it, where the largest consequence has 1.
NO_CONSEQUENCE = 0.1

#: Where a station's range of severity is kept.
QUANTILES = (np.arange(50) + 0.5) / 50

DRAWS, SEED = 1000, 6
#: Other weights are between the chosen one divided and multiplied by this.
WEIGHT_RANGE = 2.0
#: A range of rank holds the middle nine tenths of the draws.
TAIL = 0.05

_WEIGHTS = ("severity_weight", "length_weight", "consequence_weight")
_PARTS = ("severity", "length_factor", "consequence_factor")


def severity(reserve: np.ndarray | float, margin_reserve: np.ndarray | float) -> np.ndarray:
    """From the least reserve of the checks, and that of the margin against its target."""
    failing = FAILING + (1 - FAILING) * np.clip(1 - reserve, 0, 1)
    low_margin = UNKNOWN + (FAILING - UNKNOWN) * np.clip(1 - margin_reserve, 0, 1)
    return np.where(reserve < 1, failing, np.where(margin_reserve < 1, low_margin, 0.0))


def assumed_severity(ratio: float | None) -> float:
    """Of what holds on assumed ground, from its factor over the required one.

    It is always under that of a failure, and under that of an unknown stretch from a ratio of 1.6.
    """
    return UNKNOWN if ratio is None else 0.85 * FAILING / max(ratio, 1.0) ** 2


def rank_sites(sites: Sequence[Row], severities: Sequence[np.ndarray], options: Options) -> None:
    """Give each site its score, with the parts of it, its rank and its ranges of rank.

    A site comes with ``severity``, ``weak_length`` and ``consequence``, and with its severity at
    each of the ``QUANTILES``. Of equal scores, the earlier site ranks first.
    """
    if not sites:
        return
    for site, factor in zip(sites, _consequence_factors([s.get("consequence") for s in sites])):
        length = max(site["weak_length"], 1.0)
        site.update(length_factor=length / (length + HALF_LENGTH), consequence_factor=factor)
    parts = np.array([[site[name] for name in _PARTS] for site in sites])
    weights = np.array([options[name] for name in _WEIGHTS])
    scores = 100 * np.prod(parts**weights, axis=1)
    ranks = _ranks(scores)

    chance, table = np.random.RandomState(SEED), np.array(severities)
    rest, each = np.prod(parts[:, 1:] ** weights[1:], axis=1), np.arange(len(sites))
    by_soils, by_weights = (np.empty((DRAWS, len(sites)), np.int32) for _ in range(2))
    for draw in range(DRAWS):
        drawn = table[each, chance.randint(len(QUANTILES), size=len(sites))]
        by_soils[draw] = _ranks(drawn ** weights[0] * rest)
        other = weights * WEIGHT_RANGE ** chance.uniform(-1, 1, len(weights))
        by_weights[draw] = _ranks(np.log(parts) @ other)

    columns = {"score": scores, "rank": ranks}
    for suffix, drawn in (("", by_soils), ("_weights", by_weights)):
        drawn.sort(axis=0)
        tail = int(TAIL * DRAWS)
        columns[f"rank_best{suffix}"] = np.minimum(drawn[tail], ranks)
        columns[f"rank_worst{suffix}"] = np.maximum(drawn[-1 - tail], ranks)
    for index, site in enumerate(sites):
        site.update({name: values[index].item() for name, values in columns.items()})


def _consequence_factors(values: list[float | None]) -> list[float]:
    """A site whose consequence is unknown takes the mean of the others, and not zero."""
    known = [value for value in values if value is not None]
    if not known or not max(known):
        return [1.0] * len(values)
    mean, most = sum(known) / len(known), max(known)
    shares = ((mean if value is None else value) / most for value in values)
    return [NO_CONSEQUENCE + (1 - NO_CONSEQUENCE) * share for share in shares]


def _ranks(scores: np.ndarray) -> np.ndarray:
    ranks = np.empty(len(scores), int)
    ranks[np.argsort(-scores, kind="stable")] = np.arange(1, len(scores) + 1)
    return ranks
