import socket
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from deposits import lattice, lens
from qgis.core import QgsProcessingException
from qgis_session import point_layer, polygon_layer, run, wait_until, write_raster
from scipy.spatial.distance import cdist, pdist

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((20, 15, 5), (20, 20, 20))
COLLARS = np.random.RandomState(2).uniform(0, 1, (16, 2)) * [400, 300]
XYZ = np.column_stack([COLLARS.repeat(5, axis=0), np.tile(np.arange(10, 100, 20), 16)])


def site(order=slice(None), **changes):
    samples = point_layer(XYZ[order], FE=lens(XYZ)[order] + 3, BHID=(np.arange(80) // 5)[order])
    blocks = point_layer(CENTRES, FE=lens(CENTRES) + 3)
    return {
        "SAMPLES": samples,
        "FIELD": "FE",
        "CUTOFF": 3.6,
        "BLOCKS": blocks,
        "MODEL": "0.1 nug + 0.9 sph(150/150/60)",
        **changes,
    }


def test_a_plan_honours_its_budget_ground_and_directions(tmp_path):
    limits = {
        "BUDGET": 90_000,
        "COST_PER_METRE": 100,
        "MIN_SEPARATION": 35,
        "DIRECTIONS": "90/-60; 270/-70",
    }
    limits["NO_GO"] = polygon_layer("POLYGON((150 0, 250 0, 250 300, 150 300, 150 0))")
    limits["TOPOGRAPHY"] = write_raster(
        tmp_path / "dem.tif", np.full((60, 70), 120.0), -150, 450, 10
    )
    result = run("planinfill", **site(**limits), REPORT=tmp_path / "r.html")
    holes, stages = result.columns("COLLARS"), result.columns("SUMMARY")
    assert (
        75_000 < holes["cost"].sum() == pytest.approx(stages["cost"][-1])
        and holes["cost"].sum() <= 90_000
    )
    assert not ((holes["x"] > 150) & (holes["x"] < 250)).any()
    np.testing.assert_allclose(holes["z"], 120, atol=1e-3)
    assert min(pdist(holes["xyz"][:, :2]).min(), cdist(holes["xyz"][:, :2], COLLARS).min()) >= 35
    assert set(zip(holes["azimuth"], holes["dip"])) <= {(90, -60), (270, -70)}
    assert (np.diff(stages["pct_meas"]) > 0).all() and set(holes["stage"]) == {1, 2, 3}
    today = run("classifyresources", INPUT=run("indicatorkriging", **site())["OUTPUT"]).columns(
        "SUMMARY"
    )
    assert stages["pct_meas"][0] == pytest.approx(today["pct"][0])
    assert "Regular grid" in result.html()


def test_holes_that_measure_next_to_no_ore_are_not_recommended(tmp_path):
    noisy = site(MODEL="0.6 nug + 0.4 sph(25)", MAX_HOLES=3, INFERRED_DISTANCE=40)
    result = run("planinfill", **noisy, REPORT=tmp_path / "r.html")
    stages, html = result.columns("SUMMARY"), result.html()
    assert stages["pct_meas"][-1] < 0.5 and not stages["pct_unclas"].any()
    assert 'class="answer short">This plan of 3 holes' in html and "Drill 3 holes" not in html
    assert "does not pay" in result.log and "Allow more holes" in result.log
    assert "unclassified ground that is not counted as ore" in html


def test_holes_that_measure_ore_are_recommended(tmp_path):
    html = run("planinfill", **site(MAX_HOLES=5), REPORT=tmp_path / "r.html").html()
    assert 'class="answer">Drill 5 holes' in html and "does not pay" not in html


def test_the_plan_is_blind_to_the_blocks_values_and_takes_a_stages_results():
    first = run("planinfill", **site(MAX_HOLES=5)).columns("COLLARS")
    blind = run(
        "planinfill",
        **site(
            slice(None, None, -1),
            MAX_HOLES=5,
            BLOCKS=point_layer(CENTRES, FE=np.zeros(len(CENTRES))),
        ),
    )
    np.testing.assert_array_equal(first["xyz"], blind.columns("COLLARS")["xyz"])
    drilled = np.column_stack(
        [first["xyz"][:, :2].repeat(5, axis=0), np.tile(np.arange(10, 100, 20), 5)]
    )
    results = point_layer(drilled, FE=lens(drilled) + 3, BHID=np.arange(25) // 5)
    second = run("planinfill", **site(MAX_HOLES=5, NEW_SAMPLES=results, ORE_FIELD="FE")).columns(
        "COLLARS"
    )
    assert cdist(second["xyz"], first["xyz"]).min() >= 20


def test_classes_and_flags_say_what_is_ore_as_the_grade_does():
    grades = lens(CENTRES) + 3
    is_ore = grades >= site()["CUTOFF"]
    blocks = point_layer(
        CENTRES, FE=grades, FLAG=1 * is_ore, res_class=np.where(is_ore, "inferred", "waste")
    )
    by_grade, by_flag, by_class, by_none = (
        run("planinfill", **site(MAX_HOLES=4, BLOCKS=blocks, ORE_FIELD=name)).columns("COLLARS")
        for name in ("FE", "FLAG", "res_class", None)
    )
    for plan in (by_flag, by_class):
        np.testing.assert_array_equal(plan["gain"], by_grade["gain"])
    assert not np.allclose(by_none["gain"], by_grade["gain"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"BUDGET": 500, "COST_PER_METRE": 100}, "shortest hole"),
        ({"MAX_HOLES": 0}, "allows no hole"),
        ({"DIRECTIONS": "90"}, "azimuth and a dip"),
        ({"CUTOFF": 99}, "No block is near an ore"),
    ],
)
def test_an_impossible_plan_gets_a_message(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("planinfill", **site(**changes))


def test_no_allowed_ground():
    with pytest.raises(QgsProcessingException, match="no allowed ground"):
        run(
            "planinfill",
            **site(NO_GO=polygon_layer("POLYGON((-99 -99, 999 -99, 999 999, -99 999, -99 -99))")),
        )


def study(*order, **changes):
    return run(
        "spacinguncertainty",
        **site(*order, **{"SPACINGS": "120; 40", "REALISATIONS": 12, **changes}),
    )


def same(first, second):
    return all(np.array_equal(first[name], second[name]) for name in first)


def test_a_study_is_seeded_and_tighter_grids_are_surer(tmp_path):
    result = study(REPORT=tmp_path / "r.html", SIMULATED="memory:")
    table = result.columns()
    assert same(table, study(slice(None, None, -1)).columns()) and not same(
        table, study(SEED=2).columns()
    )
    assert (table["meas_p10"] <= table["meas_p50"]).all() and table["meas_p50"][1] > table[
        "meas_p90"
    ][0]
    assert (table["y_ore"] < table["q_ore"]).all() and table["q_metal"][1] < table["q_metal"][0]
    beside_samples = result.columns("SIMULATED")["p_ore"][cdist(XYZ, CENTRES).argmin(axis=1)]
    assert np.mean((beside_samples >= 0.5) == (lens(XYZ) > 0.6)) >= 0.9
    assert "Risk index limits" in result.html()


def test_rock_codes_with_no_grade(tmp_path):
    samples = point_layer(XYZ, ROCK=np.where(lens(XYZ) > 0.6, "ore", "waste"))
    table = study(
        SAMPLES=samples, FIELD="ROCK", CUTOFF=None, ORE_CODES="ore", REPORT=tmp_path / "r.html"
    ).columns()
    assert np.isfinite(table["q_ore"]).all() and np.isnan(table["q_grade"]).all()
    flags = point_layer(XYZ, FE=1 * (lens(XYZ) > 0.6))
    np.testing.assert_array_equal(
        study(SAMPLES=flags, CUTOFF=0.5).columns()["q_ore"], table["q_ore"]
    )
    with pytest.raises(QgsProcessingException, match="would last"):
        study(ANNUAL_PRODUCTION=2)


@pytest.fixture
def cluster(tmp_path):
    """A scheduler and two workers on loopback: a client, and each worker's process by name."""
    from distributed import Client

    def start(role, *options):
        common = [
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
            "--scheduler-file",
            file,
        ]
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *common, *options]
        return subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)

    file = str(tmp_path / "scheduler.json")
    processes = {"": start("scheduler", "--port", "0")}
    processes.update(
        {name: start("worker", "--no-nanny", "--nthreads", "1", "--name", name) for name in "ab"}
    )
    try:
        wait_until(Path(file).exists)
        with Client(scheduler_file=file, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)
            yield client, processes
    finally:
        for process in processes.values():
            process.kill()
            process.wait()


def test_a_cluster_gives_the_local_result_even_if_a_worker_dies(cluster):
    (client, processes), killed = cluster, []
    expected, remote = (
        study(REALISATIONS=30).columns(),
        {"REALISATIONS": 30, "SCHEDULER": client.scheduler.address},
    )
    assert same(expected, study(**remote).columns())
    names = client.run(lambda dask_worker: dask_worker.name)

    def kill_a_busy_worker():
        for _ in range(3000):
            for address, tasks in client.processing().items():
                if any("try_deposit" in str(task) for task in tasks):
                    processes[names[address]].kill()
                    return killed.append(address)
            time.sleep(0.01)

    killer = threading.Thread(target=kill_a_busy_worker)
    killer.start()
    found = study(**remote).columns()
    killer.join()
    assert killed and len(client.nthreads()) == 1 and same(expected, found)
    for name in "ab":
        processes[name].kill()
    wait_until(lambda: not client.nthreads())
    with pytest.raises(QgsProcessingException, match="has no workers"):
        study(**remote)


def test_an_unreachable_scheduler():
    # A port of our own, which is bound but not listening.
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        with pytest.raises(QgsProcessingException, match="No Dask scheduler answers"):
            study(SCHEDULER=f"tcp://127.0.0.1:{held.getsockname()[1]}")
