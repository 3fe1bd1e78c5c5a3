"""Weak ground: slips along thin layers, and liquefaction."""

from . import liquefaction, noncircular

CHECKS = {**noncircular.CHECKS, **liquefaction.CHECKS}
RULES = (*noncircular.RULES, *liquefaction.RULES)
LIMITS = noncircular.LIMITS
