"""The one place where what a user typed becomes a valid value of a parameter."""

from __future__ import annotations

import difflib
import math
import numbers
import re
import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from ..errors import InputError
from ..i18n import tr
from . import PARAMETERS
from .parameter import Parameter
from .settings import Settings

#: The longest field name that a shapefile keeps, in bytes.
SHAPEFILE_NAME = 10

_DASHES = dict.fromkeys(map(ord, "−‐‑‒–—―"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_BLANKS = {"", "-", "--", "ー", "null"}
#: What nearly every cell of a long table is, and needs no normalising.
_SHORT = re.compile(r"-?[0-9]{1,20}(\.[0-9]+)?")
_PLAIN = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?")
_AMBIGUOUS = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}") for mark in ",."}
_WITH_UNIT = re.compile(r"(.{0,40}?\d)\s*(?![eE][+-]?\d)([^\W\d].*|[°%].*)")
_DATUM = r"(?:t\.?p|e\.?l|nap)\.?"
_ON_DATUM = re.compile(rf"{_DATUM} ?=? ?±?([+▲△-]? ?\d[\d.,]* ?m?)")
_LOCAL_DATUM = re.compile(r"[aknosy]\.?p\.? ?(?:[=+±\d-]|m$|$)")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([,.' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")


def normalise(text: Any) -> str:
    """Text for comparing: lower case, half-width letters and digits, single spaces, trimmed."""
    plain = unicodedata.normalize("NFKC", as_text(text)).translate(_INVISIBLE).translate(_DASHES)
    return " ".join(plain.casefold().split())


def as_text(raw: Any) -> str:
    """A cell or attribute as trimmed text. A numeric field's 12.0 is the label 12."""
    if isinstance(raw, float) and raw.is_integer():
        return str(int(raw))
    return "" if raw is None else str(raw).strip()


def is_empty(raw: Any) -> bool:
    """Whether it is NULL, blank, or the dash that tables use for "no value"."""
    return raw is None or (isinstance(raw, str) and normalise(raw) in _BLANKS)


def looks_numeric(raw: Any) -> bool:
    """Whether it is meant as a number, even one that is ambiguous."""
    return re.fullmatch(r"[+-]?[.,]?\d[\d.,]*(e[+-]?\d+)?", normalise(raw)) is not None


def parse_number(raw: Any, where: str = "", decimal: str = "") -> float | None:
    """A finite number, from a number or from text, or None if it is empty.

    ``decimal`` is the decimal mark, where the rest of a table shows it. Without it, 1,234 is an
    error. ``where`` starts the message.
    """
    if isinstance(raw, str) and not decimal and _SHORT.fullmatch(raw):
        return float(raw)
    if is_empty(raw):
        return None
    value = math.nan
    if isinstance(raw, str):
        value = _number_in(raw, where, decimal)
    elif isinstance(raw, (numbers.Real, Decimal)) and not isinstance(raw, bool):
        value = float(str(raw)) if isinstance(raw, int) else float(raw)
    if not math.isfinite(value):
        message = tr("“{value}” is not a number. Write one such as 12.5, or leave it empty.")
        raise fault(where, message.format(value=_short(raw)))
    return value


def _number_in(raw: str, where: str, decimal: str) -> float:
    # Normalising would turn 10² into 102.
    if any(character.isdigit() and not character.isdecimal() for character in raw):
        return math.nan
    text = re.sub(r"^[▲△-] ?", "-", normalise(raw)).replace("’", "'")
    text = re.sub(r" ?[×x*] ?10\^", "e", text)
    doubtful = "." if decimal == "," else ","
    if _AMBIGUOUS[doubtful].fullmatch(text):
        message = tr("“{value}” could mean {small} or {large}. Write it as one of those.")
        whole, fraction = text.split(doubtful)
        small = f"{whole}{decimal or '.'}{fraction}"
        raise fault(where, message.format(value=raw.strip(), small=small, large=whole + fraction))
    grouped = _GROUPED.fullmatch(text)
    if grouped and not _AMBIGUOUS[decimal or "."].fullmatch(text):
        text = text.replace(grouped[1], "")
    text = text.replace(",", ".")
    return float(text) if _PLAIN.fullmatch(text) else math.nan


def parse_value(name: str, raw: Any, where: str) -> Any:
    """The valid value of the parameter ``name``, or None if ``raw`` is empty."""
    return parse_as(PARAMETERS[name], raw, f"{where}, {name}" if where else name)


def parse_as(parameter: Parameter, raw: Any, where: str, decimal: str = "") -> Any:
    """As ``parse_value``, for a parameter that need not be in the table."""
    if is_empty(raw):
        return None
    if parameter.choices:
        return _choice(parameter, raw, where)
    if parameter.low is None or parameter.high is None:
        if isinstance(raw, (bool, list, dict)):
            message = tr("“{value}” is not a name. Write text or a number.")
            raise fault(where, message.format(value=_short(raw)))
        if parameter.read:
            try:
                parameter.read(as_text(raw))
            except ValueError as error:
                raise fault(where, str(error)) from None
        return as_text(raw)
    if parameter.name.endswith("_level"):
        raw = _without_datum(raw, where)
    value = parse_number(_without_unit(raw, parameter.unit), where, decimal)
    if value is not None and not parameter.low <= value <= parameter.high:
        message = tr("{value:g} is outside the range {low:g} to {high}. Check the value and unit.")
        high = f"{parameter.high:g} {parameter.unit}".strip()
        raise fault(where, message.format(value=value, low=parameter.low, high=high))
    return value


def _choice(parameter: Parameter, raw: Any, where: str) -> str:
    typed = name_key(raw)
    for code, spellings in parameter.choices.items():
        if typed in map(name_key, (code, *spellings)):
            return code
    listed = ", ".join(
        f"{code} ({spellings[0]})" if spellings else code
        for code, spellings in parameter.choices.items()
    )
    message = tr("“{value}” is not one of the choices. Use one of: {choices}.")
    raise fault(where, message.format(value=_short(raw), choices=listed))


def _without_datum(raw: Any, where: str) -> Any:
    """The level in "T.P.+13.9" or "EL. 13.9 m"."""
    if not isinstance(raw, str):
        return raw
    refuse_local_datum(raw, where)
    found = _ON_DATUM.fullmatch(normalise(raw))
    return found[1].replace(" ", "") if found else raw


def refuse_local_datum(text: str, where: str) -> None:
    """Many rivers have a datum of their own, such as A.P. or Y.P., up to 1.3 m from T.P."""
    if _LOCAL_DATUM.match(normalise(text)):
        message = tr(
            "“{value}” is on a river's own datum, and datums are never converted. Give the level "
            "on the terrain's datum, as a plain number."
        )
        raise fault(where, message.format(value=_short(text)))


def _without_unit(raw: Any, unit: str) -> Any:
    """The number in "5 kPa", if that is the parameter's own unit."""
    found = _WITH_UNIT.fullmatch(raw.strip()) if isinstance(raw, str) else None
    return found[1] if found and unit and same_unit(found[2], unit) else raw


def same_unit(typed: str, unit: str) -> bool:
    """Whether two spellings, such as kN/m2 and kPa, mean one unit."""

    def key(text: str) -> str:
        text = re.sub(r"[ ^]", "", normalise(text)).replace("kn/m2", "kpa")
        text = re.sub(rf"^(?:{_DATUM}[,+]?m?|m[,(]?{_DATUM}\)?)$", "m", text)
        return re.sub(r"^(deg(rees?)?|度)$", "°", text).strip("-")

    return key(typed) == key(unit)


def name_key(name: Any) -> str:
    """A name for comparing, in which spaces and hyphens count as underscores."""
    return re.sub(r"(?<=.)[ -]", "_", normalise(name))


def fault(where: str, message: str) -> InputError:
    """An error that starts with the place, if there is one."""
    return InputError(f"{where}: {message}" if where else message)


def _short(raw: Any) -> str:
    text = str(raw).strip()
    return text if len(text) <= 40 else text[:39] + "…"


@cache
def _names() -> dict[str, str]:
    """Each parameter's name, by the key of its name and of its Japanese alias."""
    aliases = {name_key(n): p.name for p in PARAMETERS.values() for n in (p.alias, p.japanese)}
    return {**aliases, **{name: name for name in PARAMETERS}}


def parameter_name(typed: Any) -> str | None:
    """The parameter that has this name or Japanese alias, in any case or width."""
    return _names().get(name_key(typed))


def parse_settings(mapping: Mapping[str, Any], where: str) -> dict[str, Any]:
    """Valid values by parameter name. Empty ones are left out; an unknown name is an error."""
    typed_as: dict[str, str] = {}
    for typed in mapping:
        name = setting_name(typed, where)
        if name in typed_as:
            raise given_twice(where, typed_as[name], typed, name)
        typed_as[name] = typed
    values = {name: parse_value(name, mapping[typed], where) for name, typed in typed_as.items()}
    return {name: value for name, value in values.items() if value is not None}


def setting_name(typed: Any, where: str) -> str:
    """As ``parameter_name``, but an unknown name is an error that suggests the right one."""
    name = parameter_name(typed)
    if name:
        return name
    close = difflib.get_close_matches(name_key(typed)[:80], _names(), 1, 0.6)
    if close:
        message = tr("“{name}” is not a setting. Did you mean “{guess}”?")
        guess = _names()[close[0]]
        guess = guess if close[0] == guess else PARAMETERS[guess].alias
        raise fault(where, message.format(name=_short(typed), guess=guess))
    message = tr("“{name}” is not a setting. Delete it, or take a name from the settings template.")
    raise fault(where, message.format(name=_short(typed)))


def given_twice(where: str, first: str, second: str, name: str) -> InputError:
    message = tr("“{first}” and “{second}” both give {name}. Rename or delete one.")
    return fault(where, message.format(first=first, second=second, name=name))


@cache
def _truncations() -> dict[str, list[str]]:
    """The per-station parameters, by what a shapefile leaves of their names and aliases."""
    found: dict[str, list[str]] = {}
    for parameter in PARAMETERS.values():
        for full in dict.fromkeys((parameter.name, parameter.alias, parameter.japanese)):
            cut = full.encode("cp932", "replace")[:SHAPEFILE_NAME].decode("cp932", "ignore")
            if parameter.per_station and len(cut) < len(full):
                found.setdefault(name_key(cut), []).append(parameter.name)
    return found


def _candidates(field: str) -> list[str]:
    name = parameter_name(field)
    if name:
        return [name] if PARAMETERS[name].per_station else []
    key = name_key(field)
    # Where two cut names would be the same, GDAL numbers the second: foundati_1, foundati10.
    if re.fullmatch(r".{8}[_\d]\d", key) and key not in _truncations():
        names = [name for name in PARAMETERS if name[:8] == key[:8] and len(name) > SHAPEFILE_NAME]
        return names if len(names) > 1 else []
    return _truncations().get(key, [])


def match_fields(field_names: Iterable[str], where: str = "") -> dict[str, str]:
    """The per-station parameter that each field of a layer gives. Other fields are left out."""
    fields: dict[str, str] = {}
    for field in field_names:
        names = _candidates(field)
        if len(names) > 1:
            message = tr(
                "The field “{field}” could be any of {names}, cut short by a shapefile. Save the "
                "layer as a GeoPackage and give the field its full name, or rename it if it is "
                "none of them."
            )
            raise fault(where, message.format(field=field, names=", ".join(names)))
        if names and names[0] in fields:
            raise given_twice(where, fields[names[0]], field, names[0])
        if names:
            fields[names[0]] = field
    return {field: name for name, field in fields.items()}


#: Everyday headings that do not say enough to be read, and the parameters that they may mean.
_VAGUE = {
    **dict.fromkeys(("cohesion", "粘着力"), "fill_cohesion / foundation_cohesion"),
    **dict.fromkeys(("friction", "phi", "φ", "内部摩擦角"), "fill_friction / foundation_friction"),
    **dict.fromkeys(("unit_weight", "単位体積重量"), "fill_unit_weight / foundation_unit_weight"),
    **dict.fromkeys(("spt_n", "n値"), "fill_spt_n / foundation_spt_n"),
    **dict.fromkeys(("hwl", "計画高水位"), "design_level"),
    "左右岸": "water_side",
}
#: Those of them that a layer often has for reference alone.
FOR_REFERENCE = ("hwl", "計画高水位", "左右岸")


def near_misses(field_names: Iterable[str]) -> dict[str, list[str]]:
    """The fields that will not be read, each with the parameters that it looks meant as."""
    found = {}
    known = {**{key: names[0] for key, names in _truncations().items()}, **_names()}
    known.update({name_key(heading): names for heading, names in _VAGUE.items()})
    for field in field_names:
        if _candidates(field):
            continue
        key = name_key(field)
        bare = re.sub(r"_?[(\[].*", "", key)
        close = difflib.get_close_matches(bare, known, 1, 0.85)
        # A shapefile in UTF-8 keeps three characters of a Japanese name.
        if not close and not key.isascii() and len(key) == 3:
            close = [alias for alias in known if alias.startswith(key)]
        if close or parameter_name(field):
            found[field] = (parameter_name(field) or known[close[0]]).split(" / ")
    return found


def field_warnings(field_names: Iterable[str], where: str = "") -> list[str]:
    """A message for each field that looks meant as a parameter, but will not be read as one."""
    warnings = []
    for field, names in near_misses(field_names).items():
        if parameter_name(field):
            message = tr("The field “{field}” is not read: {name} is set once for the whole job.")
        else:
            message = tr("The field “{field}” is not read. If it means {name}, rename it so.")
        warnings.append(str(fault(where, message.format(field=field, name=" / ".join(names)))))
    return warnings


def attribute_values(
    attributes: Mapping[str, Any], matches: Mapping[str, str], where: str
) -> dict[str, Any]:
    """One feature's valid values by parameter name. Empty ones are left out, to fall through."""
    values = {name: parse_value(name, attributes.get(key), where) for key, name in matches.items()}
    return {name: value for name, value in values.items() if value is not None}


#: Pairs of which the first cannot exceed the second.
ORDERED = (
    ("fill_unit_weight", "fill_saturated_weight"),
    ("foundation_unit_weight", "foundation_saturated_weight"),
    ("crack_water_depth", "crack_depth"),
    ("water_unit_weight", "fill_saturated_weight"),
    ("water_unit_weight", "foundation_saturated_weight"),
    ("low_level", "design_level"),
    ("low_level", "full_level"),
    ("full_level", "design_level"),
    ("fill_d15", "fill_d85"),
    ("wall_base_level", "wall_crest_level"),
)


def check_settings(settings: Settings, where: str = "") -> None:
    """Refuse values that are each in range but impossible together.

    Call it on the settings in force at a place, once every source has been laid on.
    """
    for smaller, larger in ORDERED:
        if not settings.missing(smaller, larger) and settings[smaller] > settings[larger]:
            message = tr("{smaller} ({a:g}) cannot exceed {larger} ({b:g}). Correct one of them.")
            a, b = settings[smaller], settings[larger]
            raise fault(where, message.format(smaller=smaller, larger=larger, a=a, b=b))
    for prefix in ("fill", "foundation"):
        spt_n, soil = f"{prefix}_spt_n", f"{prefix}_soil"
        untested = not {f"{prefix}_cohesion", f"{prefix}_friction"} <= set(settings.given)
        if untested and settings[spt_n] is not None and settings[soil] is None:
            message = tr("{spt_n} gives no strength without a soil type. Give {soil} too.")
            raise fault(where, message.format(spt_n=spt_n, soil=soil))
