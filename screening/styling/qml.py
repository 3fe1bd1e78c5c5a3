"""The parts of a QGIS layer style (QML) and of its expressions, built without QGIS."""

from __future__ import annotations

import uuid
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from string import Formatter
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring  # it only writes  # nosec B405

#: The oldest QGIS that reads these styles.
VERSION = "3.22.0"


@dataclass(frozen=True)
class Rule:
    """A legend entry: symbol layers, bottom first, for the features that match an expression.

    ``ELSE`` matches what no other rule does. With a ``scale``, it shows only at 1:scale or closer.
    """

    label: str
    where: str
    layers: Sequence[Element]
    scale: int | None = None


def literal(text: str) -> str:
    """Text as a string in an expression."""
    return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


def filled(template: str, **expressions: str) -> str:
    """An expression that fills a template's ``{placeholders}`` with the values of others."""
    parts = []
    for text, name, _, _ in Formatter().parse(template):
        parts += [literal(text), expressions[name]] if name else [literal(text)]
    return f"concat({', '.join(parts)})"


def escaped(expression: str) -> str:
    """An expression whose result is safe to put between HTML tags."""
    for character, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;")):
        expression = f"replace({expression}, '{character}', '{entity}')"
    return expression


def _option(value: Any, name: str = "") -> Element:
    """Nested dicts, lists and scalars, as QGIS serialises them."""
    option = Element("Option", {"name": name} if name else {})
    if isinstance(value, Mapping):
        option.set("type", "Map")
        option.extend([_option(item, key) for key, item in value.items()])
    elif isinstance(value, list):
        option.set("type", "List")
        option.extend([_option(item) for item in value])
    elif isinstance(value, bool):
        option.attrib.update(type="bool", value=str(value).lower())
    else:
        option.attrib.update(type="QString", value=str(value))
    return option


def _rgba(colour: str) -> str:
    return ",".join(map(str, (*bytes.fromhex(colour[1:]), 255)))


def _data_defined(expressions: Mapping[str, str]) -> Element:
    properties = {
        name: {"active": True, "type": 3, "expression": expression}
        for name, expression in expressions.items()
    }
    return _option({"name": "", "type": "collection", "properties": properties})


def _symbol_layer(
    kind: str, level: int, options: Mapping[str, Any], expressions: Mapping[str, str]
) -> Element:
    layer = Element("layer", {"class": kind, "pass": str(level), "enabled": "1", "locked": "0"})
    layer.append(_option(options))
    SubElement(layer, "data_defined_properties").append(_data_defined(expressions))
    return layer


def line(colour: str, width: float, level: int = 0, **expressions: str) -> Element:
    """A line ``width`` mm wide. A higher ``level`` is drawn on top, whatever the feature order.

    Keywords are data-defined properties, such as ``outlineColor``.
    """
    options = {
        "line_color": _rgba(colour),
        "line_width": round(width, 2),
        "line_width_unit": "MM",
        "capstyle": "round",
        "joinstyle": "round",
    }
    return _symbol_layer("SimpleLine", level, options, expressions)


def marker(shape: str, colour: str, outline: str, size: float, **expressions: str) -> Element:
    """A marker ``size`` mm across. Keywords are data-defined properties, such as ``angle``."""
    options = {
        "name": shape,
        "color": _rgba(colour),
        "outline_color": _rgba(outline),
        "outline_width": 0.2,
        "size": size,
    }
    return _symbol_layer("SimpleMarker", 0, options, expressions)


def renderer(kind: str, rules: Sequence[Rule]) -> Element:
    """A rule-based renderer of ``line`` or ``marker`` symbols."""

    def key(name: str) -> str:
        return f"{{{uuid.uuid5(uuid.NAMESPACE_OID, name)}}}"

    element = Element("renderer-v2", type="RuleRenderer", symbollevels="0")
    root, symbols = SubElement(element, "rules", key=key("root")), SubElement(element, "symbols")
    for number, rule in enumerate(rules):
        name = str(number)
        entry = SubElement(root, "rule", key=key(name), symbol=name, label=rule.label)
        if rule.where:
            entry.set("filter", rule.where)
        if rule.scale:
            entry.set("scalemaxdenom", str(rule.scale))
        SubElement(symbols, "symbol", name=name, type=kind, alpha="1").extend(rule.layers)
    return element


def labelling(expression: str, bearing: str, scale: int) -> Element:
    """Small haloed labels, at 1:``scale`` or closer, beside points in the direction ``bearing``."""
    element = Element("labeling", type="simple")
    settings = SubElement(element, "settings")
    text = SubElement(settings, "text-style", fieldName=expression, isExpression="1")
    text.attrib.update(fontSize="8", fontSizeUnit="Point", textColor="40,40,40,255")
    SubElement(text, "text-buffer", bufferDraw="1", bufferSize="0.7", bufferColor="255,255,255,255")
    SubElement(settings, "placement", placement="1", quadOffset="4", offsetUnits="MM")
    offset = f"with_variable('a', radians({bearing}), concat(6.5 * sin(@a), ',', -4.5 * cos(@a)))"
    SubElement(settings, "dd_properties").append(_data_defined({"OffsetXY": offset}))
    SubElement(settings, "rendering", drawLabels="1", scaleVisibility="1", scaleMax=str(scale))
    return element


def aliases(headings: Mapping[str, str]) -> Element:
    element = Element("aliases")
    for field, heading in headings.items():
        SubElement(element, "alias", field=field, name=heading)
    return element


def value_labels(labels: Mapping[str, Mapping[str, str]]) -> Element:
    """Show labels in tables and forms in place of the stored codes, by field and code."""
    element = Element("fieldConfiguration")
    for field, terms in labels.items():
        widget = SubElement(SubElement(element, "field", name=field), "editWidget", type="ValueMap")
        pairs = [{label: code} for code, label in terms.items()]
        SubElement(widget, "config").append(_option({"map": pairs}))
    return element


def text_element(tag: str, text: str) -> Element:
    element = Element(tag)
    element.text = text
    return element


def document(parts: Iterable[Element]) -> str:
    """The QML text of a whole style."""
    categories = "LayerConfiguration|Symbology|Labeling|Fields|Forms|MapTips"
    root = Element("qgis", version=VERSION, styleCategories=categories)
    root.extend(list(parts))
    root.set("labelsEnabled", "0" if root.find("labeling") is None else "1")
    doctype = "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n"
    return doctype + tostring(root, encoding="unicode")
