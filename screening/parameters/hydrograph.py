"""A flood hydrograph written on one line, so that it fits a dialog, a field or a settings file."""

from __future__ import annotations

import math
import re
import unicodedata

from ..i18n import tr

MOST_POINTS = 500
LONGEST_HOURS = 10_000


def hydrograph_points(text: str | None) -> tuple[tuple[float, float], ...]:
    """Hours and levels from ``0 2.1; 12 5.0; 30 2.1``. A ValueError says what is wrong."""
    if not text:
        return ()
    points = []
    for row in re.split(r"[;\n]", unicodedata.normalize("NFKC", text).replace("−", "-")):
        if not (cells := [cell for cell in re.split(r"[\s,:]+", row) if cell]):
            continue
        try:
            hours, level = map(float, cells)
        except ValueError:
            hours = level = math.nan
        if not (abs(hours) <= LONGEST_HOURS and abs(level) < 1e4):
            message = tr("“{value}” is not an hour and a level. Write such as: 0 2.1; 12 5; 30 2.1")
            raise ValueError(message.format(value=row.strip()[:40]))
        points.append((hours, level))
    in_order = all(a[0] < b[0] for a, b in zip(points, points[1:]))
    if not (in_order and 2 <= len(points) <= MOST_POINTS):
        message = tr("Give 2 to {most} pairs of an hour and a level, in order of their hours.")
        raise ValueError(message.format(most=MOST_POINTS))
    return tuple(points)
