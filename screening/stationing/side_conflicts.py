"""Water sides that contradict each other: along one levee, across a river, and in a hairpin."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...engine.shape_finder.finder import FARTHEST_CREST
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..geodata.point_index import PointIndex
from .alignment import LONGEST_EDGE, SHARP_TURN, SHORT_GAP, SMOOTHING, Alignment, expand

#: Ends this close, in m, meet at any angle.
MEETING = 2.0
#: Lines are compared with their neighbours at points this far apart, in m.
SPACING = 100.0
#: The legs of a hairpin may find the same crest when they are this close, in m.
HAIRPIN_WIDTH = 2 * FARTHEST_CREST + 5
#: The pieces that make up this share of a levee's length outvote the rest.
CLEAR_SHARE = 0.8
_ALIGNED = float(np.cos(np.radians(SHARP_TURN)))
_DOUBLED_BACK = -float(np.cos(np.radians(15)))


@dataclass(frozen=True, eq=False)
class Chains:
    """Parts that continue each other as one levee.

    For each part, ``number`` names its chain, and ``heading`` is 1 where it is drawn as the chain's
    first part is and -1 where against it. ``straight`` pairs the ends that meet with little turn:
    part p starts at end 2p and finishes at end 2p + 1.
    """

    number: np.ndarray
    heading: np.ndarray
    straight: np.ndarray


@dataclass(frozen=True)
class Sighting:
    """From ``at`` on the distance axis, a parallel line at ``other``, ``away`` metres off.

    ``step`` is the length that ``at`` stands for, and ``heading`` 1 where both are drawn one way.
    """

    at: float
    other: float
    away: float
    heading: int
    step: float


def chains_of(alignment: Alignment, is_pond: np.ndarray) -> Chains:
    """``is_pond`` is by part. Across a gap, the embankments of two ponds are not one."""
    partner, is_straight = _partners(alignment, np.repeat(is_pond, 2))
    number, heading = np.arange(len(is_pond)), np.ones(len(is_pond), int)
    seen: set[int] = set()
    for first in np.unique(np.flatnonzero(partner >= 0) // 2).tolist():
        if first in seen:
            continue
        seen.add(first)
        for end in (2 * first, 2 * first + 1):
            while (other := int(partner[end])) >= 0 and other // 2 not in seen:
                seen.add(other // 2)
                number[other // 2] = first
                heading[other // 2] = heading[end // 2] * (-1 if end % 2 == other % 2 else 1)
                end = other ^ 1
    ends = np.flatnonzero(is_straight & (partner >= 0))
    return Chains(number, heading, np.column_stack([ends, partner[ends]]))


def _partners(alignment: Alignment, is_pond: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each end, the end that it meets or -1, and whether the levee runs straight on there."""
    at = np.column_stack([alignment.low, alignment.high])
    inset = np.minimum(SMOOTHING, (alignment.high - alignment.low) / 2)[:, None] * (1, -1)
    ends = alignment.earth_at(at.ravel())
    outward = ends - alignment.earth_at((at + inset).ravel())
    outward /= np.maximum(np.linalg.norm(outward, axis=1), 1e-9)[:, None]
    own = np.arange(len(ends))
    width, other = PointIndex(ends).query(ends, k=min(6, len(ends)))
    gap = (ends[other] - ends[:, None]) / np.maximum(width, 1e-9)[..., None]
    onward = -(outward[:, None] * outward[other]).sum(axis=2)
    aim = np.minimum((outward[:, None] * gap).sum(axis=2), -(outward[other] * gap).sum(axis=2))
    is_open = ~np.repeat(alignment.ring, 2)
    is_other = (other // 2 != own[:, None] // 2) & is_open[:, None] & is_open[other]
    touches = is_other & (width <= MEETING)
    # Where three lines meet, only the one that runs straight on is the same levee.
    least = np.where(touches.sum(axis=1) > 1, _ALIGNED, _DOUBLED_BACK)[:, None]
    bridges = (width <= SHORT_GAP) & (aim > _ALIGNED) & ~is_pond[:, None] & ~is_pond[other]
    overlaps = (width <= FARTHEST_CREST) & (onward > _ALIGNED)
    meets = (touches & (onward > least)) | (is_other & (bridges | overlaps))
    best = np.where(meets, 0.1 * onward - np.maximum(width, MEETING), -np.inf).argmax(axis=1)
    partner = np.where(meets[own, best], other[own, best], -1)
    return np.where(partner[partner] == own, partner, -1), onward[own, best] > _ALIGNED


def outvoted(
    chains: Chains, sides: np.ndarray, is_firm: np.ndarray, lengths: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The parts whose side goes against their chain's, and those of chains with no clear side.

    ``sides`` are 1 for left, -1 for right and 0 for no one side. Where a chain has parts whose side
    ``is_firm``, only they vote.
    """

    def total(weights: np.ndarray) -> np.ndarray:
        return np.bincount(chains.number, weights, len(sides))[chains.number]

    hand = sides * chains.heading
    firm = hand * is_firm
    votes = np.where(total(np.abs(firm)) > 0, firm, hand)
    lead = total(votes * lengths) / np.maximum(total(np.abs(votes) * lengths), 1e-9)
    is_clear = (np.abs(lead) >= 2 * CLEAR_SHARE - 1) | (total(votes) * np.round(lead, 3) > 0)
    return is_clear & (hand * lead < 0), ~is_clear & (hand != 0)


def neighbours(
    alignment: Alignment, parts: np.ndarray, reach: float, frame: Frame, log: Log
) -> Iterator[Sighting]:
    """The first line on each side of these parts, where it is another part and runs parallel."""
    low, length = alignment.low[parts], (alignment.high - alignment.low)[parts]
    counts = np.maximum(length / SPACING, 2).astype(int)
    owner, place = expand(counts)
    steps = (length / counts)[owner]
    at = low[owner] + steps * (place + 0.5)
    for index, other, left, along in _across(alignment, at, reach, frame, log):
        for on_side in (left >= 0, left < 0):
            if on_side.any():
                first = np.where(on_side, np.abs(left), np.inf).argmin()
                is_own = alignment.part_at(other[first]) == parts[owner[index]]
                if abs(along[first]) > _ALIGNED and not is_own:
                    heading = int(np.sign(along[first]))
                    yield Sighting(at[index], other[first], abs(left[first]), heading, steps[index])


def in_hairpins(alignment: Alignment, at: np.ndarray, frame: Frame, log: Log) -> np.ndarray:
    """Whether, at each of these distances, the line runs back close beside itself."""
    corners = alignment.track.corners
    part = alignment.part_at(corners)
    room = np.minimum(corners - alignment.low[part], alignment.high[part] - corners)
    reach = np.minimum(room, 2 * HAIRPIN_WIDTH)
    chord = alignment.earth_at(corners + reach) - alignment.earth_at(corners - reach)
    folded = part[(np.linalg.norm(chord, axis=1) < 1.2 * reach) & ~alignment.ring[part]]
    rows = np.flatnonzero(np.isin(alignment.part_at(at), folded))
    found = np.zeros(len(at), dtype=bool)
    for index, other, _, along in _across(alignment, at[rows], HAIRPIN_WIDTH, frame, log):
        is_own = alignment.part_at(other) == alignment.part_at(at[rows[index]])
        found[rows[index]] = (is_own & (along < -_ALIGNED)).any()
    return found


def _across(
    alignment: Alignment, at: np.ndarray, reach: float, frame: Frame, log: Log
) -> Iterator[tuple[int, np.ndarray, np.ndarray, np.ndarray]]:
    """What the perpendicular at each distance crosses, within a reach.

    That is the index of the distance and, for each crossing, its own distance on the axis, how far
    to the left it lies, and the cosine between the directions of the two lines.
    """
    if not len(at):
        return
    points, forward = alignment.track.at(at), alignment.forward(at)
    origins = frame.earth(points)
    leftward = frame.earth(points + frame.leftward(points, forward)) - origins
    ahead = frame.earth(points + forward) - origins
    ahead /= np.linalg.norm(ahead, axis=1)[:, None]
    distances, earth = alignment.track.distances, alignment.earth
    starts_edge = np.append(np.diff(alignment.part_at(distances)) == 0, False)
    for index in np.flatnonzero(np.isfinite(leftward + ahead).all(axis=1)).tolist():
        if index % 1000 == 0:
            log.check_cancelled()
        near = alignment.index.query_ball_point(origins[index], reach + LONGEST_EDGE)
        near = near[starts_edge[near]]
        axes = np.column_stack([ahead[index], leftward[index]])
        first, second = ((earth[near + end] - origins[index]) @ axes for end in (0, 1))
        edge = second - first
        # With a little slack, so that a line which ends exactly abreast is seen.
        crosses = np.abs(first[:, 0] + second[:, 0]) < np.abs(edge[:, 0]) + 0.02
        crosses &= edge[:, 0] != 0
        near, first, edge = near[crosses], first[crosses], edge[crosses]
        share, run = np.clip(-first[:, 0] / edge[:, 0], 0, 1), distances[near + 1] - distances[near]
        other, left = distances[near] + share * run, first[:, 1] + share * edge[:, 1]
        kept = (np.abs(other - at[index]) > 1) & (np.abs(left) <= reach)
        if kept.any():
            yield index, other[kept], left[kept], (edge[:, 0] / run)[kept]


def mostly_beside(alignment: Alignment, chains: Chains, sightings: list[Sighting]) -> np.ndarray:
    """The parts of each pair of chains of which one runs beside the other for half its length."""
    shared: dict[tuple[int, int], float] = defaultdict(float)
    for seen in sightings:
        own, other = chains.number[alignment.part_at(np.array([seen.at, seen.other]))]
        shared[own, other] += seen.step
    lengths = np.bincount(chains.number, alignment.high - alignment.low)
    pairs = [pair for pair, length in shared.items() if length >= 0.499 * lengths[pair[0]]]
    return np.isin(chains.number, pairs)
