"""The extra land that a design takes, as a polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union

from ..geodata.features import pieces
from ..geodata.local_frames import Frame
from ..section import Section
from .quantities import Work

#: The outside of a bend is rounded in steps of this many radians.
_ARC_STEP = 0.1

#: Slivers narrower than twice this, in m, are closed.
_SEAM = 1e-3


@dataclass(frozen=True, eq=False)
class Tangent:
    """The plane that touches the Earth at a station. Unlike a Frame, it can be sent to a worker."""

    origin: np.ndarray
    axes: np.ndarray

    def earth(self, points: np.ndarray) -> np.ndarray:
        return np.asarray((points - self.origin) @ self.axes)


def tangent_at(section: Section, frame: Frame | Tangent) -> Tangent:
    origin, step = np.asarray(section.point), float(np.hypot(*section.landward))
    here, *moved = frame.earth(origin + step * np.array([[0, 0], [1, 0], [0, 1]]))
    return Tangent(origin, (np.array(moved) - here) / step)


def footprint(
    sections: Sequence[Section], works: Sequence[Work], frame: Frame | Tangent
) -> tuple[MultiPolygon | None, float]:
    """The land between the old and the new toes, in the result's CRS, and its true area in m².

    Each station's width runs the length of its segment, square to the line on the ground.
    """
    if all(work.old == work.new for work in works):
        return None, 0.0
    middle = sections[len(sections) // 2]
    origin, to_metres = np.asarray(middle.point), _metric(middle, frame)
    taken, kept, previous = [], [], None
    for section, work in zip(sections, works):
        points = (section.segment - origin) @ to_metres
        points = points[np.append(True, np.hypot(*np.diff(points, axis=0).T) > _SEAM)]
        if len(points) < 2:
            continue
        here, inland = (section.position(np.array([0.0, 1.0])) - origin) @ to_metres
        angles = _landward_angles(points, here, inland - here)
        if previous is not None and np.hypot(*(previous[0] - points[0])) < 0.1:
            entry = previous[1]
        else:
            entry = angles[0]
        previous = points[-1], angles[-1]
        kept += _band(points, angles, entry, *work.old)
        for span in ((work.new[0], work.old[0]), (work.old[1], work.new[1])):
            taken += _band(points, angles, entry, *span) if span[1] - span[0] > _SEAM else []

    land = _merged(taken).difference(_merged(kept).buffer(-_SEAM))
    to_map = np.linalg.inv(to_metres)
    polygons = [p for p in pieces(land, "Polygon") if p.area > 0.01 * p.length]
    rings = (
        [np.array(ring.coords) @ to_map + origin for ring in (p.exterior, *p.interiors)]
        for p in polygons
    )
    mapped = [Polygon(outer, holes) for outer, *holes in rings]
    return (MultiPolygon(mapped) if mapped else None), sum(p.area for p in polygons)


def _metric(section: Section, frame: Frame | Tangent) -> np.ndarray:
    """The matrix that takes rows of map steps near a station to true metres."""
    axes = tangent_at(section, frame).axes
    return np.linalg.cholesky(axes @ axes.T)


def _landward_angles(points: np.ndarray, station: np.ndarray, landward: np.ndarray) -> np.ndarray:
    """The direction of each edge's normal, on the side that is land at the station."""
    edges = np.diff(points, axis=0)
    share = ((station - points[:-1]) * edges).sum(axis=1) / (edges**2).sum(axis=1)
    feet = points[:-1] + share.clip(0, 1)[:, None] * edges
    along = edges[np.hypot(*(feet - station).T).argmin()]
    turn = np.sign(along[0] * landward[1] - along[1] * landward[0]) * np.pi / 2
    return np.arctan2(edges[:, 1], edges[:, 0]) + turn


def _band(
    points: np.ndarray, angles: np.ndarray, entry: float, near: float, far: float
) -> list[Polygon]:
    """What a section sweeps between two offsets, along each edge and round each corner."""
    if near < 0 < far:
        return _band(points, angles, entry, near, 0) + _band(points, angles, entry, 0, far)
    found = []
    for start, end, angle, before in zip(points, points[1:], angles, [entry, *angles]):
        normal = np.array([np.cos(angle), np.sin(angle)])
        corners = (start, near), (end, near), (end, far), (start, far)
        found.append(Polygon([point + offset * normal for point, offset in corners]))
        turn = (angle - before + np.pi) % (2 * np.pi) - np.pi
        opening = np.array([np.cos(before), np.sin(before)]) @ (end - start) * (near + far) < 0
        if opening and abs(turn) > 1e-9:
            arc = before + np.linspace(0, turn, int(abs(turn) / _ARC_STEP) + 2)
            spokes = np.column_stack([np.cos(arc), np.sin(arc)])
            found.append(Polygon([*(start + near * spokes), *(start + far * spokes[::-1])]))
    return found


def _merged(polygons: list[Polygon]) -> Polygon:
    grown = unary_union([polygon.buffer(_SEAM, join_style=2) for polygon in polygons])
    return grown.buffer(-_SEAM, join_style=2)
