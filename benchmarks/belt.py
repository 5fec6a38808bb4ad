"""A year of one-minute analyser data with gaps: its variogram beside a plain NumPy loop over the
lags, and the whole study from a CSV file to its report.
"""

import tempfile
from pathlib import Path

import numpy as np
import qgis_session
from _shared import race, timed

from orerisk.core.belt.series import ABSOLUTE, Series, paired_by_time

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

qgis_session.start()
with tempfile.TemporaryDirectory() as place:
    folder, times = Path(place), np.datetime64("2025-01-01T00:00") + minutes
    rows = (f"{time},{grade:.2f}".replace("T", " ") for time, grade in zip(times, grades))
    (folder / "year.csv").write_text("\n".join(["Time,Zn", *rows]), encoding="utf-8")
    given = {"INPUT": folder / "year.csv", "FIELDS": ["Zn"], "TARGET_PRECISION": "0.2"}
    files = {"OUTPUT": folder / "errors.csv", "REPORT": folder / "report.html"}
    _, seconds = timed(lambda: qgis_session.run("beltstudy", **given, **files))
race("The whole belt study, with its report", seconds, peer, rival="loop")
