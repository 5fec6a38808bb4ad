import gstools
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orerisk.core import InputError, VariogramModel, parse_ellipsoid, parse_model
from orerisk.core.geometry.ellipsoid import Ellipsoid
from orerisk.core.variography.model import SHAPES, Structure

sizes = st.floats(1e-7, 1e7).map(lambda value: float(f"{value:.9g}"))
angles = st.integers(-900, 900).map(lambda tenths: tenths / 10)
ellipsoids = st.builds(Ellipsoid, sizes, sizes, sizes, angles, angles, angles)
structures = st.builds(Structure, sizes, st.sampled_from(sorted(SHAPES)), ellipsoids)
models = st.builds(
    VariogramModel, sizes | st.just(0.0), st.lists(structures, max_size=3).map(tuple)
)


def test_angles_follow_gstat():
    model = parse_model("1 sph(100/50/20 azimuth=30 dip=-20 rake=15)")
    assert model.gamma(10 * np.eye(3)) == pytest.approx([0.3747126, 0.2365235, 0.6386269], abs=5e-8)


@pytest.mark.parametrize(
    ("shape", "peer"),
    [
        ("sph", gstools.Spherical(len_scale=90)),
        ("exp", gstools.Exponential(len_scale=30)),
        ("gau", gstools.Gaussian(len_scale=90, rescale=3**0.5)),
    ],
)
def test_ranges_are_practical(shape, peer):
    h = np.linspace(0, 200, 21)
    ours = parse_model(f"1 {shape}(90)").gamma(np.outer(h, [0.6, 0.8, 0]))
    np.testing.assert_allclose(ours, peer.variogram(h), atol=1e-14)


@given(models)
def test_printed_models_read_back(model):
    assert parse_model(str(model)) == model
    assert parse_model(str(model).upper().replace(".", ",").replace(" + ", "+")) == model


@given(st.text("0123456789.,+-/()= nugsphexaimtdr", max_size=30))
def test_any_text_is_a_model_or_a_pointed_message(text):
    try:
        model = parse_model(text)
    except InputError as error:
        assert "Variogram model" in str(error)
    else:
        assert str(parse_model(str(model))) == str(model)


@pytest.mark.parametrize(
    ("text", "pointed"),
    [
        ("0.1 nug + 0.9 shp(300)", "0.9 ▶shp(300)"),
        ("0.1 nug 0.9 sph(300)", "nug ▶0.9"),
        ("0.9 sph(300", "300▶"),
        ("0.9 sph", "sph▶"),
        ("sph(300)", "▶sph"),
        ("1 sph(0)", "(▶0)"),
        ("-1 sph(10)", "▶-1"),
        ("1 sph(30/20 azimut=5)", "▶azimut"),
        ("1 sph(30/20 dip=120)", "▶120"),
        ("1 sph(4/3/2/1)", "▶/1"),
    ],
)
def test_a_mistake_is_pointed_at(text, pointed):
    with pytest.raises(InputError) as error:
        parse_model(text)
    assert pointed in str(error.value)


def test_search_text():
    assert parse_ellipsoid("300/150/40 azimuth=30 dip=-20") == Ellipsoid(300, 150, 40, 30, -20)
    assert parse_ellipsoid(" 500 ") == Ellipsoid.sphere(500)


def test_the_nugget_is_met_at_any_lag_but_zero():
    lags = [[0, 0, 0], [50, 0, 0], [0, 30, 40], [0, 0, 400]]
    # At half its range a spherical structure is at 11/16 of its sill.
    assert parse_model("3 nug + 16 sph(100)").gamma(lags) == pytest.approx([0, 14, 14, 19])


def test_a_unit_sill_includes_the_nugget():
    unit = parse_model("1 nug + 3 sph(50) + 4 exp(200)").with_unit_sill()
    assert unit == parse_model("0.125 nug + 0.375 sph(50) + 0.5 exp(200)")


def test_the_text_keeps_what_a_fit_could_prove():
    typed, fitted = parse_model("1 sph(90)"), parse_model("1 sph(90) [v2 trusted=42,5]")
    assert (typed.trusted_range, fitted.trusted_range) == (None, 42.5) and typed != fitted
    assert parse_model(str(fitted)) == fitted == fitted.with_unit_sill()
    assert parse_model("1 sph(90) [v2 trusted=0]").trusted_range == 0


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("[v3 trusted=4]", "newer OreRisk"),
        ("[v2 trusted=-4]", "the fit's record"),
        ("[v2 trusted=4", "the fit's record"),
        ("[v2 trusted=4] + 1 nug", "the fit's record"),
    ],
)
def test_a_damaged_or_newer_record_of_the_fit_is_refused(ending, message):
    with pytest.raises(InputError, match=message):
        parse_model(f"1 sph(90) {ending}")


def test_distances_are_not_taken_for_a_lag_in_silence():
    model = parse_model("1 sph(40/20 azimuth=90)")
    # 1.5h - 0.5h³ at a quarter, a half and three quarters of the range.
    assert model.gamma_along([10, 20, 30], 90) == pytest.approx([0.3671875, 0.6875, 0.9140625])
    assert model.gamma_along([0, 10, 20]) == pytest.approx([0, 0.6875, 1])
    with pytest.warns(UserWarning, match="gamma_along"):
        assert model.gamma([10, 20, 30]) == 1
    for lags in (10, [10], [10, 20], [10, 20, 30, 40]):
        with pytest.raises(InputError, match="gamma_along"):
            model.gamma(lags)
