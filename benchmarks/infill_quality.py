"""Plans from sparse samples, drills the hidden truth, and counts the true ore that ends measured.

The peers are square or staggered grids of as many holes, over the whole area and over the likely
ore alone. The best is chosen in hindsight, from 16 positions.
"""

import numpy as np
from deposits import ROOT, lattice, simulated
from infill_trial import compare, walker_truth

from orerisk.core import parse_model


def show(name: str, rows: list) -> None:
    planned, *grids, expected, reported = np.mean(rows, axis=0)
    print(f"{name}: plan {planned:.1f}%, share expected {expected:.0f}%, reported {reported:.0f}%")
    peers = ("best grid, whole area", "best grid, likely ore", "mean grid, likely ore")
    for column, (peer, share) in enumerate(zip(peers, grids), 1):
        gains = [row[0] / row[column] - 1 for row in rows]
        spread = f"{min(gains):+.0%} to {max(gains):+.0%}"
        print(f"    {peer} {share:4.1f}%, plan {planned / share - 1:+.0%} ({spread})")


path = ROOT.parent / "shared/data/walker-lake/exhaustive.csv"
if path.exists():
    truth = walker_truth(path)
    model = parse_model("0.3 nug + 0.7 sph(60/30 azimuth=160)")
    for holes in (40, 100):
        show(
            f"Walker Lake, {holes} holes",
            [compare(truth, model, 80, holes, seed) for seed in range(5)],
        )

model, rows = parse_model("0.1 nug + 0.9 sph(70)"), []
for seed in range(10):
    field = simulated(
        parse_model("0.02 nug + 0.98 gau(75)"),
        np.pad(lattice((50, 50), (5, 5)), [(0, 0), (0, 1)]),
        seed,
    )
    truth = np.kron(field.reshape(50, 50) > np.percentile(field, 60), np.ones((5, 5)))
    rows.append(compare(truth, model, 50, 40, seed))
show("Simulated deposits, 40 holes", rows)
