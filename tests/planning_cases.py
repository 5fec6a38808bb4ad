"""A lens with sixteen holes through it, for the tools that plan more."""

import numpy as np
from deposits import lattice, lens
from qgis_session import point_layer

CENTRES = lattice((20, 15, 5), (20, 20, 20))
COLLARS = np.random.RandomState(2).uniform(0, 1, (16, 2)) * [400, 300]
XYZ = np.column_stack([COLLARS.repeat(5, axis=0), np.tile(np.arange(10, 100, 20), 16)])


def site(order=slice(None), **changes):
    samples = point_layer(XYZ[order], FE=lens(XYZ)[order] + 3, BHID=(np.arange(80) // 5)[order])
    blocks = point_layer(CENTRES, FE=lens(CENTRES) + 3)
    return {
        "SAMPLES": samples,
        "FIELD": "FE",
        "CUTOFF": 3.6,
        "BLOCKS": blocks,
        "MODEL": "0.1 nug + 0.9 sph(150/150/60)",
        **changes,
    }
