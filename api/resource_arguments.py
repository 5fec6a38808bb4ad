"""The keywords of a resource study and its steps, checked and turned into settings."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from inspect import signature
from typing import Union

from ..core.errors import InputError
from ..core.geology.orebody import OrebodySettings
from ..core.language import tr
from ..core.notation import parse_size, split_list
from ..core.planning.money import Prices
from ..core.resources.ore_rule import OreDefinition, OreRule
from ..core.resources.risk import ClassLimits
from ..core.study.choices import GRID_ORIGINS, MOST_GRIDS
from ..core.study.elements import UNIT_WORDS, ElementSettings, grade_unit
from ..core.study.method import MethodSettings
from ..core.study.spacing import SpacingSettings
from ..core.variography.model import VariogramModel
from ..core.variography.model_text import parse_model
from .arguments import READING_KEYWORDS, choice, listed, number, positive
from .running import Keyword

ModelLike = Union[str, VariogramModel, None]
SizeLike = Union[str, Sequence[float], None]

LENGTH_UNIT_WORDS = (None, "m", "ft")
DIP_WORDS = (None, "negative down", "positive down", "both down", "from vertical")
NEGATIVE_WORDS = ("detection limits", "missing", "real")
UNSAMPLED_WORDS = ("missing", "barren")
ROLE_KEYWORDS = {
    "COLLARS": "collars",
    "SURVEYS": "surveys",
    "INTERVALS": "assays",
    "LITHOLOGY": "logs",
    "SOLIDS": "solids",
    "TOPOGRAPHY": "topography",
    "PIT_SHELL": "pit_shell",
    "BLOCKS": "blocks",
}
FILE_KEYWORDS = {
    **{role: Keyword(name) for role, name in ROLE_KEYWORDS.items()},
    **{name: own for name, own in READING_KEYWORDS.items() if name != "DATE_ORDER"},
    "LENGTH_UNIT": Keyword("length_unit", LENGTH_UNIT_WORDS),
    "DIP_CONVENTION": Keyword("dip_convention", DIP_WORDS),
    "NEGATIVE_VALUES": Keyword("negative_assays", NEGATIVE_WORDS),
    "UPWARD_HOLES": Keyword("upward_holes"),
    "REPAIR_COLLARS": Keyword("repair_collars"),
}
# Their keywords are their names in lower case.
_ALIKE = (
    "FIELD CUTOFF ORE_CODES DENSITY GRADES BLOCK_SIZE MODEL FOLLOW_FOLD KEEP_IN_RANGE TOP_CUT "
    "MEASURED_MAX INDICATED_MAX SPACINGS COST_PER_METRE LAG REASSIGN MAX_WASTE OTHER_UNITS"
)
_STEP_KEYWORDS = {name: Keyword(name.lower()) for name in _ALIKE.split()}
_STEP_KEYWORDS["UNSAMPLED"] = Keyword("unsampled", UNSAMPLED_WORDS)
_STEP_KEYWORDS["GRADE_UNIT"] = Keyword("grade_unit", UNIT_WORDS)


def keywords_of(function: Callable[..., object], **renamed: str) -> dict[str, Keyword]:
    """Those that the function takes, and those of the reader that came before it."""
    takes = signature(function).parameters
    own = {name: keyword for name, keyword in _STEP_KEYWORDS.items() if keyword.name in takes}
    of_reader = {name: replace(k, function="read_drillholes") for name, k in FILE_KEYWORDS.items()}
    return {**of_reader, **own, **{name: Keyword(keyword) for name, keyword in renamed.items()}}


def ore_of(field: str | None, cutoff: float | None, ore_codes: object) -> OreDefinition:
    if not isinstance(field, (str, type(None))):
        raise InputError(tr("{name} must be text, not {value}.", name="field", value=repr(field)))
    checked = None if cutoff is None else number(cutoff, "cutoff")
    return OreDefinition(field or "", OreRule(checked, listed(ore_codes)))


def orebody_of(
    unsampled: str | None, reassign: str, max_waste: float | None = None
) -> OrebodySettings:
    is_barren = None if unsampled is None else bool(choice(unsampled, UNSAMPLED_WORDS, "unsampled"))
    most = None if max_waste is None else number(max_waste, "max_waste")
    if most is not None and most < 0:
        raise InputError(tr("{name} must be above zero.", name="max_waste"))
    return OrebodySettings(is_barren, most, "; ".join(listed(reassign)))


def model_of(model: ModelLike) -> VariogramModel | None:
    if model is None or isinstance(model, VariogramModel):
        return model
    if not isinstance(model, str):
        raise InputError(
            tr(
                "model must be text or a VariogramModel, not a {kind}. From a Variogram, pass its "
                "model attribute.",
                kind=type(model).__name__,
            )
        )
    return parse_model(model)


def size_of(size: SizeLike, name: str) -> tuple[float, ...]:
    """Of a block, which has three sides."""
    if size is None:
        return ()
    if isinstance(size, str):
        sides = parse_size(size, name)
    else:
        sides = tuple(
            positive(side, name) or 0 for side in (size if isinstance(size, Iterable) else [size])
        )
    if len(sides) != 3 or not all(sides):
        raise InputError(tr("{name} needs three sizes, as in (25, 25, 10).", name=name))
    return sides


def limits_of(measured_max: float, indicated_max: float) -> ClassLimits:
    return ClassLimits(number(measured_max, "measured_max"), number(indicated_max, "indicated_max"))


def units_of(first: str | None, others: str | Sequence[str]) -> ElementSettings:
    place = choice(first, (*UNIT_WORDS, None), "grade_unit")
    return ElementSettings(
        unit=None if first is None else grade_unit(UNIT_WORDS[place]),
        other_units=tuple(split_list(";".join(listed(others)), ";,")),
    )


def spacing_of(
    spacings: object, target_measured: float, cost_per_metre: float | None, method: MethodSettings
) -> SpacingSettings:
    if not 0 <= (target := number(target_measured, "target_measured")) <= 100:
        raise InputError(tr("{name} is a percentage, from 0 to 100.", name="target_measured"))
    return SpacingSettings(
        spacings=spacings if isinstance(spacings, str) else "; ".join(listed(spacings)),
        target=target,
        prices=Prices(positive(cost_per_metre, "cost_per_metre")),
        origins=GRID_ORIGINS,
        most_grids=MOST_GRIDS,
        method=method,
    )
