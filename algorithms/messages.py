"""Fits a message to the tool that shows it."""

from __future__ import annotations

import re
from typing import Any

from ..core.language import tr

# Users' own names and cells stand in quotes, and are never taken for parameters.
_QUOTED = re.compile("“[^”]*”")
_NAME = re.compile(r"(?<![\w./])[A-Z]{3,}(?:_[A-Z]+)*(?![\w/]|\.\w)")
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZÀ-Ý])")
# Parameters that shared code advises, though not every tool that uses it has them.
_SHARED = frozenset(
    [
        *("ORE_CODES", "CUTOFF", "HOLE_FIELD", "IGNORE_Z", "BLOCK_SIZE", "BLOCK_Z", "SAMPLE_Z"),
        *("MODEL", "SEARCH", "LAG", "MAX_SAMPLES", "TOPOGRAPHY", "DATE_ORDER", "DECIMAL_MARK"),
        *("LENGTH_UNIT", "DENSITY_UNIT", "MISSING_CODES", "DETECTION_LIMIT", "TIME_UNIT"),
    ]
)


def for_tool(message: str, algorithm: Any, with_labels: bool = True) -> str:
    """Without advice that this tool cannot follow, and with the labels of the parameters named."""

    def named(text: str) -> list[str]:
        return _NAME.findall(_QUOTED.sub("", text))

    def is_useless(advice: str) -> bool:
        names = named(advice)
        return bool(_SHARED.intersection(names)) and not any(
            map(algorithm.parameterDefinition, names)
        )

    first, *others = _SENTENCE_END.split(message)
    text = " ".join([first, *(each for each in others if not is_useless(each))])
    text = re.sub(r" \(\w+ [A-Z_]+\)", lambda aside: "" if is_useless(aside[0]) else aside[0], text)
    labels = [
        tr("{name} is “{label}”", name=name, label=definition.description().lstrip("…"))
        for name in dict.fromkeys(named(text))
        if (definition := algorithm.parameterDefinition(name))
        and definition.description() not in text
        # Their names are also those of formats.
        and definition.type() != "fileDestination"
    ]
    return f"{text} [{'; '.join(labels)}]" if labels and with_labels else text
