import numpy as np
import pytest

from orerisk.core import parse_model
from orerisk.core.drillholes.samples import Samples
from orerisk.core.variography.down_holes import DownHoles, following_holes

TRUE = parse_model("0.1 nug + 0.3 sph(12) + 0.6 sph(300)")


@pytest.fixture(scope="module")
def samples():
    """Independent holes, each a draw from the true model."""
    line = np.column_stack([np.zeros((40, 2)), -2.0 * np.arange(40)])
    covariance = TRUE.sill - TRUE.gamma(line[:, None] - line)
    values = np.random.default_rng(0).multivariate_normal(np.zeros(40), covariance, 400)
    collars = np.column_stack([50.0 * np.argwhere(np.ones((20, 20))), np.zeros(400)])
    return Samples(
        (collars[:, None] + line).reshape(-1, 3), values.ravel(), np.arange(400).repeat(40)
    )


def test_a_nugget_that_hides_a_short_structure_gives_it_up(samples):
    fitted = parse_model("0.4 nug + 0.6 sph(300)")
    mended, points = following_holes(fitted, samples), DownHoles.of(samples)
    assert points.misfit(fitted) > 0.08 and points.misfit(mended) < 0.02
    assert mended.nugget == pytest.approx(0.1, abs=0.05) and mended.sill == pytest.approx(1, 0.01)
    between = np.array([[50.0, 0, 0], [150, 0, 0]])
    assert mended.gamma(between) == pytest.approx(fitted.gamma(between), abs=0.03)


def test_a_model_that_follows_its_points_is_left_alone(samples):
    assert following_holes(TRUE, samples) is TRUE
