"""Does following the fold predict withheld holes better?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drillholes.samples import Samples
from ..kriging.cross_validation import cross_validate
from ..kriging.search import Neighbourhood
from ..kriging.withheld import Score
from ..monitor import Monitor
from .experimental import random_rows
from .folding import Folding
from .model import VariogramModel

_PROBES = 3000
# In the share of variance explained. Less is not worth the error that a surface brings.
_LEAST_GAIN = 0.02
_LEAST_SKILL, _GOOD_SKILL = 0.05, 0.5
# A sill with more nugget than this, or ranges under this many spacings, shows no fold.
_MOST_NOISE, _LEAST_SPAN = 0.3, 1.5


@dataclass(frozen=True, eq=False)
class FoldTrial:
    plain: Score
    followed: Score

    @property
    def has_gain(self) -> bool:
        """A gain between two models that both predict nothing is no gain."""
        return self.followed.skill > max(_LEAST_SKILL, self.plain.skill + _LEAST_GAIN)

    @property
    def is_better(self) -> bool:
        gain = self.followed.skill - self.plain.skill
        return self.has_gain and gain > self.followed.standard_error_against(self.plain)

    @property
    def is_sound(self) -> bool:
        """Good, and no worse. Holes in rows along the fold's axis predict each other well without
        it, though the ground between the rows is missed, so no gain need show.
        """
        return self.followed.skill > max(_GOOD_SKILL, self.plain.skill - _LEAST_GAIN)


def try_fold(
    samples: Samples,
    folding: Folding,
    models: tuple[VariogramModel, VariogramModel],
    monitor: Monitor,
) -> FoldTrial:
    """`models` are for the ground as it lies, and for it unfolded. No hole helps to draw the
    surface on which it is predicted.
    """
    rows = np.sort(random_rows(samples, _PROBES))
    values, mean = samples.values, samples.values.mean()

    def score(model: VariogramModel, followed: Folding | None, watch: Monitor) -> Score:
        found = cross_validate(
            samples,
            model,
            Neighbourhood(),
            whole_holes=True,
            monitor=watch,
            folding=followed,
            rows=rows,
        )
        estimates = np.nan_to_num(found.value, nan=mean).clip(values.min(), values.max())
        return Score.of(estimates, values[rows], samples.drilled[rows], mean)

    plain, unfolded = models
    return FoldTrial(
        plain=score(plain, None, monitor.quiet().share(0, 2)),
        followed=score(unfolded, folding, monitor.quiet().share(1, 2)),
    )


def looks_folded(folding: Folding, samples: Samples) -> bool:
    """A quick look, to spare a trial where the intercepts' middles are mostly noise."""
    if folding.model is None:
        return False
    smooth = folding.model.structures[0]
    is_wide = smooth.ranges.radii.max() > _LEAST_SPAN * samples.layout.usual
    return is_wide and folding.model.nugget < _MOST_NOISE * folding.relief**2
