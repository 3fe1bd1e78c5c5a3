"""Screening chunks in parallel: the loop that feeds any executor, and local processes."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Future
from typing import Callable

from ..screening.errors import Feedback
from ..screening.pipeline import Runner
from ..screening.runners import Finished, screening_in
from ..screening.sectioning.cutting import Chunk
from ..screening.storage.checkpoint import Records
from ..screening.workers.pool import ATTEMPTS, TASKS_EACH, Workers, dying_workers, in_flight

__all__ = ["ATTEMPTS", "CHUNKS_EACH", "Finished", "dying_workers", "feed", "in_processes"]

CHUNKS_EACH = TASKS_EACH


def feed(
    chunks: Mapping[int, Chunk],
    submit: Callable[[Chunk], Future[Records]],
    workers: Callable[[], int],
    feedback: Feedback,
) -> Finished:
    """Keep the workers busy, with no more in flight than that takes, until every chunk is back."""
    done, total = 0, sum(chunk.count for chunk in chunks.values())
    answers = in_flight(chunks.items(), submit, workers, lambda: feedback.step(done / total))
    for number, records in answers:
        yield number, records
        done += chunks[number].count


def in_processes(count: int) -> Runner:
    """The Runner that uses local processes, and replaces any that dies.

    They run the main script if the job has a class from it, so such a script must screen under
    ``if __name__ == "__main__":``.
    """
    return screening_in(Workers(count))
