import numpy as np
import pytest
from deposits import DEMO, shared
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
NAMES = ["DH-01", "DH-02", "DH-03", "DH-04"]
COLLARS = "BHID,X,Y,Z\n" + "".join(
    f"{n},{650000 + 50 * i}.25,{7800000 + 30 * i},900\n" for i, n in enumerate(NAMES)
)
SURVEYS = "BHID,AT,AZ,DIP\n" + "".join(f"{n},0,90,-30\n{n},20,90,-30\n" for n in NAMES)
ASSAYS = "BHID,FROM,TO,AU\n" + "".join(f"{n},0,4,1\n{n},4,14,2\n{n},14,20,4\n" for n in NAMES)


@pytest.fixture
def composite(tmp_path):
    def composited(**changes):
        parameters = {
            "COLLARS": COLLARS,
            "SURVEYS": SURVEYS,
            "INTERVALS": ASSAYS,
            "LENGTH": 10,
            **changes,
        }
        for name, value in parameters.items():
            if "\n" in str(value):
                parameters[name] = tmp_path / f"{name.lower()}.csv"
                parameters[name].write_text(value, encoding="utf-8")
        return run("compositedrillholes", **parameters)

    return composited


def problems(result):
    found = result.columns("PROBLEMS")
    return set(zip(found["hole_id"], found["table"], found["row"], found["problem"]))


def test_a_clean_database(composite):
    result = composite()
    samples = result.columns("SAMPLES")
    np.testing.assert_allclose(samples["AU"], [1.6, 3.2] * 4)
    np.testing.assert_allclose(
        samples["xyz"][1], [650000.25 + 15 * 0.75**0.5, 7800000, 892.5], rtol=0, atol=1e-9
    )
    assert not problems(result)
    assert "negative dips point down" in result.log


@pytest.mark.parametrize(
    "changes",
    [
        {"SURVEYS": SURVEYS.replace("-30", "30")},
        {"SURVEYS": SURVEYS.replace("-30", "30", 4), "DIP_CONVENTION": 3},
        {
            "SURVEYS": "BHID,AT,AZ,DIP\n"
            + "".join(f"{n.lower()},20,90,-30\n{n},5,90,-30\n" for n in NAMES)
        },
        {
            "SURVEYS": None,
            "COLLARS": COLLARS.replace("Z\n", "Z,Azimute,Mergulho\n").replace(
                "900\n", "900,90,-30\n"
            ),
        },
        {
            "SURVEYS": None,
            "INTERVALS": ASSAYS.replace("\n", ",90,30\n").replace("AU,90,30", "AU,AZ,DIP"),
        },
        {"INTERVALS": ASSAYS.replace("BHID,FROM,TO", "Furo,De,Até").replace("DH-02", " dh2")},
        {"INTERVALS": ASSAYS + "DH-01,4,14,2\n"},
        {"INTERVALS": ASSAYS.replace(",4,14,2", ",3,14,2")},
        {"INTERVALS": ASSAYS.replace("0,4,1", "0,4,-2")},
    ],
)
def test_untidy_forms_give_the_clean_result(composite, changes):
    clean, untidy = composite().columns("SAMPLES"), composite(**changes).columns("SAMPLES")
    assert list(untidy) == list(clean)
    np.testing.assert_allclose(untidy["xyz"], clean["xyz"], rtol=0, atol=1e-9)
    np.testing.assert_allclose(untidy["AU"], clean["AU"])


def test_no_hole_is_flipped_silently(composite):
    one_up = SURVEYS.replace("-30", "30", 2)
    kept = composite(SURVEYS=one_up)
    assert kept.columns("SAMPLES")["xyz"][0, 2] == pytest.approx(902.5)
    assert problems(kept) == {("DH-01", "surveys.csv", 2, "upward_hole")}
    assert problems(composite(SURVEYS=one_up, DIP_CONVENTION=3)) == {
        ("DH-01", "surveys.csv", 2, "dip_flipped")
    }
    half = SURVEYS.replace("-30", "30", 4)
    with pytest.raises(QgsProcessingException, match="DIP_CONVENTION"):
        composite(SURVEYS=half)
    heights = composite(SURVEYS=half, DIP_CONVENTION=3, UPWARD_HOLES="dh-02").columns("SAMPLES")[
        "xyz"
    ][::2, 2]
    np.testing.assert_allclose(heights, [897.5, 902.5, 897.5, 897.5])


IN_WORDS = {
    "swapped_xy": "1 collar seems to have X and Y swapped",
    "lost_decimal": "1 collar seems to have lost a decimal point",
    "duplicate_collar": "2 collars repeat a hole's name",
    "no_collar": "1 row names a hole that has no collar",
    "bad_interval": "1 interval has missing or reversed depths",
    "gap": "1 interval follows a gap",
    "overlap": "1 interval overlaps another",
    "not_a_number": "1 assay is text",
    "dip_sign": "1 dip differs in sign",
    "bad_survey": "1 survey station is incomplete or out of range",
    "no_survey": "1 hole has no survey",
}


@pytest.mark.parametrize(
    ("changes", "finding", "holes_left"),
    [
        (
            {"COLLARS": COLLARS.replace("650050.25,7800030", "7800030,650050.25")},
            ("DH-02", "collars.csv", 3, "swapped_xy"),
            3,
        ),
        (
            {"COLLARS": COLLARS.replace("650050.25", "65005025")},
            ("DH-02", "collars.csv", 3, "lost_decimal"),
            3,
        ),
        (
            {"COLLARS": COLLARS.replace("7800030,900", "7800030,9005")},
            ("DH-02", "collars.csv", 3, "lost_decimal"),
            3,
        ),
        (
            {"COLLARS": COLLARS + "dh-04,650000,7800000,900\n"},
            ("dh-04", "collars.csv", 6, "duplicate_collar"),
            3,
        ),
        ({"INTERVALS": ASSAYS + "DH-09,0,1,1\n"}, ("DH-09", "intervals.csv", 14, "no_collar"), 4),
        (
            {"INTERVALS": ASSAYS + "DH-01,30,25,1\n"},
            ("DH-01", "intervals.csv", 14, "bad_interval"),
            4,
        ),
        ({"INTERVALS": ASSAYS + "DH-01,25,30,1\n"}, ("DH-01", "intervals.csv", 14, "gap"), 4),
        ({"INTERVALS": ASSAYS + "DH-01,18,30,1\n"}, ("DH-01", "intervals.csv", 14, "overlap"), 4),
        (
            {"INTERVALS": ASSAYS + "DH-01,20,30,lost\n"},
            ("DH-01", "intervals.csv", 14, "not_a_number"),
            4,
        ),
        ({"SURVEYS": SURVEYS + "DH-01,10,90,30\n"}, ("DH-01", "surveys.csv", 10, "dip_sign"), 4),
        (
            {"SURVEYS": SURVEYS + "DH-01,10,400,-30\n"},
            ("DH-01", "surveys.csv", 10, "bad_survey"),
            4,
        ),
        ({"SURVEYS": SURVEYS.split("DH-04")[0]}, ("DH-04", "collars.csv", 5, "no_survey"), 4),
    ],
)
def test_findings_are_listed_by_hole_and_row(composite, changes, finding, holes_left):
    result = composite(**changes)
    assert finding in problems(result)
    assert IN_WORDS[finding[3]] in result.warnings
    assert "The Problems table lists every case" in result.warnings
    assert len(set(result.columns("SAMPLES")["hole_id"])) == holes_left


def test_unsampled_ground_is_missing_unless_called_barren(composite):
    gappy = "BHID,FROM,TO,AU\nDH-01,0,6,2\nDH-01,16,20,5\n"
    assert composite(INTERVALS=gappy).columns("SAMPLES")["AU"].tolist() == [2]
    assert composite(INTERVALS=gappy, MIN_COVERAGE=40).columns("SAMPLES")["AU"].tolist() == [2, 5]
    assert composite(INTERVALS=gappy, UNSAMPLED=1).columns("SAMPLES")["AU"].tolist() == [1.2, 2]


def test_rock_codes_by_majority_or_broken_at_contacts(composite):
    log = "BHID,FROM,TO,LITO\nDH-01,0,3,hem\nDH-01,3,7,HEM\nDH-01,7,20,Ita\n"
    assert list(composite(LITHOLOGY=log).columns("SAMPLES")["LITO"][:3]) == ["hem", "Ita", None]
    broken = composite(LITHOLOGY=log, BREAK_AT_CONTACTS=True).columns("SAMPLES")
    assert broken["to_depth"][:3].tolist() == [7, 17, 20]
    np.testing.assert_allclose(broken["AU"][:3], [10 / 7, 2.6, 4])


def test_benches(composite):
    samples = composite(METHOD=1, LENGTH=4, BENCH_BASE=1).columns("SAMPLES")
    np.testing.assert_allclose(samples["to_depth"][:3], [6, 14, 20])


@pytest.mark.parametrize("options", [{}, {"METHOD": 1}, {"BREAK_AT_CONTACTS": True}])
def test_metal_is_conserved(composite, options):
    sheets = {
        "COLLARS": "collars",
        "SURVEYS": "surveys",
        "INTERVALS": "assays",
        "LITHOLOGY": "lithology",
    }
    files = {name: DEMO / f"{stem}.csv" for name, stem in sheets.items()}
    samples = composite(**files, LENGTH=7.3, **options).columns("SAMPLES")
    top, bottom, iron = np.loadtxt(
        DEMO / "assays.csv", delimiter=",", skiprows=1, usecols=(1, 2, 3)
    ).T
    assert samples["FE"] @ (samples["to_depth"] - samples["from_depth"]) == pytest.approx(
        iron @ (bottom - top), rel=1e-12
    )


def test_babbitt_conserves_its_copper(composite):
    files = {
        n: shared(f"data/babbitt/{s}.csv")
        for n, s in {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}.items()
    }
    result = composite(**files, LENGTH=20, MIN_COVERAGE=0)
    top, bottom, copper = np.genfromtxt(
        files["INTERVALS"], delimiter=",", skip_header=1, usecols=(1, 2, 3)
    ).T
    samples = result.columns("SAMPLES")
    assert np.nansum(samples["CU"] * samples["CU_len"]) == pytest.approx(
        np.nansum(copper * (bottom - top)), rel=1e-12
    )
    assert "positive dips point down" in result.log
