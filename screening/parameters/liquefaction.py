"""Parameters of liquefaction."""

from __future__ import annotations

from ..i18n import mark
from .parameter import choice, number

# fmt: off
PARAMETERS = (
    choice("earthquake_level", "Earthquake level", "地震動レベル", "level_1",
           {"level_1": ("レベル1", "1", "L1"), "level_2": ("レベル2", "2", "L2")},
           mark("The shaking for which liquefaction counts in the verdict. Level 2 takes the worse of its two motions.")),
    choice("liquefaction_edition", "Edition of the FL method", "液状化判定式の年版", "2017",
           {"2017": ("平成29年", "H29"), "2012": ("平成24年", "H24")},
           mark("Of the highway bridge specifications. That of 2012 is more cautious in silty soil.")),
    number("everyday_level", "Everyday high water", "平常時の最高水位", "m", None, (-500, 9000),
           mark("The level that the crest must still hold after liquefaction. Left empty, a pond takes its full level. A sea dike takes the design level.")),
)
# fmt: on
