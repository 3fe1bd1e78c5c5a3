"""A whole screening, from a Job to a result file. QGIS and the command line both call this."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import repeat
from pathlib import Path
from typing import Callable

import numpy as np

from .assessment import Assessment
from .corrected import unused_corrections
from .errors import SILENT, Feedback
from .i18n import tr
from .identity import calculation_identity
from .job import Job
from .preparation.borehole_file import check_room_for_holes
from .result import Result, put_holes, put_result
from .run_summary import Summary, summarise
from .schema import TABLES, Row, codes
from .section import Section
from .sectioning.cutting import Chunk, cut, plan, result_crs
from .standards import assess_all, levee_of
from .stationing.job_guards import refuse_mistakes, warn_of_defaults
from .storage.checkpoint import Checkpoint, Leftover, Records, as_records, checkpoint
from .storage.geopackage import check_output, editing
from .storage.provenance import fingerprints, input_paths, run_row
from .storage.reuse import signed, unchanged
from .storage.rows import rows_of
from .storage.used_logs import used_log_rows

#: The part of the progress bar that passes before the result is published.
_SCREENING_SHARE = 0.98


#: Beside the tables in some Records: a row for each station that was taken from an earlier result.
REUSED = "reused"


@dataclass(frozen=True, eq=False)
class Work:
    """What a worker is sent once, to screen any chunk of a job."""

    job: Job
    sections_only: bool = False
    earlier: Path | None = None

    @property
    def assessor(self) -> Assessor:
        return Assessor(self.sections_only, self.earlier)

    def screen(self, chunk: Chunk, feedback: Feedback = SILENT) -> Records:
        """A chunk's rows. Progress is the fraction of this chunk."""
        return self.assessor(cut(self.job, chunk), feedback)


@dataclass(frozen=True)
class Assessor:
    """Gives the rows of sections. Those that the ``earlier`` result has too are taken from it."""

    sections_only: bool = False
    earlier: Path | None = None

    def __call__(self, sections: Sequence[Section], feedback: Feedback = SILENT) -> Records:
        kept = unchanged(self.earlier, sections) if self.earlier and not self.sections_only else {}
        records: Records = {**{name: [] for name in TABLES}, REUSED: [[each] for each in kept]}
        new = [section for section in sections if section.station_id not in kept]
        assessments = repeat(None) if self.sections_only else assess_all(new)
        for done, section in enumerate(sections, 1):
            own = kept.get(section.station_id) or self._station(section, next(assessments))
            for name, more in own.items():
                records[name] += more
            feedback.step(done / len(sections))
        return records

    def _station(self, section: Section, assessment: Assessment | None) -> Records:
        try:
            records = as_records(rows_of(assessment or _measure(section)))
            is_final = assessment is not None and assessment.status != "error"
            return signed(records, section) if is_final else records
        except Exception as error:
            detail = f"{type(error).__name__}: {error}"
            # What is wrong may be the profile itself.
            bare = replace(section, offsets=np.empty(0), levels=np.empty(0), shape=None)
            bare = replace(bare, status="error")
            return as_records(rows_of(Assessment(bare, "error", flags=bare.flags, detail=detail)))


#: Screens numbered chunks, and yields each number with its rows, in any order. It reports
#: progress as a fraction of these chunks' stations.
Runner = Callable[[Work, Mapping[int, Chunk], Feedback], Generator[tuple[int, Records], None, None]]


def in_turn(
    work: Work, chunks: Mapping[int, Chunk], feedback: Feedback
) -> Generator[tuple[int, Records], None, None]:
    """The Runner that works in the calling thread."""
    done, total = 0, sum(chunk.count for chunk in chunks.values())
    for number, chunk in chunks.items():
        part = _between(feedback, done / total, (done + chunk.count) / total)
        yield number, work.screen(chunk, part)
        done += chunk.count


def screen(
    job: Job,
    path: str | Path,
    feedback: Feedback = SILENT,
    *,
    sections_only: bool = False,
    leftover: Leftover = "reuse",
    runner: Runner = in_turn,
) -> Summary:
    """Screen a job into a GeoPackage, which is not touched until the result is whole.

    Args:
        job: The inputs, as ``read_job`` gives them.
        path: The GeoPackage to write. An earlier result in it is replaced, and other layers stay.
        feedback: Receives messages, warnings and progress, and may cancel the run.
        sections_only: Cut and measure the sections, with no checks and no need of a level.
        leftover: What to do with the stations of an interrupted run. "reuse" keeps them if the
            inputs are the same, "insist" refuses to run if they are not, and "discard" drops them.
            Unless it is "discard", stations that have not changed are also taken from an earlier
            result at ``path``.
        runner: Where the work is done: in this thread, or by ``in_processes`` or ``on_cluster``.

    Returns:
        A Summary. Its ``lengths`` are the metres of each verdict, and ``lines()`` is it as text.

    Raises:
        InputError: For an input that cannot be used. The message names it and the remedy.
        Cancelled: If ``feedback`` cancels. The stations finished by then are kept for the next run.

    Example:
        >>> from levee_screen import read_job, screen
        >>> values = {"design_level": 12.5, "spacing": 1000}
        >>> job = read_job("synthetic_centrelines.gpkg", "synthetic_dem.tif", values)
        >>> screen(job, "shapes.gpkg", sections_only=True).lengths["pass"]
        0.0
    """
    path = Path(path).absolute()
    check_output(path, TABLES, input_paths(job))
    if job.boreholes:
        check_room_for_holes(path)
    refuse_mistakes(job, needs_level=not sections_only)
    chunks = plan(job, replace(feedback, progress=SILENT.progress))
    warn_of_defaults(job, feedback)
    total = sum(chunk.count for chunk in chunks)
    identity = {**fingerprints(job), "sections_only": str(sections_only)}
    identity["version"] = str(calculation_identity())
    identity["stations"] = str([chunk.count for chunk in chunks])
    with checkpoint(path, identity, leftover) as store:
        wanted = {n: chunk for n, chunk in enumerate(chunks) if n not in store.finished}
        done = total - sum(chunk.count for chunk in wanted.values())
        if done:
            text = tr("Resuming an interrupted run: {done} of {total} stations are done already.")
            feedback.info(text.format(done=done, total=total))
        if wanted:
            rest = _between(feedback, _SCREENING_SHARE * done / total, _SCREENING_SHARE)
            rest.step(0.0)
            earlier = path if leftover != "discard" and path.is_file() else None
            with closing(runner(Work(job, sections_only, earlier), wanted, rest)) as finished:
                reused = 0
                for number, records in finished:
                    store.add(number, records)
                    reused += len(records.get(REUSED, ()))
            if reused:
                text = tr("{count} of {total} stations are as they were in the earlier result.")
                feedback.info(text.format(count=reused, total=total))
        _publish(store, path, job, run_row(job, total, sections_only), feedback)
    if job.corrections is not None:
        _name_unused(Result(path), job.corrections.name, feedback)
    feedback.progress(1.0)
    return summarise(Result(path))


def _publish(store: Checkpoint, path: Path, job: Job, run: Row, feedback: Feedback) -> None:
    def rows(table: str) -> Iterator[Row]:
        for number, row in enumerate([run] if table == "run" else store.rows(table)):
            if number % 1000 == 0:
                feedback.step(_SCREENING_SHARE)
            yield row

    crs = result_crs(job)
    with editing(path) as package:
        put_result(package, crs, rows)
        if job.boreholes:
            put_holes(package, crs, used_log_rows(job.boreholes, rows))


def _name_unused(result: Result, layer: str, feedback: Feedback) -> None:
    """Only when a section has been cut, perhaps by a worker, is a correction known to fit it."""
    rows = result.stream("stations", ("station_id", "flags"))
    marked = (row["station_id"] for row in rows if "correction_unused" in codes(row["flags"]))
    for message in unused_corrections(map(result.section, marked), layer):
        feedback.warn(message)


def _measure(section: Section) -> Assessment:
    """A section's dimensions, with no checks and so no need of a design level."""
    levee = levee_of(section)
    status = section.status
    if status in ("ok", "no_level"):
        status = "ok" if levee else "no_levee"
    return Assessment(section, status, levee, flags=section.flags)


def _between(feedback: Feedback, low: float, high: float) -> Feedback:
    """Feedback for one part of a task, whose progress runs from ``low`` to ``high``."""
    return replace(feedback, progress=lambda part: feedback.progress(low + part * (high - low)))
