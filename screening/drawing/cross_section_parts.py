"""The soils, water, works, circles and labels of a section. Each part returns its keys."""

from __future__ import annotations

from dataclasses import replace
from itertools import cycle

import numpy as np

from ...engine.slope import Layer, Slope, level_at
from ..i18n import mark, tr
from ..styling.map_classes import DARK_BLUE, RED
from ..vocabulary import term, trade_term
from .axes import SMALL, Axes, Key
from .canvas import INK, MUTED, WHITE, Drawing, Path, Pen, Text, unbroken
from .correction_marks import draw_corrections
from .ground_works import draw_ground_works
from .log_columns import draw_section_logs
from .scene import Scene
from .seepage_parts import contour_lines, draw_exit
from .text import gradient, number

TERMS = {"treated": mark("Treated soil")}

#: Neighbours differ in lightness, and each soil also carries its number.
_SOILS = ("#f3e5c0", "#cdbf9f", "#e2e4cd", "#b8ab98", "#ecd3bd", "#b9c2a8", "#e6dfe8", "#c9ab90")
_WATER, _BLUE, _GREEN = "#bfdcf2", "#1668a8", "#16703a"
_CONCRETE, _RUBBLE, _NEW_FILL, _UNKNOWN = "#b4b9be", "#dcdcd6", "#a9d8ae", "#ece8df"

_NEW_TREATED = "#6fb37c"

_GROUND, _BOUNDARY = Pen(INK, 0.35), Pen(WHITE, 0.2)
_DESIGN = Pen(_BLUE, 0.25, (3.0, 0.7, 0.5, 0.7))
_PHREATIC = Pen(_BLUE, 0.4, (1.2, 0.7))
_HEAD = Pen(_BLUE, 0.3, (0.3, 0.7))
_SHEET, _FACING = Pen("#6a2c91", 0.4), Pen("#4a4f55", 1.0)
_COVER, _DRAIN = Pen("#8d949b", 1.3), Pen(INK, 1.2, (0.5, 0.4))
_PROPOSED = Pen(_GREEN, 0.45, (2.0, 0.6))
_FAILING, _HOLDING = Pen(RED, 0.65), Pen(DARK_BLUE, 0.35)
#: The dashes of a slip surface that is no circle.
_BLOCK = (2.6, 0.7)

#: A soil's number, and the places where it may go.
_Tag = tuple[str, list[tuple[float, float]]]

_AROUND = [(dx, dy) for dy in (0, -4, 4, -8, 8, -12) for dx in (0, 8, -8, 16, -16)]


def draw_parts(drawing: Drawing, axes: Axes, scene: Scene) -> list[Key]:
    """Draw all that lies inside the axes."""
    drawing.axes, ground = axes, _visible_ground(axes, scene)
    x, y = ground.T
    slope = scene.slopes[0] if scene.slopes else None
    water = _free_water(drawing, axes, scene, x, y)
    tags: list[_Tag] = []
    if slope is None:
        soils = []
        _band(drawing, axes, x, y, np.full_like(x, axes.y[0]), _UNKNOWN)
    else:
        surface = np.full_like(x, slope.ground[0, 1]) if scene.is_wall else y
        soils = _soils(drawing, axes, scene, slope, np.column_stack([x, surface]), tags)
    soils += _wall(drawing, axes, scene, x, y)
    proposed = _proposed(drawing, axes, scene, x, y)
    works = [key for each in scene.slopes for key in _works(drawing, axes, each, scene.ground)]
    works += _cover(drawing, axes, scene, _COVER) + _drain(drawing, axes, scene, _DRAIN)
    works += draw_ground_works(drawing, axes, scene.ground_works, INK)
    drawing.line(axes.place(ground), _GROUND)
    water += _pressures(drawing, axes, slope, x) if slope else []
    contours, labels = contour_lines(drawing, axes, scene, slope) if slope else ([], [])
    arcs = _arcs(drawing, axes, scene) + draw_exit(drawing, axes, scene)
    _levels(drawing, axes, scene)
    works += draw_corrections(drawing, axes, scene)
    logs = draw_section_logs(drawing, axes, scene.logs)
    crossing = (_FAILING, _HOLDING, _PHREATIC, _HEAD)
    for item in drawing.items:
        if isinstance(item, Path) and item.pen in crossing:
            for across, down in item.points[::2].tolist():
                drawing.reserve((across - 0.6, down - 0.2, across + 0.6, down + 0.2))
    for tag, places in tags:
        drawing.label(Text(0, 0, tag, SMALL, anchor="middle", bold=True), places, axes.box)
    for text, places in labels:
        drawing.label(text, places, axes.box)
    return list(dict.fromkeys([*soils, *logs, *water, *contours, *works, *arcs, *proposed]))


def _visible_ground(axes: Axes, scene: Scene) -> np.ndarray:
    """The ground, with a vertex wherever a soil, the water or the measure has one or may cross."""
    scenes = [scene, *([scene.proposed] if scene.proposed else [])]
    lines = [each.ground for each in scenes]
    start = max(axes.x[0], min(line[0, 0] for line in lines))
    end = min(axes.x[1], max(line[-1, 0] for line in lines))
    lines += [top for each in scenes for slope in each.slopes[:1] for top in slope.tops]
    corners = np.concatenate([line[:, 0] for line in lines])
    # A hair to each side keeps an upright face upright.
    corners = np.concatenate([corners - 1e-6, corners + 1e-6])
    x = np.union1d(np.linspace(start, end, 300), corners[(corners > start) & (corners < end)])
    return np.column_stack([x, level_at(scene.ground, x)])


def _band(
    drawing: Drawing, axes: Axes, x: np.ndarray, top: np.ndarray, base: np.ndarray, fill: str
) -> bool:
    """Fill between two lines wherever the first is higher, and say whether it is anywhere."""
    thick = np.minimum(top, axes.y[1]) - np.maximum(base, axes.y[0]) > 1e-3
    near = np.convolve(thick, np.ones(3), "same") > 0
    for run in unbroken(np.column_stack([np.where(near, x, np.nan), np.maximum(top, base), base])):
        drawing.area(axes.place(np.vstack([run[:, [0, 1]], run[::-1, [0, 2]]])), fill)
    return bool(thick.any())


def _soils(
    drawing: Drawing, axes: Axes, scene: Scene, slope: Slope, ground: np.ndarray, tags: list[_Tag]
) -> list[Key]:
    x, top = ground.T
    # Slips towards lower ground may go deeper than those of the other slope.
    bases = (-np.inf if each.base_y is None else each.base_y for each in scene.slopes)
    floor = max(axes.y[0], min(bases))
    keys: dict[str, Key] = {}
    colours = cycle(_SOILS)
    for layer, below in zip(slope.layers, [*slope.tops, None]):
        base = np.full_like(x, floor) if below is None else np.maximum(level_at(below, x), floor)
        base = np.minimum(base, top)
        label = _soil_label(layer, layer.name in scene.assumed)
        fill = _CONCRETE if layer.name == "treated" else next(colours)
        fill = scene.colours.get(layer.name, fill)
        key = keys.get(label) or Key(label, (), fill, str(len(keys) + 1))
        if _band(drawing, axes, x, top, base, key.fill or WHITE):
            keys[label] = key
            upper, lower = (axes.place(np.column_stack([x, y])) for y in (top, base))
            tags.append((key.tag, _places_between(upper, lower)))
            if scene.colours and below is not None:
                # Two layers of one kind have one colour.
                drawing.line(np.where((top - base > 1e-3)[:, None], lower, np.nan), _BOUNDARY)
        top = base
    if _band(drawing, axes, x, top, np.full_like(x, axes.y[0]), "#8f8f8f"):
        return [*keys.values(), Key(tr("Firm base"), fill="#8f8f8f")]
    return list(keys.values())


def _places_between(upper: np.ndarray, lower: np.ndarray) -> list[tuple[float, float]]:
    """Where a tag fits between two lines, the roomiest and most central places first."""
    room = np.nan_to_num(lower[:, 1] - upper[:, 1])
    roomy = np.flatnonzero(room >= max(0.7 * room.max(), SMALL))
    central = roomy[np.argsort(np.abs(np.arange(len(roomy)) - len(roomy) / 2))][::8]
    shares = (0.5, 0.75) if room.max() > 4 * SMALL else (0.5,)
    return [tuple(upper[i] + share * (lower[i] - upper[i])) for i in central for share in shares]


def _soil_label(layer: Layer, assumed: bool) -> str:
    figures = [f"c {layer.c:.4g} kPa", f"φ {layer.phi:.3g}°", f"γ {layer.gamma:.4g} kN/m³"]
    figures += [f"γsat {layer.gamma_sat:.4g} kN/m³"] if layer.gamma_sat != layer.gamma else []
    figures += [f"Δc {layer.c_increase:.3g} kPa/m"] if layer.c_increase else []
    figures += [f"Δu/σ′ {layer.excess_ratio:.2g}"] if layer.excess_ratio else []
    text = tr("{soil} (assumed): {figures}") if assumed else tr("{soil}: {figures}")
    return text.format(soil=term(layer.name) or tr("Soil"), figures=", ".join(figures))


def _free_water(
    drawing: Drawing, axes: Axes, scene: Scene, x: np.ndarray, y: np.ndarray
) -> list[Key]:
    """The water of the slip model, or else the design level as far as the crest."""
    line = scene.slopes[0].piezometric_line if scene.slopes else None
    level, keys = scene.design_level, []
    reach = scene.levee.shape.water_shoulder if scene.levee else 0.0
    surface = None if line is None else level_at(line, x)
    if surface is None and level is not None and scene.levee is not None:
        surface = np.where(x <= reach, level, y)
    if surface is not None and _band(drawing, axes, x, surface, y, _WATER):
        keys.append(Key(tr("Water"), fill=_WATER))
    if level is not None:
        if axes.y[0] < level < axes.y[1]:
            dry = np.flatnonzero((x <= reach) & (y < level))
            end = x[dry[-1]] if len(dry) and scene.levee else reach
            drawing.line(axes.place([(axes.x[0], level), (end, level)]), _DESIGN)
        label = f"{trade_term(mark('Design level'), scene.standard)} {number(level)} m"
        keys.append(Key(label, (_DESIGN,)))
    return keys


def _pressures(drawing: Drawing, axes: Axes, slope: Slope, x: np.ndarray) -> list[Key]:
    head = slope.aquifer.head if slope.aquifer else None
    lines = (
        (slope.piezometric_line, _PHREATIC, tr("Phreatic line")),
        (head, _HEAD, tr("Head in the aquifer")),
    )
    keys = []
    for line, pen, label in lines:
        if line is not None:
            y = level_at(line, x)
            inside = (y > axes.y[0]) & (y < axes.y[1])
            drawing.line(axes.place(np.column_stack([x, np.where(inside, y, np.nan)])), pen)
            keys += [Key(label, (pen,))] if inside.any() else []
    return keys


def _wall(drawing: Drawing, axes: Axes, scene: Scene, x: np.ndarray, y: np.ndarray) -> list[Key]:
    if not scene.is_wall or scene.levee is None:
        return []
    shape, base = scene.levee.shape, scene.levee.water_toe_level
    behind = np.where(x > shape.land_shoulder + 0.05, y, base)
    has_berm = _band(drawing, axes, x, behind, np.full_like(x, base), _RUBBLE)
    left, top = axes.at(shape.water_shoulder, shape.crest_level)
    drawing.rectangle((left, top, *axes.at(shape.land_shoulder, base)), _CONCRETE, Pen())
    berm = [Key(tr("Berm"), fill=_RUBBLE)] if has_berm else []
    return [Key(tr("Wall"), fill=_CONCRETE), *berm]


def _works(
    drawing: Drawing, axes: Axes, slope: Slope, ground: np.ndarray, pen: Pen | None = None
) -> list[Key]:
    """Sheets, the anchored facing and surcharges. With a ``pen`` they are a proposal."""
    keys = []
    for sheet in slope.reinforcement:
        x = np.linspace(max(sheet.x1, axes.x[0]), min(sheet.x2, axes.x[1]), 200)
        y = np.where(level_at(ground, x) >= sheet.y - 0.01, sheet.y, np.nan)
        for run in unbroken(np.column_stack([x, y])):
            drawing.line(axes.place(run[[0, -1]]), pen or _SHEET)
    if forces := sorted({round(sheet.force, 1) for sheet in slope.reinforcement}):
        force = f"{forces[0]:g}" if len(forces) == 1 else f"{forces[0]:g}–{forces[-1]:g}"
        keys.append(Key(tr("Reinforcement, {force} kN/m").format(force=force), (pen or _SHEET,)))
    if facing := slope.facing:
        x = np.linspace(facing.x_shoulder, facing.x_toe, 40)
        face = np.column_stack([x, level_at(ground, x)])
        drawing.line(axes.place([*face, face[-1] - (0, facing.depth)]), pen or _FACING)
        label = tr("Anchored facing, {force} kN/m").format(force=number(facing.force, 1))
        keys.append(Key(label, (pen or _FACING,)))
    for load in slope.surcharges if pen is None else ():
        if load.q:
            x = np.linspace(load.x1, load.x2, 12)
            foot = axes.place(np.column_stack([x, level_at(ground, x)]))
            drawing.area([*foot, *(foot[::-1] - (0, 1.2))], WHITE, Pen(MUTED))
            label = tr("Surcharge, {load} kPa").format(load=f"{load.q:.3g}")
            keys.append(Key(label, (Pen(MUTED),), WHITE))
    return keys


def _cover(drawing: Drawing, axes: Axes, scene: Scene, pen: Pen) -> list[Key]:
    if not scene.cover or (levee := scene.levee) is None:
        return []
    start = levee.shape.water_toe if scene.covers_water_slope else levee.shape.water_shoulder
    drawing.line(axes.place(levee.between(start, levee.shape.land_toe)), pen)
    return [Key(tr("Cover: {kind}").format(kind=scene.cover), (pen,))]


def _drain(drawing: Drawing, axes: Axes, scene: Scene, pen: Pen) -> list[Key]:
    if not scene.drain or (levee := scene.levee) is None:
        return []
    toe, level = levee.shape.land_toe, levee.land_toe_level
    inner = max(toe - scene.drain, levee.shape.land_shoulder)
    drawing.line(axes.place([(inner, level), (toe, level)]), pen)
    return [Key(tr("Toe drain, {length} m").format(length=f"{scene.drain:g}"), (pen,))]


def _proposed(
    drawing: Drawing, axes: Axes, scene: Scene, x: np.ndarray, y: np.ndarray
) -> list[Key]:
    if (after := scene.proposed) is None:
        return []
    keys, level = [], level_at(after.ground, x)
    # Simplifying each ground line leaves differences of a few centimetres that are no work.
    changed = np.abs(level - y) > 0.09
    if changed.any():
        changed = np.convolve(changed, np.ones(7), "same") > 0
        _band(drawing, axes, x, np.where(changed, level, y), y, _NEW_FILL)
        drawing.line(axes.place(np.column_stack([x, np.where(changed, level, np.nan)])), _PROPOSED)
        keys.append(Key(tr("Proposed outline"), (_PROPOSED,), _NEW_FILL))
    existing = {(each.reinforcement, each.facing) for each in scene.slopes}
    works = _treated(drawing, axes, scene, after, np.column_stack([x, level]))
    for slope in after.slopes:
        if (slope.reinforcement, slope.facing) not in existing:
            works += _works(drawing, axes, slope, after.ground, Pen(_GREEN, 0.45))
    if after.cover != scene.cover:
        works += _cover(drawing, axes, after, replace(_COVER, colour=_GREEN))
    if after.drain != scene.drain:
        works += _drain(drawing, axes, after, replace(_DRAIN, colour=_GREEN))
    added = (work for work in after.ground_works if work not in scene.ground_works)
    works += draw_ground_works(drawing, axes, added, _GREEN)
    old, new = (each.slopes[0].piezometric_line if each.slopes else None for each in (scene, after))
    if old is not None and new is not None:
        lowered = np.where(level_at(old, x) - level_at(new, x) > 0.1, level_at(new, x), np.nan)
        if np.isfinite(lowered).any():
            pen = Pen(_GREEN, 0.35, (0.6, 0.6))
            drawing.line(axes.place(np.column_stack([x, lowered])), pen)
            works.append(Key(tr("Phreatic line"), (pen,)))
    return keys + [replace(k, label=tr("Proposed: {work}").format(work=k.label)) for k in works]


def _treated(
    drawing: Drawing, axes: Axes, before: Scene, after: Scene, ground: np.ndarray
) -> list[Key]:
    """Treated soil that a measure adds. It is a model's first layer."""
    x, top = ground.T

    def underside(scene: Scene) -> np.ndarray:
        treated = [slope for slope in scene.slopes if slope.layers[0].name == "treated"]
        return np.minimum(level_at(treated[0].tops[0], x), top) if treated else top

    added = _band(drawing, axes, x, underside(before), underside(after), _NEW_TREATED)
    return [Key(term("treated"), fill=_NEW_TREATED)] if added else []


def _arcs(drawing: Drawing, axes: Axes, scene: Scene) -> list[Key]:
    pens = [_FAILING if arc.fails else _HOLDING for arc in scene.arcs]
    pens = [
        pen if arc.circle else replace(pen, dashes=_BLOCK) for arc, pen in zip(scene.arcs, pens)
    ]
    lines = [axes.place(arc.points(scene.ground)) for arc in scene.arcs]
    for points, pen in zip(lines, pens):
        drawing.line(points, pen)
    for arc, points, pen in zip(scene.arcs, lines, pens):
        # A block's tag stands to one side, clear of that of the circle which it often crosses.
        middle = len(points) // 2 if arc.circle else int(np.abs(np.diff(points[:, 0])).argmax())
        ends = points[[middle - 1 if arc.circle else middle, middle + 1]]
        across, down = ends[1] - ends[0]
        outwards = np.array([-down, across]) / (np.hypot(across, down) or 1.0)
        half = (drawing.width_of(arc.tag, bold=True) / 2 + 0.6, 1.9)
        x, y = ends.mean(axis=0) + outwards * (np.abs(outwards) @ half + 0.8)
        text = Text(x, y, arc.tag, colour=pen.colour, anchor="middle", bold=True)
        drawing.label(text, _AROUND, axes.box, WHITE, Pen(pen.colour, 0.15))
    return [Key(arc.label, (pen,)) for arc, pen in zip(scene.arcs, pens)]


def _levels(drawing: Drawing, axes: Axes, scene: Scene) -> None:
    """The shape points, with the crest level and the gradients."""
    if (levee := scene.levee) is None:
        return
    shape = levee.shape
    crest, after = shape.crest_level, scene.proposed and scene.proposed.levee
    top = max(crest, after.crest_level) if after else crest
    x, y = axes.at((shape.water_shoulder + shape.land_shoulder) / 2, top)
    label = tr("Crest {level} m").format(level=number(crest))
    drawing.label(Text(x, y - 3.8, label, SMALL, anchor="middle"), [(0, 0), (0, -3)], axes.box)
    if scene.is_wall:
        return
    sides = (
        (shape.water_side_missing, shape.water_shoulder, shape.water_toe, levee.slope_water, -1),
        (shape.land_side_missing, shape.land_shoulder, shape.land_toe, levee.slope_land, 1),
    )
    for missing, shoulder, toe, run, outwards in sides:
        for offset in (shoulder,) if missing else (shoulder, toe):
            drawing.dot(*axes.at(offset, levee.level_at(offset)), 0.6, WHITE, Pen(INK, 0.25))
        if missing:
            continue
        middle = (shoulder + toe) / 2
        for offset, label in ((middle, gradient(run)), (toe, number(levee.level_at(toe)))):
            x, y = axes.at(offset, levee.level_at(offset))
            text = Text(
                x + outwards, y - 2.4, label, SMALL, INK, "start" if outwards > 0 else "end"
            )
            drawing.label(text, [(0, 0), (2 * outwards, -3)], axes.box, WHITE)
