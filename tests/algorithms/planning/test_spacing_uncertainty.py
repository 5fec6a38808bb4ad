import socket
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from deposits import lens
from planning_cases import CENTRES, XYZ, site
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run, wait_until
from scipy.spatial.distance import cdist

pytestmark = pytest.mark.usefixtures("qgis")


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


def test_an_unreachable_scheduler(monkeypatch):
    monkeypatch.setattr("orerisk.core.cluster._PATIENCE", 0.5)
    # A port of our own, which is bound but not listening.
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        with pytest.raises(QgsProcessingException, match="No Dask scheduler answers"):
            study(SCHEDULER=f"tcp://127.0.0.1:{held.getsockname()[1]}")
