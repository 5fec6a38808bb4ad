"""The geologist's solids."""

from __future__ import annotations

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import split_list
from ...core.study.solids import Solids
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.solid_files import SolidChoices, solids_of
from .. import parameters as p
from ..job import Job


def solid_options() -> list[p.Parameter]:
    return p.advanced(
        p.files("MORE_SOLIDS", tr("More files of solids")),
        p.explained(
            p.text("PRIORITY", tr("Where solids overlap, these win, as in dyke; high grade")),
            tr("The strongest first. Of those not listed, the smaller wins."),
        ),
        p.text("LEAVE_OUT_SOLIDS", tr("Solids to leave out")),
    )


def read_solid_choices(job: Job) -> SolidChoices:
    priority, left_out = (split_list(job.text(name)) for name in ("PRIORITY", "LEAVE_OUT_SOLIDS"))
    return SolidChoices(tuple(priority), tuple(left_out))


def read_solids(job: Job, monitor: Monitor) -> Solids:
    paths = job.paths("SOLIDS") + job.paths("MORE_SOLIDS")
    choices = read_solid_choices(job)
    files = {
        path: read_drawing(path, monitor, choices.left_out).meshes for path in dict.fromkeys(paths)
    }
    return solids_of(files, choices, monitor)
