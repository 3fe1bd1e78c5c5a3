"""Surveyed sections in place of a DEM: where each meets a line, and which of it is the levee."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.shape_finder.finder import FARTHEST_CREST, find_shape
from ..errors import InputError
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Job, SurveyedProfile
from .alignment import LONGEST_EDGE, Alignment
from .by_chainage import unit_scale
from .chainage import Chainage
from .lost_surveys import beside_the_lost, nearest_places
from .river_sections import crests, holds_river, levee_on
from .stations import Stations

#: Degrees from square beyond which a section is flagged, and beyond which it is not used.
SKEWED, TOO_SKEWED = 20.0, 60.0
#: Sections that meet a line within this distance, in m, are at one place.
SAME_PLACE = 0.5


@dataclass(frozen=True, eq=False)
class Placed:
    """A survey on the distance axis.

    One placed by its points has ``leftward``: their distances square to the line. One placed by
    chainage knows whether chainage rises along the line. ``is_dropped`` marks the place of a
    section that cannot be used, and ``is_doubted`` a section that may stand in for such a one.
    """

    survey: SurveyedProfile
    at: float
    leftward: np.ndarray | None = None
    is_skewed: bool = False
    is_rising: bool = True
    is_dropped: bool = False
    is_doubted: bool = False


@dataclass(frozen=True, eq=False)
class Ground:
    """A survey's offsets from water to land, with 0 on the centreline."""

    offsets: np.ndarray
    levels: np.ndarray
    flags: tuple[str, ...] = ()


def place_surveys(
    job: Job, alignment: Alignment, chainage: Chainage, frame: Frame, log: Log
) -> tuple[Stations, list[Placed | None]]:
    """A station for each survey, and one without for each stretch that none stands for."""
    surveys = _in_metres(job.surveys, alignment, chainage, log)
    mapped = [survey for survey in surveys if survey.points is not None]
    if any(not survey.crs for survey in mapped):
        log.info(tr("The surveyed points are taken to be in the CRS of the centrelines."))
    placed = _by_points(mapped, alignment, frame, log, swap=False)
    if mapped and all(item.is_dropped for item in placed):
        swapped = _by_points(mapped, alignment, frame, log, swap=True)
        if not all(item.is_dropped for item in swapped):
            placed = swapped
            log.info(tr("The surveyed points meet the lines only with x as northing: so taken."))
    for survey in surveys:
        if survey.points is None:
            placed += _by_chainage(survey, alignment, chainage)
    _report(surveys, placed, log)
    if all(item.is_dropped for item in placed):
        raise InputError(
            tr(
                "No surveyed section meets a centreline. Check the CRS of the sections' points, "
                "or give the lines the chainage that the sections use."
            )
        )
    placed.sort(key=lambda item: item.at)
    at = np.array([item.at for item in placed])
    doubted = beside_the_lost(surveys, [item.survey for item in placed], at, alignment)
    placed = [replace(item, is_doubted=bool(doubt)) for item, doubt in zip(placed, doubted)]
    return _stations(_apart(placed, log), alignment, job.settings["survey_reach"])


def _in_metres(
    surveys: tuple[SurveyedProfile, ...], alignment: Alignment, chainage: Chainage, log: Log
) -> list[SurveyedProfile]:
    """The surveys, with bare chainages in the unit that fits the lines."""
    scales = {}
    for unit in ("m", "km"):
        bare = [s.chainage for s in surveys if s.assumed_unit == unit and s.chainage is not None]
        name = tr("the surveyed sections")
        scales[unit] = unit_scale(np.array(bare), unit, name, alignment, chainage, log)
    return [
        replace(s, chainage=s.chainage and round(s.chainage * scales.get(s.assumed_unit, 1), 3))
        for s in surveys
    ]


def _report(surveys: list[SurveyedProfile], placed: list[Placed], log: Log) -> None:
    used = {id(item.survey) for item in placed}
    missed = {id(item.survey) for item in placed if item.is_dropped}
    for survey in surveys:
        if survey.fault:
            message = tr("{fault} “{name}” is left out, and the stations there cannot pass.")
            log.warn("bad_survey", message.format(fault=survey.fault, name=survey.name))
        elif id(survey) in missed:
            message = tr(
                "The surveyed section “{name}” stops short of the line, or is over {skew:g}° from "
                "square to it. It is left out, and the stations there cannot pass."
            )
            log.warn("bad_survey", message.format(name=survey.name, skew=TOO_SKEWED))
        elif id(survey) not in used:
            message = tr("The surveyed section “{name}” crosses no line, and is left out.")
            log.warn("unplaced_survey", message.format(name=survey.name))
        elif survey.remark:
            log.warn("survey_remark", survey.remark)


def _by_points(
    surveys: list[SurveyedProfile], alignment: Alignment, frame: Frame, log: Log, swap: bool
) -> list[Placed]:
    named = {survey.crs: survey.name for survey in surveys}
    moves = {crs: frame.taking(crs or frame.crs, name) for crs, name in named.items()}
    placed: list[Placed] = []
    missing, earths = [], []
    for survey in surveys:
        log.check_cancelled()
        points = moves[survey.crs](np.asarray(survey.points)[:, :: -1 if swap else 1])
        earth = frame.earth(points)
        crossings = _crossings(points, earth, alignment) if np.isfinite(earth).all() else ()
        placed += [_squared(survey, earth, at, alignment, frame) for at in crossings]
        if not len(crossings):
            missing.append(survey)
            earths.append(earth)
    near = nearest_places(earths, alignment)
    return placed + [Placed(missing[index], at, is_dropped=True) for index, at in near]


def _squared(
    survey: SurveyedProfile, earth: np.ndarray, at: float, alignment: Alignment, frame: Frame
) -> Placed:
    """A skewed section shows flatter slopes than the levee has, so it is squared up."""
    point = alignment.track.at(np.array([at]))
    step = frame.leftward(point, alignment.forward(np.array([at])))
    origin, beside = frame.earth(np.vstack([point, point + step]))
    if survey.fault or not np.isfinite(beside).all():
        return Placed(survey, at, is_dropped=True)
    scale, shift = np.polyfit(survey.offsets, (earth - origin) @ (beside - origin), 1)
    square = abs(scale) * np.ptp(survey.offsets) / np.linalg.norm(earth[-1] - earth[0])
    skew = np.degrees(np.arccos(min(square, 1.0)))
    leftward = shift + scale * survey.offsets
    return Placed(survey, at, leftward, skew > SKEWED, is_dropped=bool(skew >= TOO_SKEWED))


def _crossings(points: np.ndarray, earth: np.ndarray, alignment: Alignment) -> np.ndarray:
    """The distances at which the chord of a section crosses the lines."""
    radius = float(np.linalg.norm(earth[-1] - earth[0])) / 2 + LONGEST_EDGE
    near = alignment.index.query_ball_point((earth[0] + earth[-1]) / 2, radius)
    vertices, distances = alignment.track.vertices, alignment.track.distances
    near = near[near < len(vertices) - 1]
    near = near[alignment.part_at(distances[near]) == alignment.part_at(distances[near + 1])]
    chord, edge, gap = points[-1] - points[0], vertices[near + 1] - vertices[near], vertices[near]
    gap = gap - points[0]
    turn = edge @ (-chord[1], chord[0])
    turn = np.where(turn == 0, np.nan, turn)
    on_chord = (gap[:, 0] * edge[:, 1] - gap[:, 1] * edge[:, 0]) / turn
    run = distances[near + 1] - distances[near]
    on_edge = run * (gap @ (chord[1], -chord[0])) / turn
    meets = (np.abs(on_chord - 0.5) <= 0.5) & (
        np.abs(on_edge - run / 2) <= run / 2 + SAME_PLACE / 2
    )
    at = np.sort((distances[near] + np.clip(on_edge, 0, run))[meets])
    return at[np.diff(at, prepend=-np.inf) > SAME_PLACE]


def _by_chainage(survey: SurveyedProfile, alignment: Alignment, chainage: Chainage) -> list[Placed]:
    if survey.chainage is None:
        return []
    first, last = chainage.at(alignment.low), chainage.at(alignment.high)
    holds = np.abs(survey.chainage - (first + last) / 2) <= np.abs(last - first) / 2 + SAME_PLACE
    parts = np.flatnonzero(holds)
    parts = parts[np.unique(alignment.line[parts], return_index=True)[1]]
    # Lines that meet at the section count as one.
    inside = np.abs(survey.chainage - (first + last) / 2) < np.abs(last - first) / 2 - SAME_PLACE
    begins = np.abs(survey.chainage - np.minimum(first, last)) <= SAME_PLACE
    count = inside[parts].sum() + max(begins[parts].sum(), (~inside & ~begins)[parts].sum())
    if count > 1 and _has_ground(survey) and count > _levee_count(survey):
        message = tr(
            "Several lines have the chainage of the surveyed section “{name}”. Screen one line "
            "at a time, or give the section map coordinates."
        )
        raise InputError(message.format(name=survey.name))
    placed = []
    for part in parts:
        distances, values = chainage.along(alignment, int(part))
        order = np.argsort(values)
        at = float(np.interp(survey.chainage, values[order], distances[order]))
        is_rising = bool(last[part] > first[part])
        placed.append(Placed(survey, at, is_rising=is_rising, is_dropped=bool(survey.fault)))
    return placed


def _has_ground(survey: SurveyedProfile) -> bool:
    return bool(np.isfinite(survey.levels).sum() > 1)


def _levee_count(survey: SurveyedProfile) -> int:
    return 2 if survey.runs == "bank_to_bank" else len(crests(survey))


def _apart(placed: list[Placed], log: Log) -> list[Placed]:
    """One section for each place, of those in order. It is in doubt if another there differs."""
    kept: list[Placed] = []
    for item in placed:
        is_either_dropped = bool(kept) and (item.is_dropped or kept[-1].is_dropped)
        if not kept or item.at - kept[-1].at >= (
            FARTHEST_CREST if is_either_dropped else SAME_PLACE
        ):
            kept.append(item)
            continue
        used, other = (item, kept[-1]) if kept[-1].is_dropped else (kept[-1], item)
        differs = not all(
            np.array_equal(getattr(used.survey, name), getattr(other.survey, name), equal_nan=True)
            for name in ("offsets", "levels")
        )
        kept[-1] = replace(used, is_doubted=differs or used.is_doubted or other.is_doubted)
        if differs and not other.is_dropped:
            message = tr(
                "The surveyed section “{name}” lies where “{other}” does, and is left out. Keep "
                "only one of them: the station there cannot pass."
            )
            log.warn("same_place", message.format(name=other.survey.name, other=used.survey.name))
    return kept


def _stations(
    placed: list[Placed], alignment: Alignment, reach: float
) -> tuple[Stations, list[Placed | None]]:
    places = np.array([item.at for item in placed])
    bounds = np.searchsorted(alignment.part_at(places), np.arange(len(alignment.low) + 1))
    rows: list[tuple[int, float, float, float]] = []
    surveys: list[Placed | None] = []
    for part, (low, high) in enumerate(zip(alignment.low, alignment.high)):
        at = places[bounds[part] : bounds[part + 1]]
        halfway = np.concatenate([[low], (at[:-1] + at[1:]) / 2, [high]])
        done = low
        for index, place in enumerate(at):
            start, end = halfway[index : index + 2]
            if place - reach > start + SAME_PLACE:
                start = place - reach
            if place + reach < end - SAME_PLACE:
                end = place + reach
            if start > done:
                rows.append((part, (done + start) / 2, done, start))
                surveys.append(None)
            rows.append((part, place, start, end))
            surveys.append(placed[bounds[part] + index])
            done = end
        if high > done:
            rows.append((part, (done + high) / 2, done, high))
            surveys.append(None)
    parts, at, starts, ends = np.array(rows).T.copy()
    return Stations(parts.astype(int), at, starts, ends), surveys


def ground_of(
    placed: Placed,
    water_on_left: bool,
    bank: str | None,
    log: Log,
    known_bank: str | None = None,
    is_stated: bool = False,
) -> Ground:
    """Turn a survey to run from water to land across this line's levee.

    ``bank`` is the setting survey_bank, which says that the survey spans the river. ``known_bank``
    is the line's bank from any source, and ``is_stated`` whether the user named it.
    """
    survey, flags = placed.survey, ("survey_dropped",) * (placed.is_dropped or placed.is_doubted)
    if placed.is_dropped or not _has_ground(survey):
        return Ground(np.empty(0), np.empty(0), flags)
    if placed.leftward is not None:
        offsets = -placed.leftward if water_on_left else placed.leftward
        return _rising(offsets, survey.levels, flags + ("skewed_survey",) * bool(placed.is_skewed))

    # River chainage rises upstream, and facing upstream the left bank has water on its left.
    inferred = "left" if placed.is_rising == water_on_left else "right"
    taken, is_stated = bank or known_bank or inferred, is_stated or bank is not None
    centre = _lone_levee(survey, bank is not None)
    if centre is None:
        crest = levee_on(survey, taken)
        centre, is_reversed = crest.offset, taken == "left"
        flags += ("levee_uncertain",) * (not crest.is_sure)
        # Only MLIT's layout is sure to run from the left bank to the right.
        is_sure = is_stated or (known_bank is not None and survey.runs == "bank_to_bank")
    elif survey.runs == "left_to_right":
        # River sections are drawn facing downstream, and others facing the rising chainage.
        is_reversed = taken == "left" if bank or known_bank else inferred == "right"
        is_sure = is_stated or is_reversed == (inferred == "right")
        flags += ("survey_direction",) * (not is_stated)
    else:
        is_reversed, is_sure, flags = False, True, (*flags, "survey_direction")
    if not is_sure:
        flags += ("bank_inferred",)
        message = tr(
            "“{name}”: the bank had to be inferred, so the station cannot pass. Name the bank in "
            "the setting water_side or survey_bank."
        )
        log.warn("bank_inferred", message.format(name=survey.name))
    offsets = centre - survey.offsets if is_reversed else survey.offsets - centre
    return _rising(offsets, survey.levels, flags)


def _lone_levee(survey: SurveyedProfile, said_to_span: bool) -> float | None:
    """The offset of the line in a section of one levee, or None if the section spans a river."""
    if survey.runs == "bank_to_bank" or len(found := crests(survey)) > 1:
        return None
    if find_shape(survey.offsets, survey.levels) is not None:
        return None if said_to_span and not survey.runs else 0.0
    return None if said_to_span or holds_river(survey) else next(iter(found), 0.0)


def _rising(offsets: np.ndarray, levels: np.ndarray, flags: tuple[str, ...]) -> Ground:
    order = np.argsort(offsets)
    return Ground(offsets[order], levels[order], flags)
