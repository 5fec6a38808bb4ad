"""Words a remark for its reader: a tool's log, a study's log, the panel, a report or Python.

What was found reads the same everywhere. Only the way to apply a remedy differs.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from ..core.language import tr
from ..core.remarks import Remark, Remedy


def for_tool(remark: Remark, labels: Mapping[str, str]) -> str:
    """`labels` are those of the tool's parameters, as its dialog shows them, by name."""
    return _worded(remark, lambda remedy: _in_dialog(remedy, labels))


def for_study(remark: Remark, labels: Mapping[str, str], options: Collection[str]) -> str:
    """`labels` are those of the study's own parameters, and `options` what OPTIONS can set."""
    return _worded(remark, lambda remedy: _in_study(remedy, labels, options))


def for_panel(remark: Remark, labels: Mapping[str, str], options: Collection[str]) -> str:
    """Without the remedies that the panel offers as `buttons`."""
    offered = buttons(remark, options)
    return _worded(
        remark, lambda remedy: "" if remedy in offered else _in_study(remedy, labels, options)
    )


def buttons(remark: Remark, options: Collection[str]) -> list[Remedy]:
    """The remedies that one click can apply."""
    return [each for each in remark.remedies if each.value is not None and each.setting in options]


def for_report(remark: Remark) -> str:
    """Its reader sets no parameter, so none is named."""
    return _worded(remark, lambda remedy: f"{remedy.action}.")


def for_python(remark: Remark, argument_of: Callable[[Remedy], str]) -> str:
    """`argument_of` gives the keyword that applies a remedy, as it is typed, or else nothing."""

    def as_argument(remedy: Remedy) -> str:
        argument = argument_of(remedy)
        return argument and f"{remedy.action} ({argument})."

    return _worded(remark, as_argument)


def _worded(remark: Remark, word: Callable[[Remedy], str]) -> str:
    return " ".join(filter(None, dict.fromkeys([remark.text, *map(word, remark.remedies)])))


def _in_dialog(remedy: Remedy, labels: Mapping[str, str]) -> str:
    if remedy.setting not in labels:
        return ""
    if labels[remedy.setting].casefold() in remedy.action.casefold():
        return f"{remedy.action} ({remedy.assignment})."
    return f"{remedy.action} (“{labels[remedy.setting]}”, {remedy.assignment})."


def _in_study(remedy: Remedy, labels: Mapping[str, str], options: Collection[str]) -> str:
    if remedy.setting in labels or remedy.setting not in options:
        return _in_dialog(remedy, labels)
    place = tr("{setting} in “{box}”", setting=remedy.assignment, box=labels["OPTIONS"])
    return f"{remedy.action} ({place})."
