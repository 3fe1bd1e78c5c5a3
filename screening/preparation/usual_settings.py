"""The few settings that the templates offer under each standard, each with an example."""

from __future__ import annotations

_EVERYWHERE: dict[str, float | str] = {
    "water_side": "left",
    "design_level": 12.8,
    "cover": "grass",
    "seismic_zone": "a",
    "earthquake_level": "level_2",
    "fill_soil": "clay",
    "fill_cohesion": 10,
    "fill_friction": 28,
    "fill_unit_weight": 18,
    "fill_permeability": 1e-7,
    "foundation_soil": "clay",
    "foundation_cohesion": 35,
    "foundation_friction": 0,
    "foundation_unit_weight": 16,
    "drain_length": 3,
}

USUAL: dict[str, dict[str, float | str]] = {
    "river": {
        **_EVERYWHERE,
        "design_discharge": 1500,
        "levee_history": "complex",
        "suspect_ground": "yes",
        "flood_duration": 24,
        "everyday_level": 9.5,
        "cutoff_depth": 8,
    },
    "coast": {
        **_EVERYWHERE,
        "cover": "concrete",
        "armour_tied": "yes",
        "low_level": 0.5,
        "bore_factor": 2.2,
        "base_friction": 0.5,
        "bearing_capacity": 600,
    },
    "pond": {
        **_EVERYWHERE,
        "full_level": 12.0,
        "wave_runup": 0.4,
        "crest_traffic": "no",
        "overflow_tolerant": "no",
    },
}
