import numpy as np
import pytest

from orerisk.core import (
    BlockModel,
    ClassLimits,
    InputError,
    Neighbourhood,
    Samples,
    classify,
    krige_indicator,
    parse_model,
)


def test_classes_and_causes():
    p_ore = np.array([1, 0.9, 0.95, 0.6, 0.7, 0.55, 0.3, np.nan])
    variance = np.array([0.3, 0.1, 0.5, 0.1, 0.3, 0.8, 0.1, np.nan])
    columns = classify(p_ore, variance).columns()
    assert " ".join(columns["res_class"]) == (
        "measured measured indicated indicated indicated inferred waste unclassified"
    )
    assert list(columns["risk_cause"]) == [
        "low",
        "low",
        "sparse",
        "contact",
        "both",
        "both",
        "",
        "",
    ]
    assert columns["ir"][4] == pytest.approx(0.18**0.5)
    interpreted = classify(p_ore, variance, ore=np.array([0, np.nan, 1, 1, 1, 1, 1, 0])).columns()
    assert list(interpreted["res_class"][[0, 1, 6, 7]]) == [
        "waste",
        "unclassified",
        "inferred",
        "waste",
    ]


def test_limits_must_be_in_order():
    with pytest.raises(InputError, match="MEASURED_MAX"):
        ClassLimits(0.7, 0.6)


def test_indicator_kriging_does_not_take_grades_in_silence():
    rng = np.random.RandomState(0)
    points, grades = rng.uniform(0, 100, (40, 2)), rng.uniform(0.1, 0.9, 40)
    rest = (
        BlockModel.from_centroids([[50, 50]], (10, 10)).targets(),
        parse_model("1 sph(60)"),
        Neighbourhood(),
    )
    with pytest.raises(InputError, match="code them at the cut-off"):
        krige_indicator(Samples.at(points, 60 * grades), *rest)
    with pytest.warns(UserWarning, match="code them at the cut-off"):
        krige_indicator(Samples.at(points, grades), *rest)
