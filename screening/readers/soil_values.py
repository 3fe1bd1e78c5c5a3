"""The table of soil values: a row for each layer name whose values the user wants to set."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import Feedback
from ..ground.boreholes import Borehole
from ..ground.overrides import names_of, overridden_hole, overridden_row
from ..ground.soil_names import classify
from ..i18n import tr
from ..parameters.parsing import as_text, fault, is_empty, normalise
from ..section import Stratum
from . import soil_columns, strata
from .columns import Columns, find_columns
from .decoding import FilePath
from .table_file import Row, Table, read_table

_OF_PLACE = ("borehole", "order", "thickness", "top", "bottom")

#: The first of each column's other headings is its Japanese name.
SPELLINGS = {
    **{name: each for name, each in strata.SPELLINGS.items() if name not in _OF_PLACE},
    **soil_columns.SPELLINGS,
}

Strata = Mapping[str, tuple[Stratum, ...]]


def read_ground(
    strata_path: FilePath, soils_path: FilePath, holes: Sequence[Borehole], feedback: Feedback
) -> tuple[Strata, tuple[Borehole, ...]]:
    """A job's table of foundation layers and its logs, with the table of soil values laid on both.

    Either path may be empty. A table that could change nothing is an error.
    """
    layers = strata.read_strata(strata_path) if strata_path else {}
    if strata_path and not layers:
        raise _no_rows(strata_path)
    if not soils_path:
        return layers, tuple(holes)
    typed = read_soil_values(soils_path)
    if not typed:
        raise _no_rows(soils_path)
    known = {name for rows in layers.values() for row in rows for name in names_of(row)}
    known |= {name for hole in holes for layer in hole.layers for name in names_of(layer)}
    if unused := [name for name in typed if normalise(name) not in known]:
        message = tr(
            "No layer of the boreholes or of the table of foundation layers is named {names}. "
            "Write each name as the result's table of adopted soil values shows it."
        ).format(names=listed(unused))
        if len(unused) == len(typed):
            raise fault(str(soils_path), message)
        feedback.warn(str(fault(str(soils_path), message)))
    values = {normalise(name): each for name, each in typed.items()}
    return (
        {key: tuple(overridden_row(row, values) for row in rows) for key, rows in layers.items()},
        tuple(overridden_hole(hole, values) for hole in holes),
    )


def listed(names: Sequence[str], most: int = 20) -> str:
    return ", ".join(f"“{name}”" for name in names[:most]) + ("…" if len(names) > most else "")


def read_soil_values(path: FilePath) -> dict[str, dict[str, Any]]:
    """The values that each name is given, by the name as typed. Empty cells set nothing."""
    table = read_table(path, lambda sheet: _columns(sheet) is not None)
    columns = _columns(table)
    if columns is None:
        message = tr(
            "No header row was found. The table needs the column name (地層名), and a soil or "
            "value column: start from the template."
        )
        raise fault(table.name, message)
    strata.check_headings(columns, SPELLINGS)
    found: dict[str, dict[str, Any]] = {}
    seen = set()
    for row in columns.records():
        name, values = as_text(columns.cell(row, "name")), _values(columns, row)
        if is_empty(name) and values:
            raise fault(table.where(row), tr("The row has values, but no layer name. Give one."))
        if values and normalise(name) in seen:
            message = tr("“{name}” also has a row further up. Keep one of them.")
            raise fault(table.where(row), message.format(name=name))
        if values:
            seen.add(normalise(name))
            found[name] = values
    return found


def _no_rows(path: FilePath) -> Exception:
    return fault(str(path), tr("The table has no rows. Fill it in, or leave it out."))


def _columns(table: Table) -> Columns | None:
    return find_columns(table, SPELLINGS, lambda names: "name" in names and len(names) > 1)


def _values(columns: Columns, row: Row) -> dict[str, Any]:
    values = {k: v for k, v in strata.soil_values(columns, row).items() if v is not None}
    soil = columns.cell(row, "soil")
    if not is_empty(soil):
        values["description"] = as_text(soil)
    if "description" in values and classify(as_text(soil)) is None:
        message = tr(
            "“{soil}” is not a soil that can be classed. Write one such as gravel, fine sand, "
            "silt, clay, peat or rock."
        )
    elif "cohesion" in values and "friction" not in values:
        message = tr("The layer has a cohesion but no friction. Give it: 0 if undrained.")
    elif values.get("saturated_weight", float("inf")) < values.get("unit_weight", 0):
        message = tr("The saturated weight is less than the unit weight. Correct one of them.")
    else:
        return values
    raise fault(columns.table.where(row), message.format(soil=as_text(soil)))
