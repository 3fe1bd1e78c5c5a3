"""How a module of this package declares its checks, so that nothing else need name them.

``CHECKS`` describes each check by its name. ``RULES`` lists the functions that make checks, and
``LIMITS`` those that find limit levels for the margin. ``TERMS`` labels the module's codes.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any, Callable

from .. import flags
from . import __path__ as package_path
from .station import Station

#: The groups of checks that the same measures mend. They are in the order in which they are
#: mended, since each may undo those after it. No measure mends ``other``.
GROUPS = (
    "crest",
    "crest_width",
    "steep_land",
    "steep_water",
    "body",
    "seepage",
    "slip_land",
    "slip_water",
    "sloughing_land",
    "sloughing_water",
    "settled_crest",
    "cover",
    "armour",
    "facing_land",
    "facing_water",
    "other",
)

EMBANKMENTS = ("river", "coast", "pond")


@dataclass(frozen=True)
class Declared:
    """A check's label, and its ``group``, which says which measures can mend it.

    ``words`` are the keys of its workings that are words and not symbols. They are stored in
    English and translated when shown. ``{number}`` in one stands for any whole number.
    """

    label: str
    group: str
    words: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.group not in GROUPS:
            raise ValueError(f"{self.label}: {self.group!r} is not one of {GROUPS}")


@dataclass(frozen=True)
class Rule:
    """A function from a Station to its Checks or Limits, under some standards or for a ``wall``.

    Results are listed by ``order``. Sizing runs a rule at every trial unless it ``is_slow``.
    """

    run: Callable[[Station], list[Any]]
    applies_to: tuple[str, ...] = EMBANKMENTS
    order: int = 100
    is_slow: bool = False


def terms(checks: Mapping[str, Declared], others: Mapping[str, str]) -> dict[str, str]:
    """The labels of all that a module's results may hold: flags, checks and its other codes."""
    return {**flags.TERMS, **{name: check.label for name, check in checks.items()}, **others}


@cache
def _modules() -> list[ModuleType]:
    return [import_module(f".{found.name}", __package__) for found in iter_modules(package_path)]


@cache
def declared_checks() -> dict[str, Declared]:
    return {name: c for module in _modules() for name, c in getattr(module, "CHECKS", {}).items()}


@cache
def declared_rules(table: str) -> tuple[Rule, ...]:
    """All the ``RULES``, or all the ``LIMITS``, in order."""
    rules = (rule for module in _modules() for rule in getattr(module, table, ()))
    return tuple(sorted(rules, key=lambda rule: rule.order))


def group_of(name: str) -> str:
    """Of a check or a limit. A name that only another release knows is in ``other``."""
    found = declared_checks().get(name)
    return found.group if found else "other"


@cache
def declared_words() -> frozenset[str]:
    return frozenset(word for check in declared_checks().values() for word in check.words)
