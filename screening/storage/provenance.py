"""What a job was made from: its files, its record in the result, and a hash to resume by."""

from __future__ import annotations

import hashlib
import html
import json
import os
import re
import uuid
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ... import __version__
from ..job import Job, Raster, VectorLayer
from ..parameters import PARAMETERS
from ..raster_tags import height_datum
from ..schema import FORMAT_VERSION, Row

#: A raster that is not a local file is recognised by its values, up to this many.
_HASHED_CELLS = 4_000_000


def _layers(job: Job) -> dict[str, VectorLayer | Raster]:
    values = {field.name: getattr(job, field.name) for field in fields(job)}
    return {name: value for name, value in values.items() if hasattr(value, "path")}


def input_paths(job: Job) -> list[str]:
    """Every file that the job names."""
    paths = [*(layer.path for layer in _layers(job).values()), *job.other_paths]
    return [str(path) for path in paths if path]


def run_row(job: Job, stations: int, sections_only: bool) -> Row:
    """The row of the ``run`` table. A line or zone may override a setting at its own stations."""
    inputs: dict[str, Any] = {
        name: {"name": layer.name, "path": str(layer.path)} for name, layer in _layers(job).items()
    }
    if job.dem is not None and not job.surveys and height_datum(job.dem):
        inputs["dem"]["datum"] = height_datum(job.dem)
    inputs.update({f.name: getattr(job, f.name) for f in fields(job) if f.name.endswith("_field")})
    inputs.update(
        surveys=len(job.surveys),
        boreholes=len(job.boreholes),
        strata=sorted(job.strata),
        motion=job.motion and job.motion.name,
        other_paths=[str(path) for path in job.other_paths],
    )
    settings = {
        name: {
            "value": job.settings[name],
            "unit": parameter.unit,
            "source": job.settings.source(name),
            "given": name in job.settings.given,
        }
        for name, parameter in PARAMETERS.items()
    }
    return {
        "format_version": FORMAT_VERSION,
        "plugin_version": __version__,
        "standard": job.settings["standard"],
        "sections_only": sections_only,
        "stations": stations,
        "inputs": _lines_of_json({name: value for name, value in inputs.items() if value}),
        "settings": _lines_of_json(settings),
    }


def _lines_of_json(values: Mapping[str, Any]) -> str:
    """A JSON object with one entry a line, to be read in an attribute form."""
    entries = (json.dumps({key: value}, ensure_ascii=False)[1:-1] for key, value in values.items())
    return "{\n" + ",\n".join(entries) + "\n}"


def fingerprints(job: Job) -> dict[str, str]:
    """A hash of each input. Large rasters count as changed when their files' sizes or dates do."""
    hashes = {}
    for field in fields(job):
        if field.name not in ("projections", "other_paths"):
            digest = hashlib.sha256()
            for piece in _pieces(getattr(job, field.name)):
                digest.update(b"%d:" % len(piece) + piece)
            hashes[field.name] = digest.hexdigest()
    return hashes


def _pieces(value: Any) -> Iterator[bytes]:
    if hasattr(value, "geotransform"):
        # All that the adapter knows, such as a nodata value that the user set in QGIS.
        known = {name: item for name, item in vars(value).items() if not name.startswith("_")}
        yield from _pieces((known, _raster_content(value)))
    elif isinstance(value, BaseGeometry):
        yield value.wkb
    elif isinstance(value, np.ndarray):
        yield value.tobytes()
    elif is_dataclass(value):
        yield from _pieces([getattr(value, f.name) for f in fields(value) if f.name != "path"])
    elif isinstance(value, Mapping):
        yield from _pieces(sorted(value.items(), key=lambda item: item[0]))
    elif isinstance(value, (list, tuple)):
        yield b"%d items" % len(value)
        for item in value:
            yield from _pieces(item)
    else:
        yield ascii(value).encode()


def _raster_content(raster: Raster) -> Any:
    if hasattr(raster, "stamps"):
        return raster.stamps  # A set of tiles knows its files.
    if os.path.isfile(raster.path):
        files = _raster_files(Path(raster.path).resolve(), set())
        return [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in files]
    if raster.width * raster.height <= _HASHED_CELLS:
        return raster.read(0, 0, raster.width, raster.height)
    # Nothing shows that it is unchanged, so it never matches.
    return uuid.uuid4().hex


def _raster_files(path: Path, seen: set[Path]) -> Iterator[Path]:
    """A raster's file and, for a virtual mosaic, the files of its tiles."""
    if path in seen or not os.path.isfile(path):
        return
    seen.add(path)
    yield path
    if path.suffix.lower() == ".vrt":
        text = path.read_text("utf-8", errors="replace")
        for name in re.findall(r"<Source(?:Filename|Dataset)[^>]*>([^<]+)", text):
            yield from _raster_files((path.parent / html.unescape(name)).resolve(), seen)
