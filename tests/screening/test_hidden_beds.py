"""Water hides the foot of a bank, in every form in which terrain data show it."""

import numpy as np
import pytest
from made_ground import dem, sections
from sound_levee import sound, sound_job

from levee_screen.screening.geodata.ground_profiles import interpret_survey
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess, levee_of
from levee_screen.screening.works.measures import built

SOFT = {"": (Stratum(20.0, "clay", 10.0, 34.0, 0.0, 17.0),)}


def noise(x, y, size):
    return size * np.random.default_rng(1).normal(size=np.broadcast(x, y).shape)


def beside(water, side=1, step=None, strata=SOFT):
    """A bank falls at 1:2 from 8 m beyond a toe, into water 1.5 m down."""

    def ground(x, y):
        dry = sound(y) - np.maximum(side * y - 23, 0) / 2
        levels = np.where(dry < 8.5, water(x, y), dry + noise(x, y, 0.02))
        return (levels / step).round() * step if step else levels

    return sections(sound_job(None, {"spacing": 210}, dem=dem(ground), strata=strata))[0]


@pytest.mark.parametrize(
    "arguments",
    [
        (lambda x, y: 8.5,),
        (lambda x, y: 8.5, -1),
        (lambda x, y: 8.5, 1, 0.1),
        (lambda x, y: 8.5 + noise(x, y, 0.005),),
        (lambda x, y: 8.5 + (x + y / 10 - 105) / 2000,),
    ],
    ids=["river", "canal", "rounded", "lidar returns", "falling"],
)
def test_water_at_the_foot_of_a_bank_forbids_the_pass(arguments):
    assert assess(beside(*arguments)).reasons == ("ground_falls_on",)


def test_rough_ground_there_is_the_bed():
    assert assess(beside(lambda x, y: 8.5 + noise(x, y, 0.03))).verdict == "pass"


def test_level_paddies_in_a_rounded_dem_are_no_water():
    ground = dem(lambda x, y: (sound(y) + noise(x, y, 0.01)).round(1))
    assert not any(levee_of(each).gaps for each in sections(sound_job(dem=ground)))


def test_earthworks_do_not_reveal_the_bed():
    after = built(beside(lambda x, y: 8.5), {"widen_crest": (7.0,)})
    assert assess(after).reasons == ("ground_falls_on",)


@pytest.mark.parametrize(("sounding", "gaps"), [([], 1), ([(-60, 8.3)], 0)])
def test_a_survey_from_edge_to_edge_has_not_seen_the_bed(sounding, gaps):
    channel = [(-100, 10), (-97, 8.5), *sounding, (-26, 8.5), (-23, 10)]
    points = np.array([*channel, (-15, 10), (-3, 14), (3, 14), (15, 10), (50, 10)], float)
    assert np.isnan(interpret_survey(*points.T, 2.0, False).levels).sum() == gaps
