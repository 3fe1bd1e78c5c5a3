"""Score the shape finder against profiles labelled by two Dutch water boards.

The last rows say how often the land toe that was found makes the flood factor too high.

Run as ``LEVEE_FIELD_DATA=folder python benchmarks/shape.py``.
"""

from __future__ import annotations

import csv
import os
import sys
import time
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from levee_screen.engine.shape_finder.finder import find_shape
from levee_screen.engine.slip.search import analyse_all
from levee_screen.screening.checks.slope_models import case_model, rising_case
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section
from levee_screen.screening.standards import station_of

BOARDS = {"rijnland": "Rijnland", "rijn_ijssel": "Rijn en IJssel"}
LEAST_HEIGHT = 1.5

#: The fill is the preset soil throughout. The foundation is the same, or a clay.
GROUNDS = {
    "one soil": {},
    "on soft clay": {"foundation_cohesion": 20, "foundation_friction": 0},
    "on stiff clay": {"foundation_cohesion": 50, "foundation_friction": 0},
}
FREEBOARD = 0.6


@dataclass(frozen=True)
class Case:
    """A profile with offset 0 at the labelled crest's middle. Labels are (offset, level)."""

    board: str
    name: str
    offsets: np.ndarray
    levels: np.ndarray
    labels: dict[str, tuple[float, float]]


def read_rows(path: Path) -> dict[str, list[dict[str, str]]]:
    rows = defaultdict(list)
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            rows[row["profile"]].append(row)
    return rows


def read_cases(folder: Path) -> list[Case]:
    """The levees whose labelled land shoulder is at least 1.5 m above the labelled land toe."""
    cases = []
    for board in BOARDS:
        points = read_rows(folder / f"{board}_points.csv")
        for name, rows in sorted(read_rows(folder / f"{board}_labels.csv").items()):
            labels = {row["label"]: (float(row["x"]), float(row["z"])) for row in rows}
            if labels["crest_land"][1] - labels["toe_land"][1] < LEAST_HEIGHT:
                continue
            middle = (labels["crest_water"][0] + labels["crest_land"][0]) / 2
            x, z = np.array([(float(row["x"]), float(row["z"])) for row in points[name]]).T
            labels = {label: (at - middle, level) for label, (at, level) in labels.items()}
            cases.append(Case(board, name, x - middle, z, labels))
    return cases


def ends_in_canal(case: Case) -> bool:
    """Whether a ditch is labelled whose far bank was not surveyed."""
    if "ditch_top_polder" not in case.labels:
        return False
    return case.labels["ditch_top_polder"][1] - case.labels["ditch_bottom_polder"][1] < 0.2


def hits(case: Case, shift: float = 0.0) -> dict[str, bool]:
    """Which measures a case meets with its centreline moved `shift` m to the land side."""
    shape, labels = find_shape(case.offsets - shift, case.levels), case.labels

    def near(offset: float, label: str, tolerance: float = 1.0) -> bool:
        return abs(offset + shift - labels[label][0]) <= tolerance

    def above(offset: float, label: str) -> float:
        return np.interp(offset + shift, case.offsets, case.levels) - labels[label][1]

    def level(offset: float, label: str) -> bool:
        return abs(above(offset, label)) <= 0.5

    result = {
        "Levee found": shape,
        "Land shoulder within 1 m": shape and near(shape.land_shoulder, "crest_land"),
        "Land toe level within 0.5 m": shape and level(shape.land_toe, "toe_land"),
        "Land toe at most 0.5 m too high": shape and above(shape.land_toe, "toe_land") <= 0.5,
        "Land toe within 2 m": shape and near(shape.land_toe, "toe_land", 2.0),
        "Water shoulder within 1 m": shape and near(shape.water_shoulder, "crest_water"),
        "Water toe level within 0.5 m": shape and level(shape.water_toe, "toe_water"),
    }
    if not ends_in_canal(case):
        result["Land toe level, canals left out"] = result["Land toe level within 0.5 m"]
    ditch = shape.ditch if shape else None
    if "ditch_top_dike" in labels:
        result["Labelled ditch found"] = (
            ditch and labels["ditch_top_dike"][0] < ditch[1] + shift < labels["ditch_top_polder"][0]
        )
    elif case.board == "rijnland":
        result["No ditch where none is labelled"] = shape and not ditch
    if "berm_heel_land" in labels:
        start, end = sorted(labels[label][0] for label in ("berm_heel_land", "berm_edge_land"))
        result["Labelled land berm found"] = shape and any(
            first + shift < end and last + shift > start for first, last in shape.berms
        )
    return {measure: bool(hit) for measure, hit in result.items()}


def scores(cases: list[Case], shift: float = 0.0) -> dict[str, float]:
    """The percentage of hits on each measure, among the cases labelled for it."""
    outcomes = defaultdict(list)
    for case in cases:
        for measure, hit in hits(case, shift).items():
            outcomes[measure].append(hit)
    return {measure: 100 * float(np.mean(values)) for measure, values in outcomes.items()}


def too_safe(cases: list[Case], ground: str) -> np.ndarray:
    """Whether each case's flood factor is over 5 % above that with its labelled land toe.

    A case that has no factor, for want of a levee or its land slope, cannot pass and is not.
    """
    settings, models = Settings().over(GROUNDS[ground]), {}
    for number, case in enumerate(cases):
        shape, labelled = find_shape(case.offsets, case.levels), case.labels["toe_land"][0]
        if shape and not shape.land_side_missing and labelled > shape.land_shoulder:
            section = Section(
                offsets=case.offsets,
                levels=case.levels,
                design_level=shape.crest_level - FREEBOARD,
                settings=settings,
            )
            shapes = shape, replace(shape, land_toe=labelled)
            stations = (station_of(replace(section, shape=each)) for each in shapes)
            models[number] = [case_model(s, rising_case(s), "land") for s in stations]
    result, numbers = np.zeros(len(cases), bool), list(models)
    for start in range(0, len(numbers), 64):
        part = numbers[start : start + 64]
        slips, _ = analyse_all([model for n in part for model in models[n]], settings["method"])
        ours, labelled = np.reshape([slip.fs if slip else np.nan for slip in slips], (-1, 2)).T
        result[part] = ours > 1.05 * labelled
    return result


def main() -> None:
    folder = os.environ.get("LEVEE_FIELD_DATA")
    if not folder:
        sys.exit("Set LEVEE_FIELD_DATA to the folder that holds labelled-profiles/.")
    cases = read_cases(Path(folder) / "labelled-profiles")
    groups = {
        "All": (cases, 0.0),
        "Tuning half": (cases[::2], 0.0),
        "Other half": (cases[1::2], 0.0),
        **{title: ([c for c in cases if c.board == key], 0.0) for key, title in BOARDS.items()},
        "Line 3 m to water": (cases, -3.0),
        "Line 3 m to land": (cases, 3.0),
    }
    columns = [scores(*group) for group in groups.values()]
    rows = [["%", *groups], ["---"] * (len(groups) + 1)]
    rows.append(["Profiles (count)", *(str(len(group)) for group, _ in groups.values())])
    for measure in columns[0]:
        rows.append([measure, *(f"{c[measure]:.1f}" if measure in c else "" for c in columns)])
    for ground in GROUNDS:
        by_name = dict(zip((case.name for case in cases), too_safe(cases, ground)))
        shares = (
            "" if shift else f"{100 * np.mean([by_name[case.name] for case in group]):.1f}"
            for group, shift in groups.values()
        )
        rows.append([f"Flood factor over 5 % too high, {ground}", *shares])
    for row in rows:
        print("| " + " | ".join(row) + " |")

    start = time.process_time()
    for case in cases:
        find_shape(case.offsets, case.levels)
    print(f"\n{1000 * (time.process_time() - start) / len(cases):.2f} ms a profile")


if __name__ == "__main__":
    main()
