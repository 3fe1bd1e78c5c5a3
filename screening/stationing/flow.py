"""Which way the river flows beside each part of a line: 1 as it is drawn, -1 against, 0 unknown."""

from __future__ import annotations

import numpy as np

from .alignment import Alignment
from .chainage import Chainage
from .side_conflicts import Chains
from .stations import Stations

#: Levels show the flow if they differ by this much, in m, and correlate this well with distance.
LEAST_FALL, STEADY = 0.05, 0.8


def downhill(at: np.ndarray, levels: np.ndarray) -> int:
    """1 where levels fall steadily with distance, -1 where they rise so, and otherwise 0."""
    if len(at) < 2 or np.ptp(levels) < LEAST_FALL or np.ptp(at) < 1:
        return 0
    correlation = np.corrcoef(at, levels)[0, 1]
    return -int(np.sign(correlation)) if abs(correlation) >= STEADY else 0


def by_chainage(alignment: Alignment, chainage: Chainage) -> np.ndarray:
    """Japanese rivers are measured from the mouth, so they flow towards the lower chainage."""
    return np.sign(chainage.at(alignment.low) - chainage.at(alignment.high)).astype(int)


def by_steps(chains: Chains, stations: Stations, levels: np.ndarray) -> np.ndarray:
    """From the levels of stations, NaN for none, where they step from one line to the next."""
    parts = np.arange(len(chains.number))
    first, after = np.searchsorted(stations.part, (parts, parts + 1))
    at_ends = levels[np.column_stack([first, after - 1]).ravel()]
    own, other = chains.straight.T
    falls = np.zeros(len(at_ends))
    falls[own] = np.nan_to_num(at_ends[own] - at_ends[other])
    falls[np.abs(falls) < LEAST_FALL / 5] = 0
    return agreed(-np.sign(falls[::2]), np.sign(falls[1::2]))


def agreed(*flows: np.ndarray) -> np.ndarray:
    """The direction on which all the sources that have one agree."""
    return (np.max(flows, axis=0) > 0).astype(int) - (np.min(flows, axis=0) < 0)
