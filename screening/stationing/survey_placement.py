"""Surveyed sections in place of a DEM: where each meets a line, and which of it is the levee."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.shape_finder.finder import LEAST_HEIGHT, find_shape
from ..errors import InputError
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Job, SurveyedProfile
from .alignment import LONGEST_EDGE, Alignment
from .chainage import Chainage
from .stations import Stations

#: Degrees from square beyond which a section is flagged, and beyond which it is not used.
SKEWED, TOO_SKEWED = 20.0, 60.0
#: Sections that meet a line within this distance, in m, are at one place.
SAME_PLACE = 0.5
#: The crests of a river's two levees are at least this far apart, in m.
NARROWEST_RIVER = 15.0


@dataclass(frozen=True, eq=False)
class Placed:
    """A survey on the distance axis.

    One placed by its points has ``leftward``: their distances square to the line. One placed by
    chainage knows whether chainage rises along the line.
    """

    survey: SurveyedProfile
    at: float
    leftward: np.ndarray | None = None
    is_skewed: bool = False
    is_rising: bool = True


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
    mapped = [survey for survey in job.surveys if survey.points is not None]
    if any(not survey.crs for survey in mapped):
        log.info(tr("The surveyed points are taken to be in the CRS of the centrelines."))
    placed = _by_points(mapped, alignment, frame, log, swap=False)
    if mapped and not placed:
        placed = _by_points(mapped, alignment, frame, log, swap=True)
        if placed:
            log.info(tr("The surveyed points meet the lines only with x as northing: so taken."))
    for survey in job.surveys:
        if survey.points is None:
            placed += _by_chainage(survey, alignment, chainage)
    if not placed:
        raise InputError(
            tr(
                "No surveyed section meets a centreline. Check the CRS of the sections' points, "
                "or give the lines the chainage that the sections use."
            )
        )
    used = {id(item.survey) for item in placed}
    for survey in (survey for survey in job.surveys if id(survey) not in used):
        message = tr("The surveyed section “{name}” crosses no line, and is left out.")
        log.warn("unplaced_survey", message.format(name=survey.name))
    return _stations(_apart(placed, log), alignment, job.settings["survey_reach"])


def _by_points(
    surveys: list[SurveyedProfile], alignment: Alignment, frame: Frame, log: Log, swap: bool
) -> list[Placed]:
    named = {survey.crs: survey.name for survey in surveys}
    moves = {crs: frame.taking(crs or frame.crs, name) for crs, name in named.items()}
    placed = []
    for survey in surveys:
        log.check_cancelled()
        points = moves[survey.crs](np.asarray(survey.points)[:, :: -1 if swap else 1])
        earth = frame.earth(points)
        if not np.isfinite(earth).all():
            continue
        for at in _crossings(points, earth, alignment):
            point = alignment.track.at(np.array([at]))
            step = frame.leftward(point, alignment.forward(np.array([at])))
            origin, beside = frame.earth(np.vstack([point, point + step]))
            if not np.isfinite(beside).all():
                continue
            # A skewed section shows flatter slopes than the levee has, so it is squared up.
            scale, shift = np.polyfit(survey.offsets, (earth - origin) @ (beside - origin), 1)
            square = abs(scale) * np.ptp(survey.offsets) / np.linalg.norm(earth[-1] - earth[0])
            skew = np.degrees(np.arccos(min(square, 1.0)))
            if skew < TOO_SKEWED:
                placed.append(Placed(survey, at, shift + scale * survey.offsets, skew > SKEWED))
    return placed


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
    if len(parts) > 1 and len(parts) > len(_crests(survey)):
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
        placed.append(Placed(survey, at, is_rising=bool(last[part] > first[part])))
    return placed


def _apart(placed: list[Placed], log: Log) -> list[Placed]:
    kept: list[Placed] = []
    for item in sorted(placed, key=lambda item: item.at):
        if kept and item.at - kept[-1].at < SAME_PLACE:
            message = tr(
                "The surveyed section “{name}” lies where “{other}” does, and is left out."
            )
            log.warn(
                "same_place", message.format(name=item.survey.name, other=kept[-1].survey.name)
            )
        else:
            kept.append(item)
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


def ground_of(placed: Placed, water_on_left: bool, bank: str | None, log: Log) -> Ground:
    """Turn a survey to run from water to land across this line's levee."""
    survey = placed.survey
    if placed.leftward is not None:
        offsets = -placed.leftward if water_on_left else placed.leftward
        return _rising(offsets, survey.levels, ("skewed_survey",) * bool(placed.is_skewed))
    crests = _crests(survey)
    if bank is None and len(crests) < 2:
        is_centred = find_shape(survey.offsets, survey.levels) is not None
        centre = crests[0] if crests and not is_centred else 0.0
        return Ground(survey.offsets - centre, survey.levels, ("survey_direction",))

    flags: tuple[str, ...] = ()
    if bank is None:
        # River chainage rises upstream, and facing upstream the left bank has water on its left.
        bank, flags = "left" if placed.is_rising == water_on_left else "right", ("bank_inferred",)
        message = tr(
            "“{name}” spans the river. Which levee is meant was inferred from the water side and "
            "from chainage rising upstream. To be sure, give the setting survey_bank."
        )
        log.warn("bank_inferred", message.format(name=survey.name))
    crest = _crest_on(survey, bank)
    if crest is None:
        crest = float(survey.offsets[0 if bank == "left" else -1])
    offsets = crest - survey.offsets if bank == "left" else survey.offsets - crest
    return _rising(offsets, survey.levels, flags)


def _rising(offsets: np.ndarray, levels: np.ndarray, flags: tuple[str, ...]) -> Ground:
    order = np.argsort(offsets)
    return Ground(offsets[order], levels[order], flags)


def _crests(survey: SurveyedProfile) -> list[float]:
    """The offsets of a river's two levees, or else of the one levee, or none."""
    found = [crest for bank in ("left", "right") if (crest := _crest_on(survey, bank)) is not None]
    if len(found) < 2:
        return found
    known = np.isfinite(survey.levels)
    heights = (
        np.interp(found, survey.offsets[known], survey.levels[known]) - survey.levels[known].min()
    )
    # A spoil bank beyond the landside ditch is not a second levee.
    is_river = found[1] - found[0] >= NARROWEST_RIVER and heights.min() > 0.6 * heights.max()
    return found if is_river else [found[int(heights.argmax())]]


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


def _crest_on(survey: SurveyedProfile, bank: str) -> float | None:
    """The middle of the most prominent crest to one side of the lowest point."""
    known = np.isfinite(survey.levels)
    offsets, levels = survey.offsets[known], survey.levels[known]
    peaks, prominences = _peaks(levels)
    if not len(peaks):
        return None
    on_bank = (peaks < levels.argmin()) == (bank == "left")
    if not on_bank.any():
        return None
    top = float(offsets[peaks[on_bank][prominences[on_bank].argmax()]])
    shape = find_shape(offsets - top, levels)
    return top + (shape.water_shoulder + shape.land_shoulder) / 2 if shape else top
