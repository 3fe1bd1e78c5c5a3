"""Where the channel and each bank's levee lie in a section that was surveyed across a river."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.shape_finder.finder import LEAST_HEIGHT, find_shape
from ..job import SurveyedProfile

#: In m. A narrower or shallower hollow is a drain, not a river.
NARROWEST_RIVER, SHALLOWEST_RIVER = 15.0, 1.5
#: A top extends as far as the ground stays within this height of it, in m.
TOP_DEPTH = 1.0
#: In m: a levee's top lies within the first of a toe, and at most the second beyond the post.
TOE_REACH, PAST_THE_POST = 50.0, 30.0
#: A rise of this height and at most this crest width, in m, looks like a levee.
LEVEE_HEIGHT, LEVEE_WIDTH = 1.5, 20.0


@dataclass(frozen=True)
class Crest:
    """The offset of a levee's middle, or of the place where the bank should have had one."""

    offset: float
    is_found: bool = True
    is_sure: bool = True


def crests(survey: SurveyedProfile) -> list[float]:
    """The offsets of a river's two levees, or else of the one levee, or none."""
    offsets, levels = _known(survey)
    tops, prominences = _peaks(levels)
    on_left = offsets[tops] < _channel(survey)
    best = [tops[on][prominences[on].argmax()] for on in (on_left, ~on_left) if on.any()]
    found = [_middle(offsets, levels, top) for top in best]
    if len(found) < 2:
        return found
    heights = levels[best] - levels.min()
    # A spoil bank beyond the landside ditch is not a second levee.
    is_river = found[1] - found[0] >= NARROWEST_RIVER and heights.min() > 0.6 * heights.max()
    return found if is_river else [found[int(heights.argmax())]]


def holds_river(survey: SurveyedProfile) -> bool:
    """Whether the section shows both banks of a channel."""
    offsets, levels = _known(survey)
    grid, _, depths = _basin(offsets, levels, offsets[0], offsets[-1])
    return bool(len(grid) and np.ptp(grid) >= NARROWEST_RIVER and depths.max() >= SHALLOWEST_RIVER)


def levee_on(survey: SurveyedProfile, bank: str) -> Crest:
    """The levee of one bank: the top that the surveyors' marks point to, or else the highest."""
    sign = -1 if bank == "left" else 1
    offsets, levels = _known(survey)
    # From here on, offsets rise from the channel to the land.
    offsets, levels, channel = sign * offsets[::sign], levels[::sign], sign * _channel(survey)

    def on_bank(*kinds: str) -> np.ndarray:
        at = np.sort(sign * _marked(survey, *kinds))
        return at[at > channel]

    # A toe counts for the bank that it lies on, whichever its code names.
    marks = {kind: on_bank(kind) for kind in ("other_toe", "shoulder")}
    marks["toe"] = on_bank("left_toe", "right_toe")
    post = max(on_bank(f"{bank}_post").tolist(), default=None)
    tops = [top for top in _peaks(levels)[0].tolist() if offsets[top] > channel]

    def holds_the_water(top: int) -> bool:
        """A terrace in the channel does not: the bank behind it, up to the post, is higher."""
        farthest = offsets[top] if post is None else max(offsets[top], post)
        return levels[top] >= levels[(offsets > channel) & (offsets <= farthest)].max() - TOP_DEPTH

    toes = marks["toe"]
    between = [top for top in tops if len(toes) > 1 and toes[0] < offsets[top] < toes[-1]]
    tops = between or list(filter(holds_the_water, tops))
    support = {top: _support(offsets, levels, top, marks, post) for top in tops}
    tops = [top for top in tops if support[top] == max(support.values())]
    is_marked = bool(between or (tops and support[tops[0]] > 0))
    if not is_marked and post is not None:
        tops = [top for top in tops if offsets[top] <= post + PAST_THE_POST]
    if not tops:
        return Crest(sign * (float(offsets[-1]) if post is None else post), False, False)
    best = max(tops, key=lambda top: levels[top])
    start, end = _top_extent(offsets, levels, best)
    rivals = [top for top in tops if not start <= offsets[top] <= end]
    is_sure = bool(between) or not any(_is_levee(offsets, levels, top) for top in rivals)
    if not is_marked and post is None:
        is_sure &= bool(levels[best:].max() <= levels[best] + TOP_DEPTH)
    return Crest(sign * _middle(offsets, levels, best), True, is_sure)


def _support(
    offsets: np.ndarray,
    levels: np.ndarray,
    top: int,
    marks: dict[str, np.ndarray],
    post: float | None,
) -> int:
    """How strongly the marks say that a top is the main levee's."""
    start, end = _top_extent(offsets, levels, top)

    def has(at: np.ndarray, reach: float) -> bool:
        return bool(((at >= start - reach) & (at <= end + reach)).any())

    others = marks["other_toe"]
    is_other = any(low < offsets[top] < high for low, high in zip(others[::2], others[1::2]))
    has_post = post is not None and has(np.array([post]), 3.0)
    return (
        3 * has(marks["shoulder"], 1.0)
        + 2 * has(marks["toe"], TOE_REACH)
        + 2 * has_post
        - 3 * is_other
    )


def _channel(survey: SurveyedProfile) -> float:
    """An offset in the river. The lowest point will not do, since a drain may be deeper."""
    offsets, levels = _known(survey)
    start = max([offsets[0], *_marked(survey, "left_post")])
    end = min([offsets[-1], *_marked(survey, "right_post")])
    if start >= end:
        start, end = offsets[0], offsets[-1]
    left, right = _marked(survey, "left_toe"), _marked(survey, "right_toe")
    if len(left) and len(right) and right[0] - left[-1] >= NARROWEST_RIVER:
        start, end = left[-1], right[0]
    # A drain's water may be marked too, but seldom its edges.
    for kind in ("edge", "water"):
        at = _marked(survey, kind)
        at = at[(at > start) & (at < end)]
        if len(at) > 1:
            widest = np.diff(at).argmax()
            if at[widest + 1] - at[widest] >= NARROWEST_RIVER:
                start, end = at[widest : widest + 2]
                break
    grid, ground, _ = _basin(offsets, levels, start, end)
    if not len(grid):
        inside = (offsets >= start) & (offsets <= end)
        return float(offsets[inside][levels[inside].argmin()] if inside.any() else start)
    width = min(len(grid), round(NARROWEST_RIVER))
    rims = np.lib.stride_tricks.sliding_window_view(ground, width).max(axis=1)
    return float(grid[rims.argmin() + width // 2])


def _basin(
    offsets: np.ndarray, levels: np.ndarray, start: float, end: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Offsets a metre apart, levels and depths of the hollow that would hold the most water."""
    grid = np.arange(start, end + 0.5)
    ground = np.interp(grid, offsets, levels)
    rim = np.minimum(np.maximum.accumulate(ground), np.maximum.accumulate(ground[::-1])[::-1])
    hollow = np.cumsum(rim == ground)
    kept = (rim > ground) & (hollow == np.bincount(hollow, rim - ground).argmax())
    return grid[kept], ground[kept], (rim - ground)[kept]


def _known(survey: SurveyedProfile) -> tuple[np.ndarray, np.ndarray]:
    known = np.isfinite(survey.levels)
    return survey.offsets[known], survey.levels[known]


def _marked(survey: SurveyedProfile, *kinds: str) -> np.ndarray:
    return np.sort([offset for name, offset in survey.marks if name in kinds])


def _peaks(levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The middle of each top that stands out, and its height above the higher of its two cols."""
    steps = np.flatnonzero(np.diff(levels))
    rises = np.diff(levels)[steps] > 0
    turns = np.flatnonzero(rises[:-1] & ~rises[1:])
    tops = (steps[turns] + 1 + steps[turns + 1]) // 2

    def col(onward: np.ndarray) -> float:
        return float(onward[np.maximum.accumulate(onward) <= onward[0]].min())

    heights = levels[tops] - [max(col(levels[top:]), col(levels[top::-1])) for top in tops]
    return tops[heights >= LEAST_HEIGHT], heights[heights >= LEAST_HEIGHT]


def _top_extent(offsets: np.ndarray, levels: np.ndarray, top: int) -> tuple[float, float]:
    off = np.flatnonzero(np.abs(levels - levels[top]) > TOP_DEPTH)
    first, last = max(off[off < top], default=-1) + 1, min(off[off > top], default=len(levels)) - 1
    return float(offsets[first]), float(offsets[last])


def _middle(offsets: np.ndarray, levels: np.ndarray, top: int) -> float:
    shape = find_shape(offsets - offsets[top], levels)
    return float(offsets[top]) + ((shape.water_shoulder + shape.land_shoulder) / 2 if shape else 0)


def _is_levee(offsets: np.ndarray, levels: np.ndarray, top: int) -> bool:
    shape = find_shape(offsets - offsets[top], levels)
    if shape is None or shape.land_shoulder - shape.water_shoulder > LEVEE_WIDTH:
        return False
    toes = np.interp((shape.water_toe, shape.land_toe), offsets - offsets[top], levels)
    return bool(shape.crest_level - toes.max() >= LEVEE_HEIGHT)
