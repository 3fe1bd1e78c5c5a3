"""Runners that screen in worker processes."""

from __future__ import annotations

import math
from collections.abc import Generator, Iterator, Mapping

from .errors import Feedback
from .pipeline import Runner, Work, in_turn
from .sectioning.cutting import Chunk, cut
from .standards import TOGETHER
from .storage.checkpoint import Records
from .workers.pool import Keyed, Workers, pool_of

Finished = Generator[tuple[int, Records], None, None]

#: A small job is divided into this many batches for each worker, so that they finish together.
BATCHES_EACH = 4

#: No worker is started for fewer stations than this.
LEAST_BATCH = 4


def screening_in(workers: Workers) -> Runner:
    """The workers read the rasters too, so the job must be one that can be pickled."""

    def run(work: Work, chunks: Mapping[int, Chunk], feedback: Feedback) -> Finished:
        done, total = 0, sum(chunk.count for chunk in chunks.values())
        if len(chunks) < workers.count:
            yield from assessing_in(workers)(work, chunks, feedback)
            return
        with pool_of(workers, len(chunks), feedback) as pool:
            if not pool.processes:
                yield from in_turn(work, chunks, feedback)
                return
            answers = pool.map(work.screen, chunks.items(), lambda: feedback.step(done / total))
            for number, records in answers:
                yield number, records
                done += chunks[number].count

    return run


def assessing_in(workers: Workers) -> Runner:
    """Sections are cut in the calling thread, as those of QGIS's layers must be."""

    def run(work: Work, chunks: Mapping[int, Chunk], feedback: Feedback) -> Finished:
        done, total = 0, sum(chunk.count for chunk in chunks.values())
        size = min(max(total // (BATCHES_EACH * workers.count), LEAST_BATCH), TOGETHER)
        parts: dict[int, list[Records | None]] = {}

        def batches() -> Iterator[Keyed]:
            for number, chunk in chunks.items():
                sections = cut(work.job, chunk)
                count = math.ceil(len(sections) / size)
                parts[number], ends = (
                    [None] * count,
                    [len(sections) * i // count for i in range(count + 1)],
                )
                for index in range(count):
                    yield (number, index), sections[ends[index] : ends[index + 1]]

        tasks = 0 if work.sections_only else total // LEAST_BATCH
        with pool_of(workers, tasks, feedback) as pool:
            if not pool.processes:
                yield from in_turn(work, chunks, feedback)
                return
            spare = max(chunk.count for chunk in chunks.values()) // size
            answers = pool.map(work.assessor, batches(), lambda: feedback.step(done / total), spare)
            for (number, index), records in answers:
                parts[number][index] = records
                done += len(records["stations"])
                if None not in parts[number]:
                    whole = [part for part in parts.pop(number) if part]
                    yield number, {name: [r for p in whole for r in p[name]] for name in records}

    return run
