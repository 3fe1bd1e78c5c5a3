"""What a section drawing shows, in metres of offset and level. ``cross_section.py`` draws it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...engine.check import Check
from ...engine.levee import Levee, Shape
from ...engine.slope import Circle, Layer, Slope, level_at
from ..assessment import DOUBTS
from ..checks.piping import EXIT_SYMBOLS, exit_reserve
from ..checks.slope_models import SlipCase, case_model, slope_models, soil_model
from ..checks.station import Station
from ..checks.water.solution import is_solved
from ..ground.placed_logs import PlacedLog
from ..i18n import tr
from ..result import Result
from ..schema import codes, points
from ..section import Correction, Section
from ..standards import levee_of, station_of
from ..vocabulary import choice_label, term
from .fl_plot import Curve, curves_of
from .ground_works import GroundWork, ground_works
from .log_columns import kind_of_soil
from .text import check_figures

_FLOOD = SlipCase("flood", ("land",), "design", "required_flood")


@dataclass(frozen=True)
class Arc:
    """A slip circle, or else a ``surface`` of any shape.

    ``tag`` is written beside it, and ``label`` in the legend.
    """

    circle: Circle | None
    tag: str
    label: str
    fails: bool = False
    surface: np.ndarray | None = field(default=None, compare=False)

    def points(self, ground: np.ndarray) -> np.ndarray:
        return np.asarray(self.surface) if self.circle is None else arc_points(self.circle, ground)


@dataclass(frozen=True)
class Exit:
    """Where seepage comes closest to lifting or eroding the ground. Labelled as an Arc is."""

    x: float
    tag: str
    label: str
    fails: bool = False


@dataclass(frozen=True, eq=False)
class Scene:
    """``ground`` is (n, 2), and NaN where unknown.

    ``slopes`` share their water, and the first gives the soils. ``assumed`` names the soils whose
    strength is a guess. ``levee`` gives the shape points, or with ``is_wall`` the outline of the
    wall. ``note`` says why there is no result. ``proposed`` is the scene after a measure.
    """

    ground: np.ndarray
    title: str = ""
    slopes: tuple[Slope, ...] = ()
    arcs: tuple[Arc, ...] = ()
    levee: Levee | None = None
    is_wall: bool = False
    design_level: float | None = None
    assumed: frozenset[str] = frozenset()
    note: str = ""
    proposed: Scene | None = None
    is_station: bool = False
    standard: str | None = None
    #: How far a toe drain reaches in from the land toe.
    drain: float = 0.0
    #: The name of a hard cover.
    cover: str = ""
    ground_works: tuple[GroundWork, ...] = ()
    exit: Exit | None = None
    #: The boreholes to show, first the one that the ground is built from.
    logs: tuple[PlacedLog, ...] = ()
    #: The colour of each soil that came from a log, by its name.
    colours: Mapping[str, str] = field(default_factory=dict)
    #: FL under each motion, in the load cases of an earthquake.
    curves: tuple[Curve, ...] = ()
    corrections: tuple[Correction, ...] = ()
    #: The shape before the corrections.
    found_shape: Shape | None = None
    #: Blocks and soil bags lie on the crest and the land slope alone.
    covers_water_slope: bool = True


def stored_checks(result: Result, station_id: int) -> list[Check]:
    """A station's checks as the result file has them, without calculating anything."""
    names = ("check", "load_case", "value", "required", "kind", "role")
    circle = ("xc", "yc", "r", "x_exit", "x_entry")
    return [
        Check(
            *(row[name] for name in names),
            unit=row["unit"] or "",  # type: ignore[misc]
            workings=row["workings"],
            flags=tuple(codes(row["flags"])),
            missing=tuple(codes(row["missing"])),
            circle=None if row["r"] is None else Circle(*(row[name] for name in circle)),
            surface=points(row["surface"]),
        )
        for row in result.checks(station_id)
    ]


def load_cases(checks: Sequence[Check]) -> list[str]:
    """The load cases of some checks, that of the smallest factor against its required first."""

    def soundness(check: Check) -> float:
        return np.inf if check.ratio is None or check.role == "informative" else check.ratio

    return list(dict.fromkeys(check.load_case for check in sorted(checks, key=soundness)))


def slope_scene(slope: Slope, arcs: Sequence[Arc], title: str = "") -> Scene:
    """One slope problem, as a slope file gives it."""
    return Scene(slope.ground, title, (slope,), tuple(arcs))


def section_scene(
    section: Section,
    checks: Sequence[Check] = (),
    load_case: str | None = None,
    improved: Section | None = None,
) -> Scene:
    """A station in one load case, by default the governing one.

    ``checks`` come from ``stored_checks`` or from ``assess(section).checks``. ``improved`` is the
    section with a measure applied. No circle is searched for, so this takes a few milliseconds.
    """
    load_case = load_case or next(iter(load_cases(checks)), None)
    levee, station = levee_of(section), station_of(section)
    is_wall = section.settings["structure"] == "wall"
    measured = np.column_stack([section.offsets, section.levels])
    scene = Scene(
        measured if levee is None else levee.ground,
        levee=levee,
        is_wall=is_wall and levee is not None,
        design_level=section.design_level,
        note=_note(section, levee, checks),
        proposed=None if improved is None else section_scene(improved, (), load_case),
        is_station=True,
        standard=section.settings["standard"],
        corrections=section.corrections,
        found_shape=section.found_shape,
    )
    if station is None:
        return scene
    slopes = _slopes(station, load_case)
    title = term(load_case) if load_case else ""
    if slopes and slopes[0].kh:
        title = tr("{case}, kh = {kh}").format(case=title, kh=f"{slopes[0].kh:.3g}")
    soils, cover = (station.fill, *station.foundation), section.settings["cover"]
    return replace(
        scene,
        title=title,
        slopes=slopes,
        arcs=tuple(
            _arc(check)
            for check in checks
            if (check.circle or check.surface)
            and check.kind == "factor"
            and check.load_case == load_case
        ),
        exit=_critical_exit([check for check in checks if check.load_case == load_case]),
        drain=0.0 if is_wall else section.settings["drain_length"],
        cover="" if is_wall or cover in ("bare", "grass") else choice_label("cover", cover),
        covers_water_slope=cover not in ("blocks", "soil_bags"),
        ground_works=() if is_wall else tuple(ground_works(station)),
        assumed=frozenset(soil.name for soil in soils if soil.basis == "assumed"),
        logs=_logs(station),
        curves=curves_of(station) if load_case in ("earthquake", "liquefaction") else (),
        colours={
            bed.soil.name: kind_of_soil(bed.soil.type, bed.is_fill).tint
            for bed in station.beds
            if station.logs
        },
    )


def _logs(station: Station) -> tuple[PlacedLog, ...]:
    """The log that was used, those abreast of it, and any other that lent it a layer."""
    if (lead := station.ground.log) is None:
        return ()
    lenders = {bed.borehole for bed in station.beds}
    others = (log for log in station.logs if log != lead)
    return (lead, *(x for x in others if lead.is_abreast(x) or x.borehole.name in lenders))


def _slopes(station: Station, load_case: str | None) -> tuple[Slope, ...]:
    if station.settings["structure"] == "wall":
        return (_wall_ground(station),)
    try:
        models = slope_models(station)
        found = tuple(model for (_, case), model in models.items() if case == load_case)
        if not found and load_case == "flood" and is_solved(station):
            # A sea dike has no slip in this case, but its piping checks have this water.
            found = (case_model(station, _FLOOD, "land"),)
        if found or not models:
            return found or (soil_model(station, "land"),)
        # A case without a slip analysis has the soils and sheets, but no phreatic line.
        return (replace(next(iter(models.values())), piezometric_line=None, kh=0.0, surcharges=()),)
    except (ArithmeticError, LookupError, ValueError):
        # What failed in the screening fails here too, and the ground is still worth seeing.
        return ()


def _wall_ground(station: Station) -> Slope:
    base = top = station.levee.water_toe_level
    layers = []
    for soil in station.foundation:
        strength = (soil.cohesion, soil.friction, soil.unit_weight, soil.saturated_weight)
        layers.append(Layer(np.array([[0.0, top]]), *strength, name=soil.name))
        top -= soil.thickness
    return Slope(np.array([[0.0, base]]), tuple(layers), "right")


def _arc(check: Check) -> Arc:
    tag, surface = f"Fs {check_figures(check)[0]}", np.array(check.surface)
    return Arc(check.circle, tag, check_label(check), check.passes is False, surface)


def _critical_exit(checks: Sequence[Check]) -> Exit | None:
    """One that is undecided comes after those that fail, and before those that hold."""
    placed = [c for c in checks if c.name in EXIT_SYMBOLS and "offset [m]" in c.workings]
    if not placed:
        return None
    check = min(placed, key=lambda c: 1 - 1e-9 if c.value is None else exit_reserve(c) or 0.0)
    tag = f"{EXIT_SYMBOLS[check.name]} {'?' if check.value is None else check_figures(check)[0]}"
    return Exit(check.workings["offset [m]"], tag, check_label(check), check.passes is False)


def check_label(check: Check) -> str:
    value, required = check_figures(check)
    return tr("{check}: {value}, required {required}, {verdict}").format(
        check=term(check.name),
        value=value,
        required=required,
        verdict=term({True: "pass", False: "fail", None: "not_assessed"}[check.passes]),
    )


def _note(section: Section, levee: Levee | None, checks: Sequence[Check]) -> str:
    if section.status != "ok":
        reasons = [section.status]
    elif levee is None:
        reasons = [name for check in checks for name in check.missing] or ["no_levee"]
    elif section.design_level is None:
        reasons = ["no_level"]
    else:
        sides = ("water_side_missing", "land_side_missing")
        doubts = {side for side in sides if getattr(levee.shape, side)}
        doubts |= DOUBTS & {*section.flags, *(flag for check in checks for flag in check.flags)}
        text = tr("This station cannot pass, whatever its factors: {reason}")
        return text.format(reason=tr("; ").join(map(term, sorted(doubts)))) if doubts else ""
    return tr("Not assessed: {reason}").format(
        reason=tr(", ").join(map(term, dict.fromkeys(reasons)))
    )


def arc_points(circle: Circle, ground: np.ndarray) -> np.ndarray:
    """The slip surface, from the ground down any tension crack and along the circle."""
    ends = np.array([circle.xc - circle.r, circle.xc + circle.r])
    if circle.x_entry is not None and circle.x_exit is not None:
        ends = np.sort([circle.x_entry, circle.x_exit])
    first, last = np.arcsin(np.clip((ends - circle.xc) / circle.r, -1, 1))
    angles = np.linspace(first, last, 80)
    x, y = circle.xc + circle.r * np.sin(angles), circle.yc - circle.r * np.cos(angles)
    surface = level_at(ground, x)
    arc = np.column_stack([x, np.minimum(y, surface)])
    return np.vstack([(x[0], surface[0]), arc, (x[-1], surface[-1])])
