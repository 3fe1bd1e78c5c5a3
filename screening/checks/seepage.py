"""Water in and under the levee: the quick phreatic line, the core, and the seepage flow."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import takewhile

import numpy as np

from ...engine.check import Check, Limit
from ...engine.seepage.blanket import Blanket
from ...engine.seepage.impervious_core import insert_core
from ...engine.seepage.levee_flow import water_table
from ...engine.seepage.phreatic import Seepage, body_flow, phreatic_line
from ...engine.slope import Aquifer, Layer, Slope
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .piping import uplift_checks as uplift_checks
from .piping import uplift_limits as uplift_limits
from .station import Station
from .water.aquifers import BLANKET, blanket_settings, units_of
from .water.exit_checks import time_lag
from .water.solution import CORE_WIDTHS, core_of, flow_of, is_solved, obstacle

CHECKS = {
    "seepage_face": Declared(
        mark("Height of the seepage face"),
        "other",
        (mark("rain"), mark("rain in all"), mark("high water"), mark("nodes")),
    ),
    "seepage_flow": Declared(mark("Seepage flow"), "seepage", (mark("level"),)),
    "core": Declared(mark("Core"), "other"),
    "phreatic_level": Declared(mark("Measured phreatic level"), "other"),
}
TERMS = terms(
    CHECKS,
    {
        "no_scipy": mark("The Python package scipy, which the seepage analysis needs"),
        "seepage_unsettled": mark("A seepage solution that converges"),
    },
)

#: A core counts when the fill is this many times as permeable (Pond 3.4.4 (6) b).
CORE_CONTRAST = 10.0

FLOW_UNIT = "L/min/100 m"
FLOW_PER_SI = 1000 * 60 * 100

CORE_STRENGTHS = ("core_cohesion", "core_friction")


def piezometric_line(
    station: Station, level: float | None, outside_level: float | None = None
) -> np.ndarray:
    """Outside water, phreatic line and groundwater, as a polyline over the whole ground.

    A ``level`` of None means no flood. With ``outside_level`` the water has fallen to there, and
    the line in the levee has not.
    """
    return phreatic_line(station.levee, _seepage(station), level, outside_level)


def with_core(station: Station, slope: Slope) -> Slope:
    """The slope with the core as a soil of its own, where its size and strengths are given."""
    settings, core = station.settings, core_of(station)
    if core is None or settings.missing(*CORE_STRENGTHS):
        return slope
    fill, weight = station.fill, settings["core_unit_weight"]
    soil = Layer(
        None,
        settings["core_cohesion"],
        settings["core_friction"],
        weight or fill.unit_weight,
        weight or fill.saturated_weight,
        name="core",
    )
    return insert_core(slope, core, soil)


def seepage_checks(station: Station) -> list[Check]:
    """The flow at the design level, and any core or reading that could not be used as given."""
    checks = []
    flow, workings = seepage_flow(station, station.level)
    if workings:
        checks.append(
            Check(
                "seepage_flow", "flood", flow, None, "maximum", "informative", FLOW_UNIT, workings
            )
        )
    return checks + _input_checks(station)


def solution_checks(station: Station) -> list[Check]:
    """The load that was solved for, and how high it wets the land slope. Unsolved, no pass."""
    if not is_solved(station):
        return []
    if problem := obstacle(station):
        return [Check("seepage_face", "flood", None, None, "maximum", missing=(problem,))]
    flow, levee = flow_of(station), station.levee
    flood, (x, table) = flow.flood, water_table(flow.mesh, flow.design.highest).T
    ground = flow.mesh.y[flow.mesh.top]
    face = (x >= levee.shape.land_shoulder) & (x <= levee.shape.land_toe)
    wet = np.logical_and.accumulate((table >= ground - 1e-6)[face][::-1])
    height = ground[face][::-1][wet].max(initial=levee.land_toe_level) - levee.land_toe_level
    workings = {"level [m]": station.level, "rain [mm/h]": flood.rain}
    if not flood.is_endless:
        hours, levels = flood.hydrograph(station.level)[0].T
        workings["rain in all [mm]"] = flood.rain_total
        workings["high water [h]"] = round(float(np.ptp(hours[levels > station.level - 1e-6])), 2)
    fill = flow.soils[0][1 if station.settings["riverside_blanket_length"] else 0]
    workings.update({"k_fill [m/s]": fill.k, "nodes": len(flow.mesh.y)})
    flags = ("endless_flood",) if flood.is_endless else ()
    return [
        Check("seepage_face", "flood", height, None, "maximum", "informative", "m", workings, flags)
    ]


def solution_limits(station: Station) -> list[Limit]:
    """Nor has an unsolved station a margin."""
    problem = is_solved(station) and obstacle(station)
    return [Limit("seepage_face", "flood", None, missing=(problem,))] if problem else []


def seepage_flow(station: Station, level: float) -> tuple[float, dict[str, float]]:
    """Steady flow in L/min per 100 m, and its workings, which are empty where nothing is known."""
    workings, flow = {}, 0.0
    seepage, settings = _seepage(station), station.settings
    if settings["fill_permeability"] is not None:
        per_permeability = body_flow(station.levee, seepage, level)
        body = per_permeability * settings["fill_permeability"] * FLOW_PER_SI
        workings.update({"q/k_fill [m]": per_permeability, f"q_body [{FLOW_UNIT}]": body})
        flow += body
    blanket = _blanket(station)
    if blanket is not None:
        under = blanket.flow(max(level - station.levee.land_toe_level, 0.0)) * FLOW_PER_SI
        workings[f"q_aquifer [{FLOW_UNIT}]"] = under
        flow += under
    elif workings and (solved := _solved_flow(station, level)) is not None:
        workings[f"q_section [{FLOW_UNIT}]"] = solved
        flow = max(flow, solved)
    return flow, {"level [m]": level, **workings} if workings else {}


def _solved_flow(station: Station, level: float) -> float | None:
    """Through the levee and a pervious foundation together, with each soil at its most open."""
    if not is_solved(station) or obstacle(station):
        return None
    if not any(unit.pervious and not unit.is_fill for unit in units_of(station)):
        return None
    return flow_of(station, "highest").standing(level)[0].flow * FLOW_PER_SI


def aquifer(station: Station, level: float | None) -> Aquifer | None:
    """The head under a blanket by blanket theory, to go with the quick line."""
    blanket = _blanket(station)
    if blanket is None or level is None:
        return None
    offsets, shares = blanket.shares().T
    head = np.column_stack([offsets, [_head(station, level, share) for share in shares]])
    top = station.levee.land_toe_level
    return Aquifer(head, top, top - blanket.thickness)


@lru_cache(maxsize=8)
def _seepage(station: Station) -> Seepage:
    settings = station.settings
    core, ratio = core_of(station), 1.0
    if core is not None and not settings.missing("core_permeability", "fill_permeability"):
        ratio = settings["core_permeability"] / settings["fill_permeability"]
    return Seepage(
        station.groundwater,
        settings["low_level"],
        settings["drain_length"],
        time_lag(station),
        core if ratio * CORE_CONTRAST <= 1 + 1e-9 else None,
        ratio,
        (station.level, settings["phreatic_level"]) if _is_plausible(station) else None,
    )


def _is_plausible(station: Station) -> bool:
    """Whether there is a measured level, between the crest and a levee's height under the toe.

    A depth typed in place of a level would otherwise drain the levee.
    """
    reading, levee = station.settings["phreatic_level"], station.levee
    lowest = station.groundwater - levee.height
    return reading is not None and lowest <= reading <= levee.crest_level


def _input_checks(station: Station) -> list[Check]:
    """A half-described core or a misplaced reading must not be dropped in silence."""
    settings, checks = station.settings, []
    has_strength = len(settings.missing(*CORE_STRENGTHS)) < len(CORE_STRENGTHS)
    has_permeability = settings["core_permeability"] is not None
    needed = CORE_WIDTHS + (CORE_STRENGTHS if has_strength else ())
    if has_permeability or not has_strength:
        needed += ("core_permeability", "fill_permeability")
    missing = settings.missing(*needed)
    if missing and any(settings[name] is not None for name in needed if name.startswith("core")):
        # A weak core that is left out would raise the factor. A tight one only lowers the line.
        weak = has_strength and settings.missing(*CORE_WIDTHS, *CORE_STRENGTHS)
        checks.append(
            Check(
                "core",
                "flood",
                None,
                None,
                role="essential" if weak else "optional",
                flags=("core_incomplete",),
                missing=missing,
            )
        )
    if settings["phreatic_level"] is not None and not _is_plausible(station):
        flags = ("phreatic_level_suspect",)
        checks.append(
            Check("phreatic_level", "flood", None, None, flags=flags, missing=("phreatic_level",))
        )
    return checks


def _blanket_values(station: Station) -> dict[str, float | None]:
    """As given, or else the thicknesses of clay on sand or gravel at the top of the ground."""
    values = blanket_settings(station)
    clay = list(takewhile(lambda soil: soil.soil_class == "clay", station.foundation))
    below = station.foundation[len(clay) :]
    pervious = list(takewhile(lambda soil: soil.soil_class in ("sand", "gravel"), below))
    if clay and pervious:
        for name, soils in (("blanket_thickness", clay), ("aquifer_thickness", pervious)):
            thickness = sum(soil.thickness for soil in soils)
            if values[name] is None and 0 < thickness < math.inf:
                values[name] = thickness
    return values


def _blanket(station: Station) -> Blanket | None:
    known = [value for value in _blanket_values(station).values() if value is not None]
    if len(known) < len(BLANKET):
        return None
    thickness, permeability, aquifer_thickness, aquifer_permeability = known
    shape = station.levee.shape
    return Blanket(
        thickness,
        permeability,
        aquifer_thickness,
        aquifer_permeability,
        station.settings["foreshore_length"],
        shape.water_toe,
        shape.land_toe,
    )


def _head(station: Station, level: float, share: float) -> float:
    """The level of the aquifer's head. A flood first lifts the groundwater to the land toe."""
    groundwater, toe = station.groundwater, station.levee.land_toe_level
    steady = max(min(level, toe), groundwater) + share * max(level - toe, 0.0)
    return groundwater + time_lag(station) * (steady - groundwater)


RULES = (Rule(seepage_checks, order=55), Rule(solution_checks, order=54))
LIMITS = (Rule(solution_limits, order=54),)
