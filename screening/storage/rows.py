"""The rows that an Assessment adds to each table of the result file."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict

import numpy as np
from shapely.geometry import LineString, Point

from ...engine.check import Check, Limit
from ...engine.levee import Levee
from ..assessment import Assessment
from ..checks.piping import seepage_ratio
from ..i18n import mark
from ..schema import MAIN_CHECKS, MAIN_LIMITS, SLIP_CASES, Row
from ..section import Section
from .section_packing import pack_section
from .soil_rows import borehole_columns, soil_rows

TERMS = {
    "sections_only": mark("Only sections were asked for"),
    "incomplete_checks": mark("An essential check could not be made"),
    "factor": mark("Safety factor"),
    "minimum": mark("At least the required value"),
    "maximum": mark("At most the required value"),
    "essential": mark("Essential"),
    "optional": mark("Counts where it can be assessed"),
    "informative": mark("For information"),
}

#: The lines of ``sections`` follow the ground within this distance, in m.
DRAWING_TOLERANCE = 0.05

_CHECK_STATUS = {True: "pass", False: "fail", None: "not_assessed"}
_SHAPE_POINTS = ("water_toe", "water_shoulder", "land_shoulder", "land_toe")


def rows_of(assessment: Assessment) -> dict[str, list[Row]]:
    """One station's rows by table name. A value that was not computed is absent or None."""
    section = assessment.section
    place = {name: getattr(section, name) for name in ("station_id", "line_id", "chainage")}
    station = {
        **place,
        **_outcome(assessment),
        **_dimensions(section, assessment.levee),
        **_main_checks(assessment.checks),
        **_margin(assessment),
        **borehole_columns(assessment),
        "corrections": _joined(each.kind or each.fault for each in section.corrections) or None,
        "note": "\n".join(dict.fromkeys(c.note for c in section.corrections if c.note)) or None,
    }
    shared: dict[str, bytes] = {}
    packed = pack_section(section, shared)
    return {
        "segments": [{**station, "geometry": LineString(section.segment)}],
        "stations": [{**station, "geometry": Point(section.point)}],
        "sections": [{**station, **_shape(section), "geometry": _ground_line(section)}],
        "checks": [{**place, **_check(check)} for check in assessment.checks],
        "limits": [{**place, **_limit(limit, assessment.levee)} for limit in assessment.limits],
        "adopted_soils": [{**place, **row} for row in soil_rows(assessment)],
        "section_data": [{"station_id": section.station_id, "content": packed}],
        "shared_data": [{"key": key, "content": content} for key, content in shared.items()],
    }


def _joined(codes: Iterable[str]) -> str:
    return ",".join(dict.fromkeys(codes))


def _cases(checks: Iterable[Check]) -> str:
    return _joined(f"{check.name}:{check.load_case}" for check in checks)


def _outcome(assessment: Assessment) -> Row:
    unassessed = [check for check in assessment.counted if check.passes is None]
    wanting = [*unassessed, *(limit for limit in assessment.limits if limit.essential)]
    row: Row = {
        "verdict": assessment.verdict,
        "status": assessment.status,
        "reason": _joined(assessment.reasons) or None,
        "fails": _cases(assessment.failures),
        "flags": _joined(assessment.flags),
        "unassessed": _cases(unassessed),
        "missing": _joined(name for item in wanting for name in item.missing),  # type: ignore[attr-defined]
        "detail": assessment.detail or None,
    }
    if governing := assessment.governing:
        row.update(fs=governing.value, fs_required=governing.required, fs_ratio=governing.ratio)
        row.update(governing=governing.name, governing_case=governing.load_case)
    return row


def _dimensions(section: Section, levee: Levee | None) -> Row:
    """A slope that the profile does not show to its end has no gradient and no toe."""
    row: Row = {
        name: getattr(section, name)
        for name in ("water_side", "bank", "part", "start", "end", "length", "design_level")
    }
    row.update({name: section.settings[name] for name in ("standard", "earthquake_level")})
    row["landward"] = math.degrees(math.atan2(*section.landward)) % 360
    if levee is None:
        return row
    row.update(crest_level=levee.crest_level, crest_width=levee.crest_width)
    if not levee.shape.water_side_missing:
        row.update(slope_water=levee.slope_water, water_toe_level=levee.water_toe_level)
    if not levee.shape.land_side_missing:
        row.update(slope_land=levee.slope_land, land_toe_level=levee.land_toe_level)
        row["height"] = levee.height
    if section.design_level is not None:
        row["freeboard"] = levee.crest_level - section.design_level
    return row


def _main_checks(checks: Sequence[Check]) -> Row:
    by_case = {f"{check.name}_{check.load_case}": check.value for check in checks}
    row: Row = {column.name: by_case.get(column.name) for column in SLIP_CASES}
    for column in MAIN_CHECKS:
        row[column.name] = _worst([check for check in checks if check.name == column.name])
    required = (check.required for check in checks if check.name == "freeboard")
    row["freeboard_required"] = next(required, None)
    row["seepage_ratio"] = seepage_ratio(checks)
    return row


def _worst(cases: Sequence[Check]) -> float | None:
    """The value nearest to failure. While an essential case is unknown, only a failure is."""
    cases = [check for check in cases if check.role != "informative"] or cases
    known = [check for check in cases if check.value is not None]
    unknown = any(check.value is None and check.role == "essential" for check in cases)
    if not known or (unknown and not any(check.passes is False for check in known)):
        return None
    return min(known, key=_reserve).value


def _reserve(check: Check) -> float:
    value, required = check.value or 0.0, check.required or 0.0
    spare = (value - required) / (abs(required) or 1.0)
    return -spare if check.kind == "maximum" else spare


def _margin(assessment: Assessment) -> Row:
    row: Row = {}
    for column in MAIN_LIMITS:
        cases = [limit for limit in assessment.limits if f"limit_{limit.name}" == column.name]
        if not any(limit.level is None and limit.essential for limit in cases):
            levels = [limit.level for limit in cases if limit.level is not None]
            row[column.name] = min(levels, default=None)
    if first := assessment.lowest_limit:
        row.update(margin=assessment.margin, reserve=assessment.reserve, limit_level=first.level)
        row.update(margin_by=first.name, margin_case=first.load_case)
        row["margin_capped"] = first.capped and not assessment.margin_at_most
        row["margin_at_most"] = assessment.margin_at_most
    return row


def _shape(section: Section) -> Row:
    if (shape := section.shape) is None:
        return {}
    row: Row = {name: getattr(shape, name) for name in _SHAPE_POINTS}
    if shape.water_side_missing:
        del row["water_toe"]
    if shape.land_side_missing:
        del row["land_toe"]
    return {**row, "ditch": shape.ditch and shape.ditch[1], "berms": len(shape.berms)}


def _ground_line(section: Section) -> LineString | None:
    """The known ground from water to land, with a vertex at each shape point."""
    known = np.isfinite(section.levels)
    if known.sum() < 2:
        return None
    offsets, levels = section.offsets[known], section.levels[known]
    profile = LineString(np.column_stack([offsets, levels]))
    kept = np.array(profile.simplify(DRAWING_TOLERANCE, preserve_topology=False).coords)[:, 0]
    if shape := section.shape:
        marks = [getattr(shape, name) for name in _SHAPE_POINTS]
        kept = np.union1d(kept, [*marks, *np.ravel(shape.berms), *(shape.ditch or ())])
    return LineString(np.column_stack([section.position(kept), np.interp(kept, offsets, levels)]))


def _check(check: Check) -> Row:
    workings = {name: _figure(value) for name, value in check.workings.items()}
    return {
        "load_case": check.load_case,
        "check": check.name,
        "status": _CHECK_STATUS[check.passes],
        **{n: getattr(check, n) for n in ("value", "required", "passes", "ratio", "kind", "role")},
        "unit": check.unit,
        "flags": _joined(check.flags),
        "missing": _joined(check.missing),
        **(asdict(check.circle) if check.circle else {}),
        "workings": json.dumps(workings, ensure_ascii=False, separators=(",", ":")),
        "surface": json.dumps(check.surface, separators=(",", ":")) if check.surface else None,
    }


def _figure(value: float | None) -> float | None:
    """Six significant digits are enough for a check by hand."""
    return float(f"{value:.6g}") if value is not None and math.isfinite(value) else None


def _limit(limit: Limit, levee: Levee | None) -> Row:
    row: Row = {
        "load_case": limit.load_case,
        "check": limit.name,
        "essential": limit.essential,
        "flags": _joined(limit.flags),
        "missing": _joined(limit.missing),
    }
    if limit.level is not None and levee is not None:
        row.update(level=limit.level, margin=limit.level - levee.crest_level, capped=limit.capped)
    return row
