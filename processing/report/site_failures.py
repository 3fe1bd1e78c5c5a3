"""Every kind of failure along a site, and the sections that show them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.check import Check
from ...screening.checks.declaration import group_of
from ...screening.drawing.scene import stored_checks
from ...screening.schema import Row
from ...screening.sites.problems import reserve
from .report_data import Findings

#: A station's id and a load case.
View = tuple[int, "str | None"]


@dataclass(frozen=True)
class Failure:
    """A check in one load case, at its worst ``station``, and ``all`` where it fails."""

    check: Check
    station: Row
    all: Sequence[Row]

    @property
    def view(self) -> View:
        return self.station["station_id"], self.check.load_case

    @property
    def kind(self) -> tuple[str, str]:
        """Slips of one slope are one kind, unless the ground shakes or liquefies."""
        case, group = self.check.load_case, group_of(self.check.name)
        return group, case if case in ("earthquake", "liquefaction") else ""

    def shows_in(self, view: View) -> bool:
        return view[1] == self.check.load_case and any(r["station_id"] == view[0] for r in self.all)


def failures_of(findings: Findings, site: Row) -> list[Failure]:
    """The worst first."""
    found: dict[tuple[str, str], list[tuple[Check, Row]]] = defaultdict(list)
    for row in findings.stations:
        if site["first_station"] <= row["station_id"] <= site["last_station"] and row["fails"]:
            for check in stored_checks(findings.result, row["station_id"]):
                if check.role != "informative" and check.passes is False:
                    found[check.name, check.load_case].append((check, row))
    failures = [
        Failure(*min(own, key=lambda pair: _reserve(pair[0])), [row for _, row in own])
        for own in found.values()
    ]
    return sorted(failures, key=lambda failure: _reserve(failure.check))


def _reserve(check: Check) -> float:
    return reserve(check) or 0.0


def views_of(failures: Sequence[Failure], weakest: Row) -> list[View]:
    """Enough to show each kind, and the safety factor that the list of sites gives.

    ``weakest`` is the row of the station that has that factor.
    """
    views: list[View] = []
    for failure in failures:
        alike = (other for other in failures if other.kind == failure.kind)
        if not any(other.shows_in(view) for other in alike for view in views):
            views.append(failure.view)
    if not views or weakest["governing_case"]:
        views.append((weakest["station_id"], weakest["governing_case"]))
    return list(dict.fromkeys(views))
