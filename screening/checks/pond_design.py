"""The geotextile that a pond's land slope would need. It informs, and never sets the verdict."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...engine.check import Check
from ...engine.improvement.reinforced_slope import Design, Face, Product, design_slope
from ...engine.levee import Levee
from ...engine.slip.search import greatest_tension
from ..i18n import mark
from .declaration import Declared, terms
from .slope_models import SlipCase, case_model, slip_cases
from .station import Station

CHECKS = {
    "required_tension": Declared(mark("Geotextile tension needed"), "slip_land"),
    "reinforced_slip": Declared(
        mark("Slip with the designed geotextile"),
        "slip_land",
        (
            mark("sheets"),
            mark("least spacing"),
            mark("greatest spacing"),
            mark("greatest T"),
            mark("greatest L_s"),
            mark("greatest L_e"),
            mark("level {number}"),
        ),
    ),
}
TERMS = terms(CHECKS, {"land_slope": mark("Land slope")})

#: Pond 3.5.1: a face steeper than this is a reinforced wall.
WALL_SLOPE = 0.6


def design_checks(station: Station) -> list[Check]:
    """For the design flood and the earthquake, each on its own as in Pond table 3.5.12."""
    settings = station.settings
    if settings["design_reinforcement"] != "yes":
        return []
    if station.levee.shape.land_side_missing:
        return [_tension("flood", None, missing=("land_slope",))]
    if settings["reinforced_slope"] is not None:
        station = replace(station, levee=_regraded(station.levee, settings["reinforced_slope"]))
    cases = slip_cases(station)
    return [*_design(station, cases["flood"]), *_design(station, cases["earthquake"])]


def _regraded(levee: Levee, slope: float) -> Levee:
    """With a plane land slope from the shoulder down to the level of the toe."""
    shoulder, level = levee.shape.land_shoulder, levee.land_toe_level
    toe = shoulder + slope * max(levee.level_at(shoulder) - level, 0.01)
    old_toe, ground = levee.shape.land_toe, levee.ground
    face = [[toe, level], [old_toe, level]] if toe < old_toe - 0.01 else [[toe, level]]
    beyond = ground[ground[:, 0] > face[-1][0] + 0.01]
    ground = np.vstack([levee.between(ground[0, 0], shoulder), face, beyond])
    ditch = levee.shape.ditch if levee.shape.ditch and levee.shape.ditch[1] > toe else None
    berms = tuple(berm for berm in levee.shape.berms if berm[1] <= shoulder)
    return Levee(ground, replace(levee.shape, land_toe=toe, ditch=ditch, berms=berms))


def _design(station: Station, case: SlipCase) -> list[Check]:
    settings, levee = station.settings, station.levee
    model = replace(case_model(station, case, "land"), reinforcement=(), facing=None)
    shoulder, required = levee.shape.land_shoulder, settings[case.required]
    lift = settings["lift_thickness"]
    face = Face(shoulder, levee.level_at(shoulder), levee.land_toe_level, levee.slope_land, lift)
    missing = settings.missing("geotextile_strength")
    if missing:
        found = greatest_tension(model, required, face.steep)
        design = None if found is None else Design(*found)
    else:
        design = design_slope(model, face, _product(station, case), required)
    if design is None:
        return [_tension(case.name, None, missing=("land_slope",))]

    tension = replace(
        _tension(case.name, max(design.tension, 0.0)),
        workings={"n": face.slope, "H [m]": face.height, "Fs": required, "kh": model.kh},
        flags=("design_is_wall",) if face.slope < WALL_SLOPE - 1e-6 else (),
        circle=design.circle,
    )
    if design.tension <= 0:
        return [tension]
    flags = []
    if not missing and (design.fs is None or design.fs < required):
        flags.append("reinforcement_not_enough")
    if any(sheet.to_circle and sheet.needed > sheet.room for sheet in design.sheets):
        flags.append("anchorage_too_short")
    layout = Check(
        "reinforced_slip",
        case.name,
        design.fs,
        required,
        role="informative",
        workings=_layout(design),
        flags=tuple(flags),
        missing=missing,
    )
    return [tension, layout]


def _tension(load_case: str, tension: float | None, missing: tuple[str, ...] = ()) -> Check:
    name = "required_tension"
    return Check(name, load_case, tension, None, "maximum", "informative", "kN/m", missing=missing)


def _product(station: Station, case: SlipCase) -> Product:
    settings, seismic = station.settings, case.kh_share > 0
    return Product(
        settings["geotextile_strength"] * (settings["geotextile_seismic_factor"] if seismic else 1),
        settings["geotextile_adhesion"],
        settings["geotextile_friction_ratio"] * math.tan(math.radians(station.fill.friction)),
        settings["required_pullout_earthquake" if seismic else "required_pullout"],
    )


def _layout(design: Design) -> dict[str, float]:
    """The totals, and then the level of each sheet from the toe up."""
    if not design.sheets:
        return {}
    levels = [sheet.level for sheet in design.sheets]
    anchored = [min(sheet.anchorage, sheet.room) for sheet in design.sheets]
    return {
        "N": len(levels),
        "L [m]": design.length,
        "least spacing [m]": float(np.diff(levels).min()),
        "greatest spacing [m]": float(np.diff(levels).max()),
        "greatest T [kN/m]": max(sheet.tension for sheet in design.sheets),
        "greatest L_s [m]": max(sheet.to_circle for sheet in design.sheets),
        "greatest L_e [m]": max(anchored),
        "sheets [m²/m]": sum(min(design.length, sheet.room) for sheet in design.sheets),
        **{f"level {number} [m]": level for number, level in enumerate(levels, 1)},
    }
