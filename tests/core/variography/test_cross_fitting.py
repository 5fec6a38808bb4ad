import numpy as np
import pytest
from deposits import simulated

from orerisk.core import Samples, parse_model
from orerisk.core.monitor import UNWATCHED
from orerisk.core.variography.cross_fitting import fit_coregionalisation


@pytest.mark.parametrize("shares_places", [True, False])
def test_the_fitted_coregionalisation_finds_the_correlation(shares_places):
    model, found = parse_model("1 sph(40)"), []
    xyz = np.pad(np.random.RandomState(0).uniform(0, 300, (1200, 2)), [(0, 0), (0, 1)])
    for seed in range(3):
        first, other = simulated(model, xyz, seed), simulated(model, xyz, seed + 10)
        second, rows = (
            5 * (-0.8 * first + 0.6 * other),
            slice(None) if shares_places else slice(500, None),
        )
        sets = Samples.at(xyz[:500, :2], first[:500]), Samples.at(xyz[rows, :2], second[rows])
        found.append(fit_coregionalisation(*sets, monitor=UNWATCHED.quiet()).correlation)
    assert np.mean(found) == pytest.approx(-0.8, abs=0.1)
