"""Surveyed sections that cannot be used: where they lie, and which stations they leave in doubt."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..job import SurveyedProfile
from .alignment import Alignment
from .by_chainage import usual_step
from .line_points import ON_THE_LINE, points_beside

#: A section may be missing where two lie this many times the usual distance apart.
WIDE_GAP = 1.5


def nearest_places(earths: Sequence[np.ndarray], alignment: Alignment) -> list[tuple[int, float]]:
    """Which of these sets of Earth-centred points come close beside a line, and where along it."""
    if not earths:
        return []
    owner = np.repeat(np.arange(len(earths)), [len(earth) for earth in earths])
    earth = np.vstack(earths)
    known = np.isfinite(earth).all(axis=1)
    owner, parts = owner[known], np.arange(len(alignment.low))
    places = []
    for part, found in points_beside(alignment, earth[known], parts, ON_THE_LINE):
        found = found.where((found.at >= alignment.low[part]) & (found.at <= alignment.high[part]))
        for index in np.unique(owner[found.index]).tolist():
            own = found.where(owner[found.index] == index)
            places.append((index, float(own.at[np.abs(own.left).argmin()])))
    return places


def has_no_place(survey: SurveyedProfile) -> bool:
    return survey.chainage is None and survey.points is None


def beside_the_lost(
    surveys: Sequence[SurveyedProfile],
    placed: Sequence[SurveyedProfile],
    at: np.ndarray,
    alignment: Alignment,
) -> np.ndarray:
    """Which of the placed sections, at rising distances, may stand in for one that found no place.

    Sections are filed in order along the levee, so a lost one belongs beside those that were read
    before and after it. One with no position at all may also belong in any wide gap.
    """
    order = {id(survey): number for number, survey in enumerate(surveys)}
    number, part = np.array([order[id(survey)] for survey in placed]), alignment.part_at(at)
    doubted = np.zeros(len(placed), dtype=bool)
    lost = sorted(set(order.values()) - set(number.tolist()))
    is_nowhere = {index for index in lost if has_no_place(surveys[index])}
    for index in lost:
        before, after = index - 1, index + 1
        while before in is_nowhere:
            before -= 1
        while after in is_nowhere:
            after += 1
        beside = np.isin(number, (before, after))
        if index in is_nowhere or (surveys[index].fault and surveys[index].chainage is None):
            doubted |= beside
        else:
            # It says that it lies elsewhere. Only between two sections of one line is that a slip.
            doubted |= beside & np.isin(
                part, np.intersect1d(*(part[number == n] for n in (before, after)))
            )
    for own in (np.flatnonzero(part == each) for each in np.unique(part) if is_nowhere):
        step = usual_step(at[own]) if len(own) > 1 else 0.0
        low, high = alignment.low[part[own[0]]], alignment.high[part[own[0]]]
        gaps = np.diff(np.concatenate([[low - step / 2 - 1], at[own], [high + step / 2 + 1]]))
        is_wide = gaps > WIDE_GAP * step
        doubted[own] |= is_wide[:-1] | is_wide[1:]
    return doubted
