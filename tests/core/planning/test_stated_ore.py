import numpy as np
from deposits import lattice

from orerisk.core import BlockModel, ClassRules, RiskMethod, Samples, parse_model
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning.stated_ore import StatedOre, classes_from
from orerisk.core.resources.risk import INFERRED, MEASURED, UNCLASSIFIED


def test_a_studys_ore_has_no_spots_and_is_at_least_inferred():
    blocks = BlockModel.from_centroids(lattice((40, 40, 1), (10, 10, 1))[:, :2])
    cluster = Samples.at(np.array([[90.0, 90], [110, 90], [100, 110]]), np.ones(3))
    rules = ClassRules(distances=(30, 60, 90), spacings=(30, 60))
    method, ore = RiskMethod(parse_model("1 sph(300)"), rules=rules), np.ones(len(blocks))
    plain, shaped = (
        classes_from(method, stated, cluster, blocks, ore, UNWATCHED).classes
        for stated in (None, StatedOre(blocks, blocks.volumes, 60))
    )
    assert {MEASURED, UNCLASSIFIED} <= set(plain)
    assert set(shaped) == {INFERRED}
