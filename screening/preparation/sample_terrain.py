"""The sample's made-up ground: a river levee, a sea dike and a pond, with planted defects.

Positions are metres east and north of the DEM's lower left corner. The river runs east to the
sea, and its levee is on the south bank, so the water is on the left.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import mark

WIDTH, HEIGHT = 2440, 820
RIVER, SEA_DIKE, POND = mark("River levee"), mark("Sea dike"), mark("Pond")

LEVEE_START, LEVEE_LENGTH = 50.0, 2300.0
LEVEE_HEIGHT, FREEBOARD = 4.5, 1.2
COAST_X, COAST_CREST = 2340.0, 6.0
POND_X, POND_Y, POND_CREST = 700.0, 190.0, 9.0


@dataclass(frozen=True)
class Defect:
    """A planted reach of the river levee, between two chainages, and the verdict it deserves."""

    name: str
    start: float
    end: float
    verdict: str
    line_id: str = RIVER

    def holds(self, line_id: str, chainage: float) -> bool:
        return line_id == self.line_id and self.start <= chainage <= self.end


SAG = Defect("sag", 419.0, 506.0, "fail")
STEEP = Defect("steep", 969.0, 1081.0, "fail")
SOFT = Defect("soft", 1469.0, 1631.0, "fail")
GAP = Defect("gap", 1944.0, 2006.0, "not_assessed")
DEFECTS = (SAG, STEEP, SOFT, GAP)

LOOSE = Defect("loose", 644.0, 781.0, "fail")
BOIL = Defect("boil", 1219.0, 1356.0, "fail")
PEAT = Defect("peat", 1744.0, 1881.0, "fail")
SHORT = Defect("short", 0.0, 131.0, "not_assessed")
#: Those that only a screening with the boreholes finds.
BURIED = (SHORT, LOOSE, BOIL, PEAT)

#: Chainages between which the sound levee has a landside berm, and a ditch.
BERM = (-100.0, 750.0)
DITCH = (1180.0, 1850.0)


def _course(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The river levee's northing and its gradient."""
    long, short = 2 * np.pi / 1400, 2 * np.pi / 700
    y = 520 + 90 * np.sin(long * x) + 18 * np.sin(short * x + 1)
    return y, 90 * long * np.cos(long * x) + 18 * short * np.cos(short * x + 1)


def _chainage_table() -> tuple[np.ndarray, np.ndarray]:
    x = np.arange(-300.0, WIDTH + 300)
    run = np.concatenate([[0], np.cumsum(np.hypot(1, np.diff(_course(x)[0])))])
    return x, run - np.interp(LEVEE_START, x, run)


def along_river(chainage: np.ndarray, offset: np.ndarray | float = 0.0) -> np.ndarray:
    """Positions, (n, 2), at chainages of the river levee and offsets towards the land."""
    eastings, chainages = _chainage_table()
    x = np.interp(chainage, chainages, eastings)
    y, gradient = _course(x)
    step = offset / np.hypot(1, gradient)
    return np.column_stack([x + step * gradient, y - step])


def _river_coordinates(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The inverse of ``along_river``, by repeated projection on the tangent."""
    foot = x
    for _ in range(2):
        north, gradient = _course(foot)
        foot = foot + (x - foot + (y - north) * gradient) / (1 + gradient**2)
    north, gradient = _course(foot)
    offset = ((x - foot) * gradient - (y - north)) / np.hypot(1, gradient)
    return np.interp(foot, *_chainage_table()), offset


def plain_level(chainage: np.ndarray) -> np.ndarray:
    return 1.5 + (LEVEE_LENGTH - chainage) / 1200


def river_level(chainage: np.ndarray) -> np.ndarray:
    """The design flood level, which falls downstream at 1 in 1200."""
    return plain_level(chainage) + LEVEE_HEIGHT - FREEBOARD


def _ramp(value: np.ndarray, start: float, end: float) -> np.ndarray:
    """A smooth step from 0 at ``start`` to 1 at ``end``."""
    share = np.clip((value - start) / (end - start), 0, 1)
    return share * share * (3 - 2 * share)


def _within(chainage: np.ndarray, start: float, end: float, taper: float) -> np.ndarray:
    rise = _ramp(chainage, start - taper, start + taper)
    return rise * _ramp(chainage, end + taper, end - taper)


def _bank(offset: np.ndarray, width: float, water: float, land: np.ndarray | float) -> np.ndarray:
    """The drop below the crest of a trapezoid with slopes of 1:``water`` and 1:``land``."""
    return np.maximum(np.abs(offset) - width / 2, 0) / np.where(offset < 0, water, land)


def _river_levee(chainage: np.ndarray, offset: np.ndarray) -> np.ndarray:
    plain = plain_level(chainage)
    land_slope = 2.6 + 0.3 * np.sin(chainage / 170)
    land_slope += (1.0 - land_slope) * _within(chainage, STEEP.start, STEEP.end, 5)
    body = plain + LEVEE_HEIGHT - _bank(offset, 5.0, 2.8, land_slope)
    berm_width = 4.0 * _within(chainage, *BERM, 25)
    berm = plain + LEVEE_HEIGHT - _bank(np.maximum(offset - berm_width, 0), 5.0, 2.8, land_slope)
    berm = np.where(offset > 0, np.minimum(berm, plain + 2.0), -np.inf)
    # Half as deep at the reach's ends, where it leaves just the 0.6 m of freeboard required.
    sag = FREEBOARD * _within(chainage, SAG.start, SAG.end, 30)
    return np.minimum(np.maximum(body, berm), plain + LEVEE_HEIGHT - sag)


def thalweg(chainage: np.ndarray) -> np.ndarray:
    """The offset of the middle of the river bed."""
    return -88 + 10 * np.sin(chainage / 210)


def _river_valley(chainage: np.ndarray, offset: np.ndarray) -> np.ndarray:
    """The flood plain with its ditch, the river bed, and the terrace on the far bank."""
    bed = 3.2 * _ramp(np.abs(offset - thalweg(chainage)), 36, 16)
    ditch = 0.7 * _ramp(np.abs(offset - 22), 2.2, 0.6) * _within(chainage, *DITCH, 5)
    return plain_level(chainage) - bed - ditch + 6 * _ramp(offset, -140, -175)


def pond_axis(y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The easting of the pond's valley, and how much narrower it is than at the dam."""
    upstream = np.maximum(POND_Y - 25 - y, 0)
    return POND_X + upstream**2 / 400, upstream**2 / 200


def _hills(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Height above the plain of the hills, and of the side valley that holds the pond."""
    axis, narrowing = pond_axis(y)
    across = np.abs(x - axis) + narrowing
    rise = _ramp(np.hypot((x - POND_X) / 2.1, y - 20), 340, 120)
    return 16 * rise * _ramp(across, 50, 125)


def _noise(generator: np.random.Generator, wavelength: int) -> np.ndarray:
    rows, columns = _spline(HEIGHT, wavelength), _spline(WIDTH, wavelength)
    return rows @ generator.standard_normal((rows.shape[1], columns.shape[1])) @ columns.T


def _spline(size: int, spacing: int) -> np.ndarray:
    """The matrix that takes values at evenly spaced knots to their cubic spline at every cell."""
    count = -(-size // spacing) + 1

    def basis(at: np.ndarray) -> np.ndarray:
        away = np.abs(at[:, None] - np.arange(-1, count + 1))
        return np.maximum(2 - away, 0) ** 3 - 4 * np.maximum(1 - away, 0) ** 3

    # The first two spans are one cubic, and so are the last two.
    ends = np.diff(np.eye(count + 2), 4, axis=0)[[0, -1]]
    weights = np.linalg.inv(np.vstack([basis(np.arange(count)), ends]))[:, :count]
    return basis(np.arange(size) / spacing) @ weights


def terrain(generator: np.random.Generator) -> np.ndarray:
    """Levels in m on 1 m cells, north row first, with NaN in the gap."""
    x, y = np.meshgrid(np.arange(WIDTH) + 0.5, HEIGHT - 0.5 - np.arange(HEIGHT))
    chainage, offset = _river_coordinates(x, y)
    # Far from the river, chainage is ill defined and the plain just follows the easting.
    far = _ramp(offset, 60, 200)
    ground = _river_valley(chainage + far * (x - chainage), offset)

    hills, swell = _hills(x, y), _noise(generator, 60)
    ground += hills + (0.07 + 0.08 * hills) * swell
    shore = _ramp(x, COAST_X + 25, COAST_X + 95)
    ground += shore * (np.minimum(ground, -1.5) - ground)

    levee = _river_levee(chainage, offset) - np.maximum(x - COAST_X - 2, 0) / 2
    dike = COAST_CREST - _bank(COAST_X - x, 5.0, 2.5, 2.5) - np.maximum(-offset - 2, 0) / 2.8
    dam = POND_CREST - _bank(y - POND_Y, 5.0, 3.2, 2.8)
    dam = np.where(np.abs(x - POND_X) < 110, dam, -np.inf)
    levels = np.maximum.reduce([ground, levee, dike, dam]) + generator.normal(0, 0.02, x.shape)

    levels[(chainage > GAP.start) & (chainage < GAP.end) & (np.abs(offset) < 45)] = np.nan
    return levels.round(2).astype(np.float32)
