"""One levee as the lidar grids and tiles in which it may be delivered.

It runs north along x = -8000 in zone IX, on map sheet 09JD, with a crest at 14 m and toes at 10 m.
"""

import numpy as np

WEST, NORTH, WIDTH, HEIGHT = -8060, 25030, 120, 40
EASTS, NORTHS = WEST + 0.5 + np.arange(WIDTH), NORTH - 0.5 - np.arange(HEIGHT)
_PROFILE = np.interp(np.abs(EASTS + 8000), [3, 15], [14, 10])
LEVELS = np.round(_PROFILE + np.random.default_rng(0).normal(0, 0.04, (HEIGHT, WIDTH)), 1)
GEOTRANSFORM = (WEST, 1, 0, NORTH, 0, -1)
LINE = """{"type": "FeatureCollection",
"crs": {"type": "name", "properties": {"name": "EPSG:6677"}},
"features": [{"type": "Feature", "properties": {},
"geometry": {"type": "LineString", "coordinates": [[-8000, 25000], [-8000, 25020]]}}]}"""


def grid_text(form="{id},{x:.2f},{y:.2f},{z:.2f},1", columns=None, order=None):
    """``order`` rearranges the list of lines."""
    lines = [
        form.format(id=row * WIDTH + column + 1, x=EASTS[column], y=y, z=LEVELS[row, column])
        for row, y in enumerate(NORTHS)
        for column in columns or range(WIDTH)
    ]
    return "\r\n".join(order(lines) if order else lines).encode() + b"\r\n"


def lem(levels=LEVELS, west=WEST, rows=None, zone=9):
    """The grid and its header."""
    height, width = levels.shape
    lines = [
        f"{row + 1:10d}" + "".join(f"{round(10 * level):5d}" for level in levels[row])
        for row in rows or range(height)
    ]
    header = (
        f"測量年,2020\n修正年,\n東西方向の点数,{width}\n南北方向の点数,{height}\n"
        "東西方向のデータ間隔,1\n南北方向のデータ間隔,1\n区画左下の緯度,361331.000\n"
        f"図名,09jd175\n記録レコード数,{len(lines)}\n平面直角座標系番号,{zone}\n"
        f"区画左下X座標,{100 * (NORTH - height)}\n区画左下Y座標,{100 * west}\n"
        f"区画右上X座標,{100 * NORTH}\n区画右上Y座標,{100 * (west + width)}\n"
        "コメント,\nレコード1のフラグ,1\n"
    )
    return "\r\n".join(lines).encode() + b"\r\n", header.encode("cp932")


def ascii_grid(first=0, last=WIDTH, levels=LEVELS):
    """Some columns as an ESRI raster, which has no CRS."""
    header = (
        f"ncols {last - first}\nnrows {HEIGHT}\nxllcorner {WEST + first}\n"
        f"yllcorner {NORTH - HEIGHT}\ncellsize 1\nNODATA_value -9999\n"
    )
    rows = (" ".join(f"{level:.2f}" for level in row) for row in levels[:, first:last])
    return (header + "\n".join(rows) + "\n").encode()


def colours(levels, code):
    """Red, green and blue, by the formulas that the three producers publish."""
    number = {
        "gsi": np.where(np.isnan(levels), 2**23, np.round(levels / 0.01) % 2**24),
        "mapbox": np.round((levels + 10_000) / 0.1),
        "terrarium": np.round((levels + 32_768) * 256),
    }[code].astype(int)
    return np.array([number >> 16, number >> 8 & 255, number & 255], dtype="uint8")


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder / next(iter(files)).partition("/")[0]
