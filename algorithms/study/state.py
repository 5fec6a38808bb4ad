"""A study under way: its choices, and the runs made so far."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import columns_meant
from ...core.notation import split_codes, split_list
from ...layers.opening import open_layer
from ...layers.reading.reader import Snapshot
from ...layers.reading.table import Table
from ...layers.study.cast import Cast
from ..base import Algorithm
from .choices import Options
from .tool_runs import ToolRun, run_tool


@dataclass(eq=False)
class Study:
    """`choices` gains what the study proposes, and `reasons` says why. `runs` are by the name of
    what each made, and `files` are the latest samples, blocks and surfaces.
    """

    cast: Cast
    choices: dict[str, Any]
    options: Options
    checksums: dict[str, str]
    reasons: dict[str, str] = field(default_factory=dict)
    runs: dict[str, ToolRun] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    shortfalls: dict[str, str] = field(default_factory=dict)
    block_width: float = 0.0

    def run(
        self, name: str, tool: type[Algorithm], outputs: str, monitor: Monitor, **given: Any
    ) -> dict[str, Any]:
        given = {key: value for key, value in given.items() if value not in (None, "", [])}
        given |= self.options.of(tool.ID)
        # Warnings name the working files.
        stems = {"SAMPLES": "composites", "OUTPUT": "composites" if name == "solids" else name}
        files = {key: stems.get(key, key).lower() for key in outputs.split()}
        self.runs[name] = run_tool(tool, given, files, self.checksums, monitor)
        return self.runs[name].results

    def attempt(self, name: str, *arguments: Any, **given: Any) -> None:
        """For what the resource stands without."""
        try:
            self.run(name, *arguments, **given)
        except InputError as error:
            self.shortfalls[name] = tr("This step could not be done. {reason}", reason=error)

    def propose(self, name: str, value: Any, reason: str) -> None:
        self.choices[name], self.reasons[name] = value, reason

    def address(self, role: str) -> str:
        source = self.cast.get(role)
        return source.address if source else ""

    @property
    def ore_rule(self) -> dict[str, Any]:
        return {name: self.choices.get(name) for name in ("FIELD", "CUTOFF", "ORE_CODES")}

    @property
    def ore_codes(self) -> list[str]:
        return split_codes(self.choices.get("ORE_CODES", ""))

    @property
    def has_repairs(self) -> bool:
        """Whether the table of problems proposes to move a collar."""
        problems = open_layer(self.runs["composites"].results["PROBLEMS"])
        return any(problems.getFeatures("detail LIKE '%REPAIR_COLLARS%'"))

    @property
    def grades(self) -> list[str]:
        return split_list(self.choices.get("GRADES", ""), ";,")

    @property
    def stated_grades(self) -> list[str]:
        """By their columns' names. The grade that defines the ore comes first."""
        own = self.cast.grades
        typed = [self.choices["FIELD"], *self.grades] if "CUTOFF" in self.choices else self.grades
        if missing := [name for name in typed if len(columns_meant(name, own)) != 1]:
            raise InputError(
                tr(
                    "GRADES: the assays have no “{name}”. They have: {names}.",
                    name=missing[0],
                    names="; ".join(own),
                )
            )
        return list(dict.fromkeys(columns_meant(name, own)[0] for name in typed))


def read_working_file(path: str, monitor: Monitor) -> Table:
    return Snapshot(open_layer(path)).read(monitor.quiet().without_progress())
