"""One table of desurveyed samples, or of blast holes, gives holes."""

import numpy as np
import pytest
from deposits import shared
from qgis_session import run
from renamed_tables import write
from study_cases import sheets

from orerisk import api
from orerisk.api.drillholes import study_data
from orerisk.core import InputError
from orerisk.core.monitor import UNWATCHED

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")


def samples(fan=False):
    """Nine inclined holes of thirty 2 m samples, less three in the middle of each."""
    rng = np.random.RandomState(0)
    hole, step = np.argwhere(np.ones((9, 30)) * ~np.isin(np.arange(30), [12, 13, 14])).T
    collars = np.column_stack([40 * np.argwhere(np.ones((3, 3))), np.zeros(9)])
    collars = (collars + rng.uniform(-6, 6, (9, 3))) * (not fan) + [500_000, 7_000_000, 400]
    azimuths = np.radians(40 * np.arange(9) if fan else np.full(9, 80))
    ways = np.column_stack([0.6 * np.sin(azimuths), 0.6 * np.cos(azimuths), np.full(9, -0.8)])
    xyz = (collars[hole] + (2 * step[:, None] + 1) * ways[hole]).round(2)
    return {
        "hole": np.array([f"D{n}" for n in hole]),
        "from": 2 * step,
        "to": 2 * step + 2,
        "length": np.full(len(hole), 2),
        **dict(zip("XYZ", xyz.T)),
        "Cu_pct": rng.lognormal(0, 0.5, len(hole)).round(3),
    }


def blast_holes(benches=3, side=6):
    """A staggered 6 m pattern on 10 m benches, numbered afresh on each."""
    rng = np.random.RandomState(0)
    bench, *cell = np.argwhere(np.ones((benches, side, side))).T
    x, y = 6 * (np.array(cell) + bench % 2 / 2) + rng.uniform(-0.4, 0.4, (2, len(bench)))
    return {
        "hole": cell[0] * side + cell[1] + 1,
        "X": (x + 500_000).round(2),
        "Y": (y + 7_000_000).round(2),
        "Z": (505 + 10 * bench + rng.normal(0, 0.15, len(bench))).round(2),
        "Cu_pct": rng.lognormal(0, 0.2, len(bench)).round(3),
    }


def without(table, *names):
    return {name: cells for name, cells in table.items() if name not in names}


def rebuilt(holes):
    """For each row of the table, the middle and the length of its interval."""
    found = study_data(holes).read_holes("", UNWATCHED.quiet())
    rows = np.full((len(found.tables[0].rows), 4), np.nan)
    for hole in found.holes:
        (log,) = hole.logs
        middles = hole.path.at((log.tops + log.bottoms) / 2)
        rows[log.rows] = np.column_stack([middles, log.bottoms - log.tops])
    return rows


def expected(table, length):
    return np.column_stack([table["X"], table["Y"], table["Z"], np.full(len(table["X"]), length)])


@pytest.mark.parametrize(
    "left_out",
    ["length", "from to", "from to length", "hole length", "hole from to", "hole from to length"],
)
def test_samples_keep_their_places_and_lengths(left_out, tmp_path):
    table = samples()
    order = np.random.RandomState(1).permutation(len(table["X"]))
    table = {name: cells[order] for name, cells in table.items()}
    write({"samples": without(table, *left_out.split())}, tmp_path)
    holes = api.read_drillholes(tmp_path)
    assert (holes.collars.n_rows, holes.grades) == (9, ("Cu_pct",))
    np.testing.assert_allclose(rebuilt(holes), expected(table, 2), atol=0.04)
    is_assumed = any("usually 2 long" in each.text for each in holes.remarks)
    assert is_assumed == left_out.endswith("to length")


def test_a_fan_with_no_names_is_still_its_holes():
    table = samples(fan=True)
    holes = api.read_drillholes(assays=without(table, "hole", "from", "to"))
    assert holes.collars.n_rows == 9
    np.testing.assert_allclose(rebuilt(holes), expected(table, 2), atol=0.04)


def test_depths_in_another_unit_than_the_coordinates_are_refused():
    table = without(samples(), "length")
    with pytest.raises(InputError, match="same unit"):
        api.read_drillholes(assays=table | {end: table[end] / 0.3048 for end in ("from", "to")})


def test_a_position_that_is_repeated_down_a_hole_is_its_collar():
    table = without(samples(), "length")
    first = np.unique(table["hole"], return_index=True)[1].repeat(27)
    table |= {axis: table[axis][first] for axis in "XYZ"}
    found = rebuilt(api.read_drillholes(assays=table))
    np.testing.assert_allclose(found[:, 2], table["Z"] - table["from"] - 1)


@pytest.mark.parametrize("names", ["afresh", "unique", "none"])
def test_blast_holes_each_stand_for_a_bench(names, tmp_path):
    table = blast_holes()
    table |= {"hole": [f"B{n}" for n in range(108)]} if names == "unique" else {}
    write({"blast": without(table, "hole" * (names == "none"))}, tmp_path)
    holes = api.read_drillholes(tmp_path / "0.csv")
    np.testing.assert_allclose(rebuilt(holes), expected(table, 10), atol=1e-6)
    assert any("3 benches, each 10 high" in each.text for each in holes.remarks)


def test_one_bench_needs_its_height_and_a_collar_is_a_top():
    table = blast_holes(benches=1)
    given = without(table, "Z") | {"Z_collar": table["Z"] + 4}
    with pytest.raises(InputError, match="sample_length="):
        api.read_drillholes(assays=given)
    holes = api.read_drillholes(assays=given, sample_length=8)
    np.testing.assert_allclose(rebuilt(holes), expected(table, 8), atol=1e-6)


def test_a_study_takes_the_bench_height_and_plans_no_drilling(qgis, tmp_path):
    write({"blast": blast_holes(benches=1)}, tmp_path)
    with pytest.raises(Exception, match="SAMPLE_LENGTH in “Other settings”"):
        run("resourcestudy", FOLDER=tmp_path, UNTIL=1, OUTPUT=None)
    given = {"OPTIONS": "SAMPLE_LENGTH=12", "UNTIL": 1, "OUTPUT": None}
    study = run("resourcestudy", FILE=tmp_path / "0.csv", **given)
    made = study.columns("SAMPLES")
    assert (made["to_depth"] - made["from_depth"]).tolist() == [12] * 36
    assert "No drilling is planned" in study.warnings and "no effect" not in study.warnings


def test_a_flat_table_is_refused_unless_it_is_given_a_thickness():
    path = shared("data/walker-lake/samples.dat")
    with pytest.raises(InputError, match="no elevations.*sample_length="):
        api.read_drillholes(path)
    assert api.read_drillholes(path, sample_length=3).collars["length"].tolist() == [3] * 470


def test_blocks_and_ground_are_not_samples_nor_the_reverse(tmp_path):
    rng, table = np.random.RandomState(0), samples()
    x, y, z = 10 * np.argwhere(np.ones((6, 6, 3))).T
    blocks = {"X": 0.8 * x + 0.6 * y, "Y": 0.8 * y - 0.6 * x, "Z": z, "Cu": rng.rand(108)}
    ground = {"X": x[::3], "Y": y[::3], "Z": 400 + x[::3] / 9, "slope": rng.rand(36)}
    write({"blocks": blocks, "ground": ground}, tmp_path)
    with pytest.raises(InputError, match="0.csv looks like a block model"):
        api.read_drillholes(tmp_path)
    bare = without(table, "hole", "from", "to", "length", "Cu_pct") | {"v": table["Cu_pct"]}
    write({"blocks": blocks, "ground": ground, "samples": bare}, tmp_path)
    files = api.read_drillholes(tmp_path).files
    assert files == {"0.csv": "Block model", "1.csv": "Topography", "2.csv": "Assays"}


def test_samples_give_the_tonnes_of_the_raw_tables():
    raw = {name: dict(zip(head, zip(*rows))) for name, (head, *rows) in sheets(10).items()}
    holes = api.read_drillholes(collars=raw["d"], surveys=raw["c"], assays=raw["a"])
    bare = dict(zip("XYZ", rebuilt(holes).T)) | {"FE": raw["a"]["FE"]}
    volumes = [
        sum(api.model_orebody(each, field="FE", cutoff=35).volumes.values())
        for each in (holes, api.read_drillholes(assays=bare))
    ]
    assert volumes[0] > 0 and volumes[1] == pytest.approx(volumes[0], rel=1e-3)
