"""Works that have details to check, and no formula of their own."""

from . import half_given, soil_bags

CHECKS = {**soil_bags.CHECKS, **half_given.CHECKS}
RULES = half_given.RULES
