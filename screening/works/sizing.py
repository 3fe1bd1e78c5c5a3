"""The smallest version of each measure that makes a whole site pass, alone or with others.

Groups of problems are mended in turn. Each measure that can touch a group leads one design, and
the other groups get the measure that suited them best. A design counts only once every check has
been run on it at every station.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import Callable

from ..assessment import Assessment
from ..checks.slope_models import slip_cases
from ..sites.problems import TARGET
from .measures import MEASURES, Design, clashes, sharing
from .size_ladders import Size, bulk, first_enough, ladders, prerequisite
from .trials import Trials

#: A design is mended and tried again at most this many times.
MOST_ROUNDS = 40

#: Where no measure is enough alone, those that come closest are tried in pairs.
MOST_PARTNERS = 3

#: A drain often cannot do the work alone, and yet spares much fill. So it is offered with some.
DRAIN = "toe_drain"

#: More of these only helps, so if the largest fails they all do.
_NEVER_WORSE = ("geotextile", "treated", "anchored", "densified", "relief", "riverside")

#: Orders designs, the best first, from the quantities of some of a site's stations.
Merit = Callable[[Design], tuple]


@dataclass(frozen=True, eq=False)
class Solution:
    design: Design
    after: list[Assessment]


def size_site(
    before: Sequence[Assessment], target: float | None, merit: Merit, poll: Callable[[], None]
) -> tuple[list[Solution], list[str]]:
    """The designs that work and, if none does, the codes of the checks that stop them."""
    sizer = _Sizer(Trials(before, target, poll), merit)
    first = sizer.solve()
    found = [first] if first else []
    for name in MEASURES:
        leads = any(sizer.touches(name, group, name != DRAIN) for group in sizer.trials.groups())
        if leads and not sizer.hopeless and not any(name in each.design for each in found):
            solution = sizer.solve(name)
            if solution and not any(solution.design == each.design for each in found):
                found.append(solution)
    if found:
        return found, []
    keys = (
        key for group in sizer.stuck or sizer.trials.groups() for key in sizer.trials.keys(group)
    )
    return [], list(dict.fromkeys(":".join(key) for key in keys))


class _Sizer:
    def __init__(self, trials: Trials, merit: Merit) -> None:
        self.trials, self._merit = trials, merit
        #: The groups that nothing cleared, and whether one of them is there with no work at all.
        self.stuck: list[str] = []
        self.hopeless = False
        self._favourites: dict[str, tuple[str, ...]] = {}

    def touches(self, name: str, group: str, alone: bool = True) -> bool:
        """Whether a measure acts in all the load cases of a group, or else in any."""
        if group not in MEASURES[name].mends:
            return False
        if not group.startswith("slip") or not name.startswith((DRAIN, "anchored", "densified")):
            return True
        cases = {k: v for s in self.trials.stations({}) for k, v in slip_cases(s).items()}

        def acts(load_case: str) -> bool:
            if name == DRAIN:
                return load_case == TARGET or cases[load_case].water != "none"
            if name.startswith("densified"):
                return load_case == "liquefaction"
            return load_case != TARGET and cases[load_case].kh_share > 0

        return (all if alone else any)(acts(case) for _, case in self.trials.keys(group))

    def solve(self, lead: str = "") -> Solution | None:
        design: Design = {}
        for _ in range(MOST_ROUNDS):
            group = next((g for g in self.trials.groups() if not self.trials.holds(design, g)), "")
            if group:
                mended = self._mend(design, group, lead)
                if mended is None:
                    return None
                design = mended
                continue
            design = self._trimmed(design)
            if lead and lead not in design:
                return None
            proof = self.trials.prove(design)
            if isinstance(proof, list):
                return Solution(design, proof) if design else None
            if not proof:
                return None
        return None

    def _mend(self, design: Design, group: str, lead: str) -> Design | None:
        """Clear one group: by the lead, by more of what is there, or by the best of the rest."""
        names = [name for name in MEASURES if self.touches(name, group)]
        if lead == DRAIN and group == "slip_land":
            if lead in names and (alone := self._sized(design, lead, group)):
                return alone
            partners = [(lead, name) for name in names if MEASURES[name].is_earthwork]
            return self._paired(design, group, partners if self._helps(design, lead, group) else [])
        if lead in names and (lead not in design or len(design) == 1):
            return self._sized(design, lead, group)
        favourites = self._favourites.get(group, ())
        for name in dict.fromkeys(n for n in (lead, *design, *favourites) if n in names):
            if found := self._sized(design, name, group):
                return found
        options = [found for name in names if (found := self._sized(design, name, group))]
        best = min(options, key=self._merit, default=None)
        best = best or self._paired(design, group, self._pairs(design, group))
        if best is not None:
            self._favourites[group] = tuple(name for name in best if name not in design)
        elif not lead:
            self.stuck.append(group)
            self.hopeless = not self.trials.holds({}, group)
        return best

    def _pairs(self, design: Design, group: str) -> list[tuple[str, ...]]:
        names = [name for name in MEASURES if self.touches(name, group, alone=False)]
        useful = [name for name in names if self._helps(design, name, group)]
        useful.sort(key=lambda name: -self._most_helpful(design, name, group)[0])
        return list(permutations(useful[:MOST_PARTNERS], 2))

    def _helps(self, design: Design, name: str, group: str) -> bool:
        return (
            self._most_helpful(design, name, group)[0] > self.trials.leading(design, group) + 0.01
        )

    def _paired(
        self, design: Design, group: str, pairs: Sequence[tuple[str, ...]]
    ) -> Design | None:
        """One measure at its most helpful size, the least of another, and the first cut back."""
        for first, second in pairs:
            helped = self._most_helpful(design, first, group)[1]
            if first in helped and (both := self._sized(helped, second, group)):
                rest = {name: size for name, size in both.items() if name != first}
                return self._sized({**design, **rest}, first, group) or both
        return None

    def _most_helpful(self, design: Design, name: str, group: str) -> tuple[float, Design]:
        tried = [
            _resized(design, name, ladder[index])
            for ladder in self._ladders(design, name)
            if ladder
            for index in (len(ladder) // 4, len(ladder) // 2, -1)
        ]
        scored = ((self.trials.leading(each, group), each) for each in tried)
        return max(scored, key=lambda pair: round(pair[0], 2), default=(0.0, design))

    def _trimmed(self, design: Design) -> Design:
        """Drop or cut back a measure whose work a later one has taken over."""
        groups = self.trials.groups()
        for name in list(design):
            rest = {other: size for other, size in design.items() if other != name}
            own = [group for group in groups if group in MEASURES[name].mends]
            later = list(design)[list(design).index(name) + 1 :]
            shared = [group for group in own if any(group in MEASURES[n].mends for n in later)]
            if all(self.trials.holds(rest, group) for group in (*own, *groups)):
                design = rest
            elif shared and (smaller := self._sized(rest, name, shared[0], *groups)):
                stations = self.trials.stations({})
                if bulk(name, smaller[name], stations) < bulk(name, design[name], stations):
                    design = smaller
        return design

    def _ladders(self, design: Design, name: str) -> list[list[Size]]:
        """A measure that is already in the design only grows."""
        if clashes(name, design):
            return []
        trials = self.trials
        stations = trials.stations({other: design[other] for other in design if other != name})
        found = ladders(name, stations, trials.before, trials.target)
        for other in (other for other in sharing(name, design) if other in design):
            least = bulk(name, design[other], stations) + (1e-9 if other == name else 0.0)
            found = [[s for s in ladder if bulk(name, s, stations) >= least] for ladder in found]
        return found

    def _sized(self, design: Design, name: str, *groups: str) -> Design | None:
        """The design with the smallest size of one measure that clears these groups."""
        stations = self.trials.stations(design)
        design = {**design, **prerequisite(name, stations)}

        def leading(size: Size) -> float:
            return self.trials.leading(_resized(design, name, size), groups[0])

        best: Size | None = None
        for ladder in self._ladders(design, name):
            if best is not None:
                least = bulk(name, best, stations)
                ladder = [size for size in ladder if bulk(name, size, stations) < least]
            if ladder and name.startswith(_NEVER_WORSE) and leading(ladder[-1]) < 1:
                continue
            # One check leads the search. If another fails at its answer, that one leads on.
            while (size := first_enough(ladder, leading)) is not None:
                if all(self.trials.holds(_resized(design, name, size), group) for group in groups):
                    best = size
                    break
                ladder = ladder[ladder.index(size) + 1 :]
        return None if best is None else _resized(design, name, best)


def _resized(design: Design, name: str, size: Size) -> Design:
    return {**design, **dict.fromkeys(sharing(name, design), size)}
