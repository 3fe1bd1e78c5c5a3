"""Stations ready to be cut, and their division into chunks of work."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np

from .alignment import Track

#: A chunk is closed once it has the first number of stations, and never exceeds the second.
FULL, LARGEST = 40, 80


@dataclass(frozen=True, eq=False)
class Layout:
    """All that is known of the stations before a raster is read. Each array has a row for each.

    ``places`` are the start of the segment, the station and the segment's end on the distance
    axis, and ``chainages`` the same three. ``run`` tells the parts of all lines apart, while
    ``part`` counts within one line. ``level`` is NaN where no attribute or point gives it.
    ``conditions``, ``flags`` and ``ground`` hold Conditions, tuples and a surveyed Ground or None.
    ``bank`` holds left, right or None, and ``holes`` the PlacedLogs within reach.
    """

    station_id: np.ndarray
    run: np.ndarray
    part: np.ndarray
    places: np.ndarray
    chainages: np.ndarray
    point: np.ndarray
    landward: np.ndarray
    water_on_left: np.ndarray
    level: np.ndarray
    is_bad: np.ndarray
    conditions: np.ndarray
    flags: np.ndarray
    ground: np.ndarray
    bank: np.ndarray | None = None
    holes: np.ndarray | None = None
    #: For each station, the corrections that may apply to it.
    corrections: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.station_id)

    def bank_at(self, row: int) -> str | None:
        """As the result names it."""
        return None if self.bank is None or not self.bank[row] else f"{self.bank[row]}_bank"

    def __getitem__(self, rows: slice | np.ndarray) -> Layout:
        columns = {column.name: getattr(self, column.name) for column in fields(self)}
        return replace(self, **{k: v[rows] for k, v in columns.items() if v is not None})


@dataclass(frozen=True, eq=False)
class Chunk:
    """``count`` stations from row ``first`` of a layout. The other rows are their neighbours."""

    layout: Layout
    track: Track
    first: int
    count: int


def divide(layout: Layout, track: Track, neighbours: int) -> list[Chunk]:
    """Split long lines and pack short ones, whatever the number of workers."""
    chunks = []
    for start, end in _spans(layout.run):
        part_start = np.searchsorted(layout.run, layout.run[start])
        part_end = np.searchsorted(layout.run, layout.run[end - 1], "right")
        low, high = max(start - neighbours, int(part_start)), min(end + neighbours, int(part_end))
        around = track.around(layout.places[low, 0], layout.places[high - 1, 2])
        chunks.append(Chunk(layout[low:high], around, start - low, end - start))
    return chunks


def _spans(runs: np.ndarray) -> Iterator[tuple[int, int]]:
    start = end = 0
    for count in np.unique(runs, return_counts=True)[1].tolist():
        if end > start and (end - start >= FULL or end - start + count > LARGEST):
            yield start, end
            start = end
        end += count
        if count > LARGEST:
            cuts = np.linspace(start, end, -(-count // LARGEST) + 1).round().astype(int).tolist()
            yield from zip(cuts, cuts[1:])
            start = end
    if end > start:
        yield start, end
