"""Empty files to fill in: a zone layer, a settings file, and tables of logs, layers and prices.

Every value is left empty, so that an untouched template changes nothing, and a preset never
turns into a value that the user seems to have given.
"""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement  # it only writes  # nosec B405

from ..ground.log_tables import LAYERS
from ..i18n import current_language, tr
from ..parameters import GROUPS, PARAMETERS, coast, geotextile, pond, wall
from ..parameters.parameter import Parameter
from ..readers import log_table, soil_columns, soil_values
from ..readers.columns import Spellings
from ..readers.settings_file import FORMAT_VERSION, VERSION_KEY
from ..readers.strata import NUMBERS, SPELLINGS
from ..schema import Column, Table
from ..sites.site_schema import ALIASES, QUANTITIES
from ..storage.drafts import replacing
from ..storage.geopackage import write_layer
from ..styling import qml
from ..styling.result_styles import Style
from .usual_settings import USUAL

ZONE_LAYER = "zones"

#: Parameters that only clutter a standard's templates. They are still read if added.
_UNUSUAL = {
    "river": (*coast.PARAMETERS, *geotextile.PARAMETERS, *wall.PARAMETERS, *pond.PARAMETERS),
    "coast": pond.PARAMETERS,
    "pond": (*coast.PARAMETERS, *wall.PARAMETERS),
}
#: What QGIS stores in a value list for NULL.
_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"


def setting_groups(standard: str, every: bool = False) -> dict[str, list[Parameter]]:
    """The parameters of a standard's settings template, by the title of their group.

    They are those that most jobs need, or ``every`` one that suits the standard.
    """
    unusual = {parameter.name for parameter in _UNUSUAL[standard]}
    if not every:
        unusual = PARAMETERS.keys() - USUAL[standard].keys()
    return _without(unusual, GROUPS.items())


def zone_groups(standard: str, every: bool = False) -> dict[str, list[Parameter]]:
    """Those of them that can vary along a line."""
    fixed = {name for name, parameter in PARAMETERS.items() if not parameter.per_station}
    of_line = {"water_side", *(parameter.name for parameter in pond.FLOOD)}
    return _without(fixed | of_line, setting_groups(standard, every).items())


def _without(
    names: set[str], groups: Iterable[tuple[str, Sequence[Parameter]]]
) -> dict[str, list[Parameter]]:
    kept = {title: [p for p in group if p.name not in names] for title, group in groups}
    return {title: group for title, group in kept.items() if group}


def write_settings(path: Path, standard: str, every: bool = False) -> None:
    """As JSON if the name ends in .json, and otherwise as a CSV table with each setting's help."""
    groups, examples = setting_groups(standard, every), USUAL[standard]
    if path.suffix == ".json":
        empty = {parameter.name: None for group in groups.values() for parameter in group}
        _create(
            path, (json.dumps({VERSION_KEY: FORMAT_VERSION, **empty}, indent=2) + "\n").encode()
        )
        return
    notes: tuple[str, ...] = (
        tr("Meaning"),
        tr("If left empty"),
        tr("Lowest"),
        tr("Highest"),
        tr("Example"),
    )
    notes += (tr("Help"),)
    rows: list[Sequence[Any]] = [("name", "value", "unit", *notes), (VERSION_KEY, FORMAT_VERSION)]
    for title, group in groups.items():
        rows.append((f"# {tr(title)}",))
        rows += [
            (
                p.name,
                "",
                p.unit,
                p.label,
                None if p.name == "water_side" else p.preset(standard),
                p.low,
                p.high,
                examples.get(p.name),
                _help(p),
            )
            for p in group
        ]
    _create(path, _csv(rows))


def _help(parameter: Parameter) -> str:
    choices = " / ".join(parameter.choices)
    return f"{tr(parameter.help)} [{choices}]" if choices else tr(parameter.help)


def write_strata(path: Path) -> None:
    """The header of a table of foundation layers, in the user's language."""
    columns = {k: v for k, v in SPELLINGS.items() if k not in ("order", "top", "bottom")}
    example = {"borehole": "B-1", "name": "Ac", "thickness": 3.5, "soil": tr("Clay"), "spt_n": 4}
    _write_layer_header(path, {**columns, **soil_columns.SPELLINGS}, example)


def write_soil_values(path: Path) -> None:
    """The header of a table of soil values by layer name, in the user's language."""
    _write_layer_header(path, soil_values.SPELLINGS, {"name": "Ac", "cohesion": 35, "friction": 0})


def _write_layer_header(path: Path, columns: Spellings, example: Mapping[str, Any]) -> None:
    units = {name: PARAMETERS[parameter].unit for name, parameter in NUMBERS.items()}
    units.update({name: unit for name, (unit, _, _) in soil_columns.RANGES.items()})
    headings = []
    for name, spellings in columns.items():
        heading = spellings[0] if current_language() == "ja" else name
        headings.append(f"{heading} ({units[name]})" if units.get(name) else heading)
    _create(path, _csv([headings, _example(columns, example)]))


def _example(columns: Iterable[str], values: Mapping[str, Any]) -> list[Any]:
    """A row that the readers skip, because it starts with a # and a space."""
    first, *rest = (values.get(name, "") for name in columns)
    return [f"# {tr('Example')} {first}".strip(), *rest]


def write_prices(path: Path) -> None:
    """Every item with its unit, and no price."""
    is_japanese = current_language() == "ja"
    names = ALIASES if is_japanese else {item: item for item in QUANTITIES}
    rows: list[Sequence[Any]] = [
        ("工種", "単価 (円)", "単位") if is_japanese else ("item", "price", "unit")
    ]
    rows.append((f"# {tr('Example')} {names['fill']}", 3500, QUANTITIES["fill"].unit))
    rows += [(names[item], "", column.unit) for item, column in QUANTITIES.items()]
    _create(path, _csv(rows))


def write_logs(path: Path) -> None:
    """The header of a table of borehole logs, in the user's language."""
    is_japanese = current_language() == "ja"
    axes = {"x": "北向き", "y": "東向き"} if is_japanese else {"x": "east", "y": "north"}
    units = {"borehole": "", **axes, "elevation": "m", "groundwater": "m"}
    if is_japanese:
        units["groundwater"] = "GL-m"
    units.update({column.name: column.unit for column in LAYERS.columns})
    names = [name for name in units if name not in ("top", "strength_gain", "excess_pore_ratio")]
    headings = []
    for name in names:
        heading = log_table.SPELLINGS[name][0] if is_japanese else name
        headings.append(f"{heading} ({units[name]})" if units[name] else heading)
    hole = {"borehole": "B-1", "x": -35200, "y": 12400, "elevation": 14.2, "groundwater": 4.5}
    first = {**hole, "bottom": 4.2, "soil": tr("Fill (clay)"), "spt_n": 6}
    second = {"bottom": 15, "soil": tr("Fine sand"), "spt_n": 18, "fines": 8}
    _create(path, _csv([headings, _example(names, first), _example(names, second)]))


def _csv(rows: Iterable[Sequence[Any]]) -> bytes:
    """With the byte-order mark that Excel needs to open UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def _create(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


def write_zones(path: Path, standard: str, crs: str, every: bool = False) -> None:
    """An empty polygon layer in ``crs`` (WKT), with a form that has a tab for each group."""
    groups = zone_groups(standard, every)
    parameters = [parameter for group in groups.values() for parameter in group]
    columns = [Column(p.name, "REAL" if p.is_number else "TEXT", p.english) for p in parameters]
    note = Column("note", "TEXT", "Note")
    table = Table(ZONE_LAYER, "Zones", (note, *columns), "MULTIPOLYGON")
    headings = {p.name: f"{p.label} ({p.unit})" if p.unit else p.label for p in parameters}
    lists = {p.name: {_NULL: "", **choice_labels(p)} for p in parameters if p.choices}
    outline = qml.Rule(tr("Zones"), "", [qml.line("#8a6a35", 0.6)])
    parts = (
        qml.renderer("fill", [outline]),
        qml.aliases({note.name: tr("Note"), **headings}),
        qml.value_labels(lists),
        *_ranges([parameter for parameter in parameters if parameter.is_number], USUAL[standard]),
        qml.text_element("editorlayout", "tablayout"),
        _form(note.name, groups),
    )
    write_layer(path, table, (), crs, [Style(tr("Zones"), qml.document(parts))])


def choice_labels(parameter: Parameter) -> dict[str, str]:
    """What to show for each choice, by its code."""
    japanese = current_language() == "ja"
    return {
        code: spellings[0] if japanese and spellings else code
        for code, spellings in parameter.choices.items()
    }


def _ranges(parameters: list[Parameter], examples: Mapping[str, Any]) -> tuple[Element, Element]:
    """Constraints that keep the form from accepting a number out of range."""
    constraints, expressions = Element("constraints"), Element("constraintExpressions")
    for p in parameters:
        # In QGIS's numbering, 4 is a constraint by expression and 1 is one that is enforced.
        SubElement(constraints, "constraint", field=p.name, constraints="4", exp_strength="1")
        rule = f'"{p.name}" IS NULL OR ("{p.name}" >= {p.low!r} AND "{p.name}" <= {p.high!r})'
        text = tr("From {low:g} to {high:g}, or empty").format(low=p.low, high=p.high)
        if p.name in examples:
            text = tr("{text}. For example: {value}").format(text=text, value=examples[p.name])
        SubElement(expressions, "constraint", field=p.name, exp=rule, desc=text)
    return constraints, expressions


def _form(first: str, groups: dict[str, list[Parameter]]) -> Element:
    form = Element("attributeEditorForm")
    SubElement(form, "attributeEditorField", name=first, showLabel="1")
    for title, group in groups.items():
        tab = SubElement(form, "attributeEditorContainer", name=tr(title), groupBox="0")
        tab.attrib.update(type="Tab", columnCount="1", showLabel="1")
        for parameter in group:
            SubElement(tab, "attributeEditorField", name=parameter.name, showLabel="1")
    return form
