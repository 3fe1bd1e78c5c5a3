"""What becomes of a setting that is changed on a section which has been cut already."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..engine.levee import Shape
from .errors import InputError
from .i18n import tr
from .parameters import PARAMETERS, lines
from .parameters.parsing import check_settings
from .parameters.settings import Settings

#: A level is suspect this far below the lower toe, or above the crest, in m.
BELOW_TOE = 3.0
ABOVE_CREST = {"river": 5.0, "pond": 5.0, "coast": 20.0}

#: These decide where a section lies and what goes into it.
USED_IN_CUTTING = frozenset(
    {
        *(name for name, parameter in PARAMETERS.items() if not parameter.per_station),
        *(parameter.name for parameter in lines.PARAMETERS),
        *("water_side", "line_direction", "borehole", "borehole_reach"),
    }
)

_OF_A_LAYER = ("soil", "spt_n", "cohesion", "friction", "unit_weight", "saturated_weight")
_IN_A_TABLE = frozenset(f"foundation_{name}" for name in (*_OF_A_LAYER, "strength_gain"))


def is_level_suspect(
    level: float, offsets: np.ndarray, levels: np.ndarray, shape: Shape | None, standard: str
) -> bool:
    """Whether a level is so far from the levee that its datum or unit must be wrong."""
    known = np.isfinite(levels)
    if not known.any():
        return False
    if shape is None:
        # Beside a wall, a DEM shows at least the ground that it stands on.
        low, high = levels[known].min(), levels[known].max() + 2 * ABOVE_CREST["coast"]
    else:
        low = np.interp((shape.water_toe, shape.land_toe), offsets[known], levels[known]).min()
        high = shape.crest_level + ABOVE_CREST[standard]
    is_placeholder = level == 0 and low > 0.01
    return is_placeholder or not low - BELOW_TOE <= level <= high


def late_changes(section: Any) -> dict[str, Any]:
    """The fields of a Section that make its late settings take effect. The rest are refused."""
    settings, late = section.settings, section.settings.late or frozenset()
    if not late:
        return {"settings": Settings(settings.given, frozenset())}
    for name in sorted(late & USED_IN_CUTTING):
        text = tr("{name} was used when the section was cut. To change it, screen the levee again.")
        raise InputError(text.format(name=name))
    for name in sorted(late & _IN_A_TABLE) if section.strata else ():
        text = tr(
            "{name} would have no effect, as this station has a table of layers. Change its "
            "layers instead."
        )
        raise InputError(text.format(name=name))
    # A change at one station is as local as a zone, and like one it overrides the boreholes.
    local = settings.with_valid({name: settings[name] for name in late}, "zone")
    changes: dict[str, Any] = {"settings": Settings(local.given, frozenset())}
    level = settings["design_level"] if "design_level" in late else section.design_level
    check_settings(settings.with_valid({"design_level": level}, "zone"))
    if "design_level" in late:
        flags = tuple(flag for flag in section.flags if not flag.startswith("level_"))
        terrain = section.offsets, section.levels, section.shape
        flags += ("level_suspect",) * is_level_suspect(level, *terrain, settings["standard"])
        status = "ok" if section.status == "no_level" else section.status
        changes.update(design_level=level, flags=flags, status=status)
    return changes
