"""What the viewer keeps in memory of a result: enough to find a station and draw a profile."""

from __future__ import annotations

import os
from collections import defaultdict
from pathlib import Path

import numpy as np

from ..screening.drawing.ground_profile import Subsoil, read_subsoil
from ..screening.drawing.long_profile import PROFILE_COLUMNS
from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.result import Result
from ..screening.schema import Row
from ..screening.storage.database import opened
from ..screening.styling.map_classes import HOLDS, standing

#: The size and time of a file, of its write-ahead log and of its journal.
Stamp = tuple[tuple[int, int], ...]


def stamp_of(path: str) -> Stamp:
    """It changes whenever the file's content does. The file itself is not opened."""

    def part(name: str) -> tuple[int, int]:
        try:
            status = os.stat(name)
        except OSError:
            return 0, 0
        return status.st_size, status.st_mtime_ns if status.st_size else 0

    return tuple(part(path + suffix) for suffix in ("", "-wal", "-journal"))


class Stations:
    """A station is known by its index in ``rows`` and ``points``, which follow the lines.

    ``points`` are (n, 2) in the result's CRS. ``lines`` has each line's indices.
    """

    def __init__(self, path: str) -> None:
        self.stamp = stamp_of(path)
        self.result = Result(path)
        self.rows = self.result.rows("stations", PROFILE_COLUMNS)
        if not self.rows:
            text = tr("The result {path} has no stations. Run the screening again.")
            raise InputError(text.format(path=path))
        self.points = _points(self.result.path)
        if len(self.points) != len(self.rows) or any(
            row[name] is None for row in self.rows for name in ("chainage", "start", "end")
        ):
            text = tr("The result {path} has been altered or damaged. Run the screening again.")
            raise InputError(text.format(path=path))
        self.sites = self.result.rows("sites") if "sites" in self.result.layers() else []
        self.index_of = {row["station_id"]: index for index, row in enumerate(self.rows)}
        self.chainages = np.array([row["chainage"] for row in self.rows])
        self.failing = np.flatnonzero([row["verdict"] == "fail" for row in self.rows])
        lines = defaultdict(list)
        for index, row in enumerate(self.rows):
            lines[row["line_id"]].append(index)
        self.lines = {name: np.array(indices) for name, indices in lines.items()}
        self._subsoil: tuple[str, Subsoil] | None = None

    def subsoil(self, line: str) -> Subsoil:
        """That of the line last asked for is kept. A file that has gone since has none."""
        if self._subsoil is None or self._subsoil[0] != line:
            try:
                rows = [self.rows[index] for index in self.lines[line].tolist()]
                self._subsoil = line, read_subsoil(self.result, rows)
            except InputError:
                return Subsoil({})
        return self._subsoil[1]

    def first_to_show(self) -> int:
        """The worst failure, or else the weakest that holds, or else the first station."""

        def soundness(index: int) -> tuple[int, float]:
            row = self.rows[index]
            order = {"fail": 0, HOLDS: 1, "pass": 1}  # nosec B105
            return order.get(standing(row), 2), row["fs_ratio"] or np.inf

        return min(range(len(self.rows)), key=soundness)

    def next_failing(self, index: int) -> int | None:
        """After the last comes the first. None if no other station fails."""
        others = self.failing[self.failing != index]
        return int(others[np.searchsorted(others, index) % len(others)]) if len(others) else None

    def at_chainage(self, indices: np.ndarray, chainage: float) -> int:
        return int(indices[np.abs(self.chainages[indices] - chainage).argmin()])

    def nearest(self, x: float, y: float, count: int = 1) -> list[int]:
        """The stations nearest to a point, nearest first."""
        distances = np.nan_to_num(np.hypot(*(self.points - (x, y)).T), nan=np.inf)
        near = np.argpartition(distances, min(count, len(distances)) - 1)[:count]
        return sorted(near.tolist(), key=lambda index: distances[index])

    def segment(self, index: int) -> np.ndarray:
        """The (n, 2) centreline that a station stands for."""
        rows = self.result.rows("segments", ["geometry"], station_id=self.rows[index]["station_id"])
        line = rows[0]["geometry"] if rows else None
        return self.points[[index, index]] if line is None else np.array(line.coords)[:, :2]

    def site_of(self, index: int) -> Row | None:
        station = self.rows[index]["station_id"]
        sites = (s for s in self.sites if s["first_station"] <= station <= s["last_station"])
        return next(sites, None)


def _points(path: Path) -> np.ndarray:
    """A point's blob ends in its x and y, so no geometry need be built. One without is NaN."""
    with opened(path) as database:
        blobs = database.execute("SELECT substr(geom, -16) FROM stations ORDER BY rowid").fetchall()
    unknown = np.full(2, np.nan, "<f8").tobytes()
    return np.frombuffer(b"".join(blob or unknown for (blob,) in blobs), "<f8").reshape(-1, 2)
