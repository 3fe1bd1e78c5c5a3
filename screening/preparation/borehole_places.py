"""Bringing boreholes into one CRS, and telling which lie near the centrelines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from ..geodata.features import pieces, plan_view
from ..geodata.local_frames import Frame, Reprojection
from ..geodata.point_index import PointIndex
from ..ground.boreholes import Borehole
from ..job import Projections, VectorLayer
from ..readers.exchange_xml import JGD2000, TOKYO

#: A run keeps the holes within this many metres of a centreline.
NEAR = 2000.0
#: A hole within this many metres of a centreline was drilled for it.
ON_THE_LEVEE = 150.0
#: Distances are measured to points of the lines that are at most this far apart.
_STEP = 50.0
_MOST_POINTS = 2_000_000


def positions(holes: Sequence[Borehole], crs: str, projections: Projections) -> np.ndarray:
    """(n, 2) in ``crs``, with NaN for a hole that cannot be brought there."""
    found = [np.empty((0, 2))]
    for own, group in groupby(holes, key=lambda hole: hole.crs or crs):
        run = list(group)
        points = np.array([(hole.x, hole.y) for hole in run])
        if own == TOKYO:
            # To other datums, PROJ may know no way but to ignore the shift of over 400 m.
            points, own = Reprojection(projections, own, JGD2000, run[0].source)(points), JGD2000
        found.append(Reprojection(projections, own, crs, run[0].source)(points))
    return np.vstack(found)


class Surroundings:
    """The land around a job's centrelines."""

    def __init__(self, lines: VectorLayer, projections: Projections) -> None:
        self._frame, self._projections = Frame(projections, lines), projections
        parts = [
            plan_view(line)
            for feature in lines.features
            for line in pieces(feature.geometry, "LineString", "LinearRing")
        ]
        earth = self._frame.earth(np.vstack([np.empty((0, 2)), *parts]))
        edges = np.diff(earth, axis=0, append=earth[-1:])
        edges[np.cumsum([len(part) for part in parts], dtype=int) - 1] = 0
        known = np.isfinite(edges).all(axis=1) & np.isfinite(earth).all(axis=1)
        earth, edges = earth[known], edges[known]
        lengths = np.linalg.norm(edges, axis=1)
        counts = (lengths // max(_STEP, lengths.sum() / _MOST_POINTS)).astype(int) + 1
        edge = np.repeat(np.arange(len(earth)), counts)
        share = (np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]) / counts[edge]
        self._index = PointIndex(earth[edge] + share[:, None] * edges[edge])

    def _locate(self, holes: Sequence[Borehole]) -> tuple[np.ndarray, np.ndarray]:
        """Positions in the CRS of the lines, and metres from the nearest line."""
        points = positions(holes, self._frame.crs, self._projections)
        earth = self._frame.earth(points)
        known = np.isfinite(earth).all(axis=1)
        distances = np.full(len(points), np.inf)
        distances[known] = self._index.query(earth[known])[0]
        return points, distances

    def near(self, holes: Sequence[Borehole]) -> list[Borehole]:
        """Those within ``NEAR``, in the CRS of the lines."""
        points, distances = self._locate(holes)
        return [
            replace(hole, x=x, y=y, crs="")
            for hole, (x, y), distance in zip(holes, points.tolist(), distances)
            if distance <= NEAR
        ]

    def share_on_the_levee(self, holes: Sequence[Borehole]) -> float:
        return float(np.mean(self._locate(holes)[1] <= ON_THE_LEVEE)) if holes else 0.0
