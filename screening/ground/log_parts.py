"""A log's layers with their N values. A layer is split where N changes, to keep its weak parts."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import lru_cache
from statistics import fmean, pstdev

from .boreholes import Borehole, LoggedLayer, Spt
from .soil_names import classify, is_fill_name
from .soils import Stratum

#: Tests belong to one part while the greatest N is within this factor of the least, plus the step.
N_FACTOR, N_STEP = 1.5, 2.0

#: A greater N counts as this.
GREATEST_N = 50.0

#: A layer up to this thickness, in m, can lie between two tests at the usual spacing.
BETWEEN_TESTS = 1.5

#: A test speaks for the soil of its layer up to this far above and below it, in m.
TEST_REACH = 3.0

#: The N of a soft clay.
SOFT_N = 2.0

#: Sand and gravel of this N are firm ground, in which holes are meant to end.
FIRM_N = 30.0

_SHARED = {f.name for f in fields(Stratum)} & {f.name for f in fields(LoggedLayer)} - {"name"}


@dataclass(frozen=True)
class Part:
    """``top`` and ``bottom`` are depths.

    A part that ``borrows_n`` has no test of its own, and one that ``is_guessed`` has none near.
    """

    top: float
    bottom: float
    row: Stratum
    is_made: bool = False
    tests: tuple[Spt, ...] = ()
    borrows_n: bool = False
    is_guessed: bool = False


def layer_name(layer: LoggedLayer) -> str:
    return layer.label or layer.name or layer.symbol


def is_made(layer: LoggedLayer) -> bool:
    return is_fill_name(layer.name, layer.symbol) or is_fill_name(layer.label)


def row_of(layer: LoggedLayer, thickness: float = 0.0) -> Stratum:
    """A logged layer as a row of a table of layers."""
    by_symbol = classify(layer.name) is None and classify(layer.symbol) is not None
    return Stratum(
        thickness,
        name=layer_name(layer),
        description=layer.symbol if by_symbol else layer.name,
        **{name: getattr(layer, name) for name in _SHARED},
    )


@lru_cache(maxsize=256)
def parts_of(hole: Borehole) -> tuple[Part, ...]:
    parts: list[Part] = []
    for top, layer in zip(hole.tops, hole.layers):
        tests = tuple(test for test in hole.spts if top <= test.middle < layer.bottom)
        whole = Part(top, layer.bottom, row_of(layer, layer.bottom - top), is_made(layer), tests)
        if layer.spt_n is not None:
            parts.append(whole)
        elif tests:
            parts += [each for part in _split(whole) for each in _by_reach(part)]
        else:
            parts.append(_with_borrowed_n(whole, hole))
    return tuple(parts)


def _split(whole: Part) -> list[Part]:
    """Each part's N is the mean of its tests, less half their standard deviation."""
    runs: list[list[Spt]] = []
    for test in whole.tests:
        values = [min(each.n, GREATEST_N) for each in (*(runs[-1] if runs else ()), test)]
        if runs and max(values) <= N_FACTOR * min(values) + N_STEP:
            runs[-1].append(test)
        else:
            runs.append([test])
    cuts = [(above[-1].middle + below[0].middle) / 2 for above, below in zip(runs, runs[1:])]
    parts = []
    for top, bottom, run in zip([whole.top, *cuts], [*cuts, whole.bottom], runs):
        values = [min(test.n, GREATEST_N) for test in run]
        spt_n = round(max(fmean(values) - pstdev(values) / 2, min(values)), 1)
        row = replace(whole.row, spt_n=spt_n)
        parts.append(replace(whole, top=top, bottom=bottom, row=row, tests=tuple(run)))
    return parts


def _by_reach(part: Part) -> list[Part]:
    """The part, with any lengths that no test speaks for set apart. Tests stop in firm ground."""
    row = part.row
    if (row.spt_n or 0.0) >= FIRM_N or row.cohesion is not None or row.friction is not None:
        return [part]
    starts = [part.top, *(test.middle + TEST_REACH for test in part.tests)]
    ends = [*(test.middle - TEST_REACH for test in part.tests), part.bottom]
    gaps = [(start, end) for start, end in zip(starts, ends) if end - start > BETWEEN_TESTS]
    cuts = sorted({part.top, part.bottom, *(depth for gap in gaps for depth in gap)})
    return [
        replace(
            part,
            top=top,
            bottom=bottom,
            tests=tuple(test for test in part.tests if top <= test.middle < bottom),
            is_guessed=(top, bottom) in gaps,
        )
        for top, bottom in zip(cuts, cuts[1:])
    ]


def _with_borrowed_n(part: Part, hole: Borehole) -> Part:
    """A thin layer takes the lower of the tests above and below it, up to its type's limit.

    Tests in sand say nothing of a seam of clay, which is then taken as soft.
    """
    kind, tests = part.row.type, hole.spts
    if kind is None or kind.spt_n is None or part.bottom - part.top > BETWEEN_TESTS:
        return part
    above = [t for t in tests if part.top - BETWEEN_TESTS <= t.middle < part.top][-1:]
    below = [t for t in tests if part.bottom <= t.middle <= part.bottom + BETWEEN_TESTS][:1]
    if not above and not below:
        return part
    values = [kind.spt_n, *(test.n for test in (*above, *below))]
    if kind.soil_class == "clay" and not any(_is_in_clay(t, hole) for t in (*above, *below)):
        values.append(SOFT_N)
    row = replace(part.row, spt_n=min(values))
    return replace(part, row=row, borrows_n=True)


def _is_in_clay(test: Spt, hole: Borehole) -> bool:
    layer = next((layer for layer in hole.layers if test.middle < layer.bottom), None)
    kind = layer and row_of(layer).type
    return bool(kind and kind.soil_class in ("clay", "peat"))
