"""The layer of a result that shows its boreholes, and how the stations used them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from shapely.geometry import Point

from ..ground.boreholes import Borehole
from ..ground.log_tables import hole_row
from ..schema import Row
from .section_packing import unpack_section


def used_log_rows(holes: Sequence[Borehole], rows: Callable[[str], Iterator[Row]]) -> Iterator[Row]:
    """A row for each hole. One that was used is placed by the nearest station that used it.

    ``rows`` gives the rows of the result's table that it is named.
    """
    shared = {row["key"]: row["content"] for row in rows("shared_data")}
    uses: dict[str, Row] = {hole.name: {"stations": 0} for hole in holes}
    for row in rows("section_data"):
        section = unpack_section(row["content"], shared.__getitem__)
        for log in section.logs:
            use = uses[log.borehole.name]
            use["stations"] += 1
            if log.distance < use.get("distance", float("inf")):
                # Chainage may run against the line, and be stretched between its posts.
                rate = (section.end - section.start) / (section.length or 1.0)
                use.update(station_id=section.station_id, line_id=section.line_id)
                use.update(chainage=section.chainage + rate * log.along, offset=log.offset)
                use.update(distance=log.distance, collar=log.collar, flags=",".join(log.flags))
    for hole in holes:
        yield {**hole_row(hole), **uses[hole.name], "geometry": Point(hole.x, hole.y)}
