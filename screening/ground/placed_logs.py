"""A borehole as one station sees it."""

from __future__ import annotations

from dataclasses import dataclass

from .boreholes import Borehole


@dataclass(frozen=True)
class PlacedLog:
    """Distances are true metres from the station.

    The hole lies ``along`` the line, and ``offset`` landward of it. ``collar`` is the level that
    its depths are taken from. ``flags`` say how that level compares with the terrain.
    """

    borehole: Borehole
    collar: float
    offset: float = 0.0
    along: float = 0.0
    distance: float = 0.0
    flags: tuple[str, ...] = ()

    @property
    def water_level(self) -> float | None:
        depth = self.borehole.groundwater
        return None if depth is None else self.collar - depth
