"""Japan's borehole exchange XML (ボーリング交換用データ), versions 1.10 to 4.00."""

from __future__ import annotations

import math
import re
import statistics
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from xml.etree import ElementTree  # the prolog is cut off before parsing  # nosec B405
from xml.etree.ElementTree import Element  # nosec B405

from ..errors import InputError
from ..ground.boreholes import Borehole, LoggedLayer, Spt
from ..i18n import tr
from ..parameters.parsing import fault, normalise, parse_number
from .archive import damaged
from .soil_columns import REFUSAL, n_value

TOKYO, JGD2000, JGD2011 = "EPSG:4301", "EPSG:4612", "EPSG:6668"
#: By the code in 測地系.
DATUMS = {0.0: TOKYO, 1.0: JGD2000, 2.0: JGD2011}
#: In m/s. Beyond it, a test's exponent was lost or its unit mistaken.
PLAUSIBLE_PERMEABILITY = (1e-13, 2e-2)
#: The highest artesian level that is believed, in m above the collar.
HIGHEST_WATER = 9.0

_ROOT = "<ボーリング情報"
_ENCODINGS = ("utf-8", "cp932", "euc_jp", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
#: Control characters and bare ampersands, which some logging programs write.
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_BARE_AMPERSAND = re.compile(r"&(?!#?\w+;)")
#: 99.99, 999.00, -9999.00 and the like stand for no reading.
_NINES = re.compile(r"-?9{2,}\.(00|90|99)")


@dataclass(frozen=True)
class _Version:
    """A layer's tag with its children's suffixes, and the units of the tests in mm and m/s."""

    layer: str
    bottom: str
    names: tuple[str, ...]
    symbol: str
    penetration: float = 10.0
    permeability: float = 0.01


_NAME_4 = "工学的地質区分名現場土質名"
_VERSIONS = {
    "1": _Version("地質区分", "深度", ("地質名称1", "地質名称2"), ""),
    "2": _Version("土質岩種区分", "下端深度", ("土質岩種区分1", "土質岩種区分2"), "土質岩種記号1"),
    "3": _Version("岩石土区分", "下端深度", ("岩石土名",), "岩石土記号"),
    "4": _Version(_NAME_4, "下端深度", (_NAME_4,), f"{_NAME_4}記号", 1.0, 1.0),
}


def parse_exchange_xml(data: bytes, name: str) -> Borehole | None:
    """The log in a file, or None if it is some other XML. ``name`` is the file, for messages."""
    root = _root(data, name)
    if root is None:
        return None
    version = _version(root, name)
    doubts: list[str] = []
    layers = _layers(root, version, name, doubts)
    x, y, crs = _position(root, name, doubts)
    elevation = _reading(_first(root, "孔口標高"))
    if elevation is None or not -500 < elevation < 9000:
        elevation = None
        doubts.append("log_no_elevation")
    angle = abs(_number(_first(root, "掘進角度") or _first(root, "角度")) or 0.0)
    if angle:
        doubts.append("log_inclined")
    layers = _with_permeability(root, version, layers, doubts)
    spts = _spts(root, version, doubts)
    label = _first(root, "ボーリング名") or PurePosixPath(name).stem
    water = _groundwater(root, layers[-1].bottom)
    return Borehole(label, x, y, crs, elevation, layers, spts, water, tuple(doubts), name, angle)


def _root(data: bytes, name: str) -> Element | None:
    """Parsed from the root's own tag, so that no DTD is ever seen and no entity defined.

    That tag also shows the encoding, which most files declare wrongly.
    """
    for encoding in _ENCODINGS:
        start = data.find(_ROOT.encode(encoding))
        if start >= 0:
            break
    else:
        return None
    text = data[start:].decode(encoding, "replace")
    # The index of a delivery has an element of the same name.
    if "DTD_version" not in text[:200] and "<標題情報" not in text:
        return None
    try:
        return ElementTree.fromstring(text)  # nosec B314
    except ElementTree.ParseError:
        mended = _BARE_AMPERSAND.sub("&amp;", _CONTROL.sub("", text))
    try:
        return ElementTree.fromstring(mended)  # nosec B314
    except ElementTree.ParseError as error:
        raise damaged(name, str(error).partition(":")[0]) from error


def _version(root: Element, name: str) -> _Version:
    declared = normalise(root.get("DTD_version"))
    version = _VERSIONS.get(declared.partition(".")[0])
    if version is None:
        message = tr("Its DTD_version is “{version}”. Versions 1.10 to 4.00 are read.")
        raise fault(name, message.format(version=declared[:20]))
    return version


def _first(root: Element, tag: str) -> str:
    return next(((element.text or "").strip() for element in root.iter(tag)), "")


def _records(root: Element, tag: str) -> list[dict[str, str]]:
    """The children of each such element, by what follows the parent's name in theirs."""
    return [
        {child.tag.removeprefix(f"{tag}_"): (child.text or "").strip() for child in element}
        for element in root.iter(tag)
    ]


def _number(text: str | None) -> float | None:
    try:
        return parse_number(text)
    except InputError:
        return None


def _reading(text: str | None) -> float | None:
    """A level, unless it is one of the rows of nines that stand for none."""
    value = _number(text)
    return None if value is None or _NINES.fullmatch(f"{value:.2f}") else value


def _position(root: Element, name: str, doubts: list[str]) -> tuple[float, float, str]:
    def degrees(axis: str, limit: float) -> float:
        texts = [_first(root, f"{axis}_{part}") for part in "度分秒"]
        whole, minutes, seconds = map(_number, texts)
        if whole and whole % 1 and not any(texts[1:]):
            minutes = seconds = 0.0
        parts = [part for part in (minutes, seconds) if part is not None and 0 <= part <= 60]
        if whole and 0 < whole < limit and len(parts) == 2:
            return whole + parts[0] / 60 + parts[1] / 3600
        message = tr("It has no valid position ({axis}: “{value}”). Correct it in the file.")
        raise fault(name, message.format(axis=axis, value=" ".join(texts)[:40]))

    stated = _first(root, "測地系")
    code = 0.0 if re.match("旧|日本測地系$|(?i:tokyo)", stated) else _number(stated)
    crs = None if code is None else DATUMS.get(code)
    if crs in (None, TOKYO):
        doubts.append("log_tokyo_datum" if crs else "log_datum_unstated")
    return degrees("経度", 180), degrees("緯度", 90), crs or JGD2011


def _layers(
    root: Element, version: _Version, name: str, doubts: list[str]
) -> tuple[LoggedLayer, ...]:
    layers: list[LoggedLayer] = []
    for record in _records(root, version.layer):
        bottom, top = _number(record.get(version.bottom)), layers[-1].bottom if layers else 0.0
        soil = "・".join(dict.fromkeys(filter(None, map(record.get, version.names))))
        if bottom == top or (bottom is None and not soil):
            continue
        if bottom is None or bottom < top:
            # Either of two depths that are out of order may be the mistyped one.
            layers = layers if bottom is None else layers[:-1]
            doubts.append("log_cut_short")
            break
        layers.append(LoggedLayer(bottom, soil, record.get(version.symbol, "")))
    if not layers:
        raise fault(name, tr("It has no layers with depths that increase. Check the log."))
    return tuple(layers)


def _with_permeability(
    root: Element, version: _Version, layers: tuple[LoggedLayer, ...], doubts: list[str]
) -> tuple[LoggedLayer, ...]:
    """Each layer takes the geometric mean of the field tests whose middles lie in it."""
    tests: dict[int, list[float]] = {}
    low, high = PLAUSIBLE_PERMEABILITY
    for record in _records(root, "透水試験"):
        top, bottom, k = (_number(record.get(key)) for key in ("上端深度", "下端深度", "透水係数"))
        depths = [depth for depth in (top, bottom) if depth is not None]
        if k and depths and low <= k * version.permeability <= high:
            index = sum(layer.bottom < statistics.fmean(depths) for layer in layers)
            tests.setdefault(index, []).append(k * version.permeability)
        elif k and "log_permeability_dropped" not in doubts:
            doubts.append("log_permeability_dropped")
    means = {index: float(f"{statistics.geometric_mean(ks):.4g}") for index, ks in tests.items()}
    return tuple(
        replace(layer, permeability=means[index]) if index in means else layer
        for index, layer in enumerate(layers)
    )


def _spts(root: Element, version: _Version, doubts: list[str]) -> tuple[Spt, ...]:
    tests = []
    for record in _records(root, "標準貫入試験"):
        depth = _number(record.get("開始深度"))
        blows, driven = _total(record, "打撃回数"), _total(record, "貫入量")
        if not blows and "自沈" in record.get("備考", ""):
            blows, driven = 0.0, math.inf
        if depth is not None and depth >= 0 and blows is not None and (blows or driven):
            tests.append((depth, blows, None if driven is None else driven * version.penetration))
    # A test is given up only after 50 blows, so a log of tests that all stop at 30 mm meant cm.
    unfinished = [driven for _, blows, driven in tests if 0 < blows < REFUSAL and driven]
    in_doubt = unfinished.count(30) > max(len(unfinished) / 2, 1)
    if in_doubt:
        doubts.append("log_penetration_unit")
    spts = []
    for depth, blows, driven in sorted(tests, key=lambda test: test[0]):
        n = min(blows, REFUSAL) if driven is None or in_doubt else n_value(blows, driven)
        spts.append(Spt(depth, n))
    return tuple(spts)


def _total(record: dict[str, str], quantity: str) -> float | None:
    """A test's total or, where that is blank, the sum of its parts."""
    total = _number(record.get(f"合計{quantity}"))
    if total is None:
        parts = [_number(text) for key, text in record.items() if key.endswith(quantity)]
        total = sum(filter(None, parts)) if any(part is not None for part in parts) else None
    return total if total is not None and total >= 0 else None


def _groundwater(root: Element, depth: float) -> float | None:
    """The highest reading that is not of drilling mud. Perched water counts only if it is all."""
    readings: dict[bool, list[float]] = {False: [], True: []}
    for record in _records(root, "孔内水位"):
        level = _reading(record.get("孔内水位"))
        fluid, kind = divmod(_number(record.get("水位種別コード")) or 0, 10)
        remark = record.get("水位種別備考", "") + record.get("水位種別", "")
        is_dry = kind == 1 or re.search("水位?(無|な)し", remark)
        is_mud = fluid == 2 or re.search("(?<!無)泥水", remark)
        if level is not None and -HIGHEST_WATER <= level <= depth and not (is_dry or is_mud):
            readings[kind == 4 or "宙水" in remark].append(level)
    return min(readings[False] or readings[True], default=None)
