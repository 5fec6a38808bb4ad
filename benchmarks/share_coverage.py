"""How often the P10 and P90 of the class shares hold a hidden truth. They claim 8 times in 10."""

import numpy as np
from simulation_trial import stated_and_real

for name, by_grade in (("Ore by cut-off", True), ("Ore by rock code", False)):
    held, errors = [], []
    for seed in range(100, 140):
        for stated, real in stated_and_real(by_grade, seed, 50, (20, 40, 70)):
            low, middle, high = stated.shares
            held.append((low <= real.shares) & (real.shares <= high))
            errors.append(middle - real.shares)
    for code, label in enumerate(("measured", "indicated", "inferred")):
        share, error = np.mean(held, axis=0)[code], np.mean(errors, axis=0)[code]
        print(f"{name}, {label}: held in {share:.0%}; P50 less truth {error:+.1f} points")
