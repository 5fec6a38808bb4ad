"""The orebody, modelled by itself."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ..core.drillholes.collar_surface import Terrain
from ..core.geometry.solids import Solid
from ..core.language import tr
from ..core.monitor import UNWATCHED
from ..core.study.choices import StudyChoices, ore_in
from ..core.study.orebody import find_orebody, ground_of_holes
from ..core.study.preparation import make_composites
from ..core.study.production import production_of_body
from ..layers.formats.solids import solids_writer
from ..reports.geology.orebody import orebody_answer, orebody_page
from .arguments import FilePath, made_by, positive
from .drillholes import Drillholes, study_data
from .resource_arguments import keywords_of, ore_of, orebody_of
from .running import Progress, running
from .showing import save
from .step_results import StepResult


class Orebody(StepResult):
    """The intercepts, one a row, and the solids that join them. From `model_orebody`.

    The columns are `hole_id`, `from_depth`, `to_depth`, `length`, `true_thick`, `grade` and `body`.

    Attributes
    ----------
    volumes : dict of str to float
        Of each solid, the largest first.
    measured_spacing, indicated_spacing : float or None
        The widest drill spacing that supports each class, if a density was given.

    Examples
    --------
    >>> from orerisk import api
    >>> body = api.model_orebody(api.read_drillholes(api.DEMO, blocks=False), "FE", cutoff=30)
    >>> list(body.volumes)[0]
    'body_1'
    """

    _solids: list[Solid]
    measured_spacing: float | None = None
    indicated_spacing: float | None = None

    @property
    def volumes(self) -> dict[str, float]:
        """Of each solid, the largest first."""
        return {solid.name: solid.volume for solid in self._solids}

    def save_solids(self, path: FilePath) -> None:
        """Write the solids to a path that ends in .dxf or .obj."""
        write = solids_writer(Path(path))
        with tempfile.TemporaryDirectory() as folder:
            draft = Path(folder) / "solids"
            write(draft, [solid.mesh for solid in self._solids], UNWATCHED.quiet())
            save(Path(path), draft.read_bytes())


def model_orebody(
    holes: Drillholes,
    field: str | None = None,
    *,
    cutoff: float | None = None,
    ore_codes: str | Sequence[str] | None = None,
    unsampled: str | None = None,
    max_waste: float | None = None,
    reassign: str = "",
    density: float | None = None,
    production: float | None = None,
    progress: Progress = True,
) -> Orebody:
    """Find the intercepts of ore in the holes, and join them into closed solids.

    They are the solids that `resource_study` stands on, when it is given none.

    Parameters
    ----------
    holes : Drillholes
        From `read_drillholes`. Its topography is used, and its own solids are not.
    field : str, optional
        The grade or the column of rock codes. It can be left out if only one could be meant.
    cutoff : float, optional
        Ore is at or above this grade, in the field's own unit.
    ore_codes : str or list of str, optional
        Or else, the rock codes that are ore, in any letter case.
    unsampled : {"missing", "barren"}, optional
        What all ground with no assay is taken for. By default, long blank stretches are waste and
        short gaps are lost core.
    max_waste : float, optional
        The longest waste within an intercept. By default it is two assays.
    reassign : str, optional
        Intercepts to move, by hole and depth, as in "DH7 120: body_2; DH9 45: none".
    density : float, optional
        In t/m³. With it, the result has the drill spacings at which a quarter's production, and a
        year's, is known within 15%, nine times in ten.
    production : float, optional
        Tonnes of ore a year. By default it follows from the tonnes by Taylor's rule.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Orebody

    Examples
    --------
    >>> from orerisk import api
    >>> body = api.model_orebody(api.read_drillholes(api.DEMO, blocks=False), "FE", cutoff=30)
    >>> bool(body["grade"].min() >= 30)
    True

    `body.save_solids("orebody.dxf")` then writes the solids.
    """
    with running(tr("Orebody"), progress, keywords_of(model_orebody)) as run:
        data = study_data(made_by(holes, Drillholes, "holes", "read_drillholes"))
        settings, contents = orebody_of(unsampled, reassign, max_waste), data.files.contents
        choices = StudyChoices(ore_in(contents, ore_of(field, cutoff, ore_codes)))
        quiet = run.monitor.part(0, 0.1).quiet()
        drilled = data.read_holes(choices.rock_field, quiet)
        made = make_composites(drilled, contents, choices, data.journal, quiet)
        site = data.read_site(made, quiet)
        terrain = Terrain(site.topography) if site.topography else ground_of_holes(drilled, quiet)
        body = find_orebody(drilled, choices.ore, None, terrain, settings, run.monitor.part(0.1, 1))
        weight, rate = positive(density, "density"), positive(production, "production")
        mined = production_of_body(body, choices.ore, weight, site.unit, rate, run.monitor)
    page = partial(orebody_page, body, drilled.traces, site.unit, terrain, production=mined)
    answer = orebody_answer(body, site.unit, mined)
    result = Orebody(body.intercept_columns(), answer, run.remarks, page)
    result._solids = body.solids
    if mined:
        result.measured_spacing, result.indicated_spacing = mined.limits
    return result
