"""A small folder of raw files for a study. Its files' names say nothing of what they hold."""

import numpy as np

ORE = {"FIELD": "FE", "CUTOFF": 35, "DENSITY": 3}
# Typed, so that no time goes on fitting, and with few grids.
QUICK = {
    "MODEL": "0.05 nug + 0.95 sph(400/400/40)",
    "OPTIONS": "FOLDS=3; krigegrades.MODEL=20 nug + 200 sph(400/400/40); "
    "comparespacings.SPACINGS=50; ORIGINS=1; DISCRETIZATION=1x1x1",
}


def sheets(count=25):
    """Holes about 80 m apart through a dome of hematite. Those past the 25th lie between them."""
    rng = np.random.RandomState(0)
    plan = 80.0 * np.vstack([np.argwhere(np.ones((5, 5))) + 0.5, np.argwhere(np.ones((4, 4))) + 1])
    plan = (plan + rng.uniform(-9, 9, plan.shape) + [600_000, 7_700_000])[:count].round(1)
    collars = [["FURO", "X", "Y", "Z"]] + [
        [f"F{n}", *xy, 900] for n, xy in enumerate(plan.tolist())
    ]
    surveys = [["FURO", "PROF", "AZIMUTE", "MERGULHO"]] + [
        [f"F{n}", 0, 0, -90] for n in range(count)
    ]
    assays, logs = [["FURO", "DE", "ATE", "FE", "SIO2"]], [["FURO", "DE", "ATE", "LITO"]]
    for number, xy in enumerate(plan):
        top = 4 * int(4 + np.square(xy - [600_200, 7_700_200]).sum() / 12_000)
        logs += [
            [f"F{number}", *row] for row in ((0, top, "FIL"), (top, 56, "HEM"), (56, 80, "QTZ"))
        ]
        for depth in range(0, 80, 4):
            iron = round((60 if top <= depth < 56 else 15) + rng.normal(0, 2), 2)
            assays.append([f"F{number}", depth, depth + 4, iron, round(95 - 1.4 * iron, 2)])
    return {"a": assays, "b": logs, "c": surveys, "d": collars}


def write_folder(folder, count=25):
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in sheets(count).items():
        (folder / f"{name}.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    return folder
