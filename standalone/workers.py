"""Screening chunks in parallel: the loop that feeds any executor, and local processes."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from queue import SimpleQueue
from typing import Callable

from ..screening.errors import Feedback, InputError
from ..screening.i18n import tr
from ..screening.pipeline import Runner, Work
from ..screening.sectioning.cutting import Chunk
from ..screening.storage.checkpoint import Records
from .worker_process import WorkerDied, WorkerProcess

Finished = Generator[tuple[int, Records], None, None]

#: Chunks in flight for each worker: the one it is on, and the next.
CHUNKS_EACH = 2

#: A run gives up when this many local workers have died on one chunk.
ATTEMPTS = 3

_POLL_SECONDS = 0.2


def feed(
    chunks: Mapping[int, Chunk],
    submit: Callable[[Chunk], Future[Records]],
    workers: Callable[[], int],
    feedback: Feedback,
) -> Finished:
    """Keep the workers busy, with no more in flight than that takes, until every chunk is back."""
    waiting = iter(chunks)
    running: dict[Future[Records], int] = {}
    done, total = 0, sum(chunk.count for chunk in chunks.values())
    while True:
        for number in islice(waiting, max(CHUNKS_EACH * workers() - len(running), 0)):
            running[submit(chunks[number])] = number
        if not running:
            return
        for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
            number = running.pop(future)
            yield number, future.result()
            done += chunks[number].count
        feedback.step(done / total)


def in_processes(count: int) -> Runner:
    """The Runner that uses local processes, and replaces any that dies.

    They import the main script, so a script must screen under ``if __name__ == "__main__":``.
    """

    def run(work: Work, chunks: Mapping[int, Chunk], feedback: Feedback) -> Finished:
        workers = [WorkerProcess(work.screen) for _ in range(min(count, len(chunks)))]
        idle: SimpleQueue[WorkerProcess] = SimpleQueue()
        for worker in workers:
            idle.put(worker)
        with ThreadPoolExecutor(len(workers)) as threads:
            try:
                yield from feed(
                    chunks,
                    lambda chunk: threads.submit(_screen, idle, chunk),
                    lambda: len(workers),
                    feedback,
                )
            finally:
                for worker in workers:
                    worker.close()

    return run


def _screen(idle: SimpleQueue[WorkerProcess], chunk: Chunk) -> Records:
    worker = idle.get()
    try:
        for _ in range(ATTEMPTS):
            try:
                return worker.call(chunk)
            except WorkerDied:
                continue
        raise dying_workers()
    finally:
        idle.put(worker)


def dying_workers() -> InputError:
    return InputError(
        tr(
            "The workers keep dying, perhaps for lack of memory. Finished stations are kept: "
            "run again with fewer workers."
        )
    )
