"""Classifies a hidden truth through real QGIS, with and without following the fold."""

import hidden_truths as truths
import numpy as np
from qgis_session import point_layer, run


def inputs(kind, spacing, seed, count=12_000):
    """Which of some blocks are ore, and the parameters for kriging them."""
    is_ore, samples = truths.case(kind, spacing, seed)
    every = truths.blocks().xyz
    centres = every[np.random.RandomState(0).permutation(len(every))[:count]]
    return is_ore(centres), {
        "SAMPLES": point_layer(samples.xyz, ore=samples.values, hole_id=samples.holes),
        "FIELD": "ore",
        "BLOCKS": point_layer(centres),
        "BLOCK_SIZE": "x".join(map(str, truths.BLOCK)),
    }


def scored(is_ore, **parameters):
    """The blocks that are wrongly called, the true ore that is measured, and the waste that is; and
    the kriging's run.
    """
    kriged = run("indicatorkriging", **parameters)
    rows = run("classifyresources", INPUT=kriged.layer()).columns()
    is_measured = rows["res_class"] == "measured"
    counts = ((rows["p_ore"] >= 0.5) != is_ore, is_measured & is_ore, is_measured & ~is_ore)
    return np.sum(counts, axis=1), kriged
