"""Write docs/verification.md: published safety factors beside ours. Run by ``make docs``."""

import json
import runpy
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np

from levee_screen.engine import Layer, Slope, analyse, critical_kh
from levee_screen.engine.levee import trapezoid
from levee_screen.engine.noncircular.search import on_surface, search
from levee_screen.engine.slip.reinforcement import anchor_resistances
from levee_screen.engine.slope import Facing
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.readers.slope_file import parse_slope, parse_surface

ROOT = Path(__file__).resolve().parent.parent

PAGE = """\
# Verification

This page sets our results beside published ones. `make docs` computes them from the problems in
`tests/data`, with the same code that screening uses.
The other checks are verified on their own pages: [water](methods-water.md),
[overflow](methods-overflow.md), [sea dikes and walls](methods-coast.md) and
[ponds](methods-pond.md). [Performance](performance.md) compares the search with an exhaustive one.

## Published slopes

Of {count} reference values, {one} are matched within 1 % and {two} within 2 %. The values were read
second-hand, in the verification pages of the xslope project, and not in the original papers. One
with no stated method is compared with Bishop's.

† These differ by over 2 % from an independent implementation too, and are not counted.

The ACADS value of 2.29 for problem 2(b) names no method. It is 3.7 % above both published Bishop
factors for that circle, so no Bishop calculation can match all three. It is Spencer's factor.

| Slope | Circle | Value from | Method | Published | Ours | Difference |
| --- | --- | --- | --- | --- | --- | --- |
{slopes}

## Non-circular slips

Spencer's method on [polylines](methods-weak-ground.md#non-circular-slips), against
`tests/data/published_noncircular.json`. These values too were read second-hand. A search that ends
under a published one has found a lower surface. The published factors of ACADS 4 range
from 0.69 to 0.78.

| Slope | Surface | Value from | Published | Ours | Difference |
| --- | --- | --- | --- | --- | --- |
{noncircular}

FL matches the seven test values of the open library w-geo within 0.03 %, in both editions.

## Slopes with a facing

These are from Maeda's thesis, [Facing](publications.md). The slope is 8 m high, with c 9.2 kPa,
φ 37.8° and γ 16.38 kN/m³. It is analysed by modified Fellenius, with kh at the base of each slice.

| Figure | Published | Ours | Difference |
| --- | --- | --- | --- |
{facing}

The thesis keeps the circle that is critical without the facing. Screening searches all circles,
and finds one that passes under the lower anchorage: with the foundation as weak as the fill,
critical kh is then {searched:.2f}. The thesis's centrifuge model slid at 0.57, so this errs on the
safe side.

## The geotextile-block example

The section is built from the text of [Coast](publications.md), as [its page](methods-coast.md)
describes, with a crack through the treated soil. Each factor has its circle's radius in m.

| | Sea, static | Land, static | Sea, kh 0.18 | Land, kh 0.18 |
| --- | --- | --- | --- | --- |
| Printed | 1.451 (5.0) | 2.377 (8.5) | 1.118 (5.5) | 1.679 (9.1) |
{dike}

## Seepage

The [solver](methods-water.md) against exact and published answers, which are in
`tests/data/seepage_cases.json` with their sources. The published ones were read second-hand, and
Vauclin's points were digitised from the paper's figure. The parameters of Srivastava and Yeh's
problem and of Tracy's are ours. Heads and levels are compared at several points and times, and
the largest difference is given.

| Case | Tests | Flow | Largest difference, m |
| --- | --- | --- | --- |
{seepage}

In Vauclin's experiment, the water stored and drained differs from the rain by {balance:.2%}. The
rectangular dam's flow is also Charny's exact one. Sellmeijer's rule gives the values in the tests
of Deltares' VRTool and of GeoProb-Pipe to five figures. [Performance](performance.md#seepage) has
the convergence on surveyed levees, and the comparison with a finer mesh and with xslope.
"""

DIKE = {
    "standard": "coast",
    "cover": "geotextile_blocks",
    "fill_cohesion": 7.1,
    "fill_friction": 40.87,
    "foundation_cohesion": 0.0,
    "foundation_friction": 25.0,
    "kh": 0.18,
    "surcharge": 10.0,
    "geotextile_strength": 30.0,
    "geotextile_seismic_factor": 1.5,
    "geotextile_spacing": 0.5,
    "geotextile_length": 1.6,
}
TREATED = {
    "treated_strength": 500.0,
    "treated_friction": 25.0,
    "treated_width": 1.6,
    "treated_crest_depth": 0.9,
    "treated_toe_width": 5.0,
    "treated_toe_depth": 2.3,
}


def row(*cells, published, ours):
    return "| " + " | ".join(
        [*cells, f"{published:g}", f"{ours:.3f}", f"{ours / published - 1:+.1%} |"]
    )


def published_slopes():
    rows, errors = [], []
    for case in json.loads((ROOT / "tests/data/published_slopes.json").read_text("utf-8")):
        slope = parse_slope(case, case["id"])
        first = [f"{case['source']} (`{case['id']}`)", "given" if slope.circle else "searched"]
        for value in case["published"]:
            ours = analyse(slope, value["method"].replace("unspecified", "bishop")).fs
            by = value["by"] + " †" * bool(value.get("off_by_over_2pct"))
            rows.append(row(*first, by, value["method"], published=value["fs"], ours=ours))
            errors += [] if value.get("off_by_over_2pct") else [abs(ours / value["fs"] - 1)]
            first = ["", ""]
    errors = np.array(errors)
    counts = {"count": len(errors), "one": (errors <= 0.01).sum(), "two": (errors <= 0.02).sum()}
    return {"slopes": "\n".join(rows), **counts}


def noncircular_slopes():
    rows = []
    for case in json.loads((ROOT / "tests/data/published_noncircular.json").read_text("utf-8")):
        slope, surface = parse_slope(case, case["id"]), parse_surface(case, case["id"])
        ours = search(slope) if surface is None else on_surface(slope, surface)
        value, kind = case["published_noncircular"][0], "searched" if surface is None else "given"
        name = f"{case['source']} (`{case['id']}`)"
        rows.append(row(name, kind, value["by"], published=value["fs"], ours=ours.fs))
    return {"noncircular": "\n".join(rows)}


def facing_slopes():
    def slope(run, kh):
        ground = np.array([[-24, 0], [0, 0], [8 * run, 8], [8 * run + 24, 8]], float)
        soil = Layer(None, 9.2, 37.8, 16.38, 16.38)
        return Slope(ground, (soil,), "left", base_y=-4, kh=kh, kh_at="base")

    def anchored(kh):
        return replace(slope(1, kh), facing=facing, circle=analyse(slope(1, kh)).circle)

    upper, lower = anchor_resistances(9.2, 37.8, 16.38, 45, 0.8, 4, 2)
    facing = Facing(0, 8, 0.8, min(upper, lower))
    figures = (
        ("Factor on 1:1.5, kh 0.8", 0.559, analyse(slope(1.5, 0.8)).fs),
        ("Factor on 1:1, kh 0.29", 0.989, analyse(slope(1, 0.29)).fs),
        ("Critical kh on 1:1", 0.29, critical_kh(slope(1, 0))[0]),
        ("Upper anchorage, kN/m", 167.0, upper),
        ("Lower anchorage, kN/m", 102.2, lower),
        ("Anchored: factor at kh 0.40", 1.2, analyse(anchored(0.4)).fs),
        ("Anchored: critical kh", 0.55, critical_kh(anchored(0.55))[0]),
    )
    rows = [row(name, published=published, ours=ours) for name, published, ours in figures]
    searched = critical_kh(replace(slope(1, 0), facing=facing))[0]
    return {"facing": "\n".join(rows), "searched": searched}


UNCRACKED = "Dry, if treated soil did not crack"


def dike_slopes():
    variants = {
        "Ours, dry": {**TREATED, "groundwater_depth": 50.0},
        UNCRACKED: {**TREATED, "groundwater_depth": 50.0},
        "Ours, groundwater at the toe": TREATED,
        "Ours, dry, no treated soil": {"groundwater_depth": 50.0},
    }
    rows = []
    for name, values in variants.items():
        settings = Settings().over({**DIKE, **values})
        models = slope_models(Station(trapezoid(3.9, 4.52, 0.5, 1.5), 3.9, settings))
        if name == UNCRACKED:
            models = {key: replace(model, cracked_layers=0) for key, model in models.items()}
        keys = product(("static", "earthquake"), ("slip_water", "slip_land"))
        slips = (analyse(models[check, case]) for case, check in keys)
        rows.append(f"| {name} | " + " ".join(f"{s.fs:.3f} ({s.circle.r:.1f}) |" for s in slips))
    return {"dike": "\n".join(rows)}


def seepage_cases():
    known = runpy.run_path(str(ROOT / "tests/support/seepage_references.py"))
    dam, column = "Polubarinova-Kochina (1962), dam", "Srivastava and Yeh (1991),"
    cases = (
        ("Clement et al. (1996), dam 10 m high", "Capillary flow", "clement"),
        (f"{dam} 1 m high", "Free surface", "polubarinova_kochina", 0),
        (f"{dam} 24 m high", "Free surface", "polubarinova_kochina", 1),
        ("Kozeny's parabola, 10 m high", "Drain", "kozeny"),
        (f"{column} one soil", "Rain in time", "srivastava_yeh", 0),
        (f"{column} coarse on fine", "Rain on layers", "srivastava_yeh", 1),
        (f"{column} fine on coarse", "Rain on layers", "srivastava_yeh", 2),
        ("Tracy (2006), 15 m of suction", "Wetting in two dimensions", "tracy"),
        ("Vauclin et al. (1979), measured", "Rising water table", "vauclin"),
        ("Sheet pile through half a layer", "Cut-off", "sheet_pile", 0.5),
        ("Sheet pile through a quarter, kh = 9·kv", "Anisotropy", "sheet_pile", 0.25, 9),
        ("Blanket theory, 5 m of head", "Leaky aquifer", "blanket"),
    )
    rows, balance = [], None
    for title, subject, name, *arguments in cases:
        flow, errors = "", []
        for quantity, reference, ours in known[name](*arguments):
            if quantity == "flow":
                flow = f"{ours / reference - 1:+.1%}"
            elif quantity == "water":
                balance = abs(ours / reference - 1)
            else:
                errors.append(abs(ours - reference))
        rows.append(f"| {title} | {subject} | {flow} | {f'{max(errors):.3f}' if errors else ''} |")
    return {"seepage": "\n".join(rows), "balance": balance}


if __name__ == "__main__":
    page = PAGE.format(
        **published_slopes(),
        **noncircular_slopes(),
        **facing_slopes(),
        **dike_slopes(),
        **seepage_cases(),
    )
    (ROOT / "docs/verification.md").write_text(page, encoding="utf-8")
