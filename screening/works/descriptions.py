"""A proven design in words, as it was really built."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence

from ..i18n import current_language, mark, tr
from ..parameters.settings import Settings
from ..result import Result
from ..schema import Row
from .measures import (
    DENSIFIED,
    MEASURES,
    SIDES,
    Design,
    built,
    densified_sides,
    faced_sides,
    reinforced_sides,
)

_SHEETS = ("geotextile_length", "geotextile_spacing", "geotextile_strength")

#: Measures whose two slopes share one size, with the settings that hold it.
_SHARED = {
    "armour": _SHEETS,
    "geotextile": _SHEETS,
    "treated": ("treated_toe_depth", "treated_toe_width"),
    "anchored": ("anchor_upper_length", "anchor_lower_length"),
    "densified": DENSIFIED,
}

_BLOCKS = mark("{work} (up to {mass:g} kg/m², toe block {width:g} m wide and {height:g} m high)")
_APRON = mark("{work} (up to {mass:g} kg/m²)")
_DRAINED = mark("{work}, over a toe drain up to {length:g} m long")
_JAPANESE = re.compile("[\u3041-\u9fff]")


def design_columns(design: Design, after: Sequence[Settings]) -> Row:
    """The codes, the words and the JSON. ``after`` are the stations' settings with the work."""
    shown = _as_built(design, after)
    texts = {name: tr(MEASURES[name].text).format(**sizes) for name, sizes in _named(shown).items()}
    if "overflow_blocks" in texts:
        names = ("block_mass", "toe_block_width", "toe_block_height")
        sizes = dict(zip(("mass", "width", "height"), _largest(after, names)))
        texts["overflow_blocks"] = tr(_BLOCKS).format(work=texts["overflow_blocks"], **sizes)
    if "overflow_apron" in texts:
        (mass,) = _largest(after, ("block_mass",))
        texts["overflow_apron"] = tr(_APRON).format(work=texts["overflow_apron"], mass=mass)
    (drain,) = _largest(after, ("drain_length",))
    for name in {"overflow_blocks", "overflow_apron"} & texts.keys() if drain else ():
        texts[name] = tr(_DRAINED).format(work=texts[name], length=drain)
    return {
        "measure": ",".join(texts),
        "description": tr("; ").join(texts.values()),
        "design": json.dumps(_named(design)),
    }


def description(result: Result, site: Row, row: Row) -> str:
    """The stored words, or the same made again if the sites were ranked in the other language.

    ``row`` is the site itself, or one of its rows of ``measures``.
    """
    if bool(_JAPANESE.search(row["description"])) == (current_language() == "ja"):
        return row["description"]
    design = {name: tuple(sizes.values()) for name, sizes in json.loads(row["design"]).items()}
    sections = map(result.section, range(site["first_station"], site["last_station"] + 1))
    after = [built(section, design).settings for section in sections if section.status == "ok"]
    return design_columns(design, after)["description"]


def _named(design: Design) -> dict[str, dict[str, float]]:
    return {n: dict(zip(m.sizes, design[n])) for n, m in MEASURES.items() if n in design}


def _largest(after: Sequence[Settings], names: Sequence[str]) -> tuple[float, ...]:
    return tuple(max(settings[name] or 0.0 for settings in after) for name in names)


def _as_built(design: Design, after: Sequence[Settings]) -> Design:
    """A size that was asked for on one slope may have been built on both, or built larger."""
    shown = dict(design)
    for kind, names in _SHARED.items():
        asked = [name for name in design if name.partition("_")[0] == kind]
        if not asked:
            continue
        sides_of = {"anchored": faced_sides, "densified": densified_sides}.get(
            kind, reinforced_sides
        )
        sides = [side for side in SIDES if any(side in sides_of(each) for each in after)]
        for name in asked:
            del shown[name]
        if kind == "armour":
            shown[kind] = _largest(after, names)
        elif kind != "geotextile" or "armour" not in design:
            shown.update({f"{kind}_{side}": _largest(after, names) for side in sides})
    return shown
