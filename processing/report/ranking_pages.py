"""Why each site ranks where it does, and what the plan would cost."""

from __future__ import annotations

from ...screening.drawing.canvas import MUTED
from ...screening.drawing.text import number
from ...screening.i18n import tr
from ...screening.schema import Row, codes
from ...screening.sites.site_schema import QUANTITIES
from .page_flow import Flow
from .report_data import Findings, metres, terms
from .table import SIZE, Cell, add_table


def add_ranking(flow: Flow, findings: Findings) -> int:
    """Returns the number of its first page."""
    used = findings.ranking
    flow.columns(1)
    flow.heading(tr("Ranks and costs"), keep=25 + 5 * min(len(findings.sites), 6))
    first_page = len(flow.pages)
    text = tr(
        "Score = 100 × severity^{severity} × length factor^{length} × consequence "
        "factor^{consequence}. Severity rises from 0.3 for the slightest failure to 1, and is "
        "lower where nothing fails. The length factor is L ÷ (L + 100 m)."
    )
    weights = {key: used.get(f"{key}_weight", "1") for key in ("severity", "length", "consequence")}
    flow.text(f"{text.format(**weights)} {_consequence(used)}", SIZE, gap=1.0)
    head = [tr("No."), tr("Score"), tr("Severity"), tr("Weak length L"), tr("Length factor")]
    head += [tr("At risk"), tr("Consequence factor"), tr("Rank over the soils' range")]
    head += [tr("Rank under other weights"), tr("Cost")]
    head += [tr("Within the budget")] * ("budget" in used)
    rows = [_row(findings, site)[: len(head)] for site in findings.sites]
    add_table(flow, head, rows, "rrrrrrrrrrl")
    _totals(flow, findings)
    return first_page


def _consequence(used: dict[str, str]) -> str:
    if "consequence_layer" not in used:
        return tr("No buildings or people were given, so every consequence factor is 1.")
    text = tr(
        "At risk is {what} of “{layer}” behind each site. Its factor rises from 0.1 for none to 1 "
        "for the most."
    )
    field = used.get("consequence_field")
    what = tr("the field “{name}”").format(name=field) if field else tr("the count of features")
    return text.format(what=what, layer=used["consequence_layer"])


def _row(findings: Findings, site: Row) -> list[Cell | str]:
    def ranks(suffix: str) -> str:
        low, high = site[f"rank_best{suffix}"], site[f"rank_worst{suffix}"]
        return str(low) if low == high else tr("{low} to {high}").format(low=low, high=high)

    at_risk = site["consequence"]
    return [
        Cell(str(site["rank"]), bold=True),
        number(site["score"], 1),
        number(site["severity"]),
        metres(site["weak_length"]),
        number(site["length_factor"]),
        number(at_risk, 0 if at_risk is None or at_risk >= 10 or at_risk % 1 == 0 else 2),
        number(site["consequence_factor"]),
        ranks(""),
        ranks("_weights"),
        findings.money(site["cost"]),
        {True: tr("Yes"), False: tr("No"), None: "–"}[site["funded"]],
    ]


def _totals(flow: Flow, findings: Findings) -> None:
    used = findings.ranking
    prices = [(c, used[f"price_{i}"]) for i, c in QUANTITIES.items() if f"price_{i}" in used]
    if not prices:
        flow.text(tr("No unit prices were given, so there are quantities but no costs."), SIZE)
        return
    sites = findings.result.rows("sites", ("cost", "funded", "length", "outcome", "unpriced"))

    def total(label: str, chosen: list[Row]) -> tuple[str, str, str, str]:
        cost = findings.money(sum(site["cost"] for site in chosen))
        return label, number(len(chosen), 0), metres(sum(s["length"] for s in chosen)), cost

    rows = [total(tr("All sites that have a cost"), [s for s in sites if s["cost"] is not None])]
    if "budget" in used:
        rows.append(total(tr("Within the budget"), [site for site in sites if site["funded"]]))
        rows.append((tr("Budget"), "", "", findings.money(float(used["budget"]), exact=True)))
    wanting = ("nothing_works", "sizing_failed")
    if rest := [
        s for s in sites if s["cost"] is None and (s["unpriced"] or s["outcome"] in wanting)
    ]:
        length = metres(sum(site["length"] for site in rest))
        rows.append((tr("Need work, but have no cost"), number(len(rest), 0), length, "–"))
    flow.need(22 + 5 * min(len(prices), 8))
    flow.columns(1, 1)
    flow.heading(tr("Total cost"), keep=10)
    add_table(flow, ("", tr("Sites"), tr("Length"), tr("Cost")), rows, "lrrr")
    text = tr("These are quantities times unit prices, with no overheads or temporary works.")
    flow.text(text, SIZE, MUTED)
    if unpriced := dict.fromkeys(code for site in rest for code in codes(site["unpriced"])):
        text = tr("Measures that use these items have no cost, for want of a price: {items}.")
        flow.text(text.format(items=terms(",".join(unpriced))), SIZE, MUTED)
    if flow.is_in_first_column:
        flow.next_column()
    flow.heading(tr("Unit prices"), keep=10)
    listed = [(tr(c.label), f"{findings.money(float(p), exact=True)}/{c.unit}") for c, p in prices]
    add_table(flow, (), listed, "lr")
