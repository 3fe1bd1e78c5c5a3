"""Result files made straight from sections, and plain Monte Carlo, for the tests of ranking."""

import math
from dataclasses import replace

import numpy as np
from plain_sections import plain_section

from levee_screen.engine.slip.search import analyse_all
from levee_screen.screening.checks.slip import seismic_checks, slip_checks
from levee_screen.screening.checks.slope_models import slip_cases, slope_models
from levee_screen.screening.checks.weak_ground.liquefaction import settlement_checks
from levee_screen.screening.checks.weak_ground.noncircular import noncircular_checks
from levee_screen.screening.checks.weak_ground.slides import rough_factor
from levee_screen.screening.preparation.sample_terrain import DEFECTS
from levee_screen.screening.result import Result, put_result
from levee_screen.screening.schema import FORMAT_VERSION, TABLES
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess, assess_all, rules_of, station_of
from levee_screen.screening.storage.geopackage import editing
from levee_screen.screening.storage.rows import rows_of
from levee_screen.screening.works.measures import improved_section

GRID = 'LOCAL_CS["Site grid",LOCAL_DATUM["Site",0],UNIT["metre",1]]'


def along(sections, line_id="A", first_id=1, y=0.0, spacing=25.0):
    """Place sections along a line drawn eastwards from x = 0, with the land to the south."""
    return [
        replace(
            section,
            station_id=first_id + index,
            line_id=line_id,
            chainage=(index + 0.5) * spacing,
            start=index * spacing,
            end=(index + 1) * spacing,
            length=spacing,
            point=((index + 0.5) * spacing, y),
            landward=(0.0, -1.0),
            segment=np.array([[index * spacing, y], [(index + 1) * spacing, y]]),
        )
        for index, section in enumerate(sections)
    ]


def write_result(path, sections, crs=GRID):
    tables = {name: [] for name in TABLES}
    for assessment in assess_all(sections):
        for name, rows in rows_of(assessment).items():
            tables[name] += rows
    shared = {row["key"]: row for row in tables["shared_data"]}
    tables["shared_data"] = list(shared.values())
    tables["run"] = [{"format_version": FORMAT_VERSION, "inputs": "{}", "settings": "{}"}]
    with editing(path) as package:
        put_result(package, crs, tables.get)
    return path


def _given(fill, foundation):
    names = ("fill_cohesion", "fill_friction", "foundation_cohesion", "foundation_friction")
    return dict(zip(names, (*fill, *foundation)))


_WIDE = {"given_cohesion_spread": 0.4, "given_friction_spread": 0.12}
_LAYERS = (Stratum(2.0, cohesion=8, friction=28), Stratum(math.inf, cohesion=30, friction=0))

#: A section and its options.
MONTE_CARLO_CASES = {
    "assumed soils": (plain_section(3.0, (4.0, 5.0, 2.0, 1.6), required_slope=0), {}),
    "deep circle not critical": (
        plain_section(
            3.0,
            (4.0, 5.0, 2.5, 1.7),
            kh=0.05,
            required_slope=0,
            fill_soil="clay",
            rain_total=0,
            **_given((5, 33), (27, 0)),
        ),
        _WIDE,
    ),
    "two layers, Bishop": (
        plain_section(3.5, (4.5, 5, 2, 2), _LAYERS, method="bishop", **_given((6, 32), (0, 0))),
        _WIDE,
    ),
    "sea dike": (
        plain_section(4.8, (5.0, 3.0, 1.5, 2.0), standard="coast", **_given((9, 33), (9, 27))),
        _WIDE,
    ),
}


def monte_carlo(section, options, draws, seed=1):
    """The shares of draws that fail, and that have a factor under 1. Each has full searches.

    The strengths go in through the settings and the table of layers, as a user's would.
    """
    random, station = np.random.default_rng(seed), station_of(section)
    spreads = {"given": (0.2, 0.07), "assumed": (0.5, 0.15)}

    def drawn(soil):
        covs = (
            options.get(f"{soil.basis}_{name}_spread", usual)
            for name, usual in zip(("cohesion", "friction"), spreads[soil.basis])
        )
        c, tan = (random.lognormal(0, math.sqrt(math.log(1 + cov**2))) for cov in covs)
        return soil.cohesion * c, math.degrees(
            math.atan(math.tan(math.radians(soil.friction)) * tan)
        )

    weak = failed = 0
    for _ in range(draws):
        fill, below = drawn(station.fill), [drawn(soil) for soil in station.foundation]
        strata = [replace(s, cohesion=c, friction=f) for s, (c, f) in zip(section.strata, below)]
        settings = section.settings.over(_given(fill, below[0]))
        pairs = list(_factors(replace(station, settings=settings, strata=tuple(strata))))
        weak += not all(passes for _, passes in pairs)
        failed += any(factor < 1 for factor, _ in pairs)
    return weak / draws, failed / draws


SEARCHING = {slip_checks, seismic_checks, noncircular_checks, settlement_checks}


def _factors(station):
    """Each counted check's factor, and whether it passes.

    To save time, other surfaces are searched for only where the circles hold narrowly.
    """
    models, settings = slope_models(station), station.settings
    slips = analyse_all([*models.values()], settings["method"])[0]
    for ((_, case), model), slip in zip(models.items(), slips):
        factor, required = slip.fs, settings[slip_cases(station)[case].required]
        if min(each.fs for each in slips) >= 1 and factor < 1.15 * required:
            factor = min(factor, rough_factor(station, model, required))
        yield factor, factor >= required
    for rule in set(rules_of(station).checks) - SEARCHING:
        for check in rule(station):
            if check.role != "informative" and check.passes is not None:
                yield check.value if check.kind == "factor" else math.inf, check.passes


def check_sample_sites(path):
    """The sample's planted defects are its sites, the failures first, each with fitting work."""
    result = Result(path)
    sites = result.rows("sites")
    assert [site["rank"] for site in sites] == [1, 2, 3, 4]
    found = {
        defect.name: site
        for defect in DEFECTS
        for site in sites
        if defect.holds(site["line_id"], (site["start"] + site["end"]) / 2)
    }
    sag, steep, soft, gap = (found[name] for name in ("sag", "steep", "soft", "gap"))
    # No freeboard at all, and a factor of 0.7, come before a factor of about 1 that should be 1.2.
    assert {sag["rank"], soft["rank"]} == {1, 2}
    assert (steep["rank"], gap["rank"]) == (3, 4)
    assert (sag["governing"], sag["action"]) == ("freeboard", "improve")
    assert (sag["measure"], steep["measure"]) == ("raise_crest", "flatten_land")
    assert (soft["action"], soft["key_input"]) == ("improve", "foundation_cohesion")
    assert "treated" in soft["measure"] or "berm" in soft["measure"]
    assert (gap["action"], gap["measure"], gap["fill_volume"]) == ("survey", None, None)
    for site in (sag, steep, soft):
        assert site["cost"] is None
        worst = improved_section(result.section(site["station_id"]), site)
        # The zone of soft clay does not say what the firm ground under it is.
        assert assess(worst).reasons == (("assumed_ground",) if site is soft else ())
        assert not assess(worst).failures
    return found
