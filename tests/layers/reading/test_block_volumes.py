"""A block model's volume adds up, or the run stops and says why."""

from itertools import product

import numpy as np
import pytest
from deposits import UTM, fault, lattice
from qgis.core import QgsProcessingException
from qgis_session import run

from orerisk.core import BlockModel, InputError
from orerisk.core.geometry.ellipsoid import plan_axes
from orerisk.core.monitor import UNWATCHED
from orerisk.core.resources.block_overlaps import overlapping
from orerisk.layers.reading.block_table import block_table
from orerisk.layers.reading.coordinates import CoordinateFields
from orerisk.layers.reading.table import Table

PARENT = np.array([20.0, 10, 5])
PARENTS = lattice((6, 5, 4), PARENT)
WHOLE = 120_000


def split(centres, sizes, parts, share=0.4, seed=0):
    is_split = np.random.default_rng(seed).random(len(centres)) < share
    offsets = (np.array(list(product(*map(range, parts)))) + 0.5) / parts - 0.5
    pieces = (centres[is_split, None] + offsets * sizes[is_split, None]).reshape(-1, 3)
    small = (sizes[is_split] / parts).repeat(len(offsets), axis=0)
    return np.vstack([centres[~is_split], pieces]), np.vstack([sizes[~is_split], small])


def sub_blocked(*splits):
    model = PARENTS, np.tile(PARENT, (len(PARENTS), 1))
    for seed, parts in enumerate(splits):
        model = split(*model, parts, seed=seed)
    return model


def read(centres, columns=None, size="", turn=0, digits=3, **options):
    """The blocks, and the warnings."""
    xyz = (centres @ plan_axes(turn) + UTM).round(digits)
    columns = {**dict(zip("XYZ", xyz.T)), **{n: c.round(3) for n, c in (columns or {}).items()}}
    remarks = []
    table = Table("m", columns, np.arange(len(xyz)) + 1, UNWATCHED.into(remarks))
    blocks = block_table(table, CoordinateFields("BLOCK"), size, **options)
    return blocks, " ".join(str(remark) for remark in remarks if remark.is_warning)


def volume(*given, **options):
    blocks, warnings = read(*given, **options)
    return pytest.approx((blocks.model.volumes * blocks.shares).sum(), rel=1e-4), warnings


def statement(path, **more):
    return run("resourcestatement", INPUT=path, FIELD="AU", GRADE_UNIT=2, **more)


@pytest.mark.usefixtures("qgis")
@pytest.mark.parametrize("name", ["bracket_sizes", "only_zinc", "with_volume"])
def test_sub_blocks_with_partial_sizes_weigh_what_they_fill(name):
    stated = statement(fault("subblocks-inferred-size", f"{name}.csv"), DENSITY=2.5)
    assert stated.columns()["tonnes"].max() == pytest.approx(300_000, abs=1)
    assert "size" not in stated.warnings


@pytest.mark.usefixtures("qgis")
@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("leapfrog-parent-size", "330 of 330 blocks overlap.*size of each"),
        ("overlapping-blocks", "270 of 360 blocks overlap.*remove the parents"),
    ],
)
def test_blocks_that_overlap_are_counted_and_not_weighed(case, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        statement(fault(case, "blocks.csv"), DENSITY=2.5)


@pytest.mark.usefixtures("qgis")
def test_a_column_of_tonnes_is_compared_with_the_sizes(tmp_path):
    def written(tonnes):
        rows = np.column_stack([PARENTS, np.full((120, 2), [tonnes, 1.5])])
        np.savetxt(tmp_path / "m.csv", rows, "%g", ",", header="X,Y,Z,TONNES,AU", comments="")
        return tmp_path / "m.csv"

    assert "TONNES" not in statement(written(2550), DENSITY=2.5).warnings
    assert "150\u202f000 t, but" in statement(written(1250), DENSITY=2.5).warnings
    assert "120 blocks a density over 8" in statement(written(2e4), TONNES_FIELD="TONNES").warnings


SPLITS = [[(2, 2, 2)], [(3, 3, 3)], [(1, 1, 3)], [(1, 1, 2)], [(5, 1, 1)], [(2, 1, 4)]]


@pytest.mark.parametrize("turn", [0, 25])
@pytest.mark.parametrize("splits", [*SPLITS, [(2, 2, 2)] * 2], ids=str)
def test_any_set_of_size_columns_gives_the_volume_or_a_question(splits, turn):
    centres, sizes = sub_blocked(*splits)
    columns = dict(zip(("XINC", "YINC", "ZINC"), sizes.T))
    varied = {name for name, own in columns.items() if np.ptp(own)}
    for kept in product([False, True], repeat=3):
        given = {name: own for (name, own), is_kept in zip(columns.items(), kept) if is_kept}
        if varied <= set(given):
            assert volume(centres, given, turn=turn) == (WHOLE, "")
        else:
            with pytest.raises(InputError, match="size columns"):
                read(centres, given, turn=turn)
    blocks, warnings = read(centres, {"Volume (m3)": sizes.prod(axis=1)}, turn=turn)
    assert blocks.model.sizes == pytest.approx(sizes, abs=0.01) and not warnings


@pytest.mark.parametrize(
    "form", ["size({})", "{}_SIZE", "Block size {} (m)", "dim_{}", "{}LEN", "_{}", "Tamaño {}"]
)
def test_size_columns_in_other_spellings(form):
    centres, sizes = sub_blocked((2, 2, 2))
    assert volume(centres, dict(zip(map(form.format, "XYZ"), sizes.T))) == (WHOLE, "")


@pytest.mark.parametrize("name", ["ZINC", "Dy", "Zinc (%)"])
@pytest.mark.parametrize("size", ["", "20x10x5"])
def test_a_grade_is_not_taken_for_a_size(name, size):
    grades = np.random.default_rng(0).uniform(1, 9, 120)
    assert volume(PARENTS, {name: grades}, size) == (WHOLE, "")


def test_a_thin_dipping_seam_takes_its_heights_from_a_column():
    centres = lattice((12, 10, 1), PARENT)
    heights = np.random.default_rng(0).uniform(1, 2, 120).round(2)
    centres[:, 2] = 0.3 * centres[:, 0] + 0.4 * centres[:, 1] + heights / 2
    assert volume(centres, {"dZ": heights}) == (200 * heights.sum(), "")
    assert volume(centres, {"VOLUME": 200 * heights}) == (200 * heights.sum(), "")


@pytest.mark.parametrize("size", ["20x10x5", "20x10x1.6667"])
def test_a_typed_size_does_not_pass_for_that_of_sub_blocks(size):
    centres, sizes = sub_blocked((1, 1, 3))
    for columns in ({"ZINC": sizes[:, 2]}, {"VOLUME": sizes.prod(axis=1)}):
        total, warnings = volume(centres, columns, size)
        assert total == WHOLE and "has sub-blocks" in warnings
    if size == "20x10x5":
        with pytest.raises(InputError, match="blocks overlap"):
            read(centres, size=size)
    else:
        assert "regular gaps" in read(centres, size=size)[1]


@pytest.mark.parametrize("share", [0.3, 0.5, 0.8])
def test_a_sparse_model_is_not_taken_for_sub_blocks(share):
    for seed in range(20):
        kept = np.random.default_rng(seed).random(120) < share
        assert volume(PARENTS[kept], size="20x10x5") == (1000 * kept.sum(), "")
        if share > 0.3:
            total, warnings = volume(PARENTS[kept])
            assert total == 1000 * kept.sum()
            assert not warnings or "1 block touches no other" in warnings


def test_one_bench_of_parents_under_a_ragged_body_of_sub_blocks_is_noticed():
    is_low = PARENTS[:, 2] < 5
    parts = split(PARENTS[~is_low], np.tile(PARENT, (90, 1)), (1, 1, 3), share=1)[0]
    with pytest.raises(InputError, match="regular gaps"):
        read(np.vstack([PARENTS[is_low], parts[parts[:, 2] < 8 + parts[:, 0] / 10]]))


@pytest.mark.parametrize("digits", [0, 1])
def test_rounded_centroids_are_no_overlap(digits):
    centres, sizes = sub_blocked((2, 2, 2))
    columns = dict(zip(("dX", "dY", "dZ"), sizes.T))
    assert volume(centres, columns, turn=25, digits=digits, rotation=25) == (WHOLE, "")


@pytest.mark.parametrize(("repeats", "count"), [([7], "1 row repeats"), (range(120), "120 rows")])
def test_repeated_rows_are_counted_and_not_weighed(repeats, count):
    centres = PARENTS[[*range(120), *repeats]]
    with pytest.raises(InputError, match=count):
        read(centres)
    with pytest.raises(InputError, match=count):
        read(centres, {"T": np.full(len(centres), 2500.0)}, needs_size=False, tonnes_field="T")
    assert count in read(centres, is_weighed=False)[1]


def test_a_block_may_be_listed_once_for_each_domain():
    centres = PARENTS[[*range(120), *range(30)]]
    shares = np.repeat([0.3, 1, 0.7], [30, 90, 30])
    for name, whole in (("PROP", 1), ("Ore %", 100), ("PERCENT", 100), ("VOLUME", 1000)):
        with pytest.raises(InputError) as stop:
            read(centres, {name: shares * whole})
        assert [remedy.value for remedy in stop.value.remedies] == [name]
        assert volume(centres, {name: shares * whole}, share_field=name) == (WHOLE, "")
    assert volume(centres, {"inside": shares}) == (WHOLE, "")
    with pytest.raises(InputError, match="30 rows repeat"):
        read(centres, {"inside": shares.clip(0.6)})
    assert "30 blocks are listed" in read(centres, {"T": shares * 2500}, tonnes_field="T")[1]


def test_volumes_that_differ_from_the_sizes_are_questioned():
    columns = {"VOLUME": np.repeat([1000.0, 500], 60)}
    total, warnings = volume(PARENTS, columns)
    assert total == WHOLE and "90\u202f000" in warnings and "SHARE_FIELD=VOLUME" in warnings
    assert volume(PARENTS, columns, share_field="VOLUME") == (90_000, "")


@pytest.mark.parametrize("seed", range(5))
def test_overlaps_are_those_of_a_test_of_every_pair(seed):
    random = np.random.default_rng(seed)
    centres, sizes = random.uniform(0, 100, (400, 3)), random.uniform(1, 12, (400, 3))
    # Each block gives up 3% of its size on either side.
    meets = (np.abs(centres[:, None] - centres) < 0.47 * (sizes[:, None] + sizes)).all(axis=2)
    found = overlapping(BlockModel(centres @ plan_axes(20), sizes, 20), UNWATCHED)
    assert (found == (meets.sum(axis=1) > 1)).all() and 0.2 < found.mean() < 0.8
