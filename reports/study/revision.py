"""What moved between classes since a study's earlier run."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.language import tr
from ...core.resources.legend import class_labels
from ..page import Page, significant


def revision_page(moved: Floats, unit: str) -> Page:
    """`moved` has a row for each class before, and a column for each class now."""
    up, down = np.tril(moved, -1).sum(), np.triu(moved, 1).sum()
    title, labels = tr("Since the last run"), class_labels()
    if not up + down:
        return Page(title, tr("No block has changed class since the last run."))
    page = Page(
        title,
        tr(
            "Since the last run, {up} {unit} moved to a higher class, and {down} {unit} to a lower "
            "one or to waste.",
            up=significant(up),
            down=significant(down),
            unit=unit,
        ),
    )
    page.table(
        [tr("Before, down; now, across ({unit})", unit=unit), *labels],
        (
            [label, *(significant(v) if v else "–" for v in row)]
            for label, row in zip(labels, moved)
        ),
    )
    return page
