"""The two ways in which a run ends early."""

from __future__ import annotations

from .remarks import Remark, Remedy, Severity


class InputError(ValueError):
    """Something that the user can mend. `remark` holds the cause and the remedies, as data.

    Parameters
    ----------
    cause : str
        What is wrong, in full sentences.
    *remedies : Remedy
        The settings that would mend it.

    Examples
    --------
    >>> from orerisk.core import InputError, parse_model
    >>> try:
    ...     parse_model("1 sph(0)")
    ... except InputError as error:
    ...     print(error.remark.severity.name)
    STOP
    """

    def __init__(self, cause: object = "", *remedies: Remedy) -> None:
        self.remark = Remark(str(cause), Severity.STOP, remedies)
        super().__init__(str(self.remark))

    @property
    def cause(self) -> str:
        return self.remark.text

    @property
    def remedies(self) -> tuple[Remedy, ...]:
        return self.remark.remedies

    def about(self, subject: str) -> InputError:
        return InputError(self.remark.about(subject).text, *self.remedies)


class Cancelled(Exception):
    """The user stopped the run."""
