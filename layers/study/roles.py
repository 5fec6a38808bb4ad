"""Which source plays which role in a study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import split_list
from ...core.remarks import Remedy
from ...core.study.choices import Contents
from ..reading.headers import recognised
from .recognition import in_role
from .source import ROLES, Source, role_labels

NONE = "none"


@dataclass(frozen=True)
class StudyFiles:
    """Only solids may have several sources."""

    roles: dict[str, list[Source]]
    unused: list[Source]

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
    given: Mapping[str, list[Source]] | None = None,
) -> StudyFiles:
    """`chosen` gives some roles a source by its name, or none, and `given` gives them the sources
    themselves. Others go by the contents.
    """
    named = {role: _named(role, chosen[role], sources) for role in ROLES if chosen.get(role)}
    named |= given or {}
    taken = {source.name for own in named.values() for source in own}
    roles = {
        role: named.get(role, [s for s in sources if s.role == role and s.name not in taken])
        for role in ROLES
    }
    labels, used = role_labels(), {source.name for own in roles.values() for source in own}
    unused = [source for source in sources if source.name not in used]
    if missing := [labels[role] for role in ("COLLARS", "INTERVALS") if not roles[role]]:
        problem = tr(
            "{place} has nothing that looks like: {roles}. Collars need a hole name, X, Y and Z; "
            "assays a hole name, from, to and a grade. Subfolders are not searched.",
            place=place,
            roles=", ".join(missing),
        )
        reasons = [f"{source.name}: {source.reason}" for source in unused if source.reason]
        raise InputError(" ".join([problem, *reasons[:5]]))
    for role, own in roles.items():
        if len(own) > 1 and role != "SOLIDS":
            raise InputError(
                tr(
                    "Several files could be “{label}”: {names}.",
                    label=labels[role],
                    names="; ".join(source.name for source in own),
                ),
                *(Remedy(tr("Use {name}", name=s.name), role, s.name) for s in own),
            )
    return StudyFiles(roles, unused)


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
