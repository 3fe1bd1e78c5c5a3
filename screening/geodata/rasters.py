"""Values of a raster along sections, in metres, read in small windows."""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..job import Raster
from ..parameters import PARAMETERS
from ..parameters.parsing import parse_as
from ..raster_tags import DATUM_TAG, tags_of
from .local_frames import Frame

METRES = {"m": 1.0, "ft": 0.3048, "us_ft": 1200 / 3937, "dm": 0.1, "cm": 0.01, "mm": 0.001}
#: The most cells read at once.
WINDOW = 512 * 512
#: Values that stand for nodata where the file does not say so, some of them scaled.
SENTINELS = np.array(
    [-9999, -999.9, -999, -111.1, -99.99, -99.9, -99, -327.68, -327.67, 9999, 32767, 65535]
)
#: In small units most of those are ordinary heights. Grids in decimetres have a few more.
SMALL_SENTINELS = (-9999, -32768, 32767, 65535)
DECIMETRE_SENTINELS = (*SMALL_SENTINELS, -1111, -999, 50000)
#: No ground lies outside these levels, in m.
LOWEST, HIGHEST = -450.0, 8900.0
#: A drop of more metres from one cell to an exact 0 is the edge of the data, not a slope.
CLIFF = 10.0
#: Values that may be ground, or may fill the cells that have none.
FILLERS = (0.0, -1.0)
#: They fill where the ground leaves them by a step of this many metres: from level ground, or from
#: one cell. Unless it is so many times the rise over the next two cells, it is a slope's foot.
FILLER_STEP, LONE_FILLER_STEP, ABRUPT = 0.5, 2.0, 1.5

_VERTICAL = re.compile(
    r'(?:VERT_?CS|VERT(?:ICAL)?CRS)\[.*?(?:LENGTH|\b)UNIT\["[^"]*",\s*([\d.eE+-]+)', re.DOTALL
)
_FEET = re.compile(r'UNIT\["[^"]*",\s*0\.3048\d*\s*(?:,\s*\w+\[[^\]]*\])?\]')


def vertical_unit(raster: Raster, chosen: str | None, parameter: str) -> float | None:
    """Metres in one unit of the values: as chosen, or else as declared, or else None."""
    if chosen:
        return METRES[chosen]
    if raster.unit.strip().lower() not in ("", "unknown", "unspecified", "none"):
        # Such as "m a.s.l." or "metres (NAP)".
        for spelling in (raster.unit, re.split(r"[ (+]", raster.unit.strip())[0]):
            try:
                return METRES[parse_as(PARAMETERS[parameter], spelling, "") or "m"]
            except InputError:
                continue
        message = tr(
            "“{layer}” gives its unit as “{unit}”, which is not a known unit of height. Check "
            "that it is the right raster, and name the unit in the setting {name}."
        )
        raise InputError(message.format(layer=raster.name, unit=raster.unit, name=parameter))
    found = _VERTICAL.search(raster.crs)
    return float(found[1]) if found else None


def is_in_feet(crs: str) -> bool:
    """Whether a CRS, given as WKT, counts in feet."""
    return bool(_FEET.search(crs))


class Sampler:
    """Samples one raster along straight sections that are laid out in the lines' CRS."""

    def __init__(self, raster: Raster, frame: Frame, chosen: str | None, parameter: str) -> None:
        self._raster = raster
        self.name, self.parameter = raster.name, parameter
        self._move = frame.onto(raster)
        unit = vertical_unit(raster, chosen, parameter)
        self.unit = unit or 1.0
        self.datums = tags_of(raster).get(DATUM_TAG, "").split(", ")
        self.unit_is_known = unit is not None
        #: Where the map counts in feet, undeclared heights may well do so too.
        self.unit_in_doubt = unit is None and is_in_feet(raster.crs)
        x, *x_steps, y, y_by_column, y_by_row = raster.geotransform
        steps = np.array([x_steps, [y_by_column, y_by_row]], dtype=float)
        if not np.isfinite(steps).all() or np.linalg.det(steps) == 0:
            message = tr("“{layer}” has cells of no size. Georeference it, or export it again.")
            raise InputError(message.format(layer=raster.name))
        self._origin, self._to_cells = np.array([x, y]), np.linalg.inv(steps).T

    def locate(self, points: np.ndarray, landward: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each point as (column, row), and the change in those for each metre landward."""
        moved = self._move(np.vstack([points, points + 10 * landward, points - 10 * landward]))
        centre, ahead, behind = np.split((moved - self._origin) @ self._to_cells, 3)
        return centre, (ahead - behind) / 20

    def covers(self, centres: np.ndarray) -> np.ndarray:
        size = (self._raster.width, self._raster.height)
        return np.asarray(((centres >= 0) & (centres <= size)).all(axis=-1))

    def interpolated(self, cells: np.ndarray) -> np.ndarray:
        """Bilinear values at (sections, n, 2) cell positions. Next to nodata they are NaN."""
        return self._blended(*self._corners(cells))

    def along(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """As ``interpolated``, for positions in close and even steps, and where fillers were.

        A 0 or −1 that stands for nodata, without the file saying so, becomes NaN.
        """
        corners, share = self._corners(cells)
        filled = np.zeros(cells.shape[:2], dtype=bool)
        for filler in np.multiply(FILLERS, self.unit):
            is_filler = corners == filler
            for row in np.flatnonzero(is_filler.any(axis=(1, 2))):
                # So many positions further on lies another cell, whichever way the section runs.
                pace = np.hypot(*(cells[row, -1] - cells[row, 0])) / cells.shape[1]
                lag = int(np.ceil(1.5 / max(pace, 0.01)))
                step = _filler_step(_nearest(corners[row], share[row]), filler, lag)
                if step:
                    corners[row, is_filler[row]] = np.nan
                    # Below a cliff there is no doubt.
                    filled[row] |= is_filler[row].any(axis=1) & (step < CLIFF)
        return self._blended(corners, share), filled

    def block(self, start: np.ndarray, end: np.ndarray, strides: np.ndarray) -> np.ndarray:
        """Every so many cells from one (column, row) up to another, with NaN off the raster."""
        columns, rows = (np.arange(*span) for span in zip(start, end, strides))
        values = np.full((len(rows), len(columns)), np.nan)
        across = np.flatnonzero((columns >= 0) & (columns < self._raster.width))
        down = np.flatnonzero((rows >= 0) & (rows < self._raster.height))
        if len(across) and len(down):
            left, width = int(columns[across[0]]), int(np.ptp(columns[across])) + 1
            most = max(WINDOW // (width * int(strides[1])), 1)
            for strip in np.split(down, range(most, len(down), most)):
                top, height = int(rows[strip[0]]), int(np.ptp(rows[strip])) + 1
                window = self._raster.read(left, top, width, height)
                values[np.ix_(strip, across)] = window[:: strides[1], :: strides[0]]
        return self._cleaned(values)

    @staticmethod
    def _blended(corners: np.ndarray, share: np.ndarray) -> np.ndarray:
        across, down = share[..., :1], share[..., 1:]
        weights = np.concatenate([1 - across, across] * 2, axis=-1)
        weights *= np.concatenate([1 - down] * 2 + [down] * 2, axis=-1)
        zero = corners == 0
        cliff = zero.any(axis=-1) & (np.abs(corners) > CLIFF).any(axis=-1)
        corners[zero & cliff.any(axis=-1)[:, None, None]] = np.nan
        corners[weights < 1e-6] = 0.0
        weights[weights < 1e-6] = 0.0
        return (corners * weights).sum(axis=-1) / weights.sum(axis=-1)

    def nearest(self, cells: np.ndarray) -> np.ndarray:
        """The values of the cells themselves, at (sections, n, 2) cell positions."""
        return _nearest(*self._corners(cells))

    def _corners(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The four cells around each position, and how far between their centres it lies."""
        last = np.array([self._raster.width, self._raster.height]) - 1
        inside = self.covers(cells)
        between = np.clip(np.where(inside[..., None], cells, 0.0) - 0.5, 0, last)
        first = between.astype(int)
        corners = np.full((*inside.shape, 4), np.nan)
        if inside.any():
            corners[inside] = self._cleaned(self._gather(*first[inside].T))
        return corners, between - first

    def _gather(self, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """Read the 2 × 2 cells from each column and row, halving the work until it fits a window.

        The positions come section by section, so each half lies close together.
        """
        left, top = int(columns.min()), int(rows.min())
        width = min(int(columns.max()) + 2, self._raster.width) - left
        height = min(int(rows.max()) + 2, self._raster.height) - top
        if width * height > min(WINDOW, 4096 + 256 * len(rows)):
            half = len(rows) // 2
            halves = (slice(half), slice(half, None))
            return np.vstack([self._gather(columns[part], rows[part]) for part in halves])
        window = self._raster.read(left, top, width, height)
        columns = np.minimum(columns[:, None] - left + (0, 1, 0, 1), width - 1)
        rows = np.minimum(rows[:, None] - top + (0, 0, 1, 1), height - 1)
        return window[rows, columns].astype(float)

    def _cleaned(self, values: np.ndarray) -> np.ndarray:
        metres = values * self.unit
        metres[~((metres > LOWEST) & (metres < HIGHEST))] = np.nan
        suspect = (values < -90) | (values > 9000)
        if suspect.any():
            small = DECIMETRE_SENTINELS if self.unit == METRES["dm"] else SMALL_SENTINELS
            sentinels = SENTINELS if self.unit > METRES["dm"] else np.array(small)
            is_sentinel = (np.abs(values[suspect][:, None] - sentinels) < 1e-4).any(axis=1)
            metres[suspect] = np.where(is_sentinel, np.nan, metres[suspect])
        return metres


def _nearest(corners: np.ndarray, share: np.ndarray) -> np.ndarray:
    corner = (share >= 0.5) @ np.array([1, 2])
    return np.take_along_axis(corners, corner[..., None], axis=-1)[..., 0]


def _filler_step(values: np.ndarray, filler: float, lag: int) -> float:
    """The highest abrupt step, in m, by which a section's ground leaves a value, or 0."""
    highest = 0.0
    for levels in (values, values[::-1]):
        edges = np.flatnonzero((levels[:-1] == filler) & (levels[1:] != filler))
        behind, beyond = (levels.take(edges + by, mode="clip") for by in (-lag, lag + 1))
        steps = np.abs(levels[edges + 1] - filler)
        least = np.where(behind == filler, FILLER_STEP, LONE_FILLER_STEP)
        is_abrupt = (steps > least) & (steps > ABRUPT * np.abs(beyond - levels[edges + 1]))
        highest = max(highest, steps[is_abrupt].max(initial=0.0))
    return highest


def cell_size(across: np.ndarray) -> np.ndarray:
    """The size of the cells, in m, from the change in column and row for each metre of section."""
    return 1 / np.maximum(np.hypot(*across.T), 1e-9)
