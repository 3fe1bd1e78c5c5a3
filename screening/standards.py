"""The rules of each standard, and the assessment of a section by them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..engine.check import LEVEL_PRECISION, Check, Limit
from ..engine.levee import Levee, make_levee
from .assessment import Assessment, worst
from .checks.assumed_ground import ground_flags
from .checks.declaration import EMBANKMENTS, declared_rules
from .checks.freeboard import segment_flags
from .checks.slip_searches import analyse_together
from .checks.station import Precision, Station
from .checks.wall import WALL_INPUTS, wall_levee
from .corrected import as_found, is_mended
from .flags import DOUBTS
from .i18n import mark
from .section import Section

TERMS = {
    "error": mark("The calculation failed"),
    "wall_crest_too_low": mark("A wall crest above its base"),
}

#: How many stations are searched together. More gain little, and delay progress and Cancel.
TOGETHER = 32


@dataclass(frozen=True)
class Rules:
    checks: tuple[Callable[[Station], list[Check]], ...]
    limits: tuple[Callable[[Station], list[Limit]], ...]


def _rules(kind: str) -> Rules:
    checks, limits = (
        tuple(rule.run for rule in declared_rules(table) if kind in rule.applies_to)
        for table in ("RULES", "LIMITS")
    )
    return Rules(checks, limits)


#: By standard, as the modules of ``checks`` declare them. A wall has the same under all three.
RULES = {kind: _rules(kind) for kind in (*EMBANKMENTS, "wall")}


def rules_of(station: Station) -> Rules:
    settings = station.settings
    return RULES["wall" if settings["structure"] == "wall" else settings["standard"]]


def levee_of(section: Section) -> Levee | None:
    if section.settings["structure"] == "wall":
        known = np.isfinite(section.levels)
        ground = float(np.median(section.levels[known])) if known.any() else None
        return wall_levee(section.settings, ground)
    if section.shape is None:
        return None
    levee = make_levee(section.offsets, section.levels, section.shape)
    # Earthworks redraw the ground, but show no more of it.
    return levee if section.existing is None else replace(levee, gaps=section.existing.gaps)


def station_of(section: Section) -> Station | None:
    """What the rules see, or None for a section that cannot be assessed."""
    levee = levee_of(section)
    if section.status != "ok" or levee is None or section.design_level is None:
        return None
    ground = section.strata, section.motion, section.logs, section.log_used, section.undrained
    precision = Precision(section.cell, section.height_step, section.height_noise)
    return Station(
        levee, section.design_level, section.settings, *ground, precision, section.existing
    )


def stations_of(section: Section) -> list[Station]:
    """The station on each ground that it must hold on: by the log on each side, for example."""
    station = station_of(section)
    return station.readings() if station else []


def assess(section: Section) -> Assessment:
    """Make every check of a section's standard, with no need of the DEM.

    Args:
        section: A station's section, as ``Result.section`` gives it.

    Returns:
        An Assessment, with the ``verdict``, the ``reasons`` for no verdict, the ``checks``, the
        ``governing`` safety factor, the ``margin`` and the ``flags``. A fault in the calculation
        is not raised: it gives the ``status`` "error", with its message in ``detail``.

    Example:
        >>> from levee_screen import Result, assess
        >>> assessment = assess(Result("result.gpkg").section(1))
        >>> assessment.verdict
        'pass'
        >>> assessment.find("freeboard", "flood").required
        0.6
    """
    return next(assess_all([section]))


def assess_all(sections: Sequence[Section], every_limit: bool = True) -> Iterator[Assessment]:
    """The same as ``assess`` for each, but quicker: neighbours share their slip searches.

    Without ``every_limit``, the slip's limit level is followed only as far as it sets the margin.
    """
    for start in range(0, len(sections), TOGETHER):
        group, stations = sections[start : start + TOGETHER], {}
        # Whatever goes wrong here does so again below, at its own station.
        with suppress(Exception):
            stations = {section: stations_of(section) for section in group}
            analyse_together(
                {s: _ceiling(s, every_limit) for own in stations.values() for s in own}
            )
        for section in group:
            try:
                readings = [
                    _assess(section, s) for s in stations.get(section) or stations_of(section)
                ]
                found = _with_margin_flag(worst(readings)) if readings else _unassessed(section)
                yield _with_doubts_as_found(found)
            except Exception as error:
                detail = f"{type(error).__name__}: {error}"
                yield Assessment(section, "error", flags=section.flags, detail=detail)


def _ceiling(station: Station, every_limit: bool) -> float:
    """How high to look for the level at which the land slope slips."""
    slow = [rule.run for rule in declared_rules("LIMITS") if rule.is_slow]
    others = () if every_limit else (r for r in rules_of(station).limits if r not in slow)
    levels = (limit.level for rule in others for limit in rule(station))
    return min([station.top_level, *(x + LEVEL_PRECISION for x in levels if x is not None)])


def _assess(section: Section, station: Station) -> Assessment:
    if (station.log_used, station.undrained) != (section.log_used, section.undrained):
        section = replace(section, log_used=station.log_used, undrained=station.undrained)
    rules = rules_of(station)
    checks = tuple(check for rule in rules.checks for check in rule(station))
    limits = tuple(limit for rule in rules.limits for limit in rule(station))

    flags = [*segment_flags(section), *(flag for check in checks for flag in check.flags)]
    flags += [flag for limit in limits for flag in limit.flags]
    if _rests_on_soils(station, flags):
        flags += ground_flags(station, checks)
    if any(check.role == "optional" and check.value is None for check in checks):
        flags.append("partly_checked")
    distinct = tuple(dict.fromkeys(flags))
    return Assessment(section, "ok", station.levee, checks, limits, distinct, ground=station.ground)


def _with_doubts_as_found(assessment: Assessment) -> Assessment:
    """A station with moved points is assessed as it was found too, before it may pass."""
    section, found = assessment.section, as_found(assessment.section)
    if found is None or assessment.failures:
        return assessment
    readings = [_assess(found, station) for station in stations_of(found)]
    flags = [flag for each in readings for flag in each.flags if flag in DOUBTS]
    checks = (check for each in readings for check in each.counted)
    wanting = (c for c in checks if c.passes is False or (c.role == "essential" and not c.passes))
    if not all(is_mended(section, check) for check in wanting):
        flags.append("fails_as_found")
    return replace(assessment, flags=tuple(dict.fromkeys((*assessment.flags, *flags))))


def _with_margin_flag(assessment: Assessment) -> Assessment:
    first, flags = assessment.first_limit, assessment.flags
    if assessment.margin_at_most:
        flags += ("margin_at_most",)
    elif first is not None and first.capped:
        flags += ("margin_capped",)
    return replace(assessment, flags=flags)


def _rests_on_soils(station: Station, flags: list[str]) -> bool:
    """A wall needs its foundation only for what was not given about its base."""
    is_derived = {"assumed_base_friction", "assumed_bearing_capacity"}.intersection(flags)
    return station.settings["structure"] != "wall" or bool(is_derived)


def _unassessed(section: Section) -> Assessment:
    levee, status = levee_of(section), section.status
    checks: tuple[Check, ...] = ()
    if status == "ok" and levee is None and section.settings["structure"] == "wall":
        missing = section.settings.missing(*WALL_INPUTS) or ("wall_crest_too_low",)
        checks = (Check("sliding", "tsunami", None, None, missing=missing),)
    elif status == "ok":
        status = "no_levee" if levee is None else "no_level"
    return Assessment(section, status, levee, checks, flags=section.flags)
