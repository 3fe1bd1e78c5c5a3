"""The settings in force at each station: its zones' over its line's over the job's."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..geodata.features import Log, field_names, find_field, place_of, usual_field
from ..i18n import tr
from ..job import Feature, Job, VectorLayer
from ..parameters import PARAMETERS
from ..parameters import parsing as values
from ..parameters.settings import Settings
from ..section import Stratum
from .chainage import parse_chainage

ZONE_KEYS = ("zone_id", "zone", "id", "name", "ゾーン", "名称", "名前")
#: Larger chainages, in m, are mistakes.
LARGEST_CHAINAGE = 1e8
#: The flag that an empty cell raises, by parameter.
FALLBACKS = {"design_level": "level_fallback", "water_side": "side_fallback"}

#: Under a heading like this, left and right name a bank, and not a side of the line.
_OF_BANKS = re.compile(r"岸|(?<![a-z])bank", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Attributes:
    """What one line or zone says. ``keys`` are its names, by which the layer table may know it.

    ``unread`` has the value of each misnamed field, by the parameters that it may be meant for.
    """

    values: dict[str, Any] = field(default_factory=dict)
    keys: tuple[str, ...] = ()
    name: str = ""
    start: float = 0.0
    is_bad: bool = False
    flags: tuple[str, ...] = ()
    unread: tuple[dict[str, Any], ...] = ()


@dataclass(frozen=True, eq=False)
class Conditions:
    """Shared by all stations of one line that lie in the same zones.

    The nearest boreholes do not count where the line or a zone ``has_own_strata``, or names a log.
    """

    line_id: str
    settings: Settings
    strata: tuple[Stratum, ...] = ()
    is_bad: bool = False
    flags: tuple[str, ...] = ()
    has_own_strata: bool = False
    log_name: str = ""


@dataclass(frozen=True, eq=False)
class StationSettings:
    """The distinct conditions, and each station's index among them. It answers by station."""

    distinct: list[Conditions]
    which: np.ndarray

    def __getitem__(self, name: str) -> np.ndarray:
        return np.array([c.settings[name] for c in self.distinct], dtype=object)[self.which]

    def each(self, attribute: str) -> np.ndarray:
        return np.array([getattr(c, attribute) for c in self.distinct])[self.which]

    def is_local(self, name: str) -> np.ndarray:
        return self._comes_from(name, "line", "zone")

    def is_preset(self, name: str) -> np.ndarray:
        return self._comes_from(name, "preset")

    def _comes_from(self, name: str, *sources: str) -> np.ndarray:
        return np.array([c.settings.source(name) in sources for c in self.distinct])[self.which]


def read_lines(job: Job, features: list[Feature], log: Log) -> list[Attributes]:
    """The attributes of the lines, each with a name of its own."""
    layer = job.lines
    chosen = {
        "design_level": find_field(layer, job.level_field),
        "water_side": find_field(layer, job.water_side_field),
    }
    matches = _matches(layer, {name: key for name, key in chosen.items() if key}, log)
    name_field = find_field(layer, job.line_id_field)
    start_field = find_field(layer, job.chainage_field)

    fallbacks = dict(FALLBACKS)
    if job.level_layer is not None and not job.level_field:
        # An empty design_level then just asks for the level layer.
        del fallbacks["design_level"]

    misnamed = _misnamed(layer, matches, name_field, start_field)
    lines = []
    for index, feature in enumerate(features):
        line = _read(layer, feature, matches, fallbacks, log)
        key = values.as_text(feature.attributes.get(name_field)) or str(feature.id)
        line = replace(line, name=key, keys=(key,), unread=_unread(feature, misnamed))
        lines.append(_with_start(line, layer, feature, start_field, log) if start_field else line)
        if index % 1000 == 0:
            log.check_cancelled()
    _report_empty(layer, features, [key for key, _ in matches], log)
    return _named_apart(lines, layer, log)


def read_zones(layer: VectorLayer, used: set[int], log: Log) -> dict[int, Attributes]:
    """The attributes of the zones that hold a station, by their index in the layer."""
    matches = _matches(layer, {}, log)
    key_fields = [key for key in (usual_field(layer, "", (name,)) for name in ZONE_KEYS) if key]
    zones, misnamed = {}, _misnamed(layer, matches)
    for index in sorted(used):
        feature = layer.features[index]
        keys = (values.as_text(feature.attributes.get(key)) for key in key_fields)
        zone = _read(layer, feature, matches, {}, log)
        unread = _unread(feature, misnamed)
        zones[index] = replace(zone, keys=tuple(key for key in keys if key), unread=unread)
    if not matches:
        message = tr("No field of “{layer}” is named after a setting, so it sets none.")
        log.warn("no_fields", message.format(layer=layer.name))
    _report_empty(layer, [layer.features[index] for index in used], [k for k, _ in matches], log)
    return zones


def _matches(layer: VectorLayer, chosen: dict[str, str], log: Log) -> list[tuple[str, str]]:
    """Pairs of field and parameter, weakest first. A field that the user chose is strongest."""
    others = [name for name in field_names(layer) if name not in chosen.values()]
    for warning in values.field_warnings(others, layer.name):
        log.warn("field_name", warning)
    matches = list(values.match_fields(others, layer.name).items())
    matches += [(key, name) for name, key in chosen.items()]
    if matches:
        listed = ", ".join(key if key == name else f"{key} → {name}" for key, name in matches)
        message = tr("Settings read from the fields of “{layer}”: {fields}.")
        log.info(message.format(layer=layer.name, fields=listed))
    return matches


def _misnamed(
    layer: VectorLayer, matches: list[tuple[str, str]], *used: str
) -> dict[str, list[str]]:
    """The unread fields that look meant for a station's parameter, and those parameters.

    A planned high water level and a bank are often kept on a line for reference alone.
    """
    taken = {*used, *(key for key, _ in matches)}
    meant = values.near_misses(name for name in field_names(layer) if name not in taken)
    return {
        key: names
        for key, names in meant.items()
        if values.name_key(key).partition("(")[0].strip("_") not in values.FOR_REFERENCE
        and PARAMETERS[names[0]].per_station
    }


def _unread(feature: Feature, misnamed: dict[str, list[str]]) -> tuple[dict[str, Any], ...]:
    """A field whose value the parameter could not take is about something else."""
    found = []
    for key, names in misnamed.items():
        raw = feature.attributes.get(key)
        with suppress(InputError):
            if not values.is_empty(raw):
                found.append({name: values.parse_value(name, raw, "") for name in names})
    return tuple(found)


def _read(
    layer: VectorLayer,
    feature: Feature,
    matches: list[tuple[str, str]],
    fallbacks: dict[str, str],
    log: Log,
) -> Attributes:
    found, is_bad = {}, False
    was_empty = {}
    for key, name in matches:
        raw, where = feature.attributes.get(key), f"{place_of(layer, feature)}, {key}"
        try:
            value = values.parse_as(PARAMETERS[name], raw, where)
        except InputError as error:
            _warn_bad(error, log)
            is_bad = True
            continue
        was_empty[name] = value is None
        if name == "water_side" and value in ("left", "right") and _OF_BANKS.search(key):
            value = f"{value}_bank"
        if value is not None:
            found[name] = value
    flags = tuple(flag for name, flag in fallbacks.items() if was_empty.get(name))
    return Attributes(found, is_bad=is_bad, flags=flags)


def _warn_bad(error: InputError, log: Log) -> None:
    log.warn("bad_value", tr("{fault} Its stations are not assessed.").format(fault=error))


def _with_start(
    line: Attributes, layer: VectorLayer, feature: Feature, key: str, log: Log
) -> Attributes:
    where = f"{place_of(layer, feature)}, {key}"
    try:
        start, _ = parse_chainage(feature.attributes.get(key), where)
        if start is not None and abs(start) > LARGEST_CHAINAGE:
            message = tr("{value:g} is too large for a chainage. Give it in metres.")
            raise values.fault(where, message.format(value=start))
    except InputError as error:
        _warn_bad(error, log)
        return replace(line, is_bad=True)
    if start is None:
        log.warn("no_start", tr("{place} is empty, so chainage starts at 0.").format(place=where))
        return replace(line, flags=(*line.flags, "chainage_fallback"))
    return replace(line, start=start)


def _report_empty(layer: VectorLayer, features: list[Feature], keys: list[str], log: Log) -> None:
    for key in keys:
        count = sum(values.is_empty(feature.attributes.get(key)) for feature in features)
        if count:
            message = tr(
                "“{field}” is empty on {count} of {total} features of “{layer}”. "
                "Those take the next source's value."
            )
            log.info(message.format(field=key, count=count, total=len(features), layer=layer.name))


def _named_apart(lines: list[Attributes], layer: VectorLayer, log: Log) -> list[Attributes]:
    """Number the second and later lines of one name, whose chainages would otherwise clash."""
    taken = {line.name for line in lines}
    counts: Counter[str] = Counter()
    named = []
    for line in lines:
        name = line.name
        counts[line.name] += 1
        if counts[line.name] > 1:
            while (name := f"{line.name} ({counts[line.name]})") in taken:
                counts[line.name] += 1
            taken.add(name)
            line = replace(line, name=name, keys=(name, line.name))
        named.append(line)
    for name in (name for name, count in counts.items() if count > 1):
        message = tr("Several lines of “{layer}” are named “{name}”. They are numbered (2), (3)…")
        log.warn("same_name", message.format(layer=layer.name, name=name))
    return named


def _fault_in(settings: Settings, where: str) -> str:
    """What is impossible in these settings, to tell the job's own fault from a line's."""
    try:
        values.check_settings(settings, where)
    except InputError as error:
        return str(error)
    return ""


class Combiner:
    """Lays zones over lines, and finds their rows in the table of foundation layers."""

    def __init__(self, job: Job, log: Log) -> None:
        self._job, self._log = job, log
        self._keys = {values.normalise(key): key for key in job.strata}
        self._used: set[str] = set()
        self._logs = {values.normalise(hole.name): hole.name for hole in job.boreholes}
        self._require_known(job.settings["borehole"], "")

    def combine(self, line: Attributes, zones: list[Attributes]) -> Conditions:
        """``zones`` come weakest first."""
        settings = self._job.settings.over(line.values, "line")
        for zone in zones:
            settings = settings.over(zone.values, "zone")
        flags = line.flags + ("zones_overlap",) * (len(zones) > 1)
        for name, flag in FALLBACKS.items():
            if settings.source(name) == "zone":
                flags = tuple(other for other in flags if other != flag)
        if any(
            all(
                settings[name] != value and name not in source.values
                for name, value in meant.items()
            )
            for source in (line, *zones)
            for meant in source.unread
        ):
            flags += ("field_unread",)
        is_bad = line.is_bad or any(zone.is_bad for zone in zones)
        where = tr("Line {name}").format(name=line.name)
        key, is_own = None, False
        try:
            values.check_settings(settings, where)
            key, is_own = self._table_key([*zones[::-1], line], where)
        except InputError as error:
            if str(error) == _fault_in(self._job.settings, where):
                values.check_settings(self._job.settings)
            _warn_bad(error, self._log)
            is_bad = True
        strata = () if key is None else self._job.strata[key]
        if self._job.strata and not strata:
            flags += ("no_strata",)
        named = settings["borehole"] or ""
        log_name = "" if is_own or self._key(named) else self._logs.get(values.normalise(named), "")
        return Conditions(line.name, settings, strata, is_bad, flags, is_own, log_name)

    def report_unused(self) -> None:
        unused = [key for key in self._job.strata if key not in self._used]
        if unused:
            message = tr(
                "No line or zone uses these keys of the table of foundation layers: {keys}. "
                "Name them in a field called borehole."
            )
            listed = ", ".join(unused[:10]) + ("…" if len(unused) > 10 else "")
            if not self._used:
                raise InputError(message.format(keys=listed))
            self._log.warn("unused_strata", message.format(keys=listed))

    def _table_key(self, sources: list[Attributes], where: str) -> tuple[str | None, bool]:
        """The key of the strongest source that has rows, and whether a line or zone has them.

        Rows without a key apply everywhere.
        """
        named = [source.values["borehole"] for source in sources if "borehole" in source.values]
        general = self._job.settings["borehole"]
        self._require_known(named[0] if named else None, where)
        if not self._job.strata and not self._logs and (named or general is not None):
            message = tr("{place} names a borehole, but there is no table of foundation layers.")
            self._log.warn("no_table", message.format(place=where))
        names = named[:1] or [key for source in sources for key in source.keys]
        for index, name in enumerate((*names, general or "")):
            key = self._key(name)
            if key is not None:
                self._used.add(key)
                return key, index < len(names)
        return None, False

    def _key(self, name: str) -> str | None:
        return name if name in self._job.strata else self._keys.get(values.normalise(name))

    def _require_known(self, name: str | None, where: str) -> None:
        if name is None or self._key(name) is not None or values.normalise(name) in self._logs:
            return
        if self._logs:
            message = tr(
                "The borehole “{name}” is not among the logs within 2 km of the lines. Add its "
                "log, or correct the name."
            )
        elif self._job.strata:
            message = tr(
                "The borehole “{name}” is not in the table of foundation layers. Add its rows, or "
                "correct the name."
            )
        else:
            return
        raise values.fault(where, message.format(name=name))
