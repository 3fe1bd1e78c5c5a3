"""What decides the numbers besides the inputs: our code, and the libraries that it runs on."""

from __future__ import annotations

import hashlib
from functools import cache
from importlib import import_module
from pathlib import Path

from .. import __version__

_ROOT = Path(__file__).resolve().parent.parent


@cache
def calculation_identity() -> dict[str, str]:
    """Results with the same identity may be mixed, as when they come from workers or are reused."""
    digest = hashlib.sha256()
    for folder in ("engine", "screening"):
        for path in sorted((_ROOT / folder).rglob("*.py")):
            digest.update(path.read_bytes())
    libraries = {name: _version(name) for name in ("numpy", "scipy", "shapely")}
    return {"Levee Screen": f"{__version__} ({digest.hexdigest()[:12]})", **libraries}


def _version(name: str) -> str:
    try:
        return str(import_module(name).__version__)
    except Exception:  # A broken build of scipy raises all kinds.
        return ""
