"""The text that QGIS shows when the pointer rests on a station, segment or section."""

from __future__ import annotations

from collections.abc import Mapping

from ..i18n import tr
from ..schema import Column, Table
from .qml import escaped, filled, literal

#: The rows of a tip, as far as the layer has them. An empty value leaves its row out.
SHOWN = (
    "verdict",
    "reason",
    "note",
    "fails",
    "fs",
    "fs_required",
    "governing",
    "governing_case",
    "margin",
    "margin_by",
    "freeboard",
    "crest_level",
    "design_level",
    "bank",
    "water_side",
    "flags",
    "missing",
)

#: Labels each code of a list, and both halves of ``check:load_case``, from the map ``@terms``.
_LABELLED = (
    "array_to_string(array_foreach(string_to_array({field}, ','), "
    "array_to_string(array_foreach(string_to_array(@element, ':'), "
    "coalesce(map_get(@terms, @element), @element)), ', ')), '\\n')"
)


def station_name() -> str:
    """An expression that names a station as the log does."""
    template = tr("Station {station}, line {line} at {chainage} m")
    return filled(
        template, station='"station_id"', line='"line_id"', chainage='round("chainage", 1)'
    )


def map_tip(
    table: Table, labels: Mapping[str, str], shown: tuple[str, ...] = SHOWN, title: str = ""
) -> str:
    """An HTML template with a row for each column shown. ``labels`` are those of the codes.

    ``title`` is an expression for the heading, in place of the station's name.
    """
    columns = {column.name: column for column in table.columns}
    rows = ", ".join(_row(columns[name]) for name in shown if name in columns)
    terms = ", ".join(f"{literal(code)}, {literal(label)}" for code, label in labels.items())
    body = f"with_variable('terms', map({terms}), concat({rows}))"
    return f"<b>[% {escaped(title or station_name())} %]</b><table>[% {body} %]</table>"


def _row(column: Column) -> str:
    # Unlike a quoted name, this is NULL for a column that an older file lacks.
    field = f"attribute($currentfeature, {literal(column.name)})"
    if column.type == "REAL":
        value = f"format_number({field}, 2)"
    else:
        text = _LABELLED.format(field=field) if column.coded else f"to_string({field})"
        value = f"replace({escaped(text)}, '\\n', '<br>')"
    start = literal(f'<tr valign="top"><td>{column.heading}&nbsp;</td><td>')
    return f"if(coalesce(to_string({field}), '') = '', '', concat({start}, {value}, '</td></tr>'))"
