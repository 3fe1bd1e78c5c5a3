"""Where seepage can lift or wash out the ground behind a levee."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..levee import Levee
from ..slope import Heads, level_at

#: Gradients are means over this length, in m, since that at the very toe has no limit.
GAUGE = 0.5

#: A berm falls less than this, and cannot lift if it is over this share of the levee's height.
BERM_FALL, BERM_HEIGHT = 1 / 8, 0.6

#: A tight cover thinner than this, in m, is within the noise of the ground, and counts as none.
SKIN = 0.1


@dataclass(frozen=True, eq=False)
class Band:
    """A soil below ``top``, as the piping checks see it.

    A ``pervious`` one can carry pressure to a cover, and an ``erodible`` one can be washed out.
    """

    top: np.ndarray | None
    pervious: bool
    erodible: bool
    is_fill: bool


@dataclass(frozen=True, eq=False)
class Places:
    """Points on the ground at ``x``, each over the band ``index``, whose top is at ``top``."""

    x: np.ndarray
    ground: np.ndarray
    top: np.ndarray
    index: np.ndarray

    def __len__(self) -> int:
        return len(self.x)

    def __getitem__(self, chosen: np.ndarray) -> Places:
        return Places(self.x[chosen], self.ground[chosen], self.top[chosen], self.index[chosen])


def clipped_tops(
    tops: Sequence[np.ndarray | None], x: np.ndarray, ground: np.ndarray
) -> np.ndarray:
    """A row for each top as it lies in the ground, and a last one far below."""
    rows = [ground if top is None else np.minimum(level_at(top, x), ground) for top in tops]
    return np.asarray(np.minimum.accumulate([*rows, ground - 1e4]))


def find_places(levee: Levee, bands: Sequence[Band], x: np.ndarray) -> tuple[Places, Places]:
    """Among some offsets: where erodible soil is bare, and where a tight cover is on an aquifer.

    The fill counts as bare in the lowest half metre of the land slope, and as a cover in a berm.
    """
    x = x[x > levee.shape.land_shoulder]
    ground, behind = level_at(levee.ground, x), x >= levee.shape.land_toe - 1e-6
    fall = level_at(levee.ground, x - GAUGE) - level_at(levee.ground, x + GAUGE)
    rise = ground - levee.land_toe_level
    on_berm = (fall < 2 * GAUGE * BERM_FALL) & (rise > GAUGE) & (rise < BERM_HEIGHT * levee.height)
    tops = clipped_tops([band.top for band in bands], x, ground)
    present = -np.diff(tops, axis=0) > 1e-3
    bare, covered = np.zeros((2, *present.shape), bool)
    tight, since = np.zeros((2, len(x)))
    met = np.zeros(len(x), bool)
    for index, band in enumerate(bands):
        here = present[index]
        if band.erodible:
            near = behind | (ground <= levee.land_toe_level + GAUGE) | (not band.is_fill)
            bare[index] = here & near & ~met & (tight < np.where(behind, SKIN, 1e-3))
            # Sand under the foot of a sandy fill is as open as the fill.
            met |= here & (not band.is_fill)
        if band.pervious:
            covered[index] = here & (behind | on_berm) & (tight >= SKIN) & (since > 0)
            # A silt that carries pressure can still be a cover to the sand under it.
            since[here] = 0.0 if band.erodible else 1.0
        else:
            tight, since = (each + tops[index] - tops[index + 1] for each in (tight, since))

    def places(chosen: np.ndarray) -> Places:
        index, column = chosen.nonzero()
        return Places(x[column], ground[column], tops[index, column], index)

    return places(bare), places(covered)


def vertical_gradients(places: Places, heads: Heads, bottoms: np.ndarray) -> np.ndarray:
    """Upwards, to the ground from half a metre into the soil, or from ``bottoms`` if higher."""
    start = np.maximum(places.top - GAUGE, bottoms)
    rise = heads.at(places.x, start) - places.ground
    return np.asarray(np.maximum(rise, 0.0) / np.maximum(places.ground - start, SKIN))


def horizontal_gradients(places: Places, heads: Heads, ground: np.ndarray) -> np.ndarray:
    """Out of the ground where it seeps, from half a metre inside on either hand."""
    here, found = heads.at(places.x, places.top), np.zeros(len(places))
    for x in (places.x - GAUGE, places.x + GAUGE):
        fall = heads.at(x, places.top) - np.maximum(here, places.top)
        found = np.maximum(found, fall * (level_at(ground, x) >= places.top - 1e-6) / GAUGE)
    return found


def cover_weights(
    places: Places, tops: Sequence[np.ndarray | None], weights: Sequence[float]
) -> np.ndarray:
    """Of all that lies over each place's band, in kPa."""
    levels = np.maximum(clipped_tops(tops, places.x, places.ground), places.top)
    return np.asarray(np.array(weights) @ -np.diff(levels, axis=0))
