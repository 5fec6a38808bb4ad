"""What moved between classes since a study's earlier run."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.geology.orebody import Orebody
from ...core.language import tr
from ...core.resources.legend import class_labels
from ...core.study.statement import Statement
from ..page import Page, significant
from ..resources.statement import group_labels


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


def new_rule_page(
    before: dict[str, tuple[float, float]], body: Orebody, statement: Statement | None
) -> Page:
    """For a study whose last run had no orebody. `before` has that run's tonnes and grades."""
    page = Page(
        tr("Since the last run"),
        tr(
            "The last run had no orebody, and this run has one, so their figures differ. "
            "That run counted the whole blocks that were more likely ore than waste."
        ),
    )
    if before and statement:
        first, labels = statement.lines[0].cutoff, group_labels()
        page.table(
            [
                tr("Class"),
                tr("Tonnes before"),
                tr("Tonnes now"),
                tr("Grade before"),
                tr("Grade now"),
            ],
            (
                [
                    labels[line.res_class],
                    *(
                        significant(v) if v > 0 else "–"
                        for v in (was[0], line.tonnes, was[1], line.grade)
                    ),
                ]
                for line in statement.lines
                if not line.domain and line.cutoff == first and (was := before.get(line.res_class))
            ),
        )
    page.paragraph(
        tr(
            "Each block now counts for the share of it that is in the body, whatever its chance of "
            "ore, so thin ore is no longer lost or swollen. Grades come from the samples that "
            "belong to the body."
        )
    )
    readings = body.readings
    if readings.is_assumed.any():
        page.paragraph(
            tr(
                "Of the drilling, {share:.0%} has no value and is now taken as waste. The last run "
                "could not see it, and spread ore through it.",
                share=readings.lengths[readings.is_assumed].sum() / readings.lengths.sum(),
            )
        )
    page.paragraph(tr("To repeat the earlier rule, add OREBODY=false to “Other settings”."))
    return page
