"""What a run has to tell, as data. `reports/wording.py` words it for each kind of reader."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum


class Severity(IntEnum):
    """A note is for the record, a warning could change the answer, and a stop prevents one."""

    NOTE = 0
    WARNING = 1
    STOP = 2


@dataclass(frozen=True)
class Remedy:
    """`action` says what to do, in a short sentence with no full stop and no parameter's name.

    `setting` is the parameter that does it. `value` is what to give that parameter, or None where
    only the user can know. A reader who has no such parameter is not offered the remedy.
    """

    action: str
    setting: str
    value: bool | int | float | str | None = None

    @property
    def assignment(self) -> str:
        """As on the command line: `SEARCH`, or `FOLLOW_FOLD=true`."""
        if self.value is None:
            return self.setting
        shown = str(self.value).lower() if isinstance(self.value, bool) else self.value
        return f"{self.setting}={shown}"


@dataclass(frozen=True)
class Remark:
    """`text` says what was found. A question is a remark whose remedies are its answers."""

    text: str
    severity: Severity = Severity.NOTE
    remedies: tuple[Remedy, ...] = ()

    @property
    def is_warning(self) -> bool:
        return self.severity >= Severity.WARNING

    def about(self, subject: str) -> Remark:
        return replace(self, text=f"{subject}: {self.text}")

    def __str__(self) -> str:
        return " ".join([self.text, *(f"{r.action} ({r.assignment})." for r in self.remedies)])
