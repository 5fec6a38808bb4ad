"""What each step of a study found, as the panel shows it and the GeoPackage keeps it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from ...core.language import tr

VERSION = 1
_STORED_FIT_WARNINGS = "doubts"


@dataclass(frozen=True)
class Finding:
    """`picture` is a PNG in base 64. Each of the `remedies` is a label, a parameter and its value.
    `fit_warnings` are those of the variogram's fit, which should be seen before the study goes on.
    """

    step: str
    answers: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    picture: str = ""
    remedies: list[list[Any]] = field(default_factory=list)
    fit_warnings: list[str] = field(default_factory=list)


def step_labels() -> list[str]:
    first = [tr("Data"), tr("Checks"), tr("Ore"), tr("Variogram")]
    return [*first, tr("Classes"), tr("Drilling"), tr("Report")]


def findings_text(findings: list[Finding]) -> str:
    steps = [_renamed(asdict(each), "fit_warnings", _STORED_FIT_WARNINGS) for each in findings]
    return json.dumps({"version": VERSION, "steps": steps})


def parse_findings(text: str) -> list[Finding]:
    """Empty if they cannot be read, since a run makes them again."""
    try:
        stored = json.loads(text)
        steps = stored["steps"] if stored["version"] == VERSION else []
        return [Finding(**_renamed(each, _STORED_FIT_WARNINGS, "fit_warnings")) for each in steps]
    except (ValueError, TypeError, KeyError, AttributeError):
        return []


def _renamed(fields: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    return {new if name == old else name: value for name, value in fields.items()}
