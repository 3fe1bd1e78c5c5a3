"""A site's designs as rows: their proof, quantities and cost, with the best one first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Callable

from ..assessment import Assessment
from ..geodata.local_frames import Frame
from ..i18n import mark
from ..schema import Row
from ..section import Section
from ..sites.problems import problems_of
from ..sites.site_schema import QUANTITIES
from ..standards import station_of
from .descriptions import design_columns
from .footprints import Tangent, footprint
from .measures import MEASURES, Design, built
from .prices import Prices, cost_of
from .quantities import Work, work_at
from .sizing import Solution, size_site

TERMS = {
    "solved": mark("Passes with this work"),
    "solved_on_assumed": mark("Holds with this work, on assumed ground"),
    "solved_in_part": mark("Holds with this work, as far as it can be assessed"),
    "bore_first": mark("Needs a borehole before it can pass"),
    "nothing_works": mark("Needs individual design"),
    "not_sized": mark("Nothing can be sized until the data are complete"),
    "sizing_failed": mark("The calculation of measures failed"),
    "treated_block": mark("Sliding and tilting of the treated block are not checked"),
    "wells_need_care": mark("Relief wells need a drain to the lowest ground, and regular cleaning"),
    "stations_left_out": mark("Stations with no result or no land slope are left out"),
}


def site_works(
    stations: Sequence[Assessment],
    target: float | None,
    prices: Prices | None,
    frame: Frame | Tangent,
    poll: Callable[[], None],
) -> tuple[list[Row], list[str]]:
    """A row for each design that works or, if none does, the checks that stop them.

    Both are empty where too little is known of the weak stations to size anything.
    """
    before = [each for each in stations if _can_be_built_on(each)]
    if not any(problems_of(each, target) for each in before):
        return [], []
    sections = [each.section for each in before]
    some = sections[:: max(len(sections) // 3, 1)]

    def merit(design: Design) -> tuple:
        works = [work_at(section, built(section, design)) for section in some]
        return _merit(design, some, works, _amounts(some, works), prices)

    solutions, remains = size_site(before, target, merit, poll)
    ranked = []
    for solution in solutions:
        works = [work_at(old, new.section) for old, new in zip(sections, solution.after)]
        amounts = _amounts(sections, works)
        geometry, amounts["land"] = footprint(sections, works, frame)
        amounts = {item: amount for item, amount in amounts.items() if amount}
        cautions = [*(c for work in works for c in work.cautions), *_new_flags(before, solution)]
        cautions += ["treated_block"] * any(name.startswith("treated") for name in solution.design)
        cautions += ["wells_need_care"] * ("relief_wells" in solution.design)
        cautions += ["stations_left_out"] * (len(before) < len(stations))
        row = {
            **design_columns(solution.design, [each.section.settings for each in solution.after]),
            **_proof(solution.after, target, len(before) == len(stations)),
            **{column.name: amounts.get(item, 0.0) for item, column in QUANTITIES.items()},
            "cost": cost_of(amounts, prices),
            "unpriced": ",".join(QUANTITIES[i].name for i in amounts if prices and i not in prices),
            "cautions": ",".join(dict.fromkeys(cautions)),
            "footprint": geometry,
        }
        order = _merit(solution.design, sections, works, amounts, prices)
        ranked.append((row["outcome"] == "solved_in_part", order, row))
    rows: dict[str, Row] = {}
    for *_, row in sorted(ranked, key=lambda entry: entry[:2]):
        rows.setdefault(row["measure"], row)
    return list(rows.values()), remains


def _can_be_built_on(assessment: Assessment) -> bool:
    station = station_of(assessment.section) if assessment.status == "ok" else None
    return station is not None and not station.levee.shape.land_side_missing


def _merit(
    design: Design,
    sections: Sequence[Section],
    works: Sequence[Work],
    amounts: dict[str, float],
    prices: Prices | None,
) -> tuple:
    """Work that narrows a river comes last. Of the rest, the cheapest comes first.

    Without a cost, that is one that does not double the levee's base, and has no wells to maintain.
    Then come the fewest measures that are not plain earthworks, and the least of all quantities.
    """
    pairs = list(zip(sections, works))
    narrows = any(
        each.settings["standard"] == "river" and "into_the_water" in work.cautions
        for each, work in pairs
    )
    base = sum((work.old[1] - work.old[0]) * each.length for each, work in pairs)
    cost, sprawls = cost_of(amounts, prices), amounts.get("land", 0.0) > base
    structures = sum(not MEASURES[name].is_earthwork for name in design)
    needs_care = "relief_wells" in design
    return (
        narrows,
        cost is None,
        cost or 0.0,
        sprawls,
        needs_care,
        structures,
        sum(amounts.values()),
    )


def _amounts(sections: Sequence[Section], works: Sequence[Work]) -> dict[str, float]:
    amounts: dict[str, float] = defaultdict(float)
    for section, work in zip(sections, works):
        for item, amount in work.amounts.items():
            amounts[item] += amount * section.length
    return amounts


def _new_flags(before: Sequence[Assessment], solution: Solution) -> Iterable[str]:
    for old, new in zip(before, solution.after):
        yield from (flag for flag in new.flags if flag not in (*old.flags, "margin_capped"))


def _proof(after: Sequence[Assessment], target: float | None, is_whole: bool) -> Row:
    """The least of each figure along the site. A margin is unknown if it is at any station."""
    factors = (each.governing for each in after if each.governing)
    worst = min(factors, key=lambda check: check.ratio or 0.0, default=None)
    margins = [each.margin for each in after if each.margin is not None and each.first_limit]
    freeboards = (
        each.levee.crest_level - each.section.design_level
        for each in after
        if each.levee and each.section.design_level is not None
    )
    passes = is_whole and all(each.verdict == "pass" for each in after)
    holds = is_whole and all(a.verdict == "pass" or a.holds_on_assumed_ground for a in after)
    has_margin = len(margins) == len(after)
    outcome = "solved" if passes else "solved_on_assumed"
    return {
        "outcome": outcome if holds and (target is None or has_margin) else "solved_in_part",
        "new_verdict": "pass" if passes else "not_assessed",
        "new_fs": worst and worst.value,
        "new_fs_ratio": worst and worst.ratio,
        "new_margin": min(margins) if has_margin else None,
        "new_freeboard": min(freeboards, default=None),
    }
