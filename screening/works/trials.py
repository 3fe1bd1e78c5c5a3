"""Trying a design on the stations of a site: quickly on the worst, and in full on all."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Callable

from ...engine.check import Check
from ...engine.slip.search import analyse
from ..assessment import Assessment
from ..checks.slip import seismic_checks
from ..checks.slope_models import case_model, slip_cases
from ..checks.station import Station
from ..checks.weak_ground.liquefaction import settlement_checks
from ..checks.weak_ground.slides import rough_factor
from ..section import Section
from ..sites.problems import (
    GROUPS,
    TARGET,
    Key,
    Problem,
    problems_in,
    problems_of,
    quick_checks,
    quick_limits,
    target_model,
)
from ..standards import assess_all, stations_of
from .measures import Design, built

_SLIPS = ("slip_land", "slip_water")

#: Where a rough search errs by more than this, the proof still rejects the design.
ROUGH_ERROR = 1.03


class Trials:
    """``before`` are the site's assessed stations. ``poll`` is called often, to allow Cancel.

    Quick trials look only at what is watched: at first the worst station of each failing check,
    and then whatever else a full trial has found to fail.
    """

    def __init__(
        self, before: Sequence[Assessment], target: float | None, poll: Callable[[], None]
    ) -> None:
        self.before, self.target, self._poll = before, target, poll
        self._watched: dict[str, list[tuple[int, Key]]] = defaultdict(list)
        self._built: dict[tuple, tuple[Section, list[Station]]] = {}
        self._reserves: dict[tuple, float] = {}
        self._assessed = {each.section: each for each in before}

        found = [(p, i) for i, each in enumerate(before) for p in problems_of(each, target)]
        found.sort(key=lambda pair: pair[0].reserve)
        for problem, index in found:
            if problem.key not in self.keys(problem.group):
                self._watch(index, problem)
        self._order = list(dict.fromkeys([*(i for _, i in found), *range(len(before))]))

    def groups(self) -> list[str]:
        return [group for group in GROUPS if self._watched[group]]

    def keys(self, group: str) -> list[Key]:
        return [key for _, key in self._watched[group]]

    def stations(self, design: Design) -> list[Station]:
        """The watched stations on each of their grounds, with a design on them."""
        indices = sorted({index for watched in self._watched.values() for index, _ in watched})
        return [station for i in indices for station in self._section(i, design)[1]]

    def holds(self, design: Design, group: str) -> bool:
        """Whether a design clears all that is watched in a group."""
        watched = self._watched[group]
        for position, entry in enumerate(watched):
            if self._reserve(design, group, *entry) < 1:
                watched.insert(0, watched.pop(position))  # It is likely to fail the next one too.
                return False
        return True

    def leading(self, design: Design, group: str) -> float:
        """The reserve of the one watched thing in a group that failed last."""
        return self._reserve(design, group, *self._watched[group][0])

    def prove(self, design: Design) -> list[Assessment] | bool:
        """Every check at every station. If one fails, whether that has added to what is watched."""
        after = {}
        for index, assessment in self._assess(design):
            after[index] = assessment
            if assessment.status != "ok":
                return False
            lost = self._lost(index, assessment.checks)
            if problems := [*problems_of(assessment, self.target), *lost]:
                self._order.insert(0, self._order.pop(self._order.index(index)))
                added = [self._watch(index, problem) for problem in problems]
                # The full searches correct the quick ones, so that a larger size is tried next.
                for each in (p for p in problems if p.group in _SLIPS):
                    memo = (index, each.key, *sorted(design.items()))
                    added.append(self._reserves.get(memo, 1.0) >= 1)
                    self._reserves[memo] = each.reserve
                return any(added)
        return [after[index] for index in range(len(self.before))]

    def _watch(self, index: int, problem: Problem) -> bool:
        watched = self._watched[problem.group]
        is_new = (index, problem.key) not in watched
        if is_new:
            watched.append((index, problem.key))
        return is_new

    def _section(self, index: int, design: Design) -> tuple[Section, list[Station]]:
        key = (index, *sorted(design.items()))
        if key not in self._built:
            section = built(self.before[index].section, design)
            self._built[key] = section, stations_of(section)
        return self._built[key]

    def _assess(self, design: Design) -> Iterator[tuple[int, Assessment]]:
        """Every station, the worst first. One that the design leaves alone keeps its result."""
        sections = {index: self._section(index, design)[0] for index in self._order}
        new = [each for each in sections.values() if each not in self._assessed]
        fresh = assess_all(new, every_limit=False)
        for index, section in sections.items():
            self._poll()
            if section not in self._assessed:
                self._assessed[section] = next(fresh)
            yield index, self._assessed[section]

    def _lost(self, index: int, checks: Iterable[Check]) -> list[Problem]:
        """A measure does not pass by making an essential check impossible."""
        excused = {(c.name, c.load_case) for c in self.before[index].counted if c.passes is None}
        lost = ((c.name, c.load_case) for c in checks if c.role == "essential" and c.passes is None)
        return [Problem(*key, 0.0) for key in lost if key not in excused]

    def _reserve(self, design: Design, group: str, index: int, key: Key) -> float:
        """Of one slip check, or else of the station's whole group. 1 and over is enough."""
        memo = (index, key if group in _SLIPS else group, *sorted(design.items()))
        if memo not in self._reserves:
            self._poll()
            reserves = []
            for station in self._section(index, design)[1]:
                if group in _SLIPS:
                    reserves.append(self._slip_reserve(station, *key))
                else:
                    problems = self._quick_problems(index, station, group == "settled_crest")
                    reserves.append(
                        min((p.reserve for p in problems if p.group == group), default=1.0)
                    )
            self._reserves[memo] = min(reserves, default=0.0)
        return self._reserves[memo]

    def _slip_reserve(self, station: Station, name: str, load_case: str) -> float:
        if load_case == TARGET:
            model, required = target_model(station, self.target or 0.0), 1.0
        else:
            case = slip_cases(station).get(load_case)
            if case is None:
                # Only another of the station's grounds liquefies.
                return math.inf
            model = case_model(station, case, name.rpartition("_")[2])
            required = station.settings[case.required]
        if name.startswith("noncircular"):
            return rough_factor(station, model, required) / required
        # A rough search can only be too high, so it needs refining only where it just passes.
        slip = analyse(model, station.settings["method"], rough=True)
        if slip is not None and 1 <= slip.fs / required < ROUGH_ERROR:
            slip = analyse(model, station.settings["method"])
        return 0.0 if slip is None else slip.fs / required

    def _quick_problems(self, index: int, station: Station, is_settling: bool) -> list[Problem]:
        rules = [
            *quick_checks(station),
            *([seismic_checks, settlement_checks] if is_settling else []),
        ]
        checks = [check for rule in rules for check in rule(station)]
        limits, goal = [], None
        if self.target is not None:
            limits = [limit for rule in quick_limits(station) for limit in rule(station)]
            goal = station.levee.crest_level + self.target
        return [*problems_in(checks, limits, goal), *self._lost(index, checks)]
