"""A station's cross-section, with all that is needed to assess it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..engine.levee import Levee, Shape
from .ground.placed_logs import PlacedLog
from .ground.soils import Stratum
from .late_settings import late_changes
from .parameters.settings import Settings

__all__ = ["Accelerogram", "Correction", "Section", "Stratum"]


@dataclass(frozen=True, eq=False)
class Accelerogram:
    """Ground acceleration in g, at equal steps of ``time_step`` seconds."""

    name: str
    time_step: float
    acceleration: np.ndarray


@dataclass(frozen=True)
class Correction:
    """An engineer's word on one section: a toe or shoulder is at ``offset``, or ``exclude`` it.

    ``id`` is that of its feature. ``fault`` is the code of why it was not used, if it was not.
    """

    kind: str
    offset: float | None = None
    note: str = ""
    id: int | None = None
    fault: str = ""

    def refused(self, fault: str) -> Correction:
        """With a fault, unless it has one already."""
        return replace(self, fault=self.fault or fault)


@dataclass(frozen=True, eq=False)
class Section:
    """The ground across one station, and the settings in force there.

    Offsets and levels are metres, from water to land, with NaN for no data. Map positions are in
    the result's CRS: offset ``s`` lies at ``point + s * landward``. ``segment`` is the (n, 2)
    centreline that the station stands for, ``length`` true metres from chainage ``start`` to
    ``end``. Stations of one ``line_id`` and ``part`` adjoin in the order of ``station_id``.
    """

    station_id: int = 1
    line_id: str = "1"
    part: int = 0
    chainage: float = 0.0
    start: float = 0.0
    end: float = 0.0
    length: float = 0.0
    point: tuple[float, float] = (0.0, 0.0)
    landward: tuple[float, float] = (1.0, 0.0)
    segment: np.ndarray = field(default_factory=lambda: np.zeros((2, 2)))
    water_side: str = "left"
    offsets: np.ndarray = field(default_factory=lambda: np.empty(0))
    levels: np.ndarray = field(default_factory=lambda: np.empty(0))
    shape: Shape | None = None
    design_level: float | None = None
    settings: Settings = field(default_factory=Settings)
    strata: tuple[Stratum, ...] = ()
    motion: Accelerogram | None = None
    status: str = "ok"
    flags: tuple[str, ...] = ()
    #: The step in m to which the DEM's heights are rounded here, or 0 where none shows.
    height_step: float = 0.0
    #: The boreholes that the ground is built from, in place of ``strata``, nearest first.
    logs: tuple[PlacedLog, ...] = ()
    #: Which of them leads, and whether soft clay is taken as undrained. ``assess`` tries each
    #: choice, and its result has the section with the worst.
    log_used: int = 0
    undrained: bool = False
    #: The size of the DEM's cells and the scatter of its heights, in m. A survey has neither.
    cell: float = 0.0
    height_noise: float = 0.0
    #: The lowest level of the crest elsewhere in the segment, where that is lower than here.
    lowest_crest: float | None = None
    #: ``left_bank`` or ``right_bank``, seen downstream, where it is known.
    bank: str | None = None
    #: Where there are corrections, the shape and status include them, and were found as these.
    corrections: tuple[Correction, ...] = ()
    found_shape: Shape | None = None
    found_status: str = ""
    #: The levee as it stands, where this section has proposed fill on it. It is never stored.
    existing: Levee | None = None

    def __post_init__(self) -> None:
        """``replace(section, settings=section.settings.over(...))`` takes effect, or is refused."""
        if self.settings.late != frozenset():
            for name, value in late_changes(self).items():
                object.__setattr__(self, name, value)

    def position(self, offsets: np.ndarray) -> np.ndarray:
        """Map coordinates, (n, 2), of offsets along the section."""
        return np.asarray(self.point) + np.outer(offsets, self.landward)
