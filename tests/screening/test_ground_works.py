"""Works against seepage and liquefaction, soil bags, the apron and the block berm."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from made_logs import clay, fill, logged_section, placed
from plain_sections import TESTED, plain_section
from site_results import GRID, along

from levee_screen.engine.improvement.ground_works import WELL_LOSSES, WELL_RADIUS, well_resistance
from levee_screen.engine.seepage.domain import Domain, Medium, Water, Wells
from levee_screen.engine.seepage.mesh import Spacing, make_mesh
from levee_screen.engine.seepage.network import Network
from levee_screen.engine.seepage.solver import steady
from levee_screen.engine.slope import level_at, level_line
from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.scene import section_scene
from levee_screen.screening.geodata.local_frames import Frame
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.job import VectorLayer
from levee_screen.screening.standards import assess, station_of
from levee_screen.screening.works.design_rows import site_works
from levee_screen.screening.works.measures import built, improved_section
from levee_screen.screening.works.quantities import work_at

FRAME = Frame(None, VectorLayer("", GRID, ()))


def sand(bottom, k=1e-4, n=40, friction=37, **more):
    values = {"cohesion": 0, "unit_weight": 19, "permeability": k, "spt_n": n, **more}
    return LoggedLayer(bottom, "細砂", friction=friction, **values)


def tight(bottom, strength=60):
    return replace(clay(bottom, strength), permeability=1e-8)


def on(*layers, **settings):
    return logged_section(placed(fill(), *layers), **settings)


def bare(**settings):
    return on(sand(12), tight(25), **settings)


def loose(**settings):
    return on(tight(8.5, 30), sand(14, 1e-5, 4, 30, fines=8), tight(25), **settings)


def works(section, **options):
    """The designs by their measures, each proved here once more."""
    stations = [assess(*along([section]))]
    rows, _ = site_works(stations, options.get("target"), options.get("prices"), FRAME, bool)
    assert all(assess(improved_section(section, row)).verdict == "pass" for row in rows)
    return {row["measure"]: row for row in rows}


def sizes(row, name):
    return json.loads(row["design"])[name]


def value(section, name, load_case="flood"):
    return assess(section).find(name, load_case).value


def test_the_head_between_wells_is_that_of_the_method_of_images():
    """A line source 60 m from the wells, in an aquifer 5 m thick under a tight cover."""
    spacing, far, head = 20.0, 60.0, 3.0
    # Each well and its image in the source add to the drawdown, which is per unit of Q/2πkD.
    along_line = spacing * np.arange(-20_000, 20_001)

    def drawdown(at):
        return np.log(np.hypot(2 * far, along_line - at) / np.abs(along_line - at)).sum()

    per_flow = (drawdown(WELL_RADIUS) - drawdown(spacing / 2)) * spacing / (2 * math.pi)
    assert well_resistance(spacing) == pytest.approx(WELL_LOSSES * per_flow, rel=1e-3)

    ground = np.array([[0.0, 0.0], [1.0, 0.0], [1.1, 4.0], [5, 4.0], [5.1, 0.0], [90.0, 0.0]])
    layers = (Medium(None, 1e-13), Medium(level_line(-2.0), 1e-4))
    domain = Domain(ground, -7.0, layers, wells=(Wells(far, -7.0, well_resistance(spacing), 0.0),))
    mesh = make_mesh(domain, Spacing([(far, 0.0)], (0.0, 90.0), 2.0, 0.5, 0.25))
    heads = steady(Network(mesh), Water(head, floods_to=3.0, real_ends=False)).heads
    expected = head * well_resistance(spacing) / (well_resistance(spacing) + far)
    assert mesh.at(heads, 80.0, -4.0) == pytest.approx(expected, rel=0.01)


def test_piping_in_bare_sand_is_mended_by_a_longer_path():
    """Bligh asks for 15 × 2.8 m, and the levee is 30 m wide."""
    rows = works(bare())
    assert sizes(rows["cutoff"], "cutoff") == {"depth": 6}
    assert sizes(rows["riverside_blanket"], "riverside_blanket") == {"width": 15}
    assert sizes(rows["seepage_berm"], "seepage_berm") == {"height": 1, "width": 12}
    assert rows["cutoff"]["cutoff_area"] == pytest.approx(25 * 6)
    assert rows["riverside_blanket"]["blanket_volume"] == pytest.approx(25 * 15 * 1.5)
    priced = works(bare(), prices={"cutoff": 1, "fill": 9, "land": 9})
    assert next(iter(priced)) == "cutoff"


def test_water_passes_over_a_blanket_through_sandy_fill():
    sandy = LoggedLayer(4.0, "盛土（砂）", cohesion=0, friction=38, permeability=1e-4, spt_n=30)
    paths = [
        assess(logged_section(placed(sandy, sand(12), tight(25)), riverside_blanket_length=length))
        .find("backward_erosion", "flood")
        .workings["L [m]"]
        for length in (0, 40)
    ]
    assert paths[1] == pytest.approx(paths[0], abs=0.5)


def test_uplift_is_mended_by_wells():
    section = on(tight(5.5), sand(12, 3e-4), tight(25))
    row = works(section)["relief_wells"]
    wells = sizes(row, "relief_wells")
    assert wells["depth"] == 8
    assert row["wells_length"] == pytest.approx(25 * 8 / wells["spacing"])
    assert value(built(section, {"relief_wells": (8, wells["spacing"] + 5)}), "uplift") < 1
    scene = section_scene(section, (), "flood", improved_section(section, row))
    texts = [text.text for text in draw_scene(scene, 200, 140, on_paper=True).texts]
    assert f"Proposed: Relief wells, every {wells['spacing']:g} m" in texts


def test_a_cut_off_cannot_close_an_aquifer_whose_bottom_was_not_seen():
    open_ended = (tight(5.5), sand(14, 3e-4))
    assert value(on(*open_ended, cutoff_depth=35), "uplift") < 0.7


def test_behind_a_closing_cut_off_the_head_is_what_its_joints_leak():
    """The joints pass 10⁻⁷·(2.8 − h), and 29 m of sand carries that off under a head h."""
    found = assess(on(sand(7), tight(25), cutoff_depth=4))
    assert found.verdict == "pass"
    leak = 2.8 / (1 + 1e-4 / (1e-7 * 29))
    assert leak < found.find("backward_erosion", "flood").workings["ΔH [m]"] < 2 * leak


def test_untested_silt_under_a_cut_off_is_taken_at_its_most_open():
    silt = LoggedLayer(25, "砂質シルト", cohesion=60, friction=0, unit_weight=18)
    untested, leaky, dense = (
        value(on(sand(7, 2e-5), replace(silt, permeability=k), cutoff_depth=4), "backward_erosion")
        for k in (None, 1e-6, 1e-8)
    )
    assert untested == pytest.approx(leaky, rel=0.01)
    assert untested < 0.8 * dense


def with_ditch(section, gap, depth, bottom):
    toe, ground = section.shape.land_toe, np.column_stack([section.offsets, section.levels])
    x = toe + np.cumsum([gap, depth, bottom, depth, 40])
    ground = np.vstack([ground[ground[:, 0] <= toe], np.c_[x, [0, -depth, -depth, 0, 0]]])
    shape = replace(section.shape, ditch=(x[0], x[1], x[3]))
    return replace(section, offsets=ground[:, 0], levels=ground[:, 1], shape=shape)


def test_a_cut_off_lengthens_the_path_only_within_the_sand():
    sections = (on(tight(7.6), sand(14), tight(25), cutoff_depth=depth) for depth in (0, 3, 5.6))
    paths = [
        assess(with_ditch(each, 6, 3.6, 8)).find("backward_erosion", "flood").workings["L [m]"]
        for each in sections
    ]
    assert np.subtract(paths, paths[0]) == pytest.approx([0, 0, 4], abs=0.1)


def test_a_thin_berm_of_clay_lifts():
    """Two thirds of the path lie beyond the old toe, and so do two thirds of the head."""
    section = on(sand(12), tight(25), level=3.4, size=(4, 4, 2, 2))
    uplift = assess(built(section, {"seepage_berm": (1.0, 40.0)})).find("uplift", "flood")
    assert uplift.value == pytest.approx(18 / (9.81 * 3.4 * 2 / 3), rel=0.1)


def test_wells_at_a_toe_that_moves_are_built_again():
    section = on(tight(5.5), sand(12), tight(25), relief_well_spacing=20, relief_well_depth=8)
    for design, wells in (({"land_berm": (1.0, 10.0)}, 8 / 20), ({"cutoff": (5.0,)}, 0)):
        assert work_at(section, built(section, design)).amounts.get("wells", 0) == wells


def test_cement_on_sandy_fill_needs_a_drain():
    sandy = LoggedLayer(4.0, "盛土（砂）", cohesion=2, friction=36, permeability=2e-5, spt_n=30)
    after = built(logged_section(placed(sandy, tight(25))), {"treated_land": (3.0, 4.0)})
    assert (after.settings["drain_length"], assess(after).verdict) == (2, "pass")
    undrained = replace(after, settings=after.settings.with_valid({"drain_length": 0.0}, "zone"))
    assert "treated_drain" in [check.name for check in assess(undrained).failures]


def test_half_described_wells_are_pointed_out():
    found = assess(bare(relief_well_spacing=10))
    assert found.find("well_inputs", "flood").missing == ("relief_well_depth",)


def test_liquefaction_is_mended_at_both_toes():
    rows = works(loose())
    row = rows["densified_land,densified_water"]
    size = sizes(row, "densified_land")
    assert size["depth"] == 10
    assert row["densified_volume"] == pytest.approx(25 * 2 * 10 * size["width"])


@pytest.mark.parametrize(
    "change", [{"densified_depth": 7}, {"densified_spt_n": 5}, {"densified_width": 3}]
)
def test_densifying_too_little_earns_nothing(change):
    zone = {"densified_depth": 10, "densified_width": 12, "densified_spt_n": 25}
    whole, part = (
        assess(loose(**zone, densified_side="land")),
        assess(loose(**{**zone, **change})),
    )
    assert {check.name.rpartition("_")[2] for check in whole.failures} == {"water"}
    assert any(check.name.endswith("_land") for check in part.failures)


def test_cemented_soil_on_one_slope_does_nothing_for_the_other():
    soft = on(tight(10, 16), tight(25))
    treated = built(soft, {"treated_land": (7.0, 40.0)})
    for case in ("static", "earthquake"):
        assert value(treated, "slip_water", case) == pytest.approx(
            value(soft, "slip_water", case), rel=0.01
        )
    assert value(treated, "slip_land", "static") > 1.5 * value(soft, "slip_land", "static")


def test_new_fill_lies_on_the_ground_though_the_old_has_sunk():
    sunk = logged_section(placed(fill(5.0), tight(12, 20), tight(25)))
    top = station_of(built(sunk, {"land_berm": (2.0, 20.0)})).beds[1].top
    assert level_at(top, np.array([0.0, 15.0, 25.0])) == pytest.approx([-1, 0, 0], abs=1e-3)


def pond(level=3.8, **settings):
    return plain_section(level, (4, 4, 2.5, 2), standard="pond", full_level=3, **TESTED, **settings)


def test_soil_bags_stand_in_for_a_ponds_freeboard_within_the_manuals_range():
    row = works(pond())["soil_bags"]
    assert row["soil_bags_area"] == pytest.approx(25 * (4 + math.hypot(4, 8)))
    assert row["new_margin"] == pytest.approx(1.2)
    assert assess(improved_section(pond(5.1), row)).verdict == "pass"
    assert assess(improved_section(pond(5.3), row)).verdict != "pass"


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"armour_tied": "no"}, "fail"),
        ({"toe_apron_width": 0}, "fail"),
        ({"geotextile_length": 1}, "fail"),
        ({"geotextile_spacing": 1}, "fail"),
        ({"standard": "river"}, "fail"),
        ({"toe_apron_width": None}, "not_assessed"),
        ({"full_level": None}, "not_assessed"),
    ],
)
def test_soil_bags_need_every_detail(change, verdict):
    bags = built(pond(4.8), {"soil_bags": (2.0,)})
    values = {name: value for name, (value, _) in bags.settings.given.items()}
    found = assess(plain_section(4.8, (4, 4, 2.5, 2), **{**values, **change}))
    assert found.verdict == verdict
    assert found.margin < 0.4 or "full_level" in change


def test_blocks_get_an_apron_and_on_sand_a_drain():
    soils = {**TESTED, "fill_soil": "sand", "soil_tensile_strength": 0.5}
    section = plain_section(2.5, (4, 5, 3, 3), overflow_required="yes", **soils)
    row = works(section)["flatten_land,overflow_apron"]
    after = improved_section(section, row)
    assert [after.settings[name] for name in ("toe_apron_width", "drain_length")] == [1.5, 2]
    assert row["drain_volume"] == pytest.approx(25 * 0.5 * 2)
    undrained = replace(after, settings=after.settings.with_valid({"drain_length": 0.0}, "zone"))
    assert "toe_drain_length" in [check.name for check in assess(undrained).failures]


def test_an_apron_needs_ground_to_lie_on_and_may_have_a_kerb():
    section = plain_section(2.5, (4, 5, 3, 5), overflow_required="yes", **TESTED)
    after = built(section, {"overflow_apron": (0.3,)})
    kerb = {"toe_block_width": 0.3, "toe_block_height": 0.3}
    assert (
        assess(replace(after, settings=after.settings.with_valid(kerb, "zone"))).verdict == "pass"
    )
    for gap, failing in ((0.3, True), (2.0, False)):
        found = assess(with_ditch(after, gap, 1.0, 1.0))
        assert ("toe_ground" in [check.name for check in found.failures]) == failing


def test_a_block_berm_resists_by_its_buoyant_weight_less_uplift():
    wall = {"wall_base_level": 0, "wall_crest_level": 6, "wall_width": 4.5, "base_friction": 0.5}
    wall.update(standard="coast", structure="wall", wall_unit_weight=22.6, bearing_capacity=5000)
    blocks = {"berm_material": "blocks", "rubble_height": 3, "rubble_width": 3}
    alone, held = (
        assess(plain_section(5.9, **wall, **more)).find("sliding", "tsunami")
        for more in ({}, blocks)
    )
    # The triangle of uplift now spans 7.5 m.
    weight = 22.6 * 6 * 4.5 + (22.6 - 10.3) * 9 - 10.3 * 5.9 * 7.5 / 2
    assert held.value == pytest.approx(0.5 * weight / alone.workings["P_H [kN/m]"], rel=1e-3)
    assert works(plain_section(5.9, **wall))["block_berm"]["concrete_volume"] > 0
