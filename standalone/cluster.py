"""Screening chunks on a Dask cluster, whose workers see the rasters under the same paths."""

from __future__ import annotations

import copy
import threading
import uuid
from collections.abc import Mapping
from concurrent.futures import CancelledError
from contextlib import suppress
from functools import partial
from typing import Any

from distributed import Client, KilledWorker, WorkerPlugin, get_worker

from .. import __version__
from ..screening.errors import Feedback, InputError
from ..screening.i18n import current_language, language, tr
from ..screening.pipeline import Runner, Work
from ..screening.sectioning.cutting import Chunk
from ..screening.storage.checkpoint import Records
from .workers import Finished, dying_workers, feed

#: How long to wait for the scheduler to answer, in seconds.
CONNECT_SECONDS = 15


def on_cluster(address: str) -> Runner:
    """The Runner that uses the scheduler at an address. Dask redoes a lost worker's chunks."""

    def run(work: Work, chunks: Mapping[int, Chunk], feedback: Feedback) -> Finished:
        with _connect(address) as client:
            name = f"levee-screen-{uuid.uuid4().hex}"
            executor = client.get_executor(pure=False)
            try:
                client.register_plugin(_Delivery(work), name=name)
                if not client.nthreads():
                    feedback.warn(tr("The cluster has no workers yet. Waiting for one."))
                yield from feed(
                    chunks,
                    partial(executor.submit, _screen, name),
                    lambda: max(sum(client.nthreads().values()), 1),
                    feedback,
                )
            except KilledWorker as error:
                raise dying_workers() from error
            except (CancelledError, OSError) as error:
                text = tr("The cluster at {address} was lost. Run again to resume.")
                raise InputError(text.format(address=address)) from error
            finally:
                if client.status == "running":
                    with suppress(OSError):
                        client.unregister_worker_plugin(name)

    return run


def _connect(address: str) -> Client:
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        text = tr("No Dask scheduler answers at {address}. Check the address, and that it runs.")
        raise InputError(text.format(address=address)) from error


class _Delivery(WorkerPlugin):
    """Takes the job once to each worker, including those that join later."""

    def __init__(self, work: Work) -> None:
        self.work, self.language, self.version = work, current_language(), __version__

    def setup(self, worker: Any) -> None:
        self.local = threading.local()

    def screen(self, chunk: Chunk) -> Records:
        with language(self.language):
            if self.version != __version__:
                text = tr("A worker has Levee Screen {theirs}. Install {ours} on every worker.")
                raise InputError(text.format(theirs=__version__, ours=self.version))
            # An open raster cannot be shared between threads, so each works on its own copy.
            if not hasattr(self.local, "work"):
                self.local.work = copy.deepcopy(self.work)
            return self.local.work.screen(chunk)


def _screen(name: str, chunk: Chunk) -> Records:
    delivery: Any = get_worker().plugins[name]
    try:
        return delivery.screen(chunk)
    except InputError as error:
        message = str(error)
    # Dask turns an error into a plain Exception if its cause, such as GDAL's, cannot be pickled.
    raise InputError(message)
