"""Each sample estimated from the others."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..columns import Columns
from ..drillholes.samples import Samples
from ..kriging.cross_validation import Validation, cross_validate
from ..kriging.engine import Estimates
from ..kriging.search import Neighbourhood
from ..language import tr
from ..monitor import Monitor
from .continuity import Continuity


@dataclass(frozen=True, eq=False)
class CrossValidated:
    samples: Samples
    estimates: Estimates
    score: Validation

    def columns(self) -> Columns:
        """Errors are estimate minus sample."""
        found, errors = self.estimates, self.estimates.value - self.samples.values
        return {
            "observed": self.samples.values,
            "estimate": found.value,
            "error": errors,
            "krig_var": found.variance,
            "z_score": errors / np.sqrt(found.variance),
            "n_samples": found.n_samples,
        }


def validate_samples(
    samples: Samples,
    continuity: Continuity,
    search: Neighbourhood,
    whole_holes: bool,
    monitor: Monitor,
) -> CrossValidated:
    """Of samples that do not coincide. With `whole_holes`, none sees the rest of its own hole."""
    model = continuity.model
    monitor.settle("SEARCH", search.first_search(model))
    found = cross_validate(samples, model, search, whole_holes, monitor, folding=continuity.folding)
    if samples.is_indicator:
        found = replace(found, value=np.clip(found.value, 0, 1))
    score = Validation.of(samples, found)
    if missed := len(samples) - len(score.observed):
        monitor.warn(
            tr(
                "{count} {count:sample has|samples have} too few others within the search, and "
                "{count:is|are} not scored.",
                count=missed,
            )
        )
    return CrossValidated(samples, found, score)
