"""The manager's own chainage: from a start value on each line, or from kilometre posts."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..errors import InputError
from ..geodata.features import Log, field_names, find_field, place_of, points_of
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Job, VectorLayer
from ..parameters.parsing import normalise, parse_number
from .alignment import Alignment
from .line_points import ON_THE_LINE, nearest_row, points_beside
from .point_tables import column_of, located
from .stations import run_before, spans_around

POST_FIELDS = ("距離標名", "距離標", "キロ程", "kp", "km", "chainage")
#: Posts count from the river's axis, so on a bank they may be this many times too near or far.
STRETCH = 15.0
#: Of posts in a row that are out of sequence.
MOST_SKIPPED = 30

_KILOMETRES_PLUS = re.compile(r"(-?)(\d+) ?(?:km? ?\+?|\+) ?(\d{3}(?:\.\d*)?) ?m?")
_KILOMETRES = re.compile(r"(?:kp ?(.+)|(.+?) ?(?:km|kp|k))")


@dataclass(frozen=True, eq=False)
class Chainage:
    """Chainage in m at knots on the distance axis, and for each part whether posts gave it.

    ``unsure`` holds the (n, 2) spans of distance in which a post on the line had to be ignored.
    """

    distances: np.ndarray
    values: np.ndarray
    from_posts: np.ndarray
    unsure: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))

    def at(self, distances: np.ndarray) -> np.ndarray:
        return np.interp(distances, self.distances, self.values)

    def along(self, alignment: Alignment, part: int) -> tuple[np.ndarray, np.ndarray]:
        """One part's knots."""
        ends = (alignment.low[part] - 1, alignment.high[part] + 1)
        span = slice(*np.searchsorted(self.distances, ends))
        return self.distances[span], self.values[span]


def parse_chainage(raw: Any, where: str) -> tuple[float | None, bool]:
    """A number, and whether it is known to be metres, as it is from 12.4k, 12k400 or 12+400."""
    text = normalise(raw) if isinstance(raw, str) else ""
    if found := _KILOMETRES_PLUS.fullmatch(text):
        return (-1 if found[1] else 1) * (1000 * int(found[2]) + float(found[3])), True
    if found := _KILOMETRES.fullmatch(text):
        kilometres = parse_number(found[1] or found[2], where)
        return None if kilometres is None else 1000 * kilometres, True
    if text.endswith("m") and text != "m":
        return parse_number(text[:-1], where), True
    return parse_number(raw, where), False


def measure(job: Job, alignment: Alignment, starts: np.ndarray, frame: Frame, log: Log) -> Chainage:
    """Chainage along every part. ``starts`` is that of each line's first vertex."""
    low, high = alignment.low, alignment.high
    first = starts[alignment.line] + run_before(alignment)
    from_posts = np.zeros(len(low), dtype=bool)
    knots, unsure = [], [np.empty((0, 2))]
    if job.posts is not None:
        parts, distance = np.arange(len(low)), job.settings["point_distance"]
        posts = located(job.posts, alignment, distance, frame, log)
        earth, values, in_metres = _read_posts(posts, job.posts_field, frame, log)
        for part, beside in points_beside(alignment, earth, parts, distance):
            log.check_cancelled()
            found = nearest_row(beside.where(np.isfinite(values[beside.index])))
            at, metres = _in_step(found.at, values[found.index], in_metres[found.index])
            if len(at) < 2:
                continue
            from_posts[part] = True
            knots.append(_knots(at, metres, low[part], high[part]))
            used = values[found.index[np.isin(found.at, at)]]
            is_lost = ~np.isin(values[beside.index], used) & (np.abs(beside.left) <= ON_THE_LINE)
            unsure.append(np.clip(spans_around(beside.at[is_lost], at), low[part], high[part]))
            if len(at) < len(np.unique(values[found.index])):
                message = tr("{place}: kilometre posts that are out of sequence were ignored.")
                place = place_of(job.lines, alignment.features[alignment.line[part]])
                log.warn("posts_ignored", message.format(place=place))
        for line in np.unique(alignment.line[~from_posts]):
            message = tr(
                "{place} has no two kilometre posts in sequence within {distance:g} m, so its "
                "chainage counts from its own start."
            )
            place = place_of(job.lines, alignment.features[line])
            log.warn("no_posts", message.format(place=place, distance=distance))
    knots.append(np.column_stack([low, first])[~from_posts])
    knots.append(np.column_stack([high, first + high - low])[~from_posts])
    table = np.vstack(knots)
    distances, chainages = table[np.argsort(table[:, 0], kind="stable")].T.copy()
    return Chainage(distances, chainages, from_posts, np.vstack(unsure))


def _read_posts(
    layer: VectorLayer, name: str, frame: Frame, log: Log
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The position and number of each post, NaN where unreadable, and whether it is in metres."""
    key = find_field(layer, name) or column_of(layer, POST_FIELDS)
    if not key:
        message = tr("Choose the field of “{layer}” that holds the kilometres: {fields}.")
        raise InputError(message.format(layer=layer.name, fields=", ".join(field_names(layer))))
    log.info(tr("Chainage follows “{field}” of “{layer}”.").format(field=key, layer=layer.name))
    features, earth = points_of(layer, frame)
    values, in_metres = np.full(len(features), np.nan), np.zeros(len(features), dtype=bool)
    for index, feature in enumerate(features):
        try:
            where = f"{place_of(layer, feature)}, {key}"
            values[index], in_metres[index] = parse_chainage(feature.attributes.get(key), where)
        except InputError as error:
            log.warn("bad_post", tr("{fault} The point is ignored.").format(fault=error))
    return earth, values, in_metres


def _in_step(
    at: np.ndarray, values: np.ndarray, in_metres: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The longest run of posts that count steadily up or down, with their values in metres.

    Bare numbers are kilometres or metres, whichever agrees with the distance between the posts.
    """
    apart = np.diff(at, prepend=-np.inf) > 1.0
    at, values, in_metres = at[apart], values[apart], in_metres[apart]
    best = at[:0], values[:0]
    for unit in (1000, 1):
        metres = np.where(in_metres, values, values * unit)
        for sign in (1, -1):
            kept = _longest_chain(at, sign * metres)
            if len(kept) > len(best[0]):
                best = at[kept], metres[kept]
    return best


def _longest_chain(at: np.ndarray, metres: np.ndarray) -> list[int]:
    """The most posts that rise, each from the one before, by about the distance between them."""
    lengths, previous = np.ones(len(at), int), np.full(len(at), -1)
    for post in range(1, len(at)):
        earlier = np.arange(post - 1, max(post - MOST_SKIPPED - 2, -1), -1)
        rate = (metres[post] - metres[earlier]) / (at[post] - at[earlier])
        earlier = earlier[(rate > 1 / STRETCH) & (rate < STRETCH)]
        if len(earlier):
            previous[post] = earlier[lengths[earlier].argmax()]
            lengths[post] = lengths[previous[post]] + 1
    chain = [int(lengths.argmax())] if len(at) else []
    while chain and previous[chain[-1]] >= 0:
        chain.append(int(previous[chain[-1]]))
    return chain[::-1]


def _knots(at: np.ndarray, metres: np.ndarray, low: float, high: float) -> np.ndarray:
    """The posts on a part, and its ends. Past the last post, chainage runs on in true metres."""
    wanted = np.concatenate([[low], at[(at > low) & (at < high)], [high]])
    beyond = wanted - np.clip(wanted, at[0], at[-1])
    values = np.interp(wanted, at, metres) + np.sign(metres[-1] - metres[0]) * beyond
    return np.column_stack([wanted, values])
