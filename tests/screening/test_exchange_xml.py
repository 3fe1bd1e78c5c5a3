"""Japan's borehole exchange XML, with the faults that real files have."""

import pytest
from log_files import exchange_xml, record, spt, water

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.exchange_xml import parse_exchange_xml


def read(*records, encoding="utf-8", **options):
    return parse_exchange_xml(exchange_xml(*records, **options).encode(encoding), "BED0001.XML")


@pytest.mark.parametrize("version", ["1.10", "2.00", "2.10", "3.00", "4.00"])
def test_each_version_gives_the_same_log_in_its_own_units(version):
    driven, k = (450, "9.30E-06") if version == "4.00" else (45, "9.30E-04")
    test = record("透水試験", 上端深度=6.3, 下端深度=6.8, 透水係数=k)
    hole = read(spt(1.15, 3, driven), test, version=version)
    assert (hole.name, hole.elevation, hole.crs) == ("B-1", 7.5, "EPSG:4612")
    assert (hole.x, hole.y) == pytest.approx((136.2, 36.06))
    assert [(x.bottom, x.name, x.permeability) for x in hole.layers] == [
        (1.8, "盛土", None),
        (10.0, "シルト質砂", 9.3e-6),
    ]
    assert [(test.depth, test.middle, test.n) for test in hole.spts] == [(1.15, 1.15 + 0.15, 2)]
    assert hole.doubts == ()


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "euc_jp", "utf-16", "utf-16-be"])
def test_the_declared_encoding_is_ignored(encoding):
    assert read(encoding=encoding) == read()


def test_stray_characters_lose_no_log():
    data = exchange_xml(name="A&B\x0b").encode("cp932") + b"\x1a"
    assert parse_exchange_xml(data.replace(b"<\x83R", b"\x81<\x83R"), "a").name == "A&B"


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        ((12, 30), [12]),
        ((50, 20), [75]),
        ((50, 1), [300]),
        ((50, 0), [50]),
        ((60, ""), [50]),
        ((4, ""), [4]),
        (("00", 55), [0]),
        ((0, 0, "ハンマー自沈"), [0]),
        (("", "", "自沈"), [0]),
        ((0, 0), []),
        (("", 30), []),
    ],
)
def test_n_is_blows_over_300_mm(test, expected):
    assert [test.n for test in read(spt(1.15, *test)).spts] == expected


def test_centimetres_in_a_file_of_millimetres_do_not_make_loose_sand_dense():
    rock = read(spt(1, 50, 30), spt(2, 50, 30), spt(3, 20, 300), version="4.00")
    assert [test.n for test in rock.spts] == [300, 300, 20]
    loose = read(spt(1, 4, 30), spt(2, 5, 30), version="4.00")
    assert ([test.n for test in loose.spts], loose.doubts) == ([4, 5], ("log_penetration_unit",))


@pytest.mark.parametrize(
    "level", ["", "-", "-99.99", "-9999.00", "99.99", "999.00", "999.99", "9999.00", "9999.99"]
)
def test_ways_to_write_no_water(level):
    assert read(water(level), layers=[(150, "砂")]).groundwater is None


def test_groundwater_is_the_highest_reading_that_is_not_mud():
    ignored = water("0.00", 91), water(0.4, 29), water(0.5, note="泥水位"), water(0.6, 14)
    assert read(*ignored, water(2.3, 12), water(1.9, 19)).groundwater == 1.9
    assert read(*ignored).groundwater == 0.6
    assert read(water(-2), water(0.4)).groundwater == -2
    assert read(water(1.2, note="無水掘り水位")).groundwater == 1.2


@pytest.mark.parametrize(
    ("datum", "crs", "doubts"),
    [
        ("00", "EPSG:4301", ("log_tokyo_datum",)),
        ("01", "EPSG:4612", ()),
        ("2", "EPSG:6668", ()),
        ("", "EPSG:6668", ("log_datum_unstated",)),
    ],
)
def test_datums(datum, crs, doubts):
    assert (read(datum=datum).crs, read(datum=datum).doubts) == (crs, doubts)


def test_doubtful_values_are_left_out_and_noted():
    assert read(elevation="").elevation is read(elevation="9999.99").elevation is None
    hole = read(layers=[(1, "砂"), (1, "砂"), (2, "礫"), (35, "礫"), (4.5, "泥炭")])
    assert ([layer.bottom for layer in hole.layers], hole.doubts) == ([1, 2], ("log_cut_short",))
    hole = read(record("透水試験", 上端深度=4, 下端深度=4.5, 透水係数=6.41))
    assert (hole.layers[1].permeability, hole.doubts) == (None, ("log_permeability_dropped",))


def test_an_entity_is_never_expanded():
    with pytest.raises(InputError, match=r"BED0001\.XML.*undefined entity"):
        read(name="&a;", prolog='<!DOCTYPE ボーリング情報 [<!ENTITY a "B-9">]>')


@pytest.mark.parametrize(
    ("options", "message"),
    [({"place": (0, 0)}, "position"), ({"layers": []}, "no layers"), ({"version": "5.00"}, "5.00")],
)
def test_a_log_that_cannot_be_used_is_named(options, message):
    with pytest.raises(InputError, match=rf"BED0001\.XML.*{message}"):
        read(**options)


def test_the_index_of_a_delivery_is_no_log():
    index = "<BORING><ボーリング情報><ボーリング名>B-1</ボーリング名></ボーリング情報></BORING>"
    assert parse_exchange_xml(index.encode(), "BORING.XML") is None


def test_real_logs_agree_with_their_index(field_data):
    folder = field_data / "boreholes"
    lines = (folder / "README.md").read_text("utf-8").splitlines()
    rows = [[cell.strip(" `") for cell in line.split("|")] for line in lines if ".xml` |" in line]
    assert len(rows) == len(list(folder.glob("*.xml")))
    for _, name, _, version, _, _, place, elevation, layers, tests, first, *_ in rows:
        hole = parse_exchange_xml((folder / name).read_bytes(), name)
        assert [hole.x, hole.y] == pytest.approx(list(map(float, place.split(","))), abs=1e-6)
        assert (hole.elevation, len(hole.layers)) == (float(elevation), int(layers))
        assert len(hole.spts) == int(tests), name
        depth, blows, driven = map(float, first.replace(":", "/").split("/"))
        n = min(blows * (300 if version == "4.00" else 30) / driven, 300)
        assert (hole.spts[0].depth, hole.spts[0].n) == (depth, n)
