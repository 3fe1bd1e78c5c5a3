"""The cost of assessing a station, by standard, method and soils, and whether threads help."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from levee_screen.engine import find_shape
from levee_screen.engine.levee import trapezoid
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section
from levee_screen.screening.standards import TOGETHER, assess_all

COUNT = 2 * TOGETHER
VARIANTS = {
    "River, presets": {},
    "River, another soil below": {"foundation_friction": 25, "foundation_unit_weight": 17},
    "River, Bishop": {"method": "bishop"},
    "River, Spencer": {"method": "spencer"},
    "Coast": {"standard": "coast"},
    "Pond": {"standard": "pond"},
}


def sections(values, random):
    """Noisy levees 3 to 6 m high, no two alike."""
    offsets = np.arange(-45, 45, 0.5)
    for _ in range(COUNT):
        levee = trapezoid(*random.uniform([3, 3, 1.8, 1.6], [6, 6, 3, 3]))
        levels = np.interp(offsets, *levee.ground.T) + random.normal(0, 0.02, len(offsets))
        yield Section(
            offsets=offsets,
            levels=levels,
            shape=find_shape(offsets, levels),
            design_level=levee.crest_level - 1,
            settings=Settings().over(values),
        )


def milliseconds(values, threads):
    line = list(sections(values, np.random.default_rng(threads)))
    parts, start = [line[:TOGETHER], line[TOGETHER:]], time.perf_counter()
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(lambda part: list(assess_all(part)), parts))
    return 1000 * (time.perf_counter() - start) / COUNT


if __name__ == "__main__":
    print("| Assessment | Milliseconds a station |\n| --- | --- |")
    for name, values in VARIANTS.items():
        print(f"| {name} | {milliseconds(values, 1):.0f} |", flush=True)
    print(f"| River, presets, in two threads | {milliseconds({}, 2):.0f} |\n")
