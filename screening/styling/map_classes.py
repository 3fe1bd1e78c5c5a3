"""The classes by which maps and reports colour a station.

Blue is only for a verdict of pass. Failing classes are warm and wider, and within each group the
lightness differs, so that the classes stay apart in greyscale and for colour-blind readers.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..i18n import mark


@dataclass(frozen=True)
class MapClass:
    """Stations of one verdict whose value is from ``low`` up to, but not including, ``high``.

    ``nulls`` also takes those that have no value. ``width`` is the line's, in mm.
    """

    label: str
    colour: str
    width: float
    verdict: str = ""
    low: float | None = None
    high: float | None = None
    nulls: bool = False

    def holds(self, verdict: str, value: float | None) -> bool:
        if verdict != self.verdict:
            return False
        if value is None:
            return self.nulls
        return (self.low is None or value >= self.low) and (self.high is None or value < self.high)


@dataclass(frozen=True)
class Scheme:
    """Classes of one column, worst first. ``rest`` takes every station that they do not."""

    title: str
    column: str
    classes: tuple[MapClass, ...]
    rest: MapClass

    def classify(self, row: Mapping[str, Any]) -> MapClass:
        """The class of a row of ``stations`` or ``segments``."""
        found = (c for c in self.classes if c.holds(row["verdict"], row[self.column]))
        return next(found, self.rest)


DARK_RED, RED, ORANGE = "#67001f", "#d7301f", "#fdae42"
LILAC, LIGHT_BLUE, BLUE, DARK_BLUE = "#dcd0ff", "#86c5ec", "#2f86c8", "#0b3d82"
GREY = "#9a9a9a"
VERDICT_COLOURS = {"fail": RED, "pass": BLUE, "not_assessed": GREY}

#: A pass that carries this flag is drawn as a hollow line.
ASSUMED_FLAG = "assumed_soils"
ASSUMED_LABEL = mark("Hollow line: passes on assumed soils")

# fmt: off
SAFETY_FACTOR = Scheme(
    mark("Safety factor"),
    "fs_ratio",
    (
        MapClass(mark("Fails: under 0.8 × required"), DARK_RED, 3.3, "fail", high=0.8),
        MapClass(mark("Fails: 0.8 to 1.0 × required"), RED, 2.8, "fail", 0.8, 1.0),
        MapClass(mark("Fails on freeboard or another rule"), ORANGE, 2.8, "fail", 1.0, nulls=True),
        MapClass(mark("Passes: 1.0 to 1.2 × required"), LIGHT_BLUE, 1.8, "pass", high=1.2),
        MapClass(mark("Passes: 1.2 to 1.5 × required"), BLUE, 1.8, "pass", 1.2, 1.5),
        MapClass(mark("Passes: 1.5 × required or more"), DARK_BLUE, 1.8, "pass", 1.5),
    ),
    MapClass(mark("Not assessed"), GREY, 1.1),
)

#: 0.3 m is the overflow depth that River takes as its benchmark. Armour often gives exactly 1 m,
#: which rounding must not split between two classes.
MARGIN = Scheme(
    mark("Robustness margin"),
    "margin",
    (
        MapClass(mark("Fails; margin under −1 m"), DARK_RED, 3.3, "fail", high=-1.0),
        MapClass(mark("Fails; margin −1 to 0 m"), RED, 2.8, "fail", -1.0, 0.0),
        MapClass(mark("Fails; margin from 0 m, or unknown"), ORANGE, 2.8, "fail", 0.0, nulls=True),
        MapClass(mark("Passes; margin under 0 m"), LILAC, 1.8, "pass", high=0.0),
        MapClass(mark("Passes; margin 0 to 0.3 m"), LIGHT_BLUE, 1.8, "pass", 0.0, 0.3),
        MapClass(mark("Passes; margin 0.3 to 1 m"), BLUE, 1.8, "pass", 0.3, 0.995),
        MapClass(mark("Passes; margin 1 m or more"), DARK_BLUE, 1.8, "pass", 0.995),
    ),
    MapClass(mark("Not assessed, or margin unknown"), GREY, 1.1),
)
# fmt: on
