"""All that duplicates say of a sampler: its precision, its bias, and where its error arises."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..columns import Columns
from .bias import ACCEPTABLE, BiasTest
from .duplicates import Duplicates
from .nested import ASSAY, PREPARATION, SAMPLING, STAGES, ErrorSplit, split_error


@dataclass(frozen=True)
class SamplerErrors:
    """What a check passes on to an error budget. Variances are relative. The bias is a percentage,
    and zero unless it was shown.
    """

    preparation: float = 0.0
    assay: float = 0.0
    bias: float = 0.0
    verdict: str = ""


@dataclass(frozen=True, eq=False)
class SamplerCheck:
    pairs: Duplicates
    row_numbers: Ints
    outlying: Flags
    bias: BiasTest
    nested: Floats | None  # as `split_error` takes them

    @cached_property
    def split(self) -> ErrorSplit | None:
        return None if self.nested is None else split_error(self.nested, self.bias.confidence)

    @property
    def without_outliers(self) -> SamplerCheck:
        kept = ~self.outlying
        return SamplerCheck(
            Duplicates(self.pairs.routine[kept], self.pairs.test[kept]),
            self.row_numbers[kept],
            self.outlying[kept],
            replace(self.bias, differences=self.bias.differences[kept]),
            None if self.nested is None else self.nested[kept],
        )

    @property
    def is_good(self) -> bool:
        if self.bias.verdict:
            return self.bias.verdict == ACCEPTABLE
        return not self.pairs.p_value < 0.05

    @property
    def variances(self) -> Floats:
        """Relative, for each stage. NaN where it is not known."""
        return self.split.variances if self.split else np.full(3, np.nan)

    def columns(self) -> Columns:
        """A row for each pair."""
        return {
            "row": self.row_numbers,
            "original": self.pairs.routine,
            "duplicate": self.pairs.test,
            "hard": 100 * np.abs(self.pairs.half_differences),
            "outlier": self.outlying,
        }

    def summary(self) -> dict[str, object]:
        """The one row that a later study reads."""
        split, (low, high) = self.split, self.bias.interval
        variances, more = self.variances, self.bias.more_pairs
        return {
            "pairs": len(self.row_numbers),
            "mean": self.pairs.mean,
            "var_sample": float(variances[SAMPLING]),
            "var_prep": float(variances[PREPARATION]),
            "var_assay": float(variances[ASSAY]),
            "precision": split.precision if split else 2 * self.pairs.cv,
            "improve": STAGES[split.worst] if split else "",
            "bias": self.pairs.bias,
            "bias_lo": 100 * low / self.pairs.mean,
            "bias_hi": 100 * high / self.pairs.mean,
            "verdict": self.bias.verdict,
            "more_pairs": np.nan if more is None else float(more),
        }
