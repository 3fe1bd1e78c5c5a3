"""An engineer's corrections as they lie on the map, and what each says at a section."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..corrected import KINDS
from ..errors import InputError
from ..i18n import catalogue, mark, tr
from ..job import VectorLayer
from ..parameters.parsing import as_text, normalise
from ..section import Correction, Section
from .features import field_names, pieces, place_of, plan_view, usual_field
from .local_frames import Frame, require_crs

KIND_FIELDS = ("kind", "correction", "種別", "種類", "修正種別")
NOTE_FIELDS = ("note", "notes", "comment", "remarks", "備考", "理由", "メモ")

#: In m: a line is followed in steps of this, a point stands for this much levee to each side, and
#: a line still counts this far beyond its ends.
STEP, POINT_REACH, OVERRUN = 2.0, 5.0, 0.5

#: A longer line, in m, is a mistake of CRS.
LONGEST = 200_000.0

_OTHER_NAMES = {
    "exclude": ("excluded", "exclusion", "ramp", "除外", "坂路"),
    "water_toe": ("waterside toe", "riverside toe", "川表法尻"),
    "water_shoulder": ("waterside shoulder", "riverside shoulder", "川表法肩"),
    "land_shoulder": ("landside shoulder", "川裏法肩"),
    "land_toe": ("landside toe", "川裏法尻"),
}

TERMS = {
    "unknown_kind": mark(
        "its kind is not water toe, water shoulder, land shoulder, land toe or exclude"
    ),
    "no_position": mark("it has no position on the map"),
    "off_the_levee": mark("it lies too far from the centreline"),
    "not_crossed": mark("no section crosses it"),
}


@dataclass(frozen=True, eq=False)
class Drawn:
    """One part of a feature. ``earth`` is (n, 3) Earth-centred points along it, or is empty."""

    correction: Correction
    earth: np.ndarray

    def faulty(self, fault: str) -> Drawn:
        """The first fault that was found stands."""
        return replace(self, correction=self.correction.refused(fault))


def read_corrections(layer: VectorLayer, frame: Frame) -> list[Drawn]:
    """In the order of the features. One that cannot be used comes with its fault."""
    if not layer.features:
        return []
    kind, note = (usual_field(layer, "", names) for names in (KIND_FIELDS, NOTE_FIELDS))
    if not kind:
        message = tr(
            "“{layer}” is not a layer of corrections, as it has no field named kind. Its fields "
            "are: {fields}."
        )
        raise InputError(message.format(layer=layer.name, fields=", ".join(field_names(layer))))
    move, kinds, found = frame.taking(require_crs(layer), layer.name), _spellings(), []
    for feature in layer.features:
        code = kinds.get(_key(feature.attributes[kind]), "")
        correction = Correction(code, note=as_text(feature.attributes.get(note)), id=feature.id)
        if not code:
            correction = correction.refused("unknown_kind")
        if any(pieces(feature.geometry, "Polygon")):
            message = tr("{place} is an area. Draw corrections as lines along the levee.")
            raise InputError(message.format(place=place_of(layer, feature)))
        lines = pieces(feature.geometry, "Point", "LineString")
        parts = [_stepped(frame.earth(move(plan_view(line)))) for line in lines]
        for earth in parts or [np.empty((0, 3))]:
            drawn = Drawn(correction, earth)
            found.append(drawn if len(earth) else drawn.faulty("no_position"))
    return found


def _key(text: object) -> str:
    return "".join(filter(str.isalnum, normalise(text))).replace("のり", "法")


def _spellings() -> dict[str, str]:
    return {
        _key(name): code
        for code, label in KINDS.items()
        for name in (code, label, catalogue("ja").get(label, label), *_OTHER_NAMES[code])
    }


def _stepped(earth: np.ndarray) -> np.ndarray:
    run = np.append(0.0, np.cumsum(np.linalg.norm(np.diff(earth, axis=0), axis=1)))
    if not np.isfinite(earth).all() or run[-1] > LONGEST:
        return np.empty((0, 3))
    wanted = np.union1d(run, np.arange(0.0, run[-1], STEP))
    return np.column_stack([np.interp(wanted, run, values) for values in earth.T])


def crossing(section: Section, earth: np.ndarray, frame: Frame) -> float | None:
    """The offset at which a section crosses a line, nearest the centreline, or passes a point."""
    origin, ahead = frame.earth(section.position(np.array([0.0, 1.0])))
    if not len(earth) or not np.linalg.norm(ahead - origin) > 0:
        return None
    across = (ahead - origin) / np.linalg.norm(ahead - origin)
    # In a local CRS all positions have z = 0, and up is along z.
    along = np.cross(across, origin if origin[2] else (0.0, 0.0, 1.0))
    beside, offsets = (earth - origin) @ along / np.linalg.norm(along), (earth - origin) @ across
    before = np.flatnonzero(beside[:-1] * beside[1:] < 0)
    shares = beside[before] / (beside[before] - beside[before + 1])
    found = offsets[before] + shares * np.diff(offsets)[before]
    if not len(found):
        found = offsets[np.abs(beside) <= (POINT_REACH if len(earth) == 1 else OVERRUN)]
    return round(float(found[np.abs(found).argmin()]), 3) if len(found) else None


def corrections_at(section: Section, near: Iterable[Drawn], frame: Frame) -> list[Correction]:
    """Those that were placed at a station, each with its offset on the section."""
    found = []
    for drawn in near:
        correction = drawn.correction
        if correction.fault or correction.kind == "exclude":
            found.append(correction)
        elif (offset := crossing(section, drawn.earth, frame)) is not None:
            found.append(replace(correction, offset=offset))
        else:
            # A pond's station may have moved since, to its highest section.
            found.append(correction.refused("not_crossed"))
    return list(dict.fromkeys(found))
