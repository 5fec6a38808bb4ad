"""What a study's tables show of one another: those of one database share their holes' names."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from ...core.language import tr
from ...core.names import matching
from ..reading.column_contents import Profile, shared_names
from ..reading.drill_columns import SHARED
from ..reading.headers import is_named_as_grade, recognised
from ..reading.table import Table
from .recognition import in_role
from .source import Source

# The role of the table whose columns a parameter names, by the start of its name.
ROLE_OF = {
    "COLLAR": "COLLARS",
    "INTERVAL": "INTERVALS",
    "SAMPLE": "INTERVALS",
    "SURVEY": "SURVEYS",
    "LITHOLOGY": "LITHOLOGY",
}
_SURFACES = ("TOPOGRAPHY", "PIT_SHELL")


def among_others(sources: Sequence[Source]) -> list[Source]:
    """A role that was guessed is kept only if no table has it by its headers, and if the table
    shares its holes with the assays. Where there are no assays, samples take their place.
    """
    found = list(sources)
    assays = [s for s in found if s.role == "INTERVALS" and not s.stands_alone]
    if not assays:
        return _with_samples(found)
    has_collars = any(s.role == "COLLARS" and not s.is_guessed for s in found)

    def judged(source: Source) -> Source:
        if source.role == "INTERVALS" and source.stands_alone:
            return _unused(source, tr("It holds samples, but there are assays too."))
        may_be_collars = source.role in _SURFACES and not has_collars
        if source in assays or not (source.is_guessed or may_be_collars):
            return source
        is_kin = any(_share_holes(source, each) for each in assays)
        if may_be_collars:
            return replace(source, role="COLLARS", is_guessed=True) if is_kin else source
        # A table that was not kept cannot be compared, and stays in doubt.
        return source if is_kin or source.content is None else _unused(source)

    found = list(map(judged, found))
    sure = {
        s.role
        for s in found
        if not s.is_guessed and (s.role != "INTERVALS" or any(map(is_named_as_grade, s.grades)))
    }
    # Of two that could be collars or assays, the one that could not be surveys is.
    sure_enough = {s.role for s in found if not s.may_be_surveys} - {"SURVEYS"}
    return [
        replace(s, role="")
        if s.is_guessed and (s.role in sure or (s.may_be_surveys and s.role in sure_enough))
        else s
        for s in found
    ]


def _unused(source: Source, reason: str = "") -> Source:
    return replace(source, role="", reason=reason or source.reason, may_be_surveys=False)


def _with_samples(sources: list[Source]) -> list[Source]:
    """A table that looks like blocks is taken as samples only where nothing else could be."""
    able = [source for source in sources if source.has_samples and source.role]
    able = [source for source in able if source.role != "BLOCKS"] or able
    return [in_role(source, "INTERVALS") if source in able else source for source in sources]


def _share_holes(source: Source, assays: Source) -> bool:
    if not (isinstance(source.content, Table) and isinstance(assays.content, Table)):
        return False
    own, other = Profile(source.content), Profile(assays.content)
    return any(
        shared_names(own, name, other, hole) >= SHARED
        # Any long count of points holds the numbers of all the holes.
        and (name not in own.numbers or len(own.holes(name)[1]) <= 5 * len(other.holes(hole)[1]))
        for hole in recognised("hole", other.table.names) or other.labels
        for name in recognised("hole", own.table.names) or own.labels
    )


def as_answered(
    sources: Sequence[Source], columns: Mapping[str, str], read: Callable[[Source], Table]
) -> list[Source]:
    """Columns that the user has named give their role to the table that has them."""
    found = list(sources)
    for prefix, role in ROLE_OF.items():
        if not (named := [name for key, name in columns.items() if key.startswith(f"{prefix}_")]):
            continue
        holders = [
            s
            for s in found
            if s.form == "table" and s.rows and all(matching(n, read(s).names) for n in named)
        ]
        able = [s for s in holders if s.role == role]
        if not able and not any(s.role == role and not s.is_guessed for s in found):
            roles = [source.role for source in found]
            able = [s for s in holders if not s.role or (s.is_guessed and roles.count(s.role) > 1)]
            # With no surveys, the angles that are named are those of the collars, which stay so.
            if not able and len(holders) == 1 and role in ("COLLARS", "INTERVALS"):
                able = holders
        for place, source in enumerate(found if able else []):
            if source in able:
                found[place] = vouched_for(source, role, read)
            elif source.role == role:
                found[place] = _unused(source)
    return found


def vouched_for(source: Source, role: str, read: Callable[[Source], Table]) -> Source:
    """As `among_others` should see a source to which the user has given its role."""
    source = replace(in_role(source, role), is_guessed=False, may_be_surveys=False)
    if role != "INTERVALS" or source.has_intervals or source.has_samples:
        return source
    return replace(source, content=read(source))
