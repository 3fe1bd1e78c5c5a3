"""Blocks, filter sheet and toe block, against River 5.4.3 and 5.4.4."""

import math
from dataclasses import replace

import numpy as np
import pytest

from levee_screen.engine.surface import linked_blocks as armour
from levee_screen.engine.surface.overflow import Flow, uniform_flow
from levee_screen.engine.surface.steepest_face import Face
from levee_screen.engine.surface.toe_block import (
    ToeBlock,
    active_coefficient,
    passive_width,
    toe_forces,
)

ONE_IN_TWO = Face(2, 4, math.sqrt(80))
ONE_IN_THREE = Face(3, 4, math.sqrt(160))
BLOCKS = armour.Blocks(324, 0.1, 2 / 8.5**2, 0.04)
TOE = ToeBlock(1.0, 0.5, 30, 20, 30, 20)
FLOW = Flow(0.07, 4.0, 0.0)


def test_sliding_matches_the_formulas_for_one_block_in_newtons():
    plan, drag_area, velocity, angle = 0.25, 0.03, 3.0, math.atan(1 / 3)
    weight = (1 - 1000 / 2300) * 324 * plan * 9.81
    lift = 500 * 1.8 * 0.1 * plan * velocity**2 * 1.3
    drag = 500 * 3.5 * 2 * plan / (8.5**2 * drag_area) * drag_area * velocity**2 * 1.3
    resisting, driving = 0.65 * (weight * math.cos(angle) - lift), weight * math.sin(angle) + drag
    found = armour.block_sliding(BLOCKS, ONE_IN_THREE, velocity)
    assert found.factor == pytest.approx(resisting / driving)
    count = ONE_IN_THREE.length / plan
    thrust = armour.block_thrust(BLOCKS, ONE_IN_THREE, velocity)
    assert thrust == pytest.approx(count * (driving - resisting) / 1000)


def test_roughness_from_ks():
    assert BLOCKS.roughness == pytest.approx(0.5848 / 23.992, rel=1e-3)


def test_limit_velocities_and_mass_needed_give_the_factor_asked():
    velocity = armour.sliding_velocity(BLOCKS, ONE_IN_THREE, 1.2)
    assert armour.block_sliding(BLOCKS, ONE_IN_THREE, velocity).factor == pytest.approx(1.2)
    velocity = armour.lifting_velocity(BLOCKS, ONE_IN_THREE, 1.2)
    assert armour.block_lifting(BLOCKS, ONE_IN_THREE, velocity).factor == pytest.approx(1.2)
    heavier = replace(BLOCKS, mass=armour.mass_needed(BLOCKS, ONE_IN_THREE, 3.5))
    assert armour.block_sliding(heavier, ONE_IN_THREE, 3.5).factor == pytest.approx(1)


def test_no_mass_holds_on_a_face_steeper_than_the_friction():
    assert armour.mass_needed(BLOCKS, Face(1.5, 4, 7.2), 1.0) is None


def test_blocks_hold_with_half_their_soil_cover_gone():
    """River's example: 4 m high, 1:3, 0.3 m of overflow and of soil. It names no block."""
    flow = uniform_flow(0.3, ONE_IN_THREE, BLOCKS.roughness)
    bare = armour.block_sliding(BLOCKS, ONE_IN_THREE, flow.velocity).factor
    half, gone = (
        armour.covered_sliding(BLOCKS, ONE_IN_THREE, flow, 0.3 * 18, lost) for lost in (0.5, 1)
    )
    assert bare < 1 < half.factor
    assert gone.factor == pytest.approx(bare)


@pytest.mark.parametrize(
    ("embedment", "load", "measured"), [(0.6, 1.5, 3.14), (0.9, 3.38, 6.08), (0.9, 3.38, 5.3)]
)
def test_pullout_from_the_slope_against_table_5_4_6(embedment, load, measured):
    resistance = armour.slope_pullout(embedment, ONE_IN_TWO, 16.67)
    assert resistance == pytest.approx(1.5 * load, rel=0.005)
    assert resistance < measured


def test_pullout_from_the_crest():
    assert armour.crest_pullout(2, 0.05, 0.15) == pytest.approx(2 * (0.662 + 1.5), rel=1e-3)


@pytest.mark.parametrize(("friction", "slope"), [(30, 2), (35, 3), (25, 1000)])
def test_active_pressure_is_that_of_the_worst_trial_wedge(friction, slope):
    phi, angle = math.radians(friction), math.atan(1 / slope)
    plane = np.linspace(phi + 1e-4, math.pi / 2, 5000)
    weight = 1 / (np.tan(plane) - math.tan(angle))
    force = weight * np.sin(plane - phi) / np.cos(plane - phi - 2 * phi / 3)
    assert active_coefficient(friction, angle) == pytest.approx(force.max(), rel=1e-4)


def test_active_pressure_stops_rising_where_the_slope_passes_the_friction_angle():
    at_limit = active_coefficient(25, math.radians(25))
    assert active_coefficient(25, math.radians(30)) == pytest.approx(at_limit)
    assert active_coefficient(0, 0.4) == pytest.approx(1)


def test_passive_wedge_of_the_example_is_about_90_cm():
    assert round(passive_width(0.5, 30), 1) == 0.9


def test_toe_block_by_hand():
    """Ka 0.5244: P_A 1.311, with 1.232 level and 0.448 down. The thrust has 1.789 and 0.894."""
    forces = toe_forces(TOE, ONE_IN_TWO, FLOW, thrust=2.0)
    weight, jet, offset, shear = 6.3765, 0.2644, 0.0783, 0.0857
    sliding = 0.6 * (0.448 + jet + weight + 0.894) / (1.232 + shear + 1.789)
    holding = 0.448 + jet * (1 - offset) + weight / 2 + 0.894
    turning = 1.232 * 0.5 / 3 + (shear + 1.789) * 0.5
    assert forces.sliding.factor == pytest.approx(sliding, rel=1e-3)
    assert forces.overturning.factor == pytest.approx(holding / turning, rel=1e-3)


def test_half_the_passive_pressure_counts_and_only_under_enough_paving():
    bare, short, paved = (
        toe_forces(replace(TOE, paved_width=width), ONE_IN_TWO, FLOW, 0) for width in (0, 0.8, 0.9)
    )
    assert short == bare
    assert paved.sliding.resisting - bare.sliding.resisting == pytest.approx(3 * 20 * 0.25 / 4)


def test_a_jet_that_lands_beyond_the_block_adds_no_friction():
    still, deep = (toe_forces(TOE, ONE_IN_TWO, f, 0) for f in (Flow(0, 0, 0), Flow(1, 10, 0)))
    assert deep.sliding.resisting == pytest.approx(still.sliding.resisting)
