"""The whole resource study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..core.language import tr
from ..core.monitor import UNWATCHED
from ..core.remarks import Remark
from ..core.resources.block_set import block_columns
from ..core.resources.risk import ClassLimits
from ..core.resources.schemes import Scheme
from ..core.study.back_test import BackTestSettings
from ..core.study.choices import StudyChoices, settle_ore
from ..core.study.classes import ClassSettings
from ..core.study.compositing import CompositeSettings
from ..core.study.grade_columns import EstimateSettings
from ..core.study.grade_settings import GradeSettings
from ..core.study.kriging import KrigingSettings
from ..core.study.method import MethodSettings
from ..core.study.resource_study import Study, study_tables
from ..core.study.spacing import SpacingSettings
from ..core.study.statement import StatementSettings
from ..core.variography.model import VariogramModel
from ..layers.study.roles import StudyFiles
from ..reports.parts import Bullets, Part, Picture, Table
from ..reports.study.chapters import Provenance, headline_parts, study_report
from ..reports.study.sections import sections_of
from ..reports.study.technical import Cover
from ..reports.wording import for_report
from .arguments import FilePath, listed, made_by, positive
from .block_steps import refuse_size_of_given_blocks
from .drillholes import Drillholes, study_data
from .resource_arguments import (
    ModelLike,
    SizeLike,
    keywords_of,
    limits_of,
    model_of,
    ore_of,
    orebody_of,
    size_of,
    spacing_of,
    units_of,
)
from .running import Progress, running
from .showing import ResultTable, check_report_name, notebook_html, save_report
from .step_results import placed_columns


@dataclass(frozen=True, eq=False, repr=False)
class ResourceStudy:
    """Classified blocks, their statement and the grid to drill next. From `resource_study`.

    The tables have the field names of the plugin's GeoPackage. One that could not be made is
    empty, and a warning says why. In a notebook, the study shows its answer, its warnings, the
    statement and the main figures.

    Attributes
    ----------
    answer : str
        The statement, the back-test and the next grid, in sentences.
    statement : ResultTable
        `tonnes`, `grade` and `metal` by `res_class`. Rows with an empty `domain` are the totals.
        A thin body's are given again, with the domain "diluted".
    blocks : ResultTable
        `x`, `y`, `z`, the chance of ore `p_ore`, the grade `estimate`, `res_class` and more.
    spacings : ResultTable
        Each grid that was judged, with its new holes, metres and class shares.
    planned : ResultTable
        The best grid's holes: `x`, `y`, `z`, `azimuth`, `dip`, `length` and `stage`.
    recommended : str
        The grid of the planned holes, "existing" if none is needed, or empty if none would pay.
    measured_spacing, indicated_spacing : float
        The widest drill spacing that supports each class. They are NaN with no orebody.
    intercepts, composites, problems, statistics, classes, back_test : ResultTable
        The other tables of the GeoPackage.
    model : VariogramModel
        The ore indicator's variogram.
    remarks : tuple of Remark
        Every note and warning. Each has a `text`, a `severity` and `remedies`.

    Examples
    --------
    >>> from orerisk import api
    >>> holes = api.read_drillholes(api.DEMO, blocks=False)
    >>> study = api.resource_study(
    ...     holes, field="FE", cutoff=30, density=3.2, composite_length=40, spacings=[200],
    ...     block_size=(100, 100, 40), model="0.1 nug + 0.9 sph(400/200/60 azimuth=90)",
    ... )
    >>> study.spacings["spacing"].tolist(), "res_class" in study.blocks
    (['200x200'], True)
    """

    answer: str
    statement: ResultTable
    blocks: ResultTable
    spacings: ResultTable
    planned: ResultTable
    recommended: str
    measured_spacing: float
    indicated_spacing: float
    intercepts: ResultTable
    composites: ResultTable
    problems: ResultTable
    statistics: ResultTable
    classes: ResultTable
    back_test: ResultTable
    model: VariogramModel | None
    remarks: tuple[Remark, ...]
    _study: Study
    _provenance: Provenance

    def save_report(
        self, path: FilePath, *, title: str = "", project: str = "", author: str = ""
    ) -> None:
        """Write the plugin's report, as one self-contained file.

        Parameters
        ----------
        path : path
            Ending in .html, or in .docx for a word processor. Its folder is made if need be.
        title, project, author : str, optional
            For the top of the report.
        """
        check_report_name(path)
        cover = Cover(title or tr("Resource study"), project, author)
        save_report(
            path,
            cover.title,
            study_report(self._study, cover, self._provenance, None, UNWATCHED.quiet()),
        )

    def __repr__(self) -> str:
        return self.answer

    def _repr_html_(self) -> str:
        sections = sections_of(self._study)
        pages = {
            part: sections[part].page(UNWATCHED.quiet())
            for part in ("classes", *headline_parts(sections))
        }
        parts: list[Part] = [pages[part].answer for part in headline_parts(sections)]
        parts.append(Bullets([for_report(each) for each in self.remarks if each.is_warning]))
        for part, kind in (
            ("statement", Table),
            ("classes", Picture),
            ("statement", Picture),
            ("spacings", Picture),
        ):
            parts += (
                [each for each in pages[part].parts if isinstance(each, kind)][:1]
                if part in pages
                else []
            )
        return notebook_html(parts)


def resource_study(
    holes: Drillholes,
    field: str | None = None,
    *,
    cutoff: float | None = None,
    ore_codes: str | Sequence[str] | None = None,
    density: float | None = None,
    grades: str | Sequence[str] = (),
    grade_unit: str | None = None,
    other_units: str | Sequence[str] = (),
    composite_length: float | None = None,
    unsampled: str | None = None,
    orebody: bool = True,
    reassign: str = "",
    mining_width: float | None = None,
    production: float | None = None,
    block_size: SizeLike = None,
    model: ModelLike = None,
    follow_fold: bool = False,
    top_cut: float | None = None,
    keep_in_range: bool = False,
    measured_max: float = ClassLimits.measured,
    indicated_max: float = ClassLimits.indicated,
    spacings: str | Sequence[object] | bool | None = None,
    target_measured: float | None = None,
    cost_per_metre: float | None = None,
    progress: Progress = True,
) -> ResourceStudy:
    """Go from drillholes to classified blocks, a resource statement and the grid to drill next.

    It is the plugin's study, and gives the same numbers. Say what counts as ore, and give a
    density; the study proposes the rest, and its report says what it chose and why. Run again on
    the same `holes`, it redoes only the steps that a changed choice reaches.

    Parameters
    ----------
    holes : Drillholes
        From `read_drillholes`, with any solids, topography, pit shell or block model.
    field : str, optional
        The grade or the column of rock codes. "Cu" also finds Cu_pct. It can be left out if only
        one column could be meant.
    cutoff : float, optional
        Ore is at or above this grade, in the field's own unit.
    ore_codes : str or list of str, optional
        Or else, the rock codes that are ore, in any letter case.
    density : float, optional
        In t/m³. It is not needed if the assays or the block model have a density column.
    grades : str or list of str, optional
        Other grades to state. Where ore is a rock, the default is the first assay.
    grade_unit : {"%", "g/t", "ppm", "oz/st", "t/t", "ppb", "kg/t", "lb/st", "none"}, optional
        The first grade's. By default it is read from the data, or inferred where that is safe.
        Otherwise a warning asks for it, and the metal is NaN. "none" is for what is no grade.
    other_units : str or list of str, optional
        Those of the other grades, in order, or one for all. "?" leaves one to the data.
    composite_length : float, optional
        By default, a round length that holds two assays or more.
    unsampled : {"missing", "barren"}, optional
        What all ground with no assay is taken for. By default, long blank stretches are waste and
        short gaps are lost core.
    orebody : bool, optional
        False models none, and counts the whole blocks that are more likely ore than waste, as the
        single steps do. That can be wrong by many times for thin ore.
    reassign : str, optional
        Intercepts to move, by hole and depth, as in "DH7 120: body_2; DH9 45: none".
    mining_width : float, optional
        A thin body is also stated diluted to this true width. By default it is 2 m.
    production : float, optional
        Tonnes of ore a year, which set the spacings for measured and indicated. By default they
        follow Taylor's rule.
    block_size : tuple of three floats, optional
        By default a block is about a third of the hole spacing wide, and suits the body's shape.
    model : str or VariogramModel, optional
        The ore indicator's variogram, as in "0.1 nug + 0.9 sph(300/150/40 azimuth=30)". By default
        it is fitted. The grades' own always are.
    follow_fold : bool, optional
        Measure ranges along a folded band and across it, if that predicts withheld holes well. A
        study on an orebody tries that by itself.
    top_cut : float, optional
        Composites of the first grade above this are lowered to it. By default the study cuts where
        a few samples hold much of the metal.
    keep_in_range : bool, optional
        Clip estimates below zero or above 100%. By default they are kept, and counted.
    measured_max, indicated_max : float, optional
        The highest risk index of each class. The defaults are OreRisk's own.
    spacings : list or False, optional
        The grids to compare, as in [200, "150x100"]. By default, holes are planned for each class.
        False leaves the drilling out.
    target_measured : float, optional
        Search for the cheapest grid that makes this percentage of the ore measured, which is slow.
    cost_per_metre : float, optional
        For the `cost` column. It is per foot in a model in feet.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    ResourceStudy

    Raises
    ------
    InputError
        If the data leave a question open. It names the keyword that answers it.

    Examples
    --------
    >>> from orerisk import api
    >>> holes = api.read_drillholes(api.DEMO, blocks=False)
    >>> study = api.resource_study(
    ...     holes, field="FE", cutoff=30, density=3.2, composite_length=40, spacings=[200],
    ...     block_size=(100, 100, 40), model="0.1 nug + 0.9 sph(400/200/60 azimuth=90)",
    ... )
    >>> total = study.statement.where(res_class="inferred", domain="")
    >>> bool(total["tonnes"][0] > 0), total["grade_unit"].tolist()
    (True, ['%'])

    `study.save_report("study.html")` then writes the report.
    """
    keywords = keywords_of(resource_study, LENGTH="composite_length")
    with running(tr("Resource study"), progress, keywords) as run:
        data = study_data(made_by(holes, Drillholes, "holes", "read_drillholes"))
        body = orebody_of(unsampled, reassign)
        kriging = KrigingSettings(follows_fold=bool(follow_fold))
        method = MethodSettings(kriging, limits_of(measured_max, indicated_max))
        choices = StudyChoices(
            ore=ore_of(field, cutoff, ore_codes),
            density=positive(density, "density"),
            grades=listed(grades),
            length=positive(composite_length, "composite_length"),
            block_size=size_of(block_size, "block_size"),
            model=model_of(model),
            orebody=body if orebody else None,
            mining_width=positive(mining_width, "mining_width"),
            production=positive(production, "production"),
            searches_grids=target_measured is not None
            or not isinstance(spacings, (bool, type(None))),
            compositing=CompositeSettings(unsampled_is_barren=bool(body.unsampled_is_barren)),
            indicator=kriging,
            grading=GradeSettings(kriging=kriging, top_cut=positive(top_cut, "top_cut")),
            estimates=EstimateSettings(keeps_in_range=bool(keep_in_range)),
            classes=ClassSettings(Scheme(method.limits)),
            back_test=BackTestSettings(method),
            statement=StatementSettings(units_of(grade_unit, other_units)),
            spacing=None
            if spacings is False
            else spacing_of(
                None if spacings is True else spacings,
                SpacingSettings.target if target_measured is None else target_measured,
                cost_per_metre,
                method,
            ),
        )
        refuse_size_of_given_blocks(choices, bool(data.files.get("BLOCKS")))
        *_, study = data.steps(settle_ore(choices, data.files.contents, data.journal), run.monitor)
        # The reader has warned of these already.
        run.remarks[:] = [remark for remark in run.remarks if remark not in holes.remarks]
    return _result(study, data.files, (*holes.remarks, *run.remarks))


def _result(study: Study, files: StudyFiles, remarks: tuple[Remark, ...]) -> ResourceStudy:
    tables, sections, made, grids = (
        study_tables(study),
        sections_of(study),
        study.composited,
        study.spacings,
    )
    if study.resources:
        blocks = study.resources.blocks
        tables["blocks"] = placed_columns(blocks.model.xyz, block_columns(blocks))
    tables["composites"] = placed_columns(
        made.composites.xyz, {**made.columns(), **study.indicator_column}
    )
    tables["planned"] = grids.planned()[1] if grids else {}
    if study.prepared and study.prepared.body:
        tables["intercepts"] = study.prepared.body.intercept_columns()
    names = (
        "statement blocks spacings planned intercepts composites problems statistics classes "
        "back_test"
    )
    classes = study.resources.by_production if study.resources else None
    measured, indicated = classes.limits if classes else (float("nan"),) * 2
    return ResourceStudy(
        measured_spacing=measured,
        indicated_spacing=indicated,
        answer="\n".join(sections[part].answer for part in headline_parts(sections)),
        **{name: ResultTable(tables.get(name, {})) for name in names.split()},
        recommended=grids.recommended if grids else "",
        model=study.indicator.model if study.indicator else None,
        remarks=remarks,
        _study=study,
        _provenance=Provenance(files.listed(), files.unused_lines()),
    )
