"""One local worker process, under the names that the command line has released."""

from ..screening.workers.process import WorkerDied, WorkerProcess

__all__ = ["WorkerDied", "WorkerProcess"]
