"""How a job talks to whoever started it: errors, messages, progress and cancelling."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable


class InputError(ValueError):
    """A fault that the user can mend. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the job."""


def _ignore(_: Any) -> None:
    return None


@dataclass(frozen=True)
class Feedback:
    """Callbacks to the dialog or terminal. ``progress`` takes a fraction from 0 to 1."""

    info: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = _ignore
    progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool

    def check(self) -> None:
        """Raise Cancelled if the user has asked to stop."""
        if self.is_cancelled():
            raise Cancelled

    def step(self, fraction: float) -> None:
        """Report progress, and raise Cancelled if the user has asked to stop."""
        self.check()
        self.progress(fraction)


SILENT = Feedback()
