"""The error of taking samples for the whole: a belt's lot, or a mine's panel."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats


def error_of_extending(to_whole: Floats, among: Floats | float, within: Floats) -> Floats:
    """The extension variance, 2 γ̄(samples, whole) − γ̄(samples, samples) − γ̄(whole, whole)."""
    return np.maximum(2 * to_whole - among - within, 0)
