"""A levee's dimensions as a rule of size means them, measured so that a DEM's noise does not."""

from __future__ import annotations

import numpy as np

from .levee import Levee
from .surface.steepest_face import steepest_chord

#: The slopes are read between these depths below the crest, in m, to find its nominal edges.
FACE_DEPTHS = (0.4, 1.4)

#: A slope is also measured over this fall, in m, which the face between two berms has.
FLIGHT_FALL = 1.5

#: Noise is measured over this distance, in m, which spans two cells of an ordinary DEM.
NOISE_SPAN = 2.0


def height_noise(offsets: np.ndarray, levels: np.ndarray) -> float:
    """The standard deviation of evenly spaced heights about the ground's own line, in m."""
    lag = max(round(NOISE_SPAN / (offsets[1] - offsets[0])), 1) if len(offsets) > 1 else 1
    bends = np.abs(levels[2 * lag :] - 2 * levels[lag:-lag] + levels[: -2 * lag])
    bends = bends[np.isfinite(bends)]
    # The median passes over the levee's own corners.
    return float(np.median(bends) / (0.6745 * np.sqrt(6))) if len(bends) else 0.0


def nominal_crest_width(levee: Levee) -> float:
    """Between the shoulders or, if that is wider, between the slopes produced to the crest level.

    A raster rounds the shoulders off, and so shows a crest up to a cell too narrow.
    """
    faces = [_face(levee, side) for side in ("water", "land")]
    upper, lower = FACE_DEPTHS
    lower = min(lower, *(0.8 * drop.max() for _, drop in faces))
    if lower < 2 * upper:
        return levee.crest_width
    width = levee.crest_width
    for run, drop in faces:
        near, far = np.interp((upper, lower), np.maximum.accumulate(drop), run)
        width += max(near - upper * (far - near) / (lower - upper), 0.0)
    return float(width)


def steepest_parts(levee: Levee, side: str) -> list[tuple[float, float]]:
    """The least n of 1:n over half of a slope's height and over one flight, each with its fall.

    What lies below the land toe's level is the river's bank and not the levee.
    """
    run, drop = _face(levee, side)
    height = min(float(drop.max()), levee.height)
    drop = np.maximum.accumulate(drop)
    run = np.append(run[drop < height], np.interp(height, drop, run))
    drop = np.append(drop[drop < height], height)
    half = min(max(height / 2, 1.0), 0.8 * height)
    falls = [half, FLIGHT_FALL] if half > FLIGHT_FALL else [half]
    return [(steepest_chord(run, drop, fall) if fall > 0 else np.inf, fall) for fall in falls]


def _face(levee: Levee, side: str) -> tuple[np.ndarray, np.ndarray]:
    """Distances out from the shoulder, and depths below the crest."""
    shape = levee.shape
    if side == "land":
        line = levee.between(shape.land_shoulder, shape.land_toe)
    else:
        line = levee.between(shape.water_toe, shape.water_shoulder)[::-1]
    return np.abs(line[:, 0] - line[0, 0]), levee.crest_level - line[:, 1]
