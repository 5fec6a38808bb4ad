"""Which source plays which role in a study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import InputError
from ...core.language import tr
from ...core.names import code_key, columns_meant
from ...core.notation import split_list
from ..reading.headers import recognised
from .sources import ROLES, Source, as_assays, role_labels

NONE = "none"


@dataclass(frozen=True)
class Cast:
    """Only solids may have several sources."""

    roles: dict[str, list[Source]]
    unused: list[Source]

    def get(self, role: str) -> Source | None:
        return self.roles[role][0] if self.roles[role] else None

    @property
    def used(self) -> list[Source]:
        return [source for sources in self.roles.values() for source in sources]

    @property
    def grades(self) -> list[str]:
        return [name for source in self.roles["INTERVALS"] for name in source.grades]

    @property
    def codes(self) -> dict[str, list[str]]:
        sheets = self.roles["INTERVALS"] + self.roles["LITHOLOGY"]
        return {name: codes for sheet in sheets for name, codes in sheet.codes.items()}

    def density_in(self, role: str) -> str:
        source = self.get(role)
        return next(iter(recognised("density", source.grades)), "") if source else ""

    def ore_field(self, typed: str, has_cutoff: bool, codes: Sequence[str]) -> str:
        """As typed or, where only one column could be meant, that one."""
        grades = [name for name in self.grades if name != self.density_in("INTERVALS")]
        wanted = set(map(code_key, codes))
        holding = [name for name, own in self.codes.items() if wanted <= set(map(code_key, own))]
        if typed:
            found = columns_meant(typed, [*self.grades, *self.codes])
        else:
            found = holding if codes else grades
        if len(found) == 1 and (has_cutoff or codes):
            return found[0]
        listed = (f"{name} ({', '.join(own[:8])})" for name, own in self.codes.items())
        raise InputError(
            tr(
                "Say what counts as ore: set FIELD, and CUTOFF or ORE_CODES. The holes have these "
                "columns: {names}.",
                names="; ".join([*grades, *listed]),
            )
        )


def cast_of(sources: Sequence[Source], chosen: Mapping[str, str], place: str) -> Cast:
    """`chosen` gives some roles a source by its name, or none. Others go by the contents."""
    named = {role: _named(role, chosen[role], sources) for role in ROLES if chosen.get(role)}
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
        remarks = [f"{source.name}: {source.remark}" for source in unused if source.remark]
        raise InputError(" ".join([problem, *remarks[:5]]))
    for role, own in roles.items():
        if len(own) > 1 and role != "SOLIDS":
            raise InputError(
                tr(
                    "Several files could be “{label}”: {names}. Set {role} to the one to use.",
                    label=labels[role],
                    names="; ".join(source.name for source in own),
                    role=role,
                )
            )
    return Cast(roles, unused)


def names_by_role(sources: Sequence[Source]) -> dict[str, str]:
    """As `cast_of` takes them."""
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
        found.append(as_assays(own[0]) if role == "INTERVALS" else replace(own[0], role=role))
    return found
