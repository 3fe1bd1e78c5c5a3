"""The values of the parameters at one place, each with where it came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from ..i18n import tr
from . import PARAMETERS, river

#: Weakest first. ``dialog`` includes command-line flags.
SOURCES = ("preset", "file", "dialog", "line", "zone")

#: The starts of names that take effect on a Section even with the value that they have already:
#: its level need not be that of its settings, and nor need the ground of its boreholes.
_NEVER_THE_SAME = ("design_level", "fill_", "foundation_", "groundwater_depth")


@dataclass(frozen=True)
class Settings:
    """``settings["kh"]`` is the given value, or else the preset of the standard in force.

    ``given`` maps a name to a valid value and its source. ``late`` names what has been laid over
    the settings of a Section since it was made, and is None for other settings.
    """

    given: Mapping[str, tuple[Any, str]] = field(default_factory=dict)
    late: frozenset[str] | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        for name, (value, _) in self.given.items():
            known = PARAMETERS.get(name)
            if known is None or (known.choices and value not in known.choices):
                text = tr("{name} = {value} is not a setting as it is stored. Use Settings.over.")
                raise InputError(text.format(name=name, value=value))

    def __getitem__(self, name: str) -> Any:
        if name in self.given:
            return self.given[name][0]
        if name == "standard":
            return PARAMETERS[name].default
        if name in river.DERIVED and self["standard"] == "river":
            return river.DERIVED[name](self)
        return PARAMETERS[name].preset(self["standard"])

    def source(self, name: str) -> str:
        return self.given[name][1] if name in self.given else "preset"

    def missing(self, *names: str) -> tuple[str, ...]:
        """Those of the names that have no value."""
        return tuple(name for name in names if self[name] is None)

    def over(self, values: Mapping[str, Any], source: str = "dialog") -> Settings:
        """These settings with other values laid on top. A None falls through.

        Names and values are read as in a settings file. Any that is not valid raises InputError.
        """
        from .parsing import parse_settings  # It imports this module.

        valid = parse_settings(values, "")
        if self.late is None or not valid:
            return self.with_valid(valid, source)
        if self["standard"] == "pond" and valid.get("standard", "pond") != "pond":
            # The crest of a pond is not followed between its stations.
            text = tr(
                "{name} was used when the section was cut. To change it, screen the levee again."
            )
            raise InputError(text.format(name="standard"))
        same = {name for name, (value, _) in self.given.items() if valid.get(name) == value}
        changed = {name for name in valid if name not in same or name.startswith(_NEVER_THE_SAME)}
        return Settings(self.with_valid(valid, source).given, self.late | changed)

    def with_valid(self, values: Mapping[str, Any], source: str) -> Settings:
        """As ``over``, for values that the program has worked out, which need not be in range."""
        laid = {name: (value, source) for name, value in values.items() if value is not None}
        return Settings({**self.given, **laid}, self.late) if laid else self
