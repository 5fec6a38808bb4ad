"""The default classes on ore bodies whose truth is known, and the back-test beside that truth."""

import hidden_truths as truths
import numpy as np

from orerisk.core.resources.back_test import back_test
from orerisk.core.resources.risk import INDICATED, MEASURED

# None of these was used in designing the fit or the rules.
SEEDS = range(20, 25)


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:3.0f}%" if whole else "   -"


def classes_against_truth() -> None:
    print("                 ore measured  waste in it  worst run  waste in indicated")
    for kind in truths.KINDS:
        for spacing in (200, 150, 100, 50, 35):
            runs = [truths.judged(kind, spacing, seed) for seed in SEEDS]
            ore = sum(is_ore.sum() for is_ore, _ in runs)
            measured, indicated = (
                np.array(
                    [
                        np.bincount(1 * is_ore[found.classes == code], minlength=2)
                        for is_ore, found in runs
                    ]
                )
                for code in (MEASURED, INDICATED)
            )
            worst = max(measured, key=lambda counts: counts[0] / max(counts.sum(), 1))
            print(
                f"{kind:11} {spacing:4} m {percent(measured[:, 1].sum(), ore):>10} "
                f"{percent(measured[:, 0].sum(), measured.sum()):>12} "
                f"{percent(worst[0], worst.sum()):>10} "
                f"{percent(indicated[:, 0].sum(), indicated.sum()):>12}",
                flush=True,
            )


def back_test_against_truth() -> None:
    print("Share that is ore: in the blocks, and in the back-test with its 90% interval")
    gaps, covered = [], []
    for kind in truths.KINDS:
        for spacing in (70, 45):
            is_ore, found = truths.judged(kind, spacing, SEEDS[0])
            samples = truths.case(kind, spacing, SEEDS[0])[1]
            test = back_test(
                samples, truths.default_method, np.array(truths.BLOCK), 10, truths.QUIET
            )
            line = f"{kind:11} {spacing:4} m"
            for code, name in ((MEASURED, "measured"), (INDICATED, "indicated")):
                said, rows = test.of_class(code), found.classes == code
                if said.holes > 1 and rows.any():
                    true = is_ore[rows].mean()
                    gaps.append((code, said.share - true))
                    covered.append((code, said.low <= true <= said.high))
                    line += f"   {name} {true:.0%}, {said.share:.0%}"
                    line += f" ({said.low:.0%} to {said.high:.0%})"
            print(line, flush=True)
    for code, name in ((MEASURED, "Measured"), (INDICATED, "Indicated")):
        errors = [100 * gap for each, gap in gaps if each == code]
        inside = [is_inside for each, is_inside in covered if each == code]
        print(
            f"{name}: back-test less truth {min(errors):+.1f} to {max(errors):+.1f} points, mean "
            f"{np.mean(errors):+.1f}; the interval holds it in {sum(inside)} of {len(inside)}"
        )


classes_against_truth()
back_test_against_truth()
