"""What the single steps of a resource study return: tables that carry their evidence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial

from ..core.arrays import Floats
from ..core.columns import Columns
from ..core.drillholes.sample_set import SampleSet
from ..core.monitor import UNWATCHED, Monitor
from ..core.remarks import Remark
from ..core.resources import block_set
from ..core.study.choices import Contents, StudyChoices
from ..core.study.compositing import Composited
from ..core.study.indicator import KrigedIndicator
from ..core.study.preparation import Prepared, Site
from ..core.variography.model import VariogramModel
from ..reports.page import Page
from ..reports.parts import Bullets
from ..reports.wording import for_report
from .arguments import FilePath
from .running import Run
from .showing import ResultTable, notebook_html, save_report


class StepResult(ResultTable):
    """The table that a single step made, with its answer and its evidence.

    It is a `ResultTable`. In a notebook it also shows its answer, its warnings and its figures.

    Parameters
    ----------
    columns : mapping of str to array-like
        The table.
    answer : str
        What the step found, in sentences.
    remarks : list of Remark
        Every note and warning. Each has a `text`, a `severity` and `remedies`.
    page : function
        Draws the evidence when it is first wanted.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> composites.answer[:13]
    '46 holes gave'
    """

    def __init__(
        self,
        columns: Columns,
        answer: str,
        remarks: Sequence[Remark],
        page: Callable[[Monitor], Page],
    ) -> None:
        super().__init__(columns)
        self.answer, self.remarks = answer, tuple(remarks)
        self._page = cache(partial(page, UNWATCHED.quiet()))

    def save_report(self, path: FilePath) -> None:
        """Write the step's report to a path that ends in .html or .docx."""
        said = {for_report(remark): remark.is_warning for remark in self.remarks}
        save_report(path, self._page().title, self._page().document(said, []))

    def __repr__(self) -> str:
        return f"{self.answer}\n{super().__repr__()}"

    def _repr_html_(self) -> str:
        page = self._page()
        warnings = Bullets([for_report(each) for each in self.remarks if each.is_warning])
        return notebook_html([page.answer, warnings, *page.parts]) + super()._repr_html_()


class Composites(StepResult):
    """Samples of even length, from `composite`. It is a `StepResult`, which later steps take.

    Its columns are `x`, `y`, `z`, `hole_id`, `from_depth`, `to_depth`, each grade and rock code,
    and the length that was sampled for each grade. Changing them changes no later step.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> list(composites)[:7]
    ['x', 'y', 'z', 'hole_id', 'from_depth', 'to_depth', 'FE']
    """

    _composited: Composited
    _contents: Contents
    _site: Site
    _samples: SampleSet


class Blocks(StepResult):
    """A block model, from `block_model` or a step that adds columns to one. It is a `StepResult`.

    Its columns are `x`, `y` and `z`, and the fields of the plugin's layer. Changing them changes no
    later step.

    Attributes
    ----------
    model : VariogramModel or None
        The indicator's, once `krige_ore` has run.
    totals : ResultTable or None
        The blocks, volume and tonnes in each class, once `classify_blocks` has run.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> list(api.block_model(composites, block_size=(100, 100, 40)))
    ['x', 'y', 'z', 'block_id', 'dx', 'dy', 'dz']
    """

    model: VariogramModel | None = None
    totals: ResultTable | None = None
    _state: BlockState


class Variogram(StepResult):
    """Experimental variograms and their fitted model, from `variogram`. It is a `StepResult`.

    Its columns are `direction`, `distance`, `pairs`, `gamma`, `azimuth` and `dip`.

    Attributes
    ----------
    model : VariogramModel
        `str(model)` is its whole text, and `model.gamma_along(distances, azimuth, dip)` its values.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> found = api.variogram(composites, "FE", directions="omni", lag=40)
    >>> found.model.gamma_along([10, 20, 30]).shape
    (3,)
    """

    model: VariogramModel


@dataclass(frozen=True, eq=False)
class BlockState:
    """What the steps so far have made, and the `choices` that they were made with."""

    prepared: Prepared
    contents: Contents
    blocks: block_set.Blocks
    choices: StudyChoices = StudyChoices()
    indicator: KrigedIndicator | None = None


def placed_columns(xyz: Floats, columns: Columns) -> Columns:
    """With x, y and z first, unless the columns have their own."""
    own = {name.casefold() for name in columns}
    return {**{axis: values for axis, values in zip("xyz", xyz.T) if axis not in own}, **columns}


def blocks_result(
    state: BlockState, answer: str, run: Run, page: Callable[[Monitor], Page]
) -> Blocks:
    columns = placed_columns(state.blocks.model.xyz, block_set.block_columns(state.blocks))
    result = Blocks(columns, answer, run.remarks, page)
    result._state, result.model = (
        state,
        state.indicator.model if state.indicator else None,
    )
    return result
