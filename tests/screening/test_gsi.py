"""GSI's GML tiles, and their places in a mosaic."""

import numpy as np
import pytest
from gsi_files import gml, zipped

from levee_screen.screening.errors import Feedback, InputError
from levee_screen.screening.readers import gsi
from levee_screen.screening.readers.gsi_mosaic import plan_mosaic

NAN = np.nan
TILE = gml(range(6))


@pytest.fixture
def read(tmp_path):
    def read(content, name="tile.xml"):
        (tmp_path / name).write_bytes(content)
        return list(gsi.read_tiles([tmp_path / name]))

    return read


@pytest.fixture
def tiles(read):
    return lambda *files: [read(content)[0][0] for content in files]


@pytest.mark.parametrize("encoding", ["UTF-8", "Shift_JIS"])
def test_a_late_start_and_an_early_end(read, encoding):
    ((tile, levels),) = read(gml([1.5, -0.25, 3], start="2 0", encoding=encoding))
    np.testing.assert_array_equal(levels, [[NAN, NAN, 1.5], [-0.25, 3, NAN]])
    assert tile.geotransform == pytest.approx((139, 0.001 / 3, 0, 35.0005, 0, -0.00025), abs=1e-12)


def test_water_surfaces_are_not_ground_but_beds_are(read):
    cells = [
        "海水面,0.00",
        "内水面,4.2",
        "データなし,-9999.",
        "その他,-9999.00",
        "内水底面,-2",
        "その他,7",
    ]
    np.testing.assert_array_equal(read(gml(cells))[0][1], [[NAN, NAN, NAN], [NAN, -2, 7]])


@pytest.mark.parametrize(
    ("datum", "code"), [("jgd2000", 4612), ("jgd2011", 6668), ("jgd2024", 6668)]
)
def test_datums(read, datum, code):
    assert read(gml([], datum=datum))[0][0].crs == f"EPSG:{code}"


def test_nested_zips_with_other_files(read):
    inner = zipped({"FG-GML-1-DEM5B-2020.xml": TILE, "fmdid15-3101.xml": "<a/>", "a.txt": "?"})
    found = read(zipped({"DEM5A/inner.ZIP": inner, "__MACOSX/._x.xml": b"\0"}), "PackDLMap.zip")
    assert [(tile.grade, levels.sum()) for tile, levels in found] == [("B", 15)]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.xml", b"<Dataset><RdEdg/></Dataset>", "No DEM was found"),
        ("a.xml", TILE[:-40], "damaged"),
        ("a.xml", gml(range(7)), "do not fit"),
        ("a.xml", gml([1], start="3 0"), "do not fit"),
        ("a.xml", gml([1], size=(10**6, 10**6)), "do not fit"),
        ("a.xml", gml(["地表面,", 1]), "lacks"),
        ("a.xml", gml([1], west=500), "corners"),
        ("a.xml", gml([1], datum="tokyo"), "tokyo"),
        ("a.xml", TILE.replace(b"+x-y", b"+x+y"), "cell order"),
        ("a.zip", zipped({"a.xml": TILE})[:-30], "damaged"),
        ("a.zip", zipped({"b.zip": zipped({"c.zip": zipped({"d.zip": zipped({})})})}), "nested"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files(read, name, content, message):
    with pytest.raises(InputError, match=message):
        read(content, name)


def test_a_member_that_unpacks_too_large(read, monkeypatch):
    monkeypatch.setattr(gsi, "MAX_TILE_BYTES", gsi.MEGABYTE)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read(zipped({"a.xml": b" " * 2 * gsi.MEGABYTE}), "a.zip")


def test_coarse_tiles_are_left_out_with_a_warning(tiles):
    warnings = []
    found = tiles(gml([1], size=(1, 1)), gml([1], west=139.002), gml([1], datum="jgd2024"))
    mosaic = plan_mosaic(found, Feedback(warn=warnings.append))
    assert (mosaic.width, mosaic.height, mosaic.places) == (9, 2, ((2, 0, 0), (1, 6, 0)))
    assert "1 tiles are coarser" in warnings[0]
    assert "JGD2011, JGD2024" in warnings[1]


def test_tiles_that_cannot_share_a_raster(tiles):
    with pytest.raises(InputError, match="JGD2000, JGD2011"):
        plan_mosaic(tiles(TILE, gml([1], datum="jgd2000")))
    with pytest.raises(InputError, match="not on the grid"):
        plan_mosaic(tiles(TILE, gml([1], west=139.0001)))
    with pytest.raises(InputError, match="one district"):
        plan_mosaic(tiles(*(gml([1], west, (1000, 1000)) for west in (123, 153))))
