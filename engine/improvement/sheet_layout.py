"""Where geotextile sheets and cement-treated soil lie in a levee."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..levee import Levee
from ..rigid.body import mirrored
from ..slope import level_at

#: A step in a layer's top is drawn over this run, in m, because offsets must rise.
_STEP = 1e-3


def face_offsets(levee: Levee, side: str, levels: np.ndarray) -> np.ndarray:
    """Where each level leaves the levee, going outwards from the crest down one side."""
    shape = levee.shape
    if side == "water":
        face = levee.between(shape.water_toe, shape.water_shoulder)[::-1]
    else:
        face = levee.between(shape.land_shoulder, shape.land_toe)
    falling = np.minimum.accumulate(face[:, 1])
    return np.asarray(np.interp(-levels, -falling, face[:, 0]))


def face_levels(levee: Levee, side: str) -> tuple[float, float]:
    """The levels of one side's toe and of the crest."""
    return levee.water_toe_level if side == "water" else levee.land_toe_level, levee.crest_level


def steepest_slope(levee: Levee, side: str) -> float:
    """The least n of 1:n over any half of a face's height, so that a berm hides nothing."""
    toe, crest = face_levels(levee, side)
    top = levee.level_at(getattr(levee.shape, f"{side}_shoulder"))
    offsets = face_offsets(levee, side, np.linspace(toe, min(top, crest), 11))
    return float(np.abs(offsets[5:] - offsets[:-5]).min() / max((min(top, crest) - toe) / 2, 0.01))


def sheet_heights(height: float, spacing: float) -> np.ndarray:
    """Above the toe: one sheet in the middle of each lift, and one at least."""
    return np.arange(min(spacing, height) / 2, height, spacing)


def sheet_lines(
    levee: Levee, side: str, spacing: float, length: float
) -> list[tuple[float, float, float]]:
    """Each sheet's level, left end and right end. It runs in from a face, but not out again."""
    toe, crest = face_levels(levee, side)
    if crest <= toe:
        return []
    levels = toe + sheet_heights(crest - toe, spacing)
    left, right = (face_offsets(levee, each, levels) for each in ("water", "land"))
    if side == "water":
        right = np.where(levels < levee.land_toe_level, np.inf, right)
        right = np.minimum(left + length, right)
    else:
        left = np.where(levels < levee.water_toe_level, -np.inf, left)
        left = np.maximum(right - length, left)
    return list(zip(levels.tolist(), left.tolist(), right.tolist()))


@dataclass(frozen=True)
class Treatment:
    """Cement-treated soil, in m.

    It lies ``face_width`` horizontally behind a face and ``crest_depth`` under the crest. At a toe
    it is ``toe_depth`` deep, and ``toe_width`` wide outwards from the back of the treated face.
    """

    face_width: float = 0.0
    crest_depth: float = 0.0
    toe_width: float = 0.0
    toe_depth: float = 0.0


def treated_base(levee: Levee, sides: Sequence[str], treatment: Treatment) -> np.ndarray:
    """The underside of the treated soil, which is the ground itself where there is none."""
    shape, parts = levee.shape, []
    if treatment.crest_depth > 0:
        crest = levee.between(shape.water_shoulder, shape.land_shoulder)
        crest[:, 1] -= treatment.crest_depth
        left = face_offsets(levee, "water", crest[0, 1]) - _STEP
        right = face_offsets(levee, "land", crest[-1, 1]) + _STEP
        parts.append(np.vstack([[left, crest[0, 1]], crest, [right, crest[-1, 1]]]))
    if "water" in sides:
        parts += _water_side_parts(levee, treatment)
    if "land" in sides:
        parts += [p[::-1] * [-1.0, 1.0] for p in _water_side_parts(mirrored(levee), treatment)]

    line = levee.ground
    for part in parts:
        x = np.concatenate([line[:, 0], part[:, 0], part[[0, -1], 0] + [-_STEP, _STEP]])
        x = np.unique(np.concatenate([x, _crossings(line, part)]).round(6))
        inside = (x > part[0, 0] - _STEP / 2) & (x < part[-1, 0] + _STEP / 2)
        y = np.minimum(level_at(line, x), np.where(inside, level_at(part, x), np.inf))
        line = np.column_stack([x, y])
    return line


def _water_side_parts(levee: Levee, treatment: Treatment) -> list[np.ndarray]:
    """The undersides of the treated face and toe, which end under the middle of the crest."""
    toe, level, parts = levee.shape.water_toe, levee.water_toe_level, []
    middle = (levee.shape.water_shoulder + levee.shape.land_shoulder) / 2
    if treatment.face_width > 0:
        face = levee.between(toe, levee.shape.water_shoulder)
        face[:, 0] += treatment.face_width
        face = np.vstack([[toe, level], face])
        if face[-1, 0] > middle:
            face = np.vstack([face[face[:, 0] < middle], [middle, level_at(face, middle)]])
        parts.append(face)
    if treatment.toe_width > 0 and treatment.toe_depth > 0:
        back, bottom = min(toe + treatment.face_width, middle), level - treatment.toe_depth
        parts.append(np.array([[back - treatment.toe_width, bottom], [back, bottom]]))
    return parts


def _crossings(line: np.ndarray, part: np.ndarray) -> np.ndarray:
    x = np.union1d(line[:, 0], part[:, 0])
    x = x[(x >= part[0, 0]) & (x <= part[-1, 0])]
    gap = level_at(line, x) - level_at(part, x)
    at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    return np.asarray(x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1]))
