"""Spreading work over worker processes, or doing it here where there are none."""

from __future__ import annotations

import os
import sys
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from queue import SimpleQueue
from typing import Any, Callable

from ..errors import Feedback, InputError
from ..i18n import current_language, language, tr
from .process import WorkerDied, WorkerProcess

#: Tasks in flight for each worker: the one it is on, and the next.
TASKS_EACH = 2

#: A run gives up when this many workers have died on one task.
ATTEMPTS = 3

_POLL_SECONDS = 0.2

#: Pairs of a key and a task, or of that key and its answer.
Keyed = tuple[Any, Any]


@dataclass(frozen=True)
class Workers:
    """How many processes to use, and the programs to try as their Python. One means none."""

    count: int = 1
    pythons: Sequence[str] = (sys.executable,)


ONE_CORE = Workers()


def spare_cores() -> int:
    """All that this process may use, but one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max((cores or 1) - 1, 1)


def in_flight(
    tasks: Iterable[Keyed],
    submit: Callable[[Any], Future[Any]],
    workers: Callable[[], int],
    poll: Callable[[], None],
    spare: int = 0,
) -> Generator[Keyed, None, None]:
    """Keep the workers busy, with no more in flight than that takes, until every task is back.

    ``spare`` more tasks wait their turn, to cover the time that making the next ones takes.
    """
    waiting = iter(tasks)
    running: dict[Future[Any], Any] = {}
    while True:
        for key, task in islice(waiting, max(TASKS_EACH * workers() + spare - len(running), 0)):
            running[submit(task)] = key
        if not running:
            return
        for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
            yield running.pop(future), future.result()
        poll()


class Pool:
    """Without ``processes``, it works in the calling thread."""

    def __init__(self, processes: Sequence[WorkerProcess] = (), threads: Any = None) -> None:
        self.processes, self._threads, self._language = processes, threads, current_language()
        self._idle: SimpleQueue[WorkerProcess] = SimpleQueue()
        for process in processes:
            self._idle.put(process)

    def map(
        self,
        function: Callable[..., Any],
        tasks: Iterable[Keyed],
        poll: Callable[[], None],
        spare: int = 0,
    ) -> Iterator[Keyed]:
        """Each task's answer, in any order. ``poll`` is called often, to allow Cancel.

        A worker is sent the function once. In this thread it is also passed ``poll``.
        """
        if not self.processes:
            return ((key, function(task, poll)) for key, task in tasks)
        for process in self.processes:
            process.function = function

        def submit(task: Any) -> Future[Any]:
            return self._threads.submit(self._call, task)

        return in_flight(tasks, submit, lambda: len(self.processes), poll, spare)

    def _call(self, task: Any) -> Any:
        process = self._idle.get()
        try:
            with language(self._language):
                for _ in range(ATTEMPTS):
                    try:
                        return process.call(task)
                    except WorkerDied:
                        continue
                raise dying_workers()
        finally:
            self._idle.put(process)


@contextmanager
def pool_of(workers: Workers, tasks: int, feedback: Feedback) -> Iterator[Pool]:
    """No process outlives the block. If none can be started, a warning says why."""
    processes: list[WorkerProcess] = []
    count, faults = min(workers.count, tasks), []
    if count < 2:
        yield Pool()
        return
    with ThreadPoolExecutor(count) as threads:
        try:
            for python in workers.pythons:
                processes[:] = [WorkerProcess(bool, python) for _ in range(count)]
                starts = in_flight(
                    enumerate(processes),
                    lambda process: threads.submit(_fault_in_starting, process),
                    lambda: count,
                    feedback.check,
                )
                found = dict(starts)
                if started := [processes[index] for index in found if not found[index]]:
                    yield Pool(started, threads)
                    return
                faults.append(found[0])
        finally:
            for process in processes:
                process.close()
    text = tr("Worker processes could not be started, so only one core is used ({reason}).")
    feedback.warn(text.format(reason="; ".join(faults) or tr("no Python program was found")))
    yield Pool()


def _fault_in_starting(process: WorkerProcess) -> str:
    try:
        process.start()
    except WorkerDied as error:
        return str(error)
    return ""


def dying_workers() -> InputError:
    return InputError(
        tr(
            "The workers keep dying, perhaps for lack of memory. Nothing is lost: "
            "run again with fewer workers."
        )
    )
