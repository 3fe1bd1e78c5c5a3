"""Works that have details to check, and no formula of their own."""

from . import half_given, sealed_face, soil_bags

CHECKS = {**soil_bags.CHECKS, **half_given.CHECKS, **sealed_face.CHECKS}
RULES = (*half_given.RULES, *sealed_face.RULES)
