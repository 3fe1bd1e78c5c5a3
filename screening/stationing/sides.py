"""Each station's water side and bank, from all that gives them, and the doubts that remain."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...engine.shape_finder.finder import FARTHEST_CREST
from ..errors import SILENT
from ..geodata.features import Log, place_of
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Job
from .alignment import Alignment
from .side_conflicts import Chains, in_hairpins, mostly_beside, neighbours, outvoted
from .station_settings import StationSettings
from .stations import Stations
from .water_side import water_sides

#: Left is 1 and right -1, as a side and as a bank. So is a line drawn downstream, or upstream.
_SIGNS = {"left": 1, "right": -1, "downstream": 1, "upstream": -1}
_BANKS = {"left_bank": 1, "right_bank": -1}


@dataclass(frozen=True, eq=False)
class Sides:
    """By station. ``bank`` and ``flow`` are 1 for left and downstream, -1, or 0 for unknown.

    ``is_stated`` says that the user named the bank, and ``is_unknown`` that no side was found.
    """

    on_left: np.ndarray
    bank: np.ndarray
    flow: np.ndarray
    is_stated: np.ndarray
    is_unknown: np.ndarray
    raised: dict[str, np.ndarray]


@dataclass(frozen=True, eq=False)
class SideFinder:
    """What every step of finding the sides needs. ``raised`` collects the flags."""

    job: Job
    alignment: Alignment
    stations: Stations
    settings: StationSettings
    chains: Chains
    frame: Frame
    log: Log
    raised: dict[str, np.ndarray] = field(default_factory=dict)

    def find(self, shown: np.ndarray, presumed: np.ndarray) -> Sides:
        """``shown`` is the flow that the data show at each station.

        ``presumed`` is one that serves only to turn a named bank into a side.
        """
        settings, part = self.settings, self.stations.part
        drawn = self._signs("line_direction", _SIGNS)
        flow = np.where(drawn != 0, drawn, shown)
        usable = np.where(flow != 0, flow, presumed)
        side, bank = self._signs("water_side", _SIGNS), self._signs("water_side", _BANKS)
        surveyed = self._signs("survey_bank", _SIGNS)
        is_guess, is_local = settings.is_preset("water_side"), settings.is_local("water_side")
        bank = np.where(is_guess & (usable != 0), surveyed, bank)
        is_guess &= bank == 0
        # Facing downstream, the left bank has the river on its right.
        side = np.where(bank != 0, -bank * usable, side)

        from_layer = np.zeros(len(part), dtype=bool)
        if self.job.water_layer is not None:
            from_layer = ~is_local | (side == 0)
            found, is_certain = self._by_layer(from_layer, self.log)
            side, is_guess = np.where(from_layer, found, side), is_guess & ~from_layer
            self.raised["side_uncertain"] = from_layer & ~is_certain
        self._warn(
            (side == 0) & ~from_layer,
            tr(
                "{place}: a bank is named, but nothing shows which way the river flows. Give "
                "line_direction, kilometre posts, levels that fall along the line, or a river "
                "layer. Its stations are not assessed."
            ),
        )
        self.raised["side_guessed"] = is_guess

        is_directed = settings.is_local("line_direction") | (drawn == 0)
        is_firm = from_layer | np.where(bank != 0, is_directed, is_local)
        is_turned, conflict = self._along_levees(side, is_firm)
        side = np.where(is_turned, -side, side)
        flow = np.where(is_turned & ~is_directed, -flow, flow)
        conflict |= self._between_levees(side, is_local, from_layer | (is_local & (bank != 0)))
        conflict |= self._within_lines(~from_layer & (bank == 0))

        derived = np.where(settings["standard"] == "river", -side * flow, 0)
        stated = np.where(surveyed != 0, surveyed, bank)
        differs = (stated * derived < 0) & ~is_guess | (surveyed * bank < 0)
        self._warn(
            differs,
            tr(
                "{place}: its bank, its water side and the direction of flow contradict each "
                "other. Correct one of them. Its stations cannot pass."
            ),
        )
        self.raised.update(side_turned=is_turned, side_conflict=(conflict | differs) & (side != 0))
        bank = np.where(stated != 0, stated, derived * ~is_guess)
        return Sides(side >= 0, bank, flow, stated != 0, side == 0, self.raised)

    def _signs(self, name: str, signs: dict[str, int]) -> np.ndarray:
        values = self.settings[name]
        return np.select([values == code for code in signs], list(signs.values()), 0)

    def _by_layer(self, wanted: np.ndarray, log: Log) -> tuple[np.ndarray, np.ndarray]:
        """The side of the water layer at the wanted stations, and whether it is certain."""
        part, layer = self.stations.part, self.job.water_layer
        if layer is None:
            return np.zeros(len(part), int), np.zeros(len(part), bool)
        parts = np.unique(part[wanted])
        sides, is_certain = water_sides(self.job, layer, self.alignment, parts, self.frame, log)
        return sides[part], is_certain[part]

    def _along_levees(self, side: np.ndarray, is_firm: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The stations to turn round, and those in conflict, among lines that meet end to end."""
        part, alignment = self.stations.part, self.alignment
        counts = np.bincount(part)
        whole = np.trunc(np.bincount(part, side) / counts)
        lengths = alignment.high - alignment.low
        is_against, is_split = outvoted(self.chains, whole, np.bincount(part, is_firm) > 0, lengths)
        is_turned = is_against[part] & ~is_firm
        conflict = (is_against | is_split)[part] & ~is_turned
        self._warn(
            is_turned,
            tr("{place} is drawn against the lines that it joins, so it takes their water side."),
        )
        self._warn(
            conflict,
            tr(
                "{place} and a line that it joins have the water on opposite sides of one levee. "
                "Reverse one, or give each its own water side. Its stations cannot pass."
            ),
        )
        return is_turned, conflict

    def _between_levees(
        self, side: np.ndarray, is_local: np.ndarray, is_sure: np.ndarray
    ) -> np.ndarray:
        """Stations of parallel lines of which one faces the other's back, or that share a crest."""
        stations, alignment = self.stations, self.alignment
        conflict = np.zeros(len(side), dtype=bool)
        counts = (side != 0) & (self.settings["standard"] != "pond")
        if len(np.unique(stations.part[counts])) < 2:
            return conflict
        parts, reach = (
            np.unique(stations.part[counts & ~is_sure]),
            self.job.settings["point_distance"],
        )
        in_tandem = []
        for seen in neighbours(alignment, parts, reach, self.frame, self.log):
            own, other = rows = stations.holding(np.array([seen.at, seen.other]))
            is_alike = side[own] == side[other] * seen.heading
            if not counts[rows].all() or is_alike != (seen.away > FARTHEST_CREST):
                continue
            # A levee between two rivers may be screened twice on purpose, once for each.
            if is_alike or not is_local[rows].all():
                in_tandem += [seen] * bool(is_alike)
                for at in (seen.at, seen.other):
                    conflict[stations.around(at, seen.step / 2)] = True
        conflict |= mostly_beside(alignment, self.chains, in_tandem)[stations.part] & ~is_local
        conflict &= counts & ~is_sure
        if conflict.any():
            found, is_certain = self._by_layer(conflict, Log(SILENT))
            conflict &= ~(is_certain & (found == side))
        self._warn(
            conflict,
            tr(
                "{place} and a line beside it cannot both have the water where it was given, if "
                "they are the banks of one river. Give a river layer, or give each line its bank "
                "in a field. Those stations cannot pass."
            ),
        )
        return conflict

    def _within_lines(self, is_as_drawn: np.ndarray) -> np.ndarray:
        """Stations of lines that have no one direction."""
        alignment, stations = self.alignment, self.stations
        doubled = in_hairpins(alignment, stations.at, self.frame, self.log)
        self._warn(
            doubled,
            tr(
                "{place} doubles back beside itself, so that the two legs have the water on "
                "opposite sides of one levee. Delete one leg. Those stations cannot pass."
            ),
        )
        features = [feature.id in alignment.mostly_turned for feature in alignment.features]
        mixed = np.array(features)[alignment.line[stations.part]] & is_as_drawn
        self._warn(
            mixed,
            tr(
                "{place}: most of its length is drawn against its first part, so left and right "
                "are unclear. Draw all its parts one way. Its stations cannot pass."
            ),
        )
        return doubled | mixed

    def _warn(self, at_stations: np.ndarray, message: str) -> None:
        """Once for each line."""
        for line in np.unique(self.alignment.line[self.stations.part[at_stations]]):
            place = place_of(self.job.lines, self.alignment.features[line])
            self.log.warn(message, message.format(place=place))
