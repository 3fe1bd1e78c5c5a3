"""The user's own values for the layers of a name, laid over every log and table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..parameters.parsing import normalise
from .boreholes import Borehole, LoggedLayer
from .log_parts import is_made, layer_name
from .soils import Stratum

#: By a layer's ``normalise``d name: fields of a Stratum, with ``description`` for another soil.
Overrides = Mapping[str, Mapping[str, Any]]


def names_of(layer: LoggedLayer | Stratum) -> list[str]:
    """The names that a layer answers to, the most general first."""
    if isinstance(layer, Stratum):
        names: tuple[str, ...] = (layer.description, layer.name)
    else:
        names = (layer.symbol, layer.name, layer.label)
    return [normalise(name) for name in names if name]


def overridden_row(row: Stratum, overrides: Overrides) -> Stratum:
    values = _values_for(row, overrides)
    if "description" in values:
        values["soil"] = None
    return replace(row, **values)


def overridden_hole(hole: Borehole, overrides: Overrides) -> Borehole:
    return replace(hole, layers=tuple(_overridden(layer, overrides) for layer in hole.layers))


def _overridden(layer: LoggedLayer, overrides: Overrides) -> LoggedLayer:
    values = _values_for(layer, overrides)
    if "description" in values:
        # It keeps the name that it is shown by, and stays fill if it was.
        values.update(name=values.pop("description"), label=layer_name(layer))
        values["symbol"] = "BS" if is_made(layer) else ""
    return replace(layer, **values) if values else layer


def _values_for(layer: LoggedLayer | Stratum, overrides: Overrides) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name in names_of(layer):
        values.update(overrides.get(name, {}))
    if "spt_n" in values:
        # An N value that the user chose would count for nothing behind the layer's own strengths.
        values = {"cohesion": None, "friction": None, **values}
    if "unit_weight" in values:
        values.setdefault("saturated_weight", None)
    return values
