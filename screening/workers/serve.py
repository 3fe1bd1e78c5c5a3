"""The script that a worker process runs. It needs nothing but Python until it is sent a function.

Every message is a pickle behind its length. The first says how the parent finds its modules.
"""

from __future__ import annotations

import importlib
import io
import os
import pickle  # only between this process and its parent  # nosec B403
import runpy
import sys
import threading
from functools import cache
from queue import SimpleQueue
from typing import IO, Any

#: Whatever comes before this line on the worker's output is the chatter of its start.
GREETING = b"levee-screen worker\n"

#: Every Python that could be found by mistake reads this protocol.
PROTOCOL = 4


def send(pipe: IO[bytes], content: bytes) -> None:
    pipe.write(len(content).to_bytes(8, "little") + content)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes:
    head = pipe.read(8)
    content = pipe.read(int.from_bytes(head, "little"))
    if len(head) < 8 or len(content) < int.from_bytes(head, "little"):
        raise EOFError
    return content


@cache
def _script(path: str) -> dict[str, Any]:
    return runpy.run_path(path, run_name="__mp_main__")


class _Unpickler(pickle.Unpickler):
    """Runs the parent's script, as ``multiprocessing`` does, only if a class of it is needed."""

    script = ""

    def find_class(self, module: str, name: str) -> Any:
        if module == "__main__" and self.script:
            return _script(self.script)[name]
        return super().find_class(module, name)


def _listen(pipe: IO[bytes], messages: SimpleQueue[bytes]) -> None:
    """The parent's end closes when it is gone, and this process then ends, even while at work."""
    try:
        while True:
            messages.put(receive(pipe))
    finally:
        os._exit(0)


def _pickled(answer: Any) -> bytes:
    try:
        return pickle.dumps(answer, PROTOCOL)
    except Exception as error:
        return pickle.dumps(RuntimeError(f"{answer!r:.200}: {error}"), PROTOCOL)


def serve() -> None:
    questions, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDWR), 1)
    messages: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(questions, messages), daemon=True).start()
    answers.write(b"\n" + GREETING)

    def read() -> Any:
        return _Unpickler(io.BytesIO(messages.get())).load()

    python, path, package, _Unpickler.script, language = read()
    try:
        if python != sys.version_info[:2]:
            raise ImportError("Python {}.{}".format(*sys.version_info))
        sys.path[:] = path
        importlib.import_module(f"{package}.i18n").set_language(language)
        found = importlib.import_module(f"{package}.identity").calculation_identity()
    except Exception as error:
        found = {"error": f"{type(error).__name__}: {error}"}
    send(answers, _pickled(found))
    while True:
        try:
            function, argument = read()
            if function is not None:
                current = function
            answer = current(argument)
        except Exception as error:
            answer = error
        send(answers, _pickled(answer))


if __name__ == "__main__":
    serve()
