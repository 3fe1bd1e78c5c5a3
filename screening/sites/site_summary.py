"""What ranking found, in a few lines for the log."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..i18n import tr
from ..schema import Row, codes
from ..vocabulary import term
from .options import Options

#: The log lists this many sites.
LISTED = 10

#: And this many proposed boreholes.
LISTED_HOLES = 5

#: A station that passes is pointed out from this probability of falling short.
DOUBTFUL = 0.2


@dataclass(frozen=True, eq=False)
class Ranking:
    """The rows of ``sites``, in the order of rank, and those of ``reliability``."""

    sites: list[Row]
    stations: list[Row]
    options: Options
    has_prices: bool
    #: The rows of ``next_boreholes``, in order.
    boreholes: list[Row] = field(default_factory=list)

    def lines(self) -> list[str]:
        sites = map(_site_line, self.sites[:LISTED])
        return [*self._counts(), *sites, *self._boring(), *self._notes()]

    def _boring(self) -> Iterator[str]:
        if self.boreholes:
            yield boring_line(self.boreholes)
        for hole in self.boreholes[:LISTED_HOLES]:
            text = tr(
                "{order}. {line_id}, at {chainage:,.0f} m, {depth:.0f} m deep, "
                "would settle {settles:,.0f} m."
            )
            if hole.get("replaces"):
                text += " " + tr("It replaces {replaces}.")
            yield "  " + text.format(**_named(hole))

    def _counts(self) -> Iterator[str]:
        if not self.sites:
            yield tr("There are no sites: no station is weak, and every station was assessed.")
            return
        yield tr("Sites: {count}.").format(count=len(self.sites))
        for action in ("improve", "investigate", "survey"):
            if lengths := [site["length"] for site in self.sites if site["action"] == action]:
                text = tr("{action}: {count} ({length:,.0f} m in all)")
                yield "  " + text.format(
                    action=term(action), count=len(lengths), length=sum(lengths)
                )
        yield tr("First in rank:")

    def _notes(self) -> Iterator[str]:
        sites, budget = self.sites, self.options["budget"]
        if count := sum(site["outcome"] == "nothing_works" for site in sites):
            text = tr(
                "Sites that need individual design, as no ordinary measure is enough: {count}."
            )
            yield text.format(count=count)
        passing = (row for row in self.stations if row["verdict"] == "pass")
        doubtful = sum(DOUBTFUL <= row.get("p_weak", 0.0) < 0.5 for row in passing)
        if doubtful:
            text = tr(
                "Stations that pass, but have one chance in five or more of falling short: "
                "{count}. See the Reliability layer."
            )
            yield text.format(count=doubtful)
        sized = [site for site in sites if site.get("measure")]
        if sized and not self.has_prices:
            yield tr("No unit prices were given, so there are quantities but no costs.")
        works = (work for site in sized for work in site["works"])
        if unpriced := dict.fromkeys(code for work in works for code in codes(work["unpriced"])):
            text = tr("Measures that use these items have no cost, for want of a price: {items}.")
            yield text.format(items=tr(", ").join(map(term, unpriced)))
        if budget is not None:
            costs = [site["cost"] for site in sites if site.get("funded")]
            text = tr("Sites within the budget of {budget:,.0f}: {count}, costing {cost:,.0f}.")
            yield text.format(budget=budget, count=len(costs), cost=sum(costs))


def _named(row: Row) -> Row:
    """A bare number would not be read as the name of a line."""
    name = str(row["line_id"])
    return {**row, "line_id": tr("Line {name}").format(name=name) if name.isdigit() else name}


def boring_line(holes: list[Row]) -> str:
    text = tr("Proposed boreholes: {count}, which would settle {length:,.0f} m of assumed ground.")
    return text.format(count=len(holes), length=sum(hole["settles"] for hole in holes))


def _site_line(site: Row) -> str:
    if site["outcome"] == "bore_first" and site["fs_ratio"] is not None:
        why = tr("holds on assumed ground, at {ratio:.2f} × the required factor")
        why = why.format(ratio=site["fs_ratio"])
    elif site.get("governing"):
        why = term(f"{site['governing']}:{site['governing_case']}")
    else:
        why = tr(", ").join(map(term, codes(site.get("reason"))))
    outcome = None if site["outcome"] == "solved" else term(site["outcome"])
    work = tr("; ").join(filter(None, (site.get("description"), outcome)))
    text = tr("{rank}. {line_id}, {start:,.0f} to {end:,.0f} m. {what}: {why}. {work}.")
    return "  " + text.format(**_named(site), what=term(site["action"]), why=why, work=work)
