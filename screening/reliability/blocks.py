"""Each non-circular check's reserve at any strengths."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.check import Check
from ...engine.noncircular.search import Slide, on_surface, refine, survey
from ...engine.slip.strength_planes import heights
from ...engine.slope import Slope
from ..assessment import Assessment
from ..checks.slope_models import case_model, rising_case, slip_cases
from ..checks.weak_ground.noncircular import CHECKS
from ..checks.weak_ground.slides import FIRST, noncircular_model
from ..sites.problems import TARGET, target_model
from .responses import STEP, Response, Sampling
from .strengths import varied, with_soils


class Block:
    """One check, as the lowest of the surfaces that are critical at some strengths.

    As on a circle, the factor on one surface is very nearly a plane over the strengths.
    """

    def __init__(self, check: Check, slope: Slope, sampling: Sampling) -> None:
        self.check, self._slope, self._sampling = check, slope, sampling
        self._stronger = [with_soils(slope, sampling.station, each) for each in sampling.stronger]
        self.factors = np.full(len(sampling.samples), np.inf)
        if not self._add(np.array(check.surface)):
            # Without a plane, all strengths are taken to count alike.
            shares = sampling.ratios.mean(axis=1) if sampling.strengths else 1.0
            self.factors[:] = (check.value or 0.0) * shares

    def refine(self, sample: int) -> None:
        """Add the surface that a search finds at one sample."""
        sampling = self._sampling
        other = varied(sampling.station, sampling.strengths, sampling.ratios[sample])
        if found := _searched(with_soils(self._slope, sampling.station, other), self.check):
            self._add(found.surface)

    def response(self) -> Response:
        check, required = self.check, self.check.required or 1.0
        return Response(check.name, check.load_case, required, self.factors / required)

    def _add(self, surface: np.ndarray) -> bool:
        if (own := on_surface(self._slope, surface)) is None:
            return False
        others = (on_surface(model, surface) or own for model in self._stronger)
        gains = [(other.fs - own.fs) / STEP for other in others]
        plane = np.array([[max(own.fs, self.check.value or 0.0), *gains]])
        self.factors = np.minimum(self.factors, heights(plane, self._sampling.ratios)[0])
        return True


def blocks_of(assessment: Assessment, sampling: Sampling, target: float | None) -> list[Block]:
    station, blocks = sampling.station, []
    cases = slip_cases(station)
    checks = [check for check in assessment.checks if check.name in CHECKS and check.surface]
    for check in checks:
        model = case_model(station, cases[check.load_case], check.name.removeprefix("noncircular_"))
        blocks.append(Block(check, noncircular_model(model), sampling))
    land = [check for check in checks if check.name == "noncircular_land"]
    if target is not None and land:
        model = noncircular_model(target_model(station, target))
        like = min(land, key=lambda check: check.load_case != rising_case(station).name)
        if found := _searched(model, like):
            surface = tuple((x, y) for x, y in found.surface.tolist())
            check = replace(like, load_case=TARGET, value=found.fs, required=1.0, surface=surface)
            blocks.append(Block(check, model, sampling))
    return blocks


def _searched(model: Slope, like: Check) -> Slide | None:
    return refine(model, [*survey(model, None).surfaces, np.array(like.surface)], None, FIRST)
