"""What each step of a study found, worded for the log and for the panel."""

from __future__ import annotations

import base64
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.monitor import Monitor
from ...core.remarks import Remark
from ...core.study.journal import Journal
from ...core.study.resource_study import PARTS, Study
from ...layers.study.findings import Finding
from ...layers.study.roles import StudyFiles
from ...reports.parts import Picture
from ...reports.study.sections import sections_of
from ...reports.study.settings import setting_labels, shown_value
from ...reports.wording import buttons, for_panel

# The settings that each step may propose.
_PROPOSED = {"checks": ("LENGTH",), "ore": ("BLOCK_SIZE", "GRADES")}


@dataclass(frozen=True)
class PanelWording:
    """`labels` are those of the study's own parameters, and `options` what OPTIONS can set."""

    labels: Mapping[str, str]
    options: Collection[str]

    def finding(self, step: str, answers: list[str], warnings: Sequence[Remark]) -> Finding:
        offered = dict.fromkeys(
            each for remark in warnings for each in buttons(remark, self.options)
        )
        remedies: list[list[Any]] = [[each.action, each.setting, each.value] for each in offered]
        return Finding(step, answers, self.texts(warnings), "", remedies)

    def texts(self, remarks: Sequence[Remark]) -> list[str]:
        return [for_panel(remark, self.labels, self.options) for remark in remarks]


def warnings_of(journal: Journal, step: str) -> list[Remark]:
    return [remark for part in PARTS[step] for remark in journal.warnings(part)]


def file_answers(files: StudyFiles) -> list[str]:
    return [f"{role}: {name}" for role, name, _ in files.listed()] + files.unused_lines()


def answers_of(study: Study, step: str) -> list[str]:
    proposals, sections, labels = study.journal.proposals, sections_of(study), setting_labels()
    answers = [
        f"{labels[name]}: {shown_value(proposals[name].value)}. {proposals[name].reason}"
        for name in _PROPOSED.get(step, ())
        if name in proposals
    ]
    answers += [sections[part].answer for part in PARTS[step] if part in sections]
    if step == "variogram" and study.indicator:
        answers.append(str(study.indicator.model))
    return answers


def finding_of(study: Study, step: str, wording: PanelWording, monitor: Monitor) -> Finding:
    """Its picture is the first of its first part that has a page."""
    finding = wording.finding(step, answers_of(study, step), warnings_of(study.journal, step))
    sections = sections_of(study)
    first = next((sections[part] for part in PARTS[step] if part in sections), None)
    pictures = (
        [each for each in first.page(monitor).parts if isinstance(each, Picture)] if first else []
    )
    if step == "variogram":
        # Indicator kriging shows its map first, and then the variogram.
        fit, pictures = study.indicator and study.indicator.continuity.fit, pictures[1:]
        of_fit = [remark for remark in fit.remarks if remark.is_warning] if fit else []
        # A model that was only assumed is as doubtful as a poor fit.
        of_fit += [
            remark
            for remark in warnings_of(study.journal, step)
            if not fit and any(remedy.setting == "MODEL" for remedy in remark.remedies)
        ]
        finding = replace(finding, fit_warnings=wording.texts(of_fit))
    return replace(
        finding, picture=base64.b64encode(pictures[0].png).decode("ascii") if pictures else ""
    )
