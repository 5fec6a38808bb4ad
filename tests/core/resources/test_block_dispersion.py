import numpy as np
import pytest
from deposits import lattice

from orerisk.core import BlockModel, parse_model
from orerisk.core.resources.statement import block_dispersion


def test_block_dispersion_matches_simulated_blocks():
    model, fine = parse_model("1 sph(40)"), np.pad(lattice((40, 40), (2, 2)), [(0, 0), (0, 1)])
    fields = np.linalg.cholesky(1 - model.gamma(fine[:, None] - fine)) @ np.random.RandomState(
        0
    ).normal(size=(1600, 600))
    observed = fields.reshape(5, 8, 5, 8, -1).mean(axis=(1, 3)).var(axis=(0, 1)).mean()
    blocks = BlockModel.from_centroids(lattice((5, 5), (16, 16)))
    assert block_dispersion(
        parse_model("0.4 nug + 1 sph(40)"), blocks, blocks.volumes
    ) == pytest.approx(observed, rel=0.04)
