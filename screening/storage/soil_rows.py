"""What a result says of the ground at a station: its borehole, and the values of each layer."""

from __future__ import annotations

from ..assessment import Assessment
from ..ground.beds import thicknesses
from ..i18n import mark
from ..schema import Row

#: By the basis of a soil's strength, the least sure first.
BASES = {
    "assumed": mark("Assumed"),
    "half_given": mark("Partly assumed"),
    "typical": mark("Typical"),
    "correlated": mark("From SPT N"),
    "given": mark("Given"),
}

TERMS = BASES

_VALUES = (
    *("spt_n", "cohesion", "friction", "strength_gain", "unit_weight", "saturated_weight"),
    *("fines", "plasticity_index", "d10", "d20", "d50", "d70"),
)


def borehole_columns(assessment: Assessment) -> Row:
    log = assessment.ground and assessment.ground.log
    return {
        "borehole": log.borehole.name if log else None,
        "borehole_distance": log.distance if log else None,
    }


def soil_rows(assessment: Assessment) -> list[Row]:
    """From the top down, with levels under the middle of the crest. A wall has no fill."""
    ground, levee = assessment.ground, assessment.levee
    if ground is None or levee is None:
        return []
    is_wall = assessment.section.settings["structure"] == "wall"
    middle = (levee.shape.water_shoulder + levee.shape.land_shoulder) / 2
    rows, top = [], levee.crest_level
    for bed, thickness in zip(ground.beds, thicknesses(ground.beds, middle, top)):
        soil, is_last = bed.soil, bed is ground.beds[-1]
        low, high = soil.permeability or (None, None)
        row = {
            "borehole": bed.borehole or None,
            "layer": soil.name,
            "is_fill": bed.is_fill,
            "top_level": top,
            "bottom_level": ground.bottom if is_last else top - thickness,
            "soil_type": soil.type.code if soil.type else None,
            "basis": soil.basis,
            **{name: getattr(soil, name) for name in _VALUES},
            "permeability_low": low,
            "permeability_high": high,
            "tested": ",".join(sorted(soil.tested)),
        }
        rows += [] if is_wall and bed.is_fill else [row]
        top -= thickness
    return rows
