"""One file or sheet of a study, and the roles that it may have."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from ...core.language import tr
from ...core.remarks import Remark
from ...core.resources.proposals import Sampling
from ..formats.drawings import Drawing
from ..reading.table import Table

ROLES = (
    "COLLARS",
    "SURVEYS",
    "INTERVALS",
    "LITHOLOGY",
    "SOLIDS",
    "TOPOGRAPHY",
    "PIT_SHELL",
    "BLOCKS",
)


@dataclass(frozen=True)
class Source:
    """With no `role`, `reason` says why. `codes` lists the values of each column of codes, the
    commonest first. `form` is table, raster or mesh.

    A role that `is_guessed` rests on the values alone. A table that `has_samples` gives positions
    beside its grades, so that it needs no collars, and one that `has_intervals` can join them.
    """

    path: Path
    sheet: str = ""
    role: str = ""
    form: str = "table"
    reason: str = ""
    rows: int = 0
    grades: tuple[str, ...] = ()
    codes: dict[str, list[str]] = field(default_factory=dict)
    sampling: Sampling | None = None
    has_unit: bool = False
    checksum: str = ""
    needs_qgis: bool = False
    is_guessed: bool = False
    has_samples: bool = False
    has_intervals: bool = False
    may_be_surveys: bool = False
    # A table or a drawing, and what its reading had to say, so that it is read once.
    content: Table | Drawing | None = field(default=None, compare=False)
    remarks: tuple[Remark, ...] = field(default=(), compare=False)

    @property
    def name(self) -> str:
        return f"{self.path.name}|{self.sheet}" if self.sheet else self.path.name

    @property
    def stands_alone(self) -> bool:
        return self.has_samples and not self.has_intervals

    @property
    def address(self) -> str:
        return f"{self.path}|layername={self.sheet}" if self.sheet else str(self.path)


def role_labels() -> dict[str, str]:
    labels = tr("Collars"), tr("Surveys"), tr("Assays"), tr("Lithology"), tr("Solids")
    return dict(zip(ROLES, (*labels, tr("Topography"), tr("Pit shell"), tr("Block model"))))
