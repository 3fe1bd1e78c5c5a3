"""The pond manual's rules besides slip: freeboard, crest width, seepage and the filter."""

from __future__ import annotations

from ...engine.check import Check
from ...engine.ponds.dimensions import required_crest_width, required_freeboard
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .pond_design import design_checks
from .seepage import FLOW_UNIT, seepage_flow
from .station import Station

CHECKS = {
    "crest_width": Declared(mark("Crest width"), "crest_width"),
    "crest_above_full": Declared(mark("Crest above the full water level"), "crest"),
    "allowable_seepage": Declared(mark("Allowable seepage"), "seepage"),
    "filter_retention": Declared(mark("Filter holds the soil"), "other"),
    "filter_drainage": Declared(mark("Filter drains freely"), "other"),
    "filter_fines": Declared(mark("Filter fines"), "other"),
}
TERMS = terms(CHECKS, {})

#: From this height, in m, an embankment is a dam.
DAM_HEIGHT = 15.0
FILTER_RATIO = 5.0
FILTER_FINES = 5.0
FILTER = ("filter_d15", "filter_fines", "fill_d15", "fill_d85")


def pond_checks(station: Station) -> list[Check]:
    """Every rule of a pond embankment but its slip cases."""
    if station.settings["standard"] != "pond":
        return []
    dimensions = [*_freeboard(station), _crest_width(station)]
    return [*dimensions, _seepage(station), *_filter(station), *design_checks(station)]


def _foundation_level(station: Station) -> float:
    """The lower toe stands for the foundation, which a DEM cannot see."""
    return min(station.levee.land_toe_level, station.levee.water_toe_level)


def _freeboard(station: Station) -> list[Check]:
    settings, crest = station.settings, station.levee.crest_level
    level, flags = station.level, []
    if settings["full_level"] is not None and settings["full_level"] > level:
        level = settings["full_level"]
        flags.append("full_above_design")
    depth, height = level - _foundation_level(station), crest - _foundation_level(station)
    workings = {"crest [m]": crest, "HWL [m]": level, "H [m]": height, "H2 [m]": depth}
    if height >= DAM_HEIGHT:
        flags.append("pond_too_high")

    tolerant = settings["overflow_tolerant"] == "yes"
    if tolerant and settings["cover"] in ("bare", "grass"):
        tolerant = False
        flags.append("overflow_unprotected")
    if settings["required_freeboard"] is not None:
        required = settings["required_freeboard"]
    elif tolerant:
        required = -settings["allowable_overflow"]
    else:
        runup = settings["wave_runup"]
        if runup is None:
            flags.append("wave_runup_assumed")
        else:
            workings["R [m]"] = runup
        required = required_freeboard(depth, runup or 0.0, height, settings["low_hazard"] == "yes")
    checks = [
        Check(
            "freeboard",
            "flood",
            crest - level,
            required,
            "minimum",
            unit="m",
            workings=workings,
            flags=tuple(flags),
        )
    ]
    if tolerant and settings["full_level"] is not None:
        spare = crest - settings["full_level"]
        checks.append(Check("crest_above_full", "static", spare, 0.0, "minimum", unit="m"))
    elif tolerant and level > crest:
        missing = ("full_level",)
        checks.append(Check("crest_above_full", "static", None, 0.0, "minimum", missing=missing))
    return checks


def _crest_width(station: Station) -> Check:
    height = station.levee.crest_level - _foundation_level(station)
    required = required_crest_width(height, station.settings["crest_traffic"] == "yes")
    width, workings = station.levee.crest_width, {"H [m]": height}
    return Check("crest_width", "static", width, required, "minimum", unit="m", workings=workings)


def _seepage(station: Station) -> Check:
    """With the pond full, or at the design level where the full level is not known."""
    settings = station.settings
    level = station.level if settings["full_level"] is None else settings["full_level"]
    flow, workings = seepage_flow(station, level)
    allowed, missing = settings["allowable_seepage"], settings.missing("fill_permeability")
    # The aquifer's flow alone can fail the check, but cannot pass it.
    known = not missing or flow > allowed
    return Check(
        "allowable_seepage",
        "static",
        flow if known else None,
        allowed,
        "maximum",
        "optional" if missing else "essential",
        FLOW_UNIT,
        workings,
        missing=() if known else missing,
    )


def _filter(station: Station) -> list[Check]:
    """Pond 3.4.4 (8) b, where there is a drain or something is known of its filter."""
    settings = station.settings
    if not settings["drain_length"] and settings.missing(*FILTER) == FILTER:
        return []
    checks = []
    for name, soil, keeps_soil in (
        ("filter_retention", "fill_d85", True),
        ("filter_drainage", "fill_d15", False),
    ):
        missing = settings.missing("filter_d15", soil)
        sizes = {f"{key} [mm]": settings[key] for key in ("filter_d15", soil) if key not in missing}
        checks.append(
            Check(
                name,
                "static",
                None if missing else settings["filter_d15"] / settings[soil],
                FILTER_RATIO,
                "maximum" if keeps_soil else "minimum",
                "optional",
                workings=sizes,
                missing=missing,
            )
        )
    fines, missing = settings["filter_fines"], settings.missing("filter_fines")
    checks.append(
        Check(
            "filter_fines",
            "static",
            fines,
            FILTER_FINES,
            "maximum",
            "optional",
            "%",
            missing=missing,
        )
    )
    return checks


RULES = (Rule(pond_checks, ("pond",), 10),)
