"""From surveyed points, in whatever order they were taken, to a profile of rising offsets."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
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
#: Offsets that go back by no more than this, in m, and this share of the length, show an overhang.
DEEPEST_OVERHANG, OVERHANG_SHARE = 10.0, 0.2
#: A level of exactly 0 stands for none where the ground would have to jump this far to it, in m.
ZERO_JUMP = 2.0

# GRS 80
_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 0.00669438


def from_offsets(
    name: str,
    offsets: Sequence[float] | np.ndarray,
    levels: Sequence[float] | np.ndarray,
    where: str,
    chainage: float | None = None,
    points: np.ndarray | None = None,
    crs: str = "",
) -> SurveyedProfile:
    """Offsets and levels in m. A missing level stays, as NaN. ``where`` starts a message."""
    across, heights = np.array(offsets, dtype=float), _with_gaps(levels)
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
        if points is None and _is_overhung(across):
            return from_offsets(name, *under_overhangs(across, heights), where, chainage)
        message = tr("The section “{name}” covers the same ground twice. Name each survey apart.")
        raise fault(where, message.format(name=name))
    repeated = (np.diff(across[order]) == 0) & (np.diff(heights[order]) == 0)
    order = order[np.append(True, ~repeated)]
    across = across[order]
    for index in range(1, len(across)):
        if across[index] <= across[index - 1]:
            across[index] = across[index - 1] + LEAST_STEP
    points = None if points is None else points[order]
    heights, remark = heights[order], ""
    if (zeros := _false_zeros(across, heights)).any():
        heights[zeros] = np.nan
        message = tr(
            "The section “{name}” jumps to a level of exactly 0 at {count} points. They are taken "
            "as not measured. If they are real, write 0.001."
        )
        remark = str(fault(where, message.format(name=name, count=zeros.sum())))
    return SurveyedProfile(name, across, heights, points, crs, chainage, remark=remark)


def unusable(
    name: str,
    error: InputError,
    chainage: float | None = None,
    points: np.ndarray | None = None,
    crs: str = "",
) -> SurveyedProfile:
    """A section that cannot be read, with what is known of its place."""
    return SurveyedProfile(name, np.empty(0), np.empty(0), points, crs, chainage, fault=str(error))


def _with_gaps(levels: Sequence[float] | np.ndarray) -> np.ndarray:
    heights = np.array(levels, dtype=float)
    heights[np.isin(heights, NO_LEVELS) | (np.abs(heights) > 1e30)] = np.nan
    return heights


def _false_zeros(across: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """Runs of zeros that the ground reaches by a jump, steeper than 1:1, at both ends.

    At the end of a section the one jump must be steeper than 4:1. Two points at one offset are
    a wall that was meant.
    """
    known = np.flatnonzero(np.isfinite(levels))
    false = np.zeros(len(levels), dtype=bool)
    bounds = np.flatnonzero(np.diff(levels[known] == 0, prepend=False, append=False))
    jumps, runs = np.abs(np.diff(levels[known])), np.diff(across[known])
    for start, end in bounds.reshape(-1, 2):
        edges = [edge for edge in (start - 1, end - 1) if 0 <= edge < len(jumps)]
        least = np.maximum(ZERO_JUMP, runs[edges] * (1 if len(edges) == 2 else 4))
        if edges and ((jumps[edges] > least) & (runs[edges] > 10 * LEAST_STEP)).all():
            false[known[start:end]] = True
    return false


def _is_overhung(across: np.ndarray) -> bool:
    onward = across if across[0] <= across[-1] else -across
    back = (np.maximum.accumulate(onward) - onward).max()
    return bool(0 < back <= min(DEEPEST_OVERHANG, OVERHANG_SHARE * np.ptp(across)))


def under_overhangs(
    offsets: Sequence[float] | np.ndarray, levels: Sequence[float] | np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Points that follow the ground, cut back to the lowest surface wherever there are several.

    What juts out supports nothing, so the bank is taken to stand at the back of the hollow.
    """
    x, z = np.array(offsets, dtype=float), _with_gaps(levels)
    if not _is_overhung(x):
        return x, z
    starts, ends = np.minimum(x[:-1], x[1:]), np.maximum(x[:-1], x[1:])
    gradients = np.diff(z) / np.where(starts < ends, np.diff(x), 1)
    kept = []
    for at in np.unique(x):
        heights = z[:-1] + gradients * (at - x[:-1])
        heights = np.where(x[1:] == at, z[1:], np.where(x[:-1] == at, z[:-1], heights))
        before, after = (starts < at) & (at <= ends), (starts <= at) & (at < ends)
        kept += [(at, heights[side].min()) for side in (before, after) if side.any()]
    x, z = np.array(kept).T
    return x, z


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
