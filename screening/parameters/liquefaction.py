"""Parameters of liquefaction."""

from __future__ import annotations

from ..i18n import mark
from .parameter import SIDES, choice, number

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
    number("densified_width", "Densified width", "締固め改良の幅", "m", None, (0.5, 100),
           mark("Of compacted ground that is centred on a toe.")),
    number("densified_depth", "Densified depth", "締固め改良の深さ", "m", None, (0.5, 50),
           mark("Of the compacted ground, below the toe.")),
    number("densified_spt_n", "N value after densifying", "締固め改良後のN値", "", None, (1, 50),
           mark("Between the piles. It lowers Δu in the compacted ground, and adds no strength.")),
    choice("densified_side", "Densified toes", "締固め改良を行う法尻", "land", SIDES,
           mark("Which toes have the compacted ground.")),
)
# fmt: on
