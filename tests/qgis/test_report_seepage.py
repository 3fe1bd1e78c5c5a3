"""Seepage in the report."""

from made_results import write_one
from pdf_reader import check_tidy, page_texts, page_with, report
from plain_sections import TESTED, plain_section

from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess

SIZE = (4.0, 5.0, 3.0, 3.0)


def on_blanket(thickness):
    beds = (Stratum(thickness, "clay", None, 50, 0, 17), Stratum(8, "sand", 45, 0, 38, 19))
    fill = {name: value for name, value in TESTED.items() if name.startswith("fill")}
    return plain_section(3.0, SIZE, beds, **fill)


def test_a_thin_blanket_is_on_the_map_and_in_the_section(provider, tmp_path):
    pdf = report(write_one(tmp_path / "r.gpkg", assess(on_blanket(1.5))), tmp_path, SHEETS=1)
    check_tidy(pdf)
    texts = page_texts(pdf)
    assert "Fails by piping or uplift" in texts[page_with(pdf, "Overview: piping and uplift") - 1]
    # 1.5 m of clay at 17 kN/m³, under 4.5 m of water.
    assert any("G/W 0.58" in text and "Total head, every" in text for text in texts)
