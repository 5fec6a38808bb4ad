"""How grades are to be kriged, with the models and top cuts that were typed for each."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..kriging.equations import ORDINARY
from ..language import tr
from ..notation import parse_number
from ..variography.model import VariogramModel
from ..variography.model_text import parse_model
from .domains import keyed_texts
from .kriging import KrigingSettings


@dataclass(frozen=True)
class InBody:
    """Within an orebody, every block gets a grade that its samples span, and a top cut is applied
    where a few of them hold much of the metal.

    Samples count by their length or thickness, if the column `weight_field` gives one. Where no
    variogram can be fitted, one of the `stand_in_range` serves. The `ore_field` drew the body.
    """

    weight_field: str
    stand_in_range: float
    ore_field: str


@dataclass(frozen=True)
class GradeSettings:
    """The kriging's model, `domain_models`, `top_cut` and `mean` serve the first of the `fields`,
    and give way to `models` and `top_cuts`. Those three lists are as typed: `FE/HEM: 8 sph(200)`.
    `drift` is the order of a universal kriging's drift.
    """

    fields: tuple[str, ...] = ()
    density_field: str = ""
    kriging: KrigingSettings = KrigingSettings()
    is_simple: bool = False
    mean: float | None = None
    drift: int = ORDINARY
    domain_field: str = ""
    block_domain_field: str = ""
    domain_models: str = ""
    models: str = ""
    top_cut: float | None = None
    top_cuts: str = ""
    in_body: InBody | None = None

    def __post_init__(self) -> None:
        if self.mean is not None and not self.is_simple:
            raise InputError(
                tr("MEAN is for simple kriging. Choose that METHOD, or leave it empty.")
            )


def keyed(grade: str, domain: str) -> str:
    return f"{grade}/{domain}" if domain else grade


def _keys(grades: list[str], domains: list[str]) -> list[str]:
    return [keyed(grade, domain) for grade in grades for domain in ("", *domains)]


def typed_models(
    settings: GradeSettings, grades: list[str], domains: list[str]
) -> dict[str, VariogramModel]:
    by_domain = keyed_texts(settings.domain_models, "DOMAIN_MODELS", domains)
    texts = {keyed(grades[0], domain): text for domain, text in by_domain.items()}
    texts |= keyed_texts(settings.models, "MODELS", _keys(grades, domains))
    models = {key: parse_model(text) for key, text in texts.items()}
    if settings.kriging.model:
        models.setdefault(grades[0], settings.kriging.model)
    return models


def typed_cuts(settings: GradeSettings, grades: list[str], domains: list[str]) -> dict[str, float]:
    texts = keyed_texts(settings.top_cuts, "TOP_CUTS", _keys(grades, domains))
    cuts = {key: parse_number(text, "TOP_CUTS") for key, text in texts.items()}
    if any(cut <= 0 for cut in cuts.values()):
        raise InputError(tr("{name} must be above zero.", name="TOP_CUTS"))
    if settings.top_cut:
        cuts.setdefault(grades[0], settings.top_cut)
    return cuts
