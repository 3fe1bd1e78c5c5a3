"""The layers of a result file and their columns. ``storage/rows.py`` fills them."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any, Literal

from .i18n import mark, tr

#: Raised whenever an older release could misread what this one writes.
FORMAT_VERSION = 2

#: Values by column name. A layer's shapely geometry is under ``geometry``.
Row = dict[str, Any]


@dataclass(frozen=True)
class Column:
    """``coded`` text holds codes, separated by commas, that ``vocabulary.term`` can label."""

    name: str
    type: Literal["INTEGER", "REAL", "TEXT", "BOOLEAN", "BLOB"]
    label: str
    unit: str = ""
    coded: bool = False

    @property
    def heading(self) -> str:
        """The translated label with its unit."""
        return f"{tr(self.label)} ({self.unit})" if self.unit else tr(self.label)


@dataclass(frozen=True)
class Table:
    """``geometry`` is a GeoPackage type such as ``POINT``, or empty for a plain table."""

    name: str
    label: str
    columns: tuple[Column, ...]
    geometry: str = ""
    has_z: bool = False
    #: The column by which rows are looked up.
    index: str = ""

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]


def real(name: str, label: str, unit: str = "") -> Column:
    return Column(name, "REAL", label, unit)


def code(name: str, label: str) -> Column:
    return Column(name, "TEXT", label, coded=True)


#: Checks with a column of their own, which holds the value in the worst load case.
MAIN_CHECKS = (
    real("slip_land", mark("Land slope slip, worst case")),
    real("slip_water", mark("Water slope slip, worst case")),
    real("noncircular_land", mark("Land slope slip, non-circular, worst case")),
    real("noncircular_water", mark("Water slope slip, non-circular, worst case")),
    real("fl", mark("Least FL, at the earthquake level covered")),
    real("pl", mark("PL, at the earthquake level covered")),
    real("liquefied_crest", mark("Crest level after liquefaction, at worst"), "m"),
    real("sliding", mark("Sliding, worst case")),
    real("overturning", mark("Overturning eccentricity, worst case"), "m"),
    real("bearing", mark("Bearing, worst case")),
    real("passive_wedge", mark("Passive wedge, worst case")),
    real("erosion", mark("Erosion, worst case")),
    real("uplift", mark("Uplift, worst case")),
    real("gradient_vertical", mark("Exit gradient, vertical")),
    real("gradient_horizontal", mark("Exit gradient, horizontal")),
    real("backward_erosion", mark("Backward erosion")),
    real("critical_kh_land", mark("Critical kh, land slope")),
    real("critical_kh_water", mark("Critical kh, water slope")),
)

#: Named ``<check>_<load case>``.
SLIP_CASES = (
    real("slip_land_static", mark("Land slope slip, static")),
    real("slip_land_flood", mark("Land slope slip, flood")),
    real("slip_land_earthquake", mark("Land slope slip, earthquake")),
    real("slip_land_liquefaction", mark("Land slope slip, liquefaction")),
    real("slip_land_just_built", mark("Land slope slip, just built")),
    real("slip_land_tsunami", mark("Land slope slip, tsunami")),
    real("slip_water_static", mark("Water slope slip, static")),
    real("slip_water_flood", mark("Water slope slip, flood")),
    real("slip_water_drawdown", mark("Water slope slip, drawdown")),
    real("slip_water_earthquake", mark("Water slope slip, earthquake")),
    real("slip_water_liquefaction", mark("Water slope slip, liquefaction")),
    real("slip_water_just_built", mark("Water slope slip, just built")),
)

#: Named ``limit_<check>``.
MAIN_LIMITS = (
    real("limit_slip_land", mark("Limit level, land slope slip"), "m"),
    real("limit_noncircular_land", mark("Limit level, non-circular slip"), "m"),
    real("limit_uplift", mark("Limit level, uplift"), "m"),
    real("limit_erosion", mark("Limit level, erosion"), "m"),
    real("limit_sliding", mark("Limit level, sliding"), "m"),
    real("limit_overturning", mark("Limit level, overturning"), "m"),
    real("limit_bearing", mark("Limit level, bearing"), "m"),
    real("limit_passive_wedge", mark("Limit level, passive wedge"), "m"),
)

_STATION_ID = Column("station_id", "INTEGER", mark("Station"))
_PLACE = (
    _STATION_ID,
    Column("line_id", "TEXT", mark("Line")),
    real("chainage", mark("Chainage"), "m"),
)
_BOREHOLE = Column("borehole", "TEXT", mark("Borehole"))
_STATUS = code("status", mark("Status"))
_VERDICT = code("verdict", mark("Verdict"))
_FLAGS = code("flags", mark("Flags"))
_MISSING = code("missing", mark("Missing data"))
_CASE = (code("load_case", mark("Load case")), code("check", mark("Check")))
_CREST_LEVEL = real("crest_level", mark("Crest level"), "m")
_DESIGN_LEVEL = real("design_level", mark("Design level"), "m")
_TOE_LEVELS = (
    real("water_toe_level", mark("Water toe level"), "m"),
    real("land_toe_level", mark("Land toe level"), "m"),
)

_STATION = (
    *_PLACE,
    _VERDICT,
    _STATUS,
    code("reason", mark("Why not assessed")),
    code("fails", mark("Failed checks")),
    real("fs", mark("Safety factor")),
    real("fs_required", mark("Required safety factor")),
    real("fs_ratio", mark("Safety factor ÷ required")),
    code("governing", mark("Governing check")),
    code("governing_case", mark("Governing load case")),
    real("margin", mark("Robustness margin"), "m"),
    code("margin_by", mark("Margin set by")),
    code("margin_case", mark("Load case of the margin")),
    Column("margin_capped", "BOOLEAN", mark("Margin reached the search cap")),
    Column("margin_at_most", "BOOLEAN", mark("A limit is unknown, so the margin may be smaller")),
    real("reserve", mark("Reserve above the design level"), "m"),
    real("seepage_ratio", mark("Piping and uplift, least reserve")),
    real("limit_level", mark("Limit level"), "m"),
    _DESIGN_LEVEL,
    _CREST_LEVEL,
    real("freeboard", mark("Freeboard"), "m"),
    real("freeboard_required", mark("Required freeboard"), "m"),
    real("height", mark("Height"), "m"),
    real("crest_width", mark("Crest width"), "m"),
    real("slope_water", mark("Water slope, n of 1:n")),
    real("slope_land", mark("Land slope, n of 1:n")),
    *_TOE_LEVELS,
    *MAIN_CHECKS,
    *SLIP_CASES,
    *MAIN_LIMITS,
    _FLAGS,
    code("unassessed", mark("Checks not assessed")),
    _MISSING,
    Column("detail", "TEXT", mark("Error message")),
    code("standard", mark("Standard")),
    code("earthquake_level", mark("Earthquake level covered")),
    code("water_side", mark("Water side")),
    code("bank", mark("River bank")),
    real("landward", mark("Bearing towards the land"), "°"),
    Column("part", "INTEGER", mark("Part of the line")),
    real("start", mark("From chainage"), "m"),
    real("end", mark("To chainage"), "m"),
    real("length", mark("Length"), "m"),
    _BOREHOLE,
    real("borehole_distance", mark("Distance to the borehole"), "m"),
    code("corrections", mark("Corrections")),
    Column("note", "TEXT", mark("Note")),
)

_SECTION = (
    *_PLACE,
    _VERDICT,
    _STATUS,
    _FLAGS,
    real("water_toe", mark("Water toe offset"), "m"),
    real("water_shoulder", mark("Water shoulder offset"), "m"),
    real("land_shoulder", mark("Land shoulder offset"), "m"),
    real("land_toe", mark("Land toe offset"), "m"),
    real("ditch", mark("Ditch offset"), "m"),
    Column("berms", "INTEGER", mark("Number of berms")),
    _CREST_LEVEL,
    *_TOE_LEVELS,
    _DESIGN_LEVEL,
)

_CHECK = (
    *_PLACE,
    *_CASE,
    _STATUS,
    real("value", mark("Value")),
    real("required", mark("Required value")),
    Column("passes", "BOOLEAN", mark("Passes")),
    real("ratio", mark("Safety factor ÷ required")),
    Column("unit", "TEXT", mark("Unit")),
    code("kind", mark("Kind of value")),
    code("role", mark("Role in the verdict")),
    _FLAGS,
    _MISSING,
    real("xc", mark("Circle centre offset"), "m"),
    real("yc", mark("Circle centre level"), "m"),
    real("r", mark("Circle radius"), "m"),
    real("x_entry", mark("Slip entry offset"), "m"),
    real("x_exit", mark("Slip exit offset"), "m"),
    Column("workings", "TEXT", mark("Workings")),
    Column("surface", "TEXT", mark("Non-circular slip surface")),
)

_LIMIT = (
    *_PLACE,
    *_CASE,
    real("level", mark("Limit level"), "m"),
    real("margin", mark("Above the crest"), "m"),
    Column("capped", "BOOLEAN", mark("Reached the search cap")),
    Column("essential", "BOOLEAN", mark("Needed for the margin")),
    _FLAGS,
    _MISSING,
)

_SOIL = (
    *_PLACE,
    _BOREHOLE,
    Column("layer", "TEXT", mark("Layer")),
    Column("is_fill", "BOOLEAN", mark("Part of the fill")),
    real("top_level", mark("Top level under the crest"), "m"),
    real("bottom_level", mark("Bottom level under the crest"), "m"),
    code("soil_type", mark("Soil type")),
    code("basis", mark("Basis of the strength")),
    real("spt_n", mark("SPT N")),
    real("cohesion", mark("Cohesion"), "kPa"),
    real("friction", mark("Friction angle"), "°"),
    real("strength_gain", mark("Strength gain"), "kPa/m"),
    real("unit_weight", mark("Unit weight"), "kN/m³"),
    real("saturated_weight", mark("Saturated weight"), "kN/m³"),
    real("permeability_low", mark("Least permeability"), "m/s"),
    real("permeability_high", mark("Greatest permeability"), "m/s"),
    real("fines", mark("Fines"), "%"),
    real("plasticity_index", mark("Plasticity index")),
    *(real(name, name.upper(), "mm") for name in ("d10", "d20", "d50", "d70")),
    Column("tested", "TEXT", mark("Other values that were measured")),
)

_RUN = (
    Column("format_version", "INTEGER", mark("Format version")),
    Column("plugin_version", "TEXT", mark("Plugin version")),
    code("standard", mark("Standard")),
    Column("sections_only", "BOOLEAN", mark("Sections only")),
    Column("stations", "INTEGER", mark("Number of stations")),
    Column("inputs", "TEXT", mark("Inputs")),
    Column("settings", "TEXT", mark("Settings")),
)

_CONTENT = Column("content", "BLOB", mark("Content"))
_KEY = Column("key", "TEXT", mark("Key"))
_SECTION_DATA = (_STATION_ID, _CONTENT, Column("fingerprint", "TEXT", mark("Fingerprint")))

TABLES: dict[str, Table] = {
    table.name: table
    for table in (
        Table("segments", mark("Segments"), _STATION, "LINESTRING", index="station_id"),
        Table("stations", mark("Stations"), _STATION, "POINT", index="station_id"),
        Table("sections", mark("Sections"), _SECTION, "LINESTRING", True, "station_id"),
        Table("checks", mark("Checks"), _CHECK, index="station_id"),
        Table("limits", mark("Limit levels"), _LIMIT, index="station_id"),
        Table("adopted_soils", mark("Adopted soil values"), _SOIL, index="station_id"),
        Table("run", mark("Run"), _RUN),
        # These two hold each Section exactly, packed by storage/section_packing.py.
        Table("section_data", mark("Section data"), _SECTION_DATA, index="station_id"),
        Table("shared_data", mark("Shared data"), (_KEY, _CONTENT), index="key"),
    )
}


def points(text: str | None) -> tuple[tuple[float, float], ...]:
    """The offsets and levels in the ``surface`` column of ``checks``."""
    return tuple((x, y) for x, y in json.loads(text or "[]"))


def codes(text: str | None) -> list[str]:
    """The codes in a coded column. In ``fails`` each is ``<check>:<load case>``."""
    return text.split(",") if text else []
