import gstools
import numpy as np
import pytest
from deposits import NESTED

from orerisk.core import (
    from_gstools,
    parse_model,
    to_gstools,
)


@pytest.mark.parametrize(
    ("text", "dim"), [(NESTED, 3), ("0.3 nug + 0.7 exp(60/30 azimuth=160)", 2)]
)
def test_models_go_to_gstools_and_back(text, dim):
    model = parse_model(text)
    lags = np.random.default_rng(0).normal(0, 30, (50, 3)) * [1, 1, dim == 3]
    peers = to_gstools(model, dim)
    theirs = sum(peer.vario_spatial(lags.T[:dim]) for peer in peers)
    np.testing.assert_allclose(theirs, model.gamma(lags), atol=1e-12)
    np.testing.assert_allclose(from_gstools(*peers).gamma(lags), model.gamma(lags), atol=1e-10)


def test_a_gstools_length_is_not_a_practical_range():
    assert str(from_gstools(gstools.Exponential(dim=2, var=2, len_scale=10))).startswith("2 exp(30")
