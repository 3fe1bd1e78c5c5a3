"""The crest against the design level, for river levees, sea dikes and walls."""

from __future__ import annotations

from ...engine.check import Check
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .station import Station

CHECKS = {
    "freeboard": Declared(mark("Freeboard"), "crest", (mark("crest"), mark("level"))),
}
TERMS = terms(CHECKS, {})


def freeboard_checks(station: Station) -> list[Check]:
    crest, settings = station.levee.crest_level, station.settings
    return [
        Check(
            "freeboard",
            "tsunami" if settings["standard"] == "coast" else "flood",
            crest - station.level,
            settings["required_freeboard"] or 0.0,
            "minimum",
            unit="m",
            workings={"crest [m]": crest, "level [m]": station.level},
        )
    ]


RULES = (Rule(freeboard_checks, ("river", "coast", "wall"), 10),)
