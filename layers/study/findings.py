"""What each step of a study found, as the panel shows it and the GeoPackage keeps it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from ...core.language import tr

VERSION = 1
STEPS = ("data", "checks", "ore", "variogram", "classes", "drilling", "report")


@dataclass(frozen=True)
class Finding:
    """`picture` is a PNG in base 64. Each of the `remedies` is a label, a parameter and its value.
    `doubts` are the warnings that should be seen before the study goes on.
    """

    step: str
    answers: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    picture: str = ""
    remedies: list[list[Any]] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def step_labels() -> list[str]:
    first = [tr("Data"), tr("Checks"), tr("Ore"), tr("Variogram")]
    return [*first, tr("Classes"), tr("Drilling"), tr("Report")]


def findings_text(findings: list[Finding]) -> str:
    return json.dumps({"version": VERSION, "steps": list(map(asdict, findings))})


def parse_findings(text: str) -> list[Finding]:
    """Empty if they cannot be read, since a run makes them again."""
    try:
        stored = json.loads(text)
        return [Finding(**each) for each in stored["steps"]] if stored["version"] == VERSION else []
    except (ValueError, TypeError, KeyError):
        return []
