"""One worker process.

It is a plain subprocess, because ``multiprocessing`` opens more copies of QGIS on Windows and
macOS. Each has pipes of its own: a pool's shared pipe hangs for good when a worker is killed in
the middle of an answer.
"""

from __future__ import annotations

import os
import pickle  # only between this process and its own workers  # nosec B403
import subprocess  # it starts only Python, on a script of ours  # nosec B404
import sys
import threading
from contextlib import suppress
from typing import Any, Callable

from ..i18n import current_language, tr
from ..identity import calculation_identity
from . import serve

#: A worker that has not shaken hands within this many seconds is given up.
START_SECONDS = 30.0

#: Runs a script without putting its folder on the path, where our modules would hide others.
_RUN = "import sys; del sys.path[0]; import runpy; runpy.run_path(sys.argv[1], None, '__main__')"

_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class WorkerDied(Exception):
    """The process ended without an answer, or could not be started."""


class WorkerProcess:
    """Calls a function in another process, which starts at the first call or after a death."""

    def __init__(self, function: Callable[[Any], Any], python: str = "") -> None:
        self.function, self._python = function, python or sys.executable
        self._language, self._sent = current_language(), None
        self._process: Any = None
        self._closed = False
        self._lock = threading.Lock()

    def call(self, argument: Any) -> Any:
        self.start()
        function: Any = self.function
        question = (None if function is self._sent else function, argument)
        try:
            answer = self._ask(self._process, question)
        except (EOFError, OSError, ValueError) as error:
            self._stop()
            raise WorkerDied from error
        self._sent = None if isinstance(answer, Exception) else function
        if isinstance(answer, Exception):
            raise answer
        return answer

    def start(self) -> None:
        """Unless it runs already. It must have our code, and our versions of the libraries."""
        if self._process is not None:
            return
        limit = threading.Timer(START_SECONDS, self._stop)
        limit.start()
        try:
            script = getattr(sys.modules["__main__"], "__file__", None) or ""
            package = __name__.rsplit(".", 2)[0]
            hello = (sys.version_info[:2], sys.path, package, script, self._language)
            theirs = self._ask(self._launch(), hello, serve.GREETING)
            different = [
                f"{k} {v}" for k, v in theirs.items() if calculation_identity().get(k) != v
            ]
        except (EOFError, OSError, ValueError, pickle.UnpicklingError) as error:
            different = [str(error) or tr("it did not answer")]
        finally:
            limit.cancel()
        if different:
            self._stop()
            raise WorkerDied(f"{self._python}: {', '.join(different)}")

    def close(self) -> None:
        """End the process for good, even during another thread's call."""
        self._closed = True
        self._stop()

    def _launch(self) -> Any:
        with self._lock:
            if self._closed:
                raise WorkerDied
            self._process, self._sent = (
                subprocess.Popen(  # nosec B603
                    [self._python, "-c", _RUN, serve.__file__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                    env={**os.environ, **_ONE_THREAD},
                    # Ctrl-C is for the parent, which then ends its workers.
                    start_new_session=True,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                ),
                None,
            )
            return self._process

    @staticmethod
    def _ask(process: Any, question: Any, greeting: bytes = b"") -> Any:
        if process is None:
            raise EOFError
        serve.send(process.stdin, pickle.dumps(question, serve.PROTOCOL))
        if greeting and greeting not in iter(process.stdout.readline, b""):
            raise EOFError
        return pickle.loads(serve.receive(process.stdout))  # nosec B301

    def _stop(self) -> None:
        with self._lock:
            process, self._process = self._process, None
            if process is None:
                return
            # A launcher script may have children of its own that hold the pipes open.
            with suppress(OSError, AttributeError):
                os.killpg(process.pid, 9)
            process.kill()
            process.wait()
            for pipe in (process.stdin, process.stdout):
                with suppress(OSError):
                    pipe.close()
