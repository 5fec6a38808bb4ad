"""What the planning tools take over from the resource study that made their blocks."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.fields import has_field
from ...core.language import tr
from ...core.notation import parse_number, split_codes
from ...core.planning.stated_ore import StatedOre
from ...core.resources.method import RiskMethod
from ...core.resources.ore_rule import OreDefinition, OreRule
from ...core.resources.risk import INFERRED, ClassLimits, class_codes, percentages
from ...core.resources.rules import ClassRules, rules_of
from ...core.resources.shapes import WINDOW
from ...core.study.in_plane import IS_ORE
from ...core.study.method import MethodSettings
from ...core.study.production import rules_within
from ...layers.reading.block_table import BlockTable
from ..inputs.ore import read_ore
from ..inputs.samples import SampleTable
from ..job import Job

# In points of the ore. A larger difference from the study's classes is warned of.
_SAME_SHARE = 5.0
_Method = TypeVar("_Method", RiskMethod, MethodSettings)


@dataclass(frozen=True, eq=False)
class StudyBasis:
    """The `classes` of the blocks, what gave them, and the study's `settings` as its report shows
    them.
    """

    classes: Ints
    stated: StatedOre
    limits: ClassLimits
    rules: ClassRules
    model: str
    settings: dict[str, str]

    @property
    def ore(self) -> Floats:
        return 1.0 * (self.stated.volumes > 0)

    @property
    def production(self) -> float | None:
        """In tonnes a year."""
        return _setting(self.settings, "classes.PRODUCTION")

    def applied_to(self, method: _Method) -> _Method:
        """With the study's limits and rules, where the user has set none."""
        rules, (measured, indicated) = method.rules, self.rules.spacings
        if rules == ClassRules():
            rules = self.rules
        elif measured and indicated:
            rules = rules_within(rules, (measured, indicated))
        limits = self.limits if method.limits == ClassLimits() else method.limits
        return replace(method, limits=limits, rules=rules)


def read_study_basis(job: Job, blocks: BlockTable) -> StudyBasis | None:
    """None unless a study classed these blocks by production, and for the ore that is asked for."""
    record = blocks.table.record
    study = next((step for step in record.steps if step.algorithm == "resourcestudy"), None)
    if not (study and "classes.PRODUCTION" in study.parameters and blocks.has("res_class")):
        return None
    try:
        limits, rules = ClassLimits(**record.classes["limits"]), rules_of(record.classes)
    except (LookupError, TypeError):
        return None
    settings = study.parameters
    codes = tuple(split_codes(settings.get("ORE_CODES", "")))
    theirs = OreDefinition(settings.get("FIELD", ""), OreRule(_setting(settings, "CUTOFF"), codes))
    classes = class_codes(blocks.codes("res_class"))
    volumes = blocks.model.volumes * blocks.shares * np.isin(classes, range(INFERRED + 1))
    if not (volumes.any() and _is_same_ore(read_ore(job), theirs, blocks)):
        job.monitor.warn(
            tr(
                "These blocks come from a study whose ore is {rule}. This run asks about other "
                "ore, so it does not use the study's classes or spacing limits.",
                rule=theirs.rule.describe(theirs.field),
            )
        )
        return None
    wide = blocks.numbers("wide_sp")[0] if blocks.has("wide_sp") else np.nan
    width = float(np.fmax(WINDOW * wide, blocks.model.parent_size.min()))
    job.monitor.note(
        tr(
            "These blocks come from a resource study, so its ore, class limits and drill spacings "
            "are used wherever you have set none."
        )
    )
    stated = StatedOre(blocks.model, volumes, width)
    return StudyBasis(classes, stated, limits, rules, record.model, settings)


def adopt_indicator(job: Job, basis: StudyBasis | None, found: SampleTable | None) -> bool:
    """Whether the samples carry the indicator that the study kriged. Its variogram and its fold
    then fill in for those that the user left empty.
    """
    if not (basis and found and found.is_coded and has_field(found.table, IS_ORE)):
        return False
    if not job.has("MODEL"):
        job.settle("MODEL", basis.model)
        job.parameters["MODEL"] = basis.model
        if basis.settings.get("indicator.FOLLOW_FOLD") in ("True", tr("yes")):
            job.parameters["FOLLOW_FOLD"] = True
    return True


def check_today(job: Job, basis: StudyBasis, shares: Floats) -> None:
    """`shares` are the percentages of the classes that this run finds with no new hole."""
    theirs = percentages(np.bincount(basis.classes.clip(0), basis.stated.volumes, INFERRED + 1))
    if np.abs(np.cumsum(shares[:2] - theirs[:2])).max() > _SAME_SHARE:
        job.monitor.warn(
            tr(
                "With the existing holes, this run finds {measured:.0f}% of the ore measured and "
                "{indicated:.0f}% indicated, where the study stated {stated_measured:.0f}% and "
                "{stated_indicated:.0f}%. The samples or the settings differ, or the study kriged "
                "a thin body in its own plane. Read the results as changes from this run's shares.",
                measured=shares[0],
                indicated=shares[1],
                stated_measured=theirs[0],
                stated_indicated=theirs[1],
            )
        )


def _is_same_ore(asked: OreDefinition, theirs: OreDefinition, blocks: BlockTable) -> bool:
    # Blocks hold no rock code, so the share in the body stands for it.
    if asked.field.lower() == "inside":
        return not asked.rule.is_given and theirs.rule.cutoff is None
    field = blocks.estimates.get(asked.field, asked.field)
    codes = [{code.casefold() for code in ore.rule.codes} for ore in (asked, theirs)]
    is_same_rule = asked.rule.cutoff == theirs.rule.cutoff and codes[0] == codes[1]
    return is_same_rule and field.casefold() == theirs.field.casefold()


def _setting(settings: dict[str, str], name: str) -> float | None:
    return parse_number(settings[name], name) if name in settings else None
