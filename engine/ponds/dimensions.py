"""The dimensions that a pond embankment must have (Pond 3.4.4), in m."""

from __future__ import annotations

#: Embankments lower than this may have less freeboard and a narrower crest.
LOW_EMBANKMENT = 5.0


def required_freeboard(depth: float, runup: float, height: float, low_hazard: bool) -> float:
    """Pond eq. 3.4.2 and 3.4.3, for the water ``depth`` at the design flood."""
    if low_hazard and height < LOW_EMBANKMENT and runup <= 1.0:
        return 1.0
    return 0.05 * max(depth, 0.0) + max(runup, 1.0)


def required_crest_width(height: float, traffic: bool) -> float:
    """Pond eq. 3.4.4."""
    if height < LOW_EMBANKMENT and not traffic:
        return 2.0
    return max(0.2 * height + 2.0, 3.0)
