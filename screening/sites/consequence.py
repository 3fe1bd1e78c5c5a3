"""What is at stake behind each site: a field of the lines, or what the water would reach."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..errors import Feedback, InputError
from ..geodata.features import field_names, find_field, pieces, place_of, plan_view
from ..geodata.local_frames import Frame, Reprojection, require_crs
from ..geodata.point_index import PointIndex
from ..i18n import tr
from ..job import Feature, VectorLayer
from ..parameters.parsing import as_text, fault, parse_number
from ..result import Result
from ..schema import Row
from ..section import Section
from .reaches import Reach

#: Lines are followed in steps of at most this many metres.
STEP = 2.0

#: A line within this distance of a station, in m, is the one that the station lies on.
ON_LINE = 5.0

#: A polygon wider than this, in m, such as a census mesh, is spread over a grid of points.
LARGE, GRID = 100.0, 8


@dataclass(frozen=True, eq=False)
class Consequence:
    """Lines or a table with a ``field``, or else points or polygons of what could be flooded.

    Each of those counts its ``field``, or else 1. ``level_field`` holds its own level.
    """

    layer: VectorLayer
    field: str = ""
    level_field: str = ""


def consequences(
    source: Consequence,
    reaches: Sequence[Reach],
    result: Result,
    frame: Frame,
    distance: float,
    feedback: Feedback,
) -> list[float | None]:
    """The consequence of each reach, or None where the layer says nothing of it."""
    layer = source.layer
    if not layer.features:
        message = tr("“{layer}” has no features. Choose another layer, or clear its selection.")
        raise InputError(message.format(layer=layer.name))
    field, level_field = find_field(layer, source.field), find_field(layer, source.level_field)
    if not any(next(pieces(f.geometry, "Point", "Polygon"), None) for f in layer.features):
        return _from_lines(layer, field, reaches, frame, feedback)
    assets = _assets(layer, field, level_field, frame, feedback)
    found: list[float | None] = []
    for _, group in groupby(reaches, lambda reach: reach.line[0]["station_id"]):
        neighbours = list(group)
        line = _track(neighbours[0].line, frame)
        tree = PointIndex(line) if len(line) else None
        for reach in neighbours:
            feedback.step(0.0)
            found.append(_exposed(assets, reach, tree, result, frame, distance) if tree else None)
    if reaches and not any(found):
        message = tr(
            "Nothing in “{layer}” lies within {distance:g} m of a site, on its land side and below "
            "its design level. Check the layer's CRS and levels, and the distance."
        )
        feedback.warn(message.format(layer=layer.name, distance=distance))
    return found


def _number(layer: VectorLayer, feature: Feature, field: str) -> float | None:
    return parse_number(feature.attributes.get(field), f"{place_of(layer, feature)}, {field}")


def _amount(layer: VectorLayer, feature: Feature, field: str) -> float | None:
    value = _number(layer, feature, field)
    if value is not None and value < 0:
        message = tr("A consequence cannot be negative. Correct it, or leave it empty.")
        raise fault(f"{place_of(layer, feature)}, {field}", message)
    return value


def _densified(line: np.ndarray) -> np.ndarray:
    """Even steps along an (n, 3) line."""
    run = np.append(0.0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    at = np.linspace(0, run[-1], int(run[-1] / STEP) + 2)
    return np.column_stack([np.interp(at, run, axis) for axis in line.T])


def _from_lines(
    layer: VectorLayer, field: str, reaches: Sequence[Reach], frame: Frame, feedback: Feedback
) -> list[float | None]:
    """The greatest value among the lines that a reach lies on, or else that have its name."""
    if not field:
        message = tr("Choose the field of “{layer}” that holds each line's consequence.")
        raise InputError(message.format(layer=layer.name))
    values = [_amount(layer, feature, field) for feature in layer.features]
    points, owners = [], []
    has_shapes = any(feature.geometry is not None for feature in layer.features)
    move = frame.taking(require_crs(layer) if has_shapes else frame.crs, layer.name)
    for index, feature in enumerate(layer.features):
        for line in pieces(feature.geometry, "LineString"):
            vertices = frame.earth(move(plan_view(line)))
            if np.isfinite(vertices).all():
                points.append(_densified(vertices))
                owners += [index] * len(points[-1])
    tree = PointIndex(np.vstack(points)) if owners else None
    named = _by_name(layer, field, {reach.stations[0]["line_id"] for reach in reaches})

    found = []
    for reach in reaches:
        indices = []
        lines = [row["geometry"] for row in reach.members if row["geometry"]]
        if tree is not None and lines:
            middles = [plan_view(line.interpolate(0.5, normalized=True)) for line in lines]
            gaps, nearest = tree.query(frame.earth(np.vstack(middles)))
            indices = [owners[point] for point in nearest[gaps <= ON_LINE]]
        indices = indices or named.get(reach.stations[0]["line_id"], [])
        found.append(max((v for i in indices if (v := values[i]) is not None), default=None))
    if None in found:
        message = tr(
            "“{layer}” gives no consequence for {count} of {total} sites, by position or by name. "
            "They are ranked with the mean of the others."
        )
        feedback.warn(message.format(layer=layer.name, count=found.count(None), total=len(found)))
    return found


def _by_name(layer: VectorLayer, field: str, names: set[str]) -> dict[str, list[int]]:
    """Features by name, in whichever other field holds the most of these names."""
    best: dict[str, list[int]] = {}
    for other in (name for name in field_names(layer) if name != field):
        matched: dict[str, list[int]] = {}
        for index, feature in enumerate(layer.features):
            if (text := as_text(feature.attributes.get(other))) in names:
                matched.setdefault(text, []).append(index)
        best = max(best, matched, key=len)
    return best


@dataclass(frozen=True, eq=False)
class _Assets:
    """Earth-centred points, with what each counts and its level, which is NaN if not known."""

    tree: PointIndex
    amounts: np.ndarray
    levels: np.ndarray


def _assets(
    layer: VectorLayer, field: str, level_field: str, frame: Frame, feedback: Feedback
) -> _Assets:
    move = frame.taking(require_crs(layer), layer.name)
    features = [f for f in layer.features if f.geometry is not None and not f.geometry.is_empty]
    boxes = np.array([feature.geometry.bounds for feature in features if feature.geometry])
    widths = np.linalg.norm(
        _earth(boxes[:, :2], move, frame) - _earth(boxes[:, 2:], move, frame), axis=1
    )
    rows, blank = [], 0
    for feature, width in zip(features, widths):
        amount = _amount(layer, feature, field) if field else 1.0
        blank += amount is None
        level = _number(layer, feature, level_field) if level_field else _height(feature.geometry)
        places = _places(feature.geometry, width > LARGE)
        share = (amount or 0.0) / max(len(places), 1)
        rows += [(x, y, share, np.nan if level is None else level) for x, y in places]
    table = np.array(rows).reshape(-1, 4)
    earth = _earth(table[:, :2], move, frame)
    placed = np.isfinite(earth).all(axis=1)
    if not placed.any():
        message = tr("No feature of “{layer}” is a place on Earth. Check its CRS.")
        raise InputError(message.format(layer=layer.name))
    if blank:
        message = tr("“{field}” is empty on {count} features of “{layer}”, which count as 0.")
        feedback.warn(message.format(field=field, count=blank, layer=layer.name))
    if np.isnan(table[:, 3]).any():
        message = tr(
            "Features of “{layer}” with no level of their own are taken to stand on the ground of "
            "the nearest section, which goes on level past its end."
        )
        feedback.info(message.format(layer=layer.name))
    return _Assets(PointIndex(earth[placed]), table[placed, 2], table[placed, 3])


def _earth(points: np.ndarray, move: Reprojection, frame: Frame) -> np.ndarray:
    return frame.earth(move(points))


def _height(geometry: BaseGeometry) -> float | None:
    """The lowest Z. Many files hold a Z of 0 that means nothing."""
    if not geometry.has_z:
        return None
    parts = pieces(geometry, "Point", "Polygon")
    levels = [xyz[2] for part in parts for xyz in getattr(part, "exterior", part).coords]
    return min(levels) if any(levels) else None


def _places(geometry: BaseGeometry, is_large: bool) -> list[tuple[float, float]]:
    """The points among which a feature is shared."""
    points = [(point.x, point.y) for point in pieces(geometry, "Point")]
    if points or not np.isfinite(geometry.bounds).all():
        return points
    if is_large:
        (west, south, east, north), inside = geometry.bounds, prep(geometry.buffer(0))
        shares = (np.arange(GRID) + 0.5) / GRID
        xs, ys = west + shares * (east - west), south + shares * (north - south)
        points = [(x, y) for x in xs for y in ys if inside.contains(Point(x, y))]
    return points or [geometry.centroid.coords[0][:2]]


def _track(rows: Sequence[Row], frame: Frame) -> np.ndarray:
    """Earth-centred points along some stations' segments."""
    lines = [np.empty((0, 2)), *(plan_view(row["geometry"]) for row in rows if row["geometry"])]
    vertices = frame.earth(np.vstack(lines))
    vertices = vertices[np.isfinite(vertices).all(axis=1)]
    return _densified(vertices) if len(vertices) else vertices


def _exposed(
    assets: _Assets, reach: Reach, line: PointIndex, result: Result, frame: Frame, distance: float
) -> float | None:
    """Each asset counts once. Its side is judged from the nearest point of the whole ``line``."""
    own, lines = reach.stations, [_track([row], frame) for row in reach.stations]
    track = np.vstack(lines)
    if not len(track):
        return None
    centre = track.mean(axis=0)
    radius = float(np.linalg.norm(track - centre, axis=1).max()) + distance
    near = assets.tree.query_ball_point(centre, radius)
    if not len(near):
        return 0.0
    points = assets.tree.data[near]
    gaps, nearest = PointIndex(track).query(points)
    owners = np.repeat(np.arange(len(own)), [len(each) for each in lines])[nearest]

    sections = [result.section(row["station_id"]) for row in own]
    known = [section.design_level for section in sections if section.design_level is not None]
    counts = (gaps <= distance) & _is_landward(points, line, sections[0], frame)
    for index in np.unique(owners[counts]):
        section, chosen = sections[index], counts & (owners == index)
        water = max(known, default=np.inf) if section.design_level is None else section.design_level
        levels = assets.levels[near[chosen]]
        levels = np.where(np.isnan(levels), _ground(section, gaps[chosen]), levels)
        counts[chosen] = levels < water
    return float(assets.amounts[near[counts]].sum())


def _ground(section: Section, offsets: np.ndarray) -> np.ndarray:
    """Beyond the land toe. Where that ground is unknown, it is taken to be under water."""
    known = np.isfinite(section.levels) & (section.offsets >= 0)
    if not known.any() or section.shape is None or section.shape.land_side_missing:
        return np.full(len(offsets), -np.inf)
    offsets = np.maximum(offsets, section.shape.land_toe)
    return np.interp(offsets, section.offsets[known], section.levels[known])


def _is_landward(
    points: np.ndarray, tree: PointIndex, section: Section, frame: Frame
) -> np.ndarray:
    line, along = tree.data, np.gradient(tree.data, axis=0)
    here, inland = frame.earth(section.position(np.array([0.0, 1.0])))
    up = np.cross(along[tree.query(here)[1]], inland - here)
    nearest = tree.query(points)[1]
    return np.asarray(np.cross(along[nearest], points - line[nearest]) @ up > 0)
