"""The chapters of a resource study's report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import format_codes, format_size
from ...core.study.resource_study import Study
from ..page import Page, number, settings_table
from ..parts import Bullets, Part, Table, Text
from ..wording import for_report
from .sections import Section, section_titles, sections_of
from .settings import setting_labels, shown_value, study_settings
from .technical import Cover, parts_of, technical_report

REFERENCES = (
    "Isaaks, E. H. and Srivastava, R. M. (1989). An Introduction to Applied Geostatistics. "
    "Oxford University Press.",
    "Journel, A. G. (1983). Nonparametric estimation of spatial distributions. Mathematical "
    "Geology 15, 445–468.",
    "Journel, A. G. and Huijbregts, C. J. (1978). Mining Geostatistics. Academic Press.",
    "Ribeiro, Monteiro Filho, Souza, Costa and Almeida (2012). Rem: Revista Escola de Minas "
    "65(1), 113–118.",
    "Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference. "
    "Journal of the American Statistical Association 22, 209–212.",
)


@dataclass(frozen=True)
class Provenance:
    """`files` are the role, the name and the rows of each source, and `unused` the sentences on
    those left aside. `options` are any other settings, as they were typed.
    """

    files: Sequence[tuple[str, str, int]] = ()
    unused: Sequence[str] = ()
    options: str = ""


def headline_parts(sections: Mapping[str, Section]) -> list[str]:
    first = "statement" if "statement" in sections else "classes"
    return [part for part in (first, "back_test", "spacings") if part in sections]


def study_report(
    study: Study, cover: Cover, provenance: Provenance, revision: Page | None, monitor: Monitor
) -> list[Part]:
    journal, sections, titles = study.journal, sections_of(study), section_titles()
    pages = {part: section.page(monitor) for part, section in sections.items()}

    def warnings(part: str) -> list[str]:
        return list(map(for_report, journal.warnings(part)))

    def shown(*parts: str) -> list[Part]:
        found: list[Part] = []
        for part in parts:
            if part in pages:
                found += parts_of(pages[part], warnings(part))
            elif warnings(part):
                found += (
                    Text(titles[part], "heading"),
                    *(Text(t, "shortfall") for t in warnings(part)),
                )
        return found

    every = [f"{title}: {text}" for part, title in titles.items() for text in warnings(part)]
    counted = tr(
        "Warnings: {count}. Read them all in their own chapter before signing.", count=len(every)
    )
    answers = [pages[part].answer for part in headline_parts(sections)]
    answers += [revision.answer] if revision else []
    data = shown(
        "composites", "orebody", "solids", "statistics", "topography", "pit_shell", "blocks"
    )
    contents: dict[str, list[Part]] = {
        tr("The answer"): [
            *answers,
            Bullets([*warnings("data"), counted] if every else [], "warnings"),
        ],
        tr("Data and checks"): _sources_and_choices(study, provenance) + data,
        tr("Variography and estimation"): shown("indicator", "grades"),
        tr("Validation"): shown("back_test"),
        tr("Classes"): shown("classes") + (parts_of(revision, []) if revision else []),
        tr("Resource statement"): shown("statement"),
        tr("Drilling"): shown("spacings"),
        tr("Every warning"): [Bullets(every, "warnings")] if every else [],
        tr("Parameters"): _record(study),
    }
    body: list[Part] = []
    for title, parts in contents.items():
        body += [Text(title, "chapter"), *parts] if parts else []
    return technical_report(cover, body, REFERENCES)


def own_choices(study: Study) -> dict[str, str]:
    """The study's own settings as they would be typed, with what it proposed."""
    choices, rule = study.choices, study.choices.ore.rule
    values = {
        "FIELD": choices.ore.field,
        "CUTOFF": rule.cutoff,
        "ORE_CODES": format_codes(rule.codes),
        "DENSITY": choices.density,
        "GRADES": "; ".join(choices.grades),
        "LENGTH": choices.length,
        "BLOCK_SIZE": format_size(choices.block_size),
        "MODEL": choices.model,
        **{name: proposal.value for name, proposal in study.journal.proposals.items()},
    }
    return {name: shown for name, value in values.items() if (shown := shown_value(value))}


def _sources_and_choices(study: Study, provenance: Provenance) -> list[Part]:
    labels, proposals = setting_labels(), study.journal.proposals
    files = [(role, name, number(rows) if rows else "") for role, name, rows in provenance.files]
    chosen = [
        (
            labels[name],
            value,
            proposals[name].reason if name in proposals else tr("As given, or as saved."),
        )
        for name, value in own_choices(study).items()
    ]
    if provenance.options:
        chosen.append((labels["OPTIONS"], provenance.options, ""))
    return [
        Table([tr("Role"), tr("File"), tr("Rows")], files, (), 2, tr("Source files")),
        Bullets(provenance.unused),
        Table([tr("Choice"), tr("Value"), tr("Why")], chosen, (), 3, tr("What was chosen")),
    ]


def _record(study: Study) -> list[Part]:
    settings = study_settings(study)
    parts: list[Part] = []
    for part, title in section_titles().items():
        notes = [each.text for each in study.journal.remarks.get(part, []) if not each.is_warning]
        if notes or settings.get(part):
            parts += [Text(title, "heading"), Bullets(notes)]
            parts += [settings_table(settings[part])] if settings.get(part) else []
    return parts
