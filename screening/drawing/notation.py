"""Chainages, dates and money as each language's engineers write them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date

from ..i18n import current_language, tr
from ..result import Result
from .text import GLUE, number

_from_posts: ContextVar[bool] = ContextVar("from_posts", default=False)


@contextmanager
def notation_of(result: Result) -> Iterator[None]:
    """In Japanese, chainages that follow kilometre posts are written as 12k458."""
    token = _from_posts.set("posts" in result.run["inputs"])
    try:
        yield
    finally:
        _from_posts.reset(token)


def in_posts() -> bool:
    return _from_posts.get() and current_language() == "ja"


def chainage_label(unit: bool = False) -> str:
    if in_posts():
        return tr("Kilometre post")
    return tr("Chainage (m)") if unit else tr("Chainage")


def chainage(value: float, digits: int = 0, unit: bool = True) -> str:
    if not in_posts():
        return number(value, digits) + " m" * unit
    kilometres, metres = divmod(abs(round(value)), 1000)
    return f"{'-' * (round(value) < 0)}{kilometres}k{metres:03d}"


def stretch(start: float, end: float) -> str:
    return tr("{low} to {high}").format(low=chainage(start, unit=False), high=chainage(end))


def day(when: date) -> str:
    return (
        f"{when.year}年{when.month}月{when.day}日"
        if current_language() == "ja"
        else when.isoformat()
    )


def money(amount: float | None, currency: str = "", exact: bool = False) -> str:
    """An estimate has three figures. Japanese gives it in thousands of yen."""
    if amount is None:
        return number(None)
    if exact:
        text = f"{amount:,.2f}".removesuffix(".00")
    else:
        amount = float(f"{amount:.3g}")
        text = number(amount, 2 if 0 < amount < 100 else 0)
    if currency != "yen":
        return text
    if current_language() != "ja":
        return f"¥{text}"
    is_round = not exact and amount >= 1e5
    return f"{number(amount / 1000, 0)}{GLUE}千円" if is_round else f"{text}{GLUE}円"
