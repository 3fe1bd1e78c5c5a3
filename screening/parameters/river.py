"""Parameters of river levees, and the requirements that follow from them."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any

from ..i18n import mark
from .parameter import YES_NO, choice, number

#: Articles 20 and 21 of the Cabinet Order on river structures: the design discharges in m³/s at
#: which each row after the first begins, and the rows' freeboard and crest width in m.
DISCHARGES = (200, 500, 2000, 5000, 10_000)
FREEBOARDS = (0.6, 0.8, 1.0, 1.2, 1.5, 2.0)
CREST_WIDTHS = (3.0, 3.0, 4.0, 5.0, 6.0, 7.0)

#: The land slope needs this factor in a flood, times α1 by its history and α2 on suspect ground.
LEAST_FLOOD_FACTOR = 1.2
HISTORY_FACTORS = {"new": 1.0, "simple": 1.1, "complex": 1.2}
SUSPECT_FACTOR = 1.1


def _row(settings: Any) -> int:
    return bisect_right(DISCHARGES, settings["design_discharge"] or 0.0)


def freeboard(settings: Any) -> float:
    return FREEBOARDS[_row(settings)]


def crest_width(settings: Any) -> float:
    return CREST_WIDTHS[_row(settings)]


def flood_factor(settings: Any) -> float:
    history = HISTORY_FACTORS[settings["levee_history"] or "new"]
    ground = SUSPECT_FACTOR if settings["suspect_ground"] == "yes" else 1.0
    return round(LEAST_FLOOD_FACTOR * history * ground, 6)


#: The presets of the river standard that follow from other settings.
DERIVED = {
    "required_freeboard": freeboard,
    "required_crest_width": crest_width,
    "required_flood": flood_factor,
}

# fmt: off
PARAMETERS = (
    number("design_discharge", "Design discharge", "計画高水流量", "m³/s", None, (0, 1_000_000),
           mark("Sets the freeboard and crest width of a river levee. Left empty, the least are required.")),
    choice("levee_history", "Building history", "築堤履歴", None,
           {"new": ("新設",), "simple": ("単純",), "complex": ("複雑",)},
           mark("Gives α1 of the land slope's required factor: 1.0, 1.1 or 1.2. Left empty, 1.0.")),
    choice("suspect_ground", "Past damage or suspect landform", "被災履歴・要注意地形", None, YES_NO,
           mark("Such as an old channel or breach. It gives α2 = 1.1. Left empty, 1.0.")),
    number("required_crest_width", "Required crest width", "必要天端幅", "m", 3.0, (0, 50),
           mark("Of a river levee. Left empty, it follows from the design discharge.")),
    number("required_slope", "Steepest slope allowed, n of 1:n", "法勾配の上限（1:nのn）", "", 2.0, (0, 10),
           mark("For the earth slopes of a river levee. Give 0 where a revetment lifts the rule.")),
    number("parapet_level", "Parapet level", "パラペット天端高", "m", None, (-500, 9000),
           mark("The top of a wall on the crest, which a DEM does not show. It counts for freeboard only.")),
)
# fmt: on
