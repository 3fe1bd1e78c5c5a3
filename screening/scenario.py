"""One station with some of its inputs changed. Python and the viewer share this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from .assessment import Assessment
from .errors import InputError
from .ground.boreholes import Borehole, LoggedLayer
from .ground.log_parts import is_made, layer_name
from .ground.overrides import Overrides, names_of, overridden_hole, overridden_row
from .i18n import tr
from .parameters import PARAMETERS
from .parameters.parsing import is_empty, normalise, parse_as, setting_name
from .section import Section
from .standards import assess

#: What can be changed in a layer.
LAYER_VALUES = ("spt_n", "cohesion", "friction", "unit_weight", "saturated_weight")


def what_if(section: Section, **settings: Any) -> Assessment:
    """Assess a station as if it had been screened with other settings.

    Every value takes effect, or is refused by name. The section itself is not changed.

    Args:
        section: A station's section, as ``Result.section`` gives it.
        **settings: Settings by name, spelt as in a settings file. They act as a zone would, so
            ``fill_cohesion`` overrides the fill of a borehole. ``layers`` changes single layers
            of the boreholes or layer table by name: ``layers={"Ac": {"cohesion": 20}}``.

    Returns:
        An Assessment, as from ``assess``. Its ``section`` has the changes.

    Raises:
        InputError: For an unknown name, a value out of range, values that contradict each other,
            or a setting such as ``water_side`` that was used when the section was cut.

    Example:
        >>> from levee_screen import Result, what_if
        >>> section = Result("result.gpkg").section(1)
        >>> what_if(section, design_level=section.shape.crest_level + 2).verdict
        'fail'
        >>> what_if(section, fill_cohesoin=2)  # doctest: +ELLIPSIS
        Traceback (most recent call last):
        levee_screen.screening.errors.InputError: ... Did you mean “fill_cohesion”?
    """
    layers = settings.pop("layers", None) or {}
    for typed, value in settings.items():
        name = setting_name(typed, "")
        if is_empty(value) and (name in section.settings.given or name == "design_level"):
            text = tr("{name} cannot be emptied here. Give it a value, or screen the levee again.")
            raise InputError(text.format(name=name))
    return assess(with_changes(section, settings, layers))


def with_changes(
    section: Section, settings: Mapping[str, Any], layers: Mapping[str, Mapping[str, Any]]
) -> Section:
    """The section that ``what_if`` assesses."""
    logged = [layer for log in section.logs for layer in log.borehole.layers]
    known = {name for layer in (*section.strata, *logged) for name in names_of(layer)}  # type: ignore[arg-type]
    overrides = {}
    for name, values in layers.items():
        if normalise(name) not in known:
            text = tr("This station has no layer named “{name}”. Its layers are: {names}.")
            raise InputError(text.format(name=name, names=", ".join(sorted(known)) or "–"))
        overrides[normalise(name)] = {key: _layer_value(name, key, values[key]) for key in values}
    logs = (replace(log, borehole=_changed_hole(log.borehole, overrides)) for log in section.logs)
    changed = replace(
        section,
        settings=section.settings.over(settings),
        strata=tuple(overridden_row(row, overrides) for row in section.strata),
        logs=tuple(logs),
    )
    for layer in logged:
        _refuse_outranked(changed, layer, overrides)
    return changed


def _changed_hole(hole: Borehole, overrides: Overrides) -> Borehole:
    """A layer's new N value is that of its tests too, by which it liquefies."""
    tests = hole.spts
    for top, layer in zip(hole.tops, hole.layers):
        for n in (overrides.get(name, {}).get("spt_n") for name in names_of(layer)):
            if n is not None:
                tests = tuple(
                    replace(t, n=n) if top <= t.middle < layer.bottom else t for t in tests
                )
    return replace(overridden_hole(hole, overrides), spts=tests)


def _refuse_outranked(section: Section, layer: LoggedLayer, overrides: Overrides) -> None:
    """What a line or zone says of the fill or foundation prevails over every logged layer."""
    prefix = "fill" if is_made(layer) else "foundation"
    for key in (key for name in names_of(layer) for key in overrides.get(name, ())):
        if section.settings.source(f"{prefix}_{key}") in ("line", "zone"):
            text = tr("{name} overrides the layer “{layer}” at this station. Change that instead.")
            raise InputError(text.format(name=f"{prefix}_{key}", layer=layer_name(layer)))


def _layer_value(layer: str, name: str, raw: Any) -> float | None:
    if name not in LAYER_VALUES:
        text = tr("“{name}” is not a value of a layer. Use one of: {names}.")
        raise InputError(text.format(name=name, names=", ".join(LAYER_VALUES)))
    return parse_as(PARAMETERS[f"foundation_{name}"], raw, f"{layer}, {name}")
