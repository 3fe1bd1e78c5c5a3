"""Worse ground, higher water or less data never turns a station into a pass."""

from dataclasses import replace

import numpy as np
import pytest
from plain_sections import plain_section

from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess_all


def random_station(random):
    """Near the line between passing and failing, on clay alone or on clay over sand."""
    height = random.uniform(2.5, 5)
    size = (height, random.uniform(3, 7), *random.uniform(2, 3.5, 2))
    strata = (Stratum(random.uniform(1, 6), "clay", 6, random.uniform(20, 55), 0, 17),)
    if random.random() < 0.6:
        strata += (Stratum(12, "sand", random.uniform(15, 45), 0, 36, 19),)
    else:
        strata += (Stratum(15, "clay", 12, 70, 0, 17),)
    fill = {"fill_cohesion": random.uniform(4, 16), "fill_friction": random.uniform(24, 33)}
    level = height - random.uniform(0.5, 2)
    return {"level": level, "size": size, "strata": strata, "fill_soil": "clay", **fill}


def worse(station):
    top, under = station["strata"]
    for name, change in {
        "higher water": {"level": station["level"] + 0.4},
        "weaker fill": {"fill_cohesion": 0.7 * station["fill_cohesion"]},
        "weaker clay": {"strata": (replace(top, cohesion=0.7 * top.cohesion), under)},
        "looser ground": {"strata": (top, replace(under, spt_n=under.spt_n / 2))},
        "more shaking": {"kh": 0.2},
        "a larger river": {"design_discharge": 3000},
        "no layers": {"strata": ()},
        "no strength of the clay": {"strata": (Stratum(top.thickness, "clay"), under)},
        "no N value": {"strata": (top, replace(under, spt_n=None))},
        "no soil types": {"strata": (replace(top, soil=None), replace(under, soil=None))},
        "no fill": {"fill_cohesion": None, "fill_friction": None},
    }.items():
        yield name, {**station, **change}


@pytest.fixture(scope="module")
def stations():
    random = np.random.default_rng(13)
    drawn = [random_station(random) for _ in range(16)]
    found = assess_all([plain_section(**station) for station in drawn], every_limit=False)
    return [(station, assessment.verdict) for station, assessment in zip(drawn, found)]


def test_the_stations_lie_on_both_sides_of_the_line(stations):
    assert 4 <= sum(verdict == "pass" for _, verdict in stations) <= 12


def test_nothing_worse_passes_where_the_station_did_not(stations):
    changed = [pair for each, verdict in stations if verdict != "pass" for pair in worse(each)]
    found = assess_all([plain_section(**station) for _, station in changed], every_limit=False)
    assert [pair for pair, each in zip(changed, found) if each.verdict == "pass"] == []
