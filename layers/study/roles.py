"""Which source plays which role in a study."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import split_list
from ...core.remarks import Remedy
from ...core.study.choices import Contents
from ..reading.column_roles import settled
from ..reading.drill_columns import settle_columns
from ..reading.drill_sheets import NONE
from ..reading.headers import recognised
from ..reading.sample_table import sample_columns
from ..reading.table import Table
from .kinship import ROLE_OF, among_others, as_answered, vouched_for
from .recognition import in_role, with_intervals, with_samples
from .source import ROLES, Source, role_labels


@dataclass(frozen=True)
class Answers:
    """What the user has said of the tables: `columns` by parameter, and the length of a sample
    where there are no depths. `read` gives a source's table, and logs nothing.
    """

    read: Callable[[Source], Table]
    columns: Mapping[str, str] = field(default_factory=dict)
    sample_length: float | None = None


@dataclass(frozen=True)
class StudyFiles:
    """Only solids may have several sources. With no collars, the assays are samples that have
    positions of their own, and `sample_columns` and `sample_length` are the user's word on them.
    """

    roles: dict[str, list[Source]]
    unused: list[Source]
    sample_columns: Mapping[str, str] = field(default_factory=dict)
    sample_length: float | None = None

    def get(self, role: str) -> Source | None:
        return self.roles[role][0] if self.roles[role] else None

    @property
    def used(self) -> list[Source]:
        return [source for sources in self.roles.values() for source in sources]

    @property
    def contents(self) -> Contents:
        assays, sheets = (
            self.roles["INTERVALS"][0],
            self.roles["INTERVALS"] + self.roles["LITHOLOGY"],
        )
        return Contents(
            grades=assays.grades,
            codes={name: codes for sheet in sheets for name, codes in sheet.codes.items()},
            sampling=assays.sampling,
            assay_density=_density_in(assays),
            block_density=_density_in(self.get("BLOCKS")),
        )

    def listed(self) -> list[tuple[str, str, int]]:
        """The role, the name and the number of rows of each that is used."""
        return [(role_labels()[source.role], source.name, source.rows) for source in self.used]

    def unused_lines(self) -> list[str]:
        return [
            f"{tr('{name} was not used.', name=s.name)} {s.reason}".strip() for s in self.unused
        ]


def _density_in(source: Source | None) -> str:
    return next(iter(recognised("density", source.grades)), "") if source else ""


def assign_roles(
    sources: Sequence[Source],
    chosen: Mapping[str, str],
    place: str,
    answers: Answers,
    given: Mapping[str, list[Source]] | None = None,
) -> StudyFiles:
    """`chosen` gives some roles a source by its name, or none, and `given` gives them the sources
    themselves. Others go by the contents.
    """
    named = {role: _named(role, chosen[role], sources) for role in ROLES if chosen.get(role)}
    named |= given or {}
    taken = {source.name for own in named.values() for source in own}
    open_columns = {
        key: name
        for key, name in answers.columns.items()
        if ROLE_OF.get(key.partition("_")[0]) not in named
    }
    others = [source for source in sources if source.name not in taken]
    others = as_answered(others, open_columns, answers.read)
    sure = [vouched_for(s, role, answers.read) for role, own in named.items() for s in own]
    others = among_others([*others, *sure])[: len(others)]
    roles = {role: named.get(role, [s for s in others if s.role == role]) for role in ROLES}
    if "COLLARS" not in named and any(source.stands_alone for source in roles["INTERVALS"]):
        roles |= {role: named.get(role, []) for role in ("COLLARS", "SURVEYS", "LITHOLOGY")}
    used = {source.name for own in roles.values() for source in own}
    unused = [source for source in others if source.name not in used]
    _check_complete(roles, unused, place, "SAMPLE_X" in answers.columns)
    for role, own in roles.items():
        if len(own) > 1 and role != "SOLIDS":
            raise InputError(
                tr(
                    "Several files could be “{label}”: {names}.",
                    label=role_labels()[role],
                    names="; ".join(source.name for source in own),
                ),
                *(Remedy(tr("Use {name}", name=s.name), role, s.name) for s in own),
            )
    doubts = [source for source in unused if source.may_be_surveys]
    if doubts and roles["COLLARS"] and not roles["SURVEYS"] and "SURVEYS" not in named:
        raise InputError(
            tr("{name} may hold the holes' surveys.", name="; ".join(s.name for s in doubts)),
            *(Remedy(tr("Use {name}", name=s.name), "SURVEYS", s.name) for s in doubts),
            Remedy(tr("Go on with no surveys"), "SURVEYS", NONE),
        )
    of_samples = {key: name for key, name in answers.columns.items() if key.startswith("SAMPLE_")}
    return StudyFiles(_described(roles, answers), unused, of_samples, answers.sample_length)


def _check_complete(
    roles: dict[str, list[Source]], unused: list[Source], place: str, is_placed: bool
) -> None:
    """Collars are not needed for a table that places its own samples, or that may yet."""
    assays = roles["INTERVALS"]
    is_placed = is_placed or any(s.has_samples or not s.has_intervals for s in assays)
    missing = ["COLLARS"] * (not roles["COLLARS"] and not is_placed) + ["INTERVALS"] * (not assays)
    if not missing:
        return
    problem = tr(
        "{place} has nothing that looks like: {roles}. Collars need a hole name, X, Y and Z; "
        "assays a hole name, from, to and a grade. Subfolders are not searched.",
        place=place,
        roles=", ".join(role_labels()[role] for role in missing),
    )
    reasons = [f"{source.name}: {source.reason}" for source in unused if source.reason][:5]
    reasons += [
        tr("{name} looks like a block model, and not like samples.", name=source.name)
        for source in roles["BLOCKS"] * (not assays)
    ]
    tables = [s for s in unused + roles["BLOCKS"] * (not assays) if s.form == "table" and s.rows]
    raise InputError(
        " ".join([problem, *reasons]),
        *(Remedy(tr("Use {name}", name=s.name), missing[-1], s.name) for s in tables[:5]),
    )


def _described(roles: dict[str, list[Source]], answers: Answers) -> dict[str, list[Source]]:
    """With the grades and codes that remain once the columns are settled, or else a question."""
    sheets = {
        prefix: roles[role][0]
        for prefix, role in ROLE_OF.items()
        if prefix != "SAMPLE" and roles[role]
    }
    if "COLLAR" not in sheets:
        table = answers.read(sheets["INTERVAL"])
        settled([sheet := sample_columns(table, answers.columns)])
        return roles | {
            "INTERVALS": [with_samples(sheets["INTERVAL"], table, sheet.found.values())]
        }
    logged = {prefix: sheets[prefix] for prefix in ("INTERVAL", "LITHOLOGY") if prefix in sheets}
    if not answers.columns and all(s.has_intervals and not s.is_guessed for s in logged.values()):
        return roles
    tables = {prefix: answers.read(source) for prefix, source in sheets.items()}
    columns, described = settle_columns(tables, answers.columns), {}
    for prefix, source in logged.items():
        hole, top, bottom = (
            tables[prefix].require(role, columns.get(f"{prefix}_{role.upper()}"), "")
            for role in ("hole", "from", "to")
        )
        found = with_intervals(source, tables[prefix], (hole, top, bottom))
        # In a log, a few whole numbers are codes as well.
        codes = {name: own for name, own in source.codes.items() if name in found.grades}
        described[source.role] = [replace(found, codes=found.codes | codes)]
    return roles | described


def names_by_role(sources: Sequence[Source]) -> dict[str, str]:
    """As `assign_roles` takes them."""
    return {role: "; ".join(s.name for s in sources if s.role == role) or NONE for role in ROLES}


def _named(role: str, text: str, sources: Sequence[Source]) -> list[Source]:
    found = []
    for name in [] if text.casefold() == NONE else split_list(text):
        key = name.replace("|layername=", "|").casefold()
        own = [s for s in sources if key in map(str.casefold, (s.name, s.sheet, str(s.path)))]
        if len(own) != 1:
            raise InputError(
                tr(
                    "{role}: “{name}” is not one of the study's files. They are: {names}.",
                    role=role,
                    name=name,
                    names="; ".join(source.name for source in sources),
                )
            )
        found.append(in_role(own[0], role))
    return found
