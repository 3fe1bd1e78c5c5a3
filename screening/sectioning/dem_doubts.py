"""What a DEM's cells say against it at each station: resampling, rounding, unit and nodata."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.levee import Shape
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..geodata.rasters import CLIFF, FILLERS, Sampler
from ..geodata.resampling import is_resampled, rounding_step, shows_rounding
from ..i18n import mark, tr
from ..section import Section

#: The cells that are judged lie within these metres of the section, and beyond its toes.
ALONG, BEYOND_TOES = 12.0, 7.0
#: They reach no further than this from the line, in m. Finer cells are thinned to about this size.
FARTHEST, GRAIN = 60.0, 0.95
#: Larger cells, in m, are judged by their size alone.
LARGEST_CELL = 2.6
#: Heights in larger steps, in m, cannot settle a freeboard or a slope.
LARGEST_STEP = 0.3
#: From this many metres, a step counts even where the slopes are as regular as a drawing's.
HALF_METRE = 0.5
#: Heights in a smaller unit make a levee tall and steep, and leave the design level near its foot.
#: Each row is a least height in m, the n of a slope of 1:n that both sides must be steeper than,
#: and the share of the height that the level must stay under.
UNLIKELY_LEVEES = ((5.0, 0.95, np.inf), (3.0, 1.45, 0.35))

WARNINGS = {
    "resampled_dem": mark(
        "“{layer}” is coarser than it looks: near chainage {chainage:.0f} of line {name}, it was "
        "resampled from cells of about 4 m or more, which flatten the slopes. Such stations cannot "
        "pass. Use a DEM that was measured on fine cells, or surveyed sections."
    ),
    "rounded_dem": mark(
        "The heights of “{layer}” are rounded to steps of {step:.2g} m, which hides the true crest "
        "and slopes. Such stations cannot pass. Use the DEM as it was before it was rounded."
    ),
    "unit_suspect": mark(
        "Line {name}, chainage {chainage:.0f}: read as metres, “{layer}” shows a levee that is "
        "{height:.0f} m high and too steep for soil. Its heights may be in feet, decimetres or "
        "centimetres. Nothing there can pass until you give the unit in the setting dem_unit."
    ),
    "nodata_suspect": mark(
        "Line {name}, chainage {chainage:.0f}: “{layer}” steps abruptly to exactly 0 or −1, which "
        "was taken as nodata. Such stations cannot pass until the file declares its nodata value. "
        "Set it in QGIS under Layer Properties > Transparency, or with gdal_translate -a_nodata."
    ),
}


def with_dem_doubts(sections: Sequence[Section], dem: Sampler, frame: Frame) -> list[Section]:
    """The sections with their ``height_step``, and the flags of ``WARNINGS``."""
    points = np.array([section.point for section in sections])
    landward = np.array([section.landward for section in sections])
    centres, across = dem.locate(points, landward)
    with np.errstate(invalid="ignore", divide="ignore"):
        along = dem.locate(points, frame.leftward(points, landward))[1]
    axes = np.stack([across, along], axis=1)
    return [_judged(*row, dem) for row in zip(sections, centres, axes)]


def _judged(section: Section, centre: np.ndarray, axes: np.ndarray, dem: Sampler) -> Section:
    """``axes`` holds the change in column and row for a metre across the levee, and along it."""
    if len(section.offsets) < 2 or not np.isfinite(axes).all():
        return section
    flags: tuple[str, ...] = ()
    step = 0.0
    has_holes = np.isnan(section.levels).any() or "gap_bridged" in section.flags
    if has_holes and dem.along((centre + section.offsets[:, None] * axes[0])[None])[1].any():
        flags += ("nodata_suspect",)
    if section.shape is not None:
        step, is_coarse = _grain(section.shape, centre, axes, dem)
        if not dem.unit_is_known and _is_unlikely(section, section.shape):
            flags += ("unit_suspect",)
        elif step > LARGEST_STEP:
            flags += ("rounded_dem",)
        elif is_coarse:
            flags += ("coarse_dem", "resampled_dem")
    return replace(section, height_step=step, flags=tuple(dict.fromkeys(section.flags + flags)))


def _grain(shape: Shape, centre: np.ndarray, axes: np.ndarray, dem: Sampler) -> tuple[float, bool]:
    """The step of the heights around a levee, and whether they were resampled."""
    to_metres = np.linalg.inv(axes)
    sizes = np.hypot(*to_metres.T)
    strides = np.maximum((GRAIN / sizes).round(), 1).astype(int)
    first = max(shape.water_toe - BEYOND_TOES, -FARTHEST)
    last = min(shape.land_toe + BEYOND_TOES, FARTHEST)
    corners = centre + np.array([(a, b) for a in (first, last) for b in (-ALONG, ALONG)]) @ axes
    start = np.floor(corners.min(axis=0)).astype(int) - 3 * strides
    levels = dem.block(start, corners.max(axis=0).astype(int) + 4 * strides, strides)
    if (np.abs(levels) > CLIFF).any():
        # The edge of a filler would pass for detail.
        levels[np.isin(levels, np.multiply(FILLERS, dem.unit))] = np.nan
    cells = start + 0.5 + strides * np.indices(levels.shape)[::-1].transpose(1, 2, 0)
    offsets, beside = ((cells - centre) @ to_metres).transpose(2, 0, 1)
    whole = (offsets > first) & (offsets < last) & (np.abs(beside) < ALONG)
    is_land = offsets > (shape.water_shoulder + shape.land_shoulder) / 2
    halves = [whole & half for half in (is_land, ~is_land, beside > 0, beside < 0)]

    # In a mosaic, the station may stand on a rounded tile beside a finer one.
    step = max(rounding_step(levels[half]) for half in halves[2:])
    if step < HALF_METRE and not shows_rounding(levels, step):
        step = 0.0
    if sizes.max() > LARGEST_CELL or step > LARGEST_STEP:
        return step, False
    return step, is_resampled(levels, tuple(sizes * strides), step, whole, halves, 2 * ALONG)


def _toe_levels(section: Section, shape: Shape) -> np.ndarray:
    known = np.isfinite(section.levels)
    toes = (shape.water_toe, shape.land_toe)
    return np.asarray(np.interp(toes, section.offsets[known], section.levels[known]))


def _is_unlikely(section: Section, shape: Shape) -> bool:
    falls = shape.crest_level - _toe_levels(section, shape)
    runs = np.array([shape.water_shoulder - shape.water_toe, shape.land_toe - shape.land_shoulder])
    seen = ~np.array([shape.water_side_missing, shape.land_side_missing])
    height, level = falls[1], section.design_level
    depth = np.inf if level is None else level - (shape.crest_level - height)
    return bool(seen.any()) and any(
        height >= least and (runs < n * falls)[seen].all() and depth <= share * height
        for least, n, share in UNLIKELY_LEVEES
    )


def warn_of_doubts(probes: Sequence[Section], dem: Sampler, log: Log) -> tuple[str, ...]:
    """Warn of what a few sections show, and return the flags that hold for the whole DEM."""
    for flag, message in WARNINGS.items():
        section = next((section for section in probes if flag in section.flags), None)
        if section is not None:
            shape = section.shape
            text = tr(message).format(
                layer=dem.name,
                name=section.line_id,
                chainage=section.chainage,
                step=section.height_step,
                height=shape.crest_level - _toe_levels(section, shape)[1] if shape else 0.0,
            )
            log.warn(flag, text)
    is_mixed = len(dem.datums) > 1
    if is_mixed:
        message = tr(
            "“{layer}” mixes heights on {datums}, so no design level fits all of it, and nothing "
            "can pass. Download its tiles in one edition."
        )
        log.warn("datum", message.format(layer=dem.name, datums=", ".join(dem.datums)))
    # A wrong unit is wrong on the low and gentle stretches too.
    suspect = ["unit_suspect" in section.flags for section in probes if section.shape]
    return ("unit_suspect",) * (3 * sum(suspect) >= len(suspect) > 0) + ("datum_mixed",) * is_mixed
