import numpy as np
import pytest
from deposits import shared

from orerisk.core.monitor import UNWATCHED
from orerisk.layers.reading.files import read_file
from orerisk.layers.reading.reading_rules import ReadingRules
from orerisk.layers.reading.suspect_values import filler
from orerisk.layers.reading.table import Table

RNG = np.random.RandomState(3)
GOLD, IRON = RNG.lognormal(0, 1, 3000).round(2), RNG.normal(52, 8, 3000).clip(5, 69).round(1)
SOME = RNG.rand(3000)


@pytest.mark.parametrize(
    ("values", "value", "share"),
    [
        (GOLD, 1, 0.3),
        (GOLD, 0.5, 0.1),
        (GOLD, 2.5, 0.04),
        (GOLD, 1.63, 0.15),
        (GOLD, 100, 0.05),
        (GOLD.round(1), 1, 0.3),
        (IRON, 50, 0.1),
        (IRON, 60, 0.1),
    ],
)
def test_a_filler_is_found(values, value, share):
    assert filler(np.where(share > SOME, value, values)) == value


@pytest.mark.parametrize(
    "values",
    [
        GOLD,
        np.maximum(GOLD, 0.5),
        np.where(GOLD < 0.5, 0.25, GOLD),
        np.where((GOLD < 0.5) & (SOME < 0.5), 0.25, GOLD),
        np.where(SOME < 0.4, 0, GOLD),
        np.minimum(GOLD, 3),
        np.where(SOME < 0.7, np.minimum(GOLD, 3), GOLD),
        GOLD.round(),
        np.where(SOME < 0.5, GOLD.round(), GOLD),
        np.where(SOME < 0.5, (2 * GOLD).round() / 2, GOLD),
        np.where(SOME < 0.5, (GOLD / 0.343).round() * 0.343, GOLD),
        np.where(SOME < 0.5, 5 * (IRON / 5).round(), IRON),
    ],
)
def test_limits_zeros_and_rounding_are_no_fillers(values):
    assert filler(values) is None


@pytest.mark.parametrize("kind", [np.float64, np.float32])
def test_either_answer_ends_the_question_and_touches_one_column(kind):
    gold = np.where(SOME < 0.3, 0.7, GOLD).astype(kind)

    def read(*codes):
        remarks, rules = [], ReadingRules(missing_codes=codes)
        columns = {"Au": gold, "Ag": GOLD}
        table = Table("a", columns, np.arange(3000), UNWATCHED.into(remarks), rules)
        return table.grades("Au"), table.grades("Ag"), [r for r in remarks if r.is_warning]

    (question,) = read()[2]
    is_filler = gold == kind(0.7)
    assert f"{gold[is_filler].sum() / gold.sum():.0%} of the metal" in question.text
    dropped, kept = (read(remedy.value) for remedy in question.remedies)
    assert (np.isnan(dropped[0]) == is_filler).all() and (kept[0] == gold).all()
    assert (dropped[1] == GOLD).all() and not dropped[2] and not kept[2]


@pytest.mark.parametrize(
    "name", ["babbitt/assay", "skarn/Assays", "forrestania/assay", "copper-creek/assay"]
)
def test_the_public_assays_have_none(name):
    table = read_file(shared(f"data/{name}.csv"), None, ReadingRules(), UNWATCHED.quiet())
    grades = [each for each in table.names[3:] if table.is_numeric(each)]
    assert grades and not [each for each in grades if filler(table.assays(each))]
