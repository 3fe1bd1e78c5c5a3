"""Water in and under the levee: the phreatic line, the core, seepage flow and uplift."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import takewhile

import numpy as np

from ...engine.check import Check, Limit, first_failure
from ...engine.seepage.blanket import Blanket, uplift_factor
from ...engine.seepage.impervious_core import Core, insert_core
from ...engine.seepage.phreatic import Seepage, body_flow, phreatic_line
from ...engine.slope import Aquifer, Layer, Slope
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .station import Station

CHECKS = {
    "uplift": Declared(mark("Uplift"), "seepage", (mark("offset"), mark("head above toe"))),
    "seepage_flow": Declared(mark("Seepage flow"), "seepage", (mark("level"),)),
    "core": Declared(mark("Core"), "other"),
    "phreatic_level": Declared(mark("Measured phreatic level"), "other"),
}
TERMS = terms(CHECKS, {})

#: A core counts when the fill is this many times as permeable (Pond 3.4.4 (6) b).
CORE_CONTRAST = 10.0

FLOW_UNIT = "L/min/100 m"
FLOW_PER_SI = 1000 * 60 * 100

CORE_WIDTHS = ("core_top_width", "core_bottom_width")
CORE_STRENGTHS = ("core_cohesion", "core_friction")
BLANKET = ("blanket_thickness", "blanket_permeability", "aquifer_thickness", "aquifer_permeability")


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
    settings, core = station.settings, _core(station)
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
    return flow, {"level [m]": level, **workings} if workings else {}


def aquifer(station: Station, level: float | None) -> Aquifer | None:
    """The head under the blanket, for the slip analysis."""
    blanket = _blanket(station)
    if blanket is None or level is None:
        return None
    offsets, shares = blanket.shares().T
    head = np.column_stack([offsets, [_head(station, level, share) for share in shares]])
    top = station.levee.land_toe_level
    return Aquifer(head, top, top - blanket.thickness)


def uplift_checks(station: Station) -> list[Check]:
    """Uplift of the blanket at the land toe or the ditch bottom, whichever is worse."""
    blanket, required = _blanket(station), station.settings["required_uplift"]
    if blanket is None:
        missing = _blanket_missing(station)
        if len(missing) < len(BLANKET):
            return [Check("uplift", "flood", None, required, missing=missing)]
        return [Check("uplift", "flood", None, required, role="optional", missing=missing)]
    factor, workings = _uplift(station, blanket, station.level)
    flags = () if workings["z [m]"] > 0 else ("ditch_through_blanket",)
    return [Check("uplift", "flood", factor, required, workings=workings, flags=flags)]


def uplift_limits(station: Station) -> list[Limit]:
    """The level at which the blanket lifts."""
    blanket = _blanket(station)
    if blanket is None:
        missing = _blanket_missing(station)
        essential = len(missing) < len(BLANKET)
        return [Limit("uplift", "flood", None, essential=essential, missing=missing)]
    low, high = station.levee.land_toe_level, station.top_level
    # This factor only falls as the water rises, so one step spans the search.
    level, capped = first_failure(
        lambda trial: _uplift(station, blanket, trial)[0] >= 1.0, low, high, step=high - low
    )
    return [Limit("uplift", "flood", level, capped)]


def _time_lag(station: Station) -> float:
    """A pond is full for long enough to reach steady seepage."""
    return 1.0 if station.settings["standard"] == "pond" else station.settings["time_lag"]


def _groundwater(station: Station) -> float:
    return station.levee.land_toe_level - station.settings["groundwater_depth"]


@lru_cache(maxsize=8)
def _seepage(station: Station) -> Seepage:
    settings = station.settings
    core, ratio = _core(station), 1.0
    if core is not None and not settings.missing("core_permeability", "fill_permeability"):
        ratio = settings["core_permeability"] / settings["fill_permeability"]
    return Seepage(
        _groundwater(station),
        settings["low_level"],
        settings["drain_length"],
        _time_lag(station),
        core if ratio * CORE_CONTRAST <= 1 + 1e-9 else None,
        ratio,
        (station.level, settings["phreatic_level"]) if _is_plausible(station) else None,
    )


def _is_plausible(station: Station) -> bool:
    """Whether there is a measured level, between the crest and a levee's height under the toe.

    A depth typed in place of a level would otherwise drain the levee.
    """
    reading, levee = station.settings["phreatic_level"], station.levee
    lowest = _groundwater(station) - levee.height
    return reading is not None and lowest <= reading <= levee.crest_level


def _core(station: Station) -> Core | None:
    settings, levee = station.settings, station.levee
    if settings.missing(*CORE_WIDTHS) or levee.height <= 0:
        return None
    slope = settings["core_slope"] or max(levee.slope_water, 0.1)
    shoulder = min(levee.shape.water_shoulder + settings["core_setback"], levee.shape.land_shoulder)
    return Core(
        shoulder - slope * levee.height,
        levee.land_toe_level,
        levee.crest_level,
        slope,
        settings["core_bottom_width"],
        settings["core_top_width"],
    )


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
    """As given, or else the thicknesses of clay on sand or gravel in the table of layers."""
    values = {name: station.settings[name] for name in BLANKET}
    clay = list(takewhile(lambda row: row.soil == "clay", station.strata))
    below = station.strata[len(clay) :]
    pervious = list(takewhile(lambda row: row.soil in ("sand", "gravel"), below))
    if clay and pervious:
        for name, rows in (("blanket_thickness", clay), ("aquifer_thickness", pervious)):
            thickness = sum(row.thickness for row in rows)
            if values[name] is None and 0 < thickness < math.inf:
                values[name] = thickness
    return values


def _blanket_missing(station: Station) -> tuple[str, ...]:
    return tuple(name for name, value in _blanket_values(station).items() if value is None)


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
    groundwater, toe = _groundwater(station), station.levee.land_toe_level
    steady = max(min(level, toe), groundwater) + share * max(level - toe, 0.0)
    return groundwater + _time_lag(station) * (steady - groundwater)


def _uplift(station: Station, blanket: Blanket, level: float) -> tuple[float, dict[str, float]]:
    shape = station.levee.shape
    places = [shape.land_toe] if shape.ditch is None else [shape.land_toe, shape.ditch[1]]
    return min((_uplift_at(station, blanket, level, x) for x in places), key=lambda found: found[0])


def _uplift_at(
    station: Station, blanket: Blanket, level: float, offset: float
) -> tuple[float, dict[str, float]]:
    toe = station.levee.land_toe_level
    cut = max(toe - station.levee.level_at(offset), 0.0)
    depth = max(blanket.thickness, cut)
    head = _head(station, level, blanket.landside_share(offset))
    weight = _overburden(station, depth) - _overburden(station, cut)
    pressure = station.settings["water_unit_weight"] * (head - (toe - depth))
    return uplift_factor(weight, pressure), {
        "offset [m]": offset,
        "H [m]": level - toe,
        "x1 [m]": blanket.entry_length,
        "L2 [m]": station.levee.base_width,
        "x3 [m]": blanket.exit_length,
        "head above toe [m]": head - toe,
        "z [m]": depth - cut,
        "G [kPa]": weight,
        "W [kPa]": pressure,
    }


def _overburden(station: Station, depth: float) -> float:
    """Of saturated foundation, ``depth`` below the land toe, in kPa."""
    stress = 0.0
    for soil in station.foundation[:-1]:
        part = min(soil.thickness, depth)
        stress, depth = stress + part * soil.saturated_weight, depth - part
    return stress + depth * station.foundation[-1].saturated_weight


RULES = (Rule(uplift_checks, order=50), Rule(seepage_checks, order=55))
LIMITS = (Rule(uplift_limits, order=50),)
