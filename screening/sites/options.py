"""The options of ranking, which drive the dialog, the flags and their validation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..errors import InputError
from ..i18n import mark, tr
from ..parameters.parameter import Parameter, number
from ..parameters.parsing import parse_as

Options = Mapping[str, Any]

# fmt: off
_ROWS = (
    number("margin_target", "Target robustness margin", "目標とする余裕度", "m", None, (-30, 30),
           mark("A station with a smaller margin is weak even if it passes, and every measure must "
                "reach it. Left empty, only failures are weak.")),
    number("gap", "Gap tolerance", "区間を統合する間隔", "m", 25.0, (0, 100_000),
           mark("Weak stretches of one line that are no further apart than this make one site.")),
    number("min_length", "Minimum site length", "最小区間長", "m", 25.0, (0, 100_000),
           mark("A shorter site is extended over its sound neighbours. It is never dropped.")),
    number("distance", "Consequence distance", "影響度の集計距離", "m", 500.0, (1, 50_000),
           mark("How far from a site buildings or people on the land side count.")),
    number("budget", "Budget", "予算", "", None, (0, 1e15),
           mark("In the currency of the unit prices. Sites are funded in the order of rank.")),
    number("severity_weight", "Weight of severity", "深刻度の重み", "", 1.0, (0, 5),
           mark("The power of severity in the score.")),
    number("length_weight", "Weight of length", "延長の重み", "", 0.5, (0, 5),
           mark("The power of the length factor in the score. 0 leaves length out.")),
    number("consequence_weight", "Weight of consequence", "影響度の重み", "", 0.5, (0, 5),
           mark("The power of the consequence factor in the score. 0 leaves consequence out.")),
    number("given_cohesion_spread", "Spread of given cohesion", "粘着力の変動係数（入力値）",
           "", 0.2, (0, 1),
           mark("Coefficient of variation, for a soil whose strengths were both given.")),
    number("given_friction_spread", "Spread of given friction", "tanφの変動係数（入力値）",
           "", 0.07, (0, 0.5), mark("Coefficient of variation of tan φ, for the same soils.")),
    number("assumed_cohesion_spread", "Spread of assumed cohesion", "粘着力の変動係数（仮定値）",
           "", 0.5, (0, 1),
           mark("Coefficient of variation, for a soil whose strengths are assumed. "
                "Soils known by SPT N lie halfway between given and assumed.")),
    number("assumed_friction_spread", "Spread of assumed friction", "tanφの変動係数（仮定値）", "",
           0.15, (0, 0.5), mark("Coefficient of variation of tan φ, for the same soils.")),
    number("confidence", "Confidence to improve", "要対策とする確率", "", 0.9, (0.5, 0.999),
           mark("A site that falls short with at least this probability is to be improved. "
                "Otherwise its soils are to be investigated.")),
)
# fmt: on

OPTIONS: dict[str, Parameter] = {row.name: row for row in _ROWS}


def parse_options(given: Mapping[str, Any]) -> Options:
    """Every option: the valid value given, or else its default."""
    if unknown := [name for name in given if name not in OPTIONS]:
        message = tr("“{name}” is not an option of ranking. Use one of: {names}.")
        raise InputError(message.format(name=unknown[0], names=", ".join(OPTIONS)))
    values = {name: parse_as(row, given.get(name), row.label) for name, row in OPTIONS.items()}
    return {name: OPTIONS[name].default if v is None else v for name, v in values.items()}
