import numpy as np
import pytest
from deposits import NESTED, UTM, lattice, scattered
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import Log, point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")
XYZ, GRADE = scattered()
CENTRES = lattice((5, 5, 3), (40, 40, 20))


def krige(**changes):
    parameters = {
        "SAMPLES": point_layer(XYZ + UTM, AU=GRADE),
        "BLOCKS": point_layer(CENTRES + UTM, name=[f"b{i}" for i in range(75)]),
        "FIELD": "AU",
        "CUTOFF": 2.5,
        "MODEL": NESTED,
    }
    return run("indicatorkriging", **{**parameters, **changes})


def test_blocks_keep_their_geometry_attributes_and_order(tmp_path):
    first = krige(OUTPUT=tmp_path / "blocos ação.gpkg")
    again = krige(BLOCKS=first["OUTPUT"]).columns()
    assert list(again) == list(first.columns())
    assert list(again)[:5] == ["fid", "name", "p_ore", "ik_var", "n_samples"]
    assert list(again["name"]) == [f"b{i}" for i in range(75)]
    np.testing.assert_array_equal(again["xyz"], CENTRES + UTM)
    np.testing.assert_array_equal(again["p_ore"], first.columns()["p_ore"])


def test_the_sill_is_rescaled_to_one():
    unit, raw = (
        krige(MODEL=m).columns() for m in ("0.2 nug + 0.8 sph(90)", "0.05 nug + 0.2 sph(90)")
    )
    np.testing.assert_allclose(raw["ik_var"], unit["ik_var"])


def test_rock_codes_in_any_case_equal_the_cutoff():
    rock = np.where(GRADE >= 2.5, np.resize(["hem", "HEM ", "Ita"], 300), "phy")
    by_code = krige(SAMPLES=point_layer(XYZ + UTM, AU=rock), CUTOFF=None, ORE_CODES="Hem, ITA")
    np.testing.assert_array_equal(by_code.columns()["p_ore"], krige().columns()["p_ore"])


def test_empty_values_are_left_out_and_counted():
    holed = np.concatenate([[np.nan, -99, 1e31], GRADE[3:]])
    result = krige(SAMPLES=point_layer(XYZ + UTM, AU=holed))
    without = krige(SAMPLES=point_layer(XYZ[3:] + UTM, AU=GRADE[3:]))
    np.testing.assert_array_equal(result.columns()["p_ore"], without.columns()["p_ore"])
    assert "3 of 300 rows left out" in result.warnings


def test_samples_in_another_projection_are_transformed():
    moved = run(
        "native:reprojectlayer", INPUT=point_layer(XYZ + UTM, AU=GRADE), TARGET_CRS="EPSG:31984"
    )
    result = krige(SAMPLES=moved["OUTPUT"])
    np.testing.assert_allclose(result.columns()["p_ore"], krige().columns()["p_ore"], atol=1e-7)


@pytest.mark.parametrize(("cutoff", "p_ore"), [(-10, 1), (100, 0)])
def test_all_ore_or_no_ore(cutoff, p_ore):
    result = krige(CUTOFF=cutoff)
    np.testing.assert_allclose(result.columns()["p_ore"], p_ore, atol=1e-12)
    assert "All ore or no ore" in result.warnings


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"MODEL": "0.1 nug + 0.9 shp(50)"}, "▶shp"),
        ({"MODEL": "1 gau(5000)"}, "Add a nugget"),
        ({"MODEL": "1 lin(5)"}, "belt series"),
        ({"SEARCH": "0.5"}, "No block has 2 samples.*SEARCH"),
        ({"FIELD": "CU"}, "no single column “CU”"),
        ({"CUTOFF": None}, "say what counts as ore.*CUTOFF.*ORE_CODES"),
        ({"ORE_CODES": "A"}, "not both"),
        ({"MIN_SAMPLES": 30}, "at least 30 samples but takes at most 24.*MAX_SAMPLES"),
        ({"DISCRETIZATION": "100x100x100"}, "4x4x2 is usually enough"),
        ({"BLOCK_SIZE": "40x40"}, "needs three numbers.*BLOCK_SIZE"),
        ({"BLOCKS": "nowhere.csv"}, "BLOCKS"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(changes, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message) as error:
        krige(OUTPUT=tmp_path / "out.gpkg", **changes)
    assert "Traceback" not in str(error.value)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("crs", ["EPSG:4326", ""])
def test_degrees_are_refused(crs):
    with pytest.raises(QgsProcessingException, match="degrees.*Reproject"):
        krige(SAMPLES=point_layer(XYZ * [1e-5, 1e-5, 1] + [-43.5, -20.2, 0], crs, AU=GRADE))


def test_2d_samples_are_not_silently_put_at_sea_level():
    with pytest.raises(QgsProcessingException, match="samples have no elevation"):
        krige(SAMPLES=point_layer((XYZ + UTM)[:, :2], AU=GRADE))


def test_an_input_is_never_overwritten(tmp_path):
    path = krige(OUTPUT=tmp_path / "blocks.gpkg")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        krige(BLOCKS=path, OUTPUT=path)
    assert QgsVectorLayer(path).featureCount() == 75


def test_cancelling_while_writing_leaves_no_file(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 86 and log.cancel())
    blocks = point_layer(lattice((40, 40, 8), (5, 5, 5)) + UTM, n=np.arange(12800))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        krige(BLOCKS=blocks, OUTPUT=tmp_path / "out.gpkg", feedback=log)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("axes", [2, 3])
def test_large_geopackages_in_bulk_equal_features_one_by_one(axes, tmp_path):
    centres = lattice((110, 100) if axes == 2 else (30, 30, 12), (5, 5, 5)[:axes]) + UTM[:axes]
    count = len(centres)
    fields = {
        "n": np.arange(count),
        "fe": np.resize([1.5, np.nan], count),
        "rock": np.resize(["é'", "", None], count),
    }
    blocks, samples = point_layer(centres, **fields), point_layer((XYZ + UTM)[:, :axes], AU=GRADE)
    path = run("native:savefeatures", INPUT=blocks, OUTPUT=tmp_path / "in.gpkg")["OUTPUT"]
    bulk = krige(SAMPLES=samples, BLOCKS=path, SEARCH="20", OUTPUT=tmp_path / "out.gpkg")
    columns, layer = bulk.columns(), bulk.layer()
    for name, expected in krige(SAMPLES=samples, BLOCKS=blocks, SEARCH="20").columns().items():
        np.testing.assert_array_equal(columns[name], expected)
    assert (layer.featureCount(), layer.extent(), layer.crs()) == (
        count,
        blocks.extent(),
        blocks.crs(),
    )
