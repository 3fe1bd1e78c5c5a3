"""Slope files: one stability problem as JSON. ``docs/slope-files.md`` describes the keys."""

from __future__ import annotations

import difflib
import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.slope import Aquifer, Circle, Facing, Heads, Layer, Reinforcement, Slope, Surcharge
from ..errors import SILENT, Feedback, InputError
from ..i18n import tr
from ..parameters import PARAMETERS
from ..parameters.parsing import fault, normalise, parse_as, parse_number
from .decoding import FilePath, read_json

#: A file without ``heads`` or cracked layers is written as version 1, which every release reads.
FORMAT_VERSION = 2
MOST_POINTS = 5000
MOST_ITEMS = 200
FAR = 1e8
#: Keys that describe a problem, or its published answers, and take no part in the analysis.
NOTES = frozenset(
    {"id", "name", "title", "kind", "notes", "comment", "screened", "source", "source_units"}
    | {"opened", "slide2_manual_problem", "published", "published_noncircular"}
    | {"independent_check"}
)
#: Where the ground falls less than these shares of what it rises, the direction of sliding is
#: refused, or doubted.
UPHILL, MOSTLY_UPHILL = 0.1, 0.5

_REQUIRED: Any = object()


@dataclass(frozen=True)
class JsonObject:
    """A JSON object, with its place in the file for messages.

    It notes the keys that are asked for, so a key is known once it is read.
    """

    values: Mapping[str, Any]
    where: str
    asked: set[str] = field(default_factory=set)
    inner: list[JsonObject] = field(default_factory=list)

    def unknown_keys(self) -> Iterator[str]:
        """A warning for each key, here or further in, that nothing has asked for."""
        for key, value in self.values.items():
            if key in self.asked or key in NOTES or value is None:
                continue
            message = tr("{place}: the key “{key}” is not known, and was ignored.")
            text = message.format(place=self.where, key=key[:80])
            for guess in difflib.get_close_matches(key[:80], self.asked, 1):
                text += " " + tr("Did you mean “{guess}”?").format(guess=guess)
            yield text
        for item in self.inner:
            yield from item.unknown_keys()

    def error(self, key: str, message: str) -> InputError:
        return fault(f"{self.where}, {key}", message)

    def get(self, key: str, default: Any = None) -> Any:
        self.asked.add(key)
        value = self.values.get(key)
        if value is None and default is _REQUIRED:
            raise self.error(key, tr("This key is missing. Add it."))
        return default if value is None else value

    def number(
        self, key: str, default: Any = _REQUIRED, low: float = -FAR, high: float = FAR
    ) -> Any:
        value = parse_number(self.get(key), f"{self.where}, {key}")
        if value is None:
            return JsonObject({}, self.where).get(key, default)
        if not low <= value <= high:
            message = tr("{value:g} is out of range. Give a value from {low:g} to {high:g}.")
            raise self.error(key, message.format(value=value, low=low, high=high))
        return value

    def word(self, key: str, choices: tuple[str, ...], default: Any = _REQUIRED) -> Any:
        word = normalise(self.get(key, default))
        if word not in choices:
            message = tr("“{value}” is not known. Choose from {choices}.")
            raise self.error(key, message.format(value=word, choices=", ".join(choices)))
        return word

    def span(self, first: str, second: str) -> tuple[float, float]:
        ends = self.number(first), self.number(second)
        return min(ends), max(ends)

    def numbers(self, key: str, raw: Any) -> list[float]:
        if not isinstance(raw, list) or len(raw) != 2:
            raise self.error(key, tr("Expected a pair of numbers, such as [0, 12.5]."))
        return [JsonObject({key: item}, self.where).number(key) for item in raw]

    def range(self, key: str) -> tuple[float, float] | None:
        if self.get(key) is None:
            return None
        low, high = sorted(self.numbers(key, self.get(key)))
        return low, high

    def line(self, key: str, default: Any = _REQUIRED) -> Any:
        raw = self.get(key, default)
        if raw is None:
            return None
        if not isinstance(raw, list) or not 2 <= len(raw) <= MOST_POINTS:
            message = tr("Give a list of 2 to {most} points, such as [[0, 10], [20, 15]].")
            raise self.error(key, message.format(most=MOST_POINTS))
        points = np.array([self.numbers(key, point) for point in raw])
        points = points[::-1].copy() if points[-1, 0] < points[0, 0] else points
        if (np.diff(points[:, 0]) < 0).any() or points[0, 0] == points[-1, 0]:
            raise self.error(key, tr("The line must not overhang. List its points in order of x."))
        for index in range(1, len(points)):  # a vertical step leans by a micrometre
            if points[index, 0] <= points[index - 1, 0]:
                points[index, 0] = points[index - 1, 0] + 1e-6
        return points

    def child(self, key: str) -> JsonObject | None:
        raw = self.get(key)
        return None if raw is None else self._adopt(raw, key)

    def children(self, key: str) -> list[JsonObject]:
        raw = self.get(key, [])
        if not isinstance(raw, list) or len(raw) > MOST_ITEMS:
            raise self.error(
                key, tr("Give a list of at most {most} items.").format(most=MOST_ITEMS)
            )
        return [self._adopt(item, f"{key} {n}") for n, item in enumerate(raw, 1)]

    def _adopt(self, raw: Any, place: str) -> JsonObject:
        self.inner.append(json_object(raw, f"{self.where}, {place}"))
        return self.inner[-1]


def json_object(raw: Any, where: str) -> JsonObject:
    if not isinstance(raw, dict):
        raise fault(where, tr("Expected keys and values between braces."))
    return JsonObject({normalise(key): value for key, value in raw.items()}, where)


def read_slope(path: FilePath, feedback: Feedback = SILENT) -> Slope:
    return parse_slope(read_json(path), Path(path).name, feedback)


def parse_slope(content: Any, name: str, feedback: Feedback = SILENT) -> Slope:
    """The slope that a file's content describes. Each unknown key gets a warning."""
    top = json_object(content, name)
    slope = _slope(top)
    top.get("method")
    top.get("surface")
    for warning in top.unknown_keys():
        feedback.warn(warning)
    _check_direction(slope, top, feedback)
    return slope


def parse_method(content: Any, name: str) -> str | None:
    """The method that a file's content names, if any."""
    raw = json_object(content, name).get("method")
    if normalise(raw) == "unspecified":
        return "bishop"
    return parse_as(PARAMETERS["method"], raw, f"{name}, method")


def parse_surface(content: Any, name: str) -> np.ndarray | None:
    """The slip surface that a file's content gives, if any."""
    return json_object(content, name).line("surface", None)


def _check_direction(slope: Slope, top: JsonObject, feedback: Feedback) -> None:
    """A search the wrong way finds only level ground or a ditch, and a factor that looks safe."""
    if slope.entry_range or slope.exit_range:
        return
    levels = slope.ground[:: 1 if slope.slides_towards == "right" else -1, 1]
    fall = (np.maximum.accumulate(levels) - levels).max()
    rise = (levels - np.minimum.accumulate(levels)).max()
    if fall >= MOSTLY_UPHILL * rise:
        return
    message = tr(
        "Towards the {side} the ground rises {rise:.2f} m and falls only {fall:.2f} m, so the "
        "slope would slide uphill. Write “{other}”, or give exit_range if you do mean that side."
    )
    other = "left" if slope.slides_towards == "right" else "right"
    text = message.format(side=slope.slides_towards, other=other, rise=rise, fall=fall)
    error = top.error("slides_towards", text)
    if fall < UPHILL * rise and slope.circle is None:
        raise error
    feedback.warn(str(error))


def _slope(top: JsonObject) -> Slope:
    name = top.where
    if top.number("format_version", 1) > FORMAT_VERSION:
        raise fault(name, tr("This slope file is from a newer Levee Screen. Update to read it."))
    ground = top.line("ground")
    layers = tuple(_layer(item, n == 0) for n, item in enumerate(top.children("layers")))
    if not layers:
        raise top.error("layers", tr("Give at least one soil layer."))
    crack = top.child("tension_crack") or JsonObject({"depth": 0}, name)
    facing, aquifer, circle = top.child("facing"), top.child("aquifer"), top.child("circle")
    return Slope(
        ground,
        layers,
        top.word("slides_towards", ("left", "right")),
        base_y=top.number("base_y", None),
        gamma_w=top.number("gamma_w", 9.81, 0.01, 100),
        piezometric_line=top.line("piezometric_line", None),
        ru=top.number("ru", 0.0, 0, 1),
        kh=top.number("kh", 0.0, 0, 2),
        kh_at=top.word("kh_at", ("centroid", "base"), "centroid"),
        surcharges=tuple(
            Surcharge(*item.span("x1", "x2"), item.number("q", low=0))
            for item in top.children("surcharges")
        ),
        crack_depth=crack.number("depth", low=0),
        crack_water_depth=crack.number("water_depth", 0.0, low=0),
        crack_optional=top.word("crack_optional", ("true", "false"), False) == "true",
        janbu_fallback=top.word("janbu_fallback", ("true", "false"), False) == "true",
        min_slip_depth=top.number("min_slip_depth", 0.0, low=0),
        reinforcement=tuple(_sheet(item) for item in top.children("reinforcement")),
        facing=_facing(facing) if facing else None,
        aquifer=_aquifer(aquifer) if aquifer else None,
        entry_range=top.range("entry_range"),
        exit_range=top.range("exit_range"),
        circle=_circle(circle) if circle else None,
        heads=_heads(heads) if (heads := top.child("heads")) else None,
        cracked_layers=_cracked_layers(crack, len(layers)),
    )


def _cracked_layers(crack: JsonObject, layers: int) -> int:
    count = crack.number("through_layers", 0, 0, layers - 1)
    if count != int(count):
        raise crack.error("through_layers", tr("Give a whole number of layers."))
    return int(count)


def _layer(item: JsonObject, is_first: bool) -> Layer:
    gamma, increase = item.number("gamma", low=1e-6), item.child("c_increase")
    item.get("top")  # The first layer's top is the ground, whatever is written.
    return Layer(
        None if is_first else item.line("top"),
        item.number("c", low=0),
        item.number("phi", low=0, high=80),
        gamma,
        item.number("gamma_sat", gamma, low=1e-6),
        increase.number("kpa_per_m", low=0) if increase else 0.0,
        increase.number("below_y") if increase else 0.0,
        item.number("excess_ratio", 0.0, 0, 1),
        str(item.get("name", "")),
    )


def _sheet(item: JsonObject) -> Reinforcement:
    x1, x2 = item.span("x1", "x2")
    return Reinforcement(
        item.number("y"),
        x1,
        x2,
        item.number("force", low=0),
        item.word("mode", ("active", "passive", "tangential", "steep"), "passive"),
        item.number("pullout_factor", None, low=0.1),
        item.number("adhesion", 0.0, low=0),
        item.number("friction", 0.0, low=0),
    )


def _facing(item: JsonObject) -> Facing:
    ends = item.number("x_toe"), item.number("x_shoulder")
    return Facing(*ends, item.number("depth", low=0), item.number("force", low=0))


def _aquifer(item: JsonObject) -> Aquifer:
    top = item.number("blanket_top")
    return Aquifer(item.line("head"), top, item.number("blanket_base", high=top))


def _heads(item: JsonObject) -> Heads:
    def array(key: str) -> np.ndarray:
        raw = item.get(key, _REQUIRED)
        with suppress(TypeError, ValueError, OverflowError):
            if (np.abs(values := np.array(raw, float)) <= FAR).all():
                return values
        raise item.error(key, tr("Give lists of numbers only."))

    x, y, values = array("x"), array("y"), array("values")
    for key, axis in (("x", x), ("y", y)):
        if axis.ndim != 1 or len(axis) < 2 or (np.diff(axis) <= 0).any():
            raise item.error(key, tr("Give two or more numbers in rising order."))
    if values.shape != (len(x), len(y)):
        raise item.error("values", tr("Give a list for each x, with a head for each y."))
    return Heads(x, y, values)


def _circle(item: JsonObject) -> Circle:
    centre = item.number("xc"), item.number("yc")
    ends = item.number("x_exit", None), item.number("x_entry", None)
    return Circle(*centre, item.number("r", low=1e-6), *ends)


def slope_text(slope: Slope, **notes: Any) -> str:
    """A slope as a file's text, one key a line, after ``notes`` that readers ignore."""
    content = {"format_version": FORMAT_VERSION, **notes, **asdict(slope)}
    if slope.heads is None:
        del content["heads"]
    if slope.heads is None and not slope.cracked_layers:
        content["format_version"] = 1
    depth, water = content.pop("crack_depth"), content.pop("crack_water_depth")
    content["tension_crack"] = {"depth": depth, "water_depth": water} if slope.has_crack else None
    if through := content.pop("cracked_layers"):
        content["tension_crack"]["through_layers"] = through
    for layer in content["layers"]:
        rate, level = layer["c_increase"], layer.pop("increase_from")
        layer["c_increase"] = {"below_y": level, "kpa_per_m": rate} if rate else None

    def dump(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, default=lambda array: array.tolist())

    return "{\n" + ",\n".join(f" {dump(k)}: {dump(v)}" for k, v in content.items()) + "\n}\n"
