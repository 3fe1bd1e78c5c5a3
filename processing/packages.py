"""Which Python packages this QGIS cannot load, and what its user can do about it."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from functools import cache
from importlib import import_module

from qgis.core import Qgis, QgsMessageLog

from ..screening.i18n import tr

#: A package can be present and still fail, so a compiled part of each is imported.
COMPILED_PARTS = {"numpy": "numpy", "shapely": "shapely.geometry", "scipy": "scipy.linalg.lapack"}
#: Without these, nothing works.
ESSENTIAL = ("numpy", "shapely")


@cache
def loads(package: str) -> bool:
    """The cause of a failure goes to QGIS's message log."""
    try:
        import_module(COMPILED_PARTS[package])
    except Exception as error:  # A broken build raises all kinds.
        cause = f"{package}: {type(error).__name__}: {error}"
        QgsMessageLog.logMessage(cause, "Levee Screen", Qgis.MessageLevel.Warning)
        return False
    return True


def installation_advice() -> str:
    """How to get the packages without which nothing works, or nothing if they load."""
    lacking = [name for name in ESSENTIAL if not loads(name)]
    if not lacking:
        return ""
    return tr(
        "Levee Screen needs Python packages that this QGIS cannot load: {names}. {remedy} "
        "Then restart QGIS."
    ).format(names=", ".join(lacking), remedy=_remedy(lacking))


def scipy_advice() -> str:
    if loads("scipy"):
        return ""
    return tr(
        "This QGIS cannot load scipy, so Levee Screen cannot solve seepage. Stations that need "
        "it are not assessed, and the rest works. {remedy} Then restart QGIS."
    ).format(remedy=_remedy(["scipy"]))


def _remedy(names: Sequence[str]) -> str:
    """None uses pip. macOS builds may lack it, and it can replace the numpy that QGIS needs."""
    if sys.platform == "darwin":
        text = tr("On macOS the packages come inside QGIS: install the newest QGIS from qgis.org.")
    elif sys.platform == "win32":
        text = tr("Install or reinstall {packages} with OSGeo4W Setup, or install QGIS again.")
    else:
        text = tr(
            "Use your system's packages, as with “sudo apt install {packages}”, and remove any "
            "copy of them or of numpy that pip has installed."
        )
    return text.format(packages=" ".join(f"python3-{name}" for name in names))
