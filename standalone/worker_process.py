"""One local worker process.

Each has a pipe of its own. A pool's shared pipe hangs for good when a worker is killed in the
middle of an answer. This module imports little, so that a new worker soon ignores Ctrl-C.
"""

from __future__ import annotations

import multiprocessing
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, Callable

from ..screening.i18n import current_language, set_language


class WorkerDied(Exception):
    """The process ended without an answer."""


class WorkerProcess:
    """Calls a function in another process, which starts at the first call or after a death."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function, self._language = function, current_language()
        self._process: Any = None
        self._closed = False
        self._lock = threading.Lock()

    def call(self, argument: Any) -> Any:
        try:
            if self._process is None:
                self._start()
            self._pipe.send(argument)
            answer = self._pipe.recv()
        except (EOFError, OSError) as error:
            self._stop()
            raise WorkerDied from error
        if isinstance(answer, Exception):
            raise answer
        return answer

    def close(self) -> None:
        """End the process for good, even during another thread's call."""
        self._closed = True
        self._stop()

    def _start(self) -> None:
        # Spawned on every system, since a forked process would share our open rasters.
        context = multiprocessing.get_context("spawn")
        with self._lock:
            if self._closed:
                raise WorkerDied
            self._pipe, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs, self._language), daemon=True)
            with theirs:
                process.start()
            self._process = process
        self._pipe.send(self._function)

    def _stop(self) -> None:
        with self._lock:
            if self._process is not None:
                self._process.kill()
                self._process.join()
                self._process = None


def _serve(pipe: Connection, language: str) -> None:
    """Answer until the parent is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    set_language(language)
    with suppress(EOFError, ConnectionError):
        function = pipe.recv()
        while True:
            argument = pipe.recv()
            try:
                answer = function(argument)
            except Exception as error:
                answer = error
            pipe.send(answer)
