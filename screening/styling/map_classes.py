"""The classes by which maps and reports colour a station.

Solid blue is only for a verdict of pass, and hollow blue for what holds on assumed ground. Failing
classes are warm and wider, and within each group the lightness differs, so that the classes stay
apart in greyscale and for colour-blind readers.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..flags import ASSUMED_GROUND
from ..i18n import mark
from ..schema import codes

HOLDS = "holds_assumed"

#: The flag of a result that rests on untested soils. Format 1 let such a station pass.
ASSUMED_FLAG = "assumed_soils"


def standing(row: Mapping[str, Any]) -> str:
    """A station's verdict, or ``holds_assumed`` where only its ground keeps it from a pass."""
    if row["verdict"] == "pass":
        return HOLDS if ASSUMED_FLAG in codes(row.get("flags")) else "pass"
    is_holding = row["verdict"] == "not_assessed" and row.get("reason") == ASSUMED_GROUND
    return HOLDS if is_holding else row["verdict"]


def at_most(row: Mapping[str, Any]) -> str:
    """The sign before the margin or reserve of a station or site, where a limit is unknown."""
    return "≤" if "margin_at_most" in codes(row.get("flags")) else ""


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
    """Classes of one column, worst first. ``rest`` takes every station that they do not.

    ``caption`` explains the map. ``formula`` gives the column's value in a file that lacks it.
    A station with the flag ``unless`` gets no passing colour, as its value may be too high.
    """

    title: str
    column: str
    classes: tuple[MapClass, ...]
    rest: MapClass
    caption: str = ""
    formula: str = ""
    unless: str = ""

    @property
    def passing(self) -> list[MapClass]:
        return [entry for entry in self.classes if entry.verdict == "pass"]

    @property
    def assumed(self) -> MapClass:
        """The class of all that holds on assumed ground, in the colour that its legend shows."""
        return replace(self.passing[-2], label=ASSUMED_LABEL, verdict=HOLDS, low=None, high=None)

    def classify(self, row: Mapping[str, Any]) -> MapClass:
        """The class of a row of ``stations`` or ``segments``."""
        shade = self.shade(row)
        return self.assumed if shade.verdict == "pass" and standing(row) == HOLDS else shade

    def shade(self, row: Mapping[str, Any]) -> MapClass:
        """The class whose colour a row takes. On assumed ground it is that of a pass."""
        verdict = "pass" if standing(row) == HOLDS else row["verdict"]
        if verdict == "pass" and self.unless in codes(row.get("flags")):
            return self.rest
        return next((c for c in self.classes if c.holds(verdict, row[self.column])), self.rest)


DARK_RED, RED, ORANGE = "#67001f", "#d7301f", "#fdae42"
LILAC, LIGHT_BLUE, BLUE, DARK_BLUE = "#dcd0ff", "#86c5ec", "#2f86c8", "#0b3d82"
GREY = "#9a9a9a"
VERDICT_COLOURS = {"fail": RED, "pass": BLUE, "not_assessed": GREY}
STANDING_COLOURS = {"fail": RED, "pass": BLUE, HOLDS: BLUE, "not_assessed": GREY}

ASSUMED_LABEL = mark("Holds on assumed ground (hollow)")

#: Of the white core of a hollow line, in mm.
HOLLOW_WIDTH = 0.7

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
    mark("The smallest safety factor at each station, divided by its required value."),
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
    mark("How far above the crest the water can rise before something gives out."),
    unless="margin_at_most",
)

RESERVE = Scheme(
    mark("Reserve above the design level"),
    "reserve",
    (
        MapClass(mark("Fails; reserve under 0 m"), DARK_RED, 3.3, "fail", high=0.0),
        MapClass(mark("Fails; reserve 0 to 0.5 m"), RED, 2.8, "fail", 0.0, 0.5),
        MapClass(mark("Fails; reserve from 0.5 m, or unknown"), ORANGE, 2.8, "fail", 0.5,
                 nulls=True),
        MapClass(mark("Passes; reserve under 0.5 m"), LILAC, 1.8, "pass", high=0.5),
        MapClass(mark("Passes; reserve 0.5 to 1 m"), LIGHT_BLUE, 1.8, "pass", 0.5, 1.0),
        MapClass(mark("Passes; reserve 1 to 2 m"), BLUE, 1.8, "pass", 1.0, 2.0),
        MapClass(mark("Passes; reserve 2 m or more"), DARK_BLUE, 1.8, "pass", 2.0),
    ),
    MapClass(mark("Not assessed, or reserve unknown"), GREY, 1.1),
    mark("How far above the design level the water can rise before something gives out."),
    '("limit_level" - "design_level")',
    "margin_at_most",
)

#: A failure of another kind is pale here, so that those by seepage stand out.
SEEPAGE = Scheme(
    mark("Piping and uplift"),
    "seepage_ratio",
    (
        MapClass(mark("Fails by piping or uplift: under 0.8 × required"), DARK_RED, 3.3, "fail",
                 high=0.8),
        MapClass(mark("Fails by piping or uplift: 0.8 to 1.0 × required"), RED, 2.8, "fail",
                 0.8, 1.0),
        MapClass(mark("Fails on another check"), "#fbe9c6", 1.8, "fail", 1.0, nulls=True),
        MapClass(mark("Passes: 1.0 to 1.2 × required"), LIGHT_BLUE, 1.8, "pass", high=1.2),
        MapClass(mark("Passes: 1.2 to 1.5 × required"), BLUE, 1.8, "pass", 1.2, 1.5),
        MapClass(mark("Passes: 1.5 × required or more, or no sand"), DARK_BLUE, 1.8, "pass", 1.5),
    ),
    MapClass(mark("Not assessed, or piping not checked"), GREY, 1.1),
    mark("The least reserve against uplift, exit gradient and backward erosion at each station."),
)
# fmt: on

#: PL says nothing of the verdict, so its colours are neither blue nor red. It has no ``verdict``.
PL_TITLE = mark("Liquefaction potential PL")
PL_CAPTION = mark("PL at the earthquake level that the verdict covers.")
PL_CLASSES = (
    MapClass(mark("PL over 15: very high"), "#3f007d", 3.3, low=15 + 1e-9),
    MapClass(mark("PL 5 to 15: high"), "#a050b8", 2.8, low=5 + 1e-9, high=15 + 1e-9),
    MapClass(mark("PL up to 5: low"), "#e3b5e0", 2.3, low=1e-9, high=5 + 1e-9),
    MapClass(mark("PL 0: nothing liquefies"), "#fbf7e4", 1.8, high=1e-9),
)
PL_UNKNOWN = MapClass(mark("PL unknown"), GREY, 1.1)

#: The styles of ``segments``, in order. Each is a layer in QGIS and an overview in the report.
SCHEMES = (SAFETY_FACTOR, MARGIN, RESERVE, SEEPAGE)
