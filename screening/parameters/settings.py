"""The values of the parameters at one place, each with where it came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from . import PARAMETERS

#: Weakest first. ``dialog`` includes command-line flags.
SOURCES = ("preset", "file", "dialog", "line", "zone")


@dataclass(frozen=True)
class Settings:
    """``settings["kh"]`` is the given value, or else the preset of the standard in force.

    ``given`` maps a name to a valid value and its source; ``parsing.py`` validates.
    """

    given: Mapping[str, tuple[Any, str]] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Any:
        if name in self.given:
            return self.given[name][0]
        if name == "standard":
            return PARAMETERS[name].default
        return PARAMETERS[name].preset(self["standard"])

    def source(self, name: str) -> str:
        return self.given[name][1] if name in self.given else "preset"

    def missing(self, *names: str) -> tuple[str, ...]:
        """Those of the names that have no value."""
        return tuple(name for name in names if self[name] is None)

    def over(self, values: Mapping[str, Any], source: str = "dialog") -> Settings:
        """These settings with other values laid on top. A None falls through."""
        laid = {name: (value, source) for name, value in values.items() if value is not None}
        return Settings({**self.given, **laid}) if laid else self
