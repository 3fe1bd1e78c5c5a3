"""Dialog inputs derived from the parameter table.

None has a default. A default would be passed on as if the user had typed it, overriding the
settings file and making an assumed soil look given.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ..screening.errors import InputError
from ..screening.i18n import mark, tr
from ..screening.parameters import PARAMETERS
from ..screening.parameters.parameter import Parameter
from ..screening.parameters.parsing import as_text, is_empty, parse_as
from ..screening.vocabulary import choice_label

#: Labels of inputs whose preset does not say what leaving them empty means.
_IF_EMPTY = {
    "water_side": mark("{label} (nothing can pass without it)"),
    "kh": mark("{label}, default: by the seismic zone, 0.12 or 0.15 in zone A"),
}


def input_name(name: str) -> str:
    """The Processing name of a parameter of the table."""
    return "LEVEL" if name == "design_level" else name.upper()


def setting_input(name: str) -> QgsProcessingParameterDefinition:
    """An optional number or list of choices, with its unit, range and tooltip."""
    parameter = PARAMETERS[name]
    if parameter.choices:
        options = [choice_label(parameter.name, code) for code in parameter.choices]
        definition = QgsProcessingParameterEnum(
            input_name(name), _label(parameter), options, optional=True
        )
    else:
        definition = QgsProcessingParameterNumber(
            input_name(name),
            _label(parameter),
            QgsProcessingParameterNumber.Type.Double,
            optional=True,
            minValue=parameter.low,
            maxValue=parameter.high,
        )
        definition.setMetadata({"widget_wrapper": {"decimals": 3}})
    definition.setHelp(tr(parameter.help))
    return definition


def _label(parameter: Parameter) -> str:
    label = f"{parameter.label} ({parameter.unit})" if parameter.unit else parameter.label
    if parameter.name in _IF_EMPTY:
        return tr(_IF_EMPTY[parameter.name]).format(label=label)
    if parameter.default is None:
        return label
    default = parameter.default
    shown = choice_label(parameter.name, default) if parameter.choices else f"{default:g}"
    return tr("{label}, default: {default}").format(label=label, default=shown)


def is_unset(raw: Any) -> bool:
    return is_empty(raw) or (isinstance(raw, QVariant) and raw.isNull())


def given_settings(
    names: Iterable[str], parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """The valid values that the user set, by the table's names."""
    values = {}
    for name in names:
        parameter, raw = PARAMETERS[name], parameters.get(input_name(name))
        if isinstance(raw, QgsProperty):
            raw, _ = raw.value(context.expressionContext())
        if is_unset(raw):
            continue
        where = f"{parameter.label} ({input_name(name)})"
        if parameter.choices:
            values[name] = _chosen(parameter, raw, where)
        else:
            values[name] = parse_as(parameter, raw, where)
    return values


def _chosen(parameter: Parameter, index: Any, where: str) -> str:
    codes = {str(number): code for number, code in enumerate(parameter.choices)}
    if as_text(index) not in codes:
        listed = ", ".join(f"{number} ({code})" for number, code in codes.items())
        message = tr("{where}: “{value}” is not one of the choices. Use one of: {choices}.")
        raise InputError(message.format(where=where, value=index, choices=listed))
    return codes[as_text(index)]
