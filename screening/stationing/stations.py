"""Where the stations lie on the alignment, and the stretch that each stands for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .alignment import Alignment, expand

MOST_STATIONS = 2_000_000
#: A line that falls short of a multiple of the spacing by less, in m, still ends in a station.
ROUNDING = 0.01


@dataclass(frozen=True, eq=False)
class Stations:
    """In order of station: its part, and its place and segment on the alignment's distance axis."""

    part: np.ndarray
    at: np.ndarray
    start: np.ndarray
    end: np.ndarray

    def __len__(self) -> int:
        return len(self.at)

    def of_part(self, part: int) -> slice:
        return slice(*np.searchsorted(self.part, (part, part + 1)))

    def holding(self, distances: np.ndarray) -> np.ndarray:
        """The station whose segment holds each distance."""
        return np.minimum(np.searchsorted(self.end, distances - 1e-6), len(self) - 1)

    def around(self, at: float, reach: float) -> slice:
        """The stations of one part whose segments come within a reach of a distance."""
        own = self.of_part(self.part[self.holding(np.array(at))])
        first, last = self.holding(np.array([at - reach, at + reach]))
        return slice(max(first, own.start), min(last + 1, own.stop))

    def overlapping(self, spans: np.ndarray) -> np.ndarray:
        """Whether each segment overlaps any of the (n, 2) spans of distance."""
        return overlaps(self.start, self.end, spans)


def overlaps(starts: np.ndarray, ends: np.ndarray, spans: np.ndarray) -> np.ndarray:
    """Whether each range, which may run either way, overlaps any of the (n, 2) spans."""
    begun = np.searchsorted(np.sort(spans[:, 0]), np.maximum(starts, ends) - ROUNDING)
    return begun > np.searchsorted(np.sort(spans[:, 1]), np.minimum(starts, ends) + ROUNDING)


def spans_around(lost: np.ndarray, kept: np.ndarray) -> np.ndarray:
    """For each lost distance, the span between the nearest of the sorted kept ones on each side."""
    edges = np.concatenate([[-np.inf], kept, [np.inf]])
    first, last = np.searchsorted(kept, lost - 1), np.searchsorted(kept, lost + 1) + 1
    return np.column_stack([edges[first], edges[last]])


def run_before(alignment: Alignment) -> np.ndarray:
    """For each part, the length of the earlier parts of its line. Gaps do not count."""
    lengths = alignment.high - alignment.low
    before = np.cumsum(lengths) - lengths
    return before - before[np.arange(len(before)) - alignment.number]


def spaced(alignment: Alignment, spacing: float) -> Stations:
    """Stations at each multiple of the spacing from the start of every line.

    A part shorter than the spacing has one in its middle, which stands for it better than an end.
    """
    low, high, before = alignment.low, alignment.high, run_before(alignment)
    first = np.ceil((before - ROUNDING) / spacing) * spacing - before
    room = high - low - first + np.where(alignment.ring, -ROUNDING, ROUNDING)
    short = high - low < spacing - ROUNDING
    counts = np.where(short, 1, np.maximum(room // spacing + 1, 1)).astype(int)
    if counts.sum() > MOST_STATIONS:
        message = tr(
            "A spacing of {spacing:g} m gives {count:,} stations, and the limit is {limit:,}. "
            "Widen the spacing, or screen the lines in parts."
        )
        raise InputError(message.format(spacing=spacing, count=counts.sum(), limit=MOST_STATIONS))
    part, step = expand(counts)
    at = np.where(short[part], (low + high)[part] / 2, (low + first)[part] + step * spacing)
    at = np.clip(at, low[part], high[part])
    halfway, adjoins = (at[:-1] + at[1:]) / 2, part[:-1] == part[1:]
    start, end = low[part], high[part]
    start[1:][adjoins] = end[:-1][adjoins] = halfway[adjoins]
    return Stations(part, at, start, end)
