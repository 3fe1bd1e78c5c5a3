"""The heads in and under one levee, for a flood of any height.

A few heights are solved, each only when it is needed, and the others are interpolated. The search
for a margin therefore costs little more than the design flood.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..levee import Levee
from ..polylines import lower, raised_to, trimmed
from ..slope import Heads, level_at
from .domain import MM_PER_HOUR, Domain, Medium, Water
from .flood import WET_SEASON, Flood
from .mesh import Mesh, Spacing, make_mesh
from .network import Network, NotConvergedError, Solution
from .phreatic import SATURATION_BAND, STEP
from .solver import steady, transient

#: Overflow wets the ground like a rain that no soil can take in, in m/s.
OVERFLOW = 10.0

#: Above the crest the soil is saturated and heads are linear, so one more level, this high, serves.
ABOVE_CREST = 5.0

#: Soil with less suction than this, in m, counts as saturated.
NEARLY_WET = 0.01

#: Cells at an exit, in m, where a gradient is wanted and where it is not.
FINE, COARSE = 0.04, 0.25


@dataclass(frozen=True, eq=False)
class Frame:
    """The heads by node with the water outside at ``level``. ``hours`` is None if it is steady."""

    level: float
    heads: np.ndarray
    hours: float | None = None


@dataclass(frozen=True, eq=False)
class Run:
    """The greatest head at each node, the worst moment of the fall, and any steps in time."""

    highest: np.ndarray
    drawdown: Frame
    frames: tuple[Frame, ...] = ()


def levee_spacing(levee: Levee, domain: Domain, level: float, finest: float) -> Spacing:
    """Finest at the land toe and in the sharpest hollows near or behind it."""
    shape, (x, y) = levee.shape, domain.ground.T
    turns = np.diff(np.arctan2(np.diff(y), np.diff(x)))
    turns[(x[1:-1] <= shape.land_shoulder) | (y[1:-1] > levee.land_toe_level + 0.5)] = 0
    turns[np.abs(x[1:-1] - shape.land_toe) < finest] = 0
    sharpest = np.argsort(-turns)[: 3 if finest < COARSE else 1]
    focus = [(x[i + 1], y[i + 1]) for i in sharpest if turns[i] > 0.1]
    focus += [(wall.x, wall.bottom) for wall in domain.cutoffs]
    focus += [(drain.x1, drain.y) for drain in domain.drains]
    size = max(levee.height, 1.0)
    return Spacing(
        [(shape.land_toe, levee.land_toe_level), *focus],
        (shape.water_toe, shape.land_toe),
        max(levee.base_width / 28, size / 8),
        size / 9,
        finest,
        levels=(level,),
        foot=levee.land_toe_level,
    )


class LeveeFlow:
    """``soils`` are sets of the domain's layers. Each node takes the greatest head of any set.

    The water stands against the whole left end, and the right end is closed.
    """

    def __init__(
        self,
        levee: Levee,
        domain: Domain,
        spacing: Spacing,
        soils: Sequence[Sequence[Medium]],
        flood: Flood,
        level: float,
    ) -> None:
        self.levee, self.domain, self.spacing = levee, domain, spacing
        self.soils, self.flood, self.level = soils, flood, level
        self._runs: dict[float, Run | None] = {}
        self._standing: dict[float, list[Solution] | None] = {}
        self._near: dict[Network, np.ndarray] = {}

    @cached_property
    def mesh(self) -> Mesh:
        return make_mesh(self.domain, self.spacing)

    @cached_property
    def networks(self) -> list[Network]:
        return [Network(self.mesh, layers) for layers in self.soils]

    @property
    def design(self) -> Run:
        """The design flood. This and ``standing`` raise NotConvergedError."""
        if (run := self._run(self.level)) is None:
            raise NotConvergedError
        return run

    def standing(self, level: float) -> list[Solution]:
        """For each set of soils, the steady state with no rain."""
        if level not in self._standing:
            self._standing[level] = None
            self._standing[level] = [steady(each, self.water(level, 0.0)) for each in self.networks]
        if (found := self._standing[level]) is None:
            raise NotConvergedError
        return found

    def highest(self, level: float) -> np.ndarray:
        """The greatest head at each node under a flood of any height."""
        design, levee = self.design.highest, self.levee
        if level == self.level:
            return design
        crest, foot = levee.crest_level, min(self.flood.groundwater, self.level)
        anchors = sorted({foot, self.level, crest - SATURATION_BAND, crest, crest + ABOVE_CREST})
        above = min(max(int(np.searchsorted(anchors, level)), 1), len(anchors) - 1)
        low, high = anchors[above - 1 : above + 1]
        share = max((level - low) / (high - low), 0.0)
        weights = ((low, 1 - share), (high, share))
        return np.asarray(sum(weight * self._anchor(at) for at, weight in weights if weight))

    def water(self, level: float, rain: float) -> Water:
        """Rain falls as far as the land first rises above the crest, and runs off beyond."""
        levee, (x, y) = self.levee, self.domain.ground.T
        hill = x[(x > levee.shape.land_toe) & (y > levee.crest_level)].min(initial=np.inf)
        return Water(
            max(level, self.flood.groundwater),
            rain=OVERFLOW if level >= levee.crest_level else rain * MM_PER_HOUR,
            rain_on=(-np.inf, hill),
            floods_to=self._summit,
            real_ends=False,
        )

    @cached_property
    def _summit(self) -> float:
        shape = self.levee.shape
        crest = self.levee.between(shape.water_shoulder, shape.land_shoulder)
        return float(crest[crest[:, 1].argmax(), 0])

    def _anchor(self, level: float) -> np.ndarray:
        """A height that does not converge takes the heads of a saturated levee, which bound it."""
        run = self._run(level) or self._run(max(level, self.levee.crest_level))
        if run is None:
            raise NotConvergedError
        return run.highest

    def _run(self, level: float) -> Run | None:
        if level not in self._runs:
            is_steady = self.flood.is_endless or level >= self.levee.crest_level
            solve = self._endless if is_steady else self._passing
            try:
                runs = [solve(network, level) for network in self.networks]
            except NotConvergedError:
                self._runs[level] = None
                return None
            self._runs[level] = Run(
                np.maximum.reduce([run.highest for run in runs]),
                max((run.drawdown for run in runs), key=self._held_back),
                max(runs, key=lambda run: run.highest.sum()).frames if level == self.level else (),
            )
        return self._runs[level]

    def _endless(self, network: Network, level: float) -> Run:
        """The water then falls at once, before any can drain."""
        heads = steady(network, self.water(level, self.flood.rain), self._near.get(network)).heads
        if level == self.level:
            self._near[network] = heads
        return Run(heads, Frame(min(self.flood.low, level), heads))

    def _passing(self, network: Network, level: float) -> Run:
        event = self.flood.event(level, self.water(level, 0.0))
        levels, high_until = self.flood.hydrograph(level)
        start = steady(network, self.water(levels[0, 1], WET_SEASON * self.flood.rain)).heads
        frames = [Frame(levels[0, 1], start, 0.0)] + [
            Frame(float(level_at(levels, step.hours)), step.solution.heads, step.hours)
            for step in transient(network, event, start, [levels[-1, 0]], 0.7)
        ]
        falling = [frame for frame in frames if (frame.hours or 0.0) >= high_until - 1e-3]
        highest = np.maximum.reduce([frame.heads for frame in frames])
        return Run(highest, max(falling, key=self._held_back), tuple(frames))

    def _held_back(self, frame: Frame) -> float:
        """How much head the water slope holds above the water outside, summed over its nodes."""
        mesh = self.mesh
        within = (mesh.x <= self._summit) & (mesh.y >= self.levee.water_toe_level)
        heads = np.minimum(frame.heads, mesh.y[mesh.top][mesh.column])
        return float((heads - np.maximum(mesh.y, frame.level))[within].clip(min=0).sum())

    def on_section(self, frame: Frame, fallen: bool = False) -> tuple[np.ndarray, Heads]:
        """The piezometric line and the grid of heads, over the levee's whole ground.

        Where the water has ``fallen``, the soil under the water side has lost its load, and so
        has no head above its own surface or the water on it.
        """
        mesh, ground = self.mesh, self.levee.ground
        grid, level = mesh.grid(frame.heads), frame.level
        wet_side = self.levee.between(
            min(ground[0, 0], self._summit - 2 * STEP), self._summit - STEP
        )
        inland = self.levee.between(self._summit, max(ground[-1, 0], self._summit + STEP))
        surface = np.concatenate([raised_to(wet_side, level), inland])
        if fallen or level < self.flood.groundwater:
            x = np.union1d(grid.x, surface[surface[:, 0] < grid.x[0], 0].round(6))
            values = grid.values[(grid.x.searchsorted(x, "right") - 1).clip(min=0)]
            cap = np.where(x < self._summit, level_at(surface, x), np.inf)
            grid = replace(grid, x=x, values=np.minimum(values, cap[:, None]))
        table = water_table(mesh, frame.heads)
        # The water outside stands level as far as the first column that it does not cover.
        dry = (mesh.y[mesh.top] > level) | (mesh.columns >= self._summit)
        covered = np.flatnonzero(~dry).max(initial=-1)
        table[: covered + 2, 1] = np.maximum(table[: covered + 2, 1], level)
        line = lower(table, surface)
        return trimmed(line, ground[0, 0], ground[-1, 0]), replace(
            grid, values=grid.values.round(4)
        )


def water_table(mesh: Mesh, heads: np.ndarray) -> np.ndarray:
    """A polyline through the highest saturated point of each column, perched or not."""
    pressure, nodes = heads - mesh.y, np.arange(len(heads))
    feet = np.append(0, mesh.top[:-1] + 1)
    wet = np.maximum(np.maximum.reduceat(np.where(pressure > -NEARLY_WET, nodes, 0), feet), feet)
    over = np.minimum(wet + 1, mesh.top)
    share = pressure[wet].clip(min=0) / np.maximum(pressure[wet] - pressure[over], 1e-9)
    levels = mesh.y[wet] + share.clip(max=1) * (mesh.y[over] - mesh.y[wet])
    return np.column_stack([mesh.columns, levels])
