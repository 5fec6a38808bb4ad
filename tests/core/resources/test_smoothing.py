import numpy as np
from deposits import lattice
from scipy import ndimage

from orerisk.core import BlockModel, classify
from orerisk.core.resources.smoothing import count_bodies, smoothed


def test_smoothing_leaves_no_small_body_and_makes_no_ore():
    rng, shape = np.random.RandomState(0), (24, 24, 8)
    blocks = BlockModel.from_centroids(lattice(shape, (10, 10, 5)))
    field = ndimage.gaussian_filter(rng.normal(size=shape), 2.5).ravel()
    p_ore = np.clip(0.72 + 0.2 * field / field.std() + rng.normal(0, 0.04, len(field)), 0, 1)
    before = classify(p_ore, np.full(len(p_ore), 0.1))
    after = smoothed(before, blocks, 10, np.zeros(len(p_ore), dtype=np.int8))
    for result in (before, after):
        labelled = [ndimage.label(result.classes.reshape(shape) == code) for code in range(3)]
        assert count_bodies(result.classes, blocks) == [count for _, count in labelled]
        smallest = min(np.bincount(labels.ravel())[1:].min(initial=99) for labels, _ in labelled)
        assert (smallest >= 10) == (result is after)
    assert ((after.classes == 4) == (before.classes == 4)).all()
    barred = smoothed(before, blocks, 10, before.classes)
    assert (barred.classes >= before.classes).all()
