"""What the user says of a study, and what is asked when the data cannot tell."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..drillholes.records import Intervals
from ..errors import InputError
from ..geology.orebody import OrebodySettings
from ..language import tr
from ..monitor import Monitor
from ..names import code_key, columns_meant
from ..remarks import Remedy
from ..resources.amounts import FOOT, LengthUnit
from ..resources.ore_rule import OreDefinition, ore_rule_remedies
from ..resources.proposals import Sampling
from ..variography.model import VariogramModel
from .back_test import BackTestSettings
from .block_layout import LayoutSettings
from .classes import ClassSettings
from .compositing import CompositeSettings
from .grade_columns import EstimateSettings
from .grade_settings import GradeSettings
from .journal import Journal, Proposal
from .kriging import KrigingSettings
from .spacing import SpacingSettings
from .statement import StatementSettings
from .statistics import StatisticsSettings

# Among real holes a grid is slow to judge, and the likeliest layouts are tried first.
MOST_GRIDS, GRID_ORIGINS = 60, 2


@dataclass(frozen=True)
class StudyChoices:
    """The first six are the study's own. The rest are its steps' settings, whose empty names and
    sizes the study fills in. With no `spacing`, no drill grid is sought. With no `orebody`, ore
    is the whole blocks that are more likely ore than waste. With one, holes are planned for each
    class, unless the study `searches_grids` for a target, and a grade needs only the
    `fewest_in_body` samples, since every block of a body must get one.
    """

    ore: OreDefinition = OreDefinition()
    density: float | None = None
    grades: tuple[str, ...] = ()
    length: float | None = None
    block_size: tuple[float, ...] = ()
    model: VariogramModel | None = None

    orebody: OrebodySettings | None = OrebodySettings()
    mining_width: float | None = None
    fewest_in_body: int = 1
    production: float | None = None
    searches_grids: bool = False
    uses_collars: bool = True
    is_flat: bool = False
    compositing: CompositeSettings = CompositeSettings()
    statistics: StatisticsSettings = StatisticsSettings()
    layout: LayoutSettings = LayoutSettings(trims=True)
    indicator_ore: OreDefinition = OreDefinition()
    indicator: KrigingSettings = KrigingSettings()
    grading: GradeSettings = GradeSettings()
    estimates: EstimateSettings = EstimateSettings()
    classes: ClassSettings = ClassSettings()
    back_test_ore: OreDefinition = OreDefinition()
    back_test: BackTestSettings | None = BackTestSettings()
    statement: StatementSettings = StatementSettings()
    spacing: SpacingSettings | None = SpacingSettings(origins=GRID_ORIGINS, most_grids=MOST_GRIDS)

    @property
    def rock_field(self) -> str:
        """Empty unless the ore is a rock."""
        return self.ore.field if self.ore.rule.codes else ""

    def with_model(self, settings: KrigingSettings) -> KrigingSettings:
        return replace(settings, model=settings.model or self.model)


@dataclass(frozen=True)
class Contents:
    """What the files hold. `codes` lists each column's values, the commonest first. The two
    densities name a column of the assays and of the block model, or are empty.
    """

    grades: tuple[str, ...] = ()
    codes: dict[str, list[str]] = field(default_factory=dict)
    sampling: Sampling | None = None
    assay_density: str = ""
    block_density: str = ""


def contents_of(tables: Sequence[Intervals]) -> Contents:
    """The columns of holes that have been read."""
    return Contents(
        tuple(name for table in tables for name in table.grades),
        {
            name: [code for code, _ in Counter(filter(None, own)).most_common()]
            for table in tables
            for name, own in table.codes.items()
        },
    )


def settle_ore(choices: StudyChoices, contents: Contents, journal: Journal) -> StudyChoices:
    """With the ore's field and the grades to state by their columns' names, the grade that defines
    the ore first. It asks at once for all that the data cannot tell.
    """
    questions, choices = [], _with_rock_column(choices, contents, journal)
    try:
        choices = replace(choices, ore=ore_in(contents, choices.ore))
    except InputError as error:
        questions.append(error)
    if not (choices.density or contents.block_density or contents.assay_density):
        questions.append(no_density_error())
    if questions:
        remedies = (remedy for each in questions for remedy in each.remedies)
        raise InputError(" ".join(each.cause for each in questions), *remedies)
    name, typed = choices.ore.field, choices.grades
    assayed = [each for each in contents.grades if each not in (contents.assay_density, name)]
    if not typed and choices.rock_field and assayed:
        typed = (assayed[0],)
        journal.proposals["GRADES"] = Proposal(
            assayed[0], tr("It is the first grade in the assays.")
        )
    return replace(
        choices, grades=grades_in(contents, typed if choices.rock_field else (name, *typed))
    )


def _with_rock_column(choices: StudyChoices, contents: Contents, journal: Journal) -> StudyChoices:
    """A grade that is named beside another column's rock codes is the grade to state."""
    ore, holding = choices.ore, _holding(contents, choices.ore.rule.codes)
    if not (ore.field and len(holding) == 1) or columns_meant(ore.field, list(contents.codes)):
        return choices
    if not columns_meant(ore.field, contents.grades):
        return choices
    grades = (ore.field, *choices.grades)
    journal.proposals["FIELD"] = Proposal(
        holding[0], tr("It is the column that holds those codes.")
    )
    journal.proposals["GRADES"] = Proposal("; ".join(grades), tr("As given, or as saved."))
    return replace(choices, ore=replace(ore, field=holding[0]), grades=grades)


def _holding(contents: Contents, codes: Sequence[str]) -> list[str]:
    wanted = set(map(code_key, codes))
    return [
        name for name, own in contents.codes.items() if codes and wanted <= set(map(code_key, own))
    ]


def no_density_error() -> InputError:
    return InputError(
        tr("The files have no density column."), Remedy(tr("Give a density"), "DENSITY")
    )


def ore_in(contents: Contents, ore: OreDefinition) -> OreDefinition:
    """With the field as typed or, where only one column could be meant, that one."""
    grades = [name for name in contents.grades if name != contents.assay_density]
    if ore.field:
        found = columns_meant(ore.field, [*contents.grades, *contents.codes])
    elif ore.rule.codes:
        found = _holding(contents, ore.rule.codes)
    else:
        found = grades
    if len(found) == 1 and ore.rule.is_given:
        return replace(ore, field=found[0])
    listed = (f"{name} ({', '.join(own[:8])})" for name, own in contents.codes.items())
    raise InputError(
        tr(
            "Say what counts as ore: a grade and its cut-off, or some rock codes. The holes have "
            "these columns: {names}.",
            names="; ".join([*grades, *listed]),
        ),
        *([] if len(found) == 1 else [Remedy(tr("Choose the column"), "FIELD")]),
        *([] if ore.rule.is_given else ore_rule_remedies()),
    )


def grades_in(contents: Contents, typed: Sequence[str]) -> tuple[str, ...]:
    if missing := [name for name in typed if len(columns_meant(name, contents.grades)) != 1]:
        raise InputError(
            tr(
                "The assays have no “{name}”. They have: {names}.",
                name=missing[0],
                names="; ".join(contents.grades),
            ),
            Remedy(tr("Choose among those grades"), "GRADES"),
        )
    return tuple(dict.fromkeys(columns_meant(name, contents.grades)[0] for name in typed))


def guessed_unit(sampling: Sampling | None, monitor: Monitor) -> LengthUnit | None:
    """For files that state no unit. Tonnes in the wrong one are out by 35 times, so a doubt is
    never left to the default. None is metres, by default.
    """
    if sampling is None or not sampling.may_be_feet:
        return None
    facts = tr(
        "No file states its unit. Assays are usually {length:g} long, and holes {depth:.0f} deep.",
        length=sampling.usual,
        depth=sampling.depth,
    )
    if sampling.looks_like_feet:
        in_metres = Remedy(tr("Take the lengths as metres"), "LENGTH_UNIT", 1)
        monitor.warn(f"{facts} {tr('Lengths were taken as feet.')}", in_metres)
        return FOOT
    in_feet = Remedy(tr("Take the lengths as feet"), "LENGTH_UNIT", 2)
    monitor.warn(f"{facts} {tr('Lengths were taken as metres.')}", in_feet)
    return None
