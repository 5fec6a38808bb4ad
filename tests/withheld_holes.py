"""Scores the default fit and search on withheld holes, beside plain rivals."""

import numpy as np
from scipy.spatial.distance import cdist

from orerisk.core import Neighbourhood, fit_model, krige, parse_ellipsoid, parse_model
from orerisk.core.kriging.engine import Targets
from orerisk.core.monitor import UNWATCHED

QUIET = UNWATCHED.quiet()
PLAIN_MODELS = [f"{n} nug + {1 - n} exp({a})" for n in (0.2, 0.5) for a in (60, 200, 600)]


def by_default(samples, xyz):
    model = fit_model(samples, monitor=QUIET)
    return krige(samples, Targets.points(xyz), model, Neighbourhood(), QUIET).value


def by_model(text):
    model, everywhere = parse_model(text), Neighbourhood(parse_ellipsoid("1e6"))
    return lambda samples, xyz: krige(samples, Targets.points(xyz), model, everywhere, QUIET).value


def by_inverse_distance(samples, xyz):
    """Squared, from 24 samples, at most 4 from a hole. It shares no code with the engine."""
    squared, holes = cdist(xyz, samples.xyz, "sqeuclidean"), samples.hole_codes()
    for hole in np.flatnonzero(np.bincount(holes) > 4):
        own = squared[:, holes == hole]
        own[own > np.partition(own, 3, axis=1)[:, 3:4]] = np.inf
        squared[:, holes == hole] = own
    nearest = np.argpartition(squared, 23, axis=1)[:, :24]
    weights = 1 / (np.take_along_axis(squared, nearest, axis=1) + 1e-9)
    return (weights * samples.values[nearest]).sum(axis=1) / weights.sum(axis=1)


def skill(samples, predict, seed=0):
    """The share of variance explained in four folds by hole, and the share left empty, which
    counts as the mean.
    """
    hole = np.unique(samples.hole_codes(), return_inverse=True)[1]
    fold = (np.random.RandomState(seed).permutation(hole.max() + 1) % 4)[hole]
    estimates, empty = np.empty(len(samples)), 0
    for number in range(4):
        kept = samples.take(fold != number)
        found = predict(kept, samples.xyz[fold == number])
        empty += np.isnan(found).sum()
        found = found.clip(0, 1) if samples.is_indicator else found
        estimates[fold == number] = np.nan_to_num(found, nan=kept.values.mean())
    error = np.mean((estimates - samples.values) ** 2)
    return 1 - error / samples.values.var(), empty / len(samples)
