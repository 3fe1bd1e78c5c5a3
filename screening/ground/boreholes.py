"""A borehole's log as it was written down, before any value is derived from it."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import mark

#: The codes of ``Borehole.doubts``.
TERMS = {
    "log_datum_unstated": mark("No datum stated: JGD2011 assumed"),
    "log_tokyo_datum": mark("Position converted from the Tokyo datum"),
    "log_no_elevation": mark("No collar elevation"),
    "log_inclined": mark("Inclined hole"),
    "log_cut_short": mark("Log cut short where its depths stop increasing"),
    "log_penetration_unit": mark("Penetration seems to be in cm, so blows are taken as N"),
    "log_permeability_dropped": mark("An implausible permeability was left out"),
}

#: The length, in m, over which a standard penetration test counts its blows.
SPT_LENGTH = 0.3


@dataclass(frozen=True)
class LoggedLayer:
    """``bottom`` is m below the collar. The rest is what was tested, and None where it was not.

    ``name`` is the soil as described, and ``label`` the stratum's own name, such as As1. Units
    are kPa, degrees, kN/m³, m/s for ``permeability``, % for ``fines`` and mm for grain sizes.
    """

    bottom: float
    name: str = ""
    symbol: str = ""
    spt_n: float | None = None
    cohesion: float | None = None
    friction: float | None = None
    unit_weight: float | None = None
    saturated_weight: float | None = None
    strength_gain: float | None = None
    permeability: float | None = None
    fines: float | None = None
    plasticity_index: float | None = None
    d10: float | None = None
    d20: float | None = None
    d50: float | None = None
    d70: float | None = None
    excess_pore_ratio: float | None = None
    label: str = ""


@dataclass(frozen=True)
class Spt:
    """A standard penetration test that starts ``depth`` m below the collar."""

    depth: float
    n: float

    @property
    def middle(self) -> float:
        """The depth that the test stands for."""
        return self.depth + SPT_LENGTH / 2


@dataclass(frozen=True)
class Borehole:
    """A hole at easting or longitude ``x``. An empty ``crs`` is that of the centrelines.

    ``elevation`` is the collar's, and ``groundwater`` is m below it: negative where artesian.
    Layers and tests are in order of depth. ``doubts`` are codes for what the reader could not
    take at face value, and ``source`` is the name of the file that the log came from. Depths
    run along the hole, at ``angle`` degrees from the vertical. A job's holes are all vertical.
    """

    name: str
    x: float
    y: float
    crs: str = ""
    elevation: float | None = None
    layers: tuple[LoggedLayer, ...] = ()
    spts: tuple[Spt, ...] = ()
    groundwater: float | None = None
    doubts: tuple[str, ...] = ()
    source: str = ""
    angle: float = 0.0

    @property
    def depth(self) -> float:
        return self.layers[-1].bottom if self.layers else 0.0

    @property
    def tops(self) -> tuple[float, ...]:
        """The depth at which each layer starts."""
        return (0.0, *(layer.bottom for layer in self.layers))[:-1]
