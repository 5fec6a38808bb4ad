"""Adjusts a model where the variogram says least: at the scale of the hole spacing.

Every model here has a sill of about 1.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..drillholes.layout import Layout
from ..geometry.ellipsoid import Ellipsoid
from .model import Structure, VariogramModel

# The share of the sill in a structure whose only work is to carry the search.
SLIGHT = 0.02
# In usual spacings: a range that takes in the ring of holes around any block.
_NEXT_HOLE = 1.5
# In spacings of the sparse drilling: the next rings of holes, and the whole neighbourhood.
_NEAR, _FAR = 3, 8
# A long structure is tried with each of these shares of the sill, unless the model already reaches
# this share of its range.
_LONG_SHARES = (SLIGHT, 0.15, 0.3)
_AS_LONG = 0.8
# Of two structures, the long one is tried with these shares of its sill moved to the short one, and
# with this share of its range.
_MOVED_SHARES = (0.3, 0.6)
_NEARER = 0.4
# In spacings of the close drilling: a range that does not reach the next hole.
_SHORT_OF_NEXT_HOLE = 0.75


def reaching(model: VariogramModel, layout: Layout) -> VariogramModel:
    """The search starts from the longest structure. Where that stops short of the neighbouring
    holes, a block would copy its nearest hole, so a slight, longer structure is added.
    """
    if model.structures and _across(model.longest_ranges(), layout) >= _NEXT_HOLE * layout.usual:
        return model
    return _with_long_structure(model, layout, SLIGHT, _NEAR)


def is_resolved(model: VariogramModel, layout: Layout) -> bool:
    """Whether the model has one structure, and that reaches well past the next hole."""
    return len(model.structures) == 1 and reaching(model, layout) == model


def variants(model: VariogramModel, layout: Layout) -> list[VariogramModel]:
    """The model with more, or less, of its sill carried from one hole to the next."""
    longest = _across(model.longest_ranges(), layout) if model.structures else 0
    found = [
        _with_long_structure(model, layout, share, spacings)
        for spacings in (_NEAR, _FAR)
        for share in _LONG_SHARES
        if longest < _AS_LONG * spacings * layout.wide
    ]
    found = [each for each in found if each != reaching(model, layout)]
    if len(model.structures) == 2:
        short, long = model.structures
        for moved in np.array(_MOVED_SHARES) * long.contribution:
            more = replace(short, contribution=short.contribution + moved)
            less = replace(long, contribution=long.contribution - moved)
            found.append(replace(model, structures=(more, less)))
        if (nearer := long.ranges.scaled(_NEARER)).major > short.ranges.major:
            found.append(replace(model, structures=(short, replace(long, ranges=nearer))))
    return found


def kept_short(model: VariogramModel, layout: Layout) -> VariogramModel:
    """An isotropic model with no range that reaches the next hole, even where they are close."""
    sills: dict[tuple[str, float], float] = {}
    longest = _SHORT_OF_NEXT_HOLE * layout.close or np.inf
    for each in model.structures:
        key = each.shape, min(each.ranges.major, longest)
        sills[key] = sills.get(key, 0) + each.contribution
    short = (Structure(c, shape, Ellipsoid.sphere(radius)) for (shape, radius), c in sills.items())
    return replace(model, structures=tuple(short))


def _across(ranges: Ellipsoid, layout: Layout) -> float:
    """The geometric mean of the ranges, as seen along the holes."""
    return float(np.sqrt(ranges.shadow(layout.across).prod()))


def _with_long_structure(
    model: VariogramModel, layout: Layout, share: float, spacings: float
) -> VariogramModel:
    """It has the shape of the longest one, except that a needle is not drawn out further."""
    ranges = model.longest_ranges() if model.structures else Ellipsoid.sphere(1e-9)
    wanted = spacings * layout.wide or 1.0
    longest = max(1.05 * ranges.major, 2 * wanted)
    radii = np.minimum(ranges.radii * wanted / _across(ranges, layout), longest).tolist()
    grown = replace(ranges, major=radii[0], semi_major=radii[1], minor=radii[2])
    rest = model.scaled(1 - share)
    return replace(rest, structures=(*rest.structures, Structure(share, "exp", grown)))
