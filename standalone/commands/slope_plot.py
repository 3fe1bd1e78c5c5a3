"""The picture of ``levee-screen slope --plot``: the report's drawing, painted by matplotlib."""

from __future__ import annotations

from io import BytesIO
from pathlib import Path
from typing import Any

from ...engine.noncircular.search import Slide
from ...engine.slip.search import Slip
from ...engine.slope import Slope
from ...screening.drawing.canvas import JAPANESE_FONTS, Drawing, Text
from ...screening.drawing.cross_section import draw_scene
from ...screening.drawing.scene import Arc, slope_scene
from ...screening.errors import InputError
from ...screening.i18n import tr
from ...screening.storage.drafts import replacing

#: In mm.
WIDTH, HEIGHT, BORDER = 180.0, 130.0, 4.0
FORMATS = ("png", "svg", "pdf")

_POINTS_PER_MM = 72 / 25.4


def save_plot(slope: Slope, slip: Slip | Slide, title: str, path: str | Path) -> None:
    """Draw a slope and its slip surface, to scale, into a .png, .svg or .pdf file."""
    kind = Path(path).suffix[1:].lower()
    if kind not in FORMATS:
        text = tr("The picture {path} needs a name that ends in .png, .svg or .pdf.")
        raise InputError(text.format(path=path))
    try:
        from matplotlib import rc_context
        from matplotlib.font_manager import FontProperties, fontManager
        from matplotlib.textpath import TextToPath
    except ImportError as error:
        text = tr("A picture needs matplotlib. Run “python -m pip install matplotlib”.")
        raise InputError(text) from error

    installed = {font.name for font in fontManager.ttflist}
    family = next((name for name in JAPANESE_FONTS if name in installed), "DejaVu Sans")

    def measure(text: str, bold: bool) -> float:
        font = FontProperties(family=family, weight="bold" if bold else "normal", size=100)
        return TextToPath().get_text_width_height_descent(text, font, False)[0] / 100

    tag = f"Fs {slip.fs:.3f}"
    if isinstance(slip, Slide):
        arc = Arc(None, tag, tr("Non-circular slip surface"), surface=slip.surface)
    else:
        label = tr("Circle: centre ({xc:.2f}, {yc:.2f}), radius {r:.2f} m")
        arc = Arc(slip.circle, tag, label.format(**vars(slip.circle)))
    if slope.kh:
        title = tr("{case}, kh = {kh}").format(case=title, kh=f"{slope.kh:.3g}")
    content = BytesIO()
    with rc_context({"font.family": family, "svg.fonttype": "none", "text.usetex": False}):
        drawing = draw_scene(slope_scene(slope, [arc], title), WIDTH, HEIGHT, measure, True)
        _figure(drawing).savefig(content, format=kind, dpi=200)
    with replacing(path) as draft:
        draft.write_bytes(content.getvalue())


def _figure(drawing: Drawing) -> Any:
    from matplotlib.figure import Figure

    right, bottom = drawing.width + BORDER, drawing.height + BORDER
    figure = Figure(figsize=((right + BORDER) / 25.4, (bottom + BORDER) / 25.4))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-BORDER, right), ylim=(bottom, -BORDER))
    axes.set_axis_off()
    for order, item in enumerate(drawing.items):
        if isinstance(item, Text):
            axes.text(
                item.x,
                item.baseline,
                item.text.replace("$", r"\$"),  # or it would start a formula
                size=item.size * _POINTS_PER_MM,
                color=item.colour,
                weight="bold" if item.bold else "normal",
                ha={"start": "left", "middle": "center", "end": "right"}[item.anchor],
                zorder=order,
            )
            continue
        pen = item.pen
        style: dict[str, Any] = {"zorder": order, "lw": pen.width * _POINTS_PER_MM if pen else 0}
        if pen and pen.dashes:
            style["linestyle"] = (0, [dash / pen.width for dash in pen.dashes])
        colour = pen.colour if pen else "none"
        if item.fill:
            axes.fill(*item.points.T, facecolor=item.fill, edgecolor=colour, **style)
        else:
            axes.plot(*item.points.T, color=colour, solid_capstyle="butt", **style)
    return figure
