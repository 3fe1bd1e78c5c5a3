"""One row of the parameter table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable

from ..i18n import current_language

#: Labels that differ from the released ``alias``. Both are read as the name.
_JAPANESE_LABELS = {
    "standard": "施設区分",
    "spacing": "断面間隔",
    "water_side": "水のある側",
    "low_level": "平水位",
    "drain_length": "ドレーン工の長さ",
}


@dataclass(frozen=True)
class Parameter:
    """A setting, as the settings file, attribute fields, dialogs and flags all know it.

    It is a number from ``low`` to ``high``, or one of ``choices`` (each code with the other
    spellings that mean it), or else free text. A ``default`` of None means unknown until given.
    ``presets`` replace the default under a standard. What is not ``per_station`` cannot come from
    a line or zone.
    """

    name: str
    english: str
    alias: str
    help: str
    default: Any = None
    unit: str = ""
    low: float | None = None
    high: float | None = None
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    presets: Mapping[str, Any] = field(default_factory=dict)
    per_station: bool = True
    #: Reads free text, and raises a ValueError that says what is wrong with it.
    read: Callable[[str], Any] | None = None

    @property
    def is_number(self) -> bool:
        return self.low is not None

    @property
    def label(self) -> str:
        return self.japanese if current_language() == "ja" else self.english

    @property
    def japanese(self) -> str:
        return _JAPANESE_LABELS.get(self.name, self.alias)

    def preset(self, standard: str) -> Any:
        return self.presets.get(standard, self.default)


def number(
    name: str,
    english: str,
    alias: str,
    unit: str,
    default: float | None,
    limits: tuple[float, float],
    help: str,
    **presets: float | None,
) -> Parameter:
    """A numeric parameter. Keywords give its preset under a standard: ``coast=10.3``."""
    return Parameter(name, english, alias, help, default, unit, *limits, presets=presets)


def choice(
    name: str,
    english: str,
    alias: str,
    default: str | None,
    choices: Mapping[str, tuple[str, ...]],
    help: str,
    **presets: str,
) -> Parameter:
    """A parameter with named choices, each with its Japanese name first among its spellings."""
    return Parameter(name, english, alias, help, default, choices=choices, presets=presets)


YES_NO = {"no": ("いいえ", "なし", "false", "0"), "yes": ("はい", "あり", "true", "1")}
SIDES = {"land": ("裏法", "下流"), "water": ("表法", "上流"), "both": ("両方",)}
