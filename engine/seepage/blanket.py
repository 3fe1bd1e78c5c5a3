"""Under-seepage and uplift by blanket theory (USACE EM 1110-2-1913, appendix B)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

_DECAY_LENGTHS = np.array([0.0, 0.1, 0.25, 0.5, 1.0, 1.5, 2.5, 4.0, 8.0])


@dataclass(frozen=True)
class Blanket:
    """A blanket on an aquifer, in m and m/s, under a levee from ``water_toe`` to ``land_toe``.

    The aquifer is open to the water ``foreshore`` metres out from the water toe. On the land side
    the blanket goes on without end.
    """

    thickness: float
    permeability: float
    aquifer_thickness: float
    aquifer_permeability: float
    foreshore: float
    water_toe: float
    land_toe: float

    @property
    def exit_length(self) -> float:
        """x3, the leakage length."""
        transmissivity = self.aquifer_permeability * self.aquifer_thickness
        return math.sqrt(transmissivity * self.thickness / self.permeability)

    @property
    def entry_length(self) -> float:
        """x1, the length of tight blanket that would resist as much as the foreshore does."""
        return self.exit_length * math.tanh(self.foreshore / self.exit_length)

    @property
    def path_length(self) -> float:
        """x1 + L2 + x3."""
        return self.entry_length + self.land_toe - self.water_toe + self.exit_length

    def landside_share(self, offset: float) -> float:
        """The share of the flood's head that is left in the aquifer, at or past the land toe."""
        decay = math.exp(-max(offset - self.land_toe, 0.0) / self.exit_length)
        return self.exit_length / self.path_length * decay

    def shares(self) -> np.ndarray:
        """That share as a polyline, from the aquifer's entry to far inland."""
        lost = self.entry_length / self.path_length
        points = [(self.water_toe, 1 - lost)]
        if self.foreshore > 0:
            # The tangent at the water toe, which lies just above the curve under the foreshore.
            points.insert(0, (self.water_toe - self.entry_length, 1.0))
        inland = self.land_toe + self.exit_length * _DECAY_LENGTHS
        return np.array(points + [(x, self.landside_share(x)) for x in inland])

    def flow(self, head: float) -> float:
        """Through the aquifer under a flood ``head`` m above the land side, in m³/s a metre."""
        return self.aquifer_permeability * self.aquifer_thickness * head / self.path_length


def uplift_factor(weight: float, pressure: float) -> float:
    """The blanket's weight over the water pressure under it, both in kPa."""
    return weight / pressure if pressure > 0 else math.inf
