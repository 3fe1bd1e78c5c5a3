"""Whether a DEM is coarser than it looks, judged from a patch of its cells.

Resampling adds cells but no detail, and each way of doing it leaves a mark. Nearest neighbour
leaves level blocks. Bilinear leaves planes that bend only on the lines of the old grid. Cubic and
spline leave no sharp bend anywhere. A levee drawn from a design has planes and level ground too,
so each test also asks for something that a drawing lacks.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

#: The steps to which heights are commonly rounded, in m. Two are a foot and its tenth.
STEPS = (1.0, 0.5, 0.3048, 0.25, 0.2, 0.1, 0.05, 0.03048, 0.02, 0.01, 0.001)
#: Heights that differ by less than this, in m, are equal. It covers single precision.
EQUAL = 2e-4
#: Nothing is concluded from fewer cells.
FEWEST_CELLS = 40

#: Cells and height steps under these sizes, in m, show enough to judge half a patch by.
SMALL_CELL, SMALL_STEP = 1.4, 0.04

#: Blocks: the least share of neighbours that are equal, the least share of the relief that lies in
#: risers one or two cells wide, and the fewest risers along a section. Two walls make two.
LEVEL_SHARE, RISER_SHARE, RISERS = 0.4, 0.87, 3.3
#: Smoothness: the most that fourth differences may be, as a multiple of second ones. Over one cell
#: a corner gives 1.3 to 2.4, real ground 1 to 3, and cubic resampling 0.5.
SMOOTH, SMOOTH_HALF = 0.78, 0.55
#: The same over 2 m, for cells or steps that are not small.
SMOOTH_AT_2M = 1.18
#: Planes: the spacings of the old grids that are looked for, in m.
FINEST_GRID, COARSEST_GRID = 3.8, 13.0
#: Reprojection turns a grid. These are the tangents of the angles that are tried.
TURNS = np.linspace(-0.09, 0.09, 7)
#: How nearly the bends must keep to a grid, where 1 is what resampling gives; the least share of
#: them that must be hollows spread over two lines; and the most that may lie between the lines.
ON_GRID, SPREAD, STRAY = 0.8, 0.008, 0.08
#: The least share of the bends that shows a grid along the second axis too.
CROSSWISE = 0.03
#: On rounded heights, the most cells between the lines that may bend by more than rounding can.
STRAY_CELLS = 0.03


def rounding_step(levels: np.ndarray) -> float:
    """The largest usual step in m of which all differences in height are multiples, or 0."""
    known = np.unique(levels[np.isfinite(levels)])
    if len(known) < 2:
        return 0.0
    steps = np.array(STEPS)[:, None]
    counts = (known - known[0]) / steps
    fits = (np.abs(counts - counts.round()) * steps).max(axis=1) < EQUAL
    return STEPS[int(fits.argmax())] if fits.any() else 0.0


def shows_rounding(levels: np.ndarray, step: float) -> bool:
    """Whether slopes are ragged by that step. An exact slope of 1:4 has round heights, too."""
    ragged = 0
    for rows in (levels, levels.T):
        bends = np.diff(rows, 2)
        ragged += int((bends[:, 1:] * bends[:, :-1] < -((0.9 * step) ** 2)).sum())
    return ragged > min(levels.shape)


def is_resampled(
    levels: np.ndarray,
    sizes: tuple[float, float],
    step: float,
    whole: np.ndarray,
    halves: Sequence[np.ndarray],
    length: float,
) -> bool:
    """Whether the cells around a levee, or one half of them, came from cells of 4 m or more.

    ``sizes`` are the metres from column to column and from row to row, and ``step`` is that of
    the heights. The mask ``whole`` follows the levee for ``length`` metres. Its ``halves`` catch
    the seam of a mosaic.
    """
    axes = _Axis(levels, sizes[0], step), _Axis(levels.T, sizes[1], step)
    is_sharp = max(sizes) < SMALL_CELL and step < SMALL_STEP
    for part in (whole, *halves) if is_sharp else (whole,):
        views = [(axis, mask & axis.known) for axis, mask in zip(axes, (part, part.T))]
        if min(mask.sum() for _, mask in views) < FEWEST_CELLS:
            continue
        if is_sharp:
            is_smooth = _roughness(views) < (SMOOTH if part is whole else SMOOTH_HALF)
        else:
            is_smooth = _roughness_at_2m(views) < SMOOTH_AT_2M
        sections = length / max(sizes) * (1 if part is whole else 0.75)
        if is_smooth or _has_blocks(views, sections) or _has_planes(views, part is whole):
            return True
    return False


class _Axis:
    """The differences along a patch's rows, in its own shape, with NaN where they are not known."""

    def __init__(self, levels: np.ndarray, size: float, step: float) -> None:
        self.levels, self.size, self.step = levels, size, step
        rises = steady = _moved(levels, 1) - levels
        self.relief = np.abs(rises)
        #: The relief of slopes that are at least three cells wide.
        self.wide = np.maximum.reduce(_three(np.minimum.reduce(_three(self.relief))))
        self.is_riser = (self.relief > step + EQUAL) & (_moved(self.relief, -1) <= step + EQUAL)
        self.second = _second(levels)
        self.fourth = _second(self.second)
        if size < SMALL_CELL and step < SMALL_STEP:
            # Reprojection by nearest neighbour repeats or skips a cell here and there. The median
            # of three rises takes out those jumps, and keeps corners.
            before, _, after = _three(rises)
            steady = np.clip(rises, np.minimum(before, after), np.maximum(before, after))
        jumps = np.abs(rises - steady)
        self.jumps = np.maximum.reduce([*_three(jumps), _moved(jumps, -2)])
        self.bends = steady - _moved(steady, -1)
        self.known = np.isfinite(self.wide + self.fourth + self.jumps)
        #: The grids that are tried, in lines for each cell, and their waves down and across.
        self.waves = np.arange(size / COARSEST_GRID, min(size / FINEST_GRID, 0.46), 0.005)
        self.across = _powers(self.waves, levels.shape[1])
        self.down = _powers(TURNS[:, None] * self.waves, levels.shape[0])


_Views = Sequence[tuple[_Axis, np.ndarray]]


def _moved(values: np.ndarray, by: int) -> np.ndarray:
    """The value so many cells further along each row."""
    moved = np.full_like(values, np.nan)
    if by > 0:
        moved[:, :-by] = values[:, by:]
    else:
        moved[:, -by:] = values[:, :by]
    return moved


def _three(values: np.ndarray) -> list[np.ndarray]:
    return [_moved(values, -1), values, _moved(values, 1)]


def _second(values: np.ndarray, lag: int = 1) -> np.ndarray:
    return _moved(values, lag) + _moved(values, -lag) - 2 * values


def _powers(waves: np.ndarray, count: int) -> np.ndarray:
    """The complex wave of each frequency at cells 1 to ``count``, which is the first axis."""
    return np.broadcast_to(np.exp(2j * np.pi * waves), (count, *waves.shape)).cumprod(axis=0)


def _pooled(views: _Views, name: str) -> np.ndarray:
    return np.concatenate([getattr(axis, name)[mask] for axis, mask in views])


def _has_blocks(views: _Views, sections: float) -> bool:
    relief = _pooled(views, "relief")
    if (relief < EQUAL).mean() < LEVEL_SHARE:
        return False
    is_large = relief > 1.5 * views[0][0].step
    wide = _pooled(views, "wide")[is_large].sum()
    is_steps = wide < (1 - RISER_SHARE) * relief[is_large].sum()
    return bool(is_steps and _pooled(views, "is_riser").sum() >= RISERS * sections)


def _roughness(views: _Views) -> float:
    """Fourth differences against second ones, clear of jumps, less what rounding adds."""
    step, bends = views[0][0].step, _pooled(views, "bends")
    is_clear = _pooled(views, "jumps") <= max(0.3 * np.sqrt(np.mean(bends**2)), 1.01 * step)
    second, fourth = _pooled(views, "second")[is_clear], _pooled(views, "fourth")[is_clear]
    if second @ second <= max(0.1 * (bends @ bends), len(second) * max(step, EQUAL) ** 2):
        return np.inf
    return float(
        np.sqrt(max(fourth @ fourth - len(fourth) * 70 / 12 * step**2, 0) / (second @ second))
    )


def _roughness_at_2m(views: _Views) -> float:
    """As ``_roughness``, over a distance at which the ground's bends outweigh the rounding."""
    sums = np.zeros(2)
    for axis, mask in views:
        # The gains are what the differences make of the variance of rounding.
        differences, gains = np.array([axis.second, axis.fourth]), np.array([6.0, 70.0])
        if axis.size < SMALL_CELL:
            before, here, after = _three(np.mean(_three(axis.levels.T), axis=0).T)
            second = _second((before + 2 * here + after) / 4, 2)
            differences, gains = np.array([second, _second(second, 2)]), np.array([28, 308]) / 48
        known = mask & np.isfinite(differences[1])
        sums += (differences[:, known] ** 2).sum(axis=1) - known.sum() * gains * axis.step**2 / 12
    return float(np.sqrt(max(sums[1], 0) / sums[0])) if sums[0] > EQUAL else np.inf


@dataclass(frozen=True, eq=False)
class _Grid:
    """The evenly spaced lines to which the bends along one axis keep best.

    ``sizes`` are the bends beyond rounding, and ``on_lines`` is about their sum if all keep to it.
    Line 0 lies at ``phase``, and there are ``wave`` lines to a cell.
    """

    sizes: np.ndarray
    on_lines: float = 0.0
    wave: float = 1.0
    turn: float = 0.0
    phase: float = 0.0

    @property
    def holds(self) -> bool:
        return bool(self.on_lines > ON_GRID * self.sizes.sum())


def _has_planes(views: _Views, is_whole: bool) -> bool:
    grids = [_best_grid(axis, mask) for axis, mask in views]
    total = sum(grid.sizes.sum() for grid in grids)
    if sum(grid.on_lines for grid in grids) <= ON_GRID * total:
        return False
    step = views[0][0].step
    # Rounding can pass for a hollow of one step. In a drawing it does so on every row alike.
    slack = step / 2 if all(axis.relief[mask].any() for axis, mask in views) else step
    spread, between = zip(*(_against_lines(*view, grid, slack) for view, grid in zip(views, grids)))
    stray = np.concatenate(between)
    if step >= SMALL_STEP and (stray > 0).sum() > STRAY_CELLS * len(stray):
        return False
    # The corners of a drawn levee may chance to be evenly spaced. But they run one way only, and
    # each toe is one bend, which resampling would have shared between two lines.
    shared = sum(hollows for hollows, grid in zip(spread, grids) if grid.holds)
    if shared > SPREAD * total and stray.sum() < STRAY * total:
        return True
    return is_whole and all(
        grid.holds
        and grid.sizes.sum() > CROSSWISE * total
        and np.count_nonzero(grid.sizes) > FEWEST_CELLS / 2
        for grid in grids
    )


def _best_grid(axis: _Axis, mask: np.ndarray) -> _Grid:
    """The lines are found as the strongest wave in the size of the bends."""
    sizes = np.where(mask, np.maximum(np.abs(axis.bends) - axis.step - EQUAL, 0), 0.0)
    if not len(axis.waves) or not sizes.any():
        return _Grid(sizes)
    by_row = (sizes - mask * sizes.sum() / mask.sum()) @ axis.across
    sums = np.einsum("rw,rtw->tw", by_row, axis.down)
    turn, best = divmod(int(np.abs(sums).argmax()), len(axis.waves))
    wave, strongest = axis.waves[best], sums[turn, best]
    # A line that falls between two cells shares its bend between them, which weakens the wave.
    on_lines = abs(strongest) / np.sinc(wave) ** 2
    return _Grid(sizes, on_lines, wave, TURNS[turn], float(np.angle(strongest)) / (2 * np.pi))


def _against_lines(
    axis: _Axis, mask: np.ndarray, grid: _Grid, slack: float
) -> tuple[float, np.ndarray]:
    """The sum of the hollows that neighbouring lines share, and the bends between the lines."""
    if not grid.on_lines:
        return 0.0, np.empty(0)
    rows, columns = np.mgrid[: mask.shape[0], : mask.shape[1]]
    place = (columns + 1 + grid.turn * (rows + 1)) * grid.wave - grid.phase
    line = place.round().astype(int)
    cells_off = np.abs(place - line) / grid.wave
    near = mask & (cells_off < min(1.01, 0.4 / grid.wave))
    line -= line.min()
    nodes = np.zeros((len(mask), line.max() + 1))
    np.add.at(nodes, (rows[near], line[near]), axis.bends[near])
    shared = np.minimum(nodes[:, 1:], nodes[:, :-1]) - slack - EQUAL
    return float(shared[shared > 0].sum()), grid.sizes[mask & (cells_off > 1.2)]
