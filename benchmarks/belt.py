"""A year of one-minute analyser data with gaps, beside a plain NumPy loop over the lags."""

import numpy as np
from _shared import race, show, timed

from orerisk.core.belt.belt_variography import NuggetRule, study_series
from orerisk.core.belt.series import ABSOLUTE, Series, paired_by_time
from orerisk.core.monitor import UNWATCHED

ROWS, LAGS = 525_600, 1440
rng = np.random.default_rng(1)
minutes = np.cumsum(np.where(rng.random(ROWS) < 0.001, rng.integers(2, 200, ROWS), 1))
grades = 5 + np.sin(minutes / 77) + rng.normal(0, 0.5, ROWS)
series = Series(minutes.astype(float), grades, 1.0)
laid_out = np.full(minutes[-1] + 1, np.nan)
laid_out[minutes] = grades

expected, peer = timed(
    lambda: [np.nanmean((laid_out[j:] - laid_out[:-j]) ** 2) / 2 for j in range(1, LAGS + 1)], 1
)
found, seconds = timed(lambda: paired_by_time(series, ABSOLUTE, LAGS))
difference = np.abs(found.gamma[1:] - expected).max()
race(
    "Chronovariogram, 525,600 rows, 1,440 lags",
    seconds,
    peer,
    f"largest difference {difference:.0e}",
    "loop",
)
_, seconds = timed(lambda: study_series(series, ABSOLUTE, LAGS, NuggetRule(), UNWATCHED.quiet()))
show("The same, with its model and findings", seconds)
