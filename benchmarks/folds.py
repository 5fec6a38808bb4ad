"""Following the fold, on hidden truths and on Babbitt's withheld holes.

Mistakes are the ore missed and the waste called ore, as a percentage of the ore. Waste is the
share of what is measured, in the worst of the runs.
"""

import sys

import numpy as np
import qgis_session
from deposits import sheets_of
from fold_trials import inputs, scored
from qgis_session import run

# None of these was used in designing the method.
SEEDS = range(30, 33)
LAYERED = "0.05 nug + 0.95 sph(600/600/40)"
CASES = [
    *((kind, s, "") for kind in ("folded", "steep fold") for s in (200, 150, 100, 70, 50)),
    *((kind, s, LAYERED) for kind in ("folded", "chevrons") for s in (200, 150, 100)),
    *((kind, 100, "") for kind in ("chevrons", "overturned", "two bands")),
    *((kind, 100, "") for kind in ("blanket", "steep vein", "pods")),
]


def on_a_hidden_truth(kind: str, spacing: float, model: str) -> None:
    ore, plain, followed, taken = 0, [], [], 0
    for seed in SEEDS:
        is_ore, given = inputs(kind, spacing, seed)
        counts, kriged = scored(is_ore, **given, MODEL=model, FOLLOW_FOLD=True)
        ore, taken = ore + is_ore.sum(), taken + ("not followed" not in kriged.warnings)
        followed.append(counts)
        plain.append(scored(is_ore, **given, MODEL=model)[0])
    line = f"{kind:11} {spacing:4} m {'typed' if model else 'fitted':6} followed in {taken}:"
    for name, runs in (("plain", plain), ("followed", followed)):
        mistakes, measured, _ = 100 * np.sum(runs, axis=0) / ore
        worst = max(100 * waste / max(good + waste, 1) for _, good, waste in runs)
        line += f"  {name} mistakes {mistakes:3.0f}, measured {measured:2.0f}, waste {worst:2.0f};"
    print(line, flush=True)


def on_babbitt() -> None:
    samples = run("compositedrillholes", **sheets_of("babbitt"), LENGTH=20).layer("SAMPLES")
    for rule in ({"CUTOFF": 0.3}, {}):
        log = run("variogram", SAMPLES=samples, FIELD="CU", **rule, FOLLOW_FOLD=True).log
        print("Babbitt", rule, *(line for line in log.splitlines() if "fold" in line))


qgis_session.start()
part, parts = map(int, sys.argv[1:] or (0, 1))
for each in CASES[part::parts]:
    on_a_hidden_truth(*each)
if not part:
    on_babbitt()
