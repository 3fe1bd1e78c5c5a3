"""The critical seismic coefficient on surfaces of any shape."""

from __future__ import annotations

from dataclasses import replace

from ..slope import Slope
from .search import Slide, on_surface, search


def yielding(slope: Slope, start: Slide) -> tuple[float, Slide]:
    """The least kh that brings a surface to a factor of 1, or 0 if one fails without it.

    ``start`` is the critical surface under the slope's own kh.
    """
    slide = start
    for _ in range(3):
        shaken = replace(slope, kh=yield_of(slope, slide))
        if (found := search(shaken, hints=[slide.surface])) is None:
            return shaken.kh, slide
        slope, slide = shaken, found
        if slide.fs > 0.99 or not slope.kh:
            break
    return yield_of(slope, slide), slide


def yield_of(slope: Slope, slide: Slide) -> float:
    """The critical kh of one surface, by the secant method on 1/F, which is nearly straight."""
    kh, fs, rate, reach = slope.kh, slide.fs, 3 / slide.fs, 0.2
    for _ in range(20):
        step = max(min((1 - 1 / fs) / rate, reach), -reach, -kh)
        if abs(step) < 1e-4:
            break
        if found := on_surface(replace(slope, kh=kh + step), slide.surface):
            kh, fs, rate = kh + step, found.fs, max((1 / found.fs - 1 / fs) / step, 0.1)
        else:
            reach = abs(step) / 2
    return max(kh + min((1 - 1 / fs) / rate, 0.0), 0.0)
