"""The slow parts of ranking, as tasks for a worker. Each reads its stations from the result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ..assessment import Assessment
from ..errors import Cancelled
from ..reliability.probability import Reliability, reliability_of
from ..result import Result
from ..schema import Row
from ..sites.options import Options
from ..sites.problems import stored_assessment
from .design_rows import site_works
from .footprints import Tangent
from .prices import Prices


class Sized(NamedTuple):
    """As ``site_works`` gives them, or else the ``error`` that stopped it."""

    works: list[Row]
    remains: list[str]
    error: str = ""


def _carry_on() -> None:
    """A worker is cancelled by being ended."""


@dataclass(frozen=True, eq=False)
class SiteTasks:
    result: Result
    options: Options
    prices: Prices | None

    def assessment(self, row: Row) -> Assessment:
        return stored_assessment(self.result, self.result.section(row["station_id"]), row)

    def chances(
        self, rows: Sequence[Row], poll: Callable[[], None] = _carry_on
    ) -> list[Reliability | str | None]:
        """For each station, its reliability if it has one, or the error that was met."""
        found: list[Reliability | str | None] = []
        for assessment in map(self.assessment, rows):
            poll()
            try:
                found.append(reliability_of(assessment, self.options))
            except Exception as error:
                found.append(_described(error))
        return found

    def works(
        self, site: tuple[Sequence[Row], Tangent], poll: Callable[[], None] = _carry_on
    ) -> Sized:
        stations, target = [*map(self.assessment, site[0])], self.options["margin_target"]
        try:
            return Sized(*site_works(stations, target, self.prices, site[1], poll))
        except Cancelled:
            raise
        except Exception as error:
            return Sized([], [], _described(error))


def _described(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"
