"""How coarsely a file has rounded its coordinates, and what that can do to a solid's volume."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.geometry.meshes import Mesh
from ...core.geometry.solids import solid_of
from ...core.language import tr
from ...core.monitor import Monitor

# A position that is rounded by more than this is worth a warning.
_COARSE = 0.3
_NUMBER = re.compile(rb"(?<![\w.])-?(\d{1,30})(?:\.(\d{0,30}))?([eE][-+]?\d{1,2})?(?![\w.])")
# In bytes, at each of three places in the file.
_SAMPLE = 30_000
# Fewer positions than this may all be round by design.
_FEWEST_POSITIONS = 20
# In triangles. Over so many, the errors cancel.
_LARGEST_SOLID = 100_000


def single_precision_steps(positions: Floats) -> Floats:
    """Along each axis."""
    largest = np.where(np.abs(positions) < 1e9, np.abs(positions), 0).max(axis=0, initial=0)
    return np.spacing(largest.astype(np.float32)).astype(float)


def written_steps(raw: bytes, positions: Floats) -> Floats:
    """Along each axis, for a file that does not state its precision. Zero if it seems exact."""
    # Elevations are often whole by design, as benches and contours are.
    steps = np.array([*map(_step_of_values, positions.T[:2]), 0])
    if b"\0" not in raw[:4096] and (digits := _digit_limit(raw, positions)):
        largest = np.abs(positions).max(axis=0).clip(1)
        steps = np.maximum(steps, 10 ** (np.floor(np.log10(largest)) + 1 - digits))
    return steps


def question_rounding(
    name: str, steps: Floats, is_single: bool, meshes: Sequence[Mesh], monitor: Monitor
) -> None:
    if (step := float(steps.max())) <= _COARSE:
        return
    if is_single:
        text = tr(
            "{name} is in single precision, which rounds its coordinates to {step:g}. If that "
            "matters, export it as DXF, CSV or OMF 1.",
            name=name,
            step=step,
        )
    else:
        text = tr(
            "{name} is written with too few digits, which rounds its coordinates to {step:g}. If "
            "that matters, export it in double precision, with three decimals.",
            name=name,
            step=step,
        )
    shares = {mesh.name: _share_of_volume(mesh, steps, monitor) for mesh in meshes}
    if (share := max(shares.values(), default=0)) >= 0.001:
        text += " " + tr(
            "The volume of “{name}” may be out by up to {share:.1%}.",
            name=max(shares, key=lambda each: shares[each]),
            share=share,
        )
    monitor.warn(text)


def _digit_limit(raw: bytes, positions: Floats) -> int:
    """The significant digits that the writer kept to, or zero if nothing shows a limit.

    Whole numbers show none. An exponent does, and so do decimals on the longest number.
    """
    starts = {0, max(len(raw) // 2 - _SAMPLE, 0), max(len(raw) - _SAMPLE, 0)}
    found = [m for start in starts for m in _NUMBER.finditer(raw, start, start + _SAMPLE)]
    is_position = np.isin([float(m[0]) for m in found], positions[positions != 0])
    written = [m for m, is_own in zip(found, is_position) if is_own]
    digits = [len((m[1] + (m[2] or b"")).lstrip(b"0")) for m in written]
    most = max(digits, default=0)
    is_limit = any(m[3] or (m[2] and own == most) for m, own in zip(written, digits))
    # A writer that drops trailing zeros keeps six digits unless it is told otherwise.
    is_trimmed = not any(m[2] and m[2].endswith(b"0") for m in written)
    return (max(most, 6) if is_trimmed else most) if is_limit else 0


def _step_of_values(values: Floats) -> float:
    """Scattered positions that are all whole or halves were rounded, however they are written."""
    gaps = np.diff(np.unique(values))
    if len(gaps) < _FEWEST_POSITIONS or not np.ptp(gaps):
        return 0.0
    step = float(gaps.min())
    return step if step in (0.5, 1) and not (values % step).any() else 0.0


def _share_of_volume(mesh: Mesh, steps: Floats, monitor: Monitor) -> float:
    """If every face had moved half a step outwards."""
    solid = solid_of(mesh, monitor.without_progress()) if len(mesh) <= _LARGEST_SOLID else None
    if solid is None or not solid.volume:
        return 0.0
    return float(np.abs(mesh.normals).sum(axis=0) @ steps / 2 / solid.volume)
