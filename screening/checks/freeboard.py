"""The crest against the design level, for river levees, sea dikes and walls."""

from __future__ import annotations

from dataclasses import replace

from ...engine.check import Check
from ..i18n import mark
from ..section import Section
from .declaration import Declared, Rule, terms
from .station import Station

MEASURED_WORDS = (mark("measured"), mark("allowance"))

CHECKS = {
    "freeboard": Declared(
        mark("Freeboard"), "crest", (mark("crest"), mark("level"), mark("parapet"), *MEASURED_WORDS)
    ),
}
TERMS = terms(CHECKS, {})

#: The most that is allowed for the noise and rounding of a DEM's heights, in m.
LARGEST_LEVEL_ERROR = 0.055

#: A crest that is less than three large cells wide may stand this far above the highest of them,
#: and at most this far above the level that was found for it. Both are in m.
ABOVE_CELLS, MOST_SHAVED = 0.03, 0.2

#: A parapet that stands higher above the earth, in m, is a wall or a mistake of datum.
HIGHEST_PARAPET = 2.0


def allowing(
    measured: float, error: float, required: float, unit: str = ""
) -> tuple[float, dict[str, float]]:
    """A dimension and its workings. One that is short by less than its error counts as required.

    Otherwise half of the levees that were built exactly to a rule would fail it.
    """
    if not required - error <= measured < required - 1e-9:
        return measured, {}
    return required, {f"measured{unit}": measured, f"allowance{unit}": error}


def freeboard_checks(station: Station) -> list[Check]:
    crest, settings = station.levee.crest_level, station.settings
    required, parapet = settings["required_freeboard"] or 0.0, settings["parapet_level"]
    workings, flags = {"crest [m]": crest, "level [m]": station.level}, _least_rules(station)
    value, allowed = allowing(crest - station.level, _level_error(station), required, " [m]")
    if parapet is not None and value < required - 1e-9 and parapet > crest:
        value, workings["parapet [m]"] = parapet - station.level, parapet
        if crest < station.level or parapet > crest + HIGHEST_PARAPET:
            flags += ("parapet_unchecked",)
    case = "tsunami" if settings["standard"] == "coast" else "flood"
    workings.update(allowed)
    check = Check("freeboard", case, value, required, "minimum", unit="m", workings=workings)
    if not check.passes and crest - station.level >= required - _unseen_height(station):
        doubt = ("coarse_dem",)
        return [replace(check, value=None, missing=doubt, flags=flags + doubt)]
    return [replace(check, flags=flags)]


def crest_needed(section: Section) -> float | None:
    """The level that the earth must reach, or None where it does not do so even at the station."""
    settings, level = section.settings, section.design_level
    if section.shape is None or level is None:
        return None
    needed = level + (settings["required_freeboard"] or 0.0)
    if (settings["parapet_level"] or level) >= needed:
        needed = level
    return needed if section.shape.crest_level >= needed - LARGEST_LEVEL_ERROR else None


def segment_flags(section: Section) -> tuple[str, ...]:
    """The section's flags, with a low crest between stations judged by its present settings."""
    if section.lowest_crest is None:
        return section.flags
    needed = crest_needed(section)
    is_low = needed is not None and section.lowest_crest < needed
    return tuple(f for f in section.flags if f != "low_between") + ("low_between",) * is_low


def _level_error(station: Station) -> float:
    """Only a river levee has any, as only its required freeboard leaves room for one."""
    if station.settings["standard"] != "river" or station.settings["structure"] == "wall":
        return 0.0
    precision = station.precision
    error = min(max(precision.step / 2, 3 * precision.noise) + 0.005, LARGEST_LEVEL_ERROR)
    return min(error, station.settings["required_freeboard"] / 10)


def _unseen_height(station: Station) -> float:
    """How far a narrow crest may stand above the level that a DEM of large cells shows."""
    error, cell, levee = _level_error(station), station.precision.cell, station.levee
    if not error or cell <= 1.05 or levee.crest_width >= 3 * cell:
        return 0.0
    top = levee.between(levee.shape.water_shoulder, levee.shape.land_shoulder)[:, 1].max()
    return min(float(top) - levee.crest_level + ABOVE_CELLS + error, MOST_SHAVED)


def _least_rules(station: Station) -> tuple[str, ...]:
    """Flags for the requirements that are the least for want of a discharge or a history."""
    settings = station.settings
    if settings["standard"] != "river":
        return ()

    def is_least(result: str, *causes: str) -> bool:
        return settings.source(result) == "preset" and bool(settings.missing(*causes))

    raised = {
        "least_freeboard": is_least("required_freeboard", "design_discharge"),
        "least_factor": settings["structure"] != "wall"
        and is_least("required_flood", "levee_history", "suspect_ground"),
    }
    return tuple(flag for flag in raised if raised[flag])


RULES = (Rule(freeboard_checks, ("river", "coast", "wall"), 10),)
