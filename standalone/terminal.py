"""Messages and a progress bar in a terminal."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from ..screening.errors import Feedback
from ..screening.i18n import tr

_BAR = "{percentage:3.0f}% |{bar}| {elapsed} < {remaining}"


@contextmanager
def terminal() -> Iterator[Feedback]:
    """Feedback on standard error. The bar shows only where that is a terminal."""
    with tqdm(total=1.0, bar_format=_BAR, leave=False, disable=None, smoothing=0.05) as bar:

        def info(message: str) -> None:
            bar.write(message, file=sys.stderr)

        yield Feedback(
            info=info,
            warn=lambda message: info(tr("Warning: {message}").format(message=message)),
            progress=lambda fraction: bar.update(min(fraction, 1.0) - bar.n),
        )
