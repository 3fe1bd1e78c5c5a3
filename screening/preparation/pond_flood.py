"""The design flood and design level of each pond in a layer, from its attributes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ...engine.ponds.design_flood import (
    ALLOWANCE,
    LARGEST_CATCHMENT,
    RainfallCurve,
    depth_with_overflow,
    rational_peak,
    weir_depth,
)
from ..errors import InputError
from ..i18n import tr
from ..parameters import pond
from ..parameters.parsing import attribute_values, match_fields, name_key
from ..parameters.settings import Settings

#: The parameters that the calculation reads.
INPUTS = (*(parameter.name for parameter in pond.FLOOD), "full_level", "overflow_tolerant")

#: The fields that it writes, with their types.
RESULTS: dict[str, type] = {
    "arrival_time": float,
    "effective_rain": float,
    "peak_flow": float,
    "design_flood": float,
    "flood_by": str,
    "overflow_depth": float,
    "design_level": float,
    "standard": str,
    "flood_status": str,
    "flood_note": str,
}

#: Inputs that screening reads too, and so are written out when they did not come from a field.
CARRIED: dict[str, type] = {"full_level": float, "overflow_tolerant": str}

CATCHMENT = ("catchment_area", "runoff_coefficient", "arrival_coefficient")
RAINFALL = ("rainfall_a", "rainfall_b", "rainfall_n")


class _Missing(InputError):
    """An input that is not given, as against one that is wrong."""


@dataclass(frozen=True)
class PondTable:
    """How a layer's fields are read and written.

    ``kept`` are copied, ``added`` follow them, and ``matches`` gives each input's field.
    """

    kept: tuple[str, ...]
    added: Mapping[str, type]
    matches: Mapping[str, str]
    settings: Settings

    def row(self, attributes: Mapping[str, Any]) -> dict[str, Any]:
        """One pond's added fields. A fault leaves None in the rest, and a reason in the note."""
        found: dict[str, Any] = {"standard": "pond", "flood_status": "ok"}
        found.update((name, self.settings[name]) for name in CARRIED if name in self.added)
        try:
            settings = self.settings.over(attribute_values(attributes, self.matches, ""), "line")
            found.update(design_flood(settings))
            depth = overflow_depth(settings, found["design_flood"])
            found["overflow_depth"] = depth
            _require(settings, "full_level")
            found["design_level"] = settings["full_level"] + depth
        except InputError as error:
            status = "missing_input" if isinstance(error, _Missing) else "bad_input"
            found.update(flood_status=status, flood_note=str(error))
        return {name: found.get(name) for name in self.added}


def pond_table(fields: Iterable[str], settings: Settings, where: str = "") -> PondTable:
    """Plan the output. Results replace the fields that mean the same, so none is left stale."""
    fields = tuple(fields)
    matches = match_fields(fields, where)
    kept = tuple(field for field in fields if matches.get(field, name_key(field)) not in RESULTS)
    inputs = {field: name for field, name in matches.items() if name in INPUTS}
    carried = {
        name: kind
        for name, kind in CARRIED.items()
        if name in settings.given and name not in inputs.values()
    }
    return PondTable(kept, {**carried, **RESULTS}, inputs, settings)


def design_flood(settings: Settings) -> dict[str, Any]:
    """The design flood in m³/s with its workings, by result field (Pond 3.3)."""
    _require(settings, *CATCHMENT, *RAINFALL)
    area, runoff, arrival = (settings[name] for name in CATCHMENT)
    peak = rational_peak(area, runoff, arrival, RainfallCurve(*(settings[n] for n in RAINFALL)))
    if peak is None:
        raise InputError(
            tr("The rainfall curve gives no storm for this catchment. Check rainfall_b.")
        )
    period_factor = ALLOWANCE if settings["rainfall_period"] == "100" else 1.0
    floods = {
        "rational": period_factor * peak.flow + settings["indirect_flood"],
        "recorded": settings["recorded_flood"] or 0.0,
        "regional": settings["regional_flood"] or 0.0,
    }
    largest = max(floods, key=floods.__getitem__)
    allowance = 1.0 if settings["overflow_tolerant"] == "yes" else ALLOWANCE
    found = {
        "arrival_time": peak.arrival_time,
        "effective_rain": peak.effective_rain,
        "peak_flow": floods["rational"],
        "design_flood": allowance * floods[largest],
        "flood_by": largest,
    }
    if area > LARGEST_CATCHMENT:
        note = tr(
            "The catchment of {area:g} km² is over the rational formula's limit of {limit:g} km². "
            "Check the unit, or confirm the flood by runoff analysis."
        )
        found["flood_status"] = "large_catchment"
        found["flood_note"] = note.format(area=area, limit=LARGEST_CATCHMENT)
    return found


def overflow_depth(settings: Settings, flood: float) -> float:
    """The depth of a flood above the full water level, in m (Pond eq. 3.4.1)."""
    _require(settings, "spillway_width")
    width, coefficient = settings["spillway_width"], settings["weir_coefficient"]
    if settings["overflow_length"]:
        height = _overflow_crest_height(settings)
        return depth_with_overflow(flood, width, coefficient, height, settings["overflow_length"])
    if settings["overflow_tolerant"] == "yes" or not width:
        raise _Missing(
            tr("A pond with no spillway or an overflow-tolerant crest needs an overflow_length.")
        )
    return weir_depth(flood, width, coefficient)


def _overflow_crest_height(settings: Settings) -> float:
    """Of the overflow section above the spillway's sill."""
    crest, width = settings["overflow_crest_level"], settings["spillway_width"]
    if crest is None:
        if settings["frequent_flood"] is None or not width:
            message = tr(
                "An overflow section needs its overflow_crest_level, or else a frequent_flood "
                "and a spillway to carry it."
            )
            raise _Missing(message)
        return weir_depth(settings["frequent_flood"], width, settings["weir_coefficient"])
    _require(settings, "full_level")
    if crest < settings["full_level"]:
        message = tr(
            "overflow_crest_level ({crest:g}) is below full_level ({full:g}). Correct one of them."
        )
        raise InputError(message.format(crest=crest, full=settings["full_level"]))
    return crest - settings["full_level"]


def _require(settings: Settings, *names: str) -> None:
    missing = settings.missing(*names)
    if missing:
        message = tr("No value for {names}. Give each in a field of that name, or in the dialog.")
        raise _Missing(message.format(names=", ".join(missing)))
