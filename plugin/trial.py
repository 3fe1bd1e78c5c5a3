"""A station with some inputs changed, as if it had been screened with them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..screening.checks.station import Station
from ..screening.ground.log_parts import layer_name
from ..screening.ground.soils import USUAL_STRESS, Soil
from ..screening.i18n import tr
from ..screening.parameters import PARAMETERS
from ..screening.parameters.parameter import Parameter
from ..screening.scenario import with_changes
from ..screening.section import Section
from ..screening.standards import levee_of

#: A parameter's name, and for a row of the table of foundation layers its index.
Key = tuple[str, "int | None"]

_LEVELS = ("design_level", "full_level", "low_level")
_STRENGTHS = ("cohesion", "friction")


@dataclass(frozen=True)
class Input:
    """``value`` is the one in force, whether it was given, derived or ``assumed``."""

    key: Key
    label: str
    value: float | None
    assumed: bool = False

    @property
    def parameter(self) -> Parameter:
        return PARAMETERS[self.key[0]]

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.parameter.unit})" if self.parameter.unit else self.label


def inputs_of(section: Section) -> list[Input]:
    """What may be changed. There is nothing where no change could give a result."""
    levee, settings = levee_of(section), section.settings
    if levee is None or section.status not in ("ok", "no_level"):
        return []
    station = Station(levee, section.design_level or 0.0, settings, section.strata)
    station = replace(station, logs=section.logs, log_used=section.log_used)
    is_wall = settings["structure"] == "wall"

    def named(name: str, value: float | None, assumed: bool = False) -> Input:
        return Input((name, None), PARAMETERS[name].label, value, assumed)

    inputs = [named("design_level", section.design_level)]
    if not is_wall:
        others = _LEVELS[1:] if settings["standard"] == "pond" else _LEVELS[2:]
        inputs += [named(name, settings[name]) for name in others]
    inputs.append(named("kh", station.kh))
    beds = [bed for each in (station, *station.readings()) for bed in each.beds]
    fills = [bed.soil for bed in beds if bed.is_fill and not bed.borehole]
    soils = {"fill": fills[0]} if fills and not is_wall else {}
    if not section.strata and not section.logs:
        soils["foundation"] = station.foundation[0]
    for prefix, soil in soils.items():
        for strength in _STRENGTHS:
            name = f"{prefix}_{strength}"
            assumed = soil.basis in ("assumed", "half_given") and name not in settings.given
            inputs.append(named(name, getattr(soil, strength), assumed))
    for index, (row, soil) in enumerate(zip(section.strata, station.foundation)):
        layer = row.name or tr("Layer {number}").format(number=index + 1)
        for strength in _STRENGTHS:
            assumed = soil.basis in ("assumed", "half_given") and getattr(row, strength) is None
            inputs.append(_layer_input(layer, index, strength, soil, assumed))
    names = _logged_names(section)
    for index, name in enumerate(names):
        # The weakest part of that name, in the log that is used if it has one.
        own = [bed for bed in beds if bed.borehole and bed.soil.name == name]
        parts = [bed.soil for bed in own if bed in station.beds] or [bed.soil for bed in own]
        if parts:
            soil = min(parts, key=lambda part: part.strength_at(USUAL_STRESS))
            inputs += [
                _layer_input(name, index, s, soil, soil.basis == "assumed") for s in _STRENGTHS
            ]
    return inputs


def _layer_input(layer: str, index: int, strength: str, soil: Soil, assumed: bool) -> Input:
    label = tr("{layer}: cohesion") if strength == "cohesion" else tr("{layer}: friction angle")
    key = (f"foundation_{strength}", index)
    return Input(key, label.format(layer=layer), getattr(soil, strength), assumed)


def _logged_names(section: Section) -> list[str]:
    layers = (layer for log in section.logs for layer in log.borehole.layers)
    return list(dict.fromkeys(map(layer_name, layers)))


def changed_section(section: Section, changes: Mapping[Key, float]) -> Section:
    """Only what is in ``changes`` counts as given. Impossible levels raise InputError."""
    values = {name: value for (name, index), value in changes.items() if index is None}
    strata, names = list(section.strata), _logged_names(section)
    by_name: dict[str, dict[str, float]] = defaultdict(dict)
    for (name, index), value in changes.items():
        strength = {name.removeprefix("foundation_"): value}
        if index is not None and section.logs:
            by_name[names[index]].update(strength)
        elif index is not None:
            strata[index] = replace(strata[index], **strength)  # type: ignore[arg-type]
    return with_changes(replace(section, strata=tuple(strata)), values, by_name)
