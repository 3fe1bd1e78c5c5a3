"""From surveyed points, in whatever order they were taken, to a profile of rising offsets."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from ..job import SurveyedProfile
from ..parameters.parsing import fault

#: In m. Points at one offset, as on a wall, are set this far apart.
LEAST_STEP = 0.001
MAX_LENGTH = 20_000.0
LEVELS = (-500.0, 9000.0)
#: What surveys write for a point with no level.
NO_LEVELS = (-999, -9999, -99999, -999999, 9999, 99999, 999999)
#: The farthest that a point may lie to one side of its section, as a share of the length.
MAX_BEND = 0.25

# GRS 80
_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 0.00669438


def from_offsets(
    name: str,
    offsets: Sequence[float] | np.ndarray,
    levels: Sequence[float],
    where: str,
    chainage: float | None = None,
    points: np.ndarray | None = None,
    crs: str = "",
) -> SurveyedProfile:
    """Offsets and levels in m. A missing level stays, as NaN. ``where`` starts a message."""
    across, heights = np.array(offsets, dtype=float), np.array(levels, dtype=float)
    heights[np.isin(heights, NO_LEVELS) | (np.abs(heights) > 1e30)] = np.nan
    wild = heights[(heights < LEVELS[0]) | (heights > LEVELS[1])]
    if wild.size:
        message = tr("The section “{name}” has a level of {level:g} m. Correct it, or empty it.")
        raise fault(where, message.format(name=name, level=wild[0]))
    if len(across) < 2 or np.ptp(across) == 0:
        message = tr("The section “{name}” has only one point. Check its name, or delete it.")
        raise fault(where, message.format(name=name))
    if np.ptp(across) > MAX_LENGTH:
        message = tr("The section “{name}” is {length:g} m long. Look for a stray point in it.")
        raise fault(where, message.format(name=name, length=np.ptp(across)))
    order = np.arange(len(across))[:: 1 if across[0] <= across[-1] else -1]
    order = order[np.argsort(across[order], kind="stable")]
    # Sorting two surveys into each other gives a saw; sorting one survey does not roughen it.
    if _roughness(heights[order]) > 1.5 * _roughness(heights) + 1:
        message = tr("The section “{name}” covers the same ground twice. Name each survey apart.")
        raise fault(where, message.format(name=name))
    repeated = (np.diff(across[order]) == 0) & (np.diff(heights[order]) == 0)
    order = order[np.append(True, ~repeated)]
    across = across[order]
    for index in range(1, len(across)):
        if across[index] <= across[index - 1]:
            across[index] = across[index - 1] + LEAST_STEP
    points = None if points is None else points[order]
    return SurveyedProfile(name, across, heights[order], points, crs, chainage)


def _roughness(levels: np.ndarray) -> float:
    return float(np.abs(np.diff(levels[np.isfinite(levels)])).sum())


def from_points(
    name: str,
    points: np.ndarray,
    levels: Sequence[float],
    where: str,
    crs: str,
) -> SurveyedProfile:
    """Offsets run from 0 along the straight line that best fits the (n, 2) map points."""
    plan = (points - points.mean(axis=0)) * _metres_per_unit(points)
    along, aside = (plan @ np.linalg.eigh(plan.T @ plan)[1]).T[::-1]
    if along[0] > along[-1]:
        along = -along
    # Sections that lie far apart fit a line too, but each of them runs across it.
    crosswise = np.mean(np.abs(np.diff(aside)) > np.abs(np.diff(along))) if len(plan) > 1 else 0
    if np.abs(aside).max() > MAX_BEND * np.ptp(along) or crosswise > 0.5:
        message = tr(
            "The points of “{name}” do not lie along one line. Give each section its own name, "
            "and check the coordinates."
        )
        raise fault(where, message.format(name=name))
    return from_offsets(name, along - along.min(), levels, where, None, points, crs)


def _metres_per_unit(points: np.ndarray) -> tuple[float, float]:
    """A section less than 0.2 units long can only be in degrees."""
    if np.ptp(points, axis=0).max() > 0.2 or (np.abs(points) > (360, 90)).any():
        return 1.0, 1.0
    latitude = math.radians(points[:, 1].mean())
    squeeze = 1 - _ECCENTRICITY_SQUARED * math.sin(latitude) ** 2
    degree = math.radians(_RADIUS) / math.sqrt(squeeze)
    return degree * math.cos(latitude), degree * (1 - _ECCENTRICITY_SQUARED) / squeeze
