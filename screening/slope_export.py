"""A station's slope model as a file, so that an engineer can check the number on the map."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path

from ..engine.slip.search import analyse
from .checks.slope_models import slope_models
from .checks.weak_ground.slides import noncircular_model, slides_of
from .errors import InputError
from .i18n import tr
from .readers.decoding import FilePath
from .readers.slope_file import slope_text
from .result import Result
from .section import Section
from .standards import station_of
from .storage.drafts import replacing


def export_slope(
    result_path: FilePath, station_id: int, load_case: str, side: str, out_path: FilePath
) -> None:
    """Save one model from a result file. ``side`` is ``land`` or ``water``."""
    text = station_slope_text(Result(result_path).section(station_id), load_case, side)
    write_slope(text, out_path)


def station_slope_text(section: Section, load_case: str, side: str) -> str:
    """The slope file of one model. Its slips are left to the search, but noted with factors."""
    station = station_of(section)
    models = {} if station is None else slope_models(station)
    if not models:
        message = tr("Station {station} has no slip analysis. Choose an assessed embankment.")
        raise InputError(message.format(station=section.station_id))
    if (f"slip_{side}", load_case) not in models:
        message = tr("Station {station} has no {case} case on the {side} side. It has: {cases}.")
        cases = ", ".join(f"{case} {name.removeprefix('slip_')}" for name, case in models)
        raise InputError(
            message.format(station=section.station_id, case=load_case, side=side, cases=cases)
        )
    slope, method = models[f"slip_{side}", load_case], section.settings["method"]
    slip = analyse(slope, method)
    screened = {"fs": slip.fs, "circle": asdict(slip.circle)} if slip else {}
    if station and (slide := slides_of(station).get((load_case, side))):
        screened["noncircular"] = {"fs": slide.fs, "surface": slide.surface}
    return slope_text(
        noncircular_model(slope),
        id=f"{section.line_id} {section.chainage:g} m, {load_case}, {side}",
        method=method,
        screened=screened or None,
    )


def write_slope(text: str, path: FilePath) -> None:
    """Write it whole or not at all. Only a .json name is taken, which keeps results safe."""
    path = Path(path)
    if path.suffix.lower() != ".json":
        raise InputError(tr("{path} does not end in .json. Choose such a name.").format(path=path))
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
