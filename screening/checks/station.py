"""What a rule sees of a station.

A rule is a function from a Station to a list of Checks or of Limits. ``declaration.py`` says
how a module lists its rules.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ...engine.levee import Levee
from ..ground.beds import Bed, Ground, Sounding, main_fill, table_ground, under_land_toe
from ..ground.logged_beds import logged_ground
from ..ground.placed_logs import PlacedLog
from ..ground.soils import LOW_N, Soil
from ..parameters.settings import Settings
from ..section import Accelerogram, Stratum

ZONE_FACTORS = {"a": 1.0, "b": 0.85, "c": 0.7}
STANDARD_KH = {"i": 0.08, "ii": 0.10, "iii": 0.12}
POND_KH = {"a": 0.15, "b": 0.15, "c": 0.12}


@dataclass(frozen=True)
class Precision:
    """Of the terrain data, in m: the size of a cell, the step of heights, and their scatter."""

    cell: float = 0.0
    step: float = 0.0
    noise: float = 0.0


@dataclass(frozen=True, eq=False)
class Station:
    """A levee with its design ``level`` and settings."""

    levee: Levee
    level: float
    settings: Settings
    strata: tuple[Stratum, ...] = ()
    motion: Accelerogram | None = None
    logs: tuple[PlacedLog, ...] = ()
    log_used: int = 0
    undrained: bool = False
    precision: Precision = Precision()
    existing: Levee | None = None

    @cached_property
    def ground(self) -> Ground:
        """A river's everyday water keeps the groundwater up, whatever a log found on one day."""
        levee, settings = self.levee, self.settings
        if self.logs:
            choice = self.log_used, self.undrained
            ground = logged_ground(levee, settings, self.logs, *choice, self.existing)
        else:
            ground = table_ground(levee, settings, self.strata, self.undrained)
        if settings["everyday_level"] is None or settings["standard"] == "pond":
            return ground
        fed = min(settings["everyday_level"], levee.land_toe_level)
        return replace(ground, groundwater=max(ground.groundwater, fed))

    def readings(self) -> list[Station]:
        """The station on each different ground that its data allow.

        There is one for each log, and another where a soft clay was tested with friction.
        """

        def reading(index: int, undrained: bool) -> Station:
            is_same = (index, undrained) == (self.log_used, self.undrained)
            return self if is_same else replace(self, log_used=index, undrained=undrained)

        found: dict[tuple, Station] = {}
        for index in [i for i, log in enumerate(self.logs) if not log.for_fill] or [0]:
            each = reading(index, False)
            found.setdefault(each.ground.identity, each)
            soils = (bed.soil for bed in each.beds if bed.soil.soil_class == "clay")
            if any(s.friction and s.spt_n is not None and s.spt_n <= LOW_N for s in soils):
                each = reading(index, True)
                found.setdefault(each.ground.identity, each)
        return list(found.values())

    @property
    def beds(self) -> tuple[Bed, ...]:
        return self.ground.beds

    @property
    def groundwater(self) -> float:
        """Its level when there is no flood."""
        return self.ground.groundwater

    @property
    def soundings(self) -> tuple[Sounding, ...]:
        return self.ground.soundings

    @cached_property
    def fill(self) -> Soil:
        """For rules that know only one: the weakest of the soils that make up much of the fill."""
        return main_fill(self.levee, self.beds)

    @cached_property
    def foundation(self) -> tuple[Soil, ...]:
        """Under the land toe, top down. The last goes on to any depth."""
        return under_land_toe(self.levee, self.ground)

    @cached_property
    def kh(self) -> float:
        """As given, or by Coast eq. 4.2.3-1, or for uniform ponds by Pond table 3.4.5."""
        settings = self.settings
        if settings["kh"] is not None:
            return settings["kh"]
        if settings["standard"] == "pond":
            return POND_KH[settings["seismic_zone"]]
        product = ZONE_FACTORS[settings["seismic_zone"]] * STANDARD_KH[settings["ground_type"]]
        return round(product + 1e-9, 2)

    @property
    def top_level(self) -> float:
        """Where the search for a limit level stops."""
        return self.levee.crest_level + self.settings["margin_cap"]
