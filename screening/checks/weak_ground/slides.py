"""The non-circular searches of a station, which are made only where they could matter."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Callable, NamedTuple

import numpy as np

from ....engine.check import LEVEL_PRECISION
from ....engine.noncircular.search import Slide, Stage, Survey, on_surface, paths_of, refine, survey
from ....engine.noncircular.yielding import yielding
from ....engine.slip.search import Slip, on_circle
from ....engine.slope import Circle, Slope, level_at
from ..assumed_ground import is_assumed
from ..declaration import declared_rules
from ..slip_searches import analyses_of
from ..slope_models import BOTH, case_model, rising_case, slip_cases
from ..station import Station

#: A path with under this share of the strength of a soil above it may carry a block.
CONTRAST = 0.85

#: The lower of a survey's factor and the circles' is taken to be at most this many times too high.
ROUGHEST = 1.35

#: A survey's factor is seldom over this many times too high.
USUAL_EXCESS = 1.12

#: The circles may overstate a slope on a weak layer by this many times, or by as many as the
#: layer is weaker than the soil above it, since they can miss a thin one altogether.
WEAKEST_BLOCK = 2.0

#: A quick search, and one that starts from the surface of a like load case.
FIRST = (Stage(5, 3, 1.2, 12, 3, 0.08), Stage(8, 1, 1.0, 16, 5, 0.04))
FURTHER = (Stage(8, 1, 1.0, 16, 4, 0.06),)

#: For a slope that the survey shows to be far from failing, whose factor only informs.
BRIEF = (Stage(6, 1, 1.0, 14, 3, 0.08),)

#: A factor that passes by less than this many times is searched for again, in full.
CLOSE = 1.05

#: A level stands once a further search there finds no factor this far under 1.
LEVEL_TOLERANCE = 0.005

#: Water that stands this high in a slope, in m, counts as pressure in it.
WET_HEIGHT = 0.3


@lru_cache(maxsize=32)
def noncircular_model(model: Slope) -> Slope:
    """A verdict can neither skip the surfaces on which Spencer's method fails, nor trust them."""
    return model if model.janbu_fallback else replace(model, janbu_fallback=True)


def could_matter(station: Station, model: Slope, ratio: float = 0.0) -> bool:
    """Whether a slope may fail although its circles give ``ratio`` times the required factor."""
    if ratio < ROUGHEST and _is_fellenius_unsafe(station, model):
        return True
    return _may_slide(model, ratio)


@lru_cache(maxsize=64)
def slides_of(station: Station) -> dict[tuple[str, str], Slide | None]:
    """By load case and side: those that could fail, and each slope's weakest block."""
    slides: dict[tuple[str, str], Slide | None] = {}
    searched: list[tuple[_Prospect, Slide]] = []
    prospects = [each for side in BOTH for each in _prospects(station, side)]
    for each in sorted(prospects, key=lambda each: each.ratio):
        earlier = [(other, slide) for other, slide in searched if other.side == each.side]
        has_failed = any(slide.fs < other.required for other, slide in earlier)
        is_near = each.ratio < (USUAL_EXCESS if has_failed else ROUGHEST)
        is_lower = each.rough.fs < USUAL_EXCESS * each.slip.fs
        is_open = is_near and (is_lower or each.slip.fs >= each.required)
        if each.is_needed or is_open or (is_lower and not earlier):
            hints = [slide.surface for other, slide in earlier if other.kind == each.kind]
            is_idle = each.ratio > ROUGHEST and not each.is_needed
            slide = _quickly(each.model, each.rough, each.slip.circle, hints, is_idle)
            slides[each.load_case, each.side] = slide
            searched += [(each, slide)] if slide else []
    # A narrow pass is worth a full search, unless the station fails anyway.
    if all(min(slide.fs, each.slip.fs) >= each.required for each, slide in searched):
        for each, slide in searched:
            if slide.fs < CLOSE * each.required:
                surfaces = [*each.rough.surfaces, slide.surface]
                slides[each.load_case, each.side] = refine(each.model, surfaces) or slide
    return slides


class _Prospect(NamedTuple):
    """A slope that was surveyed. One that ``is_needed`` gives a critical kh."""

    load_case: str
    side: str
    model: Slope
    slip: Slip
    rough: Survey
    required: float
    is_needed: bool

    @property
    def ratio(self) -> float:
        return min(self.rough.fs, self.slip.fs) / self.required

    @property
    def kind(self) -> tuple[float, bool]:
        """Equal for load cases whose critical surfaces are much alike."""
        return self.model.kh, self.load_case == "liquefaction"


def _prospects(station: Station, side: str) -> Iterator[_Prospect]:
    """The static case comes last, as it is no worse than one with a flood that holds amply."""
    analyses, wet = analyses_of(station), 0.0
    for name, case in sorted(slip_cases(station).items(), key=lambda item: item[0] == "static"):
        if (slip := analyses.slips.get((name, side))) is None:
            continue
        model, required = analyses.models[name, side], station.settings[case.required]
        if name == "static" and wet > ROUGHEST * required:
            continue
        is_needed = station.motion is not None and name in ("earthquake", "liquefaction")
        # Next to nothing holds liquefied soil, so no factor of the circles rules out a block.
        is_liquid = max(layer.excess_ratio for layer in model.layers) > 0.5
        ratio = 0.0 if is_needed or is_liquid else slip.fs / required
        if could_matter(station, model, ratio):
            model = noncircular_model(model)
            rough = survey(model, slip.circle)
            if (name == "flood" and side == "land") or name == "drawdown":
                wet = min(rough.fs, slip.fs)
            yield _Prospect(name, side, model, slip, rough, required, is_needed)


def rough_factor(station: Station, model: Slope, required: float) -> float:
    """For trials: a factor on the right side of ``required``, and exact only close to it."""
    if not could_matter(station, model):
        return math.inf
    model = noncircular_model(model)
    rough = survey(model, None)
    if rough.fs < required or ROUGHEST * required < rough.fs < math.inf:
        return rough.fs
    slide = _quickly(model, rough, None, ())
    return slide.fs if slide else 0.0


def block_yield(station: Station, load_case: str, side: str) -> tuple[float, float] | None:
    """The critical kh of a slope that was searched, and the offset of that slip's entry."""
    if (slide := slides_of(station).get((load_case, side))) is None:
        return None
    kh, slide = yielding(noncircular_model(analyses_of(station).models[load_case, side]), slide)
    return kh, float(slide.surface[0 if side == "land" else -1, 0])


def limit_level(station: Station) -> float | None:
    """The highest water level at which the land slope holds, if no other limit is as low."""
    analyses, case, toe = analyses_of(station), rising_case(station), station.levee.land_toe_level
    slip, slide = (
        analyses.slips.get((case.name, "land")),
        slides_of(station).get((case.name, "land")),
    )
    if analyses.limit_level is None or slip is None:
        return None
    at_design = analyses.models[case.name, "land"]
    if is_assumed(station) and not _may_slide(at_design, 0.0):
        return None
    level = min([analyses.limit_level, *_other_limits(station)])
    if slide and slide.fs < 1:
        level = min(level, station.level)
    holds = (
        slide.fs > 1 if slide else slip.fs > WEAKEST_BLOCK and not _may_slide(at_design, slip.fs)
    )
    if level <= toe or (holds and level <= station.level):
        return None

    def model_at(level: float) -> Slope:
        return noncircular_model(case_model(station, case, "land", level))

    def factor(surface: np.ndarray, level: float) -> float:
        model = model_at(level)
        found = on_surface(model, surface) or refine(model, [surface], None, FURTHER)
        return found.fs if found else 0.0

    model, limit = model_at(level), None
    if not could_matter(station, model, on_circle(model, slip.circle, station.settings["method"])):
        return None
    rough, hints = survey(model, slip.circle), [slide.surface] if slide else []
    if rough.fs > ROUGHEST:
        return None
    found = _quickly(model, rough, None, hints)
    while found and found.fs < 1 - LEVEL_TOLERANCE * (limit is not None) and level > toe:
        level = limit = _level_of(station, partial(factor, found.surface), level, found.fs)
        found = refine(model_at(level), [found.surface], None, FURTHER)
    return limit


def _other_limits(station: Station) -> list[float]:
    standard = station.settings["standard"]
    rules = (r for r in declared_rules("LIMITS") if standard in r.applies_to and not r.is_slow)
    return [x.level for rule in rules for x in rule.run(station) if x.level is not None]


def _level_of(
    station: Station, factor: Callable[[float], float], high: float, at_high: float
) -> float:
    """Where one surface has a factor of 1, by false position on whole centimetres."""
    crest, toe = station.levee.crest_level, station.levee.land_toe_level
    for low in (y for y in sorted({crest, max(station.level, toe), toe}, reverse=True) if y < high):
        if (at_low := factor(low)) >= 1:
            break
        high, at_high = low, at_low
    else:
        return toe
    while high - low > 1.5 * LEVEL_PRECISION and at_low > 1 + LEVEL_TOLERANCE / 5:
        share = min(max((at_low - 1) / (at_low - at_high), 0.05), 0.95)
        trial = low + LEVEL_PRECISION * max(math.floor(share * (high - low) / LEVEL_PRECISION), 1)
        if (at_trial := factor(trial)) >= 1:
            low, at_low = trial, at_trial
        else:
            high, at_high = trial, at_trial
    return low


def _quickly(
    model: Slope,
    rough: Survey,
    circle: Circle | None,
    hints: Sequence[np.ndarray],
    is_idle: bool = False,
) -> Slide | None:
    surfaces, stages = [*rough.surfaces, *hints], FURTHER if hints else BRIEF if is_idle else FIRST
    return refine(model, surfaces, circle, stages) or refine(model, surfaces)


def _may_slide(model: Slope, ratio: float) -> bool:
    """Whether some layer is weak enough to undo circles that give ``ratio`` times enough."""
    strengths = {(a.c, a.phi, a.c_increase, a.excess_ratio) for a in model.layers}
    if len(strengths) == 1 and model.aquifer is None:
        return False
    contrast = min((path.contrast for path in paths_of(noncircular_model(model))), default=1.0)
    return bool(contrast < CONTRAST and (ratio < WEAKEST_BLOCK or ratio * contrast < 1))


def _is_fellenius_unsafe(station: Station, model: Slope) -> bool:
    """Modified Fellenius takes too little pore pressure off a steep base.

    That outweighs its caution where there is such pressure in the slope itself, or excess pressure
    under it.
    """
    if station.settings["method"] != "ordinary_modified" or is_assumed(station):
        return False
    if model.ru or model.aquifer or model.heads or any(a.excess_ratio for a in model.layers):
        return True
    if model.piezometric_line is None:
        return False
    x = model.ground[:, 0]
    lowest = level_at(model.ground, np.clip(x, *(model.exit_range or x[[0, -1]]))).min()
    return bool(level_at(model.piezometric_line, x).max() > lowest + WET_HEIGHT)
