"""Parameters of a facing that is anchored at both ends."""

from __future__ import annotations

from ..i18n import mark
from .parameter import number

# fmt: off
PARAMETERS = (
    number("anchor_upper_length", "Upper anchorage length", "上部根入れ長", "m", None, (0, 30),
           mark("The level length of facing that is buried under the crest.")),
    number("anchor_lower_length", "Lower anchorage length", "下部根入れ長", "m", None, (0, 30),
           mark("The level length of facing that is buried beyond the toe.")),
    number("anchor_cover", "Anchorage cover", "根入れ部の土被り", "m", 0.8, (0.1, 5),
           mark("The depth of soil over both anchorages.")),
    number("facing_strength", "Facing tensile strength", "法面保護工の引張強さ", "kN/m", None, (0, 5000),
           mark("Allowable, along the slope. A fabric form 100 mm thick has 179 kN/m.")),
)
# fmt: on
