"""Labels for the codes in a result: checks, load cases, statuses, flags and parameter names."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from importlib import import_module
from pkgutil import walk_packages
from typing import Any

from . import __name__ as package_name
from . import __path__ as package_path
from .i18n import current_language, mark, tr
from .parameters import PARAMETERS

TERMS = {
    "pass": mark("Passes"),
    "fail": mark("Fails"),
    "not_assessed": mark("Not assessed"),
    "holds_assumed": mark("Holds on assumed ground"),
    "ok": mark("Assessed"),
    "static": mark("Static"),
    "flood": mark("Flood"),
    "drawdown": mark("Drawdown"),
    "earthquake": mark("Earthquake"),
    "tsunami": mark("Design tsunami"),
    "impact": mark("Bore impact"),
    "overflow": mark("Overflow"),
    "river": mark("River levee"),
    "coast": mark("Sea dike"),
    "pond": mark("Farm pond"),
    "left": mark("Left"),
    "right": mark("Right"),
    "left_bank": mark("Left bank"),
    "right_bank": mark("Right bank"),
    "fill": mark("Fill"),
    "foundation": mark("Foundation"),
    "preset": mark("Default"),
    "file": mark("Settings file"),
    "dialog": mark("Dialog"),
    "line": mark("Line attribute"),
    "zone": mark("Zone attribute"),
}

_CHOICES = {
    "ordinary_modified": "Modified Fellenius",
    "ordinary": "Ordinary Fellenius",
    "bishop": "Simplified Bishop",
    "ii": "II",
    "iii": "III",
}


#: In Japanese, each kind of structure has words of its own for these.
_TRADE_TERMS = {
    "Water side": {"river": "川表", "coast": "海側", "pond": "上流側"},
    "Land side": {"river": "川裏", "pond": "下流側"},
    "Height": {"river": "堤防高"},
    "Design level": {"river": "計画高水位", "coast": "設計津波水位", "pond": "設計洪水位"},
}


def trade_term(text: str, standard: str | None) -> str:
    """A marked text in the user's language, as those who look after such a structure say it."""
    own = _TRADE_TERMS.get(text, {}) if current_language() == "ja" else {}
    return own.get(standard or "") or tr(text)


def one_standard(rows: Iterable[Mapping[str, Any]]) -> str | None:
    """That of some stations, if they all have the same."""
    standards = {row.get("standard") for row in rows}
    return standards.pop() if len(standards) == 1 else None


@cache
def all_terms() -> dict[str, str]:
    """The ``TERMS`` of every module of this package, so that a label lives beside its code."""
    terms: dict[str, str] = {}
    for module in walk_packages(package_path, f"{package_name}."):
        terms.update(getattr(import_module(module.name), "TERMS", {}))
    return {**terms, **TERMS}


def term(code: str) -> str:
    """A code in the user's language. ``slip_land:flood`` is a check in a load case."""
    name, _, load_case = code.partition(":")
    if load_case in all_terms():
        return tr("{check} ({case})").format(check=term(name), case=term(load_case))
    if code in all_terms():
        return tr(all_terms()[code])
    return PARAMETERS[code].label if code in PARAMETERS else code


def choice_label(parameter: str, code: str) -> str:
    """One choice of a parameter in the user's language."""
    if current_language() == "ja":
        return PARAMETERS[parameter].choices[code][0]
    return _CHOICES.get(code, code.replace("_", " ").capitalize())
