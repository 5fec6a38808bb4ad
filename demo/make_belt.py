"""Writes the synthetic belt series. Nothing in it is real data.

Two weeks of five-minute increments of iron and silica, with a two-hour cycle from the reclaimer,
a few stops, and a duplicate of every twelfth silica assay. Also nested duplicates of some lots.
Run: python demo/make_belt.py
"""

from datetime import datetime, timedelta

import gstools
import numpy as np
from make_deposit import write

SEED, INTERVAL, PERIOD = 1979, 5, 120

rng = np.random.default_rng(SEED)
minutes = np.arange(0.0, 14 * 1440, INTERVAL)
for start in rng.choice(minutes, 5):
    minutes = minutes[(minutes < start) | (minutes > start + rng.uniform(20, 150))]
drift = gstools.SRF(gstools.Exponential(dim=1, var=0.3, len_scale=110), seed=SEED)([minutes])
true_silica = 4.3 + drift + 0.45 * np.sin(2 * np.pi * minutes / PERIOD)
silica, duplicate = (true_silica + rng.normal(0, 0.22, (2, len(minutes)))).round(2)
iron = (70.1 - 1.15 * true_silica + rng.normal(0, 0.3, len(minutes))).round(2)
mass = rng.uniform(10.8, 13.2, len(minutes)).round(1)
times = (f"{datetime(2025, 3, 3, 6) + timedelta(minutes=m):%Y-%m-%d %H:%M}" for m in minutes)
duplicates = ("" if i % 12 else value for i, value in enumerate(duplicate))
write(
    "belt.csv",
    ["TIME", "MASS (kg)", "FE", "SIO2", "SIO2_DUP"],
    zip(times, mass, iron, silica, duplicates),
)

# Twenty-four lots in the staggered design. Preparation is the worst stage.
sampling, preparation, assay = 0.012, 0.025, 0.008
gross = rng.normal(4.3, 0.35, 24) * rng.normal(1, sampling, (2, 24))
splits = gross[[0, 0, 1]] * rng.normal(1, preparation, (3, 24))
results = (splits[[0, 0, 1, 2]] * rng.normal(1, assay, (4, 24))).round(2)
write(
    "duplicates.csv",
    ["LOT", "SIO2_A", "SIO2_A_AGAIN", "SIO2_A_SPLIT", "SIO2_B"],
    zip(range(1, 25), *results),
)
