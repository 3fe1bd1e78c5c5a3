"""Labels for the codes in a result: checks, load cases, statuses, flags and parameter names."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pkgutil import walk_packages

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
    "preset": mark("Assumed"),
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
