"""Translation from Qt Linguist files.

The ``.ts`` files are read directly, not through Qt, so that the command line shares them and a
report can be written in another language than the interface.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from xml.etree import ElementTree  # it reads only the files we ship  # nosec B405

LANGUAGES = ("en", "ja")
RESOURCES = Path(__file__).resolve().parent.parent / "resources"

_interface = "en"
_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def set_language(locale: str) -> None:
    """Set the interface language of every thread from a locale name such as ``ja_JP``."""
    global _interface
    code = locale[:2].lower()
    _interface = code if code in LANGUAGES else "en"


def current_language() -> str:
    return _chosen.get() or _interface


@contextmanager
def language(code: str) -> Iterator[None]:
    """Use another language for a while, in this thread alone."""
    token = _chosen.set(code)
    try:
        yield
    finally:
        _chosen.reset(token)


def tr(text: str) -> str:
    """Translate a literal. Fill it in afterwards: ``tr("Line {name}").format(name=...)``."""
    return catalogue(current_language()).get(text, text)


def mark(text: str) -> str:
    """Mark a literal in a table, for ``tr`` to translate when it is shown."""
    return text


@cache
def catalogue(code: str) -> dict[str, str]:
    """The finished translations into one language, by English text."""
    path = RESOURCES / "i18n" / f"levee_screen_{code}.ts"
    if not path.exists():
        return {}
    messages = ElementTree.parse(path).iter("message")  # nosec B314
    messages = (m for m in messages if m.find("translation[@type]") is None)
    pairs = ((m.findtext("source", ""), m.findtext("translation", "")) for m in messages)
    return {source: translation for source, translation in pairs if translation}
