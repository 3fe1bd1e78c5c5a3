"""The assumptions and limits of a screening, with the soils first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Any

from ...screening.drawing.canvas import INK
from ...screening.errors import Feedback
from ...screening.ground.soils import Soil
from ...screening.i18n import mark, tr
from ...screening.parameters import PARAMETERS
from ...screening.result import Result
from ...screening.standards import station_of
from ...screening.storage.soil_rows import BASES
from ...screening.styling.map_classes import ASSUMED_FLAG, RED
from ...screening.vocabulary import choice_label, one_standard, term, trade_term
from .page_flow import ACCENT, TITLE, Flow
from .report_data import Findings, metres
from .table import Cell, add_table

#: The table of soils has at most this many rows.
MOST_SOILS = 40

#: Listed even when nobody gave them. Other settings are listed where given.
_ALWAYS = (
    *(
        "standard",
        "design_level",
        "spacing",
        "method",
        "cover",
        "kh",
        "seismic_zone",
        "ground_type",
    ),
    *("required_static", "required_flood", "required_drawdown", "required_earthquake"),
    *("required_freeboard", "surcharge", "groundwater_depth", "min_slip_depth", "margin_cap"),
)
_OF_SOILS = {
    f"{soil}_{quantity}"
    for soil in ("fill", "foundation")
    for quantity in ("cohesion", "friction", "unit_weight")
}
_LIMITS = (
    mark("Each station is a plane section. Defects between stations, and culverts, pipes, burrows "
         "and other structures, are not seen."),
    mark("A DEM shows neither the ground under water nor what is inside the levee."),
    mark("The ground between boreholes is taken from the nearest logs. An old channel or a soft "
         "pocket that no borehole met is not seen."),
    mark("Slips are searched on circles, and on other surfaces where a known weak layer or high "
         "pore pressure calls for it. Liquefaction counts at one earthquake level only."),
    mark("Seepage is solved where the ground is known, for an endless flood and rain unless a "
         "duration is given. On assumed ground the phreatic line is an estimate."),
    mark("Not checked: scour and wave attack, piping along culverts, settlement by consolidation, "
         "lateral spreading, and the stability of parapets."),
    mark("The robustness margin is the height above the crest at which the first check gives out. "
         "It compares places, and does not forecast a breach."),
)  # fmt: skip
#: Larger cells, in m, are pointed out.
FINE_CELL = 1.1

_INPUTS = {
    "lines": mark("Centrelines"),
    "dem": mark("DEM"),
    "level_layer": mark("Design levels"),
    "zones": mark("Zones"),
}


@dataclass
class SoilUse:
    """The length in m that rests on a soil, and the least and greatest of each of its values."""

    length: float = 0.0
    ranges: dict[str, tuple[float, float]] = field(default_factory=dict)

    def add(self, soil: Soil) -> None:
        names = ("cohesion", "friction", "unit_weight", "spt_n")
        values = [(name, getattr(soil, name)) for name in names]
        for name, value in (*values, *(("permeability", k) for k in soil.permeability or ())):
            if value is not None:
                low, high = self.ranges.get(name, (value, value))
                self.ranges[name] = min(low, value), max(high, value)

    def text(self, name: str, form: str = ".1f") -> str:
        ends = dict.fromkeys(format(end, form) for end in self.ranges.get(name, ()))
        return " – ".join(ends).replace("e-0", "e-") or "–"


#: A soil's name, the label of its type, and the basis of its strength.
SoilKey = tuple[str, str, str]


@dataclass(frozen=True)
class Assumptions:
    """The use of each soil, and the values and sources of each setting.

    A design level that came from a layer of levels has an empty source.
    """

    soils: dict[SoilKey, SoilUse]
    values: dict[str, set[Any]]
    sources: dict[str, set[str]]
    #: The kh that was used, whether given or derived.
    shaking: set[float] = field(default_factory=set)
    #: The sizes of the DEM's cells, in m.
    cells: set[float] = field(default_factory=set)


def read_assumptions(result: Result, feedback: Feedback) -> Assumptions:
    """From the stations themselves, as a line or zone may have overridden the run's settings."""
    found = Assumptions(defaultdict(SoilUse), defaultdict(set), defaultdict(set))
    for index, section in enumerate(result.sections()):
        feedback.step(index / max(result.run["stations"], index + 1))
        settings = section.settings
        found.cells.add(round(section.cell, 1))
        if not result.run["sections_only"] and (station := station_of(section)):
            found.shaking.add(station.kh)
            keys = set()
            for bed in station.beds:
                if not bed.is_fill or settings["structure"] != "wall":
                    soil = bed.soil
                    keys.add(key := (soil.name, soil.type.label if soil.type else "", soil.basis))
                    found.soils[key].add(soil)
            for key in keys:
                found.soils[key].length += section.length
        for name in {*_ALWAYS, *settings.given} - _OF_SOILS:
            value = section.design_level if name == "design_level" else settings[name]
            if value is not None:
                found.values[name].add(value)
                found.sources[name].add(settings.source(name) if value == settings[name] else "")
    return found


def add_assumptions(
    flow: Flow, findings: Findings, assumptions: Assumptions, omissions: Sequence[str]
) -> int:
    """``omissions`` say what the report leaves out. Returns the number of the first page."""
    summary = findings.summary
    flow.columns(1)
    if flow.room > 0.45 * flow.bottom:
        flow.y += 3
        flow.text(tr("Assumptions and limits"), TITLE, ACCENT, bold=True)
    else:
        flow.page(tr("Assumptions and limits"))
    first_page = len(flow.pages)
    flow.halves()
    _soils(flow, findings, assumptions.soils)
    if summary.unassessed:
        flow.heading(tr("Checks that could not be made"))
        rows = [
            (term(check), metres(length), tr("; ").join(map(term, summary.missing[check])))
            for check, length in summary.unassessed.items()
        ]
        add_table(flow, (tr("Check"), tr("Length"), tr("Missing data")), rows, "lrl")
    if flags := [(term(code), metres(length)) for code, length in summary.flags.items()]:
        flow.heading(tr("Flags"), keep=10)
        add_table(flow, (), flags, "lr")
    flow.heading(tr("Limits of the screening"))
    if (cell := max(assumptions.cells, default=0.0)) > FINE_CELL:
        text = tr(
            "The DEM has cells of {size:.1f} m, which flatten the slopes. At 2 m, a safety factor "
            "can be 11 % too high."
        )
        flow.text(text.format(size=cell), gap=1.2)
    for limit in _LIMITS:
        flow.text(tr(limit), gap=1.2)
    if omissions:
        flow.heading(tr("Left out of this report"), keep=10)
        for omission in (*omissions, tr("The result file holds all of it.")):
            flow.text(omission, gap=1.2)
    flow.heading(tr("Inputs"))
    add_table(flow, (), _inputs(findings.result))
    flow.heading(tr("Settings"))
    rows = _settings(assumptions, one_standard(findings.stations))
    add_table(flow, (tr("Setting"), tr("Value"), tr("Source")), rows)
    return first_page


def _soils(flow: Flow, findings: Findings, soils: dict[SoilKey, SoilUse]) -> None:
    flow.heading(tr("Soils"))
    if not soils:
        flow.text(tr("No station was analysed, so no soil was used."))
        return
    if any(basis == "assumed" for _, _, basis in soils):
        text = tr(
            "Assumed strengths are typical values, not tests of this ground. What holds on them "
            "is drawn as a hollow line and is no pass, and a failure may not be real."
        )
        flow.text(text, bold=bool(findings.summary.flags.get(ASSUMED_FLAG)))
    order = sorted(soils, key=lambda key: (list(BASES).index(key[2]), -soils[key].length))
    rows: list[list[Cell | str]] = [
        [
            _soil_name(name),
            Cell(tr(BASES[basis]), *((RED, True) if basis == "assumed" else (INK, False))),
            *map(soils[name, kind, basis].text, ("cohesion", "friction", "unit_weight")),
            metres(soils[name, kind, basis].length),
        ]
        for name, kind, basis in order[:MOST_SOILS]
    ]
    head = (tr("Soil"), tr("Strength"), "c (kPa)", "φ (°)", "γ (kN/m³)", tr("Length"))
    add_table(flow, head, rows, "llrrrr")
    typed: list[list[Cell | str]] = [
        [
            _soil_name(key[0]),
            tr(key[1]),
            soils[key].text("spt_n", ".0f"),
            soils[key].text("permeability", ".0e"),
        ]
        for key in order[:MOST_SOILS]
        if key[1]
    ]
    if typed:
        add_table(flow, (tr("Soil"), tr("Soil type"), "N", "k (m/s)"), typed, "llrr")
    if rest := order[MOST_SOILS:]:
        text = tr("Soils not listed: {count}, of which assumed: {assumed}.")
        flow.text(text.format(count=len(rest), assumed=sum(key[2] == "assumed" for key in rest)))


def _soil_name(name: str) -> str:
    """The user's own names stay as they were typed."""
    return term(name) if name in ("fill", "foundation") else name


def _inputs(result: Result) -> list[tuple[str, str]]:
    """Files by name alone: a reader has no use for the author's folders."""
    inputs = result.run["inputs"]
    rows = [
        (tr(label), PureWindowsPath(inputs[name]["path"]).name or inputs[name]["name"])
        for name, label in _INPUTS.items()
        if name in inputs
    ]
    if others := [PureWindowsPath(path).name for path in inputs.get("other_paths", ())]:
        rows.append((tr("Other files"), "; ".join(others)))
    version = f"Levee Screen {result.run['plugin_version']}"
    return [*rows, (tr("Result"), result.path.name), (tr("Screened with"), version)]


def _settings(assumptions: Assumptions, standard: str | None) -> list[tuple[str, str, str]]:
    return [
        (
            trade_term("Design level", standard) if name == "design_level" else parameter.label,
            values_text(name, assumptions.values[name]),
            tr("; ").join(
                term(code) or tr("Design levels") for code in sorted(assumptions.sources[name])
            ),
        )
        for name, parameter in PARAMETERS.items()
        if name in assumptions.values
    ]


def values_text(name: str, values: set[Any]) -> str:
    parameter, ordered = PARAMETERS[name], sorted(values)
    if parameter.choices:
        return tr("; ").join(choice_label(name, value) for value in ordered)
    if not parameter.is_number:
        return "; ".join(ordered[:5]) + ("; …" if len(ordered) > 5 else "")
    text = "; ".join(f"{value:.5g}" for value in ordered)
    if len(ordered) > 3:
        text = tr("{low} to {high}").format(low=f"{ordered[0]:.5g}", high=f"{ordered[-1]:.5g}")
    return f"{text} {parameter.unit}"
