"""Measures and reliability against piping and uplift."""

import pytest
from plain_sections import TESTED, plain_section

from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.scene import section_scene
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess
from levee_screen.screening.works.measures import built
from levee_screen.screening.works.sizing import size_site

SIZE = (4.0, 6.0, 3.0, 3.0)
FILL = {name: value for name, value in TESTED.items() if name.startswith("fill")}
SAND = Stratum(10, "sand", 45, 0, 38, 20, description="fine sand", permeability=1e-4)


def test_a_berm_lengthens_the_path_through_bare_sand():
    section = plain_section(2.3, SIZE, (SAND,), **FILL)
    before = assess(section)
    assert {check.name for check in before.failures} == {"backward_erosion"}
    solutions, _ = size_site([before], None, lambda design: (len(design),), lambda: None)
    (berm,) = (each.design for each in solutions if set(each.design) == {"land_berm"})
    # Bligh asks for 15 × 2.3 m, and the levee is 30 m wide.
    assert 4.5 <= berm["land_berm"][1] <= 8
    assert assess(built(section, berm)).verdict == "pass"


def test_the_drawing_marks_the_exit_and_has_a_contour_for_each_half_metre():
    section = plain_section(3.0, SIZE, (SAND,), **FILL)
    scene = section_scene(section, assess(section).checks, "flood")
    assert (scene.exit.x, scene.exit.fails) == (pytest.approx(15, abs=0.1), True)
    texts = {text.text for text in draw_scene(scene, 180, 120, on_paper=True).texts}
    assert {"Total head, every 0.5 m", "1.5 m", scene.exit.tag} <= texts
