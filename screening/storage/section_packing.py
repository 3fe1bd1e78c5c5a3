"""A Section as bytes, exactly, so that it can be assessed again with no DEM.

Settings, strata, boreholes and accelerograms repeat from station to station. They are stored apart,
once each, under the hash of their content.
"""

from __future__ import annotations

import hashlib
import json
import zlib
from dataclasses import asdict, fields
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from ...engine.levee import Shape
from ..ground.boreholes import Borehole, LoggedLayer, Spt
from ..ground.placed_logs import PlacedLog
from ..parameters.settings import Settings
from ..section import Accelerogram, Correction, Section, Stratum

_SHAPES = ("shape", "found_shape")


def pack_section(section: Section, shared: dict[str, bytes]) -> bytes:
    """Pack a section, and add what it has in common with others to ``shared``."""

    def share(record: Any, *arrays: np.ndarray) -> str:
        content = _pack(record, *arrays)
        key = hashlib.sha256(content).hexdigest()[:20]
        shared[key] = content
        return key

    record = {field.name: getattr(section, field.name) for field in fields(section)}
    del record["existing"]
    arrays = [record.pop(name) for name in ("segment", "offsets", "levels")]
    record.update({name: asdict(record[name]) for name in _SHAPES if record[name]})
    record["corrections"] = [asdict(correction) for correction in section.corrections]
    record["settings"] = share(dict(section.settings.given))
    record["strata"] = share([asdict(row) for row in section.strata]) if section.strata else None
    record["logs"] = [
        {**vars(log), "borehole": share(_hole_record(log.borehole))} for log in section.logs
    ]
    if motion := section.motion:
        record["motion"] = share([motion.name, motion.time_step], motion.acceleration)
    return _pack(record, *arrays)


def unpack_section(content: bytes, shared: Callable[[str], bytes]) -> Section:
    """The inverse of ``pack_section``. ``shared`` gives the content stored under a key."""
    record, (segment, offsets, levels) = _unpack(content)
    values = _with_tuples(record)
    values.update(segment=segment.reshape(-1, 2), offsets=offsets, levels=levels, strata=())
    values["settings"] = Settings(_with_tuples(_unpack(shared(record["settings"]))[0]))
    values.update({name: Shape(**values[name]) for name in _SHAPES if values.get(name)})
    values["corrections"] = tuple(Correction(**each) for each in values.get("corrections", ()))
    if record["strata"]:
        values["strata"] = tuple(Stratum(**row) for row in _unpack(shared(record["strata"]))[0])
    values["logs"] = tuple(
        PlacedLog(**{**log, "borehole": _hole(shared(log["borehole"]))})
        for log in values.get("logs", ())
    )
    if record["motion"]:
        (name, time_step), (acceleration,) = _unpack(shared(record["motion"]))
        values["motion"] = Accelerogram(name, time_step, acceleration)
    return Section(**values)


def _hole_record(hole: Borehole) -> dict[str, Any]:
    layers = [{k: v for k, v in vars(each).items() if v is not None} for each in hole.layers]
    return {**vars(hole), "layers": layers, "spts": [(test.depth, test.n) for test in hole.spts]}


@lru_cache(maxsize=64)
def _hole(content: bytes) -> Borehole:
    values = _with_tuples(_unpack(content)[0])
    values["layers"] = tuple(LoggedLayer(**layer) for layer in values["layers"])
    values["spts"] = tuple(Spt(*test) for test in values["spts"])
    return Borehole(**values)


def _pack(record: Any, *arrays: np.ndarray) -> bytes:
    """A line of JSON, then the arrays' doubles a byte plane at a time, which compresses better."""
    head = json.dumps(
        [record, [np.size(array) for array in arrays]],
        separators=(",", ":"),
        sort_keys=True,
        default=lambda value: value.tolist(),
    )
    doubles = np.concatenate([np.empty(0), *map(np.ravel, arrays)]).astype("<f8")
    return zlib.compress(head.encode() + b"\n" + doubles.view("u1").reshape(-1, 8).T.tobytes())


def _unpack(content: bytes) -> tuple[Any, list[np.ndarray]]:
    head, _, planes = zlib.decompress(content).partition(b"\n")
    record, sizes = json.loads(head)
    doubles = np.frombuffer(planes, "u1").reshape(8, sum(sizes)).T.copy().view("<f8").ravel()
    return record, np.split(doubles, np.cumsum(sizes[:-1], dtype=int))


def _with_tuples(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_tuples(item) for key, item in value.items()}
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value
