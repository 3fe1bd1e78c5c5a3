"""The styles stored in a result file, in the current language."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from xml.etree.ElementTree import Element  # it only writes  # nosec B405

from ..checks.declaration import declared_checks
from ..flags import ASSUMED_GROUND
from ..i18n import tr
from ..parameters import STANDARDS
from ..schema import TABLES, Table
from ..vocabulary import all_terms, term
from . import qml
from .map_classes import (
    ASSUMED_FLAG,
    GREY,
    HOLLOW_WIDTH,
    PL_CLASSES,
    PL_TITLE,
    PL_UNKNOWN,
    SCHEMES,
    MapClass,
    Scheme,
)
from .map_tips import map_tip, station_name

INK, WHITE, WATER, EARTH = "#282828", "#ffffff", "#00e5ff", "#6b4a1b"
CORRECTED = "#c0008f"

#: Stations are drawn one by one at 1:4000 or closer, and their chainage from 1:2000.
STATION_SCALE, LABEL_SCALE = 4000, 2000

#: The place of the map of PL among the styles of ``segments``.
PL_STYLE = len(SCHEMES)

#: True for one station in each 12 mm of map, and at chainage 0, so that the marks never crowd.
_THINNED = (
    "with_variable('step', @map_scale * 0.012, "
    'ceil(min("start", "end") / @step) * @step <= max("start", "end"))'
)

#: The bearing towards the land as it is on the map, whose north may not be the layer's.
_LANDWARD = (
    "coalesce(try(degrees(azimuth(transform($geometry, @layer_crs, @map_crs), transform("
    'project($geometry, 0.001, radians("landward")), @layer_crs, @map_crs)))), "landward")'
)

#: Coded columns that hold a list, which a value map cannot label.
_LISTS = frozenset({"corrections", "fails", "flags", "missing", "unassessed"})

_CASES = (
    *("static", "just_built", "flood", "tsunami", "drawdown", "earthquake", "liquefaction"),
    *("impact", "overflow", "detailing"),
)

#: The codes of the columns that have few. The others may hold any term.
_CODES = {
    "verdict": ("pass", "fail", "not_assessed"),
    "standard": STANDARDS,
    "earthquake_level": ("level_1", "level_2"),
    "water_side": ("left", "right"),
    "bank": ("left_bank", "right_bank"),
    "kind": ("factor", "minimum", "maximum"),
    "role": ("essential", "optional", "informative"),
}


@dataclass(frozen=True)
class Style:
    name: str
    qml: str


def styles_for(layer_name: str) -> list[Style]:
    """The styles of a layer of the result file. The first is its default."""
    table = TABLES.get(layer_name)
    if layer_name == "segments" and table:
        maps = [*((s.title, scheme_rules(s)) for s in SCHEMES), (PL_TITLE, _pl_rules())]
        return [style(table, tr(title), qml.renderer("line", rules)) for title, rules in maps]
    if layer_name == "stations" and table:
        labels = qml.labelling('round("chainage", 1)', _LANDWARD, LABEL_SCALE)
        return [style(table, tr(table.label), qml.renderer("marker", _station_rules()), labels)]
    if layer_name == "sections" and table:
        return [style(table, tr(table.label), qml.renderer("line", _section_rules()))]
    if layer_name in ("checks", "limits", "adopted_soils", "run") and table:
        return [style(table, tr(table.label))]
    return []


def style(table: Table, name: str, *drawing: Element) -> Style:
    """A style of a renderer and labelling, with the table's aliases, value labels and map tip."""
    labels = {code: term(code) for code in all_terms()}
    coded = [c.name for c in table.columns if c.coded and c.name not in _LISTS]
    choices = {name: {code: labels[code] for code in _codes(name) or labels} for name in coded}
    parts = [
        *drawing,
        qml.value_labels(choices),
        qml.aliases({column.name: column.heading for column in table.columns}),
    ]
    if "chainage" in table.names:
        parts.append(qml.text_element("previewExpression", station_name()))
        if table.geometry:
            parts.append(qml.text_element("mapTip", map_tip(table, labels)))
    return Style(name, qml.document(parts))


def _codes(column: str) -> Iterable[str]:
    if column in ("check", "governing", "margin_by"):
        return declared_checks()
    return _CASES if column.endswith("_case") else _CODES.get(column, ())


def class_filter(column: str, entry: MapClass) -> str:
    """``MapClass.holds`` as an expression."""
    return _verdict_within(f'"{column}"', entry)


def _verdict_within(value: str, entry: MapClass) -> str:
    return f'"verdict" = {qml.literal(entry.verdict)} AND ({_within(value, entry)})'


def _within(value: str, entry: MapClass) -> str:
    bounds = ((">=", entry.low), ("<", entry.high))
    tests = [f"{value} {sign} {limit}" for sign, limit in bounds if limit is not None]
    inside = " AND ".join(tests) or f"{value} IS NOT NULL"
    return f"{inside} OR {value} IS NULL" if entry.nulls else inside


def _flagged(code: str) -> str:
    return f"""strpos(concat(',', "flags", ','), ',{code},') > 0"""


def scheme_rules(scheme: Scheme) -> list[qml.Rule]:
    """Where segments overlap on the map, a failure hides a pass, and the worst lies on top."""
    value = scheme.formula or f'"{scheme.column}"'
    trusted = f" AND NOT {_flagged(scheme.unless)}" if scheme.unless else ""
    count, rules = len(scheme.classes), []
    for rank, entry in enumerate(scheme.classes):
        level, where = count - rank, _verdict_within(value, entry)
        if entry.verdict == "fail":
            level += 4
        else:
            where += f"{trusted} AND NOT {_flagged(ASSUMED_FLAG)}"
        layers = [qml.line(INK, entry.width + 0.3), qml.line(entry.colour, entry.width, level)]
        rules.append(qml.Rule(tr(entry.label), where, layers))

    top, assumed = len(scheme.passing), scheme.assumed
    shades = [(_within(value, entry), entry.colour) for entry in scheme.passing]
    holds = (
        f"""(("verdict" = 'not_assessed' AND "reason" = '{ASSUMED_GROUND}') OR """
        f"""("verdict" = 'pass' AND {_flagged(ASSUMED_FLAG)})) AND """
        f"({' OR '.join(f'({inside})' for inside, _ in shades)}){trusted}"
    )
    colour = " ".join(f"WHEN {inside} THEN '{shade}'" for inside, shade in shades)
    hollow = [
        qml.line(INK, assumed.width + 0.3),
        qml.line(assumed.colour, assumed.width, top + 1, outlineColor=f"CASE {colour} END"),
        qml.line(WHITE, HOLLOW_WIDTH, top + 2),
    ]
    rest = [qml.line(WHITE, 2.1, top + 3), qml.line(scheme.rest.colour, scheme.rest.width, top + 4)]
    return [
        *rules,
        qml.Rule(tr(assumed.label), holds, hollow),
        qml.Rule(tr(scheme.rest.label), "ELSE", rest),
    ]


def _pl_rules() -> list[qml.Rule]:
    def layers(entry: MapClass, level: int) -> list[Element]:
        return [qml.line(INK, entry.width + 0.3), qml.line(entry.colour, entry.width, level)]

    rules = [
        qml.Rule(tr(entry.label), _within('"pl"', entry), layers(entry, len(PL_CLASSES) - rank))
        for rank, entry in enumerate(PL_CLASSES)
    ]
    unknown = [qml.line(WHITE, 2.1), qml.line(PL_UNKNOWN.colour, PL_UNKNOWN.width, 1)]
    return [*rules, qml.Rule(tr(PL_UNKNOWN.label), "ELSE", unknown)]


def _station_rules() -> list[qml.Rule]:
    # The legend has no feature, and so shows the arrow without its offset.
    offset = """if("landward" IS NULL, '0,0', '0,-3.4')"""
    angle = f"{_LANDWARD} + 180"
    arrow = qml.marker("arrow", WATER, INK, 3.2, angle=angle, offset=offset, enabled=_THINNED)
    marked = " OR ".join(map(_flagged, ("corrected", "correction_unused")))
    return [
        qml.Rule(tr("Points to the water side"), '"landward" IS NOT NULL', [arrow]),
        qml.Rule(tr("Station"), "", [qml.marker("circle", WHITE, INK, 1.3)], STATION_SCALE),
        qml.Rule(tr("Correction"), marked, [qml.marker("diamond", CORRECTED, WHITE, 2.8)]),
    ]


def _section_rules() -> list[qml.Rule]:
    return [
        qml.Rule(tr("Levee found"), '"land_toe" IS NOT NULL', [qml.line(EARTH, 0.35)]),
        qml.Rule(tr("No levee found"), "ELSE", [qml.line(GREY, 0.2)]),
    ]
