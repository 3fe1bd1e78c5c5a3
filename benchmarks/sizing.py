"""The time to rank 50 sites and size their measures, and the accuracy of the probabilities.

The levee is generated with ten kinds of defect, each 100 m long and no two alike. Half of them are
in logged ground. Seepage is solved at every station. Times are of the processor, so other jobs on
the machine disturb them less.

    .venv-cli/bin/python benchmarks/sizing.py [--sites 50] [--draws 2000]
"""

import argparse
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np

from levee_screen.screening import prioritise
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.reliability.probability import reliability_of
from levee_screen.screening.result import Result
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.standards import assess
from levee_screen.screening.works import site_tasks

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests" / "support"))
from made_logs import clay, fill, logged_section, placed
from plain_sections import plain_section
from site_results import MONTE_CARLO_CASES, along, monte_carlo, write_result

SOUND = {
    "fill_soil": "clay",
    "fill_cohesion": 8,
    "fill_friction": 32,
    "foundation_soil": "clay",
    "foundation_cohesion": 50,
    "foundation_friction": 0,
}
#: Each defect's freeboard, n of the water and land slopes, and soils.
DEFECTS = {
    "sag": (0.1, 2.8, 2.6, {}),
    "steep": (1.0, 2.8, 1.0, {"fill_cohesion": 3}),
    "sag that slips": (0.2, 2.8, 1.1, {"fill_cohesion": 3}),
    "steep water slope": (1.0, 1.0, 2.6, {"fill_cohesion": 3}),
    "soft": (1.0, 2.8, 2.6, {"foundation_cohesion": 18, "foundation_friction": 0}),
}


def sand(bottom, n, friction):
    values = {"cohesion": 0, "friction": friction, "permeability": 1e-4, "fines": 8}
    return LoggedLayer(bottom, "fine sand", spt_n=n, **values)


#: Each logged defect's layers, by their depths below the crest.
LOGS = {
    "piping": (sand(12, 40, 37),),
    "uplift": (clay(5.5), sand(12, 40, 37)),
    "liquefaction": (clay(8.5, 30), sand(14, 4, 30)),
    "soft clay": (clay(9, 14),),
    "peat": (clay(5, 25), LoggedLayer(6, "peat", cohesion=4, friction=0, unit_weight=11)),
}


def sections(count):
    """Four weak stations and then two sound ones, for each site."""
    random, kinds = np.random.default_rng(6), list(DEFECTS.values())
    for number in range(count):
        for weak in (1, 1, 1, 1, 0, 0):
            if weak and number % 2:
                log = placed(fill(), *list(LOGS.values())[number % 5], clay(25))
                size = (4.0, 6.0, *(3 * random.uniform(0.95, 1.05, 2)))
                yield logged_section(log, size=size, everyday_level=0.5)
                continue
            freeboard, water, land, soils = kinds[number % 5] if weak else (1.0, 3.0, 3.0, {})
            height, water, land = np.array([4.5, water, land]) * random.uniform(0.95, 1.05, 3)
            yield plain_section(height - freeboard, (height, 5, water, land), **{**SOUND, **soils})


def timed(function, spent):
    def wrapper(*arguments):
        start = time.process_time()
        try:
            return function(*arguments)
        finally:
            spent[function.__name__] += time.process_time() - start

    return wrapper


def speed(count):
    spent, line = Counter(), along(sections(count))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "result.gpkg")
        timed(write_result, spent)(path, line)
        site_tasks.site_works = timed(site_tasks.site_works, spent)
        site_tasks.reliability_of = timed(site_tasks.reliability_of, spent)
        sites = timed(prioritise.prioritise, spent)(path, None, None).sites
        designs = len(Result(path).rows("measures"))
    print(f"{len(sites)} sites, {len(line)} stations, {designs} proven designs")
    print(f"Outcomes: {dict(Counter(site['outcome'] for site in sites))}")
    print(f"Screening:   {1000 * spent['write_result'] / len(line):6.1f} ms a station")
    print(f"Reliability: {1000 * spent['reliability_of'] / len(line):6.1f} ms a station")
    print(f"Sizing:      {spent['site_works']:6.1f} s")
    print(f"In all:      {spent['prioritise']:6.1f} s")


def accuracy(draws):
    print(f"\nAgainst {draws} seeded draws, each screened in full (± one standard error)")
    for name, (section, given) in MONTE_CARLO_CASES.items():
        found = reliability_of(assess(section), parse_options(given))
        pairs = zip((found.p_weak, found.p_failure), monte_carlo(section, given, draws))
        cells = (f"{p:.3f} against {q:.3f} ± {(q * (1 - q) / draws) ** 0.5:.3f}" for p, q in pairs)
        print(f"{name:28} p_weak {next(cells)}   p_failure {next(cells)}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sites", type=int, default=50)
    parser.add_argument("--draws", type=int, default=0, help="also run Monte Carlo")
    arguments = parser.parse_args()
    if arguments.sites:
        speed(arguments.sites)
    if arguments.draws:
        accuracy(arguments.draws)
