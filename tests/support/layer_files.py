"""Small files written byte by byte, so that both adapters are tested on the same ones."""

import json
import struct

import numpy as np
from made_ground import SITE, bank, between

#: Japan's plane system X, whose first axis is northing.
PLANE = "EPSG:6678"
EAST, NORTH = between(SITE, PLANE)(0, 0)


def write_shapefile(path, cells, encoding):
    """One line, (0 0, 100 0), with text fields and neither .cpg nor .prj."""
    box = struct.pack("<4d", 0, 0, 100, 0)
    record = struct.pack("<i", 3) + box + struct.pack("<3i", 1, 2, 0) + box

    def header(size):
        start = struct.pack(">7i", 9994, 0, 0, 0, 0, 0, size // 2)
        return start + struct.pack("<2i", 1000, 3) + box + bytes(32)

    words = len(record) // 2
    path.write_bytes(header(108 + len(record)) + struct.pack(">2i", 1, words) + record)
    path.with_suffix(".shx").write_bytes(header(108) + struct.pack(">2i", 50, words))
    count = len(cells)
    table = struct.pack("<4BIHH20x", 3, 120, 1, 1, 1, 33 + 32 * count, 1 + 30 * count)
    for name in cells:
        table += struct.pack("<11sc4xB15x", name.encode(encoding), b"C", 30)
    values = b"".join(text.encode(encoding).ljust(30) for text in cells.values())
    path.with_suffix(".dbf").write_bytes(table + b"\r " + values + b"\x1a")
    return path


def write_line(path, crs="EPSG:4326", **properties):
    """100 m of the usual levee's centreline, as GeoJSON."""
    coordinates = [between(PLANE, crs)(EAST + x, NORTH) for x in (0, 100)]
    geometry = {"type": "LineString", "coordinates": coordinates}
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": crs}},
        "features": [{"type": "Feature", "properties": properties, "geometry": geometry}],
    }
    path.write_text(json.dumps(collection), encoding="utf-8")
    return path


def write_mosaic(folder, crs=PLANE, metres=1.0, unit=""):
    """The usual levee as a virtual mosaic of two tiles of scaled integers, turned by 90°.

    Columns run south and rows east. The land beyond 30 m is declared nodata.
    """
    across = 50 - 0.25 - 0.5 * np.arange(200)
    counts = np.where(across < -30, 7777, np.round((bank(across) / metres - 5) / 0.002))
    sources = ""
    for tile in range(2):
        rows = (" ".join(map(str, counts.astype(int))) + "\n") * 140
        head = "ncols 200\nnrows 140\nxllcorner 0\nyllcorner 0\ncellsize 1\n"
        (folder / f"{tile}.asc").write_text(head + rows)
        sources += f"""<SimpleSource>
          <SourceFilename relativeToVRT="1">{tile}.asc</SourceFilename>
          <SrcRect xOff="0" yOff="0" xSize="200" ySize="140"/>
          <DstRect xOff="0" yOff="{140 * tile}" xSize="200" ySize="140"/></SimpleSource>"""
    path = folder / "堤防 mosaic.vrt"
    path.write_text(
        f"""<VRTDataset rasterXSize="200" rasterYSize="280"><SRS>{crs}</SRS>
        <GeoTransform>{EAST - 20}, 0, 0.5, {NORTH + 50}, -0.5, 0</GeoTransform>
        <VRTRasterBand dataType="Int16" band="1"><NoDataValue>7777</NoDataValue>
        <Scale>0.002</Scale><Offset>5</Offset><UnitType>{unit}</UnitType>{sources}
        </VRTRasterBand></VRTDataset>"""
    )
    return path


def assert_mosaic_levee(found):
    assert [section.chainage for section in found] == [0, 25, 50, 75, 100]
    for section in found:
        seen = (section.offsets > -49.5) & (section.offsets < 29.5)
        assert np.abs(section.levels - bank(-section.offsets))[seen].max() < 0.07
        assert np.isnan(section.levels[section.offsets > 30]).all()
        assert (section.status, section.flags) == ("ok", ())
