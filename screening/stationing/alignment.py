"""The centrelines, cleaned and measured in true metres.

All parts of all lines lie end to end on one distance axis, with a gap after each. One array
operation then serves 100,000 ponds as well as one long river.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..geodata.features import Log, off_the_earth, pieces, place_of, plan_view
from ..geodata.local_frames import Frame
from ..geodata.point_index import PointIndex
from ..i18n import tr
from ..job import Feature, VectorLayer

#: Lengths in m: parts whose ends are closer are joined, shorter parts are dropped, longer edges
#: are divided, and directions are averaged this far each way.
TOUCHING = 0.05
SHORTEST_PART = 0.5
LONGEST_EDGE = 50.0
SMOOTHING = 15.0
#: A turn of more degrees, between the chords of the smoothing length on each side, is a corner.
SHARP_TURN = 30.0
#: Across a gap of up to this many metres, as at a sluice, parts are taken to be one levee.
SHORT_GAP = 50.0
#: Of all lines together, in m.
LONGEST_JOB = 1e8
_GAP = 100.0


@dataclass(frozen=True, eq=False)
class Track:
    """Map vertices, (n, 2), at rising distances, and the distances of the sharp corners."""

    vertices: np.ndarray
    distances: np.ndarray
    corners: np.ndarray

    def at(self, distances: np.ndarray) -> np.ndarray:
        return _interpolate(distances, self.distances, self.vertices)

    def between(self, start: float, end: float) -> np.ndarray:
        first, last = np.searchsorted(self.distances, (start + 1e-6, end - 1e-6))
        ends = self.at(np.array([start, end]))
        return np.vstack([ends[0], self.vertices[first:last], ends[1]])

    def around(self, start: float, end: float) -> Track:
        """Just enough of the track to cover a range of distances."""
        first, last = np.searchsorted(self.distances, (start, end))
        kept = slice(max(first - 1, 0), last + 1)
        corners = self.corners[slice(*np.searchsorted(self.corners, (start, end)))]
        return Track(self.vertices[kept], self.distances[kept], corners)

    def forward(
        self, distances: np.ndarray, low: np.ndarray, high: np.ndarray, ring: np.ndarray
    ) -> np.ndarray:
        """Smoothed directions, about a metre long, on parts that run from ``low`` to ``high``.

        The smoothing stops short of a corner, which would skew the sections beside it.
        """
        corners = np.concatenate([[-np.inf], self.corners, [np.inf]])
        after = np.searchsorted(corners, distances)
        clear = np.minimum(corners[after] - distances, distances - corners[after - 1])
        reach = np.minimum(np.clip(clear, 2.0, SMOOTHING), (high - low) / np.where(ring, 8, 1))
        shares = np.linspace(0.125, 1, 8)[:, None]
        ahead, behind = (_stay(distances + s * shares * reach, low, high, ring) for s in (1, -1))
        chords = (self.at(ahead.ravel()) - self.at(behind.ravel())).reshape(len(shares), -1, 2)
        total = (shares[..., None] * chords).sum(axis=0)
        run = (shares * np.where(ring, 2 * shares * reach, ahead - behind)).sum(axis=0)
        # Where a line doubles straight back the chords cancel.
        total[~total.any(axis=1)] = np.nan
        return total / run[:, None]


@dataclass(frozen=True, eq=False)
class Alignment:
    """``earth`` goes with the track's vertices. The other arrays have one item for each part:

    the index of its feature, its number within that feature, where it starts and ends on the
    distance axis, and whether it is a ring. ``mostly_turned`` holds the ids of the features of
    which at least half was turned round to follow the first part.
    """

    features: list[Feature]
    track: Track
    earth: np.ndarray
    line: np.ndarray
    number: np.ndarray
    low: np.ndarray
    high: np.ndarray
    ring: np.ndarray
    mostly_turned: frozenset[int] = frozenset()

    def part_at(self, distances: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.low, distances + _GAP / 2) - 1

    def vertices_of(self, part: int) -> slice:
        ends = (self.low[part] - _GAP / 2, self.high[part] + _GAP / 2)
        return slice(*np.searchsorted(self.track.distances, ends))

    def earth_at(self, distances: np.ndarray) -> np.ndarray:
        return _interpolate(distances, self.track.distances, self.earth)

    def forward(self, distances: np.ndarray) -> np.ndarray:
        part = self.part_at(distances)
        return self.track.forward(distances, self.low[part], self.high[part], self.ring[part])

    @cached_property
    def index(self) -> PointIndex:
        """Of the vertices, in Earth-centred coordinates."""
        return PointIndex(self.earth)


def align(layer: VectorLayer, frame: Frame, log: Log) -> Alignment:
    """Measure the lines of a layer. Those that cannot be used are reported and left out."""
    owners: list[int] = []
    parts: list[np.ndarray] = []
    mostly_turned = set()
    for index, feature in enumerate(layer.features):
        lines = [plan_view(line) for line in pieces(feature.geometry, "LineString", "LinearRing")]
        if len(lines) > 1:
            lines, turned_share = _joined(lines, frame, place_of(layer, feature), log)
            if turned_share >= 0.5:
                mostly_turned.add(feature.id)
        if not lines:
            message = tr("{place} is left out: it is empty, or not a line.")
            log.warn("unusable_line", message.format(place=place_of(layer, feature)))
        owners += [index] * len(lines)
        parts += lines
        if index % 1000 == 0:
            log.check_cancelled()
    if not parts:
        message = tr("“{layer}” has no lines. Choose a line layer, or clear its selection.")
        raise InputError(message.format(layer=layer.name))

    vertices = np.vstack(parts)
    part = np.repeat(np.arange(len(parts)), [len(line) for line in parts])
    edges = _edges(frame.earth(vertices), part)
    lengths = np.bincount(part, edges)
    _report_unusable(layer, owners, lengths, log)
    usable = lengths >= SHORTEST_PART
    kept = usable[part] & ((edges > 0) | (np.diff(part, prepend=-1) > 0))
    vertices, part = _divided(vertices[kept], (np.cumsum(usable) - 1)[part[kept]], edges[kept])
    used, line = np.unique(np.array(owners)[usable], return_inverse=True)
    earth = frame.earth(vertices)
    if not np.isfinite(earth).all():
        raise off_the_earth(layer)
    alignment = _measured([layer.features[index] for index in used], line, vertices, earth, part)
    return replace(alignment, mostly_turned=frozenset(mostly_turned))


def _report_unusable(layer: VectorLayer, owners: list[int], lengths: np.ndarray, log: Log) -> None:
    if np.isnan(lengths).all():
        raise off_the_earth(layer)
    for index in np.flatnonzero(~(lengths >= SHORTEST_PART)):
        if np.isnan(lengths[index]):
            message = tr("{place}: a line is left out, as its coordinates do not fit the CRS.")
        else:
            message = tr("{place}: a line is left out, as it is shorter than {length:g} m.")
        place = place_of(layer, layer.features[owners[index]])
        log.warn("unusable_line", message.format(place=place, length=SHORTEST_PART))
    if not (lengths >= SHORTEST_PART).any():
        message = tr("No line of “{layer}” is {length:g} m long. Check the layer and its CRS.")
        raise InputError(message.format(layer=layer.name, length=SHORTEST_PART))
    if np.nansum(lengths) > LONGEST_JOB:
        message = tr(
            "The lines of “{layer}” are {length:,.0f} km long, and the limit is {limit:,.0f} km. "
            "Check the layer's CRS, or screen it in parts."
        )
        total, limit = np.nansum(lengths) / 1000, LONGEST_JOB / 1000
        raise InputError(message.format(layer=layer.name, length=total, limit=limit))


def _joined(
    lines: list[np.ndarray], frame: Frame, place: str, log: Log
) -> tuple[list[np.ndarray], float]:
    """Chain the parts that touch, in the direction of the first part of each chain.

    Also returns the share of the length that was turned round.
    """
    lengths = np.nan_to_num([np.hypot(*np.diff(line, axis=0).T).sum() for line in lines])
    is_turned = np.zeros(len(lines), dtype=bool)
    ends = frame.earth(np.vstack([line[[0, -1]] for line in lines]))
    known = np.flatnonzero(np.isfinite(ends).all(axis=1))
    index = PointIndex(ends[known])
    touching = {
        end: [other for other in known[index.query_ball_point(ends[end], TOUCHING)] if other != end]
        for end in known.tolist()
    }

    turned = tr("{place}: a part drawn against its neighbour was turned round.").format(place=place)
    # Part p starts at end number 2p and finishes at 2p + 1.
    free = set(range(len(lines)))
    chains: list[np.ndarray] = []
    for seed in range(len(lines)):
        if seed not in free:
            continue
        free.remove(seed)
        chain, members = [lines[seed]], [seed]
        for is_tail in (1, 0):
            tip = 2 * seed + is_tail
            while options := [end for end in touching.get(tip, ()) if end // 2 in free]:
                end = min(options, key=lambda option: (option % 2 == is_tail, option))
                free.remove(end // 2)
                line, tip = lines[end // 2], end ^ 1
                members.append(end // 2)
                if end % 2 == is_tail:
                    log.warn("turned_part", turned)
                    line, is_turned[end // 2] = line[::-1], True
                chain = [*chain, line[1:]] if is_tail else [line[:-1], *chain]
        whole = np.vstack(chain)
        if chains and _meet_head_on(chains[-1], whole, frame):
            log.warn("turned_part", turned)
            whole, is_turned[members] = whole[::-1], ~is_turned[members]
        chains.append(whole)
    return chains, float(lengths[is_turned].sum() / (lengths.sum() or 1))


def _meet_head_on(first: np.ndarray, second: np.ndarray, frame: Frame) -> bool:
    """Whether two parts run towards each other, and end on either side of a short gap."""
    before, end, other_before, other_end = frame.earth(np.vstack([first[-2:], second[-2:]]))
    gap = other_end - end
    width = np.linalg.norm(gap)
    return bool(width <= SHORT_GAP) and all(
        heading @ gap > np.cos(np.radians(SHARP_TURN)) * np.linalg.norm(heading) * width
        for heading in (end - before, other_before - other_end)
    )


def _edges(earth: np.ndarray, part: np.ndarray) -> np.ndarray:
    """The length of the edge that leads to each vertex, 0 for the first of a part."""
    lengths = np.linalg.norm(np.diff(earth, axis=0, prepend=earth[:1]), axis=1)
    return np.where(np.diff(part, prepend=-1) > 0, 0.0, lengths)


def _divided(
    vertices: np.ndarray, part: np.ndarray, edges: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Add vertices on long edges, along which the map's scale would change."""
    counts = np.maximum(np.ceil(edges / LONGEST_EDGE), 1).astype(int)
    target, step = expand(counts)
    back = (counts[target] - 1 - step) / counts[target]
    return vertices[target] + back[:, None] * (vertices[target - 1] - vertices[target]), part[
        target
    ]


def _measured(
    features: list[Feature],
    line: np.ndarray,
    vertices: np.ndarray,
    earth: np.ndarray,
    part: np.ndarray,
) -> Alignment:
    distances = np.cumsum(_edges(earth, part)) + _GAP * part
    first = np.flatnonzero(np.diff(part, prepend=-1))
    last = np.append(first[1:], len(part)) - 1
    low, high = distances[first], distances[last]
    ring = np.linalg.norm(earth[first] - earth[last], axis=1) < TOUCHING
    corners = _corners(earth, distances, low[part], high[part], ring[part])
    number = np.arange(len(line)) - np.searchsorted(line, line)
    track = Track(vertices, distances, corners)
    return Alignment(features, track, earth, line, number, low, high, ring)


def _corners(
    earth: np.ndarray, distances: np.ndarray, low: np.ndarray, high: np.ndarray, ring: np.ndarray
) -> np.ndarray:
    """The distances of the vertices at which the line turns sharply."""
    ahead, behind = (
        _interpolate(_stay(distances + reach, low, high, ring), distances, earth) - earth
        for reach in (SMOOTHING, -SMOOTHING)
    )
    sine = np.linalg.norm(np.cross(ahead, behind), axis=1)
    turn = np.degrees(np.arctan2(sine, -(ahead * behind).sum(axis=1)))
    # A short hook at the end of a line is a slip of the mouse.
    inside = ring | (np.minimum(distances - low, high - distances) > SMOOTHING / 2)
    turn = np.where(inside, turn, 0.0)
    # Vertices near a corner see it too. Only the sharpest of each run is the corner.
    near = np.diff(distances) < SMOOTHING
    overshadowed = np.append(near & (turn[1:] > turn[:-1] + 0.1), False)
    overshadowed[1:] |= near & (turn[:-1] > turn[1:] + 0.1)
    return distances[(turn > SHARP_TURN) & ~overshadowed]


def _stay(distances: np.ndarray, low: np.ndarray, high: np.ndarray, ring: np.ndarray) -> np.ndarray:
    """Keep distances on their part: round a ring, and at the ends of any other."""
    return np.where(ring, low + (distances - low) % (high - low), np.clip(distances, low, high))


def _interpolate(wanted: np.ndarray, distances: np.ndarray, values: np.ndarray) -> np.ndarray:
    after = np.clip(np.searchsorted(distances, wanted), 1, len(distances) - 1)
    run = np.maximum(distances[after] - distances[after - 1], 1e-12)
    share = np.clip((wanted - distances[after - 1]) / run, 0, 1)
    return values[after - 1] + share[:, None] * (values[after] - values[after - 1])


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For groups of these sizes laid end to end: each item's group, and its place in it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]
