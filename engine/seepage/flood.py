"""The flood and the rain that a levee is solved for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .domain import MM_PER_HOUR, Event, Water

#: A flood that is given by its duration alone takes this many hours to rise.
RISE_HOURS = 24.0

#: Before the storm, the wet season rains for ever at this share of the storm's rate.
WET_SEASON = 0.1


@dataclass(frozen=True)
class Flood:
    """A flood of any height. Without a ``duration`` or a ``table``, it and the rain never end.

    ``groundwater`` is the level in the ground before it, and ``low`` the one that it falls to, at
    ``fall_rate`` m/h. It stays at its peak for ``duration`` hours, or follows a ``table`` of hours
    and levels that is moved up or down to that peak. The storm brings ``rain_total`` mm at
    ``rain`` mm/h, and ends with the high water.
    """

    groundwater: float
    low: float
    rain: float = 0.0
    rain_total: float = 0.0
    duration: float | None = None
    table: tuple[tuple[float, float], ...] = ()
    fall_rate: float = 1.0

    @property
    def is_endless(self) -> bool:
        return self.duration is None and not self.table

    def hydrograph(self, peak: float) -> tuple[np.ndarray, float]:
        """A polyline of hours and levels, and the hour at which the high water ends."""
        low = min(self.low, peak)
        if self.table:
            points = np.array(self.table, float)
            points += [-points[0, 0], peak - points[:, 1].max()]
            points[:, 1] = np.maximum(points[:, 1], low)
        else:
            start, end = min(max(low, self.groundwater), peak), RISE_HOURS + (self.duration or 0.0)
            points = np.array([[0.0, start], [RISE_HOURS, peak], [end + 1e-6, peak]])
        if (left := points[-1, 1] - low) > 1e-6:
            points = np.vstack([points, [points[-1, 0] + left / self.fall_rate, low]])
        high_until = points[points[:, 1] > peak - 1e-6, 0].max()
        wait = max(self.storm_hours - high_until, 0.0)
        return points + np.array([wait, 0.0]), high_until + wait

    @property
    def storm_hours(self) -> float:
        return self.rain_total / self.rain if self.rain else 0.0

    def event(self, peak: float, water: Water) -> Event:
        levels, end = self.hydrograph(peak)
        rain = [[0.0, WET_SEASON * self.rain], [end - self.storm_hours, self.rain], [end, 0.0]]
        return Event(water, levels, rain=np.array(rain) * [1, MM_PER_HOUR])
