"""Jobs on tested clay. Their sound levees pass, so a station that does not shows a doubt."""

from made_ground import bank, dem, job, sections

from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess_all

FILL = {"fill_soil": "clay", "fill_cohesion": 15.0, "fill_friction": 28.0, "fill_unit_weight": 18.0}
CLAY = Stratum(20.0, "clay", 10.0, 60.0, 0.0, 17.0, name="Ac")


def sound(across):
    """A levee 4 m high with slopes of 1:3, on ground at 10 m."""
    return bank(across, land=3.0)


def sound_job(lines=None, values=None, **inputs):
    inputs = {"dem": dem(lambda x, y: sound(y)), "strata": {"": (CLAY,)}, **inputs}
    return job(lines, {"design_level": 12.8, **FILL, **(values or {})}, **inputs)


def verdicts(work, log=None):
    return [assessment.verdict for assessment in assess_all(sections(work, log))]
